//! A CSV or TSV table with one design in each row, read a row at a time.

use std::io::{self, Cursor, Read};

use csv::{ByteRecord, Reader, ReaderBuilder};

use super::design::check_format;
use super::text;
use crate::design::{Design, tidy_name};
use crate::input::{Input, Kind};
use crate::refusal::Refusal;
use crate::words::quoted;

/// The header must lie within so many bytes of the start, and no row may be longer.
const WINDOW: u64 = 1 << 16;
const SEPARATORS: [u8; 4] = [b',', b';', b'\t', b'|'];

#[derive(Clone, Copy, PartialEq)]
enum Column {
    Name,
    Kind,
    Format,
    Input(Input),
    /// The user's own remarks.
    Remarks,
    Empty,
}

/// One row of a [`Table`].
#[derive(Clone, Debug)]
pub struct Row {
    line: usize,
    name: Option<String>,
    design: Result<Design, Refusal>,
}

impl Row {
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
}

/// Makes every line end in a plain line feed, so that lines are counted alike, and stops at an endless one.
struct Lines<R> {
    source: R,
    after_return: bool,
    length: u64,
}

impl<R: Read> Read for Lines<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let (count, mut kept) = (self.source.read(buffer)?, 0);
            for index in 0..count {
                let byte = buffer[index];
                if !(std::mem::replace(&mut self.after_return, byte == b'\r') && byte == b'\n') {
                    buffer[kept] = if byte == b'\r' { b'\n' } else { byte };
                    self.length = if buffer[kept] == b'\n' {
                        0
                    } else {
                        self.length + 1
                    };
                    kept += 1;
                }
            }
            if self.length > WINDOW {
                return Err(io::Error::new(
                    io::ErrorKind::InvalidData,
                    format!("a line is longer than {WINDOW} bytes"),
                ));
            }
            if kept > 0 || count == 0 {
                return Ok(kept);
            }
        }
    }
}

/// The rows of a table whose columns are `name`, `kind` and the inputs. Its memory does not grow with them.
///
/// The separator and the encoding are detected. A title above the header, and empty rows, are passed over.
pub struct Table<'a> {
    reader: Reader<Box<dyn Read + 'a>>,
    /// Each with the unit that its heading names, as in `bore (in)`.
    columns: Vec<(Column, String)>,
}

fn csv_reader<R: Read>(source: R, separator: u8) -> Reader<R> {
    ReaderBuilder::new()
        .delimiter(separator)
        .has_headers(false)
        .flexible(true)
        .from_reader(source)
}

fn cells(record: &ByteRecord) -> Vec<String> {
    let cell = |bytes| {
        let text = text::decoded(bytes);
        let text = text.trim_matches(|c: char| {
            c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\u{1a}')
        });
        // A quote after a space is not one to the CSV reader.
        text.strip_prefix('"')
            .and_then(|text| text.strip_suffix('"'))
            .unwrap_or(text)
            .to_owned()
    };
    record.iter().map(cell).collect()
}

fn column(heading: &str) -> Result<(Column, String), Refusal> {
    let (name, unit) = heading.split_once(['(', '[']).unwrap_or((heading, ""));
    let column = match tidy_name(name).as_str() {
        "" => Column::Empty,
        "name" => Column::Name,
        "kind" => Column::Kind,
        "format" => Column::Format,
        "comment" | "comments" | "description" | "note" | "notes" | "remark" | "remarks" => {
            Column::Remarks
        }
        _ => Column::Input(name.parse()?),
    };
    Ok((column, unit.trim_end_matches([')', ']']).to_owned()))
}

/// The separator, and the index of the record that is the header: the first that names two columns or more.
fn find_header(start: &[u8]) -> Option<(u8, usize)> {
    let with = |separator| {
        let known = |record: &ByteRecord| {
            cells(record)
                .iter()
                .filter(|cell| column(cell).is_ok_and(|found| found.0 != Column::Empty))
                .count()
        };
        let records = csv_reader(start, separator)
            .into_byte_records()
            .map_while(Result::ok);
        records
            .enumerate()
            .map(|(index, record)| (known(&record), separator, index))
            .find(|found| found.0 >= 2)
    };
    SEPARATORS
        .into_iter()
        .filter_map(with)
        .max_by_key(|found| found.0)
        .map(|(_, separator, index)| (separator, index))
}

