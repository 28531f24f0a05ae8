//! Side plates and planet carriers, as they are really built.

use gear_design::{Format, Gears, Input, Part};
use xtask::trial::{self, Outcome};

use crate::support::{Folder, assert_contains, assert_near, figure, gears, greatest, least, shell};

const PLANETARY: &str = "planetary -m 1 -z 18 21 -b 8 --backlash 0.2 --carrier";
const TRAIN: &str = "spur -m 1 -z 18 40 25 -b 6 --layout 0 70 --backlash 0.1";

/// The corners of a part's facets, in the assembly.
fn corners(part: Part) -> Vec<[f64; 3]> {
    let triangles = part.triangles().unwrap();
    let placed = |corner| part.placement().apply(corner);
    triangles.vertices().iter().copied().map(placed).collect()
}

/// The lowest and the highest z of a part in the assembly.
fn levels(set: &Gears, name: &str) -> [f64; 2] {
    let corners = corners(set.part(name).unwrap());
    let heights = || corners.iter().map(|&[_, _, z]| z);
    [least(heights()), greatest(heights())]
}

#[test]
fn framed_sets_are_sound_and_reopen_as_they_were_saved() {
    for line in [
        format!("{PLANETARY} --bore 5 --bore-shape d --bore-allowance 0.2 --kerf 0.1"),
        "planetary --center-distance 30 -z 18 21 --carrier --bore-allowance 0.1".to_owned(),
        format!("{TRAIN} --plates 3 --kerf 0.1 --torque 1 --bearings -9 9 --view forces"),
    ] {
        let outcome = trial::run(&line);
        assert!(matches!(outcome, Ok(Outcome::Sound(_))), "{line}");
    }
}

#[test]
fn a_frame_changes_nothing_of_the_gears_or_the_drive() {
    let load = "--bore 5 --torque 0.5 --speed 100 --material pom --bearings -9 9";
    for (plain, frame) in [
        (TRAIN, "--plates 3"),
        ("planetary -m 1 -z 18 21", "--carrier"),
    ] {
        let without = trial::report(&gears(&format!("{plain} {load}")));
        let framed = gears(&format!("{plain} {load} {frame}"));
        let with = trial::report(&framed);
        for key in ["drive", "meshes", "verdict", "warnings"] {
            assert_eq!(with[key], without[key], "{key}");
        }
        let before = without["parts"].as_array().unwrap();
        assert_eq!(&with["parts"].as_array().unwrap()[..before.len()], before);
        let names = framed.design().part_names().unwrap();
        assert!(framed.part_names().eq(&names));
    }
}

#[test]
fn a_carrier_clears_the_hubs_and_its_pins_lack_the_allowance() {
    let hubs = "--hub-diameter 10 --hub-length 4 2 0";
    let set = gears(&format!("{PLANETARY} --bore 5 --bore-allowance 0.2 {hubs}"));
    assert_near(figure(&set, "carrier.pin_diameter"), 5.0, 1e-9);
    assert_near(figure(&set, "carrier.bore"), 5.2, 1e-9);
    assert_near(figure(&set, "carrier.pin_circle"), 39.0, 1e-9);
    assert_near(figure(&set, "carrier.pin_length"), 12.5, 1e-9);
    assert_near(
        levels(&set, "carrier")[0],
        levels(&set, "planet-1")[0],
        1e-9,
    );
    assert!(!set.data_sheet().contains("no play"));
    assert_contains(&gears(PLANETARY).data_sheet(), "pins have no play");
}

#[test]
fn planets_on_pins_have_a_round_bore() {
    assert_eq!(
        gears(PLANETARY).design().get(Input::Bore).unwrap(),
        ["0", "7", "0"]
    );
    let report = trial::report(&gears(&format!("{PLANETARY} --bore 5 --bore-shape hex")));
    let shapes = [0, 1, 5].map(|part| report["parts"][part]["bore_shape"].clone());
    assert_eq!(shapes, ["hex", "round", "hex"]);
    let locked = format!("{PLANETARY} --bore 5 --bore-shape d d round");
    Folder::new().refused(&locked, &["lock the planets", "--bore-shape d round round"]);
}

