//! Writes parts as STEP, meshes, cutting outlines and drawings.
//!
//! The writers read a part's faces, edges and loops, and know no kind of gear and no feature.
//!
//! This crate is internal to Gearwright and may change in any release: use `gear-design`.

mod budget;
mod crumbs;
mod digits;
pub mod draft;
mod dxf;
mod error;
mod facets;
mod mesh;
pub mod numerals;
mod offset;
mod outline;
mod placed;
mod plate;
mod projection;
mod step;
mod stl;
mod threemf;
pub mod units;
pub mod views;

pub use dxf::write_dxf;
pub use error::ExportError;
pub use facets::facets;
pub use mesh::{Mesh, estimate_triangles};
pub use outline::{Cut, estimate_segments, outline};
pub use placed::Placed;
pub use plate::{Overflow, on_bed, on_sheet};
pub use step::{Instance, write_step};
pub use stl::write_stl;
pub use threemf::{Grouping, write_3mf};

#[cfg(test)]
mod tests;
