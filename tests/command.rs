//! Command-line habits, and how files are written.

use std::process::Stdio;

use gear_design::Kind;
use serde_json::Value;

use crate::support::{FAILED, Folder, Ran, SUCCEEDED, assert_contains};

/// The window that short help must fit without scrolling or wrapping.
const SCREEN_LINES: usize = 26;
const SCREEN_COLUMNS: usize = 100;

/// Opens every colour code of a terminal.
const ESCAPE: char = '\u{1b}';

/// Makes a small gear, with its results sent to `stdout`.
fn run_into(stdout: impl Into<Stdio>) -> Ran {
    let folder = Folder::new();
    let mut command = folder.command("spur -m 1 -z 20");
    command.stdout(stdout).output().unwrap().into()
}

#[test]
fn short_help_fits_a_screen_and_its_example_runs() {
    let folder = Folder::new();
    for kind in Kind::ALL {
        let help = folder.ok(&format!("{kind} -h")).out;
        assert!(help.lines().count() <= SCREEN_LINES, "{help}");
        for line in help.lines() {
            assert!(line.chars().count() <= SCREEN_COLUMNS, "{line}");
        }

        let example = help.lines().find_map(|line| line.strip_prefix("  gear "));
        folder.ok(example.unwrap());
        let step = folder.read(&format!("{kind}.step"));
        assert!(step.ends_with(b"END-ISO-10303-21;\n"), "{kind}");
    }
}

#[test]
fn it_prints_its_version_and_shell_completions() {
    let folder = Folder::new();
    assert_contains(&folder.ok("--version").out, env!("CARGO_PKG_VERSION"));
    assert_contains(&folder.ok("completions bash").out, "--face-width");
}

#[test]
fn results_go_to_stdout_and_the_rest_to_stderr_without_colour() {
    // Ten teeth are undercut, which is a warning, and STL without backlash earns a hint.
    let ran = Folder::new().ok("spur -m 1 -z 10 --json -o deep/er/{part}.stl");
    assert!(serde_json::from_str::<Value>(&ran.out).is_ok());
    assert_contains(&ran.err, "warning:");
    assert_contains(&ran.err, "bind without backlash");
    assert_contains(&ran.err, "wrote deep/er/gear.stl");
    assert!(!ran.err.contains(ESCAPE));
}

#[test]
fn a_failure_leaves_earlier_files_as_they_were() {
    let folder = Folder::new()
        .with("kept.step", "earlier work")
        .with("file", "");
    // The second output fails, because `file` cannot be made a folder.
    let ran = folder.run("spur -m 1 -z 20 -o kept.step -o file/a.stl");
    assert_eq!(ran.status, FAILED);
    assert_eq!(folder.list(""), ["file", "kept.step"]);
    assert_eq!(folder.read("kept.step"), b"earlier work");

    folder.refused("spur -m 1 -z 20 -o kept.step -o a.obj", &["a.obj", ".stl"]);
    assert_eq!(folder.read("kept.step"), b"earlier work");
}

#[test]
fn one_file_named_twice_is_refused() {
    Folder::new().refused("spur -m 1 -z 20 -o a.stl -o ./a.stl", &["twice"]);
}

#[test]
fn a_closed_pipe_is_a_quiet_exit() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let ran = run_into(writer);
    assert_eq!(ran.status, SUCCEEDED);
    assert_eq!(ran.err, "");
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_an_error_message() {
    let full = std::fs::File::options().write(true).open("/dev/full");
    let ran = run_into(full.unwrap());
    assert_eq!(ran.status, FAILED, "{}", ran.err);
    assert!(ran.err.starts_with("error: cannot print"), "{}", ran.err);
}

#[test]
fn sizes_well_above_real_use_are_made_and_sizes_past_the_limits_refused() {
    let folder = Folder::new();
    for size in ["-m 0.05 -z 2000 21", "-m 100 -z 2000"] {
        folder.ok(&format!("spur {size} -o a.step -o a.stl -o a.svg"));
    }
    // Too many triangles.
    folder.refused(
        "helical -m 1 -z 9000 -b 9000 --tolerance 0.002 -o b.stl",
        &["tolerance", "million"],
    );
    // Too many turns of the thread.
    folder.refused("worm -m 0.1 -z 1 30 -b 9000 0.5", &["face-width", "500"]);
}
