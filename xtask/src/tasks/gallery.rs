//! Remakes the pictures of the manual from `fixtures/gallery.txt`.

use std::fs;

use xtask::fixtures::{self, root};

use crate::outcome::Outcome;
use crate::{browser, process};

/// Of the screenshots of every kind, the one that the manual shows of the page.
const SHOWN_SCREENSHOT: &str = "hypoid.png";

/// Writes the drawings and a screenshot into `docs/pictures`.
pub fn run() -> Outcome {
    let gear = process::gear()?;
    let pictures = root().join("docs/pictures");
    fs::create_dir_all(&pictures)?;
    for line in fixtures::lines("gallery.txt") {
        // Its output is taken only to keep the data sheets off the terminal.
        process::output(process::command(&gear, &line).current_dir(&pictures))?;
    }

    let screenshots = tempfile::tempdir()?;
    process::run(browser::driver(&gear)?.arg(screenshots.path()))?;
    let shown = screenshots.path().join(SHOWN_SCREENSHOT);
    fs::copy(shown, pictures.join("page.png"))?;
    Ok(())
}
