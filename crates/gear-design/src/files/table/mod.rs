//! A CSV or TSV table with one design in each row, read a row at a time.
//!
//! `lines`, `splitter`, `records` and `layout` turn the bytes into records of cells. The other
//! files give the cells their meaning, and know nothing of how they were stored. No row is dropped
//! and no value changed in silence: what has two readings is refused, or is among a row's doubts.

mod cell;
mod column;
mod dates;
mod everyday;
mod filler;
mod header;
mod layout;
mod lines;
mod marks;
mod members;
mod options;
mod records;
mod row;
mod splitter;

use std::io::{self, Cursor, Read};

use super::text;
use crate::input::Input;
use crate::refusal::Refusal;
use crate::words::quoted;
use column::Content;
use filler::is_filler;
use header::Header;
use layout::Layout;
use lines::{LONGEST_LINE, Lines};
use marks::Marks;
use records::{Record, Records};

pub use options::TableOptions;
pub use row::Row;

/// The header must lie within so many bytes of the start, which are held in memory while it is
/// sought. They have room for any one line.
const HEADER_WINDOW: u64 = LONGEST_LINE;

/// The rows of a table whose columns are `name`, `kind` and the inputs. Its memory does not grow
/// with them.
///
/// The separator and the encoding are detected. Everyday headings such as `z1` and `Bore mm` are
/// understood, and so is a row of units. A title above the header, empty rows, and the columns of
/// a parts list such as `Qty` are passed over.
pub struct Table<'a> {
    /// The records that are still to be read.
    records: Records<Box<dyn Read + 'a>>,
    header: Header,
    /// The last line of the header, or that of its row of units.
    end_of_header: usize,
    marks: Marks,
    /// Whether a row has told that the code page is a guess. Once is enough.
    has_told_of_code_page: bool,
}

impl<'a> Table<'a> {
    /// Reads as far as the header. The outer error is the source's, and the inner one the header's.
    pub fn new(source: impl Read + 'a) -> io::Result<Result<Self, Refusal>> {
        Self::with_options(source, &TableOptions::default())
    }

    /// [`Table::new`] for a table that lacks a column of kinds, or has columns of its own.
    pub fn with_options(
        source: impl Read + 'a,
        options: &TableOptions,
    ) -> io::Result<Result<Self, Refusal>> {
        let mut lines = Lines::new(text::narrowed(source)?);
        let mut start = Vec::new();
        lines.by_ref().take(HEADER_WINDOW).read_to_end(&mut start)?;
        let Some(layout) = Layout::detect(&start, options) else {
            return Ok(Err(Refusal::new(
                None,
                "the table has no header",
                "begin it with a row such as name,kind,module,teeth",
            )));
        };
        let first_records = all_records(&start, layout.separator)?;
        let whole: Box<dyn Read> = Box::new(Cursor::new(start).chain(lines));
        let records = Records::new(whole, layout.separator);
        Ok(Self::previewed(records, &first_records, &layout, options))
    }

    /// The table of these records, with what the first of them tell: the header, the units and the
    /// decimal mark.
    fn previewed(
        records: Records<Box<dyn Read + 'a>>,
        first_records: &[Record],
        layout: &Layout,
        options: &TableOptions,
    ) -> Result<Self, Refusal> {
        // The layout has found the header among these same records.
        let (above, from_header) = first_records.split_at(layout.records_above_header);
        let headings = &from_header[0];
        let below = &from_header[1..];

        let at_header = |refusal: Refusal| refusal.at(headings.line);
        let mut header = Header::read(headings, options).map_err(at_header)?;
        check_no_rows_among(above, &header)?;
        let mut end_of_header = headings.line;
        let mut rows = below.iter().filter(|record| !is_filler(&header, record));
        if let Some(units) = rows.next().filter(|first| header.is_row_of_units(first)) {
            let taken = header.take_units(units);
            taken.map_err(|refusal| refusal.at(units.line))?;
            end_of_header = units.line;
        }

        let mut marks = Marks::new(layout.separator);
        for record in below.iter().filter(|record| !is_filler(&header, record)) {
            marks.observe(&header, record);
        }
        Ok(Self {
            records,
            header,
            end_of_header,
            marks,
            has_told_of_code_page: false,
        })
    }

    fn next_row(&mut self) -> io::Result<Option<Row>> {
        while let Some(record) = self.records.read()? {
            if record.line <= self.end_of_header || is_filler(&self.header, &record) {
                continue;
            }
            self.marks.observe(&self.header, &record);
            let mut row = Row::read(&self.header, &self.marks, &record);
            if !self.has_told_of_code_page
                && let Some(doubt) = doubt_of_code_page(&self.header, &record)
            {
                row.doubts.push(doubt);
                self.has_told_of_code_page = true;
            }
            return Ok(Some(row));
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

fn all_records(bytes: &[u8], separator: u8) -> io::Result<Vec<Record>> {
    let mut records = Records::new(bytes, separator);
    std::iter::from_fn(|| records.read().transpose()).collect()
}

/// Refuses a design among the titles, where sorting a sheet together with its header puts some.
fn check_no_rows_among(titles: &[Record], header: &Header) -> Result<(), Refusal> {
    for record in titles {
        let is_comment = record.filled().next().is_some_and(|it| it.starts_with('#'));
        let row = Row::read(header, &Marks::default(), record);
        if !is_comment && row.design().is_ok_and(|design| design.has(Input::Teeth)) {
            let reason = "this row lies above the header";
            let remedy = "move the header to the top";
            return Err(Refusal::new(None, reason, remedy).at(record.line));
        }
    }
    Ok(())
}

/// Doubts a name or a title that is not UTF-8. A wrong guess in another cell is refused, or unread.
fn doubt_of_code_page(header: &Header, record: &Record) -> Option<String> {
    let is_kept_as_text = |index: &&usize| {
        let content = header.content_at(**index);
        matches!(content, Content::Name | Content::Input(Input::Title))
    };
    let &index = record.guessed.iter().find(is_kept_as_text)?;
    Some(format!(
        "the table is not in UTF-8, so its code page is taken to be Windows-1252, which gives {}; \
         if that is wrong, save it as CSV UTF-8",
        quoted(record.cells.get(index)?)
    ))
}
