//! The flank of each tool, as a formula.

pub(crate) mod crown;
pub(crate) mod generated;
pub(crate) mod helicoid;
pub(crate) mod rack;
pub(crate) mod shaper;
pub(crate) mod spherical_crown;