#[test]
fn a_carrier_prints_with_its_pins_up() {
    let set = gears(PLANETARY);
    let printed = shell(&set, None);
    let top = greatest(printed.points.iter().map(|point| point.z));
    let on_top = printed
        .corners()
        .filter(|facet| facet.iter().all(|at| at.z == top));
    let area: f64 = on_top
        .map(|[a, b, c]| (b - a).cross(&(c - a)).norm() / 2.0)
        .sum();
    // The ends of three pins of 7 mm, less what their facets cut off.
    assert_near(area, 115.45, 1.0);
}

#[test]
fn plates_clear_the_gears_but_pass_a_hub_that_is_a_shaft() {
    let hubs = "--bore 0 6 6 --hub-diameter 8 14 0 --hub-length 12 3 0 --hub-side both top top";
    let set = gears(&format!("{TRAIN} {hubs} --plates 4"));
    let [bottom, top] = levels(&set, "idler");
    assert_near(levels(&set, "plate-1")[1], bottom - 0.5, 1e-9);
    assert_near(levels(&set, "plate-2")[0], top + 0.5, 1e-9);
    assert_near(figure(&set, "plate-1.plate_bores.0"), 8.1, 1e-9);
    assert_near(figure(&set, "plate-1.plate_bores.1"), 6.0, 1e-9);
    assert_eq!(shell(&set, Some("plate-2")).genus(), 7);
    let tight = gears(&format!("{TRAIN} {hubs} --plates 4 --plate-bore 8"));
    assert_contains(&tight.data_sheet(), "no play in the plates");
}

#[test]
fn the_plates_cover_the_gears_and_their_posts_stand_clear() {
    for flags in [
        "-z 20 20",
        "-z 17 90 --layout 33",
        "-z 18 40 25 30 --layout 10 80 150",
    ] {
        let set = gears(&format!("spur -m 1 {flags} --plates 3"));
        let of_plate = |key: &str| figure(&set, &format!("plate-1.{key}"));
        let [length, width, screw] = ["length", "width", "corner_hole"].map(of_plate);
        let [post_x, post_y] = ["corner_spacing.0", "corner_spacing.1"].map(of_plate);
        let rows = set.part("plate-1").unwrap().placement().matrix();
        let gears = set.parts().filter(|part| part.sections().len() > 0);
        for [x, y, _] in gears.flat_map(corners) {
            let [x, y] = [x - rows[0][3], y - rows[1][3]];
            let [along, across] = [0, 1].map(|axis| (x * rows[0][axis] + y * rows[1][axis]).abs());
            assert!(along < length / 2.0 && across < width / 2.0);
            let to_post = f64::hypot(along - post_x / 2.0, across - post_y / 2.0);
            assert!(to_post > screw, "{flags}: {to_post}");
        }
    }
}

#[test]
fn plates_that_cannot_be_made_are_refused_with_a_remedy() {
    let folder = Folder::new();
    let pair = "spur -m 1 -z 20 30 --plates 3";
    folder.refused("spur -m 1 -z 20 --plates 3", &["second count"]);
    folder.refused("spur -m 1 -z 20 30 --plate-bore 4", &["needs --plates"]);
    folder.refused(&format!("{pair} --plate-bore 4 5 6"), &["or 2"]);
    folder.refused(&format!("{pair} --plate-bore 40"), &["--plate-bore 24"]);
    let on_hubs = format!("{pair} --plate-bore 4 --hub-diameter 6 --hub-length 5");
    folder.refused(&on_hubs, &["--plate-bore 6"]);
}

#[test]
fn each_frame_has_a_dimensioned_sheet() {
    let sheet = |line: &str, part| {
        let bytes = trial::bytes(&gears(line), Format::Svg, Some(part)).unwrap();
        String::from_utf8(bytes).unwrap()
    };
    assert_contains(&sheet(PLANETARY, "carrier"), "3 × Ø7 pins behind, on Ø39");
    assert_contains(
        &sheet(&format!("{TRAIN} --plates 3"), "plate-2"),
        "4 × Ø3.4",
    );
}

#[test]
fn a_shaft_of_no_given_size_is_thin_enough_to_pass_the_other_gears() {
    // The usual 40 mm would need 77.2 mm between the last two axes, which have 75.
    let gearbox = gears("gearbox -m 2 -z 20 55 18 57 --plates 6");
    let report = trial::report(&gearbox);
    let plate = report["parts"].as_array().unwrap().last().unwrap();
    assert_eq!(plate["plate_bores"], serde_json::json!([10.0, 10.0, 30.0]));
}
