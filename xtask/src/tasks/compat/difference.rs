//! One thing that the current command does otherwise than it should.

use std::fmt::{self, Display};

/// Stands for a value that one side does not have.
pub const NOTHING: &str = "nothing";

/// A value that is not the expected one.
#[derive(Debug)]
pub struct Difference {
    /// Where it is, as steps joined by dots: `parts.0.tip_diameter`. `fixtures/corrected.toml`
    /// explains the keys that are not the report's own.
    pub key: String,
    pub expected: String,
    pub found: String,
}

impl Difference {
    pub fn new(key: &str, expected: impl Display, found: impl Display) -> Self {
        Self {
            key: key.to_owned(),
            expected: expected.to_string(),
            found: found.to_string(),
        }
    }

    /// Whether both values are numbers, and differ by at most this share of the expected one, or of
    /// 1 if that is more.
    pub fn is_within(&self, share: f64) -> bool {
        match (self.expected.parse::<f64>(), self.found.parse::<f64>()) {
            (Ok(expected), Ok(found)) => {
                (found - expected).abs() <= share * expected.abs().max(1.0)
            }
            _ => false,
        }
    }

    /// The key with `*` for each index, so that the same figure of every part goes by one name.
    pub fn general_key(&self) -> String {
        let mut steps = Vec::new();
        for step in self.key.split('.') {
            let is_index = step.parse::<usize>().is_ok();
            steps.push(if is_index { "*" } else { step });
        }
        steps.join(".")
    }
}

impl Display for Difference {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(
            formatter,
            "{}: {} → {}",
            self.key, self.expected, self.found
        )
    }
}
