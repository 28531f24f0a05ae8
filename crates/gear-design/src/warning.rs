//! Something that gears will suffer from.

use std::fmt;

/// Something that the gears will suffer from, although they can be made.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Warning {
    code: Code,
    part: String,
    message: String,
}

/// The sorts of warning that scripts can tell apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Code {
    Undercut,
    ThinTip,
    TipShortened,
    Interference,
    LowContactRatio,
    WideFace,
    ThinWall,
    FewTeeth,
    LowSafety,
}

impl Warning {
    pub(crate) fn new(code: Code, part: &str, message: String) -> Self {
        Self {
            code,
            part: part.to_owned(),
            message,
        }
    }

    /// A name that scripts can rely on, such as `undercut`.
    pub fn code(&self) -> &'static str {
        match self.code {
            Code::Undercut => "undercut",
            Code::ThinTip => "thin-tip",
            Code::TipShortened => "tip-shortened",
            Code::Interference => "interference",
            Code::LowContactRatio => "low-contact-ratio",
            Code::WideFace => "wide-face",
            Code::ThinWall => "thin-wall",
            Code::FewTeeth => "few-teeth",
            Code::LowSafety => "low-safety",
        }
    }

    /// The name of the part.
    pub fn part(&self) -> &str {
        &self.part
    }

    /// What is wrong, and the remedy.
    pub fn message(&self) -> &str {
        &self.message
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}: {}", self.part, self.message)
    }
}
