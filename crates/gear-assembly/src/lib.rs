//! From a typed [`spec`] to an assembly of shafts, parts and meshes.
//!
//! This crate is internal to Gearwright and may change in any release: use `gear-design`.

pub mod round;
pub mod spec;
