//! Generated teeth.
//!
//! This crate is internal to Gearwright and may change in any release: use `gear-design`.
//!
//! Each function in [`kinds`] describes a tool and its motion, as a [`Form`]. A form is fitted with splines to give the
//! [`Teeth`] of one pitch. An [`Engagement`] turns two sets of teeth
//! against each other.

mod chart;
mod cut;
mod engage;
mod error;
pub mod kinds;
mod solid;
mod twos;

pub use chart::{Chart, ChartShape, Place, Position};
pub use cut::{Corrections, Form, LEAST_LAND, LEAST_ROUNDING, Outline, largest_rounding};
pub use engage::{
    ClearanceError, Contender, Engagement, FaceSampling, Meeting, Meshing, Mounted, Roll, Touch,
    clear_tips,
};
pub use error::CutError;
pub use solid::{Band, Basis, Patch, Role, Tangents, Teeth};
pub use twos::{End, Member, Side};

/// A point or direction in space, in mm.
pub type Vec3 = nalgebra::Vector3<f64>;
/// A point or direction in a plane. In the axial half-plane it is (radius, z).
pub type Vec2 = nalgebra::Vector2<f64>;
/// A rigid motion.
pub type Pose = nalgebra::IsometryMatrix3<f64>;

/// Where `pose` takes a point. (`pose * vector` would only turn it.)
#[inline]
pub fn moved(pose: &Pose, point: Vec3) -> Vec3 {
    pose.rotation * point + pose.translation.vector
}

/// The frame with these unit X and Z axes and this origin.
pub fn frame(x: Vec3, z: Vec3, origin: Vec3) -> Pose {
    Pose::from_parts(
        origin.into(),
        nalgebra::Rotation3::from_basis_unchecked(&[x, z.cross(&x), z]),
    )
}
