//! Bevel gear strength by the AGMA formulas as Norton gives them.
//!
//! The geometry factors I and J are computed, in place of the charts. They follow a working form of
//! AGMA 2003 annex C that has not been checked against the standard's text.

mod bending;
mod bevel;
mod factors;
mod fillet;
mod pitting;
mod stress;
mod zone;

pub use bevel::Bevel;
pub use factors::Factors;
