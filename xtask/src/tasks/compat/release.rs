//! Builds the released command aside from the checkout.

use std::fs;
use std::path::PathBuf;

use crate::outcome::Outcome;
use crate::process::{self, cargo, command};

/// The commit whose behaviour later ones must keep.
const RELEASED_COMMIT: &str = "80be4c860e7a7e8eb5eb5ade4cfd077454754c28";

/// Builds the released `gear` under `target/released`, and returns its path.
///
/// The archive dates every file by the commit, so unpacking it again makes cargo rebuild nothing.
pub fn build() -> Outcome<PathBuf> {
    require_commit()?;
    let home = process::target().join("released");
    let archive = home.join("sources.tar");
    let sources = home.join("sources");
    let target = home.join("target");
    fs::create_dir_all(&sources)?;

    let mut pack = command("git", "archive --output");
    process::run(pack.arg(&archive).arg(RELEASED_COMMIT))?;
    let mut unpack = command("tar", "-xf");
    process::run(unpack.arg(&archive).current_dir(&sources))?;

    eprintln!("building the release in {}", home.display());
    let mut compile = cargo("build --release --locked --quiet --target-dir");
    process::run(compile.arg(&target).current_dir(&sources))?;
    Ok(target.join("release/gear"))
}

/// Fails if the released commit is missing, as it is from a shallow clone or a source archive.
fn require_commit() -> Outcome {
    let mut look_up = command("git", "cat-file -e");
    if look_up
        .arg(RELEASED_COMMIT)
        .output()
        .is_ok_and(|ran| ran.status.success())
    {
        return Ok(());
    }
    let message = format!(
        "git does not find the released commit {RELEASED_COMMIT} in this clone; get the whole \
         history with `git fetch --unshallow`, or name a released binary with --released"
    );
    Err(message.into())
}
