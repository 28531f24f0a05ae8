//! The pitch cones of a hypoid pair on shafts at 90°, by ISO 23509 method 1.
//!
//! The axes of a hypoid pair do not meet, so no two cones roll on each other. Its pitch cones only
//! touch, at the mean point, and their tooth traces slide along each other there. Many pairs of
//! cones do that with a given offset, ratio and pinion spiral angle. Each has a limit radius: the
//! lengthwise radius of the trace at which the drive and coast flanks mesh alike. The method takes
//! the cones whose limit radius is the cutter's radius.
//!
//! One unknown tells the candidates apart: η, the wheel's offset angle in its axial plane. The
//! method estimates it, works out the cones for a trial value in closed form, and searches near
//! the estimate for the trial that fits the cutter.
//!
//! It assumes face-milled teeth and an offset on the side that makes the pinion larger. The cones
//! that it returns have acute pitch angles and fit the cutter; otherwise there is no solution. The
//! wheel's mean radius is the estimate's, and the pinion's spiral angle is corrected in one step,
//! so it comes out close to the one asked for but not equal to it.

mod cones;
mod estimate;
mod pair;
mod search;
mod trial;

pub use cones::Cones;
pub use pair::Hypoid;
