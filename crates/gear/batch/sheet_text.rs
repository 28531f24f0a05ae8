//! Writes the typed value of a spreadsheet's cell as text that a table reads with the same meaning.

use calamine::{Data, ExcelDateTime};
use gear_design::internal::to_figures;

/// The figures that spreadsheets show of a number. Beyond them lies the noise of a formula, which
/// would make 20.000000000000004 teeth of 20.
const SHOWN_FIGURES: usize = 15;

/// The digits between two marks of thousands.
const GROUP_LENGTH: usize = 3;

/// The value on one line. A date or a time is written out in full, so that a table refuses it as
/// a number, whatever the format of the cell shows.
pub fn text_of(value: &Data, among_decimal_commas: bool) -> String {
    match value {
        Data::Float(number) => number_text(*number, among_decimal_commas),
        Data::DateTime(moment) => moment_text(moment),
        other => other.to_string().replace(['\r', '\n'], " "),
    }
}

/// Whether the value is a text with a comma between digits.
pub fn has_decimal_comma(value: &Data) -> bool {
    let Data::String(text) = value else {
        return false;
    };
    let mut triples = text.as_bytes().windows(3);
    triples.any(|triple| matches!(triple, [b'0'..=b'9', b',', b'0'..=b'9']))
}

fn number_text(number: f64, among_decimal_commas: bool) -> String {
    let text = to_figures(number, SHOWN_FIGURES).to_string();
    let (_whole, fraction) = text.split_once('.').unwrap_or_default();
    // Among decimal commas a table doubts 1.125, which here is known to be no thousand.
    if among_decimal_commas && fraction.len() == GROUP_LENGTH {
        text + "0"
    } else {
        text
    }
}

fn moment_text(moment: &ExcelDateTime) -> String {
    const MINUTES_PER_HOUR: f64 = 60.0;
    const HOURS_PER_DAY: f64 = 24.0;
    /// Up to so many days, a value is a time: `400:100` is under 17. Dates since 1901 are more.
    const LONGEST_TIME: f64 = 366.0;

    let days = moment.as_f64();
    if moment.is_duration() || days < LONGEST_TIME {
        let minutes = (days.abs() * HOURS_PER_DAY * MINUTES_PER_HOUR).round();
        let hours = (minutes / MINUTES_PER_HOUR).floor();
        return format!("{hours}:{:02}:00", minutes % MINUTES_PER_HOUR);
    }
    let (year, month, day, ..) = moment.to_ymd_hms_milli();
    format!("{year}-{month:02}-{day:02}")
}
