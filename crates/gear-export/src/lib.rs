//! Writes solids as STEP and as meshes. The writers know patches and bodies, and no kind of gear.
//!
//! This crate is internal to Gearwright and may change in any release: use `gear-design`.

pub mod draft;
mod dxf;
mod error;
mod facets;
mod mesh;
pub mod numerals;
mod outline;
mod plate;
mod projection;
mod step;
mod stl;
mod threemf;
pub mod views;

pub use dxf::write_dxf;
pub use error::ExportError;
pub use facets::facets;
pub use mesh::{Mesh, estimate_triangles};
pub use outline::{Cut, outline};
pub use plate::side_by_side;
pub use projection::visible_edges;
pub use step::write_step;
pub use stl::write_stl;
pub use threemf::write_3mf;

/// Something with a name and a place in a file.
#[derive(Clone, Copy, Debug)]
pub struct Placed<'a, T> {
    /// The part's name.
    pub name: &'a str,
    /// Its geometry, in its own frame.
    pub shape: &'a T,
    /// From that frame to the file's.
    pub pose: gear_profile::Pose,
}
