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
    /// A step of the profile ends between the roots and the tips of the teeth beside it. Two
    /// sections of about the same size need a neck between them.
    #[error("a step of the body runs into the teeth")]
    StepInTeeth,
    /// The profile is empty, has a size that is not positive, or leaves its teeth by a face that
    /// they do not end on.
    #[error("the profile bounds no body")]
    BadProfile,
}
