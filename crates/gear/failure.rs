//! The reasons why the command stops early, and the exit status of each.

use std::fmt::Display;
use std::io;
use std::path::Path;
use std::process::ExitCode;

use gear_design::{Refusal, WriteError};

/// The exit status when the input was right and the work failed, as on a full disk.
const BROKEN_STATUS: u8 = 1;
/// The exit status when the input was wrong. It is also clap's status for a wrong command line.
const REFUSED_STATUS: u8 = 2;

/// Why the command stops early.
#[derive(Debug)]
pub enum Failure {
    /// The input was refused, and nothing was written for it. A batch's other rows may have been.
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
    pub fn io(what: impl Display, error: &io::Error) -> Self {
        if error.kind() == io::ErrorKind::BrokenPipe {
            Self::PipeClosed
        } else {
            Self::Broken(format!("cannot {what}: {error}"))
        }
    }

    /// A failure to read a file that the user named. It counts as wrong input.
    pub fn reading(path: &Path, error: &io::Error) -> Self {
        Self::Refused(format!(
            "cannot read {}: {error}; check its name",
            path.display()
        ))
    }

    /// A refusal of something in a file, under that file's name.
    pub fn in_file(path: &Path, refusal: &Refusal) -> Self {
        Self::Refused(format!("{}: {refusal}", path.display()))
    }

    /// A failure to write the output called `name`.
    pub fn writing(name: impl Display, error: WriteError) -> Self {
        match error {
            WriteError::Refused(refusal) => refusal.into(),
            WriteError::Io(error) => Self::io(format_args!("write {name}"), &error),
            other => Self::Broken(format!("cannot write {name}: {other}")),
        }
    }

    /// The status with which the command ends.
    pub fn exit_code(&self) -> ExitCode {
        match self {
            Self::Refused(_) => ExitCode::from(REFUSED_STATUS),
            Self::Broken(_) => ExitCode::from(BROKEN_STATUS),
            // clap sends a complaint to stderr, and the help or the version to stdout.
            Self::Usage(error) if error.use_stderr() => ExitCode::from(REFUSED_STATUS),
            Self::Usage(_) | Self::PipeClosed => ExitCode::SUCCESS,
        }
    }
}

impl From<Refusal> for Failure {
    fn from(refusal: Refusal) -> Self {
        Self::Refused(refusal.to_string())
    }
}
