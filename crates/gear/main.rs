//! The `gear` command: flags, printing, files and the local page. The gears themselves are `gear-design`'s.

mod batch;
mod failure;
mod files;
mod flags;
mod identify;
mod make;
mod serve;
mod terminal;

use std::path::PathBuf;
use std::process::ExitCode;

use clap_complete::Shell;
use failure::Failure;
use gear_design::Design;

fn completions(shell: Shell) -> Result<(), Failure> {
    // The generator would panic at a closed pipe.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut flags::command(None), "gear", &mut script);
    terminal::print(String::from_utf8_lossy(&script))
}

fn run() -> Result<(), Failure> {
    let matches = flags::parse(std::env::args_os())?;
    let Some((name, matches)) = matches.subcommand() else {
        return Ok(());
    };
    let file = || {
        matches
            .get_one::<PathBuf>("file")
            .cloned()
            .unwrap_or_default()
    };
    match name {
        "build" => make::run(
            &flags::design(make::read_design(&file())?, matches)?,
            matches,
            Some(&file()),
        ),
        "batch" => batch::run(&file(), matches),
        "identify" => identify::run(matches),
        "serve" => serve::run(matches),
        "completions" => matches
            .get_one("shell")
            .copied()
            .map_or(Ok(()), completions),
        kind => make::run(
            &flags::design(Design::new(kind.parse()?), matches)?,
            matches,
            None,
        ),
    }
}

fn main() -> ExitCode {
    run().map_or_else(Failure::report, |()| ExitCode::SUCCESS)
}
