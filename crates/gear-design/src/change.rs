use std::fmt;

use crate::input::Setting;
use crate::words::trimmed;
use crate::{Design, Input};

/// Inputs to set, which may make a refused design work. One with no values is left out.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Change(Vec<(Input, Vec<f64>)>);

impl Change {
    pub fn one(input: Input, value: f64) -> Self {
        Self::list(input, [value])
    }

    pub fn list(input: Input, values: impl IntoIterator<Item = f64>) -> Self {
        Self(vec![(input, values.into_iter().collect())])
    }

    /// Sets one part's value of a list, and keeps the others.
    pub fn of_part(input: Input, values: &[f64], part: usize, value: f64) -> Self {
        Self::list(
            input,
            values
                .iter()
                .enumerate()
                .map(|(index, &old)| if index == part { value } else { old }),
        )
    }

    pub fn without(inputs: impl IntoIterator<Item = Input>) -> Self {
        Self(
            inputs
                .into_iter()
                .map(|input| (input, Vec::new()))
                .collect(),
        )
    }

    /// Both changes. Where they set the same input, `later` counts.
    pub fn and(mut self, later: Self) -> Self {
        self.0
            .retain(|(input, _)| later.0.iter().all(|other| other.0 != *input));
        self.0.extend(later.0);
        self
    }

    /// Only what makes a difference to `design`. New counts take the place of its ratio.
    pub fn against(mut self, design: &Design) -> Self {
        if self
            .0
            .iter()
            .any(|(input, values)| *input == Input::Teeth && values.len() > 1)
        {
            self = self.and(Self::without([Input::Ratio]));
        }
        self.0
            .retain(|(input, values)| match design.settings.get(input) {
                Some(Setting::Numbers(given)) => given != values,
                given => given.is_some() || !values.is_empty(),
            });
        self
    }

    /// The changed design, unless a value is beyond its input's limits.
    pub fn applied_to(&self, design: &Design) -> Option<Design> {
        let mut changed = design.clone();
        for (input, values) in &self.0 {
            changed.settings.remove(input);
            if !values.is_empty() {
                changed.set(*input, values.clone()).ok()?;
            }
        }
        Some(changed)
    }

    /// "with --bore 8", "without --shift", or both.
    pub fn as_condition(&self) -> String {
        let dropped: Vec<String> = self
            .0
            .iter()
            .filter(|entry| entry.1.is_empty())
            .map(|entry| entry.0.to_string())
            .collect();
        let clauses = [("with", self.to_string()), ("without", dropped.join(" "))];
        let clauses = clauses
            .iter()
            .filter(|clause| !clause.1.is_empty())
            .map(|(word, flags)| format!("{word} {flags}"));
        clauses.collect::<Vec<_>>().join(" and ")
    }
}

/// The flags that it sets.
impl fmt::Display for Change {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let flag = |(input, values): &(Input, Vec<f64>)| {
            values.iter().fold(input.to_string(), |flag, &value| {
                format!("{flag} {}", trimmed(value, 9))
            })
        };
        f.write_str(
            &self
                .0
                .iter()
                .filter(|entry| !entry.1.is_empty())
                .map(flag)
                .collect::<Vec<_>>()
                .join(" "),
        )
    }
}
