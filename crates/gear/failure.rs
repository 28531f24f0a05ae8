use std::io;
use std::path::Path;
use std::process::ExitCode;

use gear_design::{Refusal, WriteError};

use crate::terminal;

/// Why the command stops early.
#[derive(Debug)]
pub enum Failure {
    /// The input was refused, and nothing was written.
    Refused(String),
    /// Anything else.
    Broken(String),
    /// clap's own message, which may be the help that was asked for.
    Usage(clap::Error),
    /// The reader of our output has gone, as `head` does.
    PipeClosed,
}

impl Failure {
    /// A failure to do `what`, such as "write pair.step".
    pub fn io(what: impl std::fmt::Display, error: &io::Error) -> Self {
        if error.kind() == io::ErrorKind::BrokenPipe {
            Self::PipeClosed
        } else {
            Self::Broken(format!("cannot {what}: {error}"))
        }
    }

    pub fn reading(path: &Path, error: &io::Error) -> Self {
        Self::Refused(format!(
            "cannot read {}: {error}; check its name",
            path.display()
        ))
    }

    /// A refusal, with the name of the file if it points at a line.
    pub fn in_file(path: Option<&Path>, refusal: &Refusal) -> Self {
        Self::Refused(path.filter(|_| refusal.line().is_some()).map_or_else(
            || refusal.to_string(),
            |path| format!("{}: {refusal}", path.display()),
        ))
    }

    pub fn writing(name: impl std::fmt::Display, error: WriteError) -> Self {
        match error {
            WriteError::Refused(refusal) => refusal.into(),
            WriteError::Io(error) => Self::io(format_args!("write {name}"), &error),
            other => Self::Broken(format!("cannot write {name}: {other}")),
        }
    }

    /// Tells the user, and returns the exit status.
    pub fn report(self) -> ExitCode {
        let status = match &self {
            Self::Refused(_) => 2,
            Self::Broken(_) => 1,
            Self::Usage(error) if error.use_stderr() => 2,
            Self::Usage(_) | Self::PipeClosed => 0,
        };
        match self {
            Self::Refused(message) | Self::Broken(message) => terminal::error(message),
            Self::Usage(error) => _ = error.print(),
            Self::PipeClosed => {}
        }
        ExitCode::from(status)
    }
}

impl From<Refusal> for Failure {
    fn from(refusal: Refusal) -> Self {
        Self::Refused(refusal.to_string())
    }
}
