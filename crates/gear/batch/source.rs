//! The table of a batch, as a file that can be read more than once.

use std::fs::File;
use std::io::{self, Read, Seek};
use std::path::Path;

use clap::ArgMatches;
use gear_design::{Row, Table, TableOptions};

use crate::batch::{table_flags, workbook};
use crate::failure::Failure;

/// The name that stands for stdin.
const STDIN: &str = "-";

/// The most bytes that are taken from a pipe, so that an endless one cannot fill the disk. It
/// allows a kilobyte for each row of the longest table.
const LARGEST_PIPED_TABLE: u64 = 1024 * 1024 * 1024;

/// An open table.
pub struct Source<'a> {
    /// The name that the user gave.
    pub path: &'a Path,
    /// The table as text.
    file: File,
    options: TableOptions,
}

impl<'a> Source<'a> {
    /// Opens a file, a pipe or stdin.
    pub fn open(path: &'a Path, matches: &ArgMatches) -> Result<Self, Failure> {
        let options = table_flags::options(matches)?;
        let file = open_rewindable(path).map_err(|error| unreadable(path, &error))?;
        let file = workbook::as_text(file, path, table_flags::sheet(matches))?;
        Ok(Self {
            path,
            file,
            options,
        })
    }

    /// The rows, from the first. Each call rewinds the one file, which ends any earlier reading.
    pub fn rows(&self) -> Result<impl Iterator<Item = Result<Row, Failure>>, Failure> {
        let unreadable = |error| unreadable(self.path, &error);
        (&self.file).rewind().map_err(unreadable)?;
        let table_or_refusal =
            Table::with_options(&self.file, &self.options).map_err(unreadable)?;
        let table = table_or_refusal.map_err(|refusal| Failure::in_file(self.path, &refusal))?;
        Ok(table.map(move |row| row.map_err(unreadable)))
    }
}

/// An error of reading as a refusal. Only where the content is not at fault can the name be.
fn unreadable(path: &Path, error: &io::Error) -> Failure {
    let remedy = match error.kind() {
        io::ErrorKind::FileTooLarge => "save it as a file, or split it",
        io::ErrorKind::InvalidData => "give a table: CSV, TSV, .xlsx or .ods",
        _ => return Failure::reading(path, error),
    };
    Failure::Refused(format!("cannot read {}: {error}; {remedy}", path.display()))
}

fn open_rewindable(path: &Path) -> io::Result<File> {
    if path == Path::new(STDIN) {
        copy_to_temporary_file(io::stdin(), LARGEST_PIPED_TABLE)
    } else if path.is_file() {
        File::open(path)
    } else {
        // A named pipe or a device, which can be read only once.
        copy_to_temporary_file(File::open(path)?, LARGEST_PIPED_TABLE)
    }
}

fn copy_to_temporary_file(pipe: impl Read, most_bytes: u64) -> io::Result<File> {
    let mut copy = tempfile::tempfile()?;
    // One byte more than the limit tells a table that is over it from one that just fits.
    if io::copy(&mut pipe.take(most_bytes + 1), &mut copy)? > most_bytes {
        return Err(io::Error::new(
            io::ErrorKind::FileTooLarge,
            format!("it is over the limit of {most_bytes} bytes for a piped table"),
        ));
    }
    Ok(copy)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_pipe_over_the_limit_is_refused_and_not_cut() {
        let table = b"kind,m,z\nspur,2,20".as_slice();
        let length = table.len() as u64;
        let copy = copy_to_temporary_file(table, length).unwrap();
        assert_eq!(copy.metadata().unwrap().len(), length);
        let error = copy_to_temporary_file(table, length - 1).unwrap_err();
        assert_eq!(error.kind(), io::ErrorKind::FileTooLarge);
    }
}
