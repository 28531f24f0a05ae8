//! The crown gear with straight profiles, which generates octoid bevel gears.

use gear_math::bevel::Trace;
use gear_math::{Angle, Hand};

use crate::cut::spot::Spot;
use crate::cut::tool::Tool;
use crate::space::Vec2;
use crate::twos::Side;

/// A crown gear about Z with plane flanks, or with the cones of a face-mill cutter.
///
/// Its pitch plane is z = 0, and the part's tips point to +Z. The flank is swept by a straight line
/// that crosses the trace squarely and leans by the pressure angle. `w` is the cone distance of
/// that crossing. The height is `u` at the mean cone distance and in proportion to `w` elsewhere,
/// so that one `u` stays at about the same place on a tapering tooth.
pub(crate) struct Crown {
    course: Course,
    /// The sine and the cosine of the pressure angle, which every spot needs.
    sin: f64,
    cos: f64,
    /// The side of the part's tooth that it cuts.
    side: Side,
}

/// A trace that crosses +X at its mean cone distance.
pub(crate) struct Course {
    /// That crossing, for a right hand.
    mean: TracePoint,
    cutter_radius: Option<f64>,
    hand: Hand,
}

/// A point of a trace, in the crown gear's pitch plane.
pub(crate) struct TracePoint {
    pub point: Vec2,
    /// The unit normal, on the side of +Y.
    pub normal: Vec2,
}

impl Course {
    pub fn new(trace: &Trace, hand: Hand) -> Self {
        let (sin, cos) = trace.spiral_angle.radians().sin_cos();
        Self {
            mean: TracePoint {
                point: Vec2::new(trace.mean_cone_distance, 0.0),
                normal: Vec2::new(sin, cos),
            },
            cutter_radius: trace.cutter_radius,
            hand,
        }
    }

    /// The point at a cone distance. `None` if the trace does not reach that distance.
    pub fn at(&self, distance: f64) -> Option<TracePoint> {
        let TracePoint { point, normal } = match self.cutter_radius {
            None => self.mean.along_line(distance),
            Some(radius) => self.mean.along_arc(radius, distance),
        };
        // That is a right-hand trace, and a left-hand one is its mirror image.
        let mirror = self.hand.sign();
        (distance > 0.0 && point.x.is_finite()).then(|| TracePoint {
            point: Vec2::new(point.x, mirror * point.y),
            normal: Vec2::new(mirror * normal.x, normal.y),
        })
    }
}

impl TracePoint {
    /// Follows a straight line from this point, which is on +X, to `distance` from the axis.
    fn along_line(&self, distance: f64) -> Self {
        let normal = self.normal;
        let outward = Vec2::new(normal.y, -normal.x);
        let least_distance = self.point.x * normal.x;
        let beyond_nearest = (distance * distance - least_distance * least_distance).sqrt();
        Self {
            point: normal * least_distance + outward * beyond_nearest,
            normal,
        }
    }

    /// Follows the cutter's circle from this point to `distance` from the axis.
    fn along_arc(&self, radius: f64, distance: f64) -> Self {
        let center = self.point - self.normal * radius;
        // Where two circles cross: so far toward the cutter's centre and so far to the left of it,
        // both as shares of the distance to that centre.
        let toward = (distance * distance - radius * radius) / (2.0 * center.norm_squared()) + 0.5;
        let left = (distance * distance / center.norm_squared() - toward * toward).sqrt();
        let point = center * toward + Vec2::new(-center.y, center.x) * left;
        Self {
            point,
            normal: (point - center) / radius,
        }
    }
}

impl Crown {
    pub fn new(course: Course, pressure_angle: Angle, side: Side) -> Self {
        let (sin, cos) = pressure_angle.radians().sin_cos();
        Self {
            course,
            sin,
            cos,
            side,
        }
    }
}

impl Tool for Crown {
    fn at(&self, u: f64, w: f64) -> Option<Spot> {
        let Self { sin, cos, .. } = *self;
        let on_trace = self.course.at(w)?;
        let height = u * w / self.course.mean.point.x;
        let out_of_tooth = on_trace.normal * self.side.sign();
        Some(Spot {
            point: (on_trace.point - out_of_tooth * (height * sin / cos)).push(height),
            normal: -(out_of_tooth * cos).push(sin),
        })
    }
}
