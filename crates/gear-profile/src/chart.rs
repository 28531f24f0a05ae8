use gear_math::Angle;

use crate::{Pose, Vec2, Vec3, frame};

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

/// The coordinates in which every kind of tooth looks alike: along the face, up the tooth and round the axis.
///
/// The reference surface is a cone. Its pitch angle is 0° for an external gear, 90° for a flat wheel and 180° for a
/// ring, so `along` always makes a right-handed set with `height` and `angle`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Chart {
    /// Where `along` and `height` are zero, in the axial half-plane.
    pub origin: Vec2,
    /// The unit direction of `height` in that half-plane.
    pub up: Vec2,
    /// What the reference surface is.
    pub shape: ChartShape,
}

impl Chart {
    /// A chart on a cone with this pitch angle through `origin`.
    pub fn cone(origin: Vec2, pitch_angle: Angle) -> Self {
        // Exact zeros let planes and cylinders be recognised.
        let up = Vec2::new(pitch_angle.cos(), pitch_angle.sin())
            .map(|c| if c.abs() < 1e-12 { 0.0 } else { c });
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

    /// A point's position.
    pub fn position(&self, point: Vec3) -> Position {
        let (along, height) = self.level(point);
        Position { along, height }
    }

    /// The point of the axial half-plane.
    pub fn meridian(&self, along: f64, height: f64) -> Vec2 {
        self.origin + self.forward() * along + self.up * height
    }

    /// Where a point lies in the axial half-plane.
    pub fn unturned(&self, point: Vec3) -> Vec2 {
        Vec2::new(
            if self.is_rack() {
                point.y
            } else {
                point.xy().norm()
            },
            point.z,
        )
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

    /// A point's `along` and `height`.
    pub fn level(&self, point: Vec3) -> (f64, f64) {
        let offset = self.unturned(point) - self.origin;
        (offset.dot(&self.forward()), offset.dot(&self.up))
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
        let (along, height) = self.level(point);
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

    /// The section through `place`, unrolled into a plane: x round the axis from `middle`, and y the height there.
    ///
    /// For a bevel gear this is Tredgold's view of the back cone.
    pub fn unrolled(&self, place: Place, middle: f64) -> Vec2 {
        if self.is_rack() {
            return Vec2::new(place.angle - middle, place.height);
        }
        let opening = if self.up.x.abs() < 1e-6 {
            1e-6
        } else {
            self.up.x
        };
        let (half, slant) = (
            opening * (place.angle - middle) / 2.0,
            self.meridian(place.along, place.height).x / opening,
        );
        Vec2::new(
            slant * (2.0 * half).sin(),
            place.height - 2.0 * slant * half.sin().powi(2),
        )
    }

    /// The motion that adds `angle` to every place.
    pub fn step(&self, angle: f64) -> Pose {
        match self.is_rack() {
            true => Pose::translation(-angle, 0.0, 0.0),
            false => frame(self.turned(Vec2::x(), angle), Vec3::z(), Vec3::zeros()),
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
