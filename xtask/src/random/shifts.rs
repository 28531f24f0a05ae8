//! Shifts of a pair that are solved for, or given for both parts.

use gear_design::Kind;

use super::draw::{Draw, Spread};
use super::{kinds, size};

/// Of so many lots, those not named here leave the shifts as they are.
const SHIFT_LOTS: u8 = 12;
const CENTER_DISTANCE_LOTS: [u8; 2] = [0, 1];
const BALANCED_LOT: u8 = 2;
const BOTH_SHIFTS_LOT: u8 = 3;

/// How much further apart than unshifted the axes are asked to be, in modules.
const CENTER_SHIFT: Spread = Spread {
    usual: -0.1..0.4,
    wide: -2.0..3.0,
};
const WHEEL_SHIFT: Spread = Spread {
    usual: -0.2..0.1,
    wide: -1.2..1.5,
};

/// Now and then gives a pair a centre distance, balanced shifts, or a shift for its wheel.
pub fn add(draw: &mut Draw) {
    let [pinion, wheel] = draw.numbers("teeth")[..] else {
        return;
    };
    let kind = draw.kind;
    let axes_move = kinds::takes_center_distance(kind);
    let lot = draw.lot(SHIFT_LOTS);
    if CENTER_DISTANCE_LOTS.contains(&lot) && axes_move && !draw.has("shift") {
        let unshifted = size::center_distance(draw, pinion, wheel);
        let distance = unshifted + draw.module * draw.number(CENTER_SHIFT);
        draw.set("center-distance", format_args!("{distance:.3}"));
    } else if lot == BALANCED_LOT && kinds::has_plane_mesh(kind) {
        draw.set("shift", "balanced");
    } else if lot == BOTH_SHIFTS_LOT && axes_move && kind != Kind::Worm {
        // A worm set is left out because it has only the one shift, its wheel's.
        let pinion_shift = draw.first_or("shift", 0.0);
        let wheel_shift = draw.number(WHEEL_SHIFT);
        draw.set_list("shift", &[pinion_shift, wheel_shift]);
    }
}
