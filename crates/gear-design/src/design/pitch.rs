//! Sizes as catalogues write them: `48P`, `32DP`, the stub pitch `16/32`, `m2`, and `20T`.

use std::fmt;

use super::digits::is_digit;
use super::unreadable::Unreadable;
use crate::change::typed;
use crate::words::quoted;

/// What marks a diametral pitch, after its number or before it. The longer ones come first.
const PITCH_MARKS: [&str; 3] = ["pitch", "dp", "p"];

/// What marks a module, before its number or after it.
const MODULE_MARKS: [&str; 3] = ["module", "mod", "m"];

/// Under this, a number with an `m` after it is in metres. From it on that would be a module of
/// 100 mm or more, and it is far more likely a catalogue's `0.5M`.
const FINEST_MARKED_MODULE: f64 = 0.1;

/// `A/B` is a stub pitch from this A on. No stub teeth are coarser, and `1/2` is a fraction.
const COARSEST_STUB: f64 = 3.0;

/// Modules are written as fractions up to 3/4 and 4/5, and hardly with a larger numerator.
const LEAST_DOUBTFUL_NUMERATOR: f64 = 5.0;

/// The second number of a stub pitch in a catalogue is at most so many times its first.
const USUAL_STUBS: f64 = 2.0;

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

/// Refuses a module such as `16/32`, which is more likely a stub pitch than a fraction.
pub(super) fn check_module_is_no_stub(text: &str) -> Result<(), Unreadable> {
    if Pitch::stub(text).is_some_and(|stub| stub.of_diameters >= LEAST_DOUBTFUL_NUMERATOR) {
        return Err(Unreadable::new(
            format!("{} could be a fraction, or a stub pitch", quoted(text)),
            format!("write the module as a decimal, or the pitch as {text}P"),
        ));
    }
    Ok(())
}

/// Refuses a pitch such as `32/16`, which is more likely a stub pitch the wrong way round than a
/// fraction.
pub(super) fn check_stub_is_in_order(text: &str) -> Result<(), Unreadable> {
    let Some((first, second)) = text.split_once('/') else {
        return Ok(());
    };
    let turned = format!("{second}/{first}");
    let is_usual = |stub: Pitch| stub.of_depths <= Some(USUAL_STUBS * stub.of_diameters);
    if Pitch::stub(&turned).is_some_and(is_usual) {
        return Err(Unreadable::new(
            format!(
                "{} could be a fraction, or a stub pitch turned round",
                quoted(text)
            ),
            format!("write the pitch as a decimal, or the stub pitch as {turned}"),
        ));
    }
    Ok(())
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
    let is_in_metres = |number: &str| {
        let value = number.replace(',', ".").parse::<f64>();
        text.ends_with('m') && !value.is_ok_and(|value| value >= FINEST_MARKED_MODULE)
    };
    let trailing = before_mark(text, &MODULE_MARKS).filter(|number| !is_in_metres(number));
    after_mark(text, &MODULE_MARKS).or(trailing)
}

/// A plain count without its mark.
pub(super) fn without_teeth_mark(text: &str) -> &str {
    let marked = before_mark(text, &["t"]).or_else(|| after_mark(text, &["z"]));
    marked.unwrap_or(text)
}
