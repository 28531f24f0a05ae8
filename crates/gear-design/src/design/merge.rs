//! Lays one design over another, as flags override a file.
//!
//! A design that says one thing in two ways is refused. So before the overrides are taken over, the
//! design beneath gives up whatever they would contradict.

use super::model::Design;
use super::setting::Setting;
use crate::input::{Input, Kind};
use crate::refusal::Refusal;

/// Groups of inputs that each say the same thing: the size, the load, and the angle of the shafts.
const RIVALS: &[&[Input]] = &[
    &Input::SIZES,
    &[Input::Power, Input::Torque],
    &[Input::Crown, Input::ShaftAngle],
];

impl Design {
    /// Takes over the inputs of `overrides`, and drops those of its own that say the same thing
    /// another way.
    pub fn merge(&mut self, overrides: &Design) -> Result<(), Refusal> {
        self.drop_rivals(overrides);
        self.settle_counts_and_ratio(overrides);
        self.settle_shifts_and_distance(overrides);
        for (&input, setting) in &overrides.settings {
            let merged = match (self.settings.get(&input), setting) {
                (Some(Setting::Factors(old)), Setting::Factors(new)) => merged_factors(old, new),
                _ => setting.clone(),
            };
            // It is read again because the overrides may be of another kind.
            self.set(input, merged.texts())?;
        }
        Ok(())
    }

    fn drop_rivals(&mut self, overrides: &Design) {
        for rivals in RIVALS {
            if rivals.iter().any(|&input| overrides.sets(input)) {
                self.settings.retain(|input, _| !rivals.contains(input));
            }
        }
    }

    /// A ratio and a second tooth count both give the wheel.
    fn settle_counts_and_ratio(&mut self, overrides: &Design) {
        if overrides.sets_several(Input::Teeth) {
            self.settings.remove(&Input::Ratio);
        }
        if overrides.sets(Input::Ratio)
            && let Some(Setting::Numbers(counts)) = self.settings.get_mut(&Input::Teeth)
        {
            counts.truncate(1);
        }
    }

    /// A centre distance leaves room for the pinion's shift alone, and in a worm set for none.
    fn settle_shifts_and_distance(&mut self, overrides: &Design) {
        let is_worm = self.kind() == Kind::Worm;
        if overrides.sets_several(Input::Shift) || (is_worm && overrides.sets(Input::Shift)) {
            self.settings.remove(&Input::CenterDistance);
        }
        if overrides.sets(Input::CenterDistance)
            && let Some(Setting::Numbers(shifts)) = self.settings.get_mut(&Input::Shift)
        {
            // A shift of 0 is the default of a saved design, and no wish to leave the pinion alone.
            let pinion_is_shifted = shifts.first().is_some_and(|&shift| shift != 0.0);
            if pinion_is_shifted && !is_worm {
                shifts.truncate(1);
            } else {
                self.settings.remove(&Input::Shift);
            }
        }
    }

    fn sets(&self, input: Input) -> bool {
        self.settings.contains_key(&input)
    }

    /// Whether it gives the input more than one number.
    fn sets_several(&self, input: Input) -> bool {
        matches!(self.settings.get(&input), Some(Setting::Numbers(numbers)) if numbers.len() > 1)
    }
}

/// Factors override one by one: the old ones that are not named again stay, before the new.
fn merged_factors(old: &[(String, f64)], new: &[(String, f64)]) -> Setting {
    let mut factors = old.to_vec();
    for (new_name, _) in new {
        factors.retain(|(old_name, _)| !old_name.eq_ignore_ascii_case(new_name));
    }
    factors.extend_from_slice(new);
    Setting::Factors(factors)
}
