//! The bevel pair that is rated.

use std::f64::consts::PI;

use crate::angle::Angle;
use crate::bevel::cones::Cones;
use crate::error::{Error, positive, require};
use crate::rack::{STANDARD_DEDENDUM, STANDARD_PRESSURE_ANGLE};

/// The default radius of the tool's tip, in outer modules. With it, and Gleason's depths, the
/// computed J comes near the readings of the published charts.
const TOOL_RADIUS: f64 = 0.12;

/// A pair of external bevel gears, with the smaller first.
///
/// Depths and thicknesses are mm at mid-face.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Bevel {
    /// The pitch cones.
    pub cones: Cones,
    /// The face width.
    pub face_width: f64,
    /// The normal pressure angle.
    pub pressure_angle: Angle,
    /// The mean spiral angle.
    pub spiral_angle: Angle,
    /// The addenda.
    pub addenda: [f64; 2],
    /// The dedenda.
    pub dedenda: [f64; 2],
    /// The normal thicknesses on the pitch cones.
    pub thicknesses: [f64; 2],
    /// The radius of the tool's tip.
    pub tool_radius: f64,
}

impl Bevel {
    /// Straight standard teeth at 20°, cut with a tool radius of 0.12 module.
    pub fn new(cones: Cones, face_width: f64) -> Result<Self, Error> {
        positive("the face width", face_width)?;
        let [pinion_teeth, wheel_teeth] = cones.teeth;
        let [_, wheel_angle] = cones.pitch_angles;
        require(
            face_width < cones.cone_distance,
            "the face width",
            face_width,
            "less than the cone distance",
        )?;
        require(
            pinion_teeth <= wheel_teeth,
            "the pinion's tooth count",
            pinion_teeth,
            "at most the wheel's",
        )?;
        require(
            wheel_angle < Angle::RIGHT,
            "the wheel's pitch angle",
            wheel_angle.degrees(),
            "under 90°",
        )?;

        let module = outer_module(&cones);
        let mean_module = module * (1.0 - face_width / (2.0 * cones.cone_distance));
        Ok(Self {
            cones,
            face_width,
            pressure_angle: STANDARD_PRESSURE_ANGLE,
            spiral_angle: Angle::ZERO,
            addenda: [mean_module; 2],
            dedenda: [STANDARD_DEDENDUM * mean_module; 2],
            thicknesses: [PI / 2.0 * mean_module; 2],
            tool_radius: TOOL_RADIUS * module,
        })
    }

    /// d, the pinion's outer reference diameter.
    pub(super) fn diameter(&self) -> f64 {
        pinion_diameter(&self.cones)
    }

    /// m, the outer transverse module.
    pub(super) fn module(&self) -> f64 {
        outer_module(&self.cones)
    }

    /// Whether the lines of contact run straight along the face, as they do on zerol teeth too.
    pub(super) fn is_straight(&self) -> bool {
        self.spiral_angle == Angle::ZERO
    }
}

fn pinion_diameter(cones: &Cones) -> f64 {
    let [pinion_angle, _] = cones.pitch_angles;
    2.0 * cones.cone_distance * pinion_angle.sin()
}

fn outer_module(cones: &Cones) -> f64 {
    let [pinion_teeth, _] = cones.teeth;
    pinion_diameter(cones) / pinion_teeth
}
