//! Tooth strength.
//!
//! These are design estimates, and no substitute for the standards that they follow.

pub mod agma;
pub mod iso;
