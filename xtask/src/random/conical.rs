//! The counts and the arrangement of bevel and hypoid pairs.

use super::draw::{ALWAYS, Draw, Flag, Spread};

const BEVEL_PINION_TEETH: Spread = Spread {
    usual: 13.0..30.0,
    wide: 4.0..80.0,
};
const BEVEL_RATIO: Spread = Spread {
    usual: 1.0..5.0,
    wide: 0.25..10.0,
};
/// More teeth only take longer.
const MOST_BEVEL_TEETH: f64 = 300.0;
/// In outer cone distances.
const BEVEL_FACE_WIDTH: Flag = Flag {
    name: "face-width",
    chance: 0.4,
    usual: 0.15..0.28,
    wide: 0.02..0.8,
};
const GLEASON_CHANCE: f64 = 0.4;
/// The root diameter at the heel is about the count less this, in modules.
const BEVEL_ROOT_LOSS: f64 = 3.0;
/// The diameter at the toe, where a bore has least room, over that at the heel.
const BEVEL_TOE_SHARE: f64 = 0.65;

/// Draws a bevel pair. Returns the room for a bore, in modules.
pub fn bevel(draw: &mut Draw) -> f64 {
    let pinion = draw.count(BEVEL_PINION_TEETH);
    let wheel = (pinion * draw.number(BEVEL_RATIO))
        .round()
        .clamp(1.0, MOST_BEVEL_TEETH);
    draw.set_list("teeth", &[pinion, wheel]);
    // In modules, and as if the shafts were square.
    let cone_distance = pinion.hypot(wheel) / 2.0;
    shafts(draw, pinion, wheel);
    trace(draw, cone_distance);
    draw.maybe_length(BEVEL_FACE_WIDTH.times(cone_distance));
    if draw.happens(GLEASON_CHANCE) {
        draw.set("proportions", "gleason");
    }
    BEVEL_TOE_SHARE * (pinion.min(wheel) - BEVEL_ROOT_LOSS)
}

/// Of so many lots, one asks for a crown wheel and one for an internal wheel.
const SHAFT_LOTS: u8 = 10;
const CROWN_LOT: u8 = 0;
const INTERNAL_LOT: u8 = 1;
/// A crown or internal wheel wraps round its pinion, so it has to be this many times as large.
const LEAST_CROWN_RATIO: f64 = 1.5;
const LEAST_INTERNAL_RATIO: f64 = 2.0;
const SHAFT_ANGLE: Flag = Flag {
    name: "shaft-angle",
    chance: 0.4,
    usual: 45.0..120.0,
    wide: 3.0..175.0,
};
const INTERNAL_SHAFT_ANGLE: Flag = Flag {
    name: "shaft-angle",
    chance: ALWAYS,
    usual: 30.0..55.0,
    wide: 3.0..80.0,
};

fn shafts(draw: &mut Draw, pinion: f64, wheel: f64) {
    match draw.lot(SHAFT_LOTS) {
        CROWN_LOT if wheel > LEAST_CROWN_RATIO * pinion => draw.switch_on("crown"),
        INTERNAL_LOT if wheel > LEAST_INTERNAL_RATIO * pinion => {
            draw.switch_on("internal");
            draw.maybe(INTERNAL_SHAFT_ANGLE);
        }
        _ => draw.maybe(SHAFT_ANGLE),
    }
}

/// The two common traces come twice.
const TRACES: &[&str] = &["straight", "straight", "spiral", "spiral", "skew", "zerol"];
const SPIRAL_ANGLE: Flag = Flag {
    name: "spiral-angle",
    chance: 0.6,
    usual: 15.0..40.0,
    wide: 1.0..65.0,
};
/// A skew line steepens toward the toe, so its mean angle is kept lower.
const SKEW_ANGLE: Flag = Flag {
    usual: 15.0..30.0,
    ..SPIRAL_ANGLE
};
/// In outer cone distances.
const BEVEL_CUTTER_RADIUS: Flag = Flag {
    name: "cutter-radius",
    chance: 0.3,
    usual: 0.7..1.3,
    wide: 0.15..20.0,
};

fn trace(draw: &mut Draw, cone_distance: f64) {
    let trace = draw.choose("trace", TRACES);
    if trace == "straight" {
        draw.choose("form", &["octoid", "spherical", "tredgold"]);
    } else {
        draw.choose_hand();
    }
    match trace {
        "spiral" => draw.maybe(SPIRAL_ANGLE),
        "skew" => draw.maybe(SKEW_ANGLE),
        _ => {}
    }
    if matches!(trace, "spiral" | "zerol") {
        draw.maybe_length(BEVEL_CUTTER_RADIUS.times(cone_distance));
    }
}

const HYPOID_RATIO: Spread = Spread {
    usual: 2.5..10.0,
    wide: 1.0..15.0,
};
/// Roughly: the pinion's count is drawn from it, and the wheel then keeps the ratio.
const HYPOID_WHEEL_TEETH: Spread = Spread {
    usual: 36.0..60.0,
    wide: 15.0..120.0,
};
const FEWEST_USUAL_HYPOID_TEETH: f64 = 5.0;
const FEWEST_EDGE_HYPOID_TEETH: f64 = 2.0;
/// In diameters of the wheel.
const OFFSET: Flag = Flag {
    name: "offset",
    chance: ALWAYS,
    usual: 0.0..0.2,
    wide: 0.0..0.3,
};
const HYPOID_SPIRAL_ANGLE: Flag = Flag {
    name: "spiral-angle",
    chance: 0.4,
    usual: 42.0..52.0,
    wide: 10.0..65.0,
};
/// In diameters of the wheel.
const HYPOID_CUTTER_RADIUS: Flag = Flag {
    name: "cutter-radius",
    chance: 0.3,
    usual: 0.37..0.55,
    wide: 0.15..3.0,
};
/// In diameters of the wheel.
const HYPOID_FACE_WIDTH: Flag = Flag {
    name: "face-width",
    chance: 0.3,
    usual: 0.12..0.16,
    wide: 0.03..0.3,
};
/// As for a bevel, but more cautious, since the pinion is slender and its size is not known here.
const HYPOID_ROOT_LOSS: f64 = 4.0;
const HYPOID_TOE_SHARE: f64 = 0.5;

/// Draws a hypoid pair. Returns the room for a bore, in modules.
pub fn hypoid(draw: &mut Draw) -> f64 {
    let ratio = draw.number(HYPOID_RATIO);
    let fewest = if draw.is_edge {
        FEWEST_EDGE_HYPOID_TEETH
    } else {
        FEWEST_USUAL_HYPOID_TEETH
    };
    let pinion = (draw.number(HYPOID_WHEEL_TEETH) / ratio)
        .round()
        .max(fewest);
    let wheel = (pinion * ratio).round();
    draw.set_list("teeth", &[pinion, wheel]);
    // The wheel's diameter in modules is its count.
    draw.maybe_length(OFFSET.times(wheel));
    draw.maybe(HYPOID_SPIRAL_ANGLE);
    draw.maybe_length(HYPOID_CUTTER_RADIUS.times(wheel));
    draw.maybe_length(HYPOID_FACE_WIDTH.times(wheel));
    draw.choose_hand();
    HYPOID_TOE_SHARE * (pinion - HYPOID_ROOT_LOSS)
}
