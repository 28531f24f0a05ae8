//! Numbers as they are written on drawings, in tables and in messages.

/// From this size on, a number written out is too long to read, and takes an exponent.
const LARGEST_PLAIN: f64 = 1e12;

/// Under this size a number written out is all zeros, and takes an exponent.
const SMALLEST_PLAIN: f64 = 1e-9;

/// A small value gains decimals until it shows this many figures.
const LEAST_FIGURES: f64 = 2.0;

/// It gains no more than would make this many, a nanometre in mm.
const MOST_DECIMALS: f64 = 6.0;

/// A value this small would show no figure even then. It is taken for the rounding of a zero.
const NEGLIGIBLE: f64 = 1e-7;

/// A value that is asked for with this many decimals is fine enough already, and gains none.
pub(crate) const AMPLE_DECIMALS: usize = 4;

/// A number with at most so many decimals, and no trailing zeros.
pub fn trimmed(value: f64, decimals: usize) -> String {
    let is_extreme = value.abs() >= LARGEST_PLAIN || value.abs() < SMALLEST_PLAIN;
    if value != 0.0 && is_extreme {
        return format!("{value:e}");
    }
    let text = written_out(value, decimals);
    if text.contains('.') {
        text.trim_end_matches('0').trim_end_matches('.').to_owned()
    } else {
        text
    }
}

/// A number with so many decimals, or with more where a small value would lose its figures.
pub(crate) fn legible(value: f64, decimals: usize) -> String {
    if value.abs() > NEGLIGIBLE {
        let first_figure = value.abs().log10().floor();
        let needed = (LEAST_FIGURES - 1.0 - first_figure).clamp(0.0, MOST_DECIMALS);
        written_out(value, decimals.max(needed as usize))
    } else {
        written_out(value, decimals)
    }
}

/// A number with exactly so many decimals. One that rounds to zero has no sign.
pub(crate) fn written_out(value: f64, decimals: usize) -> String {
    let text = format!("{value:.decimals$}");
    let is_zero = text.bytes().all(|byte| matches!(byte, b'-' | b'0' | b'.'));
    if is_zero { text.replace('-', "") } else { text }
}

#[cfg(test)]
mod tests {
    use super::{legible, trimmed};

    #[test]
    fn trimming_drops_only_the_zeros_behind_the_point() {
        assert_eq!(trimmed(2.5, 3), "2.5");
        assert_eq!(trimmed(100.0, 2), "100");
        assert_eq!(trimmed(100.0, 0), "100");
    }

    #[test]
    fn extreme_values_take_an_exponent() {
        assert_eq!(trimmed(3e15, 2), "3e15");
        assert_eq!(trimmed(-2e-12, 2), "-2e-12");
    }

    #[test]
    fn a_small_value_keeps_two_figures() {
        assert_eq!(legible(12.0, 1), "12.0");
        assert_eq!(legible(0.00123, 1), "0.0012");
    }

    #[test]
    fn zero_has_no_sign() {
        assert_eq!(trimmed(-0.0001, 2), "0");
        assert_eq!(legible(-1e-9, 2), "0.00");
    }
}
