//! Makes the gears of one design: its files, and its data sheet or report.

use std::io::Read;
use std::path::Path;

use clap::ArgMatches;
use gear_design::{Design, Format, Gears, Input};

use crate::{Failure, files, flags, terminal};

/// The formats that the `-o` patterns ask for. Refuses a flag that none of them would use.
pub fn formats(matches: &ArgMatches) -> Result<Vec<Format>, Failure> {
    let formats = flags::values(matches, "output")
        .iter()
        .map(|name| Format::of_file(name))
        .collect::<Result<Vec<_>, _>>()?;
    let outlined = flags::values(matches, "view")
        .concat()
        .trim()
        .eq_ignore_ascii_case("outline");
    let users: [(Input, &[Format]); 4] = [
        (Input::Assembled, &[Format::Stl, Format::ThreeMf]),
        (
            Input::Title,
            if outlined {
                &[Format::Step, Format::ThreeMf]
            } else {
                &[Format::Svg, Format::Step, Format::ThreeMf]
            },
        ),
        (
            Input::View,
            if outlined {
                &[Format::Svg, Format::Dxf]
            } else {
                &[Format::Svg]
            },
        ),
        (
            Input::Kerf,
            if outlined {
                &[Format::Dxf, Format::Svg]
            } else {
                &[Format::Dxf]
            },
        ),
    ];
    let saved = matches.get_flag("json")
        || formats
            .iter()
            .any(|format| matches!(format, Format::Json | Format::Toml));
    for (input, users) in users {
        if matches.contains_id(input.name())
            && !saved
            && !users.iter().any(|user| formats.contains(user))
        {
            let names: Vec<String> = users
                .iter()
                .map(|user| format!("-o NAME.{}", user.extension()))
                .collect();
            return Err(Failure::Refused(format!(
                "{input} changes none of the outputs; add {}, or leave it out",
                names.join(" or ")
            )));
        }
    }
    Ok(formats)
}

/// Whether gears with no play are about to be printed.
pub fn will_bind(gears: &Gears, formats: &[Format]) -> bool {
    (formats.contains(&Format::Stl) || formats.contains(&Format::ThreeMf))
        && gears
            .design()
            .get(Input::Backlash)
            .is_some_and(|backlash| backlash == ["0"])
}

pub const BINDING_HINT: &str =
    "printed gears bind without backlash; try --backlash 0.2 for filament, or 0.1 for resin";

pub fn run(design: &Design, matches: &ArgMatches, input: Option<&Path>) -> Result<(), Failure> {
    let gears = design
        .build()
        .map_err(|refusal| Failure::in_file(input, &refusal))?;
    if matches.contains_id(Input::View.name())
        && !flags::values(matches, "output")
            .iter()
            .any(|name| name.contains("{part}"))
    {
        gears.check(Format::Svg, None)?;
    }
    let formats = formats(matches)?;
    let name = input
        .and_then(Path::file_stem)
        .map_or(design.kind().name().into(), |stem| stem.to_string_lossy());
    let outputs = files::expand(&flags::values(matches, "output"), &name, gears.part_names())?;
    files::check(&outputs, input)?;
    files::write(&gears, &outputs)?;
    let printed = match matches.get_flag("json") {
        true => {
            let mut report = Vec::new();
            gears
                .write(Format::Json, None, &mut report)
                .map_err(|error| Failure::writing("the report", error))?;
            terminal::print(String::from_utf8_lossy(&report))
        }
        false => terminal::print(gears.data_sheet()),
    };
    gears.warnings().iter().for_each(terminal::warning);
    if will_bind(&gears, &formats) {
        terminal::hint(BINDING_HINT);
    }
    let is_outline = |output: &files::Output| {
        output.format == Format::Dxf
            || (output.format == Format::Svg
                && design.get(Input::View) == Some(vec!["outline".into()]))
    };
    if outputs.iter().any(is_outline)
        && [Input::HelixAngle, Input::HubLength].iter().any(|&input| {
            gears
                .design()
                .get(input)
                .is_some_and(|values| values != ["0"])
        })
    {
        terminal::hint(
            "an outline is the section at mid-face: a part cut from it has straight teeth and no hub",
        );
    }
    outputs
        .iter()
        .for_each(|output| terminal::done("wrote", output.path.display()));
    printed
}

/// Reads a design file. One that is missing is refused like any other wrong input.
pub fn read_design(path: &Path) -> Result<Design, Failure> {
    const LARGEST: u64 = 4 << 20;
    let mut bytes = Vec::new();
    std::fs::File::open(path)
        .and_then(|file| file.take(LARGEST + 1).read_to_end(&mut bytes))
        .map_err(|error| Failure::reading(path, &error))?;
    if bytes.len() as u64 > LARGEST {
        return Err(Failure::Refused(format!(
            "{} is over the limit of 4 MB for a design file; for a table, use `gear batch`",
            path.display()
        )));
    }
    Design::from_bytes(&bytes)
        .map_err(|refusal| Failure::Refused(format!("{}: {refusal}", path.display())))
}
