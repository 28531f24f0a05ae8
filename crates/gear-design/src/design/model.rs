use std::collections::BTreeMap;

use super::{list, number};
use crate::input::{Input, Kind, Quantity, Sort, Unit};
use crate::refusal::Refusal;
use crate::words::{closest, either, quoted, short};

/// The longest title, in characters.
const LONGEST_TEXT: usize = 200;
const MOST_VALUES: usize = 200;

/// What an input is set to: numbers in its default unit, a switch, or text as a person would type it (`"1/4in"`).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Value(Vec<String>);

macro_rules! value_from {
    ($($scalar:ty),*) => {$(
        impl From<$scalar> for Value {
            fn from(value: $scalar) -> Self {
                Self(vec![value.to_string()])
            }
        }
    )*};
}
value_from!(f64, i32, u32, bool, &str, String);

impl<T: Into<Value>> From<Vec<T>> for Value {
    fn from(values: Vec<T>) -> Self {
        Self(
            values
                .into_iter()
                .flat_map(|value| value.into().0)
                .collect(),
        )
    }
}

impl<T: Into<Value>, const N: usize> From<[T; N]> for Value {
    fn from(values: [T; N]) -> Self {
        Vec::from(values).into()
    }
}

/// A value that has been read and found within its input's limits.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Setting {
    Numbers(Vec<f64>),
    Words(Vec<&'static str>),
    Switch(bool),
    Text(String),
    Factors(Vec<(String, f64)>),
}

impl Setting {
    /// As it would be typed.
    pub fn texts(&self) -> Vec<String> {
        match self {
            Self::Numbers(numbers) => numbers.iter().map(f64::to_string).collect(),
            Self::Words(words) => words.iter().map(|&word| word.to_owned()).collect(),
            Self::Switch(on) => vec![on.to_string()],
            Self::Text(text) => vec![text.clone()],
            Self::Factors(factors) => factors
                .iter()
                .map(|(name, value)| format!("{name}={value}"))
                .collect(),
        }
    }
}

/// A kind of gear and the inputs given for it.
#[derive(Clone, Debug)]
pub struct Design {
    kind: Kind,
    pub(crate) settings: BTreeMap<Input, Setting>,
    /// Where in a file each input was read.
    pub(crate) lines: BTreeMap<Input, usize>,
}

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
        if !input.applies_to(self.kind) {
            let kinds = Kind::ALL
                .iter()
                .filter(|&&kind| input.applies_to(kind))
                .map(|kind| kind.name());
            let remedy = format!("leave it out, or use the kind {}", either(kinds));
            return Err(Refusal::new(
                input,
                format!("{input} means nothing for {} gears", self.kind),
                remedy,
            ));
        }
        let setting = self.read(input, &value.into().0);
        let setting = setting
            .map_err(|(reason, remedy)| Refusal::new(input, format!("{input} {reason}"), remedy))?;
        self.settings.insert(input, setting);
        self.lines.remove(&input);
        Ok(())
    }

    /// [`Design::set`] for a chain of calls.
    pub fn with(mut self, input: Input, value: impl Into<Value>) -> Result<Self, Refusal> {
        self.set(input, value).map(|()| self)
    }

    /// An input's values as they would be typed, if it is set.
    pub fn get(&self, input: Input) -> Option<Vec<String>> {
        self.settings.get(&input).map(Setting::texts)
    }

    /// Takes over the inputs of `overrides`, and drops those of its own that say the same thing another way.
    pub fn merge(&mut self, overrides: &Design) -> Result<(), Refusal> {
        use Input::*;
        let has = |input| overrides.settings.contains_key(&input);
        for rivals in [&Input::SIZES[..], &[Power, Torque], &[Crown, ShaftAngle]] {
            if rivals.iter().any(|&input| has(input)) {
                self.settings.retain(|input, _| !rivals.contains(input));
            }
        }
        let several = |input| matches!(overrides.settings.get(&input), Some(Setting::Numbers(values)) if values.len() > 1);
        if several(Teeth) {
            self.settings.remove(&Ratio);
        }
        // A centre distance leaves room for the pinion's shift alone, and in a worm set for none.
        let is_worm = self.kind == Kind::Worm;
        if several(Shift) || (has(Shift) && is_worm) {
            self.settings.remove(&CenterDistance);
        }
        match self
            .settings
            .get_mut(&Shift)
            .filter(|_| has(CenterDistance))
        {
            Some(Setting::Numbers(shifts)) if shifts[0] != 0.0 && !is_worm => shifts.truncate(1),
            Some(Setting::Numbers(_)) => _ = self.settings.remove(&Shift),
            _ => {}
        }
        if let (true, Some(Setting::Numbers(counts))) = (has(Ratio), self.settings.get_mut(&Teeth))
        {
            counts.truncate(1);
        }
        for (&input, setting) in &overrides.settings {
            let mut setting = setting.clone();
            if let (Setting::Factors(new), Some(Setting::Factors(old))) =
                (&mut setting, self.settings.get(&input))
            {
                let kept = old.iter().filter(|(name, _)| {
                    new.iter()
                        .all(|(other, _)| !other.eq_ignore_ascii_case(name))
                });
                *new = kept.chain(&*new).cloned().collect();
            }
            self.set(input, setting.texts())?;
        }
        Ok(())
    }

    fn read(&self, input: Input, texts: &[String]) -> Result<Setting, number::Unreadable> {
        let words = list::words(texts);
        let counted = |count: usize| match count {
            0 => Err((
                "has no value".to_owned(),
                "give it one, or leave it out".to_owned(),
            )),
            2.. if !input.is_list() => Err((
                format!("{} is {count} values", quoted(&texts.join(" "))),
                "give one".to_owned(),
            )),
            MOST_VALUES.. => Err((
                format!("has {count} values"),
                "give one for each part".to_owned(),
            )),
            _ => Ok(()),
        };
        match input.sort() {
            Sort::Number(..) if input == Input::Shift && words == ["balanced"] => {
                Ok(Setting::Words(vec!["balanced"]))
            }
            Sort::Number(Quantity { unit, least, most }) => {
                let alone = if self.kind.count_range().contains(&1) {
                    most
                } else {
                    0.0
                };
                let texts = match (input, &words[..]) {
                    (Input::Teeth, _) => list::counts(texts, alone)?,
                    (Input::Ratio, _) => vec![words.join(" ").replace(':', "/")],
                    _ => list::numbers(texts, unit, input.is_list()),
                };
                counted(texts.len())?;
                let value = |text: &String| within(number::parse(text, unit)?, unit, least, most);
                texts
                    .iter()
                    .map(value)
                    .collect::<Result<_, _>>()
                    .map(Setting::Numbers)
            }
            Sort::Choice(_) => {
                let words: Vec<&str> = words.iter().flat_map(|word| word.split(',')).collect();
                counted(words.len())?;
                words
                    .iter()
                    .map(|word| choice(word, input.choices(self.kind)))
                    .collect::<Result<_, _>>()
                    .map(Setting::Words)
            }
            Sort::Switch => match words.join(" ").as_str() {
                "true" | "yes" | "y" | "on" | "1" | "x" => Ok(Setting::Switch(true)),
                "false" | "no" | "n" | "off" | "0" => Ok(Setting::Switch(false)),
                other => Err((
                    format!("{} is neither on nor off", quoted(other)),
                    "write true or false".to_owned(),
                )),
            },
            Sort::Text => {
                let text = texts
                    .join(" ")
                    .split_whitespace()
                    .collect::<Vec<_>>()
                    .join(" ");
                if text.chars().count() > LONGEST_TEXT
                    || text
                        .chars()
                        .any(|c| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}'))
                {
                    let remedy = format!("use at most {LONGEST_TEXT} printable characters");
                    return Err((
                        format!("{} is too long or holds a control character", quoted(&text)),
                        remedy,
                    ));
                }
                counted(usize::from(!text.is_empty())).map(|()| Setting::Text(text))
            }
            Sort::Factors => {
                let factors = factors(texts)?;
                counted(factors.len()).map(|()| Setting::Factors(factors))
            }
        }
    }
}

