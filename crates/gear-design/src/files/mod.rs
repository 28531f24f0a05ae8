//! Design files and tables, as people and their programs really save them.

mod design;
mod table;
mod text;

pub use table::{Row, Table};
