//! The table of a batch, as a file that can be read more than once.

use std::fs::File;
use std::io::{self, Read, Seek};
use std::path::Path;

use gear_design::{Row, Table};

use crate::failure::Failure;

/// The name that stands for stdin.
const STDIN: &str = "-";

/// The most bytes that are taken from a pipe, so that an endless one cannot fill the disk. It
/// allows a kilobyte for each row of the longest table. What follows is not read.
const LARGEST_PIPED_TABLE: u64 = 1024 * 1024 * 1024;

/// An open table.
pub struct Source<'a> {
    /// The name that the user gave.
    pub path: &'a Path,
    file: File,
}

impl<'a> Source<'a> {
    /// Opens a file, a pipe or stdin.
    pub fn open(path: &'a Path) -> Result<Self, Failure> {
        let file = open_rewindable(path).map_err(|error| Failure::reading(path, &error))?;
        Ok(Self { path, file })
    }

    /// The rows, from the first. Each call rewinds the one file, which ends any earlier reading.
    pub fn rows(&self) -> Result<impl Iterator<Item = Result<Row, Failure>>, Failure> {
        let unreadable = |error| Failure::reading(self.path, &error);
        (&self.file).rewind().map_err(unreadable)?;
        let table_or_refusal = Table::new(&self.file).map_err(unreadable)?;
        let table = table_or_refusal.map_err(|refusal| Failure::in_file(self.path, &refusal))?;
        Ok(table.map(move |row| row.map_err(unreadable)))
    }
}

fn open_rewindable(path: &Path) -> io::Result<File> {
    if path == Path::new(STDIN) {
        copy_to_temporary_file(io::stdin())
    } else if path.is_file() {
        File::open(path)
    } else {
        // A named pipe or a device, which can be read only once.
        copy_to_temporary_file(File::open(path)?)
    }
}

fn copy_to_temporary_file(pipe: impl Read) -> io::Result<File> {
    let mut copy = tempfile::tempfile()?;
    io::copy(&mut pipe.take(LARGEST_PIPED_TABLE), &mut copy)?;
    Ok(copy)
}
