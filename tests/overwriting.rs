//! Writing loses nothing that was there, and leaves nothing behind.

use std::fs;

use crate::support::Folder;

#[test]
fn a_read_only_file_is_refused_before_anything_is_written() {
    let folder = Folder::new().with("kept.step", "earlier work");
    let path = folder.path("kept.step");
    let mut permissions = fs::metadata(&path).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(&path, permissions).unwrap();
    let line = "spur -m 1 -z 20 -o new/a.stl -o kept.step";
    folder.refused(line, &["kept.step", "read-only"]);
    assert_eq!(folder.read("kept.step"), b"earlier work");
}

#[test]
fn a_rows_name_gives_files_and_folders_that_windows_can_use() {
    let table = "name,kind,m,z\nCON,spur,1,20\naux.step,spur,1,20\nrev.,spur,1,20\n";
    let folder = Folder::new().with("table.csv", table);
    folder.ok("batch table.csv -o out/{name}/{name}.toml");
    assert_eq!(folder.list("out"), ["CON_", "aux_.step", "rev_"]);
    assert_eq!(folder.list("out/CON_"), ["CON_.toml"]);
}

#[cfg(unix)]
mod unix {
    use std::fs::{self, Permissions};
    use std::os::unix::fs::{PermissionsExt, symlink};
    use std::os::unix::process::ExitStatusExt;
    use std::process::{Command, ExitStatus, Stdio};
    use std::time::Duration;

    use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};

    use crate::support::Folder;

    /// A mesh that takes far longer to make than a signal takes to arrive.
    const SLOW: &str = "helical -m 1 -z 300 -b 200 --tolerance 0.002 -o a.3mf -o a.toml";

    #[test]
    fn a_file_keeps_its_mode() {
        /// The bits of a mode that are not the file's type.
        const ACCESS: u32 = 0o7777;

        let folder = Folder::new().with("a.toml", "");
        let path = folder.path("a.toml");
        for mode in [0o600, 0o666, 0o750] {
            fs::set_permissions(&path, Permissions::from_mode(mode)).unwrap();
            folder.ok("spur -m 1 -z 20 -o a.toml");
            let permissions = fs::metadata(&path).unwrap().permissions();
            assert_eq!(permissions.mode() & ACCESS, mode);
        }
        assert!(!folder.read("a.toml").is_empty());
    }

    #[test]
    fn links_are_written_through_even_to_a_missing_file() {
        let folder = Folder::new();
        symlink("second.toml", folder.path("first.toml")).unwrap();
        symlink("store/real.toml", folder.path("second.toml")).unwrap();
        let both_ends = "spur -m 1 -z 20 -o first.toml -o store/real.toml";
        folder.refused(both_ends, &["twice"]);
        folder.ok("spur -m 1 -z 20 -o first.toml");
        assert!(folder.path("first.toml").is_symlink());
        assert!(folder.path("second.toml").is_symlink());
        assert_eq!(folder.list("store"), ["real.toml"]);

        symlink("loop.toml", folder.path("loop.toml")).unwrap();
        folder.refused("spur -m 1 -z 20 -o loop.toml", &["circle"]);
    }

    /// Runs a command, and sends it these signals as soon as it has a temporary file.
    fn interrupt(folder: &Folder, mut command: Command, signals: &[i32]) -> ExitStatus {
        let mut child = command.stdout(Stdio::null()).spawn().unwrap();
        while !folder.list("").iter().any(|name| name.starts_with('.')) {
            assert_eq!(child.try_wait().unwrap(), None, "it ended too soon");
            std::thread::sleep(Duration::from_millis(1));
        }
        for signal in signals {
            let kill = format!("kill -{signal} {}", child.id());
            Command::new("sh").args(["-c", &kill]).status().unwrap();
        }
        child.wait().unwrap()
    }

    #[test]
    fn a_signal_leaves_no_temporary_file() {
        let folder = Folder::new().with("a.toml", "earlier work");
        // Tests that run in the background ignore SIGINT, and under `nohup` SIGHUP. So would the
        // command, and then the last signal ends it.
        for signal in [SIGINT, SIGHUP, SIGTERM] {
            let status = interrupt(&folder, folder.command(SLOW), &[signal, SIGTERM]);
            assert!([Some(signal), Some(SIGTERM)].contains(&status.signal()));
            assert_eq!(folder.list(""), ["a.toml"]);
            assert_eq!(folder.read("a.toml"), b"earlier work");
        }
    }

    #[test]
    fn nor_does_it_in_a_batch() {
        let table = "kind,m,z,b\n".to_owned() + &"helical,1,300,200\n".repeat(8);
        let folder = Folder::new().with("table.csv", table);
        let batch = folder.command("batch table.csv --tolerance 0.002 -o {name}.3mf");
        let status = interrupt(&folder, batch, &[SIGTERM]);
        assert_eq!(status.signal(), Some(SIGTERM));
        assert_eq!(folder.list(""), ["table.csv"]);
    }

    #[test]
    fn under_nohup_a_hangup_is_still_ignored() {
        let folder = Folder::new();
        let mut command = Command::new("nohup");
        command.arg(env!("CARGO_BIN_EXE_gear"));
        command.args(SLOW.split(' ')).current_dir(folder.path(""));
        command.stdin(Stdio::null()).stderr(Stdio::null());
        let status = interrupt(&folder, command, &[SIGHUP, SIGTERM]);
        assert_eq!(status.signal(), Some(SIGTERM));
    }
}
