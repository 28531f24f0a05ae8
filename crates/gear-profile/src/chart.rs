//! The coordinates in which every kind of tooth looks alike.

use gear_math::Angle;

use crate::space::{Pose, Vec2, Vec3, frame};

/// A sine or cosine below this is the rounding of an exact zero, as in cos 90°. It is set to zero,
/// so that planes and cylinders can be recognised.
const ROUNDED_ZERO: f64 = 1e-12;

/// The least cosine of a pitch angle with which a back cone is unrolled. A flat wheel's back cone
/// is a cylinder with its apex at infinity; this puts the apex a million radii away instead.
const LEAST_OPENING: f64 = 1e-6;

/// The reference surface of a [`Chart`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ChartShape {
    /// A cylinder with the teeth outside.
    External,
    /// A cylinder with the teeth inside.
    Ring,
    /// A cone, or the plane of a crown or face gear.
    Cone,
    /// A plane along which the teeth repeat by translation. Its half-plane is (y, z).
    Rack,
}

/// Where a point lies on a tooth, whatever its angle.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Position {
    /// Distance along the face.
    pub along: f64,
    /// Height above the reference surface, toward the tips.
    pub height: f64,
}

/// A point in a [`Chart`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Place {
    /// Distance along the face.
    pub along: f64,
    /// Height above the reference surface, toward the tips.
    pub height: f64,
    /// Radians about the axis; on a rack, mm along −X.
    pub angle: f64,
}

/// The coordinates of a tooth: along the face, up the tooth and round the axis.
///
/// The reference surface is a cone. Its pitch angle is 0° for an external gear, 90° for a flat
/// wheel and 180° for a ring, so `along` always makes a right-handed set with `height` and `angle`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Chart {
    /// Where `along` and `height` are zero, in the axial half-plane.
    pub origin: Vec2,
    /// The unit direction of `height` in that half-plane.
    pub up: Vec2,
    /// What the reference surface is.
    pub shape: ChartShape,
}

fn snapped_to_zero(value: f64) -> f64 {
    if value.abs() < ROUNDED_ZERO {
        0.0
    } else {
        value
    }
}

impl Chart {
    /// A chart on a cone with this pitch angle through `origin`.
    pub fn cone(origin: Vec2, pitch_angle: Angle) -> Self {
        let up = Vec2::new(pitch_angle.cos(), pitch_angle.sin()).map(snapped_to_zero);
        let shape = if up.y != 0.0 {
            ChartShape::Cone
        } else if up.x > 0.0 {
            ChartShape::External
        } else {
            ChartShape::Ring
        };
        Self { origin, up, shape }
    }

    /// The chart of a rack whose reference line is y = 0.
    pub fn rack() -> Self {
        Self {
            origin: Vec2::zeros(),
            up: Vec2::x(),
            shape: ChartShape::Rack,
        }
    }

    /// The unit direction of `along` in the axial half-plane.
    pub fn forward(&self) -> Vec2 {
        Vec2::new(-self.up.y, self.up.x)
    }

    /// Whether the teeth end on planes square to Z.
    pub fn has_flat_ends(&self) -> bool {
        self.shape != ChartShape::Cone
    }

    /// Whether it is a rack's.
    pub fn is_rack(&self) -> bool {
        self.shape == ChartShape::Rack
    }

    /// Whether it is an internal gear's, on a cylinder.
    pub fn is_ring(&self) -> bool {
        self.shape == ChartShape::Ring
    }

    /// The point of the axial half-plane.
    pub fn meridian(&self, along: f64, height: f64) -> Vec2 {
        self.origin + self.forward() * along + self.up * height
    }

    /// Where a point lies in the axial half-plane.
    pub fn unturned(&self, point: Vec3) -> Vec2 {
        let outward = if self.is_rack() {
            point.y
        } else {
            point.xy().norm()
        };
        Vec2::new(outward, point.z)
    }

    /// A point of the axial half-plane, taken round to `angle`.
    pub fn turned(&self, meridian: Vec2, angle: f64) -> Vec3 {
        if self.is_rack() {
            return Vec3::new(-angle, meridian.x, meridian.y);
        }
        let (sin, cos) = angle.sin_cos();
        Vec3::new(meridian.x * cos, meridian.x * sin, meridian.y)
    }

    /// The point in space.
    pub fn point(&self, place: Place) -> Vec3 {
        self.turned(self.meridian(place.along, place.height), place.angle)
    }

    /// A point's position.
    pub fn position(&self, point: Vec3) -> Position {
        let offset = self.unturned(point) - self.origin;
        Position {
            along: offset.dot(&self.forward()),
            height: offset.dot(&self.up),
        }
    }

    /// How fast the height grows on leaving `point` with the velocity `tangent`.
    #[inline]
    pub(crate) fn climb_rate(&self, point: Vec3, tangent: Vec3) -> f64 {
        let outward = if self.is_rack() {
            tangent.y
        } else {
            point.xy().dot(&tangent.xy()) / point.xy().norm()
        };
        Vec2::new(outward, tangent.z).dot(&self.up)
    }

    /// A point's `angle`, between −π and π unless on a rack.
    pub fn angle(&self, point: Vec3) -> f64 {
        if self.is_rack() {
            -point.x
        } else {
            point.y.atan2(point.x)
        }
    }

    /// A point's place.
    pub fn locate(&self, point: Vec3) -> Place {
        let Position { along, height } = self.position(point);
        Place {
            along,
            height,
            angle: self.angle(point),
        }
    }

    /// The length of one unit of `angle` at a point of the axial half-plane.
    pub fn arm(&self, meridian: Vec2) -> f64 {
        if self.is_rack() { 1.0 } else { meridian.x }
    }

    /// The section through `place`, unrolled into a plane: x round the axis from the angle
    /// `middle`, and y the height there.
    ///
    /// For a bevel gear this is Tredgold's view of the back cone. With the pitch angle δ, a circle
    /// of radius r becomes one of radius r/cos δ, on which angles shrink by cos δ.
    pub fn unrolled(&self, place: Place, middle: f64) -> Vec2 {
        if self.is_rack() {
            return Vec2::new(place.angle - middle, place.height);
        }
        let opening = if self.up.x.abs() < LEAST_OPENING {
            LEAST_OPENING
        } else {
            self.up.x
        };
        let radius = self.meridian(place.along, place.height).x / opening;
        let angle = opening * (place.angle - middle);
        // 2 sin²(θ/2) keeps the digits that 1 − cos θ would lose on a nearly flat wheel.
        let sag = 2.0 * radius * (angle / 2.0).sin().powi(2);
        Vec2::new(radius * angle.sin(), place.height - sag)
    }

    /// The motion that adds `angle` to every place.
    pub fn step(&self, angle: f64) -> Pose {
        if self.is_rack() {
            Pose::translation(-angle, 0.0, 0.0)
        } else {
            frame(self.turned(Vec2::x(), angle), Vec3::z(), Vec3::zeros())
        }
    }

    /// The velocity of a point while `angle` grows at unit rate.
    pub fn velocity(&self, point: Vec3) -> Vec3 {
        if self.is_rack() {
            -Vec3::x()
        } else {
            Vec3::z().cross(&point)
        }
    }
}
