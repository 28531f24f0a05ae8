//! Writes output files: under temporary names first, which are changed only when all are whole.

use std::fs::{self, File, Metadata};
use std::path::{Path, PathBuf};

use gear_design::Gears;
use rayon::prelude::*;

use crate::failure::Failure;
use crate::outputs::{self, Output};
use crate::temporary::{self, Temporary};
use crate::terminal;

/// A file that is whole, but not yet under its own name. Dropping it removes it.
struct Staged {
    temporary: Temporary,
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
    temporary::without_interruption(|| staged.iter().try_for_each(Staged::put_in_place))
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
    // A link stays a link: its target is replaced, or made if it is missing.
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
    let (temporary, mut file) = Temporary::create_in(folder).map_err(failed)?;
    // This comes before the content, which a private file must never show to others.
    if let Ok(replaced) = fs::metadata(&destination) {
        inherit(&file, &replaced);
    }
    gears
        .write(output.format, output.part.as_deref(), &mut file)
        .map_err(|error| Failure::writing(&name, error))?;
    Ok(Staged {
        temporary,
        destination,
    })
}

/// Gives a file the group, the owner and the mode of the one that it replaces, each as far as the
/// system allows: only the administrator may give a file away, and a FAT disk has none of them.
fn inherit(file: &File, replaced: &Metadata) {
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        let _ = fchown(file, None, Some(replaced.gid()));
        let _ = fchown(file, Some(replaced.uid()), None);
    }
    // The mode is last, since a change of owner clears some of its bits.
    let _ = file.set_permissions(replaced.permissions());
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
    fn put_in_place(&self) -> Result<(), Failure> {
        let name = self.destination.display();
        fs::rename(self.temporary.path(), &self.destination)
            .map_err(|error| Failure::io(format_args!("write {name}"), &error))
    }
}
