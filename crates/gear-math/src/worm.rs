//! Cylindrical worms on shafts at 90°.

use std::f64::consts::PI;

use crate::angle::Angle;
use crate::error::{Error, positive};
use crate::rack::STANDARD_PRESSURE_ANGLE;

const SECONDS_PER_MINUTE: f64 = 60.0;
const METRES_PER_FOOT: f64 = 0.3048;

/// The sliding speed in ft/min at which one law of [`friction`] hands over to the other.
const SLOW_SLIDING: f64 = 10.0;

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
            pressure_angle: STANDARD_PRESSURE_ANGLE,
        })
    }

    /// The advance of a thread in one turn, π mx z1.
    pub fn lead(&self) -> f64 {
        PI * self.module * self.starts
    }

    /// The lead angle on the reference cylinder: tan γ = lead/(π d1).
    pub fn lead_angle(&self) -> Angle {
        Angle::atan(self.module * self.starts / self.diameter)
    }

    /// The normal module: mn = mx cos γ.
    pub fn normal_module(&self) -> f64 {
        self.module * self.lead_angle().cos()
    }

    /// The pressure angle in the axial section: tan αx = tan αn/cos γ.
    pub fn axial_pressure_angle(&self) -> Angle {
        Angle::atan(self.pressure_angle.tan() / self.lead_angle().cos())
    }

    /// The sliding speed on the reference cylinder in m/s, at so many rpm: π d1 n/(60000 cos γ).
    pub fn sliding_speed(&self, speed: f64) -> f64 {
        PI * self.diameter * speed / (60_000.0 * self.lead_angle().cos())
    }

    /// The efficiency with the worm driving: (cos αn − μ tan γ)/(cos αn + μ/tan γ).
    pub fn efficiency(&self, friction: f64) -> f64 {
        let cos_pressure = self.pressure_angle.cos();
        let tan_lead = self.lead_angle().tan();
        (cos_pressure - friction * tan_lead) / (cos_pressure + friction / tan_lead)
    }

    /// The efficiency with the wheel driving: (cos αn − μ/tan γ)/(cos αn + μ tan γ).
    ///
    /// At zero or less the set is self-locking.
    pub fn back_driving_efficiency(&self, friction: f64) -> f64 {
        // The friction turns round, and input and output change places.
        self.efficiency(-friction).recip()
    }

    /// The centre distance: a = (d1 + mx z2)/2 + x mx, with the wheel's shift.
    pub fn center_distance(&self, wheel_teeth: f64, shift: f64) -> f64 {
        (self.diameter + self.module * wheel_teeth) / 2.0 + shift * self.module
    }
}

/// The coefficient of friction of oiled steel on bronze, at a sliding speed in m/s.
///
/// With V in ft/min it is 0.103 exp(−0.110 V^0.45) + 0.012 above 10 ft/min. Below, it is
/// 0.124 exp(−0.074 V^0.645), which rises to 0.124 at rest.
pub fn friction(sliding_speed: f64) -> f64 {
    let feet_per_minute = sliding_speed * SECONDS_PER_MINUTE / METRES_PER_FOOT;
    if feet_per_minute > SLOW_SLIDING {
        0.103 * (-0.110 * feet_per_minute.powf(0.45)).exp() + 0.012
    } else {
        0.124 * (-0.074 * feet_per_minute.powf(0.645)).exp()
    }
}
