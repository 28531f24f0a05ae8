//! Makes the gears of one design: its files, and its data sheet or report.

use std::borrow::Cow;
use std::path::Path;

use clap::ArgMatches;
use gear_design::internal::hints;
use gear_design::{Design, Format, Gears, Input};
use rayon::ThreadPoolBuilder;

use crate::failure::Failure;
use crate::{files, flags, formats, outputs, terminal};

/// Builds the design, writes its files and prints the result. `source` is the file that the design
/// was read from, if any.
pub fn run(design: &Design, matches: &ArgMatches, source: Option<&Path>) -> Result<(), Failure> {
    work_with_the_pool();
    let gears = build(design, source)?;
    let patterns = flags::output_patterns(matches);
    // A view that these gears do not have is refused even if no drawing is asked for. The views of
    // single parts are checked as their files are written.
    let is_by_part = patterns.iter().any(|pattern| outputs::is_by_part(pattern));
    if flags::is_given(matches, Input::View) && !is_by_part {
        gears.check(Format::Svg, None)?;
    }
    let formats = formats::requested(matches)?;

    let name = design_name(design, source);
    let outputs = outputs::expand(&patterns, &name, gears.part_names())?;
    outputs::check(&outputs, source)?;
    let describe = || {
        if flags::wants_json(matches) {
            report(&gears)
        } else {
            Ok(gears.data_sheet())
        }
    };
    let (written, result) = rayon::join(|| files::write(&gears, &outputs), describe);
    written?;

    // The files exist even if stdout is closed, so the user still hears of them.
    let printed = terminal::print(result?);
    for warning in gears.warnings() {
        terminal::warning(warning);
    }
    for hint in hints::of_files(design, &gears, &formats) {
        terminal::hint(hint);
    }
    files::announce(&outputs);
    printed
}

/// Makes this thread one of the workers. Otherwise it would hand each parallel step to the pool,
/// sleep, and have to be woken again.
fn work_with_the_pool() {
    // After a search it fails, and the pool that the search began serves.
    let _ = ThreadPoolBuilder::new().use_current_thread().build_global();
}

/// Builds the gears. A refusal names the file only if it points at a line of it: otherwise the
/// value at fault may have come from a flag.
fn build(design: &Design, source: Option<&Path>) -> Result<Gears, Failure> {
    design.build().map_err(|refusal| match source {
        Some(path) if refusal.line().is_some() => Failure::in_file(path, &refusal),
        _ => refusal.into(),
    })
}

/// What `{name}` stands for: the design file's name without its extension, or else the kind.
fn design_name<'a>(design: &Design, source: Option<&'a Path>) -> Cow<'a, str> {
    match source.and_then(Path::file_stem) {
        Some(stem) => stem.to_string_lossy(),
        None => design.kind().name().into(),
    }
}

/// The report, exactly as a `.json` output has it.
fn report(gears: &Gears) -> Result<String, Failure> {
    let mut bytes = Vec::new();
    gears
        .write(Format::Json, None, &mut bytes)
        .map_err(|error| Failure::writing("the report", error))?;
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}
