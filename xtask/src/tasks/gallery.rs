//! Remakes the pictures of the manual from `fixtures/gallery.txt`.

use xtask::fixtures::{self, root};

use crate::{Outcome, process};

pub fn run() -> Outcome {
    let (gear, pictures, shots) = (
        process::gear()?,
        root().join("docs/pictures"),
        tempfile::tempdir()?,
    );
    std::fs::create_dir_all(&pictures)?;
    for line in fixtures::lines("gallery.txt") {
        process::output(process::command(&gear, &line).current_dir(&pictures))?;
    }
    process::run(
        process::python("checks", "xtask/python/browser.py")?
            .arg(&gear)
            .arg(shots.path()),
    )?;
    Ok(std::fs::copy(shots.path().join("hypoid.png"), pictures.join("page.png")).map(drop)?)
}
