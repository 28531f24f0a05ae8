//! Parts the lines of one record into cells, and notices a quote that takes in more than a cell.
//!
//! Quotes follow RFC 4180, and may have spaces about them. The usual CSV readers let a quote that
//! is never closed run on to the next one, so the rows between vanish into one cell. A ditto mark
//! does the same. This reader holds each quoted cell to what a real one looks like instead.

use std::mem;

use crate::design::is_digit;
use crate::input::Kind;

const QUOTE: u8 = b'"';

/// The fewest cells that are taken for a row. Two could be one number with a decimal comma.
const FEWEST_CELLS_OF_A_ROW: usize = 3;

/// What has become of a record at the end of a line.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Progress {
    Complete,
    /// A quoted cell goes on in the next line.
    Open,
    /// A quote has taken in other cells or rows.
    StrayQuote,
}

/// Where in a cell the last byte was.
#[derive(Clone, Copy, PartialEq)]
enum Place {
    /// Nothing but spaces has come yet.
    Start,
    Unquoted,
    Quoted,
    /// Just after a quote that closes the cell, unless a second follows to make it a character.
    AfterQuote,
    /// After a quoted cell of several lines, where only spaces may follow.
    AfterLines,
}

/// A record that is being read.
pub(super) struct Splitter {
    separator: u8,
    place: Place,
    cell: Vec<u8>,
    has_stray_quote: bool,
    /// The cells that are whole, still undecoded.
    pub cells: Vec<Vec<u8>>,
}

impl Splitter {
    pub fn new(separator: u8) -> Self {
        Self {
            separator,
            place: Place::Start,
            cell: Vec::new(),
            has_stray_quote: false,
            cells: Vec::new(),
        }
    }

    /// Reads a line, which is given without its line feed.
    pub fn feed(&mut self, line: &[u8]) -> Progress {
        for &byte in line {
            self.take(byte);
        }
        if self.place == Place::Quoted {
            self.cell.push(b'\n');
        } else {
            // The end of the line ends the last cell, as a separator would.
            self.take(self.separator);
        }
        if self.has_stray_quote {
            Progress::StrayQuote
        } else if self.place == Place::Quoted {
            Progress::Open
        } else {
            Progress::Complete
        }
    }

    fn take(&mut self, byte: u8) {
        if self.place == Place::AfterQuote && byte != QUOTE {
            self.close_quote();
        }
        match (self.place, byte) {
            (Place::Quoted, QUOTE) => self.place = Place::AfterQuote,
            (Place::Quoted | Place::AfterQuote, _) => {
                self.cell.push(byte);
                self.place = Place::Quoted;
            }
            _ if byte == self.separator => {
                self.cells.push(mem::take(&mut self.cell));
                self.place = Place::Start;
            }
            (Place::Start | Place::AfterLines, b' ') => {}
            (Place::Start, QUOTE) => self.place = Place::Quoted,
            // What seemed to close the cell opens another, in a later row.
            (Place::AfterLines, _) => self.has_stray_quote = true,
            (Place::Start | Place::Unquoted, _) => {
                self.cell.push(byte);
                self.place = Place::Unquoted;
            }
        }
    }

    fn close_quote(&mut self) {
        let text = String::from_utf8_lossy(&self.cell);
        let separator = char::from(self.separator);
        let has_lines = text.contains('\n');
        let holds_a_row = has_lines && text.lines().any(|line| is_like_a_row(line, separator));
        self.has_stray_quote |= holds_a_row || lies_between_ditto_marks(&text, separator);
        self.place = if has_lines {
            Place::AfterLines
        } else {
            Place::Unquoted
        };
    }
}

/// Whether each of the quotes round this text stands alone in a cell.
fn lies_between_ditto_marks(text: &str, separator: char) -> bool {
    let text = text.trim_matches(' ');
    let edges = [separator, '\n'];
    text.contains(separator) && text.starts_with(edges) && text.ends_with(edges)
}

/// Whether a line within quotes has a kind and a number as cells, or else two numbers.
fn is_like_a_row(line: &str, separator: char) -> bool {
    let cells: Vec<&str> = line.split(separator).collect();
    if cells.len() < FEWEST_CELLS_OF_A_ROW {
        return false;
    }
    if cells.iter().any(|cell| cell.parse::<Kind>().is_ok()) {
        return cells.iter().any(|cell| is_numeric(cell.trim()));
    }
    // These are not trimmed, since prose has a space after each comma: "sizes 8, 10, 12".
    cells.iter().filter(|cell| is_numeric(cell)).count() > 1
}

fn is_numeric(cell: &str) -> bool {
    cell.starts_with(is_digit) && !cell.contains(char::is_alphabetic)
}
