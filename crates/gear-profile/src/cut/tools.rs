//! The flanks of the tools.

use gear_math::bevel::Trace;
use gear_math::{Angle, Hand};

use super::{Generation, Spot};
use crate::{Side, Vec2, Vec3};

/// One flank of a tool, extended as far as its formula goes.
pub(crate) trait Tool: Send + Sync {
    /// The spot, with its normal pointing out of the tool.
    ///
    /// `u` runs toward the part's tip, roughly in mm from the reference height, and `w` along the tooth.
    fn at(&self, u: f64, w: f64) -> Option<Spot>;
}

/// A rack whose pitch plane is x = `radius`. `w` is z.
pub(crate) struct Rack {
    origin: Vec3,
    up: Vec3,
    along: Vec3,
    normal: Vec3,
}

impl Rack {
    /// The helix angle is positive for a right-hand part.
    pub fn new(radius: f64, pressure_angle: Angle, helix_angle: Angle, side: Side) -> Self {
        let across = Vec3::new(0.0, helix_angle.cos(), -helix_angle.sin()) * side.sign();
        let along = Vec3::new(0.0, helix_angle.tan(), 1.0);
        let up = Vec3::x() - across * pressure_angle.tan();
        let normal = -(Vec3::x() * pressure_angle.sin() + across * pressure_angle.cos());
        Self {
            origin: Vec3::x() * radius,
            up: up - along * up.z,
            along,
            normal,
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

/// A spur pinion as a cutter, whose flank crosses +X at `radius`. `w` is z.
pub(crate) struct Shaper {
    pub radius: f64,
    /// On that radius.
    pub pressure_angle: Angle,
    /// The side of the part's tooth that it cuts.
    pub side: Side,
}

impl Tool for Shaper {
    fn at(&self, u: f64, w: f64) -> Option<Spot> {
        let (sin, cos) = self.pressure_angle.radians().sin_cos();
        let (base, facing) = (self.radius * cos, -self.side.sign());
        let unwound = self.radius * sin - u / sin;
        let flat = Spot {
            point: Vec3::new(base, facing * unwound, w),
            normal: Vec3::y() * facing,
        };
        Some(flat.turned(facing * (sin / cos - self.pressure_angle.radians() - unwound / base)))
    }
}

/// A crown gear with plane flanks, or with the cones of a face-mill cutter. `w` is the cone distance on its pitch plane.
pub(crate) struct Crown {
    pub trace: Trace,
    pub hand: Hand,
    pub pressure_angle: Angle,
    pub side: Side,
}

impl Crown {
    /// The trace's point at a cone distance, and its normal toward +Y. It crosses +X at the mean cone distance.
    pub fn on_trace(trace: &Trace, hand: Hand, distance: f64) -> Option<(Vec2, Vec2)> {
        let (sin, cos) = trace.spiral_angle.radians().sin_cos();
        let (mean, normal) = (
            Vec2::new(trace.mean_cone_distance, 0.0),
            Vec2::new(sin, cos),
        );
        let (point, normal) = match trace.cutter_radius {
            None => {
                let beside = mean.x * sin;
                (
                    normal * beside
                        + Vec2::new(cos, -sin) * (distance * distance - beside * beside).sqrt(),
                    normal,
                )
            }
            Some(radius) => {
                let center = mean - normal * radius;
                let share =
                    (distance * distance - radius * radius) / (2.0 * center.norm_squared()) + 0.5;
                let beside = (distance * distance / center.norm_squared() - share * share).sqrt();
                let point = center * share + Vec2::new(-center.y, center.x) * beside;
                (point, (point - center) / radius)
            }
        };
        let sign = hand.sign();
        (distance > 0.0 && point.x.is_finite()).then(|| {
            (
                Vec2::new(point.x, sign * point.y),
                Vec2::new(sign * normal.x, normal.y),
            )
        })
    }
}

impl Tool for Crown {
    fn at(&self, u: f64, w: f64) -> Option<Spot> {
        let (point, across) = Self::on_trace(&self.trace, self.hand, w)?;
        let (sin, cos) = self.pressure_angle.radians().sin_cos();
        let (height, across) = (
            u * w / self.trace.mean_cone_distance,
            across * self.side.sign(),
        );
        Some(Spot {
            point: (point - across * (height * sin / cos)).push(height),
            normal: -(across * cos).push(sin),
        })
    }
}

/// The crown gear of the spherical involute, whose path of contact is a great circle. `w` is the distance from the apex.
pub(crate) struct SphericalCrown {
    pub mean_cone_distance: f64,
    pub pressure_angle: Angle,
    pub side: Side,
}

impl Tool for SphericalCrown {
    fn at(&self, u: f64, w: f64) -> Option<Spot> {
        let (sin, cos) = self.pressure_angle.radians().sin_cos();
        let arc = u / (self.mean_cone_distance * sin);
        let (action, (on, before)) = (Vec3::new(0.0, self.side.sign() * cos, sin), arc.sin_cos());
        let contact = Spot {
            point: (Vec3::x() * before + action * on) * w,
            normal: Vec3::x() * on - action * before,
        };
        (before > 0.0).then(|| contact.turned(-self.side.sign() * arc / cos))
    }
}

/// A flank that one tool has generated, serving as a tool itself.
pub(crate) struct Generated<T> {
    pub tool: T,
    pub generation: Generation,
    /// True for the generated tooth, which cuts a mate; false for its space, which is sunk into the same part.
    pub as_mate: bool,
}

impl<T: Tool> Tool for Generated<T> {
    fn at(&self, u: f64, w: f64) -> Option<Spot> {
        let sign = if self.as_mate { -1.0 } else { 1.0 };
        let (spot, turn) = self.generation.cut(self.tool.at(sign * u, w)?)?;
        Some(
            Spot {
                point: spot.point,
                normal: spot.normal * sign,
            }
            .turned(-turn),
        )
    }
}

/// A worm's flank: a straight line screwed about Z.
pub(crate) struct Helicoid {
    /// A point of the line, and its change for each mm outward.
    pub origin: Vec3,
    pub outward: Vec3,
    /// Advance along Z for one radian: negative for a left hand.
    pub advance: f64,
    /// +1 if the flank faces +Z.
    pub facing: f64,
    /// An involute helicoid has one normal along the whole line, also past its base cylinder.
    pub fixed_normal: Option<Vec3>,
    /// True for the thread as a hob, where `w` is y; false for the worm's own space, where `w` is z.
    pub as_hob: bool,
}

impl Tool for Helicoid {
    fn at(&self, u: f64, w: f64) -> Option<Spot> {
        let sign = if self.as_hob { 1.0 } else { -1.0 };
        let point = self.origin - self.outward * (sign * u);
        let normal = self.fixed_normal.unwrap_or_else(|| {
            let normal = self
                .outward
                .cross(&Vec3::new(-point.y, point.x, self.advance))
                .normalize();
            normal * (normal.z.signum() * self.facing)
        });
        let angle = match self.as_hob {
            true => (w / point.xy().norm()).asin() - point.y.atan2(point.x),
            false => (w - point.z) / self.advance,
        };
        let lifted = Spot {
            point: point + Vec3::z() * (self.advance * angle),
            normal: normal * sign,
        };
        (angle.is_finite() && point.x > 0.0).then(|| lifted.turned(angle))
    }
}
