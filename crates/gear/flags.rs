//! The command line, built from the library's table of inputs.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};
use gear_design::{Design, Input, Kind};

use crate::Failure;

/// Stands in for the minus sign of a value while clap reads the line. clap knows `-0.5`, but not `-0,5` or `-2in`.
const MINUS: &str = "−";

fn input_flag(input: Input, kind: Option<Kind>) -> Arg {
    let main = kind.is_some_and(|kind| input.is_main(kind));
    let help = input.help(kind);
    let flag = Arg::new(input.name())
        .long(input.name())
        .short(input.short())
        .help_heading(input.group());
    // A flag of another kind is still read, so that the refusal can say where it belongs.
    let flag = flag
        .hide(kind.is_some_and(|kind| !input.applies_to(kind)))
        .hide_short_help(!main);
    let flag = if main {
        flag.help(help.split(". ").next().unwrap_or_default().to_owned())
            .long_help(help)
    } else {
        flag.help(help)
    };
    if input.is_switch() {
        return flag
            .num_args(0..=1)
            .require_equals(true)
            .default_missing_value("true")
            .value_name("BOOL");
    }
    let choices = kind.map_or_else(
        || {
            [Kind::Bevel, Kind::Worm]
                .map(|kind| input.choices(kind))
                .concat()
        },
        |kind| input.choices(kind).to_vec(),
    );
    let name = match (input, input.unit()) {
        _ if !choices.is_empty() => choices
            .iter()
            .enumerate()
            .filter(|(i, c)| !choices[..*i].contains(c))
            .map(|(_, c)| *c)
            .collect::<Vec<_>>()
            .join("|"),
        (Input::Factor, _) => "NAME=VALUE".to_owned(),
        (Input::Title, _) => "TEXT".to_owned(),
        (_, "") => "N".to_owned(),
        (_, "°") => "DEG".to_owned(),
        (_, unit) => unit.replace('·', "").to_uppercase(),
    };
    let flag = flag.value_name(name);
    if input.is_list() {
        flag.num_args(1..).action(if input == Input::Factor {
            ArgAction::Append
        } else {
            ArgAction::Set
        })
    } else {
        flag
    }
}

/// Adds the inputs and outputs that making gears takes.
fn making(command: Command, kind: Option<Kind>) -> Command {
    let output = Arg::new("output")
        .short('o')
        .long("output")
        .value_name("FILE")
        .action(ArgAction::Append)
        .help_heading("Output");
    let output = output.help("Write a file: .step .stl .3mf .svg .dxf .json .toml").long_help(
        "Write a file; may repeat. The extension picks the format: .step or .stp, .stl, .3mf, .svg, .dxf, .json for the report, \
         .toml for the design. {part} in the name writes one file for each part",
    );
    let json = Arg::new("json")
        .long("json")
        .action(ArgAction::SetTrue)
        .help("Print the report as JSON")
        .help_heading("Output");
    // Among the outputs, the help flag saves the short help a heading.
    let help = Arg::new("help")
        .short('h')
        .long("help")
        .action(ArgAction::Help)
        .help_heading("Output");
    let help = help
        .help("Print this; --help lists every flag")
        .long_help("Print this; -h shows only the main flags");
    command
        .disable_help_flag(true)
        .args(Input::ALL.iter().map(|&input| input_flag(input, kind)))
        .args([output, json, help])
}

