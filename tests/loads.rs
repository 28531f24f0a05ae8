//! Every body is in equilibrium.

use serde_json::Value;
use xtask::shell::Point;
use xtask::trial::report;

use crate::support::{Folder, assert_near, figure, gears};

const DESIGNS: [&str; 14] = [
    "spur -m 2 -z 20 45 31 --layout 10 80",
    "helical -m 2 -z 18 30 41 27 --layout 0 60 -40 --shift 0.3 0.1 0 0.2",
    "herringbone -m 2 -z 20 40",
    "ring -m 2 -z 24 70 --helix-angle 20 --hand left",
    "planetary -m 2 -z 24 21 --helix-angle 15",
    "planetary -m 2 -z 24 24 --planets 4 --input carrier --fixed sun",
    "bevel -m 3 -z 20 40 --trace spiral",
    "bevel -m 3 -z 41 19 --trace skew --shaft-angle 60 --hand left",
    "bevel -m 2 -z 20 60 --internal --shaft-angle 30 --trace spiral",
    "hypoid -m 2 -z 11 41 --offset 10",
    "hypoid -m 2 -z 11 41 --offset 10 --hand left",
    "crossed -m 2 -z 20 30 --shift 0.3 0.1",
    "face -m 2 -z 20 80",
    "worm -m 2 -z 2 30 --shift 0.3 --hand left --friction 0",
];

fn number(value: &Value) -> f64 {
    value.as_f64().unwrap()
}

fn in_assembly(part: &Value, own: Point, is_point: bool) -> Point {
    let row = |i: usize| {
        (0..3)
            .map(|j| number(&part["placement"][i][j]) * own[j])
            .sum::<f64>()
            + if is_point {
                number(&part["placement"][i][3])
            } else {
                0.0
            }
    };
    Point::new(row(0), row(1), row(2))
}

/// From outside, only bearings and shaft torques act on a set. So they must balance, and so must their power.
#[test]
fn bearings_and_torques_balance_on_every_kind_in_both_directions() {
    for (line, direction) in DESIGNS
        .into_iter()
        .flat_map(|line| ["ccw", "cw"].map(|direction| (line, direction)))
    {
        let made = gears(&format!(
            "{line} --torque 40 --speed 900 --direction {direction} --bearings -35 60"
        ));
        let (report, mut force, mut moment) = (report(&made), Point::zeros(), Point::zeros());
        let parts = report["parts"].as_array().unwrap();
        let first = &parts[0];
        let sense = if direction == "ccw" { 1.0 } else { -1.0 }
            * if line.contains("carrier") { -1.0 } else { 1.0 };
        for part in parts {
            let middle = match part.get("mean_diameter") {
                Some(_) => {
                    let (cone, crown) = (
                        number(&part["pitch_angle"]).to_radians(),
                        number(&part["mounting_distance"]) - number(&part["apex_to_crown"]),
                    );
                    crown - number(&part["addendum"]) * cone.sin()
                        + number(&part["face_width"]) / 2.0 * cone.cos()
                }
                None if part.get("inner_diameter").is_some() => {
                    number(&part["mounting_distance"]) - number(&first["reference_diameter"]) / 2.0
                }
                None => number(&part["face_width"]) / 2.0,
            };
            for bearing in part["bearings"].as_array().unwrap() {
                let reaction = in_assembly(
                    part,
                    Point::from_fn(|i, _| number(&bearing["force"][i])),
                    false,
                );
                force += reaction;
                moment += in_assembly(
                    part,
                    Point::z() * (middle + number(&bearing["position"])),
                    true,
                )
                .cross(&reaction)
                    / 1000.0;
            }
            // The first part's torque acts with its turning, and every other against.
            let applied = sense
                * number(&part["turns"]).signum()
                * if part == first { 1.0 } else { -1.0 }
                * number(&part["torque"]);
            moment += in_assembly(part, Point::z() * applied, false);
        }
        assert!(
            force.norm() < 1e-6 && moment.norm() < 1e-6,
            "{line} {direction}: {force:?} {moment:?}"
        );
        let last = &parts[parts.len() - 1];
        assert_near(
            number(&last["torque"]) * number(&last["turns"]).abs(),
            number(&first["torque"]),
            1e-7,
        );
    }
}

