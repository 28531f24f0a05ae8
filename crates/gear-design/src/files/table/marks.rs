//! Finds whether a table has decimal commas, among which `1.450` is likely to mean 1450.

use super::header::Header;
use super::records::Record;
use crate::design::{is_digit, is_grouped};
use crate::input::Unit;

/// What the numbers of a table have shown of its decimal mark.
#[derive(Default)]
pub(super) struct Marks {
    /// The first line with a decimal comma.
    pub comma_line: Option<usize>,
    has_decimal_point: bool,
    /// Spreadsheets part cells by semicolons where the comma is the decimal mark.
    has_semicolons: bool,
}

impl Marks {
    pub fn new(separator: u8) -> Self {
        Self {
            has_semicolons: separator == b';',
            ..Self::default()
        }
    }

    /// Takes note of the numbers in a record.
    pub fn observe(&mut self, header: &Header, record: &Record) {
        for (column, cell) in header.columns.iter().zip(&record.cells) {
            // A comma between counts is no decimal mark.
            if column.measure().is_none_or(|unit| unit == Unit::Count) {
                continue;
            }
            for number in numbers_in(cell) {
                if has_decimal_comma(number) {
                    self.comma_line.get_or_insert(record.line);
                } else if number.contains('.') && !is_grouped(number, '.') {
                    self.has_decimal_point = true;
                }
            }
        }
    }

    /// Whether the separator hints at decimal commas, and no number has shown otherwise.
    pub fn may_be_commas(&self) -> bool {
        self.has_semicolons && !self.has_decimal_point
    }
}

/// The first number in the cell whose point could part thousands.
pub(super) fn with_doubtful_point(cell: &str) -> Option<&str> {
    numbers_in(cell).find(|number| is_grouped(number, '.'))
}

/// Each run of digits, with the points and commas between them.
fn numbers_in(cell: &str) -> impl Iterator<Item = &str> {
    let runs = cell.split(|letter| !is_digit(letter) && letter != '.' && letter != ',');
    runs.map(|run| run.trim_end_matches(['.', ',']))
}

/// As `1,5` and `1.234,5` have. `1,234.5` has not, and `1,234` shows nothing.
fn has_decimal_comma(number: &str) -> bool {
    number.rfind(',') > number.rfind('.') && !is_grouped(number, ',')
}
