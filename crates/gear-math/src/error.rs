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

pub(crate) fn positive(name: &'static str, value: f64) -> Result<(), Error> {
    require(value > 0.0 && value.is_finite(), name, value, "positive")
}
