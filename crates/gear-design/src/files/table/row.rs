//! Reads one record below a table's header as a design.

use std::collections::BTreeMap;

use super::cell::{Cell, check_not_ditto};
use super::column::Content;
use super::header::Header;
use super::marks::Marks;
use super::members::set_from_members;
use super::records::Record;
use crate::design::{Design, plain};
use crate::files::version::check_format;
use crate::input::{Input, Kind};
use crate::refusal::Refusal;
use crate::words::quoted;

/// What a parts list may put after the name of a kind, as in `Spur gear`.
const AFTER_A_KIND: [&str; 4] = [" gear", " gears", " pair", " set"];

/// One row of a [`Table`](crate::Table).
#[derive(Clone, Debug)]
pub struct Row {
    line: usize,
    name: Option<String>,
    design: Result<Design, Refusal>,
    pub(super) doubts: Vec<String>,
}

impl Row {
    pub(super) fn read(header: &Header, marks: &Marks, record: &Record) -> Self {
        let mut doubts = Vec::new();
        Self {
            line: record.line,
            name: header.cell(record, Content::Name).map(str::to_owned),
            design: read_design(header, marks, record, &mut doubts),
            doubts,
        }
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

    /// A message for each cell that could have been meant otherwise than it was read, to be shown
    /// to whoever wrote the table.
    pub fn doubts(&self) -> impl Iterator<Item = &str> {
        self.doubts.iter().map(String::as_str)
    }
}

fn read_design(
    header: &Header,
    marks: &Marks,
    record: &Record,
    doubts: &mut Vec<String>,
) -> Result<Design, Refusal> {
    check_cells(header, record)?;
    if let Some(format) = header.cell(record, Content::Format) {
        check_format(format)?;
    }
    let mut design = Design::new(read_kind(header, record, doubts)?);
    for (input, cells) in cells_by_input(header, record) {
        // The only column of counts holds them all, even if it is headed `Gear teeth`.
        let holds_all_counts = input == Input::Teeth && header.count_columns_of(input) == 1;
        match cells[..] {
            [cell] if cell.column.member.is_none() || holds_all_counts => {
                cell.set_in(&mut design, marks, doubts)?;
            }
            _ => set_from_members(&mut design, input, &cells, marks, doubts)?,
        }
    }
    Ok(design)
}

/// The cells of each input. The tooth counts come before all that has a value for each part.
fn cells_by_input<'a>(header: &'a Header, record: &'a Record) -> BTreeMap<Input, Vec<Cell<'a>>> {
    let mut cells: BTreeMap<Input, Vec<Cell>> = BTreeMap::new();
    for (column, text) in header.columns.iter().zip(&record.cells) {
        // An empty cell leaves its input out, so that one table can hold several kinds.
        if let Content::Input(input) = column.content
            && !text.is_empty()
        {
            let cell = Cell {
                input,
                column,
                text,
            };
            cells.entry(input).or_default().push(cell);
        }
    }
    cells
}

fn read_kind(header: &Header, record: &Record, doubts: &mut Vec<String>) -> Result<Kind, Refusal> {
    let Some(cell) = header.cell(record, Content::Kind) else {
        let remedy = "fill it in, or give --kind, as in --kind spur";
        let no_kind = || Refusal::new(None, "the row has no kind", remedy);
        return header.usual_kind.ok_or_else(no_kind);
    };
    let words = plain(cell);
    let mut endings = AFTER_A_KIND.iter();
    let name = endings.find_map(|ending| words.strip_suffix(ending));
    let kind: Kind = name.unwrap_or(cell).parse()?;
    if let Some(usual) = header.usual_kind
        && usual != kind
    {
        doubts.push(format!(
            "the row keeps its own kind, {kind}; --kind {usual} is for rows that name none"
        ));
    }
    Ok(kind)
}

/// Refuses a record whose cells do not stand for themselves, each under its heading.
fn check_cells(header: &Header, record: &Record) -> Result<(), Refusal> {
    record.check_quotes()?;
    if header.is_row_of_units(record) {
        return Err(Refusal::new(
            None,
            "the row has units in place of numbers",
            "fill in its values, or put it straight under the header as a row of units",
        ));
    }
    check_all_have_headings(header, record)?;
    for (column, cell) in header.columns.iter().zip(&record.cells) {
        if column.content != Content::Own {
            check_not_ditto(column, cell)?;
        }
    }
    Ok(())
}

/// Refuses a filled cell under no heading. Most often a separator within a value has split it, and
/// moved every later cell to the wrong column.
fn check_all_have_headings(header: &Header, record: &Record) -> Result<(), Refusal> {
    for (index, cell) in record.cells.iter().enumerate() {
        if !cell.is_empty() && header.content_at(index) == Content::Nothing {
            return Err(Refusal::new(
                None,
                format!("cell {}, {}, has no heading", index + 1, quoted(cell)),
                "put quotes round a cell that holds the separator, such as \"1,5\", \
                 or head its column `notes`",
            ));
        }
    }
    Ok(())
}
