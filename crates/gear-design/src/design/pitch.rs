//! Sizes as catalogues write them: `48P`, `32DP`, the stub pitch `16/32`, `m2`, and `20T`.

use std::fmt;

use super::digits::is_digit;
use crate::change::typed;

/// What marks a diametral pitch, after its number or before it. The longer ones come first.
const PITCH_MARKS: [&str; 3] = ["pitch", "dp", "p"];

/// What marks a module, before its number. After it, a lone `m` is the metre.
const MODULE_MARKS: [&str; 3] = ["module", "mod", "m"];

/// `A/B` is a stub pitch from this A on. No stub teeth are coarser, and `1/2` is a fraction.
const COARSEST_STUB: f64 = 3.0;

/// A size in teeth per inch. It displays as a catalogue has it, such as `48P` or `16/32P`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Pitch {
    pub of_diameters: f64,
    /// The finer pitch whose depths a stub tooth has.
    pub of_depths: Option<f64>,
}

impl Pitch {
    pub fn whole_depth(pitch: f64) -> Self {
        Self {
            of_diameters: pitch,
            of_depths: None,
        }
    }

    /// With so many times the teeth to an inch.
    pub fn times(self, factor: f64) -> Self {
        Self {
            of_diameters: self.of_diameters * factor,
            of_depths: self.of_depths.map(|pitch| pitch * factor),
        }
    }

    /// The stub pitch that a plain text without marks is, if it is one.
    pub(super) fn stub(text: &str) -> Option<Self> {
        let (first, second) = text.split_once('/')?;
        let of_diameters: f64 = first.trim().parse().ok()?;
        let of_depths: f64 = second.trim().parse().ok()?;
        (COARSEST_STUB <= of_diameters && of_diameters < of_depths).then_some(Self {
            of_diameters,
            of_depths: Some(of_depths),
        })
    }
}

impl fmt::Display for Pitch {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&typed(self.of_diameters))?;
        if let Some(of_depths) = self.of_depths {
            write!(f, "/{}", typed(of_depths))?;
        }
        f.write_str("P")
    }
}

/// A plain text's number, if one of these marks stands before it.
fn after_mark<'a>(text: &'a str, marks: &[&str]) -> Option<&'a str> {
    let rest = marks.iter().find_map(|mark| text.strip_prefix(mark))?;
    let number = rest.trim_start_matches([' ', '=']);
    number.starts_with(is_digit).then_some(number)
}

/// A plain text's number, if one of these marks follows it.
fn before_mark<'a>(text: &'a str, marks: &[&str]) -> Option<&'a str> {
    let number = marks
        .iter()
        .find_map(|mark| text.strip_suffix(mark))?
        .trim_end();
    number.ends_with(is_digit).then_some(number)
}

/// The number of a plain text that is marked as a diametral pitch.
pub(super) fn marked_pitch(text: &str) -> Option<&str> {
    before_mark(text, &PITCH_MARKS).or_else(|| after_mark(text, &PITCH_MARKS))
}

/// The number of a plain text that is marked as a module.
pub(super) fn marked_module(text: &str) -> Option<&str> {
    after_mark(text, &MODULE_MARKS).or_else(|| before_mark(text, &["module", "mod"]))
}

/// A plain count without its mark.
pub(super) fn without_teeth_mark(text: &str) -> &str {
    let marked = before_mark(text, &["t"]).or_else(|| after_mark(text, &["z"]));
    marked.unwrap_or(text)
}
