//! Respells the words of a command line as clap expects them, so that users need not be exact.

use std::ffi::OsString;

use gear_design::{Input, Refusal};

/// Where the subcommand stands among the words: straight after the program's name.
pub const SUBCOMMAND_POSITION: usize = 1;

/// Stands in for the hyphen of a negative value. clap knows `-0.5`, but would take `-0,5` or `-2in`
/// for flags. This is U+2212, the true minus sign, which the library reads as a hyphen.
const MINUS: char = '−';

/// The flags whose value is the user's own text, and so is never respelt.
const TEXT_FLAGS: [&str; 5] = ["-o", "--output", "--title", "--skip-column", "--sheet"];

/// The short flags that may be typed in capitals. `-V` is left out: it asks for the version.
const CAPITAL_SHORT_FLAGS: [&str; 4] = ["-M", "-Z", "-B", "-O"];

/// The shortest word that is respelt as a long flag. `--` itself ends the flags, and no long flag
/// has a name of one letter.
const SHORTEST_LONG_FLAG: usize = "--ab".len();

/// Respells a whole line. Subcommands and long flags may have any letter case, and `_` for `-`.
pub fn respell(arguments: impl Iterator<Item = OsString>) -> Vec<OsString> {
    let mut words: Vec<OsString> = Vec::new();
    for (position, argument) in arguments.enumerate() {
        let is_text = words.last().is_some_and(is_text_flag);
        let word = match argument.to_str() {
            Some(word) if !is_text => respell_word(word, position).into(),
            // The user's own text, or a file name that is not Unicode.
            _ => argument,
        };
        words.push(word);
    }
    words
}

fn is_text_flag(word: &OsString) -> bool {
    TEXT_FLAGS.iter().any(|flag| word == flag)
}

fn respell_word(word: &str, position: usize) -> String {
    if let Some(magnitude) = magnitude_of_negative(word) {
        format!("{MINUS}{magnitude}")
    } else if word.starts_with("--") && word.len() >= SHORTEST_LONG_FLAG {
        respell_long_flag(word)
    } else if CAPITAL_SHORT_FLAGS.contains(&word) {
        word.to_lowercase()
    } else if position == SUBCOMMAND_POSITION && !word.starts_with('-') {
        word.trim().to_lowercase()
    } else {
        word.to_owned()
    }
}

/// What follows the hyphen, if the word is a negative number such as `-2in`, `-.5` or `-,5`.
fn magnitude_of_negative(word: &str) -> Option<&str> {
    let rest = word.strip_prefix('-')?;
    let is_number = rest.starts_with(|c: char| c.is_ascii_digit() || c == '.' || c == ',');
    is_number.then_some(rest)
}

/// Turns `--Centre_Distance=60` into `--center-distance=60`, and `--dp` into its full name. The
/// value stays as it was typed.
fn respell_long_flag(word: &str) -> String {
    let end_of_name = word.find('=').unwrap_or(word.len());
    let (name, value) = word.split_at(end_of_name);
    let name = name.trim().to_lowercase();
    let name = name.replace('_', "-").replace("centre", "center");
    match name.parse::<Input>() {
        Ok(input) => format!("{input}{value}"),
        Err(_) => name + value,
    }
}

/// The refusal of a flag that does not exist, if it is one that people often guess.
pub fn pointer(flag: &str) -> Option<Refusal> {
    let refusal = flag.parse::<Input>().err()?;
    refusal.input().is_some().then_some(refusal)
}
