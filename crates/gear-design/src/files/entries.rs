//! The keys and values at the top of a TOML or JSON file.

use std::fmt;

use serde::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::Value;

/// One key, spelt as in the file, and its value.
pub(super) struct Entry {
    pub key: String,
    pub value: Value,
}

impl Entry {
    /// The value as it would be typed after a flag.
    pub fn texts(&self) -> Vec<String> {
        texts(&self.value)
    }

    /// The value as one text.
    pub fn text(&self) -> String {
        self.texts().join(" ")
    }
}

fn texts(value: &Value) -> Vec<String> {
    match value {
        Value::Null => Vec::new(),
        Value::Bool(_) | Value::Number(_) => vec![value.to_string()],
        Value::String(text) => vec![text.clone()],
        Value::Array(items) => items.iter().flat_map(texts).collect(),
        // Factors may be written as a table of their own.
        Value::Object(fields) => fields
            .iter()
            .map(|(name, value)| format!("{name}={}", texts(value).join(" ")))
            .collect(),
    }
}

/// The entries in the order of the file. A map would silently drop a key that JSON gives twice.
pub(super) struct Entries {
    pub in_order: Vec<Entry>,
}

impl<'de> Deserialize<'de> for Entries {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(EntriesVisitor)
    }
}

struct EntriesVisitor;

impl<'de> Visitor<'de> for EntriesVisitor {
    type Value = Entries;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("keys and values, such as `kind` and `module`")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Entries, A::Error> {
        let mut in_order = Vec::new();
        while let Some((key, value)) = map.next_entry()? {
            in_order.push(Entry { key, value });
        }
        Ok(Entries { in_order })
    }
}
