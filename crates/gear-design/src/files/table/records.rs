//! Gathers the lines of a table into records of decoded, trimmed cells.

use std::collections::VecDeque;
use std::io::{self, BufRead, BufReader, Read, Split};

use super::lines::LONGEST_LINE;
use super::splitter::{Progress, Splitter};
use crate::design::is_invisible;
use crate::files::text::{self, END_OF_FILE_MARK};
use crate::refusal::Refusal;

/// The cells of one line, or of several lines if a quoted cell holds a line break.
#[derive(Default)]
pub(super) struct Record {
    /// The line on which it begins, counted from 1.
    pub line: usize,
    pub cells: Vec<String>,
    /// The indices of the cells that are not UTF-8, so that their code page is a guess.
    pub guessed: Vec<usize>,
    /// Whether a quote is left open or is a ditto mark. The record is then one line, parted at
    /// every separator.
    has_stray_quote: bool,
}

impl Record {
    fn new(line: usize, raw_cells: &[Vec<u8>]) -> Self {
        let mut record = Self {
            line,
            ..Self::default()
        };
        for (index, bytes) in raw_cells.iter().enumerate() {
            record.cells.push(cell_text(bytes));
            if str::from_utf8(bytes).is_err() {
                record.guessed.push(index);
            }
        }
        record
    }

    /// The cells that are not empty.
    pub fn filled(&self) -> impl Iterator<Item = &str> {
        let cells = self.cells.iter().map(String::as_str);
        cells.filter(|cell| !cell.is_empty())
    }

    /// Refuses a record whose cells cannot be told apart for a quote.
    pub fn check_quotes(&self) -> Result<(), Refusal> {
        if !self.has_stray_quote {
            return Ok(());
        }
        Err(Refusal::new(
            None,
            "a quote (\") is not closed in its cell, or is a ditto mark",
            "close the quote, or write the value out",
        ))
    }
}

/// The records of a source whose lines end in line feeds.
pub(super) struct Records<R> {
    source: Split<BufReader<R>>,
    separator: u8,
    /// Lines that were read in search of a closing quote, and are to be read again.
    put_back: VecDeque<Vec<u8>>,
    /// How many lines earlier records took, counting empty ones.
    lines_read: usize,
}

impl<R: Read> Records<R> {
    pub fn new(source: R, separator: u8) -> Self {
        Self {
            source: BufReader::new(source).split(b'\n'),
            separator,
            put_back: VecDeque::new(),
            lines_read: 0,
        }
    }

    /// The next record in which a cell is filled, if there is one.
    pub fn read(&mut self) -> io::Result<Option<Record>> {
        while let Some(first_line) = self.next_line()? {
            let record = self.record_from(&first_line)?;
            if record.filled().next().is_some() {
                return Ok(Some(record));
            }
        }
        Ok(None)
    }

    fn next_line(&mut self) -> io::Result<Option<Vec<u8>>> {
        match self.put_back.pop_front() {
            Some(line) => Ok(Some(line)),
            None => self.source.next().transpose(),
        }
    }

    /// The record that begins with this line. A stray quote costs no line but its own.
    fn record_from(&mut self, first_line: &[u8]) -> io::Result<Record> {
        self.lines_read += 1;
        let line_number = self.lines_read;
        let mut splitter = Splitter::new(self.separator);
        let mut progress = splitter.feed(first_line);
        let mut further_lines = Vec::new();
        let mut length = first_line.len();
        // A record is held to the length of a line, so that an open quote cannot fill the memory.
        while progress == Progress::Open
            && length as u64 <= LONGEST_LINE
            && let Some(line) = self.next_line()?
        {
            progress = splitter.feed(&line);
            length += line.len() + "\n".len();
            further_lines.push(line);
        }
        if progress == Progress::Complete {
            self.lines_read += further_lines.len();
            return Ok(Record::new(line_number, &splitter.cells));
        }
        for line in further_lines.into_iter().rev() {
            self.put_back.push_front(line);
        }
        let pieces = first_line.split(|&byte| byte == self.separator);
        let raw_cells: Vec<Vec<u8>> = pieces.map(<[u8]>::to_vec).collect();
        Ok(Record {
            has_stray_quote: true,
            ..Record::new(line_number, &raw_cells)
        })
    }
}

fn cell_text(bytes: &[u8]) -> String {
    let padded = text::decoded(bytes);
    let text = padded.trim_matches(is_padding);
    // The splitter leaves the quotes on a cell that has other padding than spaces before them.
    // Quotes round the whole of a cell's own text go too.
    text.strip_prefix('"')
        .and_then(|rest| rest.strip_suffix('"'))
        .unwrap_or(text)
        .to_owned()
}

/// Exports of fixed width pad their cells with NUL.
fn is_padding(character: char) -> bool {
    character.is_whitespace()
        || is_invisible(character)
        || matches!(character, END_OF_FILE_MARK | '\0')
}
