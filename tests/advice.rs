//! Warnings have fixes that work, remedies keep what users care for, and sound designs are quiet.

use gear_design::{Gears, Kind, Refusal};
use xtask::trial;

use crate::support::{assert_contains, assert_near, figure, gears};

/// The code and the part of each warning.
fn warnings(gears: &Gears) -> Vec<String> {
    let all = gears.warnings().iter();
    all.map(|warning| format!("{} {}", warning.code(), warning.part()))
        .collect()
}

fn refusal(line: &str) -> Refusal {
    xtask::design(line).unwrap().build().unwrap_err()
}

/// The fix of the first warning with this code.
fn fix(line: &str, code: &str) -> String {
    let gears = gears(line);
    let mut all = gears.warnings().iter();
    let warning = all.find(|warning| warning.code() == code);
    let warning = warning.unwrap_or_else(|| panic!("{line} does not warn of {code}"));
    let fix = warning
        .fix()
        .unwrap_or_else(|| panic!("{line}: `{warning}` has no fix"));
    fix.join(" ")
}

#[test]
fn the_fix_of_undercut_shifts_the_part_that_has_it() {
    for (line, wanted) in [
        ("spur -m 1 -z 11", "--shift 0.36"),
        ("spur -m 1 -z 15 20", "--shift 0.13 -0.13"),
        ("spur -m 1 -z 20 15", "--shift -0.13 0.13"),
        // The sun has no shift to give without being undercut itself.
        ("planetary -m 1 -z 21 12", "--shift 0 0.3"),
    ] {
        assert_eq!(fix(line, "undercut"), wanted, "{line}");
    }
}

#[test]
fn every_sort_of_warning_has_a_fix_that_ends_it() {
    for (line, code) in [
        ("helical -m 2 -z 9 50", "undercut"),
        ("bevel -m 2 -z 11 50", "undercut"),
        ("bevel -m 2 -z 50 10 --trace zerol", "undercut"),
        ("worm -m 2 -z 1 14", "undercut"),
        ("face -m 1 -z 12 48", "undercut"),
        ("spur -m 2 -z 12 --ratio 3", "undercut"),
        ("spur -m 2 -z 12 --shift 0.7", "thin-tip"),
        ("spur -m 2 -z 10 --shift 0.9", "tip-shortened"),
        (
            "spur -m 2 -z 30 30 --addendum-factor 0.6",
            "low-contact-ratio",
        ),
        ("rack -m 1 -z 20 1", "low-contact-ratio"),
        ("spur -m 1 -z 20 40 -b 45", "wide-face"),
        ("bevel -m 2 -z 20 40 -b 18", "wide-face"),
        (
            "spur -m 2 -z 20 --bore 32 --bore-shape d --flat 29",
            "thin-wall",
        ),
        // Under a load: holes that cannot move toward the hub, and holes in a thin rim.
        (
            "spur -m 6 -z 23 --ratio 1 --torque 1 --hub-diameter 68.7 --hub-length 45 --bore 22.8 \
             --set-screw 5.9 --holes 3 --hole-diameter 9.84",
            "thin-wall",
        ),
        (
            "spur -m 1.5 -z 27 116 --torque 40 --bore 0 28 --hub-diameter 0 94 --hub-length 0 80 \
             --set-screw 0 8 --spokes 0 6 --spoke-width 0 8 --rim 3.19 --holes 0 3",
            "thin-wall",
        ),
        ("spur -m 1 -z 10 50 --center-distance 31", "few-teeth"),
        (
            "spur -m 1 -z 20 40 --torque 50 --factor Sfb=200",
            "low-safety",
        ),
        (
            "spur -m 1 -z 20 40 --torque 1 --factor Sfb=200",
            "assumed-factors",
        ),
        (
            "helical -m 2 -z 60 -b 4 --helix-angle 30",
            "span-needs-face",
        ),
    ] {
        let fixed = gears(&format!("{line} {}", fix(line, code)));
        let first = gears(line)
            .warnings()
            .iter()
            .find(|warning| warning.code() == code)
            .map(|warning| format!("{code} {}", warning.part()));
        assert!(!warnings(&fixed).contains(&first.unwrap()), "{line}");
    }
}

#[test]
fn fixes_do_not_lead_round_in_a_circle() {
    for line in [
        "spur -m 1.5 -z 7",
        "spur -m 1 -z 8 30",
        "planetary -m 1 -z 11 25 58",
    ] {
        let mut line = line.to_owned();
        // Undercut, then few teeth, and one to spare.
        for _ in 0..3 {
            if let Some(warning) = gears(&line).warnings().first() {
                line = format!("{line} {}", warning.fix().unwrap().join(" "));
            }
        }
        assert_eq!(warnings(&gears(&line)), [""; 0], "{line}");
    }
}

#[test]
fn the_report_holds_the_fix_as_words() {
    let report = trial::report(&gears("spur -m 1 -z 20 15"));
    let warning = &report["warnings"][0];
    assert_eq!(
        warning["fix"],
        serde_json::json!(["--shift", "-0.13", "0.13"])
    );
    assert_contains(
        warning["message"].as_str().unwrap(),
        "try --shift -0.13 0.13",
    );
}

