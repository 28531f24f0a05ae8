//! Numbers and lists as they appear in messages.

/// A number with at most so many decimals, and no trailing zeros.
pub(crate) fn trimmed(value: f64, decimals: usize) -> String {
    if value != 0.0 && (value.abs() >= 1e12 || value.abs() < 1e-9) {
        return format!("{value:e}");
    }
    let text = format!("{value:.decimals$}");
    let text = if text.contains('.') {
        text.trim_end_matches('0').trim_end_matches('.')
    } else {
        &text
    };
    if text == "-0" { "0" } else { text }.to_owned()
}

/// A number to the thousandth, or to three figures if it is small.
pub(crate) fn short(value: f64) -> String {
    trimmed(
        value,
        if value == 0.0 {
            0
        } else {
            (2.0 - value.abs().log10().floor()).clamp(3.0, 12.0) as usize
        },
    )
}

/// A round value of so many figures, no greater than `value`.
pub(crate) fn round_down(value: f64, figures: i32) -> f64 {
    let exponent = figures - 1 - value.abs().max(1e-9).log10().floor() as i32;
    // Dividing by an exact power of ten gives the nearest double to the decimal.
    let scale = 10_f64.powi(exponent.abs());
    if exponent >= 0 {
        (value * scale + 1e-9).floor() / scale
    } else {
        (value / scale + 1e-9).floor() * scale
    }
}

/// A round value of so many figures, no less than `value`.
pub(crate) fn round_up(value: f64, figures: i32) -> f64 {
    -round_down(-value, figures)
}

/// "a, b or c".
pub(crate) fn either<T: AsRef<str>>(items: impl IntoIterator<Item = T>) -> String {
    let items: Vec<String> = items
        .into_iter()
        .map(|item| item.as_ref().to_owned())
        .collect();
    match &items[..] {
        [most @ .., last] if !most.is_empty() => format!("{} or {last}", most.join(", ")),
        _ => items.concat(),
    }
}

/// The known word that a mistyped one most likely meant.
pub(crate) fn closest<'a>(
    typed: &str,
    known: impl IntoIterator<Item = &'a str>,
) -> Option<&'a str> {
    let scored = known
        .into_iter()
        .map(|word| (strsim::jaro_winkler(typed, word), word));
    scored
        .filter(|(score, _)| *score > 0.8)
        .max_by(|a, b| a.0.total_cmp(&b.0))
        .map(|(_, word)| word)
}

/// A user's text, cut short and with control characters escaped, for quoting in a message.
pub(crate) fn quoted(text: &str) -> String {
    let shown = text.chars().take(60).map(|c| {
        if c.is_control() {
            c.escape_default().to_string()
        } else {
            c.to_string()
        }
    });
    format!(
        "`{}{}`",
        shown.collect::<String>(),
        if text.chars().nth(60).is_some() {
            "…"
        } else {
            ""
        }
    )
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
