//! Whole parts: toothed sections, what carries them, and features such as bores and hubs.
//!
//! This crate is internal to Gearwright and may change in any release: use `gear-design`.
//!
//! A part is described as a [`Blank`], which is a [`Profile`] of revolution with any number of
//! toothed [`Section`]s, and a list of [`Feature`]s. A [`Solid`] lowers that to one boundary
//! representation, a [`Brep`]. The volume, the sections and every file are read from its faces,
//! edges and loops, so nothing that reads it knows what a feature is.

mod brep;
mod contour;
mod describe;
mod error;
mod feature;
mod lower;
mod read;
mod section;
mod solid;

pub use brep::flat::{Facing, Flat};
pub use brep::geometry::{Circle, Curve, Plane, Revolved, SEAMLESS, Surface, to_truck};
pub use brep::grid::PieceSurface;
pub use brep::path::Path;
pub use brep::row::{Border, Junction, Row, pose_of};
pub use brep::shell::{Brep, EdgeShape, EdgeUse, Face, FaceShape, Loop, Vertex, back, reversed};
pub use brep::tile::{Numbers, Piece};
pub use contour::{Bend, Contour, Segment};
pub use describe::blank::{Blank, Body, Closure, Profile, Stage};
pub use describe::carrier::Carrier;
pub use describe::stack::Layer;
pub use error::SolidError;
pub use feature::Feature;
pub use feature::bore::Bore;
pub use feature::hub::Hub;
pub use lower::pierce::NoRoom;
pub use read::axial::AxialSection;
pub use read::size::{EndFace, Footprint};
pub use read::slice::Outline;
pub use section::Section;
pub use solid::Solid;
