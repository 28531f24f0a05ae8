//! Angles, so that degrees and radians cannot be mixed up, and the involute function.

use std::f64::consts::{FRAC_PI_2, PI};
use std::ops::{Add, Mul, Neg, Sub};

use crate::error::{Error, require};
use crate::solve;

/// The top of the search for an inverse involute, in radians: just short of the pole at 90°.
/// The involute function is about 10⁷ there.
const STEEPEST_SEARCHED: f64 = FRAC_PI_2 - 1e-7;

/// The involute function is inverted below this value, which keeps the answer well short of
/// [`STEEPEST_SEARCHED`]. No tooth comes near it.
const LARGEST_INVOLUTE: f64 = 1e6;

/// How closely an inverse involute is found, in radians: about the last digit of an `f64`.
const INVOLUTE_TOLERANCE: f64 = 1e-15;

/// A plane angle, held in radians.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub struct Angle(f64);

impl Angle {
    /// 0°.
    pub const ZERO: Self = Self(0.0);
    /// 90°.
    pub const RIGHT: Self = Self(FRAC_PI_2);
    /// 180°.
    pub const STRAIGHT: Self = Self(PI);

    /// An angle of so many degrees.
    pub const fn from_degrees(degrees: f64) -> Self {
        Self(degrees.to_radians())
    }

    /// An angle of so many radians.
    pub const fn from_radians(radians: f64) -> Self {
        Self(radians)
    }

    /// The angle in degrees.
    pub const fn degrees(self) -> f64 {
        self.0.to_degrees()
    }

    /// The angle in radians.
    pub const fn radians(self) -> f64 {
        self.0
    }

    /// The sine.
    pub fn sin(self) -> f64 {
        self.0.sin()
    }

    /// The cosine.
    pub fn cos(self) -> f64 {
        self.0.cos()
    }

    /// The tangent.
    pub fn tan(self) -> f64 {
        self.0.tan()
    }

    /// The angle with this sine.
    pub fn asin(sine: f64) -> Self {
        Self(sine.asin())
    }

    /// The angle with this cosine.
    pub fn acos(cosine: f64) -> Self {
        Self(cosine.acos())
    }

    /// The angle with this tangent.
    pub fn atan(tangent: f64) -> Self {
        Self(tangent.atan())
    }

    /// The involute function, inv α = tan α − α.
    pub fn involute(self) -> f64 {
        self.0.tan() - self.0
    }

    /// The acute angle whose involute function is `value`, which must be positive.
    pub fn from_involute(value: f64) -> Result<Self, Error> {
        let in_range = value > 0.0 && value < LARGEST_INVOLUTE;
        require(in_range, "the involute function", value, "positive")?;
        let excess = |radians| Some(Self(radians).involute() - value);
        let radians = solve::root(excess, 0.0, STEEPEST_SEARCHED, INVOLUTE_TOLERANCE)?;
        Ok(Self(radians))
    }
}

impl Add for Angle {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl Sub for Angle {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.0)
    }
}

impl Neg for Angle {
    type Output = Self;
    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl Mul<f64> for Angle {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        Self(self.0 * factor)
    }
}
