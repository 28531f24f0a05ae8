//! Tells the records that are no designs, such as comments and totals, from those that are.
//!
//! A record in doubt counts as a design, since a refusal is seen and a dropped row is not.

use super::column::Content;
use super::everyday::{letters, place_in};
use super::header::Header;
use super::records::Record;
use crate::design::{is_digit, plain};
use crate::files::text::FENCE;
use crate::input::{Input, Kind};

/// What the last row of a parts list may be labelled.
const TOTALS: &str = "total totals subtotal grandtotal sum summe gesamt";

/// Whether the record is to be passed over.
pub(super) fn is_filler(header: &Header, record: &Record) -> bool {
    let kind = header.cell(record, Content::Kind);
    if kind.is_some_and(|kind| kind.parse::<Kind>().is_ok()) {
        return false;
    }
    let first_cell = record.cells.first().map_or("", String::as_str);
    first_cell.starts_with(FENCE)
        || is_comment(header, record, first_cell)
        || is_total(header, record)
        || header.is_repeated_by(record)
}

/// A comment begins with `#`. So may a name such as `#12`, and an error such as `#REF!`.
fn is_comment(header: &Header, record: &Record, first_cell: &str) -> bool {
    let Some(after_mark) = first_cell.strip_prefix('#') else {
        return false;
    };
    let is_free_text = matches!(header.content_at(0), Content::Name | Content::Own);
    let is_name = is_free_text && !after_mark.starts_with(' ') && has_numbers(header, record);
    !is_name && !is_error_of_a_formula(after_mark)
}

/// As `#N/A`, `#DIV/0!` and `#NAME?` are.
fn is_error_of_a_formula(after_mark: &str) -> bool {
    let is_one_capital_word = !after_mark.contains(|c: char| c.is_lowercase() || c == ' ');
    is_one_capital_word && (after_mark == "N/A" || after_mark.ends_with(['!', '?']))
}

fn has_numbers(header: &Header, record: &Record) -> bool {
    let mut cells = header.columns.iter().zip(&record.cells);
    cells.any(|(column, cell)| column.measure().is_some() && cell.starts_with(is_digit))
}

/// A row labelled as a total, unless it could be a gear of that name.
fn is_total(header: &Header, record: &Record) -> bool {
    let label = letters(&plain(record.filled().next().unwrap_or_default()));
    let has_teeth = header.cell(record, Content::Input(Input::Teeth)).is_some();
    let could_be_a_gear = has_teeth && header.usual_kind.is_some();
    place_in(TOTALS, &label).is_some() && !could_be_a_gear
}
