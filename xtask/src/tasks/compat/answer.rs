//! Runs a `gear` command on one design, and reads what it made.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;
use std::process::Command;

use serde_json::Value;
use xtask::shell::Shell;

use super::case::Case;
use crate::outcome::Outcome;
use crate::process;

const REPORT_FILE: &str = "report.json";
const DESIGN_FILE: &str = "design.toml";

/// What a command made of a design.
#[derive(Clone)]
pub enum Answer {
    Built(Box<Built>),
    Stopped(Stop),
}

/// The files of a design that was built.
#[derive(Clone)]
pub struct Built {
    pub report: Value,
    /// The saved design, as it was written.
    pub saved_text: String,
    /// The saved design, parsed.
    pub saved: Value,
    /// The STL mesh of each part, by the part's name.
    pub meshes: BTreeMap<String, MeshSize>,
}

/// The size of a part's STL mesh.
#[derive(Clone, Copy)]
pub struct MeshSize {
    /// In mm³.
    pub volume: f64,
    /// In mm².
    pub area: f64,
}

/// How a command ended that did not succeed.
#[derive(Clone)]
pub struct Stop {
    /// The exit status, or `None` if a signal ended it.
    pub status: Option<i32>,
    /// What it printed on standard error.
    pub message: String,
}

impl Stop {
    /// The exit status with which `gear` refuses an input. Any other is a breakdown.
    pub const REFUSED: Option<i32> = Some(2);

    /// The message without its remedy, which the release picks by how long its search has taken.
    pub fn reason(&self) -> &str {
        match self.message.split_once("; ") {
            Some((reason, _remedy)) => reason,
            None => &self.message,
        }
    }
}

/// Has `gear` write the report, the saved design and the mesh of each part.
pub fn ask(gear: &Path, case: &Case) -> Outcome<Answer> {
    let scratch = tempfile::tempdir()?;
    let folder = scratch.path();
    let mut command = Command::new(gear);
    command.args(case.words());
    command.args(["-o", REPORT_FILE, "-o", DESIGN_FILE, "-o", "{part}.stl"]);
    if let Some(stop) = run_in(folder, &mut command)? {
        return Ok(Answer::Stopped(stop));
    }
    let saved_text = fs::read_to_string(folder.join(DESIGN_FILE))?;
    Ok(Answer::Built(Box::new(Built {
        report: read_report(folder)?,
        saved: toml::from_str(&saved_text)?,
        saved_text,
        meshes: measure_meshes(folder)?,
    })))
}

/// The report that `gear` makes from a saved design, or how it stopped.
pub fn reopen(gear: &Path, saved_text: &str) -> Outcome<Result<Value, Stop>> {
    let scratch = tempfile::tempdir()?;
    let folder = scratch.path();
    fs::write(folder.join(DESIGN_FILE), saved_text)?;
    let mut command = Command::new(gear);
    command.args(["build", DESIGN_FILE, "-o", REPORT_FILE]);
    match run_in(folder, &mut command)? {
        Some(stop) => Ok(Err(stop)),
        None => Ok(Ok(read_report(folder)?)),
    }
}

/// Runs a command in a folder, and returns how it stopped if it did not succeed.
fn run_in(folder: &Path, command: &mut Command) -> Outcome<Option<Stop>> {
    let output = process::capture(command.current_dir(folder))?;
    if output.status.success() {
        return Ok(None);
    }
    Ok(Some(Stop {
        status: output.status.code(),
        message: String::from_utf8_lossy(&output.stderr).trim().to_owned(),
    }))
}

fn read_report(folder: &Path) -> Outcome<Value> {
    let bytes = fs::read(folder.join(REPORT_FILE))?;
    Ok(serde_json::from_slice(&bytes)?)
}

/// The size of every STL file in a folder, by its name without the extension.
fn measure_meshes(folder: &Path) -> Outcome<BTreeMap<String, MeshSize>> {
    let mut meshes = BTreeMap::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let file_name = entry.file_name();
        if let Some(part) = file_name.to_string_lossy().strip_suffix(".stl") {
            let shell = Shell::read(&fs::read(entry.path())?)?;
            let size = MeshSize {
                volume: shell.volume(),
                area: shell.area(),
            };
            meshes.insert(part.to_owned(), size);
        }
    }
    Ok(meshes)
}
