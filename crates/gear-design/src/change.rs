//! A change of inputs that may make a refused design work, and how it is worded.

use std::fmt;

use gear_export::numerals::trimmed;

use crate::input::Input;

/// The most decimals of a suggested value: enough that typing it gives the design that was tried,
/// and few enough to hide the noise of arithmetic.
const SUGGESTED_DECIMALS: usize = 9;

/// Inputs to set or to leave out, which may make a refused design work.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Change {
    /// In the order in which they are worded.
    pub edits: Vec<Edit>,
}

/// What becomes of one input.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Edit {
    pub input: Input,
    /// Its new values. With none, the input is left out.
    pub values: Vec<f64>,
}

impl Edit {
    /// Whether it leaves the input out.
    pub fn is_removal(&self) -> bool {
        self.values.is_empty()
    }
}

/// The flag, and any values after it.
impl fmt::Display for Edit {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}", self.input)?;
        for &value in &self.values {
            write!(f, " {}", trimmed(value, SUGGESTED_DECIMALS))?;
        }
        Ok(())
    }
}

impl Change {
    /// Sets an input to one value.
    pub fn one(input: Input, value: f64) -> Self {
        Self::list(input, [value])
    }

    /// Sets an input to several values.
    pub fn list(input: Input, values: impl IntoIterator<Item = f64>) -> Self {
        let values = values.into_iter().collect();
        Self {
            edits: vec![Edit { input, values }],
        }
    }

    /// Sets one part's value of a list, and keeps the others.
    pub fn of_part(input: Input, values: &[f64], part: usize, value: f64) -> Self {
        let mut values = values.to_vec();
        if let Some(own) = values.get_mut(part) {
            *own = value;
        }
        Self::list(input, values)
    }

    /// Leaves these inputs out.
    pub fn without(inputs: impl IntoIterator<Item = Input>) -> Self {
        let mut edits = Vec::new();
        for input in inputs {
            let values = Vec::new();
            edits.push(Edit { input, values });
        }
        Self { edits }
    }

    /// Both changes. Where they set the same input, `later` counts.
    pub fn and(mut self, later: Self) -> Self {
        self.edits.retain(|edit| !later.touches(edit.input));
        self.edits.extend(later.edits);
        self
    }

    /// "with --bore 8", "without --shift", or both.
    pub fn as_condition(&self) -> String {
        let set = self.to_string();
        let left_out = self.flags(Edit::is_removal);
        let mut clauses = Vec::new();
        if !set.is_empty() {
            clauses.push(format!("with {set}"));
        }
        if !left_out.is_empty() {
            clauses.push(format!("without {left_out}"));
        }
        clauses.join(" and ")
    }

    /// Whether it sets this input or leaves it out.
    fn touches(&self, input: Input) -> bool {
        self.edits.iter().any(|edit| edit.input == input)
    }

    /// The wanted edits, as on a command line.
    fn flags(&self, is_wanted: impl Fn(&Edit) -> bool) -> String {
        let wanted = self.edits.iter().filter(|edit| is_wanted(edit));
        let flags: Vec<String> = wanted.map(Edit::to_string).collect();
        flags.join(" ")
    }
}

/// The flags that it sets.
impl fmt::Display for Change {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.flags(|edit| !edit.is_removal()))
    }
}
