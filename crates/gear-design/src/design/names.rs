//! Reads the names of kinds and inputs as people write them.

use std::str::FromStr;

use crate::input::{Input, Kind};
use crate::refusal::Refusal;
use crate::words::{closest, either, quoted};

impl FromStr for Kind {
    type Err = Refusal;

    fn from_str(text: &str) -> Result<Self, Refusal> {
        let (name, names) = (
            text.trim().to_lowercase(),
            Self::ALL.iter().map(|kind| kind.name()),
        );
        Self::ALL
            .iter()
            .copied()
            .find(|kind| kind.name() == name)
            .ok_or_else(|| {
                let remedy = closest(&name, names.clone()).map_or_else(
                    || format!("use {}", either(names)),
                    |kind| format!("did you mean `{kind}`?"),
                );
                Refusal::new(
                    None,
                    format!("{} is not a kind of gear", quoted(text)),
                    remedy,
                )
            })
    }
}

impl FromStr for Input {
    type Err = Refusal;

    /// Reads a name in any letter case, with `-`, `_` or spaces between its words, or none.
    fn from_str(text: &str) -> Result<Self, Refusal> {
        let name = Self::tidy(text);
        let letters = name.replace('-', "");
        let named = |input: &Self| {
            input.name().replace('-', "") == letters
                || input.short().is_some_and(|c| letters.chars().eq([c]))
        };
        Self::ALL.iter().copied().find(named).ok_or_else(|| {
            let known = Self::ALL
                .iter()
                .map(|input| input.name())
                .chain(["kind", "format"]);
            let remedy = match closest(&name, known) {
                _ if name == "output" => "name the files with -o on the command line".to_owned(),
                Some(meant) => format!("did you mean `{meant}`?"),
                None => "the keys are `kind` and the long flags that `gear KIND --help` lists"
                    .to_owned(),
            };
            Refusal::new(None, format!("{} is not an input", quoted(text)), remedy)
        })
    }
}
