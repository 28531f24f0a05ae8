//! What is made: shafts, the parts on them, and the meshes between their toothed sections.

mod assembly;
mod free_body;
mod mesh;
mod part;
mod sizes;

pub use assembly::{Assembly, Toothed};
pub use free_body::{Components, FreeBody, Load};
pub use mesh::{
    BevelMesh, CrossedMesh, HypoidMesh, Mesh, MeshKind, ParallelMesh, PlaneMesh, Working, WormMesh,
};
pub use part::{Motion, Part, PartId, SectionId, Shaft, ShaftId, Shape};
pub use sizes::{
    BevelSizes, ConeSizes, Cutter, Family, Inspection, InvoluteSizes, OverPins, Sizes, Span,
};
