//! Files under temporary names, none of which outlives the command, even if that is interrupted.
//!
//! A signal ends a process without dropping anything. So the files are listed, and the thread that
//! hears the signal removes them. It keeps the list locked until the process has ended, and a file
//! is made only under that lock, so no other thread can slip one in.

use std::collections::BTreeSet;
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, Once, PoisonError};

use crate::interrupt;

/// Begins the name of a file that is being written. The dot hides it, and the rest tells whose it
/// is if a command that is killed outright leaves it behind.
const PREFIX: &str = ".gear-";

/// The path of every [`Temporary`].
static LISTED: Mutex<BTreeSet<PathBuf>> = Mutex::new(BTreeSet::new());

/// A temporary name. Dropping it removes the file, unless that has been renamed.
pub struct Temporary {
    path: PathBuf,
}

impl Temporary {
    /// Makes an empty file in `folder`, and opens it for writing.
    pub fn create_in(folder: &Path) -> io::Result<(Self, File)> {
        static WATCHING: Once = Once::new();
        WATCHING.call_once(|| interrupt::before_ending(remove_all));

        let mut listed = lock();
        // Created like any other file, so that it gets the usual permissions.
        let (file, path) = tempfile::Builder::new()
            .prefix(PREFIX)
            .disable_cleanup(true)
            .make_in(folder, |path| File::create_new(path))?
            .into_parts();
        let path = path.to_path_buf();
        listed.insert(path.clone());
        Ok((Self { path }, file))
    }

    pub fn path(&self) -> &Path {
        &self.path
    }
}

impl Drop for Temporary {
    fn drop(&mut self) {
        let mut listed = lock();
        // This fails for a file that has been renamed, as it should.
        let _ = fs::remove_file(&self.path);
        listed.remove(&self.path);
    }
}

/// Does some short work, for which a signal waits. It must not make or drop a [`Temporary`].
pub fn without_interruption<T>(work: impl FnOnce() -> T) -> T {
    let _listed = lock();
    work()
}

/// Removes every file, and leaves the list locked for good.
fn remove_all() {
    let listed = lock();
    for path in listed.iter() {
        // Nothing more can be done for a file that stays, and the others should still go.
        let _ = fs::remove_file(path);
    }
    std::mem::forget(listed);
}

/// The list is sound even after a panic in a thread that held it.
fn lock() -> MutexGuard<'static, BTreeSet<PathBuf>> {
    LISTED.lock().unwrap_or_else(PoisonError::into_inner)
}
