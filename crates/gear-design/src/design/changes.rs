//! What a [`Change`] does to a design.

use super::model::Design;
use super::setting::Setting;
use crate::change::{Change, Edit};
use crate::input::Input;

impl Change {
    /// Only what makes a difference to `design`. New counts take the place of its ratio.
    pub fn against(mut self, design: &Design) -> Self {
        if self.edits.iter().any(sets_several_counts) {
            self = self.and(Self::without([Input::Ratio]));
        }
        self.edits.retain(|edit| makes_a_difference(edit, design));
        self
    }

    /// The changed design, unless a value is beyond its input's limits.
    pub fn applied_to(&self, design: &Design) -> Option<Design> {
        let mut changed = design.clone();
        for edit in &self.edits {
            if edit.is_removal() {
                changed.settings.remove(&edit.input);
            } else {
                changed.set(edit.input, edit.values.clone()).ok()?;
            }
        }
        Some(changed)
    }
}

/// Whether the edit gives the wheel's count too, which a ratio would contradict.
fn sets_several_counts(edit: &Edit) -> bool {
    edit.input == Input::Teeth && edit.values.len() > 1
}

fn makes_a_difference(edit: &Edit, design: &Design) -> bool {
    match design.settings.get(&edit.input) {
        Some(Setting::Numbers(given)) => *given != edit.values,
        // An edit holds only numbers, so it either replaces any other setting or removes it.
        Some(_) => true,
        None => !edit.is_removal(),
    }
}
