//! One number as people write it: with a sign, a unit, or minutes and seconds.

use gear_assembly::round::to_figures;

use super::digits::{BadDigits, decimal, is_digit, magnitude};
use super::units::{self, PER_MINUTE};
use super::unreadable::Unreadable;
use crate::input::Unit;
use crate::words::{either, quoted};

const MINUTES_PER_DEGREE: f64 = 60.0;
const SECONDS_PER_MINUTE: f64 = 60.0;

/// The figures kept of a value that was converted from another unit. Any decimal of this length
/// survives in a double, and the noise of the conversion lies beyond: 3/8 in is 9.525 mm exactly.
const CONVERTED_FIGURES: usize = 15;

/// The value of a text, in the unit of a bare number. The text must have been made
/// [`plain`](super::typography::plain).
pub(super) fn parse(text: &str, unit: Unit) -> Result<f64, Unreadable> {
    let sign = if text.starts_with('-') { -1.0 } else { 1.0 };
    let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text).trim_start();

    if unit == Unit::Angle
        && let Some((degrees, rest)) = unsigned.split_once('°')
        && !rest.is_empty()
    {
        let angle = sexagesimal(degrees, rest).ok_or_else(|| not_an_angle(text))?;
        return Ok(sign * angle);
    }

    let end = end_of_digits(unsigned).ok_or_else(|| not_a_number(text))?;
    let (digits, suffix) = unsigned.split_at(end);
    let value = match magnitude(digits) {
        Ok(value) => value,
        Err(BadDigits::Malformed) => return Err(not_a_number(text)),
        Err(BadDigits::Ambiguous(unreadable)) => return Err(unreadable),
    };
    let unit_size = units::size(suffix, unit).ok_or_else(|| unfit_unit(text, unit))?;
    // Adding zero turns -0 into 0.
    Ok(sign * converted(value, unit_size) + 0.0)
}

/// Where the number ends and its unit begins: after the last digit that is not the unit's own.
fn end_of_digits(text: &str) -> Option<usize> {
    let stem = text.strip_suffix(PER_MINUTE).unwrap_or(text);
    stem.rfind(is_digit).map(|last_digit| last_digit + 1)
}

/// `value` times the size of its unit.
fn converted(value: f64, unit_size: f64) -> f64 {
    // A value that needs no conversion keeps every figure, so that a saved design reads back alike.
    if unit_size == 1.0 {
        return value;
    }
    to_figures(value * unit_size, CONVERTED_FIGURES)
}

/// The degrees in `10°57'49"`, from what stands before and after the `°`. Either the minutes or the
/// seconds may be missing.
fn sexagesimal(degrees: &str, rest: &str) -> Option<f64> {
    let rest = rest.replace("''", "\"");
    let (minutes, seconds) = rest.split_once('\'').unwrap_or(("0", &rest));
    let seconds = match seconds.trim() {
        "" => "0",
        marked => marked.strip_suffix('"')?,
    };
    let degrees = decimal(degrees.trim()).ok()?;
    let minutes = decimal(minutes.trim()).ok()?;
    let seconds = decimal(seconds.trim()).ok()?;
    if minutes >= MINUTES_PER_DEGREE || seconds >= SECONDS_PER_MINUTE {
        return None;
    }
    let seconds_per_degree = MINUTES_PER_DEGREE * SECONDS_PER_MINUTE;
    Some(degrees + minutes / MINUTES_PER_DEGREE + seconds / seconds_per_degree)
}

fn not_a_number(text: &str) -> Unreadable {
    Unreadable::new(
        format!("{} is not a number", quoted(text)),
        "write one such as 2 or 1.5",
    )
}

fn not_an_angle(text: &str) -> Unreadable {
    Unreadable::new(
        format!("{} is not an angle", quoted(text)),
        "write it as 10.96 or 10°57'49\"",
    )
}

fn unfit_unit(text: &str, unit: Unit) -> Unreadable {
    let reason = format!("{} has a unit that does not fit", quoted(text));
    let fitting = units::names(unit);
    if fitting.is_empty() {
        Unreadable::new(reason, "write a bare number")
    } else {
        Unreadable::new(reason, format!("use {}", either(fitting)))
    }
}
