//! Running other programs.

use std::ffi::OsStr;
use std::path::{self, Path, PathBuf};
use std::process::{Command, Output};
use std::{env, fs, io};

use xtask::fixtures::root;

use crate::outcome::Outcome;

/// A command that runs in the root of the repository. Spaces part its arguments.
pub fn command(program: impl AsRef<OsStr>, arguments: &str) -> Command {
    let mut command = Command::new(program);
    command.args(arguments.split_whitespace());
    command.current_dir(root());
    command
}

/// A command of the same cargo that started this task.
pub fn cargo(arguments: &str) -> Command {
    let program = env::var_os("CARGO").unwrap_or("cargo".into());
    command(program, arguments)
}

/// Runs a command, which must succeed.
pub fn run(command: &mut Command) -> Outcome {
    let status = command
        .status()
        .map_err(|error| cannot_run(command, &error))?;
    if !status.success() {
        return Err(format!("{command:?} ended with {status}").into());
    }
    Ok(())
}

/// Runs a command and returns its status and all that it printed, whether or not it succeeded.
pub fn capture(command: &mut Command) -> Outcome<Output> {
    Ok(command
        .output()
        .map_err(|error| cannot_run(command, &error))?)
}

/// Runs a command, which must succeed, and returns what it printed.
pub fn output(command: &mut Command) -> Outcome<String> {
    let Output {
        status,
        stdout,
        stderr,
    } = capture(command)?;
    if !status.success() {
        let complaint = String::from_utf8_lossy(&stderr);
        return Err(format!("{command:?} ended with {status}: {complaint}").into());
    }
    Ok(String::from_utf8(stdout)?)
}

fn cannot_run(command: &Command, error: &io::Error) -> String {
    format!("cannot run {}: {error}", command.get_program().display())
}

/// The folder in which cargo builds.
pub fn target() -> PathBuf {
    match env::var_os("CARGO_TARGET_DIR") {
        Some(folder) => PathBuf::from(folder),
        None => root().join("target"),
    }
}

/// Builds the release binary, and returns its path.
pub fn gear() -> Outcome<PathBuf> {
    run(&mut cargo("build --release --quiet"))?;
    Ok(target().join("release/gear"))
}

/// The binary that the user named, or else the one that `build` makes.
///
/// The path is absolute, so that the binary can be run in another folder.
pub fn given_or(given: Option<&Path>, build: fn() -> Outcome<PathBuf>) -> Outcome<PathBuf> {
    match given {
        Some(binary) => Ok(path::absolute(binary)?),
        None => build(),
    }
}

/// Python with the packages of `xtask/python/NAME.txt`, which are installed on first use.
pub fn python(name: &str, arguments: &str) -> Outcome<Command> {
    let wanted = root().join(format!("xtask/python/{name}.txt"));
    let home = target().join("python").join(name);
    let interpreter = home.join("bin/python");
    // A copy of the list, made once installing has succeeded. A changed list is installed again.
    let installed = home.join("installed.txt");
    if fs::read(&installed).ok() != Some(fs::read(&wanted)?) {
        eprintln!("installing the Python packages of {name}.txt");
        run(command("python3", "-m venv").arg(&home))?;
        let install = "-m pip install --quiet --disable-pip-version-check --no-compile -r";
        run(command(&interpreter, install).arg(&wanted))?;
        fs::copy(&wanted, &installed)?;
    }
    let mut python = command(interpreter, arguments);
    // Keeps compiled modules out of the sources.
    python.env("PYTHONPYCACHEPREFIX", target().join("python/cache"));
    Ok(python)
}