#[test]
fn a_remedy_keeps_the_counts_and_the_pressure_angle() {
    for line in [
        "ring -m 1 -z 68 70",
        "spur --diametral-pitch 16 -z 12 12 --pressure-angle 14.5",
        "planetary --diametral-pitch 24 -z 24 12 --pressure-angle 14.5",
        "worm -m 2 -z 4 30 --pressure-angle 30",
        "spur -m 1 -z 20 --pressure-angle 40",
    ] {
        let refusal = refusal(line);
        let remedy = refusal.remedy();
        let keeps_them = !remedy.contains("--teeth") && !remedy.contains("--pressure-angle");
        assert!(keeps_them, "{line}: {remedy}");
        // This panics if the remedy is refused in its turn.
        gears(&trial::remedied(line, &refusal).unwrap());
    }
}

#[test]
fn a_default_is_not_blamed_as_a_flag() {
    for (line, words) in [
        (
            "worm -m 2 -z 4 30 --pressure-angle 30",
            "the default root radius factor of",
        ),
        (
            "spur -m 1 -z 20 --dedendum-factor 2.5",
            "the default pressure angle of 20",
        ),
        ("planetary -m 1 -z 20 21", "3 planets cannot"),
    ] {
        assert_contains(refusal(line).reason(), words);
    }
}

#[test]
fn every_other_set_of_planets_that_is_offered_builds() {
    let line = "planetary -m 1 -z 20 21";
    let refusal = refusal(line);
    let (offers, _) = refusal.remedy().split_once(';').unwrap();
    let offers = offers.trim_start_matches("the nearest that fit are ");
    let offers = offers.replace(" or ", ", ");
    assert_eq!(offers.split(", ").count(), 5, "{refusal}");
    for offer in offers.split(", ") {
        gears(&format!("{line} {offer}"));
    }
}

#[test]
fn a_centre_distance_does_not_point_the_smaller_gear() {
    for (counts, small) in [("10 50", "pinion"), ("50 10", "wheel")] {
        let pair = gears(&format!("spur -m 1 -z {counts} --center-distance 31"));
        assert_eq!(warnings(&pair), [format!("few-teeth {small}")]);
        assert_near(figure(&pair, &format!("{small}.tip_thickness")), 0.4, 0.005);
        assert!(figure(&pair, "meshes.0.contact_ratio") > 1.2);
    }
}

#[test]
fn the_examples_and_ordinary_rings_are_quiet() {
    for kind in Kind::ALL {
        let example = kind.example().build().unwrap();
        assert_eq!(warnings(&example), [""; 0], "{kind}");
    }
    for pinion in [20, 25, 30, 40] {
        for surplus in [15, 30, 70] {
            let line = format!("ring -m 1 -z {pinion} {}", pinion + surplus);
            assert_eq!(warnings(&gears(&line)), [""; 0], "{line}");
        }
    }
}

#[test]
fn what_is_harmless_is_a_note() {
    for (line, words) in [
        ("ring -m 1 -z 30 100", "The ring's tips are shortened by"),
        ("bevel -m 4 -z 16 48 -b 30", "its flanks escape it"),
        (
            "helical -m 2 -z 150 --helix-angle 30",
            "measure it over balls",
        ),
    ] {
        let gears = gears(line);
        assert_eq!(warnings(&gears), [""; 0], "{line}");
        assert_contains(&trial::report(&gears)["notes"].to_string(), words);
    }
}

#[test]
fn one_cause_gives_one_warning() {
    for (line, only) in [
        // Also few teeth, the wheel's interference and a short contact.
        ("spur -m 1 -z 11 60", "undercut pinion"),
        ("spur -m 1 -z 30 40 -b 45", "wide-face pinion"),
        (
            "spur -m 2 -z 20 40 --torque 20 --bore 32 0",
            "thin-wall pinion",
        ),
    ] {
        assert_eq!(warnings(&gears(line)), [only], "{line}");
    }
}

#[test]
fn a_span_is_given_only_where_the_face_has_room_for_it() {
    let line = "helical -m 2 -z 60 --helix-angle 30";
    assert_eq!(
        gears(&format!("{line} -b 4")).figure("gear.span.length"),
        None
    );

    let width = 28.0;
    let wide = gears(&format!("{line} -b {width}"));
    let sine_of_base_helix = 30_f64.to_radians().sin() * 20_f64.to_radians().cos();
    assert!(figure(&wide, "gear.span.length") * sine_of_base_helix < width);

    let asked = gears(&format!("{line} -b 24 --span-teeth 10"));
    assert_eq!(warnings(&asked), ["span-needs-face gear"]);
}

#[test]
fn a_cone_with_one_tooth_is_refused_for_that() {
    let line = "bevel -m 2 -z 4 1 --trace spiral --proportions gleason --shift -0.4";
    let refusal = refusal(line);
    assert_contains(refusal.reason(), "the wheel has one tooth");
    gears(&trial::remedied(line, &refusal).unwrap());
}

#[test]
fn a_stage_gives_way_for_a_fault_that_is_found_in_its_neighbour() {
    // Once a spur pair stands in for the first rack, its wheel is refused for the second stage's
    // bore, which the two share.
    let line = "gearbox -m 25 --stage 'rack -z 18 18' \
                'rack -z 44 17 --circular-pitch 78.5 --bore 305 --bore-shape keyed'";
    gears(&trial::remedied(line, &refusal(line)).unwrap());
}
