//! The value of one input, as a design keeps it.

/// A value that has been read and found within its input's limits. No list is empty.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Setting {
    /// In the unit of a bare number.
    Numbers(Vec<f64>),
    /// Choices, spelt as in the table of inputs, or a word in place of numbers.
    Words(Vec<&'static str>),
    Switch(bool),
    Text(String),
    /// Each factor's name as it was typed, and its value.
    Factors(Vec<(String, f64)>),
}

impl Setting {
    /// As it would be typed.
    pub fn texts(&self) -> Vec<String> {
        match self {
            Self::Numbers(numbers) => numbers.iter().map(f64::to_string).collect(),
            Self::Words(words) => words.iter().map(|&word| word.to_owned()).collect(),
            Self::Switch(on) => vec![on.to_string()],
            Self::Text(text) => vec![text.clone()],
            Self::Factors(factors) => factors
                .iter()
                .map(|(name, value)| format!("{name}={value}"))
                .collect(),
        }
    }
}