/// The whole command line. Given the one subcommand that is `wanted`, the flags of the others are not built.
pub fn command(wanted: Option<&str>) -> Command {
    let kinds = Kind::ALL.iter().map(|&kind| {
        let command = Command::new(kind.name()).about(kind.description());
        if wanted.is_some_and(|wanted| wanted != kind.name()) {
            return command;
        }
        let example = format!("Example:\n  {} -o {kind}.step", kind.example().to_command());

        let command = command.after_help(example);
        making(
            command.override_usage(format!("gear {kind} -m <MM> -z <N>... [OPTIONS]")),
            Some(kind),
        )
    });
    let with_file = |name: &'static str, about: &'static str, example: &str| {
        let file = Arg::new("file")
            .value_name("FILE")
            .required(true)
            .value_parser(value_parser!(PathBuf))
            .help("The file to read");
        let command = Command::new(name)
            .about(about)
            .arg(file)
            .override_usage(format!("gear {name} <FILE> [OPTIONS]"));
        let command = command.after_help(format!("Example:\n  gear {name} {example}"));
        if wanted.is_none_or(|wanted| wanted == name) {
            making(command, None)
        } else {
            command
        }
    };
    Command::new("gear")
        .version(env!("CARGO_PKG_VERSION"))
        .about(
            "Generates gears that mesh: STEP for CAD, STL for printing, drawings and a data sheet",
        )
        .after_help(
            "Example:\n  gear bevel -m 4 -z 16 48 -b 30 -o pair.step -o '{part}.stl' -o pair.svg",
        )
        .subcommand_required(true)
        .arg_required_else_help(true)
        .max_term_width(100)
        .subcommands(kinds)
        .subcommands([
            with_file(
                "build",
                "Build a design file, TOML or JSON; flags override it",
                "pair.toml --backlash 0.1 -o pair.3mf",
            ),
            with_file(
                "batch",
                "Build every row of a CSV or TSV table",
                "parts.csv -o 'out/{name}-{part}.step'",
            ),
            crate::identify::command(),
            crate::serve::command(),
            Command::new("completions")
                .about("Print the completion script for a shell")
                .arg(
                    Arg::new("shell")
                        .value_name("SHELL")
                        .required(true)
                        .ignore_case(true)
                        .value_parser(value_parser!(clap_complete::Shell)),
                ),
        ])
}

/// Reads the command line. Commands and long flags may have any letter case, and `_` for `-`.
pub fn parse(arguments: impl Iterator<Item = OsString>) -> Result<ArgMatches, Failure> {
    let mut words: Vec<OsString> = Vec::new();
    for (index, argument) in arguments.enumerate() {
        let is_text = words.last().is_some_and(|flag| {
            ["-o", "--output", "--title"]
                .iter()
                .any(|text| flag == text)
        });
        let tidied =
            argument
                .to_str()
                .filter(|_| !is_text)
                .and_then(|word| match word.strip_prefix('-') {
                    None => (index == 1).then(|| word.trim().to_lowercase()),
                    Some(rest)
                        if rest
                            .starts_with(|c: char| c.is_ascii_digit() || c == '.' || c == ',') =>
                    {
                        Some(format!("{MINUS}{rest}"))
                    }
                    Some(rest) if rest.len() > 2 && rest.starts_with('-') => {
                        let (name, value) = word.split_at(word.find('=').unwrap_or(word.len()));
                        Some(
                            name.trim()
                                .to_lowercase()
                                .replace('_', "-")
                                .replace("centre", "center")
                                + value,
                        )
                    }
                    Some("M" | "Z" | "B" | "O") => Some(word.to_lowercase()),
                    Some(_) => None,
                });
        words.push(tidied.map_or(argument, OsString::from));
    }
    let wanted = words
        .get(1)
        .and_then(|word| word.to_str())
        .filter(|&word| word != "help")
        .map(str::to_owned);
    command(wanted.as_deref())
        .try_get_matches_from(words)
        .map_err(Failure::Usage)
}

/// The values given for a flag.
pub fn values(matches: &ArgMatches, flag: &str) -> Vec<String> {
    matches
        .get_many::<String>(flag)
        .into_iter()
        .flatten()
        .cloned()
        .collect()
}

/// `design` with the inputs that were given as flags, which override its own.
pub fn design(mut design: Design, matches: &ArgMatches) -> Result<Design, gear_design::Refusal> {
    let mut given = Design::new(design.kind());
    for &input in Input::ALL
        .iter()
        .filter(|input| matches.contains_id(input.name()))
    {
        given.set(input, values(matches, input.name()))?;
    }
    design.merge(&given).map(|()| design)
}
