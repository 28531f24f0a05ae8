//! The `gear` command: flags, printing and files. The gears themselves are `gear-design`'s.

mod failure;
mod files;
mod flags;
mod make;
mod terminal;

use std::process::ExitCode;

use failure::Failure;
use gear_design::Design;

fn run() -> Result<(), Failure> {
    let matches = flags::parse(std::env::args_os())?;
    let Some((name, matches)) = matches.subcommand() else { return Ok(()) };
    let design = flags::design(Design::new(name.parse()?), matches)?;
    make::run(&design, matches, None)
}

fn main() -> ExitCode {
    run().map_or_else(Failure::report, |()| ExitCode::SUCCESS)
}