impl<'a> Table<'a> {
    /// Reads as far as the header. The outer error is the source's, and the inner one the header's.
    pub fn new(source: impl Read + 'a) -> io::Result<Result<Self, Refusal>> {
        let mut source = Lines {
            source: text::narrowed(source)?,
            after_return: false,
            length: 0,
        };
        let mut start = Vec::new();
        source.by_ref().take(WINDOW).read_to_end(&mut start)?;
        let Some((separator, index)) = find_header(&start) else {
            return Ok(Err(Refusal::new(
                None,
                "the table has no header",
                "begin it with a row such as name,kind,module,teeth",
            )));
        };
        let mut table = Self {
            reader: csv_reader(
                Box::new(Cursor::new(start).chain(source).chain(&b"\n"[..])),
                separator,
            ),
            columns: Vec::new(),
        };
        let mut header = (0, Vec::new());
        for _ in 0..=index {
            header = table.record()?.unwrap_or_default();
        }
        Ok(table
            .with_header(&header.1)
            .map_err(|refusal| refusal.at(header.0)))
    }

    fn with_header(mut self, headings: &[String]) -> Result<Self, Refusal> {
        for heading in headings {
            let column = column(heading)?;
            if !matches!(column.0, Column::Empty | Column::Remarks)
                && self.columns.iter().any(|other| other.0 == column.0)
            {
                return Err(Refusal::new(
                    None,
                    format!("the column {} is there twice", quoted(heading)),
                    "put several values in one cell, as in 20 40",
                ));
            }
            self.columns.push(column);
        }
        match self.columns.iter().any(|column| column.0 == Column::Kind) {
            true => Ok(self),
            false => Err(Refusal::new(
                None,
                "the table has no `kind` column",
                "add one, with values such as spur",
            )),
        }
    }

    /// The next record's first line and cells.
    fn record(&mut self) -> io::Result<Option<(usize, Vec<String>)>> {
        let mut record = ByteRecord::new();
        let found = self.reader.read_byte_record(&mut record)?;
        // The reader stands after the record's line feed; where it says that a record began includes empty lines.
        let inner_lines = record
            .as_slice()
            .iter()
            .filter(|&&byte| byte == b'\n')
            .count();
        Ok(found.then(|| {
            (
                (self.reader.position().line() as usize).saturating_sub(1 + inner_lines),
                cells(&record),
            )
        }))
    }

    fn cell<'c>(&self, cells: &'c [String], wanted: Column) -> Option<&'c str> {
        self.columns
            .iter()
            .zip(cells)
            .find(|(column, cell)| column.0 == wanted && !cell.is_empty())
            .map(|(_, cell)| cell.as_str())
    }

    fn design(&self, cells: &[String]) -> Result<Design, Refusal> {
        let headless = |(index, cell): &(usize, &String)| {
            !cell.is_empty()
                && self
                    .columns
                    .get(*index)
                    .is_none_or(|column| column.0 == Column::Empty)
        };
        if let Some((index, cell)) = cells.iter().enumerate().find(headless) {
            let remedy = "put quotes round a cell that holds the separator, such as \"1,5\"";
            return Err(Refusal::new(
                None,
                format!("cell {}, {}, has no heading", index + 1, quoted(cell)),
                remedy,
            ));
        }
        self.cell(cells, Column::Format)
            .map_or(Ok(()), check_format)?;
        let kind = self
            .cell(cells, Column::Kind)
            .ok_or_else(|| Refusal::new(None, "the row has no kind", "fill it in, such as spur"))?;
        let mut design = Design::new(kind.parse::<Kind>()?);
        for ((column, unit), cell) in self
            .columns
            .iter()
            .zip(cells)
            .filter(|(_, cell)| !cell.is_empty())
        {
            if let Column::Input(input) = *column {
                let with_unit = |word: &str| {
                    if word.ends_with(|c: char| c.is_ascii_digit()) {
                        format!("{word}{unit}")
                    } else {
                        word.to_owned()
                    }
                };
                let bare = !unit.is_empty()
                    && !input.unit().is_empty()
                    && cell.ends_with(|c: char| c.is_ascii_digit());
                design.set(
                    input,
                    if bare && !cell.contains('/') {
                        cell.split(' ').map(with_unit).collect::<Vec<_>>().join(" ")
                    } else if bare {
                        with_unit(cell)
                    } else {
                        cell.clone()
                    },
                )?;
            }
        }
        Ok(design)
    }
}

impl Iterator for Table<'_> {
    type Item = io::Result<Row>;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let (line, cells) = match self.record().transpose()? {
                Ok(record) => record,
                Err(error) => return Some(Err(error)),
            };
            let is_comment = cells.first().is_some_and(|cell| cell.starts_with('#'))
                && self
                    .cell(&cells, Column::Kind)
                    .is_none_or(|kind| kind.parse::<Kind>().is_err());
            if !is_comment && cells.iter().any(|cell| !cell.is_empty()) {
                return Some(Ok(Row {
                    line,
                    name: self.cell(&cells, Column::Name).map(str::to_owned),
                    design: self.design(&cells),
                }));
            }
        }
    }
}
