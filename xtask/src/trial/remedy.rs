//! Follows the remedy of a refusal, as a user would.

use gear_design::{Input, Refusal};

use crate::line;

/// Checks that a refusal names a change, and that the design builds with it.
pub fn check(line: &str, refusal: &Refusal) -> Result<(), String> {
    if line::design(line).is_err() {
        return check_within_range(line, refusal);
    }
    let Some(mended) = remedied(line, refusal) else {
        return Err(format!("`{refusal}` names no change that builds"));
    };
    match line::design(&mended).and_then(|design| design.build()) {
        Ok(_) => Ok(()),
        Err(next) => Err(format!("`{refusal}` leads to `{next}`")),
    }
}

/// A value outside its input's range is refused while it is read, when there is no design to try a
/// change on. So it is moved to the limit that is stated, and the design must then build, or be
/// refused with a change that does.
fn check_within_range(line: &str, refusal: &Refusal) -> Result<(), String> {
    let within = moved(line, refusal, &["the limit of "]).filter(|within| within != line);
    let within = within.ok_or_else(|| format!("`{refusal}` states no limit to move to"))?;
    match line::design(&within).and_then(|design| design.build()) {
        Ok(_) => Ok(()),
        Err(next) => check(&within, &next),
    }
}

/// The command line that a refusal says will work, if it names one.
///
/// Such a remedy ends in `it works with FLAGS`, `it works without FLAGS`, or
/// `it works with FLAGS and without FLAGS`.
pub fn remedied(line: &str, refusal: &Refusal) -> Option<String> {
    let (_, condition) = refusal.remedy().split_once("it works ")?;
    let named = line::words(condition).into_iter().filter_map(input_of);
    let named: Vec<Input> = named.collect();
    let (with, _) = condition.split_once("without ").unwrap_or((condition, ""));
    let added = with.trim_start_matches("with ").trim_end_matches("and ");

    let mut kept = Vec::new();
    let mut is_replaced = false;
    for word in line::words(line) {
        if let Some(input) = input_of(word) {
            is_replaced = named.contains(&input);
        }
        if !is_replaced {
            kept.push(line::quoted(word));
        }
    }
    Some(format!("{} {added}", kept.join(" ")))
}

/// The input that a word is the flag of, long or short.
pub fn input_of(word: &str) -> Option<Input> {
    word.parse().ok().filter(|_| word.starts_with('-'))
}

/// The words that come before the limit in the refusal of a feature.
const BEFORE_LIMIT: [&str; 2] = ["room for ", "at least "];

/// The command line with the refused value moved to the limit that the refusal states, if it
/// states one. That leaves the thinnest wall that can be asked for.
pub fn at_the_limit(line: &str, refusal: &Refusal) -> Option<String> {
    moved(line, refusal, &BEFORE_LIMIT)
}

/// Whether a number that was typed reads as `shown`, with as many decimals as that has.
fn is_shown_as(typed: &str, shown: &str) -> bool {
    let (Ok(value), Ok(rounded)) = (typed.parse::<f64>(), shown.parse::<f64>()) else {
        return false;
    };
    let decimals = shown
        .split_once('.')
        .map_or(0, |(_, decimals)| decimals.len());
    value == rounded || (decimals > 0 && format!("{value:.decimals$}") == shown)
}

/// The command line with the refused value moved to the number that follows one of some words in
/// the refusal's reason.
fn moved(line: &str, refusal: &Refusal, before_limit: &[&str]) -> Option<String> {
    let reason = refusal.reason();
    let mut words = reason.split(' ');
    let flag = words.next().filter(|word| word.starts_with("--"))?;
    let refused = words.next()?;
    let (_, rest) = before_limit
        .iter()
        .find_map(|words| reason.split_once(words))?;
    // "There is no room for one" states none.
    let is_number = |word: &&str| word.parse::<f64>().is_ok();
    let limit = rest.split([' ', ';', ',']).next().filter(is_number)?;

    let is_refused = |value: &str| value == refused || is_shown_as(value, refused);
    let mut is_of_flag = false;
    let mut moved = Vec::new();
    for word in line::words(line) {
        if input_of(word).is_some() {
            is_of_flag = word == flag;
        }
        let is_moved = is_of_flag && is_refused(word);
        moved.push(line::quoted(if is_moved { limit } else { word }));
    }
    Some(moved.join(" "))
}
