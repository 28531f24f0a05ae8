//! What a [`Change`] does to a design.

use super::model::{Design, Setting};
use crate::change::Change;
use crate::input::Input;

impl Change {
    /// Only what makes a difference to `design`. New counts take the place of its ratio.
    pub fn against(mut self, design: &Design) -> Self {
        if self
            .0
            .iter()
            .any(|(input, values)| *input == Input::Teeth && values.len() > 1)
        {
            self = self.and(Self::without([Input::Ratio]));
        }
        self.0
            .retain(|(input, values)| match design.settings.get(input) {
                Some(Setting::Numbers(given)) => given != values,
                given => given.is_some() || !values.is_empty(),
            });
        self
    }

    /// The changed design, unless a value is beyond its input's limits.
    pub fn applied_to(&self, design: &Design) -> Option<Design> {
        let mut changed = design.clone();
        for (input, values) in &self.0 {
            changed.settings.remove(input);
            if !values.is_empty() {
                changed.set(*input, values.clone()).ok()?;
            }
        }
        Some(changed)
    }
}
