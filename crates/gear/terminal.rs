//! Results go to stdout, and everything else to stderr. Neither panics if it is closed.

use std::fmt::Display;
use std::io::{self, IsTerminal, Write};

use clap::builder::styling::{AnsiColor, Style};

use crate::Failure;

pub fn print(text: impl Display) -> Result<(), Failure> {
    let mut out = io::stdout().lock();
    out.write_all(text.to_string().as_bytes())
        .and_then(|()| out.flush())
        .map_err(|error| Failure::io("print the result", &error))
}

fn tell(label: &str, color: AnsiColor, message: impl Display) {
    let plain = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty())
        || !io::stderr().is_terminal();
    let style = if plain {
        Style::new()
    } else {
        color.on_default().bold()
    };
    let _ = io::stderr().write_all(format!("{style}{label}{style:#} {message}\n").as_bytes());
}

pub fn error(message: impl Display) {
    tell("error:", AnsiColor::Red, message);
}

pub fn warning(message: impl Display) {
    tell("warning:", AnsiColor::Yellow, message);
}

pub fn hint(message: impl Display) {
    tell("hint:", AnsiColor::Cyan, message);
}

pub fn done(verb: &str, message: impl Display) {
    tell(verb, AnsiColor::Green, message);
}
