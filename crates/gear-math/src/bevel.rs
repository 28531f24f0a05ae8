//! Bevel gears at any shaft angle: pitch cones, tooth traces and Tredgold's virtual gears.

use crate::error::{positive, require};
use crate::{Angle, Error};

/// The pitch cones of a pair.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Cones {
    /// The tooth counts.
    pub teeth: [f64; 2],
    /// The pitch angles. One of 90° is a crown wheel, and one beyond it an internal wheel.
    pub pitch_angles: [Angle; 2],
    /// The outer cone distance.
    pub cone_distance: f64,
}

impl Cones {
    /// δ1 = atan2(sin Σ, u + cos Σ), δ2 = Σ − δ1 and Re = m z/(2 sin δ), from the outer transverse module.
    pub fn new(module: f64, teeth: [f64; 2], shaft_angle: Angle) -> Result<Self, Error> {
        positive("the module", module)?;
        teeth
            .iter()
            .try_for_each(|&count| positive("the tooth count", count))?;
        let between = shaft_angle > Angle::ZERO && shaft_angle < Angle::STRAIGHT;
        require(
            between,
            "the shaft angle",
            shaft_angle.degrees(),
            "between 0° and 180°",
        )?;
        let first = Angle::from_radians(
            shaft_angle
                .sin()
                .atan2(teeth[1] / teeth[0] + shaft_angle.cos()),
        );
        let flat = |angle: Angle| {
            if angle.cos().abs() < 1e-12 {
                Angle::RIGHT
            } else {
                angle
            }
        };
        let pitch_angles = [first, shaft_angle - first].map(flat);
        Ok(Self {
            teeth,
            pitch_angles,
            cone_distance: module * teeth[0] / (2.0 * first.sin()),
        })
    }

    /// Tredgold's counts, z/cos δ: negative for an internal wheel and infinite for a crown wheel.
    pub fn virtual_teeth(&self) -> [f64; 2] {
        [0, 1].map(|i| match self.pitch_angles[i] == Angle::RIGHT {
            true => f64::INFINITY,
            false => self.teeth[i] / self.pitch_angles[i].cos(),
        })
    }

    /// Gleason's addenda, and the whole depth, in outer transverse modules. `spiral` is false for straight and zerol.
    pub fn gleason_depths(&self, spiral: bool) -> ([f64; 2], f64) {
        let (fixed, varying, working, whole) = if spiral {
            (0.46, 0.39, 1.7, 1.888)
        } else {
            (0.54, 0.46, 2.0, 2.188)
        };
        let large = usize::from(self.teeth[1] >= self.teeth[0]);
        let counts = self.virtual_teeth();
        let mut addenda = [fixed + varying * counts[1 - large] / counts[large]; 2];
        addenda[1 - large] = working - addenda[large];
        (addenda, whole)
    }
}

/// The shaft angle that makes the larger gear a flat crown wheel: 90° + asin(1/u).
pub fn crown_shaft_angle(teeth: [f64; 2]) -> Angle {
    Angle::RIGHT + Angle::asin(teeth[0].min(teeth[1]) / teeth[0].max(teeth[1]))
}

/// The lengthwise shape of the teeth, as it lies on the generating crown gear.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Trace {
    /// The cone distance at which `spiral_angle` holds.
    pub mean_cone_distance: f64,
    /// The mean spiral angle: zero for straight and zerol teeth.
    pub spiral_angle: Angle,
    /// The radius of the face-mill cutter, or `None` for a straight line.
    pub cutter_radius: Option<f64>,
}

impl Trace {
    /// A straight or skew line, or with a cutter radius a circular arc.
    pub fn new(
        mean_cone_distance: f64,
        spiral_angle: Angle,
        cutter_radius: Option<f64>,
    ) -> Result<Self, Error> {
        positive("the mean cone distance", mean_cone_distance)?;
        cutter_radius.map_or(Ok(()), |radius| positive("the cutter radius", radius))?;
        Ok(Self {
            mean_cone_distance,
            spiral_angle,
            cutter_radius,
        })
    }

    /// sin β = (Rm sin βm + (R² − Rm²)/(2 rc))/R. NaN at a cone distance that the trace does not reach.
    pub fn spiral_angle_at(&self, cone_distance: f64) -> Angle {
        let mean = self.mean_cone_distance;
        let bend = self.cutter_radius.map_or(0.0, |radius| {
            (cone_distance.powi(2) - mean * mean) / (2.0 * radius)
        });
        Angle::asin((mean * self.spiral_angle.sin() + bend) / cone_distance)
    }
}

/// How far the spherical involute has turned about the axis between the pitch cone and `cone_angle`.
///
/// With sin δb = sin δ cos α, it has unwound by acos(cos ψ/cos δb)/sin δb − acos(tan δb/tan ψ) at ψ. Inside the base
/// cone it keeps its value there.
pub fn spherical_involute(pitch_angle: Angle, pressure_angle: Angle, cone_angle: Angle) -> Angle {
    let base = Angle::asin(pitch_angle.sin() * pressure_angle.cos());
    let acos = |cosine: f64| cosine.clamp(-1.0, 1.0).acos();
    let unwound =
        |cone: Angle| acos(cone.cos() / base.cos()) / base.sin() - acos(base.tan() / cone.tan());
    Angle::from_radians(unwound(cone_angle) - unwound(pitch_angle))
}

/// The same for Tredgold's flank: the plane involute of the virtual gear, wrapped on the back cone.
pub fn tredgold_involute(pitch_angle: Angle, pressure_angle: Angle, cone_angle: Angle) -> Angle {
    // Height over the radius of the virtual gear's pitch circle.
    let height = (cone_angle - pitch_angle).tan() / pitch_angle.sin();
    if pitch_angle.cos().abs() < 1e-7 {
        return Angle::from_radians(height * pressure_angle.tan());
    }
    let there =
        Angle::acos((pressure_angle.cos() / (1.0 + height * pitch_angle.cos())).clamp(0.0, 1.0));
    Angle::from_radians((there.involute() - pressure_angle.involute()) / pitch_angle.cos())
}
