//! Cylindrical worms on shafts at 90°.

use std::f64::consts::PI;

use crate::error::positive;
use crate::{Angle, Error};

/// A worm.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Worm {
    /// The axial module, which is the wheel's transverse module.
    pub module: f64,
    /// The number of threads.
    pub starts: f64,
    /// The reference diameter.
    pub diameter: f64,
    /// The normal pressure angle on the reference cylinder.
    pub pressure_angle: Angle,
}

impl Worm {
    /// A worm with a pressure angle of 20°.
    pub fn new(module: f64, starts: f64, diameter: f64) -> Result<Self, Error> {
        positive("the module", module)?;
        positive("the number of starts", starts)?;
        positive("the worm's diameter", diameter)?;
        Ok(Self {
            module,
            starts,
            diameter,
            pressure_angle: Angle::from_degrees(20.0),
        })
    }

    /// The advance of a thread in one turn, π mx z1.
    pub fn lead(&self) -> f64 {
        PI * self.module * self.starts
    }

    /// tan γ = lead/(π d1).
    pub fn lead_angle(&self) -> Angle {
        Angle::atan(self.module * self.starts / self.diameter)
    }

    /// mn = mx cos γ.
    pub fn normal_module(&self) -> f64 {
        self.module * self.lead_angle().cos()
    }

    /// tan αx = tan αn/cos γ.
    pub fn axial_pressure_angle(&self) -> Angle {
        Angle::atan(self.pressure_angle.tan() / self.lead_angle().cos())
    }

    /// The sliding speed on the reference cylinder in m/s, at so many rpm: π d1 n/(60000 cos γ).
    pub fn sliding_speed(&self, speed: f64) -> f64 {
        PI * self.diameter * speed / (60_000.0 * self.lead_angle().cos())
    }

    /// With the worm driving: (cos αn − μ tan γ)/(cos αn + μ/tan γ).
    pub fn efficiency(&self, friction: f64) -> f64 {
        let (cos, tan) = (self.pressure_angle.cos(), self.lead_angle().tan());
        (cos - friction * tan) / (cos + friction / tan)
    }

    /// With the wheel driving: (cos αn − μ/tan γ)/(cos αn + μ tan γ). At zero or less the set is self-locking.
    pub fn back_driving_efficiency(&self, friction: f64) -> f64 {
        self.efficiency(-friction).recip()
    }

    /// a = (d1 + mx z2)/2 + x mx, with the wheel's shift.
    pub fn center_distance(&self, wheel_teeth: f64, shift: f64) -> f64 {
        (self.diameter + self.module * wheel_teeth) / 2.0 + shift * self.module
    }
}

/// The coefficient of friction of oiled steel on bronze, at a sliding speed in m/s.
///
/// With V in ft/min it is 0.103 exp(−0.110 V^0.45) + 0.012. That holds above 10 ft/min; below, it rises to 0.124.
pub fn friction(sliding_speed: f64) -> f64 {
    match sliding_speed * 60.0 / 0.3048 {
        feet if feet > 10.0 => 0.103 * (-0.110 * feet.powf(0.45)).exp() + 0.012,
        feet => 0.124 * (-0.074 * feet.powf(0.645)).exp(),
    }
}
