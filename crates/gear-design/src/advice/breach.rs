//! The refusal of a value on the wrong side of its limit.

use std::fmt::Display;

use gear_assembly::fault::Breach;

use crate::input::Input;
use crate::refusal::Refusal;

/// Refuses the breach's value of `input`, for the reason `why`, and offers the one that works.
pub fn beyond(input: Input, breach: Breach, why: impl Display) -> Refusal {
    Refusal::beyond(input, breach.value, why, breach.works)
}
