//! The factors that carry ISO 6336's nominal stresses to where teeth fail.

use gear_design::Gears;

use crate::support::{assert_contains, assert_near, figure, gears};

const LOADED: &str = "spur -m 2 -z 20 40 -b 20 --torque 20";

fn factor(gears: &Gears, symbol: &str) -> f64 {
    figure(gears, &format!("meshes.0.factors.{symbol}.value"))
}

fn codes(gears: &Gears) -> Vec<&'static str> {
    gears
        .warnings()
        .iter()
        .map(|warning| warning.code())
        .collect()
}

/// M1 as ISO 6336-2 writes it, from the diameters of the first gear and of the second.
fn single_contact(pair: &Gears, [first, second]: [&str; 2]) -> f64 {
    let size = |part: &str, key: &str| figure(pair, &format!("{part}.{key}"));
    let roll_at_tip =
        |part| ((size(part, "tip_diameter") / size(part, "base_diameter")).powi(2) - 1.0).sqrt();
    let pitch = |part| std::f64::consts::TAU / size(part, "teeth");
    let contact_ratio = figure(pair, "meshes.0.contact_ratio");
    let own = roll_at_tip(first) - pitch(first);
    let mates = roll_at_tip(second) - (contact_ratio - 1.0) * pitch(second);
    let angle = figure(pair, "meshes.0.working_pressure_angle").to_radians();
    (angle.tan() / (own * mates).sqrt()).max(1.0)
}

#[test]
fn contact_stress_is_taken_where_one_pair_carries_alone() {
    let pair = gears("spur -m 2 -z 18 90 -b 20 --torque 20");
    assert_near(
        figure(&pair, "meshes.0.nominal_contact_stress"),
        566.0,
        0.05,
    );
    assert_near(figure(&pair, "meshes.0.contact_stress"), 629.1, 0.05);

    for options in [
        "-z 18 90",
        "-z 90 18",
        "-z 25 25",
        "-z 15 40 --shift 0.4 -0.1",
    ] {
        let pair = gears(&format!("spur -m 2 {options} --torque 20"));
        assert_near(
            factor(&pair, "ZB"),
            single_contact(&pair, ["pinion", "wheel"]),
            1e-9,
        );
        assert_near(
            factor(&pair, "ZD"),
            single_contact(&pair, ["wheel", "pinion"]),
            1e-9,
        );
    }
}

#[test]
fn with_a_whole_overlap_only_the_flank_correction_is_left() {
    let line = "helical -m 2 -z 20 40 -b 30 --helix-angle 20 --torque 20";
    assert_near(factor(&gears(line), "ZB"), 1.2_f64.sqrt(), 1e-9);
    let relieved = gears(&format!("{line} --tip-relief 0.02"));
    assert_near(factor(&relieved, "ZB"), 1.07_f64.sqrt(), 1e-9);
    assert_near(
        factor(&gears(&format!("{line} --factor fZ=1")), "ZD"),
        1.0,
        1e-9,
    );
}

#[test]
fn symbols_that_differ_only_in_case_are_told_apart() {
    let pair = gears(&format!("{LOADED} --factor ZB=1.3 Zb=0.9 YB=1.1 yb=0.8"));
    let values = ["ZB", "Zb", "YB1", "YB2", "Yb"].map(|symbol| factor(&pair, symbol));
    assert_eq!(values, [1.3, 0.9, 1.1, 1.1, 0.8]);
}

#[test]
fn a_thin_rim_raises_the_root_stress() {
    let solid = figure(&gears(LOADED), "pinion.bending_stress");
    // The roots are at 35 mm, and the teeth 4.5 mm deep.
    let thin = gears(&format!("{LOADED} --bore 30 0"));
    let raised = solid * 1.6 * (2.242_f64 * 4.5 / 2.5).ln();
    assert_near(figure(&thin, "pinion.bending_stress"), raised, 1e-6);
    assert_eq!(codes(&thin), ["thin-wall"]);

    let nearly_stiff = gears(&format!("{LOADED} --bore 25 0"));
    assert_near(factor(&nearly_stiff, "YB1"), 1.123, 0.001);
    assert_eq!(codes(&nearly_stiff), [""; 0]);

    let ring = gears("ring -m 2 -z 20 60 --torque 20 --rim 5");
    assert_near(
        factor(&ring, "YB2"),
        1.15 * (8.324_f64 * 2.0 / 5.0).ln(),
        1e-9,
    );
}

#[test]
fn a_rim_beyond_the_standard_is_not_rated() {
    let pair = gears(&format!("{LOADED} --bore 31 0 --factor Sfb=300"));
    assert_eq!(pair.figure("pinion.bending_stress"), None);
    assert_eq!(pair.figure("pinion.bending_safety"), None);
    assert_contains(
        pair.warnings()[0].message(),
        "too thin for their stress to be rated",
    );
}

#[test]
fn idlers_and_planets_keep_seven_tenths_of_the_bending_strength() {
    for (line, part, share) in [
        ("spur -m 2 -z 20 25 40", "pinion", 1.0),
        ("spur -m 2 -z 20 25 40", "idler", 0.7),
        ("planetary -m 2 -z 21 18", "sun", 1.0),
        ("planetary -m 2 -z 21 18", "planet-2", 0.7),
        ("planetary -m 2 -z 21 18", "ring", 1.0),
    ] {
        let set = gears(&format!("{line} --torque 20 --factor Sfb=300"));
        let stress = figure(&set, &format!("{part}.bending_stress"));
        let safety = figure(&set, &format!("{part}.bending_safety"));
        assert_near(safety * stress / 300.0, share, 1e-9);
    }
}

#[test]
fn only_a_safety_that_rests_on_assumed_loads_is_warned_of() {
    assert_eq!(codes(&gears(LOADED)), [""; 0]);
    let assumed = gears(&format!("{LOADED} --factor Sfb=400 KA=1.5"));
    assert_eq!(codes(&assumed), ["assumed-factors"]);
    let given = gears(&format!("{LOADED} --factor Sfb=400 KA=1 Kv=1 KHb=1 KFb=1"));
    assert_eq!(codes(&given), [""; 0]);
}

#[test]
fn a_bevel_rating_says_which_strengths_suit_it() {
    let pair = gears("bevel -m 3 -z 20 35 --torque 20");
    assert_contains(&pair.to_json(), "Take Sfc from Norton's tables");
}
