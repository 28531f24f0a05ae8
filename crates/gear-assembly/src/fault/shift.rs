//! Shifts that cannot be as asked.

use super::breach::Breach;

/// Why the shifts cannot be as asked.
#[derive(Clone, Debug)]
pub enum ShiftFault {
    /// No shift makes the specific sliding equal on both gears.
    NoBalance,
    /// No shifts bring the axes to this distance.
    DistanceOutOfReach {
        /// The distance.
        distance: f64,
        /// The least that they can.
        least: f64,
        /// The greatest.
        most: f64,
        /// The distance without any.
        unshifted: f64,
    },
    /// Both shifts and the distance are given, and disagree.
    MissDistance {
        /// The shifts.
        shifts: [f64; 2],
        /// The sum that the distance needs.
        sum: f64,
    },
    /// A worm wheel's shift and the distance are given, and disagree.
    WheelMissesDistance,
    /// A bevel gear's shift lifts its root, or its mate's, to the pitch cone.
    LiftsRoot(Breach),
    /// A planetary ring's shift would jam its planets or lose them.
    RingOutOfRange {
        /// The shift.
        shift: f64,
        /// The least that it may have.
        least: f64,
        /// The greatest.
        most: f64,
        /// The shifts of sun, planet and ring that leave the ring no extra play.
        tight: [f64; 3],
    },
}
