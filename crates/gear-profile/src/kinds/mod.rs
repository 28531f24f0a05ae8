//! The tool and motion of each kind of gear. Nothing after this module knows one kind from another.

mod bevel;
mod cylindrical;
mod face;
mod hypoid;
mod worm;

pub use bevel::{Bevel, BevelForm};
pub use cylindrical::{Cylindrical, RingCutter};
pub use face::FaceWheel;
pub use hypoid::HypoidPinion;
pub use worm::{WormForm, WormSet};
