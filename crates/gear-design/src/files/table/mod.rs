//! A CSV or TSV table with one design in each row, read a row at a time.
//!
//! `lines`, `records` and `layout` turn the bytes into records of cells. `header` and `row` give
//! the cells their meaning, and know nothing of how they were stored.

mod header;
mod layout;
mod lines;
mod records;
mod row;

use std::io::{self, Cursor, Read};

use super::text;
use crate::refusal::Refusal;
use header::Header;
use layout::Layout;
use lines::{LONGEST_LINE, Lines};
use records::Records;

pub use row::Row;

/// The header must lie within so many bytes of the start, which are held in memory while it is
/// sought. They have room for any one line.
const HEADER_WINDOW: u64 = LONGEST_LINE;

/// The rows of a table whose columns are `name`, `kind` and the inputs. Its memory does not grow
/// with them.
///
/// The separator and the encoding are detected. A title above the header, and empty rows, are
/// passed over.
pub struct Table<'a> {
    /// The records below the header.
    records: Records<Box<dyn Read + 'a>>,
    header: Header,
}

impl<'a> Table<'a> {
    /// Reads as far as the header. The outer error is the source's, and the inner one the header's.
    pub fn new(source: impl Read + 'a) -> io::Result<Result<Self, Refusal>> {
        let mut lines = Lines::new(text::narrowed(source)?);
        let mut start = Vec::new();
        lines.by_ref().take(HEADER_WINDOW).read_to_end(&mut start)?;
        let Some(layout) = Layout::detect(&start) else {
            return Ok(Err(Refusal::new(
                None,
                "the table has no header",
                "begin it with a row such as name,kind,module,teeth",
            )));
        };

        // Lines are counted by their line feeds, so the last one needs one too.
        let last_line_feed = b"\n".as_slice();
        let whole: Box<dyn Read> = Box::new(Cursor::new(start).chain(lines).chain(last_line_feed));
        let mut records = Records::new(whole, layout.separator);
        for _ in 0..layout.records_above_header {
            records.read()?;
        }
        let headings = records.read()?.unwrap_or_default();
        Ok(match Header::read(&headings.cells) {
            Ok(header) => Ok(Self { records, header }),
            Err(refusal) => Err(refusal.at(headings.line)),
        })
    }

    /// The next row that is neither empty nor a comment.
    fn next_row(&mut self) -> io::Result<Option<Row>> {
        while let Some(record) = self.records.read()? {
            if let Some(row) = Row::read(&self.header, &record) {
                return Ok(Some(row));
            }
        }
        Ok(None)
    }
}

impl Iterator for Table<'_> {
    type Item = io::Result<Row>;

    fn next(&mut self) -> Option<Self::Item> {
        self.next_row().transpose()
    }
}
