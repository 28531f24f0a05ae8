//! Splits what was typed for one input into its values.

use super::number::{Unreadable, is_grouped, plain};
use crate::input::Unit;
use crate::words::quoted;

/// The words of all the texts, parted by spaces, semicolons, or a comma and a space.
pub(super) fn words(texts: &[String]) -> Vec<String> {
    let split = |text: &String| -> Vec<String> {
        let text = plain(text);
        let text = text
            .strip_prefix('[')
            .and_then(|text| text.strip_suffix(']'))
            .unwrap_or(&text);
        text.split([' ', ';'])
            .map(|word| word.trim_end_matches(',').to_owned())
            .filter(|word| !word.is_empty())
            .collect()
    };
    texts.iter().flat_map(split).collect()
}

/// The numbers in the texts, each with the unit, minutes or fraction that follows it after a space.
pub(super) fn numbers(texts: &[String], unit: Unit, is_list: bool) -> Vec<String> {
    let mut numbers: Vec<String> = Vec::new();
    for text in texts {
        let words = words(std::slice::from_ref(text));
        for (index, word) in words.iter().enumerate() {
            let last = numbers.last().map_or("", String::as_str);
            let is_unit = !word.contains(|c: char| c.is_ascii_digit())
                && last.contains(|c: char| c.is_ascii_digit());
            let is_minutes = unit == Unit::Angle
                && last.contains('°')
                && !word.contains('°')
                && word.ends_with(['\'', '"']);
            // In a list, `8 1/4in` is one number only if it was typed as one text.
            let whole = !last.is_empty()
                && last
                    .trim_start_matches('-')
                    .bytes()
                    .all(|b| b.is_ascii_digit());
            let is_fraction = whole
                && word.contains('/')
                && word.starts_with(|c: char| c.is_ascii_digit())
                && (index > 0 || !is_list);
            match numbers.last_mut() {
                Some(last) if is_unit || is_minutes || is_fraction || word == "min-1" => {
                    *last = format!("{last} {word}")
                }
                _ => numbers.push(word.clone()),
            }
        }
    }
    numbers
}

/// Whole numbers, which a colon, a slash or a comma may part too. `alone` is the largest that could stand by itself.
pub(super) fn counts(texts: &[String], alone: f64) -> Result<Vec<String>, Unreadable> {
    let mut counts = Vec::new();
    for word in words(texts) {
        for piece in word.split([':', '/']).filter(|piece| !piece.is_empty()) {
            let joined = piece.replace(',', "");
            if is_grouped(piece, ',') && joined.parse().is_ok_and(|count: f64| count <= alone) {
                let apart = piece.replace(',', " ");
                let reason = format!(
                    "{} is ambiguous: it could be {joined}, or the two counts {apart}",
                    quoted(piece)
                );
                return Err((
                    reason,
                    format!("write {joined} or {}", piece.replace(',', ":")),
                ));
            }
            // A spreadsheet may write 20 as `20,0`.
            let whole = piece
                .split_once(',')
                .filter(|(_, decimals)| decimals.len() < 3 && decimals.bytes().all(|b| b == b'0'));
            counts.extend(
                whole
                    .map_or(piece, |(whole, _)| whole)
                    .split(',')
                    .map(str::to_owned),
            );
        }
    }
    Ok(counts)
}
