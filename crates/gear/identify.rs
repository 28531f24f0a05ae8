//! `gear identify`: from caliper readings to the command that makes the gear.

use clap::{Arg, ArgAction, ArgMatches, Command};
use gear_design::Readings;

use crate::{Failure, terminal};

pub fn command() -> Command {
    let flag = |name: &'static str, value: &'static str, help: &'static str| {
        Arg::new(name).long(name).value_name(value).help(help)
    };
    Command::new("identify")
        .about("List the likely standard gears for a few caliper readings")
        .after_help(
            "Example:\n  gear identify -z 23 --tip-diameter 49.9 --span 15.4 --span-teeth 3",
        )
        .args([
            flag("teeth", "N", "Tooth count").short('z').required(true),
            flag(
                "tip-diameter",
                "MM",
                "What the calipers read across the tips; an odd count is allowed for",
            )
            .required(true),
            flag(
                "span",
                "MM",
                "Span over several teeth, which tells the pressure angle",
            ),
            flag(
                "span-teeth",
                "N",
                "Number of teeth in that span. Default: the one that fits",
            )
            .requires("span"),
            flag("helix-angle", "DEG", "Helix angle of a helical gear"),
            flag("mate-teeth", "N", "Tooth count of its mate").requires("center-distance"),
            flag("center-distance", "MM", "Distance between the two axes").requires("mate-teeth"),
            Arg::new("json")
                .long("json")
                .action(ArgAction::SetTrue)
                .help("Print the matches as a JSON list"),
        ])
}

pub fn run(matches: &ArgMatches) -> Result<(), Failure> {
    let given = |flag: &str| matches.get_one::<String>(flag).map(String::as_str);
    let mut readings = Readings::new(
        given("teeth").unwrap_or_default(),
        given("tip-diameter").unwrap_or_default(),
    )?;
    if let Some(span) = given("span") {
        readings = readings.with_span(span, given("span-teeth"))?;
    }
    if let Some(angle) = given("helix-angle") {
        readings = readings.with_helix_angle(angle)?;
    }
    if let Some((teeth, distance)) = given("mate-teeth").zip(given("center-distance")) {
        readings = readings.with_mate(teeth, distance)?;
    }
    let found = readings.identify()?;
    if matches.get_flag("json") {
        return terminal::print(format_args!(
            "[{}]\n",
            found
                .iter()
                .map(|found| found.to_json())
                .collect::<Vec<_>>()
                .join(",\n ")
        ));
    }
    let entries = (1..)
        .zip(&found)
        .map(|(rank, found)| format!("{rank}. {found}\n   {}\n", found.design().to_command()));
    terminal::print(entries.collect::<String>())?;
    if given("span").is_none() {
        terminal::hint(
            "the tips do not show the pressure angle; add --span, measured over about a ninth of the teeth",
        );
    }
    Ok(())
}
