//! Designs that are read from a table, or found from caliper readings.

use std::io::{self, Cursor};
use std::rc::Rc;

use gear_design::{Design, Input, Match, Readings, Refusal, Row, Table};

use super::designs::spur_pair;
use crate::released_api::checks::{is_partial_eq, is_plain_data};

const _: () = is_plain_data::<Row>();
const _: fn(&Row) -> usize = Row::line;
const _: fn(&Row) -> Option<&str> = Row::name;
const _: fn(&Row) -> Result<&Design, &Refusal> = Row::design;

/// Opens a table that borrows its text, with the traits that the released one has.
fn open(text: &str) -> Result<impl Iterator<Item = io::Result<Row>> + Unpin, Refusal> {
    let opened: io::Result<Result<Table<'_>, Refusal>> = Table::new(text.as_bytes());
    opened.unwrap()
}

#[test]
fn a_table_gives_a_design_or_a_refusal_for_each_row() {
    let text = String::from("name,kind,module,teeth\ndrive,spur,2,20 40\n\n,spur,-2,20\n");
    let rows: io::Result<Vec<Row>> = open(&text).unwrap().collect();
    let [good, bad] = rows.unwrap().try_into().unwrap();
    assert_eq!(good.line(), 2);
    assert_eq!(good.name(), Some("drive"));
    assert_eq!(good.design(), Ok(&spur_pair()));
    assert_eq!(bad.line(), 4);
    assert_eq!(bad.name(), None);
    assert_eq!(bad.design().unwrap_err().input(), Some(Input::Module));
}

#[test]
fn a_table_without_a_header_is_refused() {
    assert!(open("1,2,3\n").is_err());
}

#[test]
fn the_source_of_a_table_need_not_be_sendable() {
    let text: Rc<[u8]> = Rc::from(&b"kind,module,teeth\nspur,2,20\n"[..]);
    let table: Table<'static> = Table::new(Cursor::new(text)).unwrap().unwrap();
    assert_eq!(table.count(), 1);
}

/// Readings, or what is wrong with the text of one.
type Read = Result<Readings, Refusal>;

const _: () = is_plain_data::<Readings>();
const _: () = is_partial_eq::<Readings>();
const _: fn(&str, &str) -> Read = Readings::new;
const _: fn(Readings, &str, Option<&str>) -> Read = Readings::with_span;
const _: fn(Readings, &str) -> Read = Readings::with_helix_angle;
const _: fn(Readings, &str, &str) -> Read = Readings::with_mate;
const _: fn(&Readings) -> Result<Vec<Match>, Refusal> = Readings::identify;

const _: () = is_plain_data::<Match>();
const _: () = is_partial_eq::<Match>();
const _: fn(&Match) -> &Design = Match::design;
const _: fn(&Match) -> String = Match::to_json;

fn best_match(readings: Read) -> Match {
    readings.unwrap().identify().unwrap().remove(0)
}

#[test]
fn a_count_and_a_tip_diameter_identify_a_gear() {
    let best = best_match(Readings::new("24", "51.9"));
    assert_eq!(best.design().to_command(), "gear spur -m 2 -z 24");
    assert!(best.to_string().starts_with("module 2, 20°"), "{best}");
    assert!(best.to_json().contains(r#""tip_error":0.1"#), "{best}");
    assert!(Readings::new("24.5", "51.9").is_err());
}

#[test]
fn further_readings_tell_more() {
    let tips = |diameter| Readings::new("24", diameter).unwrap();
    let spanned = best_match(tips("52").with_span("15.47", Some("3")));
    assert_eq!(
        spanned.design().get(Input::PressureAngle).unwrap(),
        ["14.5"]
    );
    let slanted = best_match(tips("55.08").with_helix_angle("20"));
    assert_eq!(
        slanted.design().to_command(),
        "gear helical -m 2 -z 24 --helix-angle 20"
    );
    let mated = best_match(tips("52").with_mate("36", "60"));
    assert_eq!(mated.design().get(Input::Teeth).unwrap(), ["24", "36"]);
    assert_eq!(mated.design().get(Input::CenterDistance).unwrap(), ["60"]);
}
