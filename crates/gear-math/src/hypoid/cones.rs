//! The pitch cones of a hypoid pair, as the method finds them.

use crate::angle::Angle;
use crate::role::Role;

/// The pitch cones, which touch at the mean point.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Cones {
    /// The pitch angles.
    pub pitch_angles: [Angle; 2],
    /// The spiral angles at the mean point.
    pub spiral_angles: [Angle; 2],
    /// Distance from each cone's apex to the mean point.
    pub mean_cone_distances: [f64; 2],
    /// What is added to the nominal pressure angle on the drive flank, and taken from it on the
    /// coast flank.
    pub limit_pressure_angle: Angle,
}

impl Cones {
    /// The diameters through the mean point: dm = 2 R sin δ.
    pub fn mean_diameters(&self) -> [f64; 2] {
        Role::BOTH.map(|gear| self.mean_diameter(gear))
    }

    fn mean_diameter(&self, gear: Role) -> f64 {
        2.0 * gear.of(self.mean_cone_distances) * gear.of(self.pitch_angles).sin()
    }
}
