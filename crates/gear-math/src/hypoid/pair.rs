//! What is given of a hypoid pair, and its defaults.

use crate::angle::Angle;
use crate::bevel::cones::Cones as BevelCones;
use crate::error::{Error, require};

/// The default face width, as a share of the outer cone distance. By the usual rule for bevels, a
/// wider face only adds teeth at the toe that are too small to carry their share.
const FACE_SHARE: f64 = 0.3;

/// The most that the default face width may be, in modules: the other half of the same rule.
const WIDEST_FACE: f64 = 10.0;

/// The pinion's default spiral angle, a customary one. The wheel's is less by the offset angle.
const SPIRAL_ANGLE: Angle = Angle::from_degrees(50.0);

/// What the method starts from.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Hypoid {
    /// The wheel's outer transverse module.
    pub module: f64,
    /// The tooth counts.
    pub teeth: [f64; 2],
    /// The distance between the axes. Zero gives the cones of a spiral bevel pair.
    pub offset: f64,
    /// The wheel's face width.
    pub face_width: f64,
    /// The pinion's mean spiral angle.
    pub spiral_angle: Angle,
    /// The radius of the face-mill cutter.
    pub cutter_radius: f64,
}

impl Hypoid {
    /// A pair with a spiral angle of 50°, and the face width and cutter radius of the bevel pair
    /// with no offset.
    pub fn new(module: f64, teeth: [f64; 2], offset: f64) -> Result<Self, Error> {
        let outer_cone_distance = BevelCones::new(module, teeth, Angle::RIGHT)?.cone_distance;
        require(offset >= 0.0, "the offset", offset, "zero or more")?;
        let face_width = (FACE_SHARE * outer_cone_distance).min(WIDEST_FACE * module);
        let mean_cone_distance = outer_cone_distance - face_width / 2.0;
        Ok(Self {
            module,
            teeth,
            offset,
            face_width,
            spiral_angle: SPIRAL_ANGLE,
            cutter_radius: mean_cone_distance,
        })
    }
}
