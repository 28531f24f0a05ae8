//! Checks of figures, and checks of trait impls that the compiler makes.

use std::fmt::Debug;
use std::panic::{RefUnwindSafe, UnwindSafe};

/// The share by which a figure may miss. Expected figures are written to seven digits or more.
const TOLERANCE: f64 = 1e-6;

/// Asserts that a figure agrees to the digits written. An expected zero must be met exactly.
#[track_caller]
pub fn assert_close(found: f64, expected: f64) {
    assert_within(found, expected, TOLERANCE * expected.abs());
}

/// [`assert_close`] for the pinion's figure and the wheel's.
#[track_caller]
pub fn assert_both_close(found: [f64; 2], expected: [f64; 2]) {
    for (found, expected) in found.into_iter().zip(expected) {
        assert_close(found, expected);
    }
}

/// Asserts that a figure is within a margin, for a source that prints few digits.
#[track_caller]
pub fn assert_within(found: f64, expected: f64, margin: f64) {
    assert!(
        (found - expected).abs() <= margin,
        "{found} is not {expected}"
    );
}

/// Compiles if the type can be cloned, printed, shared between threads and held across a panic.
pub const fn is_plain_data<T>()
where
    T: Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static,
{
}

/// Compiles if the type is plain data that can also be copied and compared.
pub const fn is_small_value<T>()
where
    T: Copy + PartialEq + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static,
{
}

/// Compiles if the type can be compared.
pub const fn is_partial_eq<T: PartialEq>() {}

/// Compiles if the type's equality is total.
pub const fn is_eq<T: Eq>() {}

/// Compiles if the type can be boxed as an error and sent to another thread.
pub const fn is_error<T: std::error::Error + Send + Sync + Unpin + 'static>() {}
