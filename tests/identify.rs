//! From caliper readings back to the gear that gave them.

use gear_design::Gears;

use crate::support::{Folder, figure, gears, greatest, least, shell};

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

#[test]
fn readings_that_contradict_each_other_are_refused_with_the_nearest_module() {
    Folder::new().refused(
        "identify -z 24 --tip-diameter 52 --span 30 --span-teeth 2",
        &["no standard gear", "module 2"],
    );
}
