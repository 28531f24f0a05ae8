//! Teeth are cut, not drawn: a flank is the envelope of a tool under a motion.

mod cutter;
mod form;
mod generation;
mod outline;
mod profile;
mod rounding;
mod sampling;
mod tips;
pub(crate) mod tools;

pub(crate) use cutter::{Cutter, Level};
pub use form::{Corrections, Form};
pub(crate) use form::{Flank, Sweep};
pub(crate) use generation::{Generation, Motion, Spot};
pub use outline::Outline;
pub(crate) use outline::{Stretch, Tip};
pub use rounding::{LEAST_LAND, LEAST_ROUNDING, largest_rounding};
