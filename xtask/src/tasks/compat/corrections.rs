//! The differences from the release that are meant, as `fixtures/corrected.toml` lists them.

use gear_design::{Input, Kind};
use toml::{Table, Value};
use xtask::fixtures;

use super::case::Case;
use super::difference::Difference;
use crate::outcome::Outcome;

const FIXTURE: &str = "corrected.toml";

/// Every entry of the list.
pub struct Corrections(Vec<Correction>);

/// One entry. The head of the fixture says what each field means.
pub struct Correction {
    keys: Vec<String>,
    kinds: Vec<String>,
    flags: Vec<String>,
    mentions: Option<String>,
    within: Option<f64>,
    pub why: String,
}

impl Corrections {
    /// Reads the fixture.
    pub fn load() -> Outcome<Self> {
        let corrections = Self::parse(&fixtures::text(FIXTURE));
        corrections.map_err(|error| format!("fixtures/{FIXTURE}: {error}").into())
    }

    /// Reads a list. Anything unknown is refused: a misspelt limit would excuse every design.
    pub fn parse(text: &str) -> Outcome<Self> {
        let mut file: Table = text.parse()?;
        let entries: Vec<Table> = match file.remove("correction") {
            Some(entries) => entries.try_into()?,
            None => Vec::new(),
        };
        refuse_leftovers(&file)?;
        let corrections = entries.into_iter().map(Correction::parse);
        Ok(Self(corrections.collect::<Outcome<_>>()?))
    }

    /// The first entry that lets this difference through for this design.
    pub fn excuse(&self, case: &Case, difference: &Difference) -> Option<&Correction> {
        let Self(entries) = self;
        entries
            .iter()
            .find(|entry| entry.is_for(case) && entry.covers(difference))
    }
}

impl Correction {
    fn parse(mut entry: Table) -> Outcome<Self> {
        let correction = Self {
            keys: take_list(&mut entry, "keys")?,
            kinds: take_list(&mut entry, "kinds")?,
            flags: take_list(&mut entry, "flags")?,
            mentions: take_text(&mut entry, "mentions")?,
            within: entry.remove("within").map(Value::try_into).transpose()?,
            why: take_text(&mut entry, "why")?.unwrap_or_default(),
        };
        refuse_leftovers(&entry)?;
        if correction.keys.is_empty() || correction.why.is_empty() {
            return Err("every correction needs `keys` and `why`".into());
        }
        for kind in &correction.kinds {
            kind.parse::<Kind>()?;
        }
        for flag in &correction.flags {
            let name = flag.split(' ').next().unwrap_or_default();
            let input: Input = name.parse()?;
            if name != input.to_string() {
                return Err(format!("write `{name}` as `{input}`").into());
            }
        }
        Ok(correction)
    }

    fn is_for(&self, case: &Case) -> bool {
        let has_kind = self.kinds.is_empty() || self.kinds.iter().any(|kind| kind == case.kind());
        has_kind && self.flags.iter().all(|flag| case.has(flag))
    }

    fn covers(&self, difference: &Difference) -> bool {
        let has_key = self.keys.iter().any(|key| leads_to(key, &difference.key));
        let has_words = match &self.mentions {
            Some(words) => difference.expected.contains(words) || difference.found.contains(words),
            None => true,
        };
        let is_slight = self.within.is_none_or(|share| difference.is_within(share));
        has_key && has_words && is_slight
    }
}

/// Whether `key` is `pattern` or lies under it. A `*` in the pattern is any one step.
fn leads_to(pattern: &str, key: &str) -> bool {
    let mut steps = key.split('.');
    for wanted in pattern.split('.') {
        match steps.next() {
            Some(step) if wanted == step || wanted == "*" => {}
            _ => return false,
        }
    }
    true
}

/// Removes a list of strings from an entry. A missing one is empty.
fn take_list(entry: &mut Table, field: &str) -> Outcome<Vec<String>> {
    let list = entry.remove(field).map(Value::try_into).transpose()?;
    Ok(list.unwrap_or_default())
}

fn take_text(entry: &mut Table, field: &str) -> Outcome<Option<String>> {
    Ok(entry.remove(field).map(Value::try_into).transpose()?)
}

fn refuse_leftovers(table: &Table) -> Outcome {
    match table.keys().next() {
        Some(unknown) => Err(format!("`{unknown}` means nothing here").into()),
        None => Ok(()),
    }
}
