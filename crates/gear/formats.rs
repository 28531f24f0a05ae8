//! The formats that a command asks for, and whether each of its flags has an effect on one of them.

use clap::ArgMatches;
use gear_design::{Format, Input};

use crate::failure::Failure;
use crate::{flags, outputs};

/// An input that changes no gear, but only how some files are written.
struct FileOption {
    input: Input,
    /// The formats that it changes, in the order in which a refusal suggests them.
    changes: &'static [Format],
    /// The same with `--view outline`, which makes an SVG or a PDF a path to cut, as a DXF is.
    changes_with_outline: &'static [Format],
}

const FILE_OPTIONS: [FileOption; 5] = [
    FileOption {
        input: Input::Bed,
        changes: &[Format::Stl, Format::ThreeMf],
        changes_with_outline: &[Format::Stl, Format::ThreeMf],
    },
    FileOption {
        input: Input::Assembled,
        changes: &[Format::Stl, Format::ThreeMf],
        changes_with_outline: &[Format::Stl, Format::ThreeMf],
    },
    FileOption {
        input: Input::Title,
        changes: &[Format::Svg, Format::Pdf, Format::Step, Format::ThreeMf],
        // An outline has no lettering, but as a PDF it has a document's title.
        changes_with_outline: &[Format::Step, Format::ThreeMf, Format::Pdf],
    },
    FileOption {
        input: Input::View,
        changes: &[Format::Svg, Format::Pdf],
        changes_with_outline: &[Format::Svg, Format::Dxf, Format::Pdf],
    },
    FileOption {
        input: Input::Kerf,
        changes: &[Format::Dxf],
        changes_with_outline: &[Format::Dxf, Format::Svg, Format::Pdf],
    },
];

/// The formats that the `-o` patterns ask for. Refuses a flag that none of them would use.
pub fn requested(matches: &ArgMatches) -> Result<Vec<Format>, Failure> {
    let mut formats = Vec::new();
    for pattern in flags::output_patterns(matches) {
        formats.push(Format::of_file(&pattern)?);
    }
    // A report and a design file record every input, so with either no flag is wasted.
    let is_recorded = flags::wants_json(matches)
        || formats.contains(&Format::Json)
        || formats.contains(&Format::Toml);
    if !is_recorded {
        refuse_unused_options(matches, &formats)?;
        refuse_bed_of_single_parts(matches)?;
    }
    Ok(formats)
}

fn refuse_unused_options(matches: &ArgMatches, formats: &[Format]) -> Result<(), Failure> {
    let view = flags::values(matches, Input::View.name()).concat();
    let is_outline = view.trim().eq_ignore_ascii_case("outline");
    for option in FILE_OPTIONS {
        let changed = if is_outline {
            option.changes_with_outline
        } else {
            option.changes
        };
        let has_any = |changed: &[Format]| changed.iter().any(|format| formats.contains(format));
        if flags::is_given(matches, option.input) && !has_any(changed) {
            let outline_helps = has_any(option.changes_with_outline);
            return Err(unused(option.input, changed, outline_helps));
        }
    }
    Ok(())
}

/// A part's own file keeps its frame, so a bed needs a mesh file of the whole set.
fn refuse_bed_of_single_parts(matches: &ArgMatches) -> Result<(), Failure> {
    let is_plate = |pattern: &String| {
        let is_mesh = matches!(Format::of_file(pattern), Ok(Format::Stl | Format::ThreeMf));
        is_mesh && !outputs::is_by_part(pattern)
    };
    let has_plate = flags::output_patterns(matches).iter().any(is_plate);
    if flags::is_given(matches, Input::Bed) && !has_plate {
        let message = "--bed changes no file of a single part; add -o NAME.stl or -o NAME.3mf \
                       for the whole set, or leave it out";
        return Err(Failure::Refused(message.to_owned()));
    }
    Ok(())
}

/// The refusal of an input, with the outputs that it would have changed. With
/// `outline_helps`, one that was asked for would change as an outline.
fn unused(input: Input, changed: &[Format], outline_helps: bool) -> Failure {
    let mut suggestions: Vec<String> = changed
        .iter()
        .map(|format| format!("-o NAME.{}", format.extension()))
        .collect();
    if outline_helps {
        suggestions.insert(0, "--view outline".to_owned());
    }
    Failure::Refused(format!(
        "{input} changes none of the outputs; add {}, or leave it out",
        suggestions.join(" or ")
    ))
}
