//! A design: a kind of gear and its inputs, read from text, merged and saved.

mod changes;
mod example;
mod list;
mod model;
mod names;
mod number;
mod save;

pub use model::{Design, Value};
pub(crate) use model::{Setting, read_number};
pub(crate) use names::tidy_name;
pub(crate) use save::FORMAT;
