//! Tells a fraction from a pair of values that is written like tooth counts, as in `10/12`.
//!
//! It concerns only inputs with a value for each part. One that takes a single value, such as the
//! diametral pitch, can have no pair.

use super::digits::{is_all_digits, is_digit};
use super::units;
use super::unreadable::Unreadable;
use crate::input::{MM_PER_INCH, Unit};
use crate::words::quoted;

/// Refuses a plain text whose slash could part two values.
pub(super) fn check_not_a_pair(text: &str, measure: Unit) -> Result<(), Unreadable> {
    let Some((before, after)) = text.split_once('/') else {
        return Ok(());
    };
    let end_of_digits = after.rfind(is_digit).map_or(0, |last| last + 1);
    let (second, unit) = after.split_at(end_of_digits);
    let is_malformed = second.is_empty() || !before.contains(is_digit);
    // What is no number at all is refused as such later.
    if is_malformed || is_fraction(before, second, unit, measure) {
        return Ok(());
    }
    let unit = unit.trim();
    let apart = format!("{before}{unit} {}{unit}", second.replace('/', " "));
    let one = if measure == Unit::Length && unit.is_empty() {
        "write one as a decimal, or as a fraction of an inch such as 1/4in"
    } else {
        "write one as a decimal"
    };
    Err(Unreadable::new(
        format!(
            "{} is ambiguous: it could be a fraction, or a value for each part",
            quoted(text)
        ),
        format!("put a space between values, as in {apart}, or {one}"),
    ))
}

/// Whether people write a fraction so, with this before its slash, after it, and as its unit.
fn is_fraction(before: &str, after: &str, unit: &str, measure: Unit) -> bool {
    let unsigned = before.trim_start_matches(['-', '+']);
    // No pair has a whole number before it, as `1 1/4` and `1-1/4` have.
    if let Some((whole, _numerator)) = unsigned.split_once([' ', '-']) {
        return is_all_digits(whole) && (measure != Unit::Length || !unit.is_empty());
    }
    let (Ok(numerator), Ok(denominator)) = (unsigned.parse::<u32>(), after.parse::<u32>()) else {
        return false;
    };
    match measure {
        Unit::Plain => numerator < denominator,
        // A bare `1/4` is more often meant in inches, or as a pair, than as 0.25 mm.
        Unit::Length if unit.is_empty() => false,
        Unit::Length if units::size(unit, measure) == Some(MM_PER_INCH) => {
            numerator == 1 || divides_an_inch(denominator)
        }
        Unit::Length => numerator == 1,
        _ => false,
    }
}

/// An inch is halved again and again, or divided into tenths, hundredths or thousandths.
fn divides_an_inch(denominator: u32) -> bool {
    denominator.is_power_of_two() || matches!(denominator, 10 | 100 | 1000)
}
