//! What is read from a shell: its volume, its size and its sections. None of it knows a feature.

mod arcs;
pub(crate) mod axial;
pub(crate) mod plan;
pub(crate) mod size;
pub(crate) mod slice;
mod volume;
