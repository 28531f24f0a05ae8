//! Why a text is no value, before it is known whose value it was to be.

use crate::input::Input;
use crate::refusal::Refusal;

/// What is wrong with a text, and what to write instead.
#[derive(Debug)]
pub(super) struct Unreadable {
    /// Worded to follow a flag, as in "has no value".
    reason: String,
    remedy: String,
}

impl Unreadable {
    pub fn new(reason: impl Into<String>, remedy: impl Into<String>) -> Self {
        Self {
            reason: reason.into(),
            remedy: remedy.into(),
        }
    }

    /// The refusal of this text as the value of an input.
    pub fn for_input(self, input: Input) -> Refusal {
        Refusal::new(input, format!("{input} {}", self.reason), self.remedy)
    }

    /// The refusal of this text after a flag that is no input of a design.
    pub fn for_flag(self, flag: &str) -> Refusal {
        Refusal::new(None, format!("{flag} {}", self.reason), self.remedy)
    }
}
