//! Teeth are cut, not drawn: a flank is the envelope of a tool under a motion.

pub(crate) mod cutter;
pub(crate) mod form;
pub(crate) mod generation;
pub(crate) mod level;
pub(crate) mod outline;
mod profile;
pub(crate) mod rounded_tip;
pub(crate) mod rounding;
mod sampling;
mod spot;
mod tips;
pub(crate) mod tool;
pub(crate) mod tools;

use cutter::Cutter;
pub(crate) use form::Sweep;
pub use form::{Corrections, Form};
pub use outline::Outline;
pub use rounding::{LEAST_LAND, LEAST_ROUNDING, largest_rounding};
