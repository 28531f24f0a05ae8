//! Sizes as people know them, and planetary rings that need shifts. The release has neither.

use std::f64::consts::PI;

use gear_design::Kind;

use super::draw::{Draw, Spread};
use super::{kinds, size, worm};

/// Of so many lots, one goes to each way of saying the size, and the rest to the module.
const SIZE_LOTS: u8 = 24;
const CIRCULAR_PITCH_LOT: u8 = 0;
const TIP_DIAMETER_LOT: u8 = 1;
const REFERENCE_DIAMETER_LOT: u8 = 2;
const CENTER_DISTANCE_LOT: u8 = 3;

const INCH_CHANCE: f64 = 0.1;
const LEAD_ANGLE_CHANCE: f64 = 0.2;
const OTHER_RING_CHANCE: f64 = 0.3;

/// The teeth that each planet gives up, while the ring keeps its own and so spaces them as before.
const SMALLER_PLANET: Spread = Spread {
    usual: 1.0..1.01,
    wide: -2.0..4.0,
};

/// Now and then says a size another way, for about the same gears.
pub fn respell(draw: &mut Draw) {
    if draw.has("module") {
        respell_module(draw);
    }
    if draw.happens(INCH_CHANCE) {
        draw.set("units", "inch");
    }
    if draw.kind == Kind::Planetary && draw.happens(OTHER_RING_CHANCE) {
        other_ring(draw);
    }
}

fn respell_module(draw: &mut Draw) {
    let counts = draw.numbers("teeth");
    let first = counts[0];
    let is_alone = counts.len() == 1 && !draw.has("ratio");
    // The first part's diameter is only worked out here for an external gear on a cylinder.
    let has_diameter = kinds::has_cylindrical_gear(draw.kind)
        && !(is_alone && matches!(draw.kind, Kind::Ring | Kind::Rack))
        && !draw.has("center-distance");
    let diameter = size::transverse_module(draw) * first;
    if draw.kind == Kind::Worm && !draw.has("center-distance") && draw.happens(LEAD_ANGLE_CHANCE) {
        let angle = (draw.module * first / worm::diameter(draw)).atan();
        draw.remove("worm-diameter");
        draw.set("lead-angle", format_args!("{:.6}", angle.to_degrees()));
    }
    let (name, length) = match (draw.lot(SIZE_LOTS), &counts[..]) {
        (CIRCULAR_PITCH_LOT, _) if !draw.has("center-distance") => {
            ("circular-pitch", PI * draw.module)
        }
        (TIP_DIAMETER_LOT, _) if has_diameter => ("tip-diameter", diameter + 2.0 * draw.module),
        (REFERENCE_DIAMETER_LOT, _) if has_diameter => ("reference-diameter", diameter),
        (CENTER_DISTANCE_LOT, &[pinion, wheel]) if has_diameter && draw.kind != Kind::Face => (
            "center-distance",
            size::center_distance(draw, pinion, wheel),
        ),
        _ => return,
    };
    draw.remove("module");
    draw.set(name, format_args!("{length:.6}"));
}

fn other_ring(draw: &mut Draw) {
    let &[sun, planet] = &draw.numbers("teeth")[..] else {
        return;
    };
    // An engineer who moves the ring solves the shifts anew.
    if !draw.is_edge && (draw.has("center-distance") || draw.has("shift")) {
        return;
    }
    let smaller = (planet - draw.number(SMALLER_PLANET).round()).max(1.0);
    draw.set_list("teeth", &[sun, smaller, sun + 2.0 * planet]);
}
