//! From caliper readings back to the gear that gave them.

mod trials;

use gear_design::{Gears, Readings};

use crate::support::{Folder, assert_contains, figure, gears, greatest, least, shell};

/// What wear takes off each reading, in mm: about one division of a caliper.
const WEAR: f64 = 0.02;

/// What flat jaws read across a single exported gear, one of them resting on the tip on +X.
fn across_tips(gear: &Gears) -> f64 {
    let points = shell(gear, gear.part_names().next()).points;
    let along_x = || points.iter().map(|point| point.x);
    greatest(along_x()) - least(along_x())
}

/// The command of the gear that fits these readings best.
fn best_match(readings: &str) -> String {
    let matches = Folder::new().report(&format!("identify {readings}"));
    matches[0]["command"].as_str().unwrap().to_owned()
}

#[test]
fn a_worn_gear_is_found_from_its_tips_and_its_span() {
    for line in [
        "spur -m 2 -z 24",
        "spur -m 3 -z 13",
        "spur -m 0.8 -z 41",
        "spur -m 2.5 -z 15 --shift 0.4",
        "spur --diametral-pitch 16 -z 33 --pressure-angle 14.5",
        "spur --diametral-pitch 10 -z 44 --pressure-angle 25",
    ] {
        let gear = gears(line);
        let teeth = figure(&gear, "gear.teeth");
        let tips = across_tips(&gear) - WEAR;
        let span = figure(&gear, "gear.span.length") - WEAR;
        let readings = format!("-z {teeth} --tip-diameter {tips:.2} --span {span:.2}");
        assert_eq!(best_match(&readings), format!("gear {line}"));
    }
}

#[test]
fn an_odd_count_a_helix_and_a_mate_are_allowed_for() {
    let tips = across_tips(&gears("spur -m 4 -z 9"));
    assert_eq!(
        best_match(&format!("-z 9 --tip-diameter {tips}")),
        "gear spur -m 4 -z 9"
    );
    assert_eq!(
        best_match("-z 30 --tip-diameter 67,8 --helix-angle 20°"),
        "gear helical -m 2 -z 30 --helix-angle 20"
    );
    assert_eq!(
        best_match("-z 12 --tip-diameter 44.84 --mate-teeth 24 --center-distance 56.5"),
        "gear spur -m 3 -z 12 24 --center-distance 56.5 --shift 0.6"
    );
}

/// A worn gear of 16 diametral pitch and 14.5°.
const CHANGE_WHEEL: &str = "-z 48 --tip-diameter 79.38";

#[test]
fn two_spans_tell_the_pressure_angle_in_any_order_and_uncounted() {
    for spans in [
        "17.31 22.14 --span-teeth 4 5",
        "22.14 17.31 --span-teeth 5 4",
        "17.31 22.14",
    ] {
        assert_eq!(
            best_match(&format!("{CHANGE_WHEEL} --span {spans}")),
            "gear spur --diametral-pitch 16 -z 48 --pressure-angle 14.5"
        );
    }
}

#[test]
fn a_span_that_reads_alike_at_two_angles_says_so() {
    let line = format!("identify {CHANGE_WHEEL} --span 22.14 --span-teeth 5");
    let said = Folder::new().ok(&line).err;
    assert_contains(&said, "do not tell the pressure angle");
    assert_contains(&said, "--span A B --span-teeth");
}

#[test]
fn sizes_that_read_alike_are_named() {
    let said = Folder::new().ok("identify -z 12 --tip-diameter 11.12").err;
    assert_contains(&said, "the size (diametral pitch 32, module 0.8");
}

#[test]
fn readings_that_leave_no_doubt_have_no_hint() {
    let line = "identify -z 40 --tip-diameter 168 --span 43.52 67.14 --span-teeth 4 6";
    assert_eq!(Folder::new().ok(line).err, "");
}

#[test]
fn spans_and_counts_that_do_not_pair_up_are_refused() {
    for (spans, words) in [
        ("17.31 22.14 --span-teeth 4", "one count for each span"),
        ("17.31 --span-teeth 4 5", "one count for each span"),
        ("17.31 22.14 --span-teeth 4 4", "must differ"),
    ] {
        Folder::new().refused(&format!("identify {CHANGE_WHEEL} --span {spans}"), &[words]);
    }
}

#[test]
fn one_span_replaces_two() {
    let tips = || Readings::new("48", "79.38").unwrap();
    let two = tips().with_spans(["17.31", "22.14"], None).unwrap();
    assert_eq!(
        two.with_span("26.97", None).unwrap(),
        tips().with_span("26.97", None).unwrap()
    );
}

#[test]
fn toys_clocks_and_true_diameters_are_known() {
    for (readings, line) in [
        ("-z 57 --tip-diameter 1.553in", "--diametral-pitch 38 -z 57"),
        ("-z 96 --tip-diameter 63.7", "-m 0.65 -z 96"),
        ("-z 25 --tip-diameter 1.35in", "--diametral-pitch 20 -z 25"),
        ("-z 9 --tip-diameter 44", "-m 4 -z 9"),
    ] {
        assert_eq!(best_match(readings), format!("gear spur {line}"));
    }
}

#[test]
fn a_size_that_is_in_no_catalogue_is_worked_out_and_marked() {
    let line = "identify -z 100 --tip-diameter 241.74";
    assert_contains(&Folder::new().ok(line).out, "1. non-standard module 2.37");
    let best = &Folder::new().report(line)[0];
    assert_eq!(best["non_standard"], true);
    assert_eq!(best["command"], "gear spur -m 2.37 -z 100");
}

#[test]
fn a_reading_that_contradicts_the_tips_is_left_out_and_named() {
    for (reading, flag) in [
        ("--span 30 --span-teeth 2", "--span"),
        ("--mate-teeth 30 --center-distance 500", "--center-distance"),
    ] {
        let ran = Folder::new().ok(&format!("identify -z 24 --tip-diameter 52 {reading}"));
        assert_contains(&ran.out, &format!("fit {flag}\n   gear spur -m 2 -z 24\n"));
        assert_contains(&ran.err, &format!("leaves out {flag}"));
    }
}

#[test]
fn a_diameter_of_which_no_gear_can_be_made_is_refused() {
    Folder::new().refused("identify -z 24 --tip-diameter 26000", &["module 1000"]);
}
