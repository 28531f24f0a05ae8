//! The basic rack, whose flank is a plane.

use gear_math::Angle;

use crate::cut::spot::Spot;
use crate::cut::tool::Tool;
use crate::space::Vec3;
use crate::twos::Side;

/// A rack whose pitch plane is x = `radius`, with the part on the side of the origin.
///
/// Its flank leans by the normal pressure angle, and crosses the pitch plane in a line that slants
/// from Z by the helix angle. `u` is the height above the pitch plane, and `w` is z.
pub(crate) struct Rack {
    origin: Vec3,
    /// The change of the point for a unit of `u`.
    up: Vec3,
    /// The change of the point for a unit of `w`.
    along: Vec3,
    normal: Vec3,
}

impl Rack {
    /// The flank that cuts `side` of the part. The helix angle is positive for a right-hand part.
    pub fn new(radius: f64, pressure_angle: Angle, helix_angle: Angle, side: Side) -> Self {
        // In the pitch plane, square to the tooth and out of it.
        let across = Vec3::new(0.0, helix_angle.cos(), -helix_angle.sin()) * side.sign();
        let along = Vec3::new(0.0, helix_angle.tan(), 1.0);
        let up_normal_section = Vec3::x() - across * pressure_angle.tan();
        Self {
            origin: Vec3::x() * radius,
            // Slid along the tooth into the transverse section, so that `u` leaves z alone.
            up: up_normal_section - along * up_normal_section.z,
            along,
            normal: -(Vec3::x() * pressure_angle.sin() + across * pressure_angle.cos()),
        }
    }
}

impl Tool for Rack {
    fn at(&self, u: f64, w: f64) -> Option<Spot> {
        Some(Spot {
            point: self.origin + self.up * u + self.along * w,
            normal: self.normal,
        })
    }
}
