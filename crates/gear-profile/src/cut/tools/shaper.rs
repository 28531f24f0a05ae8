//! A spur pinion as a cutter, whose flank is an involute.

use gear_math::Angle;

use crate::cut::spot::Spot;
use crate::cut::tool::Tool;
use crate::space::Vec3;
use crate::twos::Side;

/// A spur pinion about Z, whose flank crosses +X at `radius`.
///
/// An involute is the end of a string that is unwound from the base circle, of radius r cos α, and
/// the string is its normal. On the radius r the string is r sin α long. `u` shortens it by
/// u/sin α, which gives the point that would touch a rack `u` nearer to the pinion's axis, and so
/// `u` higher on the part that it cuts. `w` is z.
pub(crate) struct Shaper {
    pub radius: f64,
    /// On that radius.
    pub pressure_angle: Angle,
    /// The side of the part's tooth that it cuts.
    pub side: Side,
}

impl Tool for Shaper {
    fn at(&self, u: f64, w: f64) -> Option<Spot> {
        let alpha = self.pressure_angle.radians();
        let (sin, cos) = alpha.sin_cos();
        let base_radius = self.radius * cos;
        let string = self.radius * sin - u / sin;
        let facing = self.side.opposite().sign();
        let leaving_on_x = Spot {
            point: Vec3::new(base_radius, facing * string, w),
            normal: Vec3::y() * facing,
        };
        // The involute starts at the angle inv α, and the string leaves the base circle
        // string/rb radians before that.
        let leaving_angle = sin / cos - alpha - string / base_radius;
        Some(leaving_on_x.turned(facing * leaving_angle))
    }
}
