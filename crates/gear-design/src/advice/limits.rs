//! The refusal of a value on the wrong side of its limit.

use std::fmt::Display;

use gear_assembly::fault::Breach;

use crate::input::Input;
use crate::refusal::Refusal;
use crate::words::{short_above, short_below};

/// Refuses the breach's value of `input`, for the reason `why`, and offers the one that works.
pub fn beyond(input: Input, breach: Breach, why: impl Display) -> Refusal {
    Refusal::beyond(input, breach.value, why, breach.works)
}

/// A breach's limit, rounded away from the value at fault, so that it is itself allowed.
pub fn limit(breach: Breach) -> String {
    if breach.value > breach.limit {
        short_below(breach.limit)
    } else {
        short_above(breach.limit)
    }
}
