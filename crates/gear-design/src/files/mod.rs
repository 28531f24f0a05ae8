//! Design files and tables, as people and their programs really save them.

mod design;
mod document;
mod entries;
mod table;
mod text;
mod version;

pub use table::{Row, Table, TableOptions};
