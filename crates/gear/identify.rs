//! `gear identify`: from caliper readings to the command that makes the gear.

use clap::{Arg, ArgAction, ArgMatches, Command};
use gear_design::{Match, Readings, Refusal};

use crate::failure::Failure;
use crate::terminal;

const SPAN_HINT: &str = "the tips do not show the pressure angle; \
                         add --span, measured over about a ninth of the teeth";

/// The subcommand and its flags.
pub fn command() -> Command {
    let teeth = reading("teeth", "N")
        .short('z')
        .required(true)
        .help("Tooth count");
    let tip_diameter = reading("tip-diameter", "MM")
        .required(true)
        .help("What the calipers read across the tips; an odd count is allowed for");
    let span =
        reading("span", "MM").help("Span over several teeth, which tells the pressure angle");
    let span_teeth = reading("span-teeth", "N")
        .requires("span")
        .help("Number of teeth in that span. Default: the one that fits");
    let helix_angle = reading("helix-angle", "DEG").help("Helix angle of a helical gear");
    let mate_teeth = reading("mate-teeth", "N")
        .requires("center-distance")
        .help("Tooth count of its mate");
    let center_distance = reading("center-distance", "MM")
        .requires("mate-teeth")
        .help("Distance between the two axes");
    let json = Arg::new("json")
        .long("json")
        .action(ArgAction::SetTrue)
        .help("Print the matches as a JSON list");
    Command::new("identify")
        .about("List the likely standard gears for a few caliper readings")
        .after_help(
            "Example:\n  gear identify -z 23 --tip-diameter 49.9 --span 15.4 --span-teeth 3",
        )
        .args([teeth, tip_diameter, span, span_teeth, helix_angle])
        .args([mate_teeth, center_distance, json])
}

/// The flag of one reading. Its value stays text, for the library to read in any spelling.
fn reading(name: &'static str, value_name: &'static str) -> Arg {
    Arg::new(name).long(name).value_name(value_name)
}

/// Prints the standard gears that fit the readings, the likeliest first.
pub fn run(matches: &ArgMatches) -> Result<(), Failure> {
    let candidates = readings(matches)?.identify()?;
    if matches.get_flag("json") {
        return terminal::print(as_json(&candidates));
    }
    terminal::print(as_ranked_list(&candidates))?;
    if !matches.contains_id("span") {
        terminal::hint(SPAN_HINT);
    }
    Ok(())
}

fn readings(matches: &ArgMatches) -> Result<Readings, Refusal> {
    let given = |flag: &str| matches.get_one::<String>(flag).map(String::as_str);
    // clap has already refused a line without these two.
    let teeth = given("teeth").unwrap_or_default();
    let tip_diameter = given("tip-diameter").unwrap_or_default();
    let mut readings = Readings::new(teeth, tip_diameter)?;
    if let Some(span) = given("span") {
        readings = readings.with_span(span, given("span-teeth"))?;
    }
    if let Some(angle) = given("helix-angle") {
        readings = readings.with_helix_angle(angle)?;
    }
    if let Some(mate_teeth) = given("mate-teeth")
        && let Some(distance) = given("center-distance")
    {
        readings = readings.with_mate(mate_teeth, distance)?;
    }
    Ok(readings)
}

/// A JSON list with one candidate to a line.
fn as_json(candidates: &[Match]) -> String {
    let entries: Vec<String> = candidates.iter().map(Match::to_json).collect();
    format!("[{}]\n", entries.join(",\n "))
}

/// Each candidate under its rank, with the command that makes it.
fn as_ranked_list(candidates: &[Match]) -> String {
    let mut list = String::new();
    for (rank, candidate) in (1..).zip(candidates) {
        let command = candidate.design().to_command();
        list += &format!("{rank}. {candidate}\n   {command}\n");
    }
    list
}
