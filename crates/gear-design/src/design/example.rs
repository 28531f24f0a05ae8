//! A first design of each kind.

use super::model::Design;
use crate::input::Kind;

impl Kind {
    /// A design of this kind that works.
    pub fn example(self) -> Design {
        let mut design = Design::new(self);
        for (name, values) in self
            .example_flags()
            .split('-')
            .filter_map(|flag| flag.split_once(' '))
        {
            // A test holds that every example is valid.
            let _ = name.parse().and_then(|input| design.set(input, values));
        }
        design
    }
}
