//! A whole body for one part: what fixes it, and what is taken from it.

use std::f64::consts::PI;

use gear_design::Kind;

use super::draw::{Draw, Spread};
use super::fixing::{self, GIVEN_CHANCE};
use super::host::{Host, Shape};

/// The flags of the plain bodies, which the features replace.
const PLAIN_BODY: [&str; 9] = [
    "bore",
    "bore-shape",
    "bore-allowance",
    "key-width",
    "key-depth",
    "flat",
    "hub-diameter",
    "hub-length",
    "rim",
];

const SECTOR_CHANCE: f64 = 0.3;
const SPOKES_CHANCE: f64 = 0.45;
const WEB_CHANCE: f64 = 0.4;
const HOLES_CHANCE: f64 = 0.4;
/// The chance of an extreme count or offset, on an edge design.
const EXTREME_CHANCE: f64 = 0.25;

/// An engineer lightens no wheel with less room than so many modules, and drills none with less
/// than so many.
const LEAST_LIGHTENED_ROOM: f64 = 30.0;
const LEAST_DRILLED_ROOM: f64 = 14.0;
/// An edge design lightens smaller ones, down to this share of those.
const EDGE_ROOM_SHARE: f64 = 0.4;

/// Draws the features of a part, in place of the bodies that the design has.
pub fn add(draw: &mut Draw, host: &Host) {
    for name in PLAIN_BODY {
        draw.remove(name);
    }
    if host.room <= 0.0 {
        return;
    }
    let has_room = |draw: &Draw, modules: f64| {
        let share = if draw.is_edge { EDGE_ROOM_SHARE } else { 1.0 };
        host.wheel >= share * modules * draw.module
    };
    if !host.takes_a_shaft() {
        add_sector(draw, host);
        add_rim_holes(draw, host);
        return;
    }
    fixing::add(draw, host);
    if host.shape == Shape::Worm {
        return;
    }
    add_sector(draw, host);
    if has_room(draw, LEAST_LIGHTENED_ROOM) {
        lighten(draw, host);
    }
    if has_room(draw, LEAST_DRILLED_ROOM) && draw.happens(HOLES_CHANCE) {
        add_holes(draw, host);
    }
}

/// As a share of all the teeth.
const SECTOR: Spread = Spread {
    usual: 0.3..0.75,
    wide: 0.03..1.05,
};
/// With fewer teeth than this, a usual share of them may never be in full contact.
const FEWEST_SECTOR_TEETH: f64 = 40.0;

fn add_sector(draw: &mut Draw, host: &Host) {
    let takes_one = match draw.kind {
        Kind::Spur | Kind::Helical | Kind::Herringbone | Kind::Ring => true,
        Kind::Rack => host.shape == Shape::Disc,
        _ => false,
    };
    // The middle gear of a train has two mates to reach.
    let is_usual = host.teeth >= FEWEST_SECTOR_TEETH && draw.numbers("teeth").len() <= 2;
    if !takes_one || !(is_usual || draw.is_edge) || !draw.happens(SECTOR_CHANCE) {
        return;
    }
    let usual = draw.count(SECTOR.times(host.teeth));
    let kept = or_extreme(draw, usual, [1.0, host.teeth - 1.0]);
    host.set(draw, "sector", kept);
}

/// The value, or on an edge design now and then one of its extremes.
fn or_extreme(draw: &mut Draw, value: f64, extremes: [f64; 2]) -> f64 {
    if draw.is_edge && draw.happens(EXTREME_CHANCE) {
        extremes[usize::from(draw.lot(2))]
    } else {
        value
    }
}

const SPOKES: Spread = Spread {
    usual: 3.0..8.0,
    wide: 2.0..36.0,
};
/// As a share of the room, over the count.
const SPOKE_WIDTH: Spread = Spread {
    usual: 0.15..0.3,
    wide: 0.005..3.0,
};
/// This and the next are shares of the part's length.
const WEB: Spread = Spread {
    usual: 0.25..0.5,
    wide: 0.005..1.1,
};
const WEB_OFFSET: Spread = Spread {
    usual: 0.1..0.4,
    wide: 0.001..1.0,
};
/// In modules.
const RIM: Spread = Spread {
    usual: 2.0..3.0,
    wide: 0.03..10.0,
};

