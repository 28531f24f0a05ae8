//! Looking up what a design has.

use super::model::Design;
use super::setting::Setting;
use crate::input::Input;

impl Design {
    /// Whether the input is set. A switch that is off is not.
    pub(crate) fn has(&self, input: Input) -> bool {
        let setting = self.settings.get(&input);
        setting.is_some_and(|setting| *setting != Setting::Switch(false))
    }

    /// The numbers of an input, which are none if it is not set to numbers.
    pub(crate) fn numbers(&self, input: Input) -> &[f64] {
        match self.settings.get(&input) {
            Some(Setting::Numbers(numbers)) => numbers,
            _ => &[],
        }
    }
}
