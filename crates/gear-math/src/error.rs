//! The error of this crate, and the checks that raise it.

/// Why a formula has no answer.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A value lies outside the range in which the formula holds.
    #[error("{name} is {value}, and must be {limit}")]
    #[non_exhaustive]
    OutOfRange {
        /// What the value is.
        name: &'static str,
        /// The value given.
        value: f64,
        /// The range, in words.
        limit: &'static str,
    },
    /// An equation has no solution for these values.
    #[error("no solution")]
    NoSolution,
}

/// Refuses a value unless a condition `holds`, as "`name` is `value`, and must be `limit`".
pub(crate) fn require(
    holds: bool,
    name: &'static str,
    value: f64,
    limit: &'static str,
) -> Result<(), Error> {
    if holds {
        Ok(())
    } else {
        Err(Error::OutOfRange { name, value, limit })
    }
}

/// Refuses a value that is not positive and finite.
pub(crate) fn positive(name: &'static str, value: f64) -> Result<(), Error> {
    require(value > 0.0 && value.is_finite(), name, value, "positive")
}

/// Refuses a value that is zero or NaN. It may be infinite.
pub(crate) fn nonzero(name: &'static str, value: f64) -> Result<(), Error> {
    require(value.abs() > 0.0, name, value, "other than zero")
}
