//! The rated torque and the life, tried by rating the same gears again at them.

use gear_design::Gears;
use serde_json::Value;
use xtask::trial::report;

use super::shared::{SAME, assert_within, codes, factor};
use crate::support::{assert_contains, assert_near, figure, gears, greatest, least};

/// The limits of VDI 2736: wear and deflection in modules, and warmth in °C.
const MOST_WEAR: f64 = 0.1;
const MOST_DEFLECTION: f64 = 0.07;
const HOTTEST: f64 = 120.0;

/// A life is found to a share of [`SAME`] in the safety, which hardly depends on it.
const SAME_LIFE: f64 = 1e-4;

/// The share of its limit that each check of one part takes. All meshes need the same safeties.
fn shares_of_part(set: &Gears, part: &str) -> Vec<f64> {
    let find = |key: &str| set.figure(&format!("{part}.{key}"));
    let module = figure(set, &format!("{part}.normal_module"));
    let shares = [
        find("bending_safety").map(|safety| factor(set, "SFmin") / safety),
        find("contact_safety").map(|safety| factor(set, "SHmin") / safety),
        find("wear").map(|wear| wear / (MOST_WEAR * module)),
        find("root_temperature").map(|warmth| warmth / HOTTEST),
        find("flank_temperature").map(|warmth| warmth / HOTTEST),
    ];
    shares.into_iter().flatten().collect()
}

/// The share of its limit that the worst check of a set takes.
fn worst_share(set: &Gears) -> f64 {
    let mut shares = Vec::new();
    for part in set.part_names() {
        shares.extend(shares_of_part(set, part));
    }
    if let Some(deflection) = set.figure("meshes.0.deflection") {
        shares.push(deflection / (MOST_DEFLECTION * figure(set, "parts.0.normal_module")));
    }
    greatest(shares)
}

fn rated_torque(set: &Gears) -> f64 {
    let meshes = 0..set.meshes().len();
    least(meshes.map(|mesh| figure(set, &format!("meshes.{mesh}.rated_torque"))))
}

#[test]
fn under_the_rated_torque_the_worst_check_is_at_its_limit() {
    const PLANETARY: &str = "planetary -m 2 -z 24 24 --material case-hardened";
    for line in [
        "spur -m 2 -z 20 40 --material 16MnCr5 42CrMo4",
        "helical -m 2 -z 40 20 --material nitrided --bearings -20 60",
        "herringbone -m 2 -z 20 40 --material case-hardened",
        "spur -m 2 -z 20 25 40 --material case-hardened",
        "ring -m 2 -z 20 60 --material case-hardened",
        "rack -m 2 -z 20 30 --material case-hardened",
        "spur -m 2 -z 20 60 --sector 0 15 --material case-hardened",
        &format!("{PLANETARY} --input sun --fixed ring"),
        &format!("{PLANETARY} --input ring --fixed carrier"),
        &format!("{PLANETARY} --input carrier --fixed sun"),
        "spur -m 2 -z 20 40 --material pa66",
        "spur -m 2 -z 20 40 --material case-hardened pom --lubrication dry",
        "spur -m 2 -z 20 40 --material pom --lubrication oil --life 1",
        "bevel -m 2 -z 20 30 --material pom",
        "bevel -m 3 -z 20 30 --trace spiral --material case-hardened",
        "hypoid -m 3 -z 11 41 --offset 15 --material case-hardened",
        "worm -m 3 -z 2 30 --material case-hardened sand-bronze",
    ] {
        let line = format!("{line} --speed 500");
        let torque = rated_torque(&gears(&format!("{line} --torque 0.1")));
        let at_limit = gears(&format!("{line} --torque {}", torque * (1.0 - SAME)));
        let share = worst_share(&at_limit);
        assert!(share <= 1.0 && share > 1.0 - 10.0 * SAME, "{line}: {share}");
        assert_within(rated_torque(&at_limit), torque, SAME);
        assert!(!codes(&at_limit).contains(&"low-safety"), "{line}");
    }
}

