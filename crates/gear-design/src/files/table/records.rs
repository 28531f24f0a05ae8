//! Parts the lines of a table into records of decoded, trimmed cells.

use std::io::{self, Read};

use csv::{ByteRecord, Reader, ReaderBuilder};

use crate::design::is_invisible;
use crate::files::text::{self, END_OF_FILE_MARK};

/// The cells of one line, or of several lines if a quoted cell holds a line break.
#[derive(Default)]
pub(super) struct Record {
    /// The line on which it begins, counted from 1.
    pub line: usize,
    pub cells: Vec<String>,
}

/// The records of a source whose lines each end in a line feed.
pub(super) struct Records<R> {
    reader: Reader<R>,
}

impl<R: Read> Records<R> {
    pub fn new(source: R, separator: u8) -> Self {
        let reader = ReaderBuilder::new()
            .delimiter(separator)
            // The header need not be the first record, nor the records of one length.
            .has_headers(false)
            .flexible(true)
            .from_reader(source);
        Self { reader }
    }

    /// The next record, if there is one. An empty line is none.
    pub fn read(&mut self) -> io::Result<Option<Record>> {
        let mut record = ByteRecord::new();
        if !self.reader.read_byte_record(&mut record)? {
            return Ok(None);
        }
        // The reader takes a record to begin at the empty lines before it, so count from its end.
        let line_after = self.reader.position().line() as usize;
        let inner_breaks = record.as_slice().iter().filter(|&&byte| byte == b'\n');
        let own_lines = 1 + inner_breaks.count();
        Ok(Some(Record {
            line: line_after.saturating_sub(own_lines),
            cells: record.iter().map(cell_text).collect(),
        }))
    }
}

fn cell_text(bytes: &[u8]) -> String {
    let is_padding = |c: char| c.is_whitespace() || is_invisible(c) || c == END_OF_FILE_MARK;
    let padded = text::decoded(bytes);
    let text = padded.trim_matches(is_padding);
    // The CSV reader leaves the quotes on a cell that has a space before them.
    text.strip_prefix('"')
        .and_then(|rest| rest.strip_suffix('"'))
        .unwrap_or(text)
        .to_owned()
}
