//! Why a description makes no part.

/// Why a description makes no part.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SolidError {
    /// The carrier is of another shape than the teeth, as a bar under a ring's teeth would be.
    #[error("the carrier does not suit the teeth")]
    WrongCarrier,
    /// The part has no place for the feature of this name, as a rack has none for a bore.
    #[error("the part has no place for its {0}")]
    NoPlace(&'static str),
}
