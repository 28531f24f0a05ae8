//! Running other programs.

use std::ffi::OsStr;
use std::fs;
use std::path::PathBuf;
use std::process::{Command, Output};

use xtask::fixtures::root;

use crate::Outcome;

/// A command that runs in the root of the repository.
pub fn command(program: impl AsRef<OsStr>, arguments: &str) -> Command {
    let mut command = Command::new(program);
    command
        .args(arguments.split_whitespace())
        .current_dir(root());
    command
}

pub fn cargo(arguments: &str) -> Command {
    command(
        std::env::var_os("CARGO").unwrap_or("cargo".into()),
        arguments,
    )
}

pub fn run(command: &mut Command) -> Outcome {
    let status = command
        .status()
        .map_err(|error| format!("cannot run {}: {error}", command.get_program().display()))?;
    if status.success() {
        Ok(())
    } else {
        Err(format!("{command:?} ended with {status}").into())
    }
}

/// Runs a command and returns its status and all that it printed, whether or not it succeeded.
pub fn capture(command: &mut Command) -> Outcome<Output> {
    let output = command
        .output()
        .map_err(|error| format!("cannot run {}: {error}", command.get_program().display()))?;
    Ok(output)
}

/// Runs a command and returns what it printed.
pub fn output(command: &mut Command) -> Outcome<String> {
    let output = capture(command)?;
    if !output.status.success() {
        return Err(format!(
            "{command:?} ended with {}: {}",
            output.status,
            String::from_utf8_lossy(&output.stderr)
        )
        .into());
    }
    Ok(String::from_utf8(output.stdout)?)
}

pub fn target() -> PathBuf {
    std::env::var_os("CARGO_TARGET_DIR").map_or_else(|| root().join("target"), PathBuf::from)
}

/// Builds the release binary, and returns its path.
pub fn gear() -> Outcome<PathBuf> {
    run(&mut cargo("build --release --quiet")).map(|()| target().join("release/gear"))
}

/// Python with the packages of `xtask/python/NAME.txt`, which are installed on first use.
pub fn python(name: &str, arguments: &str) -> Outcome<Command> {
    let (wanted, home) = (
        root().join(format!("xtask/python/{name}.txt")),
        target().join("python").join(name),
    );
    let (python, installed) = (home.join("bin/python"), home.join("installed.txt"));
    if fs::read(&installed).ok() != Some(fs::read(&wanted)?) {
        eprintln!("installing the Python packages of {name}.txt");
        run(command("python3", "-m venv").arg(&home))?;
        run(command(
            &python,
            "-m pip install --quiet --disable-pip-version-check --no-compile -r",
        )
        .arg(&wanted))?;
        fs::copy(&wanted, &installed)?;
    }
    let mut command = command(python, arguments);
    command.env("PYTHONPYCACHEPREFIX", target().join("python/cache"));
    Ok(command)
}
