//! A number without sign or unit: a decimal with a point or a comma, or a fraction.
//!
//! A comma is the decimal mark in some countries and parts the thousands in others. It is read as
//! whichever it can be, and where it could be both the text is refused.

use super::unreadable::Unreadable;
use crate::words::quoted;

/// The digits between two marks of thousands.
pub(super) const GROUP_LENGTH: usize = 3;

/// Why digits have no value.
pub(super) enum BadDigits {
    /// They are no number. The caller words this, since it has the whole text to quote.
    Malformed,
    /// They could be either of two numbers.
    Ambiguous(Unreadable),
}

/// Whether the text has nothing but digits, or nothing at all.
pub(crate) fn is_all_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

pub(crate) fn is_digit(character: char) -> bool {
    character.is_ascii_digit()
}

/// Whether the text could be a whole number with `mark` between its thousands.
pub(crate) fn is_grouped(text: &str, mark: char) -> bool {
    let Some((first, rest)) = text.split_once(mark) else {
        return false;
    };
    let is_full_group = |group: &str| group.len() == GROUP_LENGTH && is_all_digits(group);
    (1..=GROUP_LENGTH).contains(&first.len())
        && is_all_digits(first)
        && !first.starts_with('0')
        && rest.split(mark).all(is_full_group)
}

/// A decimal, a fraction, or a whole number and a fraction, as in `1 1/4` or `1-1/4`.
pub(super) fn magnitude(text: &str) -> Result<f64, BadDigits> {
    let Some((before_slash, denominator)) = text.split_once('/') else {
        return decimal(text.trim());
    };
    let before_slash = before_slash.trim();
    let (whole, numerator) = before_slash
        .rsplit_once([' ', '-'])
        .unwrap_or(("0", before_slash));
    let value = decimal(whole.trim())? + decimal(numerator)? / decimal(denominator.trim())?;
    finite(value)
}

/// Digits with a point or a comma, and perhaps an exponent.
pub(super) fn decimal(text: &str) -> Result<f64, BadDigits> {
    let digits = with_decimal_point(text)?;
    // Rust would also read a second sign, `inf` and `nan`.
    if !digits.starts_with(|first| is_digit(first) || first == '.') {
        return Err(BadDigits::Malformed);
    }
    let value = digits.parse().map_err(|_| BadDigits::Malformed)?;
    finite(value)
}

/// Refuses the result of a division by zero, or of too large an exponent.
fn finite(value: f64) -> Result<f64, BadDigits> {
    if value.is_finite() {
        Ok(value)
    } else {
        Err(BadDigits::Malformed)
    }
}

/// The text with no marks of thousands, and a point as its decimal mark.
fn with_decimal_point(text: &str) -> Result<String, BadDigits> {
    match (text.rfind(','), text.rfind('.')) {
        // 1,234.5
        (Some(comma), Some(point)) if comma < point && is_grouped(&text[..point], ',') => {
            Ok(text.replace(',', ""))
        }
        // 1.234,5
        (Some(comma), Some(point)) if point < comma && is_grouped(&text[..comma], '.') => {
            Ok(text.replace('.', "").replace(',', "."))
        }
        // 1,234,567 is clear, and 1,234 is not.
        (Some(_), None) if is_grouped(text, ',') => {
            if text.matches(',').count() > 1 {
                Ok(text.replace(',', ""))
            } else {
                Err(BadDigits::Ambiguous(ambiguous_comma(text)))
            }
        }
        // 1,5 or 1.5
        _ => Ok(text.replace(',', ".")),
    }
}

fn ambiguous_comma(text: &str) -> Unreadable {
    // As a number it loses its trailing zeros: 1,500 is 1.5. Grouped digits always parse.
    let small: f64 = text.replace(',', ".").parse().unwrap_or_default();
    let large = text.replace(',', "");
    let typed = quoted(text);
    Unreadable::new(
        format!("{typed} is ambiguous: it could be {small} or {large}"),
        format!("write {small} or {large}"),
    )
}
