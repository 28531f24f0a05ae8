//! Figures at the limits where a formula stops holding.

use gear_design::{Design, Format};
use serde_json::Value;
use xtask::trial::report;

use crate::support::{assert_contains, assert_near, figure, gears, text};

#[test]
fn a_spiral_tooth_is_measured_square_to_its_outer_end() {
    // Half of a pitch of 3π, at an outer spiral angle of 40.5°.
    let pair = gears("bevel -m 3 -z 20 40 -b 20 --trace spiral");
    assert_near(figure(&pair, "pinion.tooth_thickness"), 3.581, 0.005);
}

#[test]
fn corrections_never_lengthen_the_contact() {
    /// The corrected pair is the same one in another frame, and differs only by rounding.
    const ROUNDING: f64 = 1e-9;
    for line in [
        "crossed -m 2 -z 20 30 -b 30",
        "worm -m 2 -z 2 30",
        "hypoid -m 2 -z 11 41 --offset 10",
        "face -m 2 -z 20 80",
    ] {
        let ratio = |flags| {
            let pair = gears(&format!("{line} {flags}"));
            figure(&pair, "meshes.0.total_contact_ratio")
        };
        let plain = ratio("");
        for flags in ["--tip-relief 0.2", "--crowning 0.1"] {
            assert!(ratio(flags) <= plain + ROUNDING, "{line} {flags}");
        }
    }
}

#[test]
fn sliding_past_the_interference_point_has_no_bound() {
    for (line, member) in [
        ("bevel -m 2 -z 11 22", 0),
        ("bevel -m 2 -z 22 11", 1),
        ("bevel -m 2 -z 14 50 --crown", 0),
    ] {
        let pair = gears(&format!("{line} --view sliding"));
        let report = report(&pair);
        let mut sliding = report["meshes"][0]["specific_sliding"].clone();
        let sliding = sliding.as_array_mut().unwrap();
        assert_eq!(sliding.remove(member), Value::Null, "{line}");
        assert!(sliding[0].as_f64().unwrap() < 0.0, "{line}");
        assert_contains(&pair.data_sheet(), "unbounded");
        let drawing = text(&pair, Format::Svg);
        assert!(!drawing.contains("NaN") && !drawing.contains("inf"));
    }
}

#[test]
fn no_more_pairs_touch_than_a_rack_has_teeth() {
    let single = gears("rack -m 1 -z 20 1");
    assert_eq!(figure(&single, "meshes.0.contact_ratio"), 1.0);
    let helical = gears("rack -m 1 -z 20 2 --helix-angle 30 -b 20");
    assert_near(figure(&helical, "meshes.0.total_contact_ratio"), 2.0, 0.0);
    let long_enough = gears("rack -m 1 -z 20 2");
    assert_near(figure(&long_enough, "meshes.0.contact_ratio"), 1.769, 0.001);
}

#[test]
fn a_default_beyond_the_limits_of_its_input_still_reopens() {
    for line in [
        "bevel -m 200 -z 9000 10000 --trace spiral",
        "face -m 200 -z 100 3000",
        "worm -m 200 -z 1 1000 -b 1000",
    ] {
        let first = gears(line);
        let saved = first.design().to_toml();
        let reopened = Design::from_bytes(saved.as_bytes()).and_then(|design| design.build());
        assert_eq!(reopened.unwrap().to_json(), first.to_json(), "{line}");
    }
}
