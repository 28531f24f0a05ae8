//! Writes designs as files, and has readers from outside the project open them.

use std::fs;

use gear_design::Format;
use xtask::{design, fixtures, trial};

use crate::{Outcome, process};

pub fn fixtures() -> Outcome {
    reopen(
        &[
            fixtures::lines("solids.txt"),
            fixtures::lines("troublesome.txt"),
        ]
        .concat(),
    )
}

/// Each design gets a folder with its report, its assembly and the files of each part.
pub fn reopen(lines: &[String]) -> Outcome {
    if lines.is_empty() {
        return Ok(());
    }
    let folder = tempfile::tempdir()?;
    for (index, line) in lines.iter().enumerate() {
        let (gears, own) = (
            design(line)?.build()?,
            folder.path().join(format!("{index:04}")),
        );
        fs::create_dir(&own)?;
        fs::write(own.join("line.txt"), line)?;
        let parts = gears
            .part_names()
            .filter(|name| !name.starts_with("planet-") || *name == "planet-1");
        let files = parts.flat_map(|part| {
            [Format::Step, Format::Stl, Format::Dxf].map(|format| (format, Some(part)))
        });
        for (format, part) in
            files.chain([Format::Json, Format::Step, Format::ThreeMf].map(|format| (format, None)))
        {
            if gears.check(format, part).is_ok() {
                fs::write(
                    own.join(format!("{}.{}", part.unwrap_or("set"), format.extension())),
                    trial::bytes(&gears, format, part)?,
                )?;
            }
        }
    }
    process::run(process::python("readers", "xtask/python/verify.py")?.arg(folder.path()))
}
