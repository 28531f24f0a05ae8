//! The design that a fault was found in.

use crate::change::Change;
use crate::design::Design;
use crate::input::{Input, Kind};

/// A design that failed to build.
#[derive(Clone, Copy)]
pub struct Attempt<'a> {
    /// As the user gave it.
    pub given: &'a Design,
    /// With the defaults that had been settled when it failed.
    pub filled: &'a Design,
}

impl<'a> Attempt<'a> {
    pub(super) fn kind(self) -> Kind {
        self.given.kind()
    }

    /// An input's values as they were used, or as they were given if it came to no use.
    pub(super) fn values(self, input: Input) -> &'a [f64] {
        match self.filled.numbers(input) {
            [] => self.given.numbers(input),
            used => used,
        }
    }

    /// The change that gives one part another value, and leaves those of the others.
    pub(super) fn change_part(self, input: Input, part: usize, value: f64) -> Change {
        let mut values = self.values(input).to_vec();
        // One value stood for all parts.
        if let [shared] = values[..] {
            values = vec![shared; self.different_parts()];
        }
        Change::of_part(input, &values, part, value)
    }

    /// The number of values in a list that has one for each part.
    fn different_parts(self) -> usize {
        let counts = self.values(Input::Teeth).len();
        // A planetary ring has no count of its own.
        counts + usize::from(self.kind() == Kind::Planetary)
    }
}
