//! Generated teeth.
//!
//! This crate is internal to Gearwright and may change in any release: use `gear-design`.
//!
//! Each type in [`kinds`] that stands for a gear describes a tool and its motion, as a [`Form`]. A
//! form is fitted with splines to give the [`Teeth`] of one pitch. An [`Engagement`] turns two sets
//! of teeth against each other. All of them work in the coordinates of a [`Chart`].

mod chart;
mod cut;
mod engage;
mod error;
mod fitted;
pub mod kinds;
mod role;
mod space;
mod twos;

pub use chart::{Chart, ChartShape, Place, Position};
pub use cut::chamfering::{ChamferError, Chamfers};
pub use cut::corrections::Corrections;
pub use cut::form::Form;
pub use cut::outline::{LEAST_CHAMFER, Outline};
pub use cut::rounding::{LEAST_LAND, LEAST_ROUNDING, largest_rounding};
pub use engage::clearance::{ClearanceError, Contender, Meshing, clear_tips};
pub use engage::engagement::Engagement;
pub use engage::meeting::Meeting;
pub use engage::mounted::Mounted;
pub use engage::roll::{Roll, Touch};
pub use engage::tips::FaceSampling;
pub use error::CutError;
pub use fitted::band::Band;
pub use fitted::basis::Basis;
pub use fitted::curvature::{Bend, Curvature, Lay, Run, SURVEYED_CELLS};
pub use fitted::panel::Panel;
pub use fitted::patch::{Patch, PatchSection, Tangents};
pub use fitted::ribbon::Ribbon;
pub use fitted::teeth::Teeth;
pub use role::Role;
pub use space::{Pose, Vec2, Vec3, frame, moved};
pub use twos::{End, Member, Side};