#[test]
fn a_worms_output_torque_is_what_its_efficiency_leaves() {
    let set = gears("worm -m 3 -z 2 30 --worm-diameter 44 --torque 10");
    assert_near(
        figure(&set, "wheel.torque"),
        150.0 * figure(&set, "meshes.0.efficiency"),
        1e-8,
    );
}

#[test]
fn the_carrier_takes_what_sun_and_ring_put_in() {
    let set = gears("planetary -m 2 -z 24 18 --torque 30 --speed 700");
    assert_near(
        figure(&set, "drive.carrier_torque"),
        figure(&set, "sun.torque") + figure(&set, "ring.torque"),
        1e-8,
    );
    assert_near(
        figure(&set, "planet-2.shaft_load"),
        2.0 * figure(&set, "meshes.0.forces.0.tangential"),
        1e-8,
    );
    assert_eq!(
        ["sun", "ring", "planet-1"].map(|part| figure(&set, &format!("{part}.speed")).round()),
        [700.0, 0.0, 467.0]
    );
}

#[test]
fn a_rack_takes_the_pinions_force() {
    let set = gears("rack -m 2 -z 20 30 --torque 10 --speed 60");
    assert_near(figure(&set, "drive.output_force"), 500.0, 1e-9);
    assert_near(
        figure(&set, "rack.linear_speed"),
        0.04 * std::f64::consts::PI,
        1e-12,
    );
}

/// Crossed helical gears do have closed forms, which check the figures that come from the generated contact.
#[test]
fn generated_contact_agrees_with_the_closed_forms_of_crossed_gears() {
    let set = gears("crossed -m 2 -z 20 30 -b 30 --friction 0.05");
    let (alpha, base_helix) = (
        20_f64.to_radians(),
        (45_f64.to_radians().sin() * 20_f64.to_radians().cos()).asin(),
    );
    let reach = |part: &str| {
        let radius = |key: &str| figure(&set, &format!("{part}.{key}_diameter")) / 2.0;
        let unwound = |radius_there: f64| {
            (radius_there.powi(2) - radius("base").powi(2)).sqrt() / base_helix.cos()
        };
        unwound(radius("tip")) - unwound(radius("reference"))
    };
    assert_near(
        figure(&set, "meshes.0.contact_ratio"),
        (reach("pinion") + reach("wheel")) / (std::f64::consts::TAU * alpha.cos()),
        0.03,
    );
    assert_near(
        figure(&set, "meshes.0.efficiency"),
        (alpha.cos() - 0.05) / (alpha.cos() + 0.05),
        0.002,
    );
}

#[test]
fn the_sheet_says_where_each_factor_came_from_and_what_is_missing() {
    let folder = Folder::new();
    let sheet = folder
        .ok("bevel -m 3 -z 20 35 --torque 20 --factor ka=1.25")
        .out;
    for (factor, source) in [("Ka ", "given"), ("J1 ", "computed"), ("Cxc ", "assumed")] {
        assert!(
            sheet
                .lines()
                .any(|line| line.trim_start().starts_with(factor) && line.ends_with(source)),
            "{factor}: {sheet}"
        );
    }
    assert!(!sheet.contains("safety") && sheet.contains("design estimate"));
    assert!(
        folder
            .ok("worm -m 2 -z 1 30 --torque 2")
            .out
            .contains("not rated")
    );
    folder.refused("spur -m 2 -z 20 40 --power 2", &["power needs --speed"]);
    folder.refused(
        "spur -m 2 -z 20 40 --torque 2 --factor Kz=2",
        &["kz", "khb", "sfc"],
    );
    folder.refused(
        "spur -m 2 -z 20 40 --torque 2 --factor Kv=0.8",
        &["kv=1.25"],
    );
    folder.refused(
        "bevel -m 2 -z 20 40 --torque 2 --factor Kv=1.25",
        &["kv=0.8"],
    );
}
