//! What is read from a shell: its volume, its size and its sections. None of it knows a feature.

pub mod size;
pub mod volume;
