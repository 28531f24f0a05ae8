//! Round values, for defaults and advice that a person can type.

/// Smaller values are rounded as if they had this size, so that zero has a logarithm.
const LEAST_MAGNITUDE: f64 = 1e-9;

/// A value that falls short of a round one by less than this, in units of the last figure, is that
/// round one with noise in its last bits.
const NOISE: f64 = 1e-9;

/// A round value of so many figures, no greater than `value`.
pub fn round_down(value: f64, figures: i32) -> f64 {
    let magnitude = value.abs().max(LEAST_MAGNITUDE).log10().floor() as i32;
    let decimals = figures - 1 - magnitude;
    // Dividing by an exact power of ten gives the nearest double to the decimal.
    let scale = 10_f64.powi(decimals.abs());
    if decimals >= 0 {
        (value * scale + NOISE).floor() / scale
    } else {
        (value / scale + NOISE).floor() * scale
    }
}

/// A round value of so many figures, no less than `value`.
pub fn round_up(value: f64, figures: i32) -> f64 {
    -round_down(-value, figures)
}

/// The nearest decimal of so many figures, which drops the noise of arithmetic beyond them.
pub fn to_figures(value: f64, figures: usize) -> f64 {
    let decimals = figures - 1;
    format!("{value:.decimals$e}").parse().unwrap_or(value)
}

/// The negative of `value`, except that zero stays +0, which prints without a sign.
pub fn negated(value: f64) -> f64 {
    0.0 - value
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn values_round_the_safe_way() {
        assert_eq!(round_down(0.3179, 2), 0.31);
        assert_eq!(round_up(0.3121, 2), 0.32);
        assert_eq!(round_down(-0.251, 2), -0.26);
        assert_eq!(round_up(1234.0, 2), 1300.0);
    }

    #[test]
    fn noise_does_not_cost_a_whole_figure() {
        assert_eq!(round_down(0.7 + 0.1, 1), 0.8);
    }
}
