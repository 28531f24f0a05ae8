//! The counts and the arrangement of every kind whose pinion is a cylindrical gear.

use gear_design::Kind;

use super::draw::{ALWAYS, Draw, Flag, Spread};
use super::kinds;

const PINION_TEETH: Spread = Spread {
    usual: 14.0..45.0,
    wide: 3.0..120.0,
};
/// The wheel's teeth over the pinion's.
const RATIO: Spread = Spread {
    usual: 1.0..5.0,
    wide: 0.3..12.0,
};
/// More teeth only take longer.
const MOST_TEETH: f64 = 400.0;
/// The chance of one gear without a mate, where the kind allows that.
const LONE_CHANCE: f64 = 0.15;
/// The root diameter is the count less this, in modules: two dedenda, and one module for a shift.
const ROOT_LOSS: f64 = 3.5;

/// Draws the counts, the slant and the width. Returns the room for a bore, in modules.
pub fn arrangement(draw: &mut Draw) -> f64 {
    let kind = draw.kind;
    let pinion = draw.count(if kind == Kind::Face {
        FACE_PINION_TEETH
    } else {
        PINION_TEETH
    });
    let wheel = (pinion * draw.number(RATIO)).round().clamp(1.0, MOST_TEETH);
    let is_lone = draw.happens(LONE_CHANCE);
    let is_slanted = matches!(kind, Kind::Helical | Kind::Herringbone)
        || (kinds::has_any_slant(kind) && draw.happens(SLANT_CHANCE));

    let mut room = pinion.min(wheel) - ROOT_LOSS;
    let counts = match kind {
        Kind::Ring | Kind::Rack if is_lone => {
            // Neither takes a bore.
            room = 0.0;
            vec![wheel + draw.count(LONE_RING_EXCESS)]
        }
        Kind::Ring => vec![pinion, wheel.max(pinion) + draw.count(RING_EXCESS)],
        Kind::Rack => vec![pinion, draw.count(RACK_TEETH)],
        Kind::Face => vec![pinion, face_wheel(draw, pinion)],
        Kind::Planetary => {
            let planet = planets(draw, pinion);
            room = pinion.min(planet) - ROOT_LOSS;
            vec![pinion, planet]
        }
        Kind::Crossed => {
            draw.maybe(CROSSED_SHAFT_ANGLE);
            draw.maybe(CROSSED_HELIX_ANGLE);
            vec![pinion, wheel]
        }
        _ if is_lone => vec![pinion],
        _ => pair_or_train(draw, pinion, wheel),
    };
    draw.set_list("teeth", &counts);
    if is_slanted {
        slant(draw);
    }
    if is_slanted || kind == Kind::Crossed {
        draw.choose_hand();
    }
    face_width(draw);
    room
}

/// The teeth that a lone ring has beyond a wheel's count, since a small ring's tips would lie
/// inside its base circle. A lone rack gets them too.
const LONE_RING_EXCESS: Spread = Spread {
    usual: 24.0..40.0,
    wide: 1.0..20.0,
};
/// The teeth that a ring has beyond its pinion's, at the least. With few, their tips collide.
const RING_EXCESS: Spread = Spread {
    usual: 16.0..40.0,
    wide: 1.0..15.0,
};
const RACK_TEETH: Spread = Spread {
    usual: 8.0..40.0,
    wide: 1.0..200.0,
};

const CROSSED_SHAFT_ANGLE: Flag = Flag {
    name: "shaft-angle",
    chance: 0.4,
    usual: 45.0..100.0,
    wide: 2.0..170.0,
};
const CROSSED_HELIX_ANGLE: Flag = Flag {
    name: "helix-angle",
    chance: 0.3,
    usual: 35.0..55.0,
    wide: 0.0..85.0,
};

/// A face gear's pinion is usually large enough to be free of undercut.
const FACE_PINION_TEETH: Spread = Spread {
    usual: 17.0..45.0,
    ..PINION_TEETH
};
/// A low ratio leaves a face gear little width between undercut and pointed teeth.
const FACE_RATIO: Spread = Spread {
    usual: 3.5..7.0,
    wide: 1.2..12.0,
};

fn face_wheel(draw: &mut Draw, pinion: f64) -> f64 {
    (pinion * draw.number(FACE_RATIO)).round().min(MOST_TEETH)
}

/// Once rounded, usually three or four.
const PLANETS: Spread = Spread {
    usual: 3.0..4.4,
    wide: 1.0..8.0,
};
/// A planet's teeth over the sun's.
const PLANET_RATIO: Spread = Spread {
    usual: 0.7..1.5,
    wide: 0.2..4.0,
};
const FEWEST_USUAL_PLANET_TEETH: f64 = 16.0;
const FEWEST_EDGE_PLANET_TEETH: f64 = 3.0;

/// Sets the number of planets, and returns the teeth of each.
fn planets(draw: &mut Draw, sun: f64) -> f64 {
    let planets = draw.count(PLANETS);
    draw.set("planets", planets);
    let fewest = if draw.is_edge {
        FEWEST_EDGE_PLANET_TEETH
    } else {
        FEWEST_USUAL_PLANET_TEETH
    };
    let teeth = (sun * draw.number(PLANET_RATIO)).round().max(fewest);
    // The planets can be spaced evenly if their number divides the teeth of sun and planet
    // together.
    let lacking = (planets - (sun + teeth) % planets) % planets;
    teeth + lacking
}

const TRAIN_CHANCE: f64 = 0.15;
/// The teeth that a train's third gear has beyond its first, so that the two differ.
const THIRD_GEAR_EXCESS: f64 = 7.0;
const LAYOUT: Flag = Flag {
    name: "layout",
    chance: 0.7,
    usual: -60.0..60.0,
    wide: -180.0..180.0,
};

fn pair_or_train(draw: &mut Draw, pinion: f64, wheel: f64) -> Vec<f64> {
    if !draw.happens(TRAIN_CHANCE) {
        return vec![pinion, wheel];
    }
    draw.maybe(LAYOUT);
    vec![pinion, wheel, pinion + THIRD_GEAR_EXCESS]
}

/// The chance of slanted teeth, where the kind leaves that open.
const SLANT_CHANCE: f64 = 0.5;
/// The chance that such teeth are also herringbone.
const HERRINGBONE_CHANCE: f64 = 0.4;
const HELIX_ANGLE: Flag = Flag {
    name: "helix-angle",
    chance: ALWAYS,
    usual: 8.0..35.0,
    wide: 0.5..80.0,
};

fn slant(draw: &mut Draw) {
    draw.maybe(HELIX_ANGLE);
    if kinds::has_any_slant(draw.kind) && draw.happens(HERRINGBONE_CHANCE) {
        draw.switch_on("herringbone");
    }
}

const FACE_WIDTH: Flag = Flag {
    name: "face-width",
    chance: 0.6,
    usual: 4.0..14.0,
    wide: 0.2..40.0,
};
/// Crossed gears touch in a point that travels along the face, so they need a wider one.
const CROSSED_FACE_WIDTH: Flag = Flag {
    usual: 7.0..14.0,
    ..FACE_WIDTH
};

fn face_width(draw: &mut Draw) {
    match draw.kind {
        Kind::Crossed => draw.maybe_length(CROSSED_FACE_WIDTH),
        // Its usable width is narrow, and an engineer leaves it to be found.
        Kind::Face if !draw.is_edge => {}
        _ => draw.maybe_length(FACE_WIDTH),
    }
}
