//! The line that a bevel tooth follows from toe to heel.

use crate::angle::Angle;
use crate::error::{Error, positive};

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
        if let Some(radius) = cutter_radius {
            positive("the cutter radius", radius)?;
        }
        Ok(Self {
            mean_cone_distance,
            spiral_angle,
            cutter_radius,
        })
    }

    /// The spiral angle at a cone distance R: sin β = (Rm sin βm + (R² − Rm²)/(2 rc))/R.
    ///
    /// NaN at a cone distance that the trace does not reach.
    pub fn spiral_angle_at(&self, cone_distance: f64) -> Angle {
        let mean = self.mean_cone_distance;
        let bend = match self.cutter_radius {
            Some(radius) => (cone_distance.powi(2) - mean * mean) / (2.0 * radius),
            None => 0.0,
        };
        Angle::asin((mean * self.spiral_angle.sin() + bend) / cone_distance)
    }
}
