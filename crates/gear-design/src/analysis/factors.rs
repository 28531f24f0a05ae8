//! The factors of a rating, and where each came from.

use crate::design::Setting;
use crate::reader::Reader;
use crate::words::{closest, quoted, short};
use crate::{Input, Refusal};

/// One factor as it is listed on the sheet.
#[derive(Clone, Debug)]
pub(crate) struct Factor {
    pub name: String,
    pub meaning: &'static str,
    pub value: f64,
    /// `given`, `computed` or `assumed`.
    pub source: &'static str,
}

/// The symbols that a method knows, with their meanings.
pub(super) type Known = &'static [(&'static str, &'static str)];

/// Hands out a method's factors, and lists those that it has handed out.
#[derive(Clone)]
pub(super) struct Factors {
    known: Known,
    given: Vec<(&'static str, f64)>,
    pub listed: Vec<Factor>,
}

impl Factors {
    /// Reads `--factor`. Symbols may have any letter case, and Greek letters or their first Latin ones.
    pub fn read(reader: &mut Reader, known: Known) -> Result<Self, Refusal> {
        let pairs = if let Some(Setting::Factors(pairs)) = reader.take(Input::Factor) {
            &pairs[..]
        } else {
            &[]
        };
        let mut given: Vec<(&'static str, f64)> = Vec::new();
        for (typed, value) in pairs {
            let plain = typed
                .to_lowercase()
                .replace(['β', 'ß'], "b")
                .replace("beta", "b")
                .replace('ε', "e")
                .replace('_', "");
            // ZE and Zε differ only by their alphabet.
            let plain = if typed.contains('ε') {
                "zeps".to_owned()
            } else {
                plain
            };
            let names = || known.iter().map(|factor| factor.0);
            let Some(name) = names().find(|name| name.eq_ignore_ascii_case(&plain)) else {
                let meant = closest(typed, names())
                    .map(|meant| format!("did you mean {meant}? "))
                    .unwrap_or_default();
                let remedy = format!(
                    "{meant}the known ones here are {}",
                    names().collect::<Vec<_>>().join(", ")
                );
                return Err(Refusal::new(
                    Input::Factor,
                    format!("--factor {} is unknown", quoted(typed)),
                    remedy,
                ));
            };
            if given.iter().any(|other| other.0 == name) {
                return Err(Refusal::new(
                    Input::Factor,
                    format!("--factor {name} is given twice"),
                    "give it once",
                ));
            }
            if !(1e-4..=1e5).contains(value) {
                let reason = format!(
                    "--factor {name}={} is outside the limits of 0.0001 to 100000",
                    short(*value)
                );
                return Err(Refusal::new(Input::Factor, reason, format!("try {name}=1")));
            }
            given.push((name, *value));
        }
        Ok(Self {
            known,
            given,
            listed: Vec::new(),
        })
    }

    /// Refuses a dynamic factor on the wrong side of 1. ISO multiplies by it, and AGMA divides.
    pub fn check_dynamic(&self, multiplies: bool) -> Result<(), Refusal> {
        match self.given.iter().find(|factor| factor.0 == "Kv") {
            Some(&(_, value)) if value != 1.0 && (value > 1.0) != multiplies => {
                let reason = format!(
                    "--factor Kv={} must be {} 1 in this method",
                    short(value),
                    if multiplies { "at least" } else { "at most" }
                );
                Err(Refusal::new(
                    Input::Factor,
                    reason,
                    format!("its reciprocal is Kv={}", short(1.0 / value)),
                ))
            }
            _ => Ok(()),
        }
    }

    /// The factor as given, or else `fallback` from `source`.
    pub fn get(&mut self, name: &str, fallback: Option<f64>, source: &'static str) -> Option<f64> {
        let given = self
            .given
            .iter()
            .find(|factor| factor.0 == name)
            .map(|factor| (factor.1, "given"));
        let (value, source) = given.or(fallback
            .filter(|value| value.is_finite())
            .map(|value| (value, source)))?;
        let meaning = self
            .known
            .iter()
            .find(|factor| factor.0 == name)
            .map_or("", |factor| factor.1);
        self.listed.push(Factor {
            name: name.to_owned(),
            meaning,
            value,
            source,
        });
        Some(value)
    }

    pub fn assumed(&mut self, name: &str, default: f64) -> f64 {
        self.get(name, Some(default), "assumed").unwrap_or(default)
    }

    pub fn computed(&mut self, name: &str, value: f64) -> f64 {
        self.get(name, Some(value), "computed").unwrap_or(value)
    }

    pub fn optional(&mut self, name: &str) -> Option<f64> {
        self.get(name, None, "")
    }
}
