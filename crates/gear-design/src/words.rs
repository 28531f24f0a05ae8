//! Numbers and lists as they appear in messages.

use std::ops::Range;

/// The magnitudes that are written out in full. Beyond them the zeros are too many to count, or
/// the figures are rounded away, so an exponent is used.
const WRITTEN_IN_FULL: Range<f64> = 1e-9..1e12;

/// The decimals of a [`short`] number: a length to the micrometre.
const SHORT_DECIMALS: f64 = 3.0;

/// The figures that a [`short`] number keeps however small it is, so that it never reads as 0.
const SHORT_FIGURES: f64 = 3.0;

/// The least magnitude that rounding tells from zero, which has no first figure to count from.
const LEAST_ROUNDED: f64 = 1e-9;

/// The share of its last figure by which a value may fall short of a round one and count as it.
/// Without this 0.29 would round down to 0.28, since 0.29 × 100 is 28.999999999999996.
const ROUNDING_NOISE: f64 = 1e-9;

/// The Jaro-Winkler similarity, from 0 to 1, above which one word is taken for a slip of another.
/// Lower offers unrelated words, and higher misses slips in short ones. Empirical.
const SIMILARITY_OF_A_SLIP: f64 = 0.8;

/// The most characters of a user's text that a message repeats, so that it stays about a line.
const LONGEST_QUOTE: usize = 60;

/// A number with at most so many decimals, and no trailing zeros.
pub(crate) fn trimmed(value: f64, decimals: usize) -> String {
    if value != 0.0 && !WRITTEN_IN_FULL.contains(&value.abs()) {
        return format!("{value:e}");
    }
    let padded = format!("{value:.decimals$}");
    let text = if padded.contains('.') {
        padded.trim_end_matches('0').trim_end_matches('.')
    } else {
        &padded
    };
    if text == "-0" {
        "0".to_owned()
    } else {
        text.to_owned()
    }
}

/// A number to the thousandth, or to three figures if it is small.
pub(crate) fn short(value: f64) -> String {
    if value == 0.0 {
        return "0".to_owned();
    }
    let decimals_for_figures = SHORT_FIGURES - 1.0 - value.abs().log10().floor();
    trimmed(value, decimals_for_figures.max(SHORT_DECIMALS) as usize)
}

/// A round value of so many figures, no greater than `value`.
pub(crate) fn round_down(value: f64, figures: i32) -> f64 {
    let first_figure = value.abs().max(LEAST_ROUNDED).log10().floor() as i32;
    let decimals = figures - 1 - first_figure;
    // A positive power of ten is exact, so the result is the nearest double to the decimal.
    let scale = 10_f64.powi(decimals.abs());
    if decimals >= 0 {
        (value * scale + ROUNDING_NOISE).floor() / scale
    } else {
        (value / scale + ROUNDING_NOISE).floor() * scale
    }
}

/// A round value of so many figures, no less than `value`.
pub(crate) fn round_up(value: f64, figures: i32) -> f64 {
    -round_down(-value, figures)
}

/// "a, b or c".
pub(crate) fn either<T: AsRef<str>>(items: impl IntoIterator<Item = T>) -> String {
    let items: Vec<T> = items.into_iter().collect();
    let words: Vec<&str> = items.iter().map(T::as_ref).collect();
    match words.as_slice() {
        [] => String::new(),
        [only] => (*only).to_owned(),
        [most @ .., last] => format!("{} or {last}", most.join(", ")),
    }
}

/// The known word that a mistyped one most likely meant.
pub(crate) fn closest<'a>(
    typed: &str,
    known: impl IntoIterator<Item = &'a str>,
) -> Option<&'a str> {
    let similarity = |word: &str| strsim::jaro_winkler(typed, word);
    known
        .into_iter()
        .filter(|word| similarity(word) > SIMILARITY_OF_A_SLIP)
        .max_by(|one, other| similarity(one).total_cmp(&similarity(other)))
}

/// A user's text, cut short and with control characters escaped, for quoting in a message.
pub(crate) fn quoted(text: &str) -> String {
    let mut characters = text.chars();
    let mut shown = String::new();
    for character in characters.by_ref().take(LONGEST_QUOTE) {
        if character.is_control() {
            shown.extend(character.escape_default());
        } else {
            shown.push(character);
        }
    }
    if characters.next().is_some() {
        shown.push('…');
    }
    format!("`{shown}`")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_short_and_round_the_safe_way() {
        assert_eq!(
            [9.5, 14.142_135, 0.000_123_44, -0.0, 100.0].map(short),
            ["9.5", "14.142", "0.000123", "0", "100"]
        );
        assert_eq!(
            [
                round_down(0.3179, 2),
                round_up(0.3121, 2),
                round_down(-0.251, 2),
                round_up(1234.0, 2)
            ],
            [0.31, 0.32, -0.26, 1300.0]
        );
    }
}
