//! The files in `fixtures/`.

use std::fs;
use std::path::{Path, PathBuf};

/// The root of the repository.
pub fn root() -> PathBuf {
    let xtask = Path::new(env!("CARGO_MANIFEST_DIR"));
    xtask.parent().unwrap_or(Path::new("..")).to_owned()
}

/// The text of a fixture. Panics if it cannot be read, since the checkout is then broken.
pub fn text(name: &str) -> String {
    let path = root().join("fixtures").join(name);
    fs::read_to_string(path).unwrap_or_else(|error| panic!("fixtures/{name}: {error}"))
}

/// The command lines of a fixture, without its comments.
pub fn lines(name: &str) -> Vec<String> {
    text(name)
        .lines()
        .map(str::trim)
        .filter(|line| !line.is_empty() && !line.starts_with('#'))
        .map(String::from)
        .collect()
}
