//! The tool and motion of each kind of gear. The other modules see only the form that results.

mod bevel;
mod bevel_deviation;
mod cylindrical;
mod face;
mod face_limits;
mod hypoid;
mod ring_cutter;
mod worm;

pub use bevel::{Bevel, BevelForm};
pub use cylindrical::{Cylindrical, RingCutter};
pub use face::FaceWheel;
pub use face_limits::UsableFace;
pub use hypoid::HypoidPinion;
pub use ring_cutter::RingTooling;
pub use worm::{WormForm, WormSet};
