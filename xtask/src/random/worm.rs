//! The counts and the arrangement of a worm set.

use super::draw::{ALWAYS, Draw, Flag, Spread};

/// It begins under 1, so that rounding gives single starts their share.
const STARTS: Spread = Spread {
    usual: 0.6..6.0,
    wide: 0.6..12.0,
};
const WHEEL_TEETH: Spread = Spread {
    usual: 20.0..90.0,
    wide: 6.0..250.0,
};
const DIAMETER: Flag = Flag {
    name: "worm-diameter",
    chance: 0.7,
    usual: 7.0..18.0,
    wide: 3.0..40.0,
};
const FACE_WIDTH: Flag = Flag {
    name: "face-width",
    chance: 0.2,
    usual: 3.0..4.5,
    wide: 0.5..14.0,
};
/// The steepest usual lead angle, in degrees.
const STEEPEST_LEAD: f64 = 30.0;
/// The diameter that the command gives a worm by default, in modules.
const DEFAULT_DIAMETER: f64 = 10.0;
/// The root diameter of the thinnest usual worm, rounded down, in modules.
const BORE_ROOM: f64 = 4.0;

/// Draws a worm and its wheel. Returns the room for a bore, in modules.
pub fn arrangement(draw: &mut Draw) -> f64 {
    let starts = draw.count(STARTS);
    let wheel = draw.count(WHEEL_TEETH);
    draw.set_list("teeth", &[starts, wheel]);

    // The tangent of the lead angle is the starts over the diameter in modules.
    let mut diameter = DIAMETER;
    let thinnest = starts / STEEPEST_LEAD.to_radians().tan();
    diameter.usual.start = diameter.usual.start.max(thinnest);
    if thinnest > DEFAULT_DIAMETER {
        diameter.chance = ALWAYS;
    }
    draw.maybe_length(diameter);

    draw.maybe_length(FACE_WIDTH);
    draw.choose("form", &["za", "zn", "zi"]);
    draw.choose_hand();
    BORE_ROOM
}

/// The reference diameter that the worm will have, in mm.
pub fn diameter(draw: &Draw) -> f64 {
    draw.first_or(DIAMETER.name, DEFAULT_DIAMETER * draw.module)
}
