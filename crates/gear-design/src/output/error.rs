//! Why a file was not written.

use std::io;

use gear_export::ExportError;

use crate::refusal::Refusal;

/// Why a file was not written.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum WriteError {
    /// These gears cannot be had in that form. Nothing was written.
    #[error(transparent)]
    Refused(#[from] Refusal),
    /// The destination failed, or the geometry failed one of the writer's own checks.
    #[error(transparent)]
    Io(#[from] io::Error),
}

impl From<ExportError> for WriteError {
    fn from(error: ExportError) -> Self {
        Self::Io(match error {
            ExportError::Io(error) => error,
            invalid => io::Error::other(invalid.to_string()),
        })
    }
}
