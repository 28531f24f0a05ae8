use std::fmt;

use crate::change::Change;
use crate::input::Input;
use crate::words::short;

/// Why an input was refused. It displays as the value, the limit and the remedy.
#[derive(Clone, Debug, PartialEq)]
pub struct Refusal {
    pub(crate) input: Option<Input>,
    line: Option<usize>,
    pub(crate) reason: String,
    pub(crate) remedy: String,
    /// Tried in order; the first with which the design builds becomes the remedy.
    pub(crate) changes: Vec<Change>,
}

impl Refusal {
    pub(crate) fn new(
        input: impl Into<Option<Input>>,
        reason: impl Into<String>,
        remedy: impl Into<String>,
    ) -> Self {
        Self {
            input: input.into(),
            line: None,
            reason: reason.into(),
            remedy: remedy.into(),
            changes: Vec::new(),
        }
    }

    /// A refusal whose remedy is known. `change` stands even if the design has another fault as well.
    pub(crate) fn with_change(input: Input, reason: impl Into<String>, change: Change) -> Self {
        Self::new(input, reason, format!("try {change}")).or_try([change])
    }

    /// A value on the wrong side of a limit, which `why` describes.
    pub(crate) fn beyond(input: Input, value: f64, why: impl fmt::Display, works: f64) -> Self {
        Self::with_change(
            input,
            format!("{input} {} {why}", short(value)),
            Change::one(input, works),
        )
    }

    /// An input that would change nothing without another.
    pub(crate) fn needs(input: Input, needed: impl fmt::Display) -> Self {
        Self::new(
            input,
            format!("{input} needs {needed}"),
            format!("add that, or leave out {input}"),
        )
    }

    pub(crate) fn or_try(mut self, changes: impl IntoIterator<Item = Change>) -> Self {
        self.changes.extend(changes);
        self
    }

    pub(crate) fn first_try(mut self, changes: impl IntoIterator<Item = Change>) -> Self {
        self.changes.splice(0..0, changes);
        self
    }

    /// The same refusal, said of a line of a file.
    pub(crate) fn at(self, line: impl Into<Option<usize>>) -> Self {
        Self {
            line: line.into(),
            ..self
        }
    }

    /// The line of the file that the input at fault was read from, if it was.
    pub fn line(&self) -> Option<usize> {
        self.line
    }

    /// The input at fault, if it is one in particular.
    pub fn input(&self) -> Option<Input> {
        self.input
    }

    /// The value and the limit that it passes.
    pub fn reason(&self) -> &str {
        &self.reason
    }

    /// What would work.
    pub fn remedy(&self) -> &str {
        &self.remedy
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.line
            .map_or(Ok(()), |line| write!(f, "line {line}: "))?;
        write!(f, "{}; {}", self.reason, self.remedy)
    }
}

impl std::error::Error for Refusal {}
