//! The force on a tooth, taken as one point force at mid-face, and the reactions at two bearings.

use std::f64::consts::PI;

use crate::error::require;
use crate::{Angle, Error};

/// The torque in N·m that carries so many kW at so many rpm.
pub fn torque(power: f64, speed: f64) -> f64 {
    30_000.0 * power / (PI * speed)
}

/// The flank with which a gear drives, at the point where the force acts.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Flank {
    /// The diameter on which the force acts: the working diameter, or a bevel's mean diameter.
    pub diameter: f64,
    /// The normal pressure angle there.
    pub pressure_angle: Angle,
    /// The helix or spiral angle there: positive for a right hand, negative for a left. A worm's is 90° − γ.
    pub helix_angle: Angle,
    /// The pitch angle: zero for a cylindrical gear.
    pub pitch_angle: Angle,
    /// The coefficient of friction along the tooth, which matters for a worm.
    pub friction: f64,
}

/// The force on a gear's tooth, in N.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct ToothForce {
    /// Against the torque; never negative.
    pub tangential: f64,
    /// Toward the gear's own axis.
    pub radial: f64,
    /// Toward its back, −Z.
    pub axial: f64,
}

impl Flank {
    /// A spur flank without friction.
    pub fn new(diameter: f64, pressure_angle: Angle) -> Result<Self, Error> {
        crate::error::positive("the diameter", diameter)?;
        Ok(Self {
            diameter,
            pressure_angle,
            helix_angle: Angle::ZERO,
            pitch_angle: Angle::ZERO,
            friction: 0.0,
        })
    }

    /// The force that the mate puts on this gear when it drives with `torque`, which is positive counter-clockwise.
    ///
    /// Without friction, Ft = 2000 T/d, Fa = Ft (tan αn sin δ ∓ sin β cos δ)/cos β and
    /// Fr = Ft (tan αn cos δ ± sin β sin δ)/cos β, with the upper signs for a right hand turning counter-clockwise.
    pub fn force(&self, torque: f64) -> ToothForce {
        let (alpha, beta, delta) = (self.pressure_angle, self.helix_angle, self.pitch_angle);
        let tangential = 2000.0 * torque.abs() / self.diameter;
        let normal = tangential / (alpha.cos() * beta.cos() + self.friction * beta.sin().abs());
        let toward_toe = normal
            * (alpha.cos() * beta.sin().abs() - self.friction * beta.cos())
            * (torque * beta.radians()).signum();
        let inward = normal * alpha.sin();
        ToothForce {
            tangential,
            radial: inward * delta.cos() + toward_toe * delta.sin(),
            axial: inward * delta.sin() - toward_toe * delta.cos(),
        }
    }
}

/// The forces that two bearings at `positions` on the Z axis put on a shaft, which carries `loads` as (point, force).
///
/// The moment of the thrust is included, and the first bearing takes the thrust itself.
pub fn bearing_reactions(
    loads: &[([f64; 3], [f64; 3])],
    positions: [f64; 2],
) -> Result<[[f64; 3]; 2], Error> {
    let span = positions[1] - positions[0];
    require(
        span.abs() > 0.0,
        "the distance between the bearings",
        span,
        "other than zero",
    )?;
    let (mut first, mut second) = ([0.0; 3], [0.0; 3]);
    for (point, force) in loads {
        for axis in 0..2 {
            let share = (point[axis] * force[2] - (point[2] - positions[0]) * force[axis]) / span;
            second[axis] += share;
            first[axis] -= force[axis] + share;
        }
        first[2] -= force[2];
    }
    Ok([first, second])
}
