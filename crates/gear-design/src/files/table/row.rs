//! Reads one record below a table's header as a design.

use super::header::{Content, Header};
use super::records::Record;
use crate::design::Design;
use crate::files::version::check_format;
use crate::input::{Input, Kind};
use crate::refusal::Refusal;
use crate::words::quoted;

/// One row of a [`Table`](crate::Table).
#[derive(Clone, Debug)]
pub struct Row {
    line: usize,
    name: Option<String>,
    design: Result<Design, Refusal>,
}

impl Row {
    /// The row that a record is, unless it is empty or a comment.
    pub(super) fn read(header: &Header, record: &Record) -> Option<Self> {
        let cells = &record.cells;
        if cells.iter().all(String::is_empty) || is_comment(header, cells) {
            return None;
        }
        Some(Self {
            line: record.line,
            name: header.cell(cells, Content::Name).map(str::to_owned),
            design: read_design(header, cells),
        })
    }

    /// The line of the file on which it begins.
    pub fn line(&self) -> usize {
        self.line
    }

    /// Its cell in the `name` column, unless that is empty.
    pub fn name(&self) -> Option<&str> {
        self.name.as_deref()
    }

    /// Its design, or what is wrong with its cells.
    pub fn design(&self) -> Result<&Design, &Refusal> {
        self.design.as_ref()
    }
}

/// A comment begins with `#`. So may a name such as `#12`, but its row has a kind.
fn is_comment(header: &Header, cells: &[String]) -> bool {
    let is_marked = cells.first().is_some_and(|cell| cell.starts_with('#'));
    let kind = header.cell(cells, Content::Kind);
    is_marked && kind.is_none_or(|kind| kind.parse::<Kind>().is_err())
}

fn read_design(header: &Header, cells: &[String]) -> Result<Design, Refusal> {
    check_all_have_headings(header, cells)?;
    if let Some(format) = header.cell(cells, Content::Format) {
        check_format(format)?;
    }
    let Some(kind) = header.cell(cells, Content::Kind) else {
        return Err(Refusal::new(
            None,
            "the row has no kind",
            "fill it in, such as spur",
        ));
    };
    let mut design = Design::new(kind.parse()?);
    for (column, cell) in header.columns.iter().zip(cells) {
        // An empty cell leaves its input out, so that one table can hold several kinds.
        if let Content::Input(input) = column.content
            && !cell.is_empty()
        {
            design.set(input, with_unit(input, cell, &column.unit))?;
        }
    }
    Ok(design)
}

/// Refuses a filled cell under no heading. Most often a separator within a value has split it, and
/// moved every later cell to the wrong column.
fn check_all_have_headings(header: &Header, cells: &[String]) -> Result<(), Refusal> {
    for (index, cell) in cells.iter().enumerate() {
        if !cell.is_empty() && !header.has_heading_at(index) {
            return Err(Refusal::new(
                None,
                format!("cell {}, {}, has no heading", index + 1, quoted(cell)),
                "put quotes round a cell that holds the separator, such as \"1,5\"",
            ));
        }
    }
    Ok(())
}

/// The cell with its heading's unit after its bare numbers.
///
/// A cell that ends in a unit of its own is left alone. So is that of an input without a unit,
/// whose heading may hold any remark in brackets.
fn with_unit(input: Input, cell: &str, unit: &str) -> String {
    if input.unit().is_empty() || !ends_in_digit(cell) {
        return cell.to_owned();
    }
    // The space in `1 1/4` does not end a number.
    if cell.contains('/') {
        return format!("{cell}{unit}");
    }
    let mut words = Vec::new();
    for word in cell.split(' ') {
        let suffix = if ends_in_digit(word) { unit } else { "" };
        words.push(format!("{word}{suffix}"));
    }
    words.join(" ")
}

fn ends_in_digit(text: &str) -> bool {
    text.ends_with(|last: char| last.is_ascii_digit())
}
