//! What each column of a table holds, as its heading says.

use crate::design::{FORMAT_KEY, KIND_KEY, tidy_name};
use crate::input::Input;
use crate::refusal::Refusal;
use crate::words::quoted;

/// The headings of columns that are the user's own, and are not read.
const REMARKS: &[&str] = &[
    "comment",
    "comments",
    "description",
    "note",
    "notes",
    "remark",
    "remarks",
];

/// What a column holds.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Content {
    /// The name of the row, for its files.
    Name,
    Kind,
    Format,
    Input(Input),
    /// The user's own remarks.
    Remarks,
    /// Nothing: it has no heading, as with the spare columns that a spreadsheet saves.
    Nothing,
}

impl Content {
    fn named(name: &str) -> Result<Self, Refusal> {
        Ok(match tidy_name(name).as_str() {
            "" => Self::Nothing,
            "name" => Self::Name,
            KIND_KEY => Self::Kind,
            FORMAT_KEY => Self::Format,
            other if REMARKS.contains(&other) => Self::Remarks,
            _ => Self::Input(name.parse()?),
        })
    }

    /// Whether a table may have several such columns: only if they are not read.
    fn may_repeat(self) -> bool {
        matches!(self, Self::Remarks | Self::Nothing)
    }
}

/// One column, as its heading describes it.
pub(super) struct Column {
    pub content: Content,
    /// The unit that the heading names, as in `bore (in)` or `bore [in]`. Empty if it names none.
    pub unit: String,
}

impl Column {
    fn read(heading: &str) -> Result<Self, Refusal> {
        let (name, unit) = heading.split_once(['(', '[']).unwrap_or((heading, ""));
        Ok(Self {
            content: Content::named(name)?,
            unit: unit.trim_end_matches([')', ']']).to_owned(),
        })
    }
}

/// How many of these cells would be understood as headings.
pub(super) fn count_known_headings(cells: &[String]) -> usize {
    let columns = cells.iter().filter_map(|cell| Column::read(cell).ok());
    columns
        .filter(|column| column.content != Content::Nothing)
        .count()
}

/// The columns of a table. One holds the kind, and none that is read is there twice.
pub(super) struct Header {
    /// From left to right.
    pub columns: Vec<Column>,
}

impl Header {
    pub fn read(headings: &[String]) -> Result<Self, Refusal> {
        let mut header = Self {
            columns: Vec::new(),
        };
        for heading in headings {
            let column = Column::read(heading)?;
            if !column.content.may_repeat() && header.position(column.content).is_some() {
                return Err(Refusal::new(
                    None,
                    format!("the column {} is there twice", quoted(heading)),
                    "put several values in one cell, as in 20 40",
                ));
            }
            header.columns.push(column);
        }
        if header.position(Content::Kind).is_none() {
            return Err(Refusal::new(
                None,
                "the table has no `kind` column",
                "add one, with values such as spur",
            ));
        }
        Ok(header)
    }

    /// A record's cell in the column with this content, unless it is missing or empty.
    pub fn cell<'a>(&self, cells: &'a [String], content: Content) -> Option<&'a str> {
        let cell = cells.get(self.position(content)?)?;
        (!cell.is_empty()).then_some(cell)
    }

    /// Whether the column at this index, counted from 0, has a heading.
    pub fn has_heading_at(&self, index: usize) -> bool {
        let column = self.columns.get(index);
        column.is_some_and(|column| column.content != Content::Nothing)
    }

    fn position(&self, content: Content) -> Option<usize> {
        let mut columns = self.columns.iter();
        columns.position(|column| column.content == content)
    }
}
