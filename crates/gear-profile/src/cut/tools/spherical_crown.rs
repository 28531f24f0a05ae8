//! The crown gear that generates exact spherical involutes.

use gear_math::Angle;

use crate::cut::spot::Spot;
use crate::cut::tool::Tool;
use crate::space::Vec3;
use crate::twos::Side;

/// A crown gear about Z whose path of contact is a great circle.
///
/// That circle passes through +X and rises from the pitch plane at the pressure angle α. The flank
/// is square to it wherever the two meet. The crown's base cone has sin δb = cos α, so contact
/// moves by an arc θ while the crown turns by θ/cos α; turning each point of contact back by that
/// much gives the flank. `w` is the distance from the apex, and `u` about the height at the mean
/// cone distance R: θ = u/(R sin α).
pub(crate) struct SphericalCrown {
    pub mean_cone_distance: f64,
    pub pressure_angle: Angle,
    /// The side of the part's tooth that it cuts.
    pub side: Side,
}

impl Tool for SphericalCrown {
    fn at(&self, u: f64, w: f64) -> Option<Spot> {
        let (sin, cos) = self.pressure_angle.radians().sin_cos();
        let line_of_action = Vec3::new(0.0, self.side.sign() * cos, sin);
        let arc = u / (self.mean_cone_distance * sin);
        let (sin_arc, cos_arc) = arc.sin_cos();
        let contact = Spot {
            point: (Vec3::x() * cos_arc + line_of_action * sin_arc) * w,
            normal: Vec3::x() * sin_arc - line_of_action * cos_arc,
        };
        // A quarter of the circle away, the path touches the base cone and the involute ends.
        (cos_arc > 0.0).then(|| contact.turned(-self.side.sign() * arc / cos))
    }
}
