//! Detects a table's separator and where its header is.
//!
//! Counting separators would be misled by decimal commas, lists in cells and titles. So the start
//! of the file is parted with each separator in turn, and the one that brings out the most known
//! headings in a record is taken.

use super::header::count_known_headings;
use super::records::Records;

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
    pub fn detect(start: &[u8]) -> Option<Self> {
        SEPARATORS
            .into_iter()
            .filter_map(|separator| Self::with_separator(start, separator))
            .max_by_key(|layout| layout.known_headings)
    }

    /// With this separator, the header is the first record that has enough known headings.
    fn with_separator(start: &[u8], separator: u8) -> Option<Self> {
        let mut records = Records::new(start, separator);
        let mut records_above_header = 0;
        while let Ok(Some(record)) = records.read() {
            let known_headings = count_known_headings(&record.cells);
            if known_headings >= FEWEST_HEADINGS {
                return Some(Self {
                    separator,
                    records_above_header,
                    known_headings,
                });
            }
            records_above_header += 1;
        }
        None
    }
}
