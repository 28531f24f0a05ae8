//! Command-line habits, and how files are written.

use std::process::Stdio;

use gear_design::Kind;

use crate::support::{Folder, Ran};

#[test]
fn short_help_fits_a_screen_and_its_example_runs() {
    let folder = Folder::new();
    for kind in Kind::ALL {
        let help = folder.ok(&format!("{kind} -h")).out;
        assert!(
            help.lines().count() <= 26 && help.lines().all(|line| line.chars().count() <= 100),
            "{help}"
        );
        folder.ok(help
            .lines()
            .find_map(|line| line.strip_prefix("  gear "))
            .unwrap());
        assert!(
            folder
                .read(&format!("{kind}.step"))
                .ends_with(b"END-ISO-10303-21;\n")
        );
    }
    assert!(
        folder
            .ok("--version")
            .out
            .contains(env!("CARGO_PKG_VERSION"))
    );
    assert!(folder.ok("completions bash").out.contains("--face-width"));
}

#[test]
fn results_go_to_stdout_and_the_rest_to_stderr_without_colour() {
    let ran = Folder::new().ok("spur -m 1 -z 10 --json -o deep/er/{part}.stl");
    assert!(serde_json::from_str::<serde_json::Value>(&ran.out).is_ok());
    assert!(
        [
            "warning:",
            "bind without backlash",
            "wrote deep/er/gear.stl"
        ]
        .iter()
        .all(|words| ran.err.contains(words)),
        "{}",
        ran.err
    );
    assert!(!ran.err.contains('\u{1b}'));
}

#[test]
fn a_failure_leaves_earlier_files_as_they_were() {
    let folder = Folder::new()
        .with("kept.step", "earlier work")
        .with("file", "");
    let ran = folder.run("spur -m 1 -z 20 -o kept.step -o file/a.stl");
    assert_eq!(
        (ran.status, folder.list("")),
        (Some(1), vec!["file".to_owned(), "kept.step".to_owned()])
    );
    assert_eq!(folder.read("kept.step"), b"earlier work");
    folder.refused("spur -m 1 -z 20 -o kept.step -o a.obj", &["a.obj", ".stl"]);
    folder.refused("spur -m 1 -z 20 -o a.stl -o ./a.stl", &["twice"]);
}

#[test]
fn a_closed_pipe_is_a_quiet_exit() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let ran: Ran = Folder::new()
        .command("spur -m 1 -z 20")
        .stdout(writer)
        .stderr(Stdio::piped())
        .output()
        .unwrap()
        .into();
    assert_eq!((ran.status, ran.err.as_str()), (Some(0), ""));
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_an_error_message() {
    let full = std::fs::File::options()
        .write(true)
        .open("/dev/full")
        .unwrap();
    let ran: Ran = Folder::new()
        .command("spur -m 1 -z 20")
        .stdout(full)
        .output()
        .unwrap()
        .into();
    assert!(
        ran.status == Some(1) && ran.err.starts_with("error: cannot print"),
        "{}",
        ran.err
    );
}

#[test]
fn sizes_well_above_real_use_are_made_and_sizes_past_the_limits_refused() {
    let folder = Folder::new();
    for size in ["-m 0.05 -z 2000 21", "-m 100 -z 2000"] {
        folder.ok(&format!("spur {size} -o a.step -o a.stl -o a.svg"));
    }
    folder.refused(
        "helical -m 1 -z 9000 -b 9000 --tolerance 0.002 -o b.stl",
        &["tolerance", "million"],
    );
    folder.refused("worm -m 0.1 -z 1 30 -b 9000 0.5", &["face-width", "500"]);
}
