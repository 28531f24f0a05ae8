//! The design itself: a kind, and a setting for each input that was given.

use std::collections::BTreeMap;

use super::read::{Typed, read_setting};
use super::setting::Setting;
use super::value::Value;
use crate::input::{Input, Kind};
use crate::refusal::Refusal;
use crate::words::either;

/// A kind of gear and the inputs given for it.
#[derive(Clone, Debug)]
pub struct Design {
    kind: Kind,
    /// In the order of the table of inputs, whatever the order in which they were given.
    pub(crate) settings: BTreeMap<Input, Setting>,
    /// The line on which each input was read, if it came from a file.
    pub(crate) lines: BTreeMap<Input, usize>,
}

/// Where the inputs were read makes no difference.
impl PartialEq for Design {
    fn eq(&self, other: &Self) -> bool {
        self.kind == other.kind && self.settings == other.settings
    }
}

impl Design {
    /// A design with no inputs yet.
    pub fn new(kind: Kind) -> Self {
        Self {
            kind,
            settings: BTreeMap::new(),
            lines: BTreeMap::new(),
        }
    }

    /// What it makes.
    pub fn kind(&self) -> Kind {
        self.kind
    }

    /// Sets an input, in place of any earlier value.
    ///
    /// Refuses an input that means nothing for this kind, and a value that no design could have.
    pub fn set(&mut self, input: Input, value: impl Into<Value>) -> Result<(), Refusal> {
        self.set_in_unit(input, value, "")
    }

    /// [`Design::set`] where bare numbers are in another unit, as under a table's heading.
    pub(crate) fn set_in_unit(
        &mut self,
        input: Input,
        value: impl Into<Value>,
        unit: &str,
    ) -> Result<(), Refusal> {
        if !input.applies_to(self.kind) {
            return Err(means_nothing(input, self.kind));
        }
        let typed = Typed {
            input,
            kind: self.kind,
            texts: &value.into().texts,
            unit,
            is_one_part: self.counted_parts() == Some(1),
        };
        let setting = read_setting(&typed).map_err(|unreadable| unreadable.for_input(input))?;
        self.settings.insert(input, setting);
        // A line of a file is not to blame for a value that has replaced its own.
        self.lines.remove(&input);
        Ok(())
    }

    /// How many different parts the tooth counts stand for, once those are set.
    pub(crate) fn counted_parts(&self) -> Option<usize> {
        let Setting::Numbers(counts) = self.settings.get(&Input::Teeth)? else {
            return None;
        };
        // A ratio stands for the wheel, and the sun and the planet imply the ring.
        let implies_another = match counts.len() {
            1 => self.settings.contains_key(&Input::Ratio),
            2 => self.kind == Kind::Planetary,
            _ => false,
        };
        Some(counts.len() + usize::from(implies_another))
    }

    /// [`Design::set`] for a chain of calls.
    pub fn with(mut self, input: Input, value: impl Into<Value>) -> Result<Self, Refusal> {
        self.set(input, value)?;
        Ok(self)
    }

    /// An input's values as they would be typed, if it is set.
    pub fn get(&self, input: Input) -> Option<Vec<String>> {
        self.settings.get(&input).map(Setting::texts)
    }
}

/// The refusal of an input that belongs to other kinds, which it names.
fn means_nothing(input: Input, kind: Kind) -> Refusal {
    let others = Kind::ALL.iter().filter(|&&other| input.applies_to(other));
    let others = either(others.map(|other| other.name()));
    Refusal::new(
        input,
        format!("{input} means nothing for {kind} gears"),
        format!("leave it out, or use the kind {others}"),
    )
}
