use std::fs;
use std::path::PathBuf;
use std::process::{Command, Output};

use gear_design::{Format, Gears};
use serde_json::Value;
use tempfile::TempDir;
use xtask::shell::Shell;

/// An empty folder in which to run the command.
pub struct Folder(TempDir);

pub struct Ran {
    pub status: Option<i32>,
    pub out: String,
    pub err: String,
}

impl From<Output> for Ran {
    fn from(output: Output) -> Self {
        let [out, err] =
            [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Self {
            status: output.status.code(),
            out,
            err,
        }
    }
}

impl Folder {
    pub fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn with(self, name: &str, content: impl AsRef<[u8]>) -> Self {
        fs::write(self.path(name), content).unwrap();
        self
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap_or_else(|error| panic!("{name}: {error}"))
    }

    /// The names in one of its folders, sorted.
    pub fn list(&self, name: &str) -> Vec<String> {
        let mut names: Vec<_> = fs::read_dir(self.path(name))
            .unwrap()
            .map(|entry| entry.unwrap().file_name().into_string().unwrap())
            .collect();
        names.sort();
        names
    }

    /// The command with these arguments, of which single quotes keep spaces together.
    pub fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_gear"));
        for (index, piece) in line.split('\'').enumerate() {
            if index % 2 == 1 {
                command.arg(piece)
            } else {
                command.args(piece.split_whitespace())
            };
        }
        command.current_dir(self.0.path());
        command
    }

    pub fn run(&self, line: &str) -> Ran {
        self.command(line).output().unwrap().into()
    }

    /// Runs a command that must succeed.
    pub fn ok(&self, line: &str) -> Ran {
        let ran = self.run(line);
        assert_eq!(ran.status, Some(0), "{line}: {}", ran.err);
        ran
    }

    pub fn report(&self, line: &str) -> Value {
        serde_json::from_str(&self.ok(&format!("{line} --json")).out).unwrap()
    }

    /// Runs a command that must be refused with these words, and must write nothing. Returns its message.
    pub fn refused(&self, line: &str, words: &[&str]) -> String {
        let (before, ran) = (self.list(""), self.run(line));
        assert_eq!(
            (ran.status, ran.out.as_str(), self.list("")),
            (Some(2), "", before),
            "{line}: {}",
            ran.err
        );
        assert!(
            words
                .iter()
                .all(|word| ran.err.to_lowercase().contains(word)),
            "{line} should name {words:?}: {}",
            ran.err
        );
        ran.err
    }
}

pub fn gears(line: &str) -> Gears {
    xtask::design(line)
        .and_then(|design| design.build())
        .unwrap_or_else(|refusal| panic!("{line}: {refusal}"))
}

pub fn figure(gears: &Gears, path: &str) -> f64 {
    gears
        .figure(path)
        .unwrap_or_else(|| panic!("{} has no {path}", gears.design().to_command()))
}

pub fn text(gears: &Gears, format: Format) -> String {
    String::from_utf8(xtask::trial::bytes(gears, format, None).unwrap()).unwrap()
}

pub fn shell(gears: &Gears, part: Option<&str>) -> Shell {
    Shell::read(&xtask::trial::bytes(gears, Format::Stl, part).unwrap()).unwrap()
}

#[track_caller]
pub fn assert_near(got: f64, wanted: f64, slack: f64) {
    assert!(
        (got - wanted).abs() <= slack,
        "{got} is not within {slack} of {wanted}"
    );
}
