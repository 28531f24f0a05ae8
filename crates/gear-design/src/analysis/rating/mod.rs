//! Root and flank stresses: ISO 6336 on parallel axes, and AGMA for bevel gears.

mod bevel;
mod cylindrical;
mod factors;
mod result;
mod rim;
mod stresses;
mod symbols;

pub use bevel::{Bevel, Mounting};
pub use cylindrical::Cylindrical;
pub use factors::{Factor, Factors, GivenFactor, Source};
pub use result::{FlankRating, Rating, RootRating, Stress, WeakRim, Weakness};
pub use stresses::Stresses;
pub use symbols::{Method, Symbol};
