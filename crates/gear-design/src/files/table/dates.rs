//! Recognises the dates and times that spreadsheets make of counts, fractions and decimals.
//!
//! Typed into a cell, `12/24` becomes `12/24/2026` or `24-Dec`, and `20:40` becomes `20:40:00`.
//! What was typed cannot be worked out again: `16:72` becomes `17:12:00`.

use std::ops::RangeInclusive;

use crate::design::{is_all_digits, is_digit, plain};

/// How the names of months begin in English, German, French, Spanish, Italian and Portuguese.
const MONTHS: &str = "jan feb mar apr may jun jul aug sep oct nov dec mär mrz mai okt dez \
    fév avr jui aoû déc ene abr ago dic gen mag giu lug set ott fev out";

/// From the first day of a spreadsheet's calendar to beyond any current year. A third gear with
/// so many teeth can still be written with spaces.
const YEARS: RangeInclusive<u32> = 1899..=2099;

const MONTHS_IN_A_YEAR: u32 = 12;
const MOST_DAYS_IN_A_MONTH: u32 = 31;

/// The digits of a year without its century.
const SHORT_YEAR_LENGTH: usize = 2;

/// Whether the cell is surely a date or a time.
pub(super) fn is_date_or_time(cell: &str) -> bool {
    let cell = plain(cell);
    // A date may have its time after it.
    let first_word = cell.split([' ', 't']).next().unwrap_or_default();
    cell.contains(is_digit) && (is_full_date(first_word) || names_a_month(&cell) || is_time(&cell))
}

/// Whether the cell could be a date such as `12/24/26`, as well as three tooth counts.
pub(super) fn could_be_a_date(cell: &str) -> bool {
    let has_short_year = |year: &str| year.len() == SHORT_YEAR_LENGTH;
    match three_numbers(cell, '/') {
        Some([first, second, _year]) => {
            is_day_and_month(first, second) && cell.rsplit('/').next().is_some_and(has_short_year)
        }
        None => false,
    }
}

/// As `12/24/2026`, `24.12.2026` and `2026-12-24` are.
fn is_full_date(text: &str) -> bool {
    let mut readings = ['/', '.', '-'].into_iter();
    let Some([first, second, third]) = readings.find_map(|mark| three_numbers(text, mark)) else {
        return false;
    };
    let is_year_last = YEARS.contains(&third) && is_day_and_month(first, second);
    let is_year_first = YEARS.contains(&first) && is_day_and_month(second, third);
    // Only slashes could part tooth counts, so the other marks need no century.
    let has_short_year = !text.contains('/') && is_day_and_month(first, second);
    is_year_last || is_year_first || has_short_year
}

fn three_numbers(text: &str, mark: char) -> Option<[u32; 3]> {
    let numbers: Option<Vec<u32>> = text.split(mark).map(|piece| piece.parse().ok()).collect();
    numbers?.try_into().ok()
}

/// In either order.
fn is_day_and_month(one: u32, other: u32) -> bool {
    (1..=MONTHS_IN_A_YEAR).contains(&one.min(other)) && one.max(other) <= MOST_DAYS_IN_A_MONTH
}

fn names_a_month(cell: &str) -> bool {
    let mut words = cell.split(|letter: char| !letter.is_alphabetic());
    words.any(|word| MONTHS.split(' ').any(|month| word.starts_with(month)))
}

/// As `20:40:00` and `8:40 pm` are, and ISO 8601's `t20:40:05` and `pt20h40m`.
fn is_time(cell: &str) -> bool {
    let after_designator = cell.strip_prefix("pt").or(cell.strip_prefix('t'));
    if after_designator.is_some_and(|rest| rest.starts_with(is_digit) && rest.contains([':', 'h']))
    {
        return true;
    }
    match cell.split(':').collect::<Vec<_>>()[..] {
        [hours, .., last] if last.ends_with("am") || last.ends_with("pm") => is_all_digits(hours),
        // No gear has 00 teeth.
        [_hours, _minutes, seconds] => seconds.starts_with("00"),
        _ => false,
    }
}
