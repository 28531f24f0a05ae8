//! Splits what was typed for one input into its values.

use super::digits::{GROUP_LENGTH, is_all_digits, is_digit, is_grouped};
use super::pitch::without_teeth_mark;
use super::typography::plain;
use super::units::PER_MINUTE;
use super::unreadable::Unreadable;
use crate::input::Unit;
use crate::words::quoted;

/// The plain words of all the texts.
pub(super) fn words(texts: &[String]) -> Vec<String> {
    texts.iter().flat_map(|text| words_of(text)).collect()
}

/// The plain words of one text, parted by spaces, semicolons, or a comma and a space. A comma alone
/// parts nothing, since it may be a decimal mark. Brackets round the whole list are passed over.
fn words_of(text: &str) -> Vec<String> {
    let text = plain(text);
    let list = text
        .strip_prefix('[')
        .and_then(|rest| rest.strip_suffix(']'))
        .unwrap_or(&text);
    list.split([' ', ';'])
        .map(|word| word.trim_end_matches(',').to_owned())
        .filter(|word| !word.is_empty())
        .collect()
}

/// The numbers in the texts, each with any unit, minutes or fraction that follows it after a space.
pub(super) fn numbers(texts: &[String], unit: Unit, is_list: bool) -> Vec<String> {
    let mut numbers: Vec<String> = Vec::new();
    for text in texts {
        for (position, word) in words_of(text).into_iter().enumerate() {
            // In a list, `8 1/4in` is one number only if it was typed as one text.
            let may_join_fraction = position > 0 || !is_list;
            if let Some(number) = numbers.last_mut()
                && (is_unit_of(number, &word)
                    || (unit == Unit::Angle && is_minutes_of(number, &word))
                    || (may_join_fraction && is_fraction_of(number, &word)))
            {
                number.push(' ');
                number.push_str(&word);
            } else {
                numbers.push(word);
            }
        }
    }
    numbers
}

/// As in `8 mm`.
fn is_unit_of(number: &str, word: &str) -> bool {
    word == PER_MINUTE || (number.contains(is_digit) && !word.contains(is_digit))
}

/// As in `10° 57'`, and for seconds too.
fn is_minutes_of(number: &str, word: &str) -> bool {
    number.contains('°') && !word.contains('°') && word.ends_with(['\'', '"'])
}

/// As in `8 1/4`.
fn is_fraction_of(number: &str, word: &str) -> bool {
    let is_whole = is_all_digits(number.trim_start_matches('-'));
    is_whole && word.starts_with(is_digit) && word.contains('/')
}

/// Tooth counts. They are whole, so a colon, a slash or a comma may part them too.
///
/// `largest_alone` is the largest count that could be the only one, if the kind takes only one.
pub(super) fn counts(
    texts: &[String],
    largest_alone: Option<f64>,
) -> Result<Vec<String>, Unreadable> {
    let mut counts = Vec::new();
    for word in words(texts) {
        for piece in word.split([':', '/']).filter(|piece| !piece.is_empty()) {
            if let Some(largest) = largest_alone {
                check_not_thousands(piece, largest)?;
            }
            let parted = without_zero_decimals(piece).split(',');
            counts.extend(parted.map(without_teeth_mark).map(str::to_owned));
        }
    }
    Ok(counts)
}

/// Refuses `1,200`, which could be one count or two. `20,100` is two, since 20100 is too large.
fn check_not_thousands(piece: &str, largest_alone: f64) -> Result<(), Unreadable> {
    let joined = piece.replace(',', "");
    let could_be_one =
        is_grouped(piece, ',') && joined.parse().is_ok_and(|one: f64| one <= largest_alone);
    if !could_be_one {
        return Ok(());
    }
    let typed = quoted(piece);
    let apart = piece.replace(',', " ");
    Err(Unreadable::new(
        format!("{typed} is ambiguous: it could be {joined}, or the two counts {apart}"),
        format!("write {joined} or {}", piece.replace(',', ":")),
    ))
}

/// A spreadsheet may write 20 as `20,0` or `20,00`. Three zeros could be thousands, and stay.
fn without_zero_decimals(piece: &str) -> &str {
    let are_zeros = |decimals: &str| decimals.bytes().all(|digit| digit == b'0');
    match piece.split_once(',') {
        Some((whole, decimals)) if decimals.len() < GROUP_LENGTH && are_zeros(decimals) => whole,
        _ => piece,
    }
}