/// Reads one number that is no input of a design, such as a caliper reading.
pub(crate) fn read_number(
    flag: &str,
    text: &str,
    unit: Unit,
    [least, most]: [f64; 2],
) -> Result<f64, Refusal> {
    let value = number::parse(&number::plain(text), unit)
        .and_then(|value| within(value, unit, least, most));
    value.map_err(|(reason, remedy)| Refusal::new(None, format!("{flag} {reason}"), remedy))
}

fn within(value: f64, unit: Unit, least: f64, most: f64) -> Result<f64, number::Unreadable> {
    if !(least..=most).contains(&value) {
        let (side, limit) = if value < least {
            ("below", least)
        } else {
            ("above", most)
        };
        let reason = format!("{} is {side} the limit of {}", short(value), short(limit));
        return Err((
            reason,
            format!(
                "use a value from {} to {} {}",
                short(least),
                short(most),
                unit.symbol()
            )
            .trim_end()
            .to_owned(),
        ));
    }
    if unit == Unit::Count && value.fract() != 0.0 {
        return Err((
            format!("{value} is not a whole number"),
            format!("use {} or {}", value.floor(), value.ceil()),
        ));
    }
    Ok(value)
}

fn choice(
    word: &str,
    choices: &'static [&'static str],
) -> Result<&'static str, number::Unreadable> {
    choices
        .iter()
        .copied()
        .find(|&choice| choice == word)
        .ok_or_else(|| {
            let meant = closest(word, choices.iter().copied())
                .map(|meant| format!("did you mean `{meant}`?"));
            (
                format!("{} is not {}", quoted(word), either(choices)),
                meant.unwrap_or_else(|| "use one of those".to_owned()),
            )
        })
}

/// `NAME=VALUE` pairs, with any spaces about the sign, and `MPa` allowed after a value.
fn factors(texts: &[String]) -> Result<Vec<(String, f64)>, number::Unreadable> {
    let joined = texts
        .join(" ")
        .split('=')
        .map(str::trim)
        .collect::<Vec<_>>()
        .join("=");
    let pairs = joined
        .split(|c: char| c.is_whitespace() || c == ';')
        .filter(|pair| !pair.is_empty() && !pair.eq_ignore_ascii_case("mpa"));
    let pair = |pair: &str| {
        let malformed = || {
            (
                format!("{} is not NAME=VALUE", quoted(pair)),
                "write it as Ka=1.25".to_owned(),
            )
        };
        let (name, value) = pair.split_once('=').ok_or_else(malformed)?;
        let value = number::plain(value.trim_end_matches(','));
        Ok((
            name.to_owned(),
            number::parse(value.trim_end_matches("mpa"), Unit::Plain)?,
        ))
    };
    pairs.map(pair).collect()
}
