//! From a typed [`spec`] to an [`Assembly`] of shafts, parts and meshes.
//!
//! This crate is internal to Gearwright and may change in any release: use `gear-design`.

pub mod caution;
mod common;
mod contact;
pub mod fault;
mod kinds;
mod model;
mod parallel;
mod rig;
pub mod round;
pub mod spec;

pub use model::*;
pub use rig::Built;
