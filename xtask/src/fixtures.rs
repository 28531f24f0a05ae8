//! The files in `fixtures/`.

use std::path::{Path, PathBuf};

/// The root of the repository.
pub fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .parent()
        .unwrap_or(Path::new(".."))
        .to_owned()
}

/// The text of a fixture.
pub fn text(name: &str) -> String {
    std::fs::read_to_string(root().join("fixtures").join(name))
        .unwrap_or_else(|error| panic!("fixtures/{name}: {error}"))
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
