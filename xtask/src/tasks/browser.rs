//! Drives the live page in Chromium.

use std::path::Path;
use std::process::Command;

use crate::outcome::Outcome;
use crate::process;

/// Builds the command, and checks its page.
pub fn run() -> Outcome {
    process::run(&mut driver(&process::gear()?)?)
}

/// The script that checks the page of this `gear`. Given a folder too, it saves screenshots there.
pub fn driver(gear: &Path) -> Outcome<Command> {
    let mut script = process::python("checks", "xtask/python/browser.py")?;
    script.arg(gear);
    Ok(script)
}
