//! `gear identify`: from caliper readings to the command that makes the gear.

use clap::{Arg, ArgAction, ArgMatches, Command};
use gear_design::{Match, Readings};

use crate::failure::Failure;
use crate::terminal;

/// The subcommand and its flags.
pub fn command() -> Command {
    let teeth = reading("teeth", "N")
        .short('z')
        .required(true)
        .help("Tooth count");
    let tip_diameter = reading("tip-diameter", "MM").required(true).help(
        "What the calipers read across the tips; for an odd count, that or the true diameter",
    );
    let span = reading("span", "MM")
        .num_args(1..=2)
        .help("Span over several teeth, or two spans, which tell the pressure angle");
    let span_teeth = reading("span-teeth", "N")
        .num_args(1..=2)
        .requires("span")
        .help("Number of teeth in each span. Default: those that fit");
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
            "Example:\n  gear identify -z 48 --tip-diameter 79.38 \
             --span 17.31 22.14 --span-teeth 4 5",
        )
        .args([teeth, tip_diameter, span, span_teeth, helix_angle])
        .args([mate_teeth, center_distance, json])
}

/// The flag of one reading. Its value stays text, for the library to read in any spelling.
fn reading(name: &'static str, value_name: &'static str) -> Arg {
    Arg::new(name).long(name).value_name(value_name)
}

/// Prints the gears that fit the readings, the likeliest first, and what stays in doubt.
pub fn run(matches: &ArgMatches) -> Result<(), Failure> {
    let readings = readings(matches)?;
    let candidates = readings.identify()?;
    if matches.get_flag("json") {
        terminal::print(as_json(&candidates))?;
    } else {
        terminal::print(as_ranked_list(&candidates))?;
    }
    for hint in readings.hints() {
        terminal::hint(hint);
    }
    Ok(())
}

fn readings(matches: &ArgMatches) -> Result<Readings, Failure> {
    let given = |flag: &str| matches.get_one::<String>(flag).map(String::as_str);
    // clap has already refused a line without these two.
    let teeth = given("teeth").unwrap_or_default();
    let tip_diameter = given("tip-diameter").unwrap_or_default();
    let mut readings = Readings::new(teeth, tip_diameter)?;
    readings = with_spans(readings, matches)?;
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

/// Adds the spans that were given: none, one or two, with a count for each or for none.
fn with_spans(readings: Readings, matches: &ArgMatches) -> Result<Readings, Failure> {
    let spans = values(matches, "span");
    let counts = values(matches, "span-teeth");
    let spanned = match (spans.as_slice(), counts.as_slice()) {
        ([], _) => Ok(readings),
        (&[span], []) => readings.with_span(span, None),
        (&[span], &[count]) => readings.with_span(span, Some(count)),
        (&[first, second], []) => readings.with_spans([first, second], None),
        (&[first, second], &[in_first, in_second]) => {
            readings.with_spans([first, second], Some([in_first, in_second]))
        }
        _ => {
            return Err(Failure::Refused(format!(
                "--span {} and --span-teeth {} do not pair up; give one count for each span",
                spans.join(" "),
                counts.join(" ")
            )));
        }
    };
    Ok(spanned?)
}

fn values<'a>(matches: &'a ArgMatches, flag: &str) -> Vec<&'a str> {
    let given = matches.get_many::<String>(flag).unwrap_or_default();
    given.map(String::as_str).collect()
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
