//! Reads the names of kinds and inputs as people write them.

use std::str::FromStr;

use super::guesses::{other_name, pointer};
use super::typography::plain;
use crate::input::{Input, Kind};
use crate::refusal::Refusal;
use crate::words::{closest, either, quoted};

/// The key or column that names the kind. It is no input.
pub(crate) const KIND_KEY: &str = "kind";

/// The key or column that gives the version of a file. It is no input.
pub(crate) const FORMAT_KEY: &str = "format";

/// A name as people write it, in the form that the table of inputs has: `Centre_Distance` becomes
/// `center-distance`.
pub(crate) fn tidy_name(name: &str) -> String {
    let name = plain(name);
    let words: Vec<&str> = name
        .split(|c: char| c == '_' || c == '-' || c.is_whitespace())
        .filter(|word| !word.is_empty())
        .collect();
    words.join("-").replace("centre", "center")
}

/// The key of a design file that a mistyped one most likely meant.
pub(crate) fn meant_key(typed: &str) -> Option<&'static str> {
    let inputs = Input::ALL.iter().map(|input| input.name());
    closest(&tidy_name(typed), inputs.chain([KIND_KEY, FORMAT_KEY]))
}

impl FromStr for Input {
    type Err = Refusal;

    /// Reads a name in any letter case, with `-`, `_` or spaces between its words, or none. A few
    /// have a second name, such as `dp`.
    ///
    /// The refusal of a name that people often guess has the input that is most likely meant.
    fn from_str(text: &str) -> Result<Self, Refusal> {
        let letters = tidy_name(text).replace('-', "");
        input_spelt(&letters).ok_or_else(|| not_an_input(text))
    }
}

/// The input with these letters, which are in lower case and have nothing between their words.
pub(crate) fn input_spelt(letters: &str) -> Option<Input> {
    let mut inputs = Input::ALL.iter().copied();
    let by_own_name = inputs.find(|&input| is_spelt(input, letters));
    by_own_name.or_else(|| other_name(letters))
}

/// Whether the letters are the input's name without its hyphens, or the letter of its short flag.
fn is_spelt(input: Input, letters: &str) -> bool {
    let is_short_flag = |short: char| letters.chars().eq([short]);
    let of_name = input.name().chars().filter(|&letter| letter != '-');
    of_name.eq(letters.chars()) || input.short().is_some_and(is_short_flag)
}

fn not_an_input(text: &str) -> Refusal {
    let reason = format!("{} is not an input", quoted(text));
    if let Some(pointer) = pointer(&tidy_name(text).replace('-', "")) {
        return Refusal::new(pointer.likeliest, reason, pointer.remedy);
    }
    // `--output` is a flag of the command, but no part of a design.
    let remedy = if tidy_name(text) == "output" {
        "name the files with -o on the command line".to_owned()
    } else if let Some(meant) = meant_key(text) {
        format!("did you mean `{meant}`?")
    } else {
        "the keys are `kind` and the long flags that `gear KIND --help` lists".to_owned()
    };
    Refusal::new(None, reason, remedy)
}

impl FromStr for Kind {
    type Err = Refusal;

    /// Reads a name in any letter case.
    fn from_str(text: &str) -> Result<Self, Refusal> {
        let name = plain(text);
        if let Some(&kind) = Self::ALL.iter().find(|kind| kind.name() == name) {
            return Ok(kind);
        }
        let names = Self::ALL.iter().map(|kind| kind.name());
        let remedy = match closest(&name, names.clone()) {
            Some(meant) => format!("did you mean `{meant}`?"),
            None => format!("use {}", either(names)),
        };
        let reason = format!("{} is not a kind of gear", quoted(text));
        Err(Refusal::new(None, reason, remedy))
    }
}
