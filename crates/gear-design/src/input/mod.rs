//! A design is described once: one table of inputs serves flags, design files, batch columns and the form.

mod design;
mod kind;
mod list;
mod number;
mod reader;
mod save;
mod table;

pub use design::{Design, Value};
pub(crate) use design::{Setting, read_number};
pub use kind::Kind;
pub(crate) use reader::Reader;
pub(crate) use save::FORMAT;
pub use table::Input;
pub(crate) use table::{Sort, Unit};
