//! Writes output files: under temporary names first, which are changed only when all are whole.

use std::fs::{self, File};
use std::path::{Path, PathBuf};

use gear_design::Gears;
use rayon::prelude::*;
use tempfile::TempPath;

use crate::failure::Failure;
use crate::outputs::{self, Output};
use crate::terminal;

/// Begins the name of a file that is being written. The dot hides it, and the rest tells whose it
/// is if a killed command leaves it behind.
const TEMPORARY_PREFIX: &str = ".gear-";

/// A file that is whole, but not yet under its own name. Dropping it removes it.
struct Staged {
    temporary: TempPath,
    destination: PathBuf,
}

/// Writes all the outputs, or none if any cannot be made. Only a failure of the renaming at the end
/// can leave some in place.
pub fn write(gears: &Gears, outputs: &[Output]) -> Result<(), Failure> {
    // Refusals come first, so that a refused command does not even make a folder.
    outputs
        .par_iter()
        .try_for_each(|output| gears.check(output.format, output.part.as_deref()))?;
    let staged: Vec<Staged> = outputs
        .par_iter()
        .map(|output| stage(gears, output))
        .collect::<Result<_, _>>()?;
    for file in staged {
        file.put_in_place()?;
    }
    Ok(())
}

/// Tells the user of each file that was written.
pub fn announce(outputs: &[Output]) {
    for output in outputs {
        terminal::done("wrote", output.path.display());
    }
}

/// Writes one output beside its destination, since a file can be renamed only within its own disk.
fn stage(gears: &Gears, output: &Output) -> Result<Staged, Failure> {
    let name = output.path.display();
    let failed = |error| Failure::io(format_args!("write {name}"), &error);
    // A link stays a link: its target is replaced. One whose target is missing cannot be followed,
    // and is replaced itself.
    let destination = if output.path.is_symlink() {
        outputs::identity(&output.path)
    } else {
        output.path.clone()
    };
    // Renaming would replace a device or a named pipe, and not write to it.
    if destination.exists() && !destination.is_file() {
        return Err(Failure::Broken(format!(
            "cannot write {name}: it is not a regular file"
        )));
    }
    let folder = folder_of(&destination);
    fs::create_dir_all(folder).map_err(failed)?;
    // Created like any other file, so that it gets the usual permissions.
    let mut file = tempfile::Builder::new()
        .prefix(TEMPORARY_PREFIX)
        .make_in(folder, |path| File::create_new(path))
        .map_err(failed)?;
    gears
        .write(output.format, output.part.as_deref(), file.as_file_mut())
        .map_err(|error| Failure::writing(&name, error))?;
    Ok(Staged {
        temporary: file.into_temp_path(),
        destination,
    })
}

/// The folder that holds a file. For a bare name, whose parent is empty, it is the current one.
fn folder_of(file: &Path) -> &Path {
    match file.parent() {
        Some(folder) if !folder.as_os_str().is_empty() => folder,
        _ => Path::new("."),
    }
}

impl Staged {
    /// Gives the file its own name, in place of any file that has it.
    fn put_in_place(self) -> Result<(), Failure> {
        let name = self.destination.display();
        self.temporary
            .persist(&self.destination)
            .map_err(|failure| Failure::io(format_args!("write {name}"), &failure.error))
    }
}
