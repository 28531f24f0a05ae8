//! A design as a file, and as a command line.

use serde_json::{Value, json};

use super::model::{Design, Setting};
use crate::input::{Input, Quantity, Sort, Unit};

/// The version of the design file and of the report.
pub(crate) const FORMAT: u32 = 1;

fn setting_value(input: Input, setting: &Setting) -> Value {
    let whole = matches!(
        input.sort(),
        Sort::Number(Quantity {
            unit: Unit::Count,
            ..
        })
    );
    let values: Vec<Value> = match setting {
        Setting::Numbers(numbers) => numbers
            .iter()
            .map(|&number| {
                if whole {
                    json!(number as u32)
                } else {
                    json!(number)
                }
            })
            .collect(),
        Setting::Switch(on) => vec![json!(on)],
        _ => setting.texts().into_iter().map(Value::String).collect(),
    };
    match &values[..] {
        [one] if !matches!(input, Input::Teeth | Input::Factor) => one.clone(),
        _ => Value::Array(values),
    }
}

/// `word` as a POSIX shell must have it.
fn shell_word(word: &str) -> String {
    let plain = word
        .chars()
        .all(|c| c.is_ascii_alphanumeric() || "-+.=_".contains(c));
    if plain {
        word.to_owned()
    } else {
        format!("'{}'", word.replace('\'', r"'\''"))
    }
}

impl Design {
    pub(crate) fn to_value(&self) -> Value {
        let mut design = json!({ "format": FORMAT, "kind": self.kind().name() });
        for (&input, setting) in &self.settings {
            design[input.name().replace('-', "_")] = setting_value(input, setting);
        }
        design
    }

    /// The design file.
    pub fn to_toml(&self) -> String {
        // Numbers, words and lists of them always have a TOML form.
        toml::to_string(&self.to_value()).unwrap_or_default()
    }

    /// The command that builds it, quoted for a POSIX shell.
    pub fn to_command(&self) -> String {
        let flag = |(&input, setting): (&Input, &Setting)| {
            let name = input
                .short()
                .map_or(input.to_string(), |letter| format!("-{letter}"));
            let words = setting
                .texts()
                .iter()
                .map(|word| shell_word(word))
                .collect::<Vec<_>>()
                .join(" ");
            match setting {
                Setting::Switch(on) => {
                    if *on {
                        format!(" {name}")
                    } else {
                        String::new()
                    }
                }
                Setting::Text(_) => format!(" {name}={words}"),
                _ => format!(" {name} {words}"),
            }
        };
        format!(
            "gear {}{}",
            self.kind(),
            self.settings.iter().map(flag).collect::<String>()
        )
    }
}
