//! An axis of a plot, and the round values that are marked on it.

/// The range is cut into no more than this many steps, before it is widened to round values at both
/// ends. More would crowd the labels of a small plot. Empirical.
const WANTED_STEPS: f64 = 6.0;
/// Bounds the count of steps even for a range that is not finite. No other comes near it.
const MOST_STEPS: f64 = 12.0;
/// Gives a range of no length a step that has a logarithm.
const LEAST_STEP: f64 = 1e-9;
/// A step is one of these times a power of ten.
const ROUND_FACTORS: [f64; 3] = [1.0, 2.0, 5.0];
/// An end of the range within this share of a step of a round value is on it. Without it, an error
/// of rounding would add an empty step.
const ON_TICK_TOLERANCE: f64 = 1e-9;

/// One axis of a plot.
#[derive(Clone, Copy, Debug)]
pub struct Axis<'a> {
    /// The quantity and its unit.
    pub label: &'a str,
    /// The values that must be on it.
    pub range: [f64; 2],
}

/// Evenly spaced round values: at least two.
pub(super) struct Ticks {
    step: f64,
    /// The lowest value, in steps from zero.
    first: f64,
    /// How many steps lead from there to the highest.
    steps: u32,
}

impl Axis<'_> {
    /// Round values that cover the range.
    pub(super) fn ticks(&self) -> Ticks {
        let [low, high] = self.range;
        let step = round_up(((high - low) / WANTED_STEPS).max(LEAST_STEP));
        let first = (low / step + ON_TICK_TOLERANCE).floor();
        let last = (high / step - ON_TICK_TOLERANCE).ceil();
        let steps = (last - first).clamp(1.0, MOST_STEPS) as u32;
        Ticks { step, first, steps }
    }
}

/// The least round step that is no smaller than `rough`.
fn round_up(rough: f64) -> f64 {
    let power = 10_f64.powf(rough.log10().floor());
    let next_power = 10.0 * power;
    let mut steps = ROUND_FACTORS.into_iter().map(|factor| factor * power);
    steps.find(|&step| step >= rough).unwrap_or(next_power)
}

impl Ticks {
    fn value(&self, index: u32) -> f64 {
        // Adding zero turns −0 into 0, whose label has no sign.
        (self.first + f64::from(index)) * self.step + 0.0
    }

    pub fn lowest(&self) -> f64 {
        self.value(0)
    }

    pub fn highest(&self) -> f64 {
        self.value(self.steps)
    }

    pub fn values(&self) -> impl Iterator<Item = f64> + '_ {
        (0..=self.steps).map(|index| self.value(index))
    }

    /// A value with as many decimals as the step has, and a true minus sign.
    pub fn label(&self, value: f64) -> String {
        let decimals = (-self.step.log10()).ceil().max(0.0) as usize;
        format!("{value:.decimals$}").replace('-', "−")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labels(range: [f64; 2]) -> Vec<String> {
        let ticks = Axis { label: "", range }.ticks();
        ticks.values().map(|value| ticks.label(value)).collect()
    }

    #[test]
    fn ticks_are_round_and_cover_the_range() {
        assert_eq!(labels([-0.7, 0.9]), ["−1.0", "−0.5", "0.0", "0.5", "1.0"]);
        assert_eq!(labels([3.0, 37.0]), ["0", "10", "20", "30", "40"]);
    }

    #[test]
    fn an_error_of_rounding_adds_no_step() {
        assert_eq!(labels([0.0, 4.0 + 1e-12]), ["0", "1", "2", "3", "4"]);
    }
}
