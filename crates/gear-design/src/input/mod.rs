//! The kinds of gear, and the one table of inputs that serves flags, files, columns and the form.

mod kind;
mod table;

pub use kind::Kind;
pub use table::Input;
pub(crate) use table::{Sort, Unit};
