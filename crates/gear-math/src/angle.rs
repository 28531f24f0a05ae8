use std::f64::consts::{FRAC_PI_2, PI};
use std::ops::{Add, Mul, Neg, Sub};

use crate::{Error, error::require};

/// A plane angle.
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
        require(
            value > 0.0 && value < 1e6,
            "the involute function",
            value,
            "positive",
        )?;
        crate::solve::root(
            |angle| Some(Self(angle).involute() - value),
            0.0,
            FRAC_PI_2 - 1e-7,
            1e-15,
        )
        .map(Self)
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

/// Which way teeth wind. Right-hand teeth turn counter-clockwise about +Z as z grows, or toward a bevel's apex.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Hand {
    /// As an ordinary screw.
    #[default]
    Right,
    /// Its mirror image.
    Left,
}

impl Hand {
    /// +1 for right, −1 for left.
    pub fn sign(self) -> f64 {
        if self == Self::Right { 1.0 } else { -1.0 }
    }

    /// The other hand.
    pub fn opposite(self) -> Self {
        if self == Self::Right {
            Self::Left
        } else {
            Self::Right
        }
    }
}
