use std::fmt;

use crate::input::Input;
use crate::words::trimmed;

/// Inputs to set, which may make a refused design work. One with no values is left out.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Change(pub Vec<(Input, Vec<f64>)>);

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
