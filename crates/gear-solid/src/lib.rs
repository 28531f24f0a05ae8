//! Whole parts: toothed sections, what carries them, and features such as bores and hubs.
//!
//! This crate is internal to Gearwright and may change in any release: use `gear-design`.

mod body;
mod bore;
pub mod brep;
pub mod contour;
pub mod describe;
mod error;
pub mod feature;
pub mod lower;
pub mod read;
pub mod section;
mod slice;
mod solid;
mod volume;

pub use body::{Body, Hub};
pub use bore::{Bore, Contour, Segment};
pub use error::SolidError;
pub use slice::AxialSection;
pub use solid::{Carrier, EndFace, Feature, Footprint, Section, Solid};