fn lighten(draw: &mut Draw, host: &Host) {
    let is_sector = draw.has("sector");
    if draw.happens(SPOKES_CHANCE) {
        let usual = draw.count(SPOKES);
        let count = or_extreme(draw, usual, [SPOKES.wide.start, SPOKES.wide.end]);
        host.set(draw, "spokes", count);
        if draw.happens(GIVEN_CHANCE) {
            host.give(draw, "spoke-width", SPOKE_WIDTH, host.wheel / count);
        }
    }
    if !is_sector && draw.happens(WEB_CHANCE) {
        let thickness = host.give(draw, "web", WEB, host.length);
        if draw.happens(GIVEN_CHANCE) {
            let usual = draw.number(WEB_OFFSET.times(host.length));
            let flush = [0.0, (host.length - thickness).max(0.0)];
            let offset = or_extreme(draw, usual, flush);
            host.set(draw, "web-offset", format_args!("{offset:.6}"));
        }
    }
    if (draw.has("spokes") || draw.has("web")) && draw.happens(GIVEN_CHANCE) {
        let rim = draw.number(RIM.times(draw.module));
        draw.set("rim", rim);
    }
}

const HOLES: Spread = Spread {
    usual: 2.0..6.4,
    wide: 1.0..60.0,
};
/// The fewest and the most that may be asked for.
const EXTREME_HOLES: [f64; 2] = [1.0, 200.0];
/// This and the next are shares of the room.
const HOLE_DIAMETER: Spread = Spread {
    usual: 0.04..0.1,
    wide: 0.002..0.5,
};
const HOLE_CIRCLE: Spread = Spread {
    usual: 0.75..0.8,
    wide: 0.3..1.2,
};
/// In modules.
const RIM_HOLE_DIAMETER: Spread = Spread {
    usual: 1.0..2.0,
    wide: 0.015..20.0,
};

fn add_hole_count(draw: &mut Draw, host: &Host) {
    let usual = draw.count(HOLES);
    let count = or_extreme(draw, usual, EXTREME_HOLES);
    host.set(draw, "holes", count);
}

fn add_holes(draw: &mut Draw, host: &Host) {
    add_hole_count(draw, host);
    // Among other features an engineer would look first, and here the defaults do that.
    let is_crowded = ["spokes", "web", "sector"]
        .iter()
        .any(|name| draw.has(name));
    if !draw.is_edge && (is_crowded || draw.kind == Kind::Stack) {
        return;
    }
    if draw.happens(GIVEN_CHANCE) {
        host.give(draw, "hole-diameter", HOLE_DIAMETER, host.wheel);
    }
    if draw.happens(GIVEN_CHANCE) {
        host.give(draw, "hole-circle", HOLE_CIRCLE, host.wheel);
    }
}

/// Whether a rack's ends, which follow the slant of its teeth, leave room for its outermost holes.
fn has_room_at_ends(draw: &Draw, rack: &Host) -> bool {
    let helix = draw.first_or("helix-angle", 0.0).to_radians();
    let slant = rack.length / 2.0 * helix.tan();
    let spacing = rack.teeth * PI * draw.module / HOLES.usual.end;
    helix == 0.0 || spacing / 2.0 - slant >= RIM_HOLE_DIAMETER.usual.end * draw.module
}

/// The default rim of a ring or rack makes room for its holes.
fn add_rim_holes(draw: &mut Draw, host: &Host) {
    if draw.has("sector") && !draw.happens(HOLES_CHANCE) {
        return;
    }
    if !draw.is_edge && host.shape == Shape::Rack && !has_room_at_ends(draw, host) {
        return;
    }
    add_hole_count(draw, host);
    if draw.happens(GIVEN_CHANCE) {
        let module = draw.module;
        host.give(draw, "hole-diameter", RIM_HOLE_DIAMETER, module);
    }
    if draw.is_edge && draw.happens(GIVEN_CHANCE) {
        let rim = draw.number(RIM.times(draw.module));
        draw.set("rim", rim);
    }
}
