//! Bevel gears at any shaft angle: pitch cones, tooth traces and Tredgold's virtual gears.

pub(crate) mod cones;
mod involute;
mod trace;

pub use cones::{Cones, crown_shaft_angle};
pub use involute::{spherical_involute, tredgold_involute};
pub use trace::Trace;
