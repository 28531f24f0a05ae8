//! Gearwright as a library.

mod analysis;
mod build;
mod contours;
mod drawing;
mod gears;
mod input;
mod kinds;
mod output;
mod refusal;
mod report;
mod warning;
mod words;

pub use gears::Gears;
pub use input::{Design, Input, Kind, Value};
pub use output::{Format, WriteError};
pub use refusal::Refusal;
pub use warning::Warning;
