//! Reads a design from TOML or JSON, or from the `design` of a JSON report.

use std::io::Read;

use serde::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::Value;

use super::text;
use crate::design::{Design, FORMAT, tidy_name};
use crate::input::{Input, Kind};
use crate::refusal::Refusal;
use crate::words::quoted;

/// The keys of a JSON object in order, with any that repeat.
struct Entries(Vec<(String, Value)>);

impl<'de> Deserialize<'de> for Entries {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Self(Vec::new()))
    }
}

impl<'de> Visitor<'de> for Entries {
    type Value = Self;

    fn expecting(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str("keys and values, such as `kind` and `module`")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<Self, A::Error> {
        while let Some(entry) = map.next_entry()? {
            self.0.push(entry);
        }
        Ok(self)
    }
}

/// A value as it would be typed after its flag.
fn texts(value: &Value) -> Vec<String> {
    match value {
        Value::Null => Vec::new(),
        Value::String(text) => vec![text.clone()],
        Value::Array(items) => items.iter().flat_map(texts).collect(),
        Value::Object(fields) => fields
            .iter()
            .map(|(name, value)| format!("{name}={}", texts(value).join(" ")))
            .collect(),
        other => vec![other.to_string()],
    }
}

/// Refuses a `format` that this version does not know.
pub(super) fn check_format(given: &str) -> Result<(), Refusal> {
    let (reason, remedy) = match given.trim().replace(',', ".").parse::<f64>() {
        Ok(format) if format == f64::from(FORMAT) => return Ok(()),
        Ok(format) if format > f64::from(FORMAT) => (
            format!("format {format} is later than {FORMAT}, the last that this version reads"),
            "update Gearwright",
        ),
        _ => (
            format!(
                "format {} is not a version of the design file",
                quoted(given)
            ),
            "write format = 1, or leave it out",
        ),
    };
    Err(Refusal::new(None, reason, remedy))
}

/// A file's text, and the byte at which its design begins.
struct Source<'a> {
    text: &'a str,
    start: usize,
}

impl Source<'_> {
    /// The number of the first line on which `key` is set.
    fn line_of(&self, key: &str) -> Option<usize> {
        let is_key = |&(at, _): &(usize, &str)| {
            let (before, after) = (
                &self.text[..at],
                self.text[at + key.len()..].trim_start_matches(['"', '\'', ' ', '\t']),
            );
            let in_comment = before
                .rsplit('\n')
                .next()
                .is_some_and(|line| line.trim_start().starts_with('#'));
            at >= self.start
                && after.starts_with(['=', ':', ']', '.'])
                && !in_comment
                && !before.ends_with(|c: char| c.is_alphanumeric() || c == '_' || c == '-')
        };
        self.text
            .match_indices(key)
            .find(is_key)
            .map(|(at, _)| self.text[..at].matches('\n').count() + 1)
    }

    fn entries(&mut self) -> Result<Vec<(String, Value)>, Refusal> {
        if !self.text.trim_start().starts_with(['{', '['])
            || toml::from_str::<toml::Table>(self.text).is_ok()
        {
            return toml::from_str::<Entries>(self.text).map(|entries| entries.0).map_err(|error| {
                let line = error
                    .span()
                    .map_or(1, |span| self.text[..span.start.min(self.text.len())].matches('\n').count() + 1);
                let shown = quoted(self.text.lines().nth(line - 1).unwrap_or_default().trim());
                let remedy =
                    "put words, units and decimal commas in quotes, as in module = \"1,5\", and lists in brackets";
                Refusal::new(None, format!("{shown} is not TOML: {}", error.message().trim()), remedy).at(line)
            });
        }
        let entries = serde_json::from_str::<Entries>(self.text).map_err(|error| {
            let fault = error.to_string();
            let fault = fault.split(" at line ").next().unwrap_or_default();
            Refusal::new(
                None,
                format!("this is not a design in JSON: {fault}"),
                "write it as {\"kind\": \"spur\", \"module\": 2, \"teeth\": 20}",
            )
            .at(error.line())
        })?;
        Ok(match entries.0.iter().find(|(key, _)| key == "design") {
            Some((_, Value::Object(design))) => {
                for (key, format) in entries.0.iter().filter(|(key, _)| key == "format") {
                    check_format(&texts(format).join(" "))
                        .map_err(|refusal| refusal.at(self.line_of(key)))?;
                }
                self.start = self.text.find("\"design\"").unwrap_or(0);
                design.clone().into_iter().collect()
            }
            _ => entries.0,
        })
    }
}

impl Design {
    /// Reads a design file or a report: TOML or JSON, in UTF-8, UTF-16 or Windows-1252.
    ///
    /// A refusal names the line, and so does one from building the design.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, Refusal> {
        let mut narrow = Vec::new();
        // Reading from memory cannot fail.
        let _ = text::narrowed(bytes).and_then(|mut reader| reader.read_to_end(&mut narrow));
        let text = text::decoded(&narrow)
            .replace("\r\n", "\n")
            .replace('\r', "\n")
            .replace('\u{a0}', " ");
        let mut source = Source {
            text: text.trim_end_matches('\u{1a}'),
            start: 0,
        };
        let entries = source.entries()?;
        let placed = |key: &str, refusal: Refusal| refusal.at(source.line_of(key));
        let special = |name: &str| {
            entries
                .iter()
                .find(|(key, _)| tidy_name(key) == name)
                .map(|(key, value)| (key, texts(value).join(" ")))
        };
        if let Some((key, format)) = special("format") {
            check_format(&format).map_err(|refusal| placed(key, refusal))?;
        }
        let Some((key, kind)) = special("kind") else {
            let misspelt = entries.iter().find_map(|(key, _)| {
                Some(placed(key, key.parse::<Input>().err()?))
                    .filter(|r| r.remedy.contains("`kind`?"))
            });
            return Err(misspelt.unwrap_or_else(|| {
                Refusal::new(
                    None,
                    "the design has no `kind`",
                    "add one, such as kind = \"spur\"",
                )
            }));
        };
        let (mut design, mut seen) = (
            Self::new(
                kind.parse::<Kind>()
                    .map_err(|refusal| placed(key, refusal))?,
            ),
            Vec::new(),
        );
        for (key, value) in &entries {
            let input = Some(tidy_name(key))
                .filter(|name| !["kind", "format"].contains(&name.as_str()))
                .map(|_| key.parse::<Input>());
            let input = input.transpose().map_err(|refusal| placed(key, refusal))?;
            let name = input.map_or_else(|| tidy_name(key), |input| input.name().to_owned());
            if seen.contains(&name) {
                return Err(placed(
                    key,
                    Refusal::new(
                        input,
                        format!("{} is given twice", quoted(&name)),
                        "keep one",
                    ),
                ));
            }
            seen.push(name);
            if let Some(input) = input.filter(|_| !value.is_null()) {
                design
                    .set(input, texts(value))
                    .map_err(|refusal| placed(key, refusal))?;
                design
                    .lines
                    .extend(source.line_of(key).map(|line| (input, line)));
            }
        }
        Ok(design)
    }
}
