//! From caliper readings back to the gear that gave them.

use crate::support::{Folder, figure, gears, shell};

/// What flat jaws read across the exported gear, one of them resting on the tip on +X.
fn across_tips(line: &str) -> f64 {
    let points = shell(&gears(line), Some(gears(line).part_names().next().unwrap())).points;
    points.iter().map(|point| point.x).fold(f64::MIN, f64::max)
        - points.iter().map(|point| point.x).fold(f64::MAX, f64::min)
}

fn best(readings: &str) -> String {
    Folder::new().report(&format!("identify {readings}"))[0]["command"]
        .as_str()
        .unwrap()
        .to_owned()
}

#[test]
fn a_worn_gear_is_found_from_its_tips_and_its_span() {
    for (line, teeth) in [
        ("spur -m 2 -z 24", 24),
        ("spur -m 3 -z 13", 13),
        ("spur -m 0.8 -z 41", 41),
        ("spur -m 2.5 -z 15 --shift 0.4", 15),
        ("spur --diametral-pitch 16 -z 33 --pressure-angle 14.5", 33),
        ("spur --diametral-pitch 10 -z 44 --pressure-angle 25", 44),
    ] {
        let span = figure(&gears(line), "gear.span.length");
        assert_eq!(
            best(&format!(
                "-z {teeth} --tip-diameter {:.2} --span {:.2}",
                across_tips(line) - 0.02,
                span - 0.02
            )),
            format!("gear {line}")
        );
    }
}

#[test]
fn an_odd_count_a_helix_and_a_mate_are_allowed_for() {
    assert_eq!(
        best(&format!(
            "-z 9 --tip-diameter {}",
            across_tips("spur -m 4 -z 9")
        )),
        "gear spur -m 4 -z 9"
    );
    assert_eq!(
        best("-z 30 --tip-diameter 67,8 --helix-angle 20°"),
        "gear helical -m 2 -z 30 --helix-angle 20"
    );
    assert_eq!(
        best("-z 12 --tip-diameter 44.84 --mate-teeth 24 --center-distance 56.5"),
        "gear spur -m 3 -z 12 24 --center-distance 56.5 --shift 0.6"
    );
    Folder::new().refused(
        "identify -z 24 --tip-diameter 52 --span 30 --span-teeth 2",
        &["no standard gear", "module 2"],
    );
}
