//! The one place where typed faults, cautions and notes are put into words.
//!
//! A refusal gets its reason here, and the changes that may mend it, mildest first.

mod arrangement;
mod attempt;
mod body;
mod face;
mod faults;
mod limits;
mod notes;
mod proportions;
mod reshaping;
mod running;
mod shifts;
mod teeth;
mod usual;
mod warnings;

pub use attempt::Attempt;
pub use faults::of_fault;
pub use notes::of_note;
pub use running::of_analysis_fault;
pub use warnings::{of_caution, of_weakness};