#[test]
fn at_the_end_of_its_life_a_gear_is_at_its_limit() {
    for (line, part) in [
        ("spur -m 2 -z 20 40 --torque 70 --material 8620", "pinion"),
        ("spur -m 2 -z 20 25 40 --torque 70 --material 8620", "idler"),
        ("rack -m 2 -z 20 30 --torque 100 --material 8620", "pinion"),
        (
            "planetary -m 2 -z 24 24 --torque 200 --material 8620",
            "sun",
        ),
        ("bevel -m 3 -z 20 30 --torque 130 --material 8620", "pinion"),
        ("spur -m 2 -z 20 40 --torque 9 --material 8620 pom", "wheel"),
        (
            "spur -m 2 -z 20 40 --torque 2 --material 8620 pom --lubrication dry",
            "wheel",
        ),
    ] {
        let line = format!("{line} --speed 500");
        let key = format!("{part}.life");
        let life = figure(&gears(&line), &key);
        let spent = gears(&format!("{line} --life {life}"));
        assert_near(greatest(shares_of_part(&spent, part)), 1.0, SAME);
        assert_within(figure(&spent, &key), life, SAME_LIFE);
    }
}

#[test]
fn a_life_may_be_unlimited_or_nothing() {
    let line = "spur -m 2 -z 20 40 -b 20 --speed 1450 --material 16MnCr5 C45";
    let overloaded = gears(&format!("{line} --power 5"));
    assert_near(figure(&overloaded, "wheel.life"), 0.0, 0.0);
    assert!(figure(&overloaded, "meshes.0.rated_power") < 5.0);

    let idling = gears(&format!("{line} --power 0.5"));
    assert_eq!(report(&idling)["parts"][0].get("life"), Some(&Value::Null));
    assert_contains(&idling.data_sheet(), "unlimited");
}

#[test]
fn a_printed_gear_has_a_stress_but_no_safety_and_no_life() {
    for material in ["pla", "petg", "abs", "pa12"] {
        for mate in [material, "C45", "pom"] {
            let line = "spur -m 1.5 -z 18 36 -b 10 --torque 0.2 --speed 100";
            let pair = gears(&format!("{line} --material {mate} {material}"));
            let report = report(&pair);
            for key in ["life", "bending_safety", "contact_safety"] {
                assert_eq!(report["parts"][1].get(key), None, "{material} on {mate}");
            }
            for key in ["rated_power", "rated_torque"] {
                assert_eq!(report["meshes"][0].get(key), None, "{material} on {mate}");
            }
            assert!(figure(&pair, "wheel.bending_stress") > 0.0);
            assert!(figure(&pair, "wheel.root_temperature") > 20.0);
            assert_contains(&pair.data_sheet(), "Printed");
        }
    }
}

#[test]
fn bevel_teeth_with_a_contact_ratio_under_1_carry_the_load_alone() {
    let line = "bevel -m 2 -z 18 40 --torque 5 --speed 500 --material through-hardened";
    let whole = gears(line);
    let stubs = gears(&format!("{line} --addendum-factor 0.55"));
    assert!(factor(&stubs, "epsa") < 1.0);
    assert_eq!(factor(&stubs, "ZLS"), 1.0);
    for safety in ["pinion.bending_safety", "pinion.contact_safety"] {
        let ratio = figure(&stubs, safety) / figure(&whole, safety);
        assert!((0.5..1.5).contains(&ratio), "{safety}: {ratio}");
    }
}

#[test]
fn a_slight_spiral_changes_the_safety_of_such_teeth_only_slightly() {
    let safety_at = |degrees: f64| {
        let pair = gears(&format!(
            "bevel -m 2 -z 18 40 --trace spiral --spiral-angle {degrees} --addendum-factor 0.4 \
             --torque 5 --speed 500 --material through-hardened"
        ));
        figure(&pair, "pinion.contact_safety")
    };
    let safeties = [0.3, 2.0, 4.0, 6.0, 7.0, 9.0, 12.0].map(safety_at);
    for step in safeties.windows(2) {
        assert!((step[1] / step[0] - 1.0).abs() < 0.1, "{safeties:?}");
    }
}
