//! The columns of a table together: its header, and any row of units under that.

use super::column::{Column, Content, unit_in};
use super::options::{TableOptions, names_heading};
use super::records::Record;
use crate::design::is_digit;
use crate::input::{Input, Kind, Unit};
use crate::refusal::Refusal;
use crate::words::quoted;

/// The columns of a table. The kind is known, and nothing that is read is there twice.
pub(super) struct Header {
    /// From left to right.
    pub columns: Vec<Column>,
    /// The kind of the rows that name none.
    pub usual_kind: Option<Kind>,
}

impl Header {
    pub fn read(headings: &Record, options: &TableOptions) -> Result<Self, Refusal> {
        headings.check_quotes()?;
        check_skipped_are_there(headings, options)?;
        let mut header = Self {
            columns: Vec::new(),
            usual_kind: options.kind,
        };
        for heading in &headings.cells {
            header.add(Column::read(heading, options)?)?;
        }
        if header.position(Content::Kind).is_none() && options.kind.is_none() {
            return Err(Refusal::new(
                None,
                "the table has no `kind` column",
                "add one, or give the kind of all its rows, as in --kind spur",
            ));
        }
        Ok(header)
    }

    fn add(&mut self, mut column: Column) -> Result<(), Refusal> {
        let mut earlier_columns = self.columns.iter_mut();
        if let Some(earlier) = earlier_columns.find(|earlier| are_rivals(earlier, &column)) {
            // Of `Part no.` and `Name`, the one is the name and the other the user's own.
            if earlier.rank < column.rank {
                column.content = Content::Own;
            } else if column.rank < earlier.rank {
                earlier.content = Content::Own;
            } else {
                return Err(there_twice(earlier, &column));
            }
        }
        self.columns.push(column);
        Ok(())
    }

    /// Whether the record gives units in place of values, as `,,mm,,in` does.
    pub fn is_row_of_units(&self, record: &Record) -> bool {
        let mut has_unit = false;
        let mut has_fitting_unit = false;
        for (column, cell) in self.columns.iter().zip(&record.cells) {
            if column.measure().is_none() || cell.is_empty() {
                continue;
            }
            let unit = unit_in(cell);
            if column.fits(&unit) {
                has_fitting_unit = true;
            } else if unit.contains(is_digit) {
                return false;
            }
            // A word under the tooth counts is a fault, and no unit.
            let takes_units = !matches!(column.measure(), Some(Unit::Count | Unit::Plain));
            has_unit |= takes_units || unit == "-";
        }
        let kind = self.cell(record, Content::Kind);
        let has_kind = kind.is_some_and(|kind| kind.parse::<Kind>().is_ok());
        // A row with a name and no known unit is a design with a fault, such as `n/a`.
        let is_anonymous = self.cell(record, Content::Name).is_none();
        !has_kind && (has_fitting_unit || (has_unit && is_anonymous))
    }

    /// Gives each column its unit from a row of units.
    pub fn take_units(&mut self, record: &Record) -> Result<(), Refusal> {
        for (column, cell) in self.columns.iter_mut().zip(&record.cells) {
            column.take_remark(cell)?;
        }
        Ok(())
    }

    /// Whether the record is the header again, as at the top of each printed page.
    pub fn is_repeated_by(&self, record: &Record) -> bool {
        let headings = self.columns.iter().map(|column| column.heading.as_str());
        let filled = headings.filter(|heading| !heading.is_empty());
        let mut pairs = self.columns.iter().zip(&record.cells);
        filled.eq(record.filled()) && pairs.all(|(column, cell)| column.heading == *cell)
    }

    /// A record's cell in the first column with this content, unless it is missing or empty.
    pub fn cell<'a>(&self, record: &'a Record, content: Content) -> Option<&'a str> {
        let cell = record.cells.get(self.position(content)?)?;
        (!cell.is_empty()).then_some(cell)
    }

    /// What the column at this index, counted from 0, holds.
    pub fn content_at(&self, index: usize) -> Content {
        let column = self.columns.get(index);
        column.map_or(Content::Nothing, |column| column.content)
    }

    /// How many columns hold values of this input.
    pub fn count_columns_of(&self, input: Input) -> usize {
        let contents = self.columns.iter().map(|column| column.content);
        contents
            .filter(|&content| content == Content::Input(input))
            .count()
    }

    fn position(&self, content: Content) -> Option<usize> {
        let mut columns = self.columns.iter();
        columns.position(|column| column.content == content)
    }
}

/// Whether two columns say the same thing. `z1` and `z2` do not, but `teeth` and `z2` do.
fn are_rivals(one: &Column, other: &Column) -> bool {
    let is_read = !matches!(one.content, Content::Own | Content::Nothing);
    let share_a_part = one.member.is_none() || other.member.is_none() || one.member == other.member;
    is_read && one.content == other.content && share_a_part
}

fn there_twice(first: &Column, second: &Column) -> Refusal {
    let first_heading = quoted(&first.heading);
    if first.heading == second.heading {
        return Refusal::new(
            None,
            format!("the column {first_heading} is there twice"),
            "put several values in one cell, as in 20 40, or number the columns, as in z1 and z2",
        );
    }
    let second_heading = quoted(&second.heading);
    Refusal::new(
        None,
        format!("the columns {first_heading} and {second_heading} say the same thing twice"),
        "pass over one with --skip-column, or give each part a column, as in z1 and z2",
    )
}

fn check_skipped_are_there(headings: &Record, options: &TableOptions) -> Result<(), Refusal> {
    for name in &options.skipped {
        let mut cells = headings.cells.iter();
        if !cells.any(|heading| names_heading(name, heading)) {
            return Err(Refusal::new(
                None,
                format!("--skip-column {} is no heading of the table", quoted(name)),
                "spell it as the header does, or leave it out",
            ));
        }
    }
    Ok(())
}
