//! Why a file could not be written.

/// Why a file could not be written.
#[derive(Debug, thiserror::Error)]
pub enum ExportError {
    /// The destination failed.
    #[error(transparent)]
    Io(#[from] std::io::Error),
    /// The geometry failed a check that every solid should pass.
    #[error("internal fault: {0}")]
    Invalid(&'static str),
}
