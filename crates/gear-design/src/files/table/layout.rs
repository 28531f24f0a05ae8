//! Detects a table's separator and where its header is.
//!
//! Counting separators would be misled by decimal commas, lists in cells and titles. So the start
//! of the file is parted with each separator in turn, and the one that brings out the most known
//! headings in a record is taken.

use super::column::{Column, Content};
use super::options::TableOptions;
use super::records::{Record, Records};
use crate::design::is_digit;

/// Of two that bring out as many headings, the later is taken.
const SEPARATORS: [u8; 4] = [b',', b';', b'\t', b'|'];

/// The known headings that make a record the header. One is too few: a title may be such a word,
/// and a line that is one cell says nothing of the separator.
const FEWEST_HEADINGS: usize = 2;

/// One way to read the start of a table.
pub(super) struct Layout {
    pub separator: u8,
    /// Titles and the like. Empty lines are not among them.
    pub records_above_header: usize,
    known_headings: usize,
}

impl Layout {
    /// The best way to read a table that starts with these bytes, if any finds a header.
    pub fn detect(start: &[u8], options: &TableOptions) -> Option<Self> {
        SEPARATORS
            .into_iter()
            .filter_map(|separator| Self::with_separator(start, separator, options))
            .max_by_key(|layout| layout.known_headings)
            .or_else(|| Self::of_one_column(start, options))
    }

    /// With this separator, the header is the first record that has enough known headings.
    fn with_separator(start: &[u8], separator: u8, options: &TableOptions) -> Option<Self> {
        let mut records = Records::new(start, separator);
        let mut records_above_header = 0;
        while let Ok(Some(record)) = records.read() {
            // With a wrong separator each line is one long cell, which is slow to look up.
            let known = if record.cells.len() < FEWEST_HEADINGS {
                Vec::new()
            } else {
                known_contents(&record, options)
            };
            if is_header(&record, &known) {
                return Some(Self {
                    separator,
                    records_above_header,
                    known_headings: known.len(),
                });
            }
            records_above_header += 1;
        }
        None
    }

    /// A bare list, such as one of tooth counts. Its heading must be on its first line.
    fn of_one_column(start: &[u8], options: &TableOptions) -> Option<Self> {
        // A tab leaves `20,40` and `1,5` whole.
        let separator = b'\t';
        let first = Records::new(start, separator).read().ok()??;
        let known = known_contents(&first, options);
        matches!(known[..], [Content::Input(_)]).then_some(Self {
            separator,
            records_above_header: 0,
            known_headings: known.len(),
        })
    }
}

/// What the cells that would be understood as headings stand for.
fn known_contents(record: &Record, options: &TableOptions) -> Vec<Content> {
    let cells = record.filled();
    let columns = cells.filter_map(|cell| Column::known(cell, options));
    let contents = columns.map(|column| column.content);
    contents.filter(|&it| it != Content::Nothing).collect()
}

/// A title block may have known words too, as in `Project,Mill,Date,2026`. But it says nothing of
/// gears, or else has a number beside each word.
fn is_header(record: &Record, known: &[Content]) -> bool {
    let has_input = known.iter().any(|known| matches!(known, Content::Input(_)));
    let has_name_and_kind = known.contains(&Content::Name) && known.contains(&Content::Kind);
    let numbers = record.filled().filter(|cell| cell.starts_with(is_digit));
    known.len() >= FEWEST_HEADINGS
        && (has_input || has_name_and_kind)
        && numbers.count() < known.len()
}
