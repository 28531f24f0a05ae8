//! Curves and surfaces: truck's lines, planes and splines, and the round shapes that it lacks.

use gear_profile::{Pose, Vec2, Vec3, moved};
use truck_modeling::{BSplineCurve, Line, Point3, Vector3};

/// CAD kernels take this distance, in mm, for none at all.
pub const SEAMLESS: f64 = 1e-7;

/// A unit vector with less than this across Z is taken to lie along it. That is far above the
/// rounding of a normal, and tilts a metre by a nanometre.
const UPRIGHT: f64 = 1e-9;

/// A plane's first axis is made square to Z, unless its normal has more than this along Z: the
/// cross product of near parallels would be ill-conditioned.
const NEARLY_LEVEL: f64 = 0.9;

/// A point as truck holds it.
pub fn to_truck(point: Vec3) -> Point3 {
    Point3::new(point.x, point.y, point.z)
}

/// A point or vector of truck's as we hold it.
pub(crate) fn from_truck(coordinates: impl Into<[f64; 3]>) -> Vec3 {
    Vec3::from(coordinates.into())
}

/// Whether a unit vector points along Z, up or down.
pub(crate) fn is_upright(direction: Vec3) -> bool {
    direction.xy().norm() < UPRIGHT
}

/// A circle in space.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Circle {
    /// Its centre is this frame's origin, and it runs counter-clockwise about the frame's Z.
    pub frame: Pose,
    /// Its radius.
    pub radius: f64,
}

impl Circle {
    /// The circle square to Z that is counter-clockwise from above.
    pub fn level(center: Vec3, radius: f64) -> Self {
        Self {
            frame: Pose::translation(center.x, center.y, center.z),
            radius,
        }
    }

    /// The circle about the part's axis through a point (radius, z).
    pub fn through(point: Vec2) -> Self {
        Self::level(Vec3::z() * point.y, point.x)
    }

    /// Its centre.
    pub fn center(&self) -> Vec3 {
        self.frame.translation.vector
    }
}

/// What an edge runs along, from its first vertex to its second.
#[derive(Clone, Debug, PartialEq)]
pub enum Curve {
    /// A straight line.
    Line(Line<Point3>),
    /// Part of a circle, in the circle's own direction.
    Arc(Circle),
    /// The whole of a spline whose parameter runs from 0 to 1.
    Spline(BSplineCurve<Point3>),
}

impl Curve {
    /// The line between two points.
    pub fn line(from: Vec3, to: Vec3) -> Self {
        Self::Line(Line(to_truck(from), to_truck(to)))
    }
}

/// A plane, with the outside toward its normal.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Plane {
    /// Its axes are unit vectors, square to each other.
    pub geometry: truck_modeling::Plane,
}

impl Plane {
    /// The plane through `point` with this unit normal.
    pub fn new(point: Vec3, normal: Vec3) -> Self {
        let aside = if normal.z.abs() > NEARLY_LEVEL {
            Vec3::y()
        } else {
            Vec3::z()
        };
        let first_axis = aside.cross(&normal).normalize();
        let second_axis = normal.cross(&first_axis);
        let origin = to_truck(point);
        let toward = |axis: Vec3| origin + Vector3::new(axis.x, axis.y, axis.z);
        Self {
            geometry: truck_modeling::Plane::new(origin, toward(first_axis), toward(second_axis)),
        }
    }

    /// A point of it.
    pub fn origin(&self) -> Vec3 {
        from_truck(self.geometry.origin())
    }

    /// Two unit directions in it, the second counter-clockwise from the first as seen from outside.
    pub fn axes(&self) -> [Vec3; 2] {
        [self.geometry.u_axis(), self.geometry.v_axis()].map(from_truck)
    }

    /// The unit outward normal.
    pub fn normal(&self) -> Vec3 {
        from_truck(self.geometry.normal())
    }
}

/// The cylinder or cone that a line sweeps about an axis.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Revolved {
    /// The axis is this frame's Z.
    pub frame: Pose,
    /// A point (radius, z) of the line, in that frame.
    pub from: Vec2,
    /// Another, chosen so that the outside lies on the right of the way to it.
    pub to: Vec2,
}

impl Revolved {
    /// The unit direction of the line, in the axial half-plane.
    pub fn slope(&self) -> Vec2 {
        (self.to - self.from).normalize()
    }

    /// The unit direction of the axis.
    pub fn axis(&self) -> Vec3 {
        self.frame.rotation * Vec3::z()
    }

    /// A point of the part in the surface's own frame.
    pub fn local(&self, point: Vec3) -> Vec3 {
        let offset = point - self.frame.translation.vector;
        self.frame.rotation.inverse_transform_vector(&offset)
    }

    /// How far along the line from `from` a point lies, which is given in the surface's own frame.
    pub fn slant(&self, local: Vec3) -> f64 {
        (Vec2::new(local.xy().norm(), local.z) - self.from).dot(&self.slope())
    }

    /// The point at this angle about the axis and this distance along the line.
    pub fn point(&self, angle: f64, slant: f64) -> Vec3 {
        let meridian = self.from + self.slope() * slant;
        let (sin, cos) = angle.sin_cos();
        let local = Vec3::new(meridian.x * cos, meridian.x * sin, meridian.y);
        moved(&self.frame, local)
    }
}

/// What a face of a body lies on.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Surface {
    /// A plane.
    Plane(Plane),
    /// A cylinder or a cone.
    Revolved(Revolved),
}

impl Surface {
    /// What a line of the axial half-plane sweeps about Z, with the outside on the line's right.
    pub fn swept(from: Vec2, to: Vec2) -> Self {
        if (to.y - from.y).abs() < SEAMLESS {
            let normal = Vec3::z() * (from.x - to.x).signum();
            return Self::Plane(Plane::new(Vec3::z() * from.y, normal));
        }
        Self::Revolved(Revolved {
            frame: Pose::identity(),
            from,
            to,
        })
    }

    /// The unit outward normal at a point of it.
    pub fn normal(&self, point: Vec3) -> Vec3 {
        match self {
            Self::Plane(plane) => plane.normal(),
            Self::Revolved(revolved) => {
                let slope = revolved.slope();
                let radial = revolved.local(point).xy().normalize();
                revolved.frame.rotation * (radial * slope.y).push(-slope.x)
            }
        }
    }
}
