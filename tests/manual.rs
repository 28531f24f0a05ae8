//! The manual's commands run, its links lead somewhere, and its reference is complete.

use std::fs;
use std::path::PathBuf;

use gear_design::Input;
use xtask::fixtures::root;

use crate::support::Folder;

/// Each page's path and text.
fn pages() -> Vec<(PathBuf, String)> {
    let docs = fs::read_dir(root().join("docs"))
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let paths = docs
        .filter(|path| path.extension().is_some_and(|extension| extension == "md"))
        .chain([root().join("README.md")]);
    paths
        .map(|path| (path.clone(), fs::read_to_string(path).unwrap()))
        .collect()
}

/// A block that opens with a file's name after its language is that file, for the commands below it.
#[test]
fn every_command_in_the_manual_runs() {
    let mut commands = 0;
    for (_, page) in pages() {
        let mut folder = Folder::new();
        for (opening, body) in page
            .split("```")
            .skip(1)
            .step_by(2)
            .filter_map(|block| block.split_once('\n'))
        {
            if let Some((_, name)) = opening.split_once(' ') {
                folder = folder.with(name, body);
            }
            let lines = body.lines().filter(|_| opening == "sh").filter_map(|line| {
                line.strip_prefix("gear ")
                    .or(line.strip_prefix("cargo run --release -- "))
            });
            for line in lines.filter(|line| !line.starts_with("serve")) {
                folder.ok(line.split(['#', '>']).next().unwrap());
                commands += 1;
            }
        }
    }
    assert!(commands > 30, "only {commands} commands were found");
}

#[test]
fn every_link_in_the_manual_leads_to_a_file() {
    let mut links = 0;
    for (path, page) in pages() {
        for target in page
            .split("](")
            .skip(1)
            .filter_map(|rest| rest.split([')', '#']).next())
        {
            let found = path.with_file_name(target).exists();
            assert!(
                found || target.starts_with("https:"),
                "{} links to {target}, which is missing",
                path.display()
            );
            links += 1;
        }
    }
    assert!(links > 20, "only {links} links were found");
}

#[test]
fn the_reference_has_every_flag() {
    let reference = fs::read_to_string(root().join("docs/reference.md")).unwrap();
    for input in Input::ALL {
        assert!(
            reference.contains(&format!("`{input}`")),
            "{input} is not in the reference"
        );
    }
}
