//! The gears on which the formulas are tried.

use gear_math::Angle;
use gear_math::cylindrical::{Gear, Pair};

/// A standard spur gear of module 2.
pub fn spur(teeth: f64) -> Gear {
    Gear::new(2.0, teeth).unwrap()
}

/// Standard spur gears of module 2, with 20 and 40 teeth.
pub fn spur_pair() -> Pair {
    Pair::new(spur(20.0), spur(40.0)).unwrap()
}

/// A short name for [`Angle::from_degrees`].
pub fn degrees(degrees: f64) -> Angle {
    Angle::from_degrees(degrees)
}
