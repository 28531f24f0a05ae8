//! The force on a tooth, taken as one point force at mid-face, and the reactions at two bearings.

use std::f64::consts::PI;

use crate::angle::Angle;
use crate::error::{Error, nonzero, positive};

// The places of the coordinates in a point or a force. A shaft lies along Z.
const X: usize = 0;
const Y: usize = 1;
const Z: usize = 2;

/// The torque in N·m that carries so many kW at so many rpm: T = 30000 P/(π n).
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
    /// The helix or spiral angle there: positive for a right hand, negative for a left.
    /// A worm's is 90° − γ.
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
        positive("the diameter", diameter)?;
        Ok(Self {
            diameter,
            pressure_angle,
            helix_angle: Angle::ZERO,
            pitch_angle: Angle::ZERO,
            friction: 0.0,
        })
    }

    /// The force that the mate puts on this gear when it drives with `torque`, which is positive
    /// counter-clockwise.
    ///
    /// Without friction, Ft = 2000 T/d, Fa = Ft (tan αn sin δ ∓ sin β cos δ)/cos β and
    /// Fr = Ft (tan αn cos δ ± sin β sin δ)/cos β, with the upper signs for a right hand turning
    /// counter-clockwise.
    pub fn force(&self, torque: f64) -> ToothForce {
        let cos_pressure = self.pressure_angle.cos();
        let cos_helix = self.helix_angle.cos();
        let sin_helix = self.helix_angle.sin().abs();

        // What a unit force normal to the flank gives with its friction, which acts along the
        // tooth: round the axis, and along the pitch cone.
        let tangential_share = cos_pressure * cos_helix + self.friction * sin_helix;
        let lengthwise_share = cos_pressure * sin_helix - self.friction * cos_helix;

        let tangential = 2000.0 * torque.abs() / self.diameter;
        let normal = tangential / tangential_share;
        // The other hand, or the other direction of turning, reverses the thrust.
        let thrust_sign = (torque * self.helix_angle.radians()).signum();
        let toward_toe = normal * lengthwise_share * thrust_sign;
        let into_cone = normal * self.pressure_angle.sin();

        let cone = self.pitch_angle;
        ToothForce {
            tangential,
            radial: into_cone * cone.cos() + toward_toe * cone.sin(),
            axial: into_cone * cone.sin() - toward_toe * cone.cos(),
        }
    }
}

/// The forces that two bearings at `positions` on the Z axis put on a shaft, which carries `loads`
/// as (point, force).
///
/// The moment of the thrust is included, and the first bearing takes the thrust itself.
pub fn bearing_reactions(
    loads: &[([f64; 3], [f64; 3])],
    positions: [f64; 2],
) -> Result<[[f64; 3]; 2], Error> {
    let [first_position, second_position] = positions;
    let span = second_position - first_position;
    nonzero("the distance between the bearings", span)?;

    let mut first = [0.0; 3];
    let mut second = [0.0; 3];
    for (point, force) in loads {
        let lever = point[Z] - first_position;
        for across in [X, Y] {
            // The second bearing balances the moment about the first, which takes what is left.
            let moment = point[across] * force[Z] - lever * force[across];
            let at_second = moment / span;
            second[across] += at_second;
            first[across] -= force[across] + at_second;
        }
        first[Z] -= force[Z];
    }
    Ok([first, second])
}
