//! The size of the teeth, said as people know it.

use gear_design::{Design, Input, Kind};
use xtask::trial::{self, Outcome};

use crate::support::{Folder, assert_contains, assert_near, figure, gears};

/// In mm: what solving for a module leaves, on the largest of these gears.
const SOLVED: f64 = 1e-6;

#[test]
fn a_known_length_comes_out_as_it_was_given() {
    for (line, path, length) in [
        ("rack --circular-pitch 1/8in -z 20 30", "rack.pitch", 3.175),
        (
            "helical -z 31 --tip-diameter 53.5 --helix-angle 18",
            "gear.tip_diameter",
            53.5,
        ),
        (
            "spur -z 12 30 --shift 0.5 0.3 --tip-diameter 30 --bore 8",
            "pinion.tip_diameter",
            30.0,
        ),
        (
            "spur -z 10 --shift 0.9 --backlash 0.1 --tip-diameter 27",
            "gear.tip_diameter",
            27.0,
        ),
        ("ring -z 60 --tip-diameter 100", "ring.tip_diameter", 100.0),
        (
            "bevel -z 20 40 --trace spiral --tip-diameter 60",
            "pinion.tip_diameter",
            60.0,
        ),
        (
            "hypoid -z 11 41 --offset 10 --reference-diameter 30",
            "pinion.reference_diameter",
            30.0,
        ),
        (
            "worm -z 2 30 --worm-diameter 20 --tip-diameter 25",
            "worm.tip_diameter",
            25.0,
        ),
        (
            "spur -z 20 40 --reference-diameter 40 --center-distance 61",
            "meshes.0.center_distance",
            61.0,
        ),
        (
            "herringbone -z 19 47 --center-distance 41.7",
            "meshes.0.center_distance",
            41.7,
        ),
        (
            "spur -z 14 40 --shift 0.4 0.2 --center-distance 50",
            "meshes.0.center_distance",
            50.0,
        ),
        (
            "ring -z 20 60 --center-distance 33",
            "meshes.0.center_distance",
            33.0,
        ),
        (
            "planetary -z 18 36 93 --center-distance 50",
            "meshes.0.center_distance",
            50.0,
        ),
        (
            "crossed -z 20 30 --center-distance 70",
            "meshes.0.center_distance",
            70.0,
        ),
        (
            "worm -z 2 30 --lead-angle 12 --center-distance 40",
            "meshes.0.center_distance",
            40.0,
        ),
    ] {
        // The trial also reopens the saved design.
        match trial::run(line) {
            Ok(Outcome::Sound(gears)) => assert_near(figure(&gears, path), length, SOLVED),
            other => panic!("{line}: {other:?}"),
        }
    }
}

#[test]
fn a_round_module_that_is_solved_is_exact_and_moves_no_shift() {
    let pair = gears("spur -z 20 40 --center-distance 60");
    assert_eq!(figure(&pair, "pinion.normal_module"), 2.0);
    assert_eq!(figure(&pair, "wheel.shift"), 0.0);
}

#[test]
fn a_worm_takes_its_lead_angle_with_either_module() {
    let axial = gears("worm -m 2 -z 2 30 --lead-angle 10");
    assert_near(figure(&axial, "worm.reference_diameter"), 22.685, 0.0005);
    let normal = gears("worm --normal-module 2 -z 2 30 --lead-angle 10");
    assert_near(figure(&normal, "worm.lead_angle"), 10.0, 1e-9);
    assert_near(figure(&normal, "worm.normal_module"), 2.0, 1e-9);
}

#[test]
fn the_spellings_of_catalogues_are_read() {
    for (size, module) in [
        ("-m 48P", 25.4 / 48.0),
        ("-m 32DP", 25.4 / 32.0),
        ("-m DP32", 25.4 / 32.0),
        ("--dp 24p", 25.4 / 24.0),
        ("-m m2", 2.0),
        ("-m Mod0.5", 0.5),
        ("-m 0.2M", 0.2),
        ("-m 0.002m", 2.0),
        ("--diametral-pitch 1/2", 50.8),
        ("-m 3/4", 0.75),
    ] {
        let gear = gears(&format!("spur {size} -z 20T"));
        assert_near(
            figure(&gear, "gear.reference_diameter"),
            20.0 * module,
            1e-9,
        );
    }
}

#[test]
fn a_stub_pitch_has_the_diameters_of_one_number_and_the_depths_of_the_other() {
    for size in ["--diametral-pitch 16/32", "-m 16/32DP"] {
        let gear = gears(&format!("spur {size} -z 13 --pressure-angle 30"));
        assert_near(figure(&gear, "gear.reference_diameter"), 20.6375, 1e-9);
        assert_near(figure(&gear, "gear.addendum"), 25.4 / 32.0, 1e-9);
        assert_near(figure(&gear, "gear.dedendum"), 1.25 * 25.4 / 32.0, 1e-9);

        let saved = Design::from_bytes(gear.design().to_toml().as_bytes()).unwrap();
        assert_eq!(saved.build().unwrap().to_json(), gear.to_json());
    }
}

#[test]
fn a_fraction_that_may_be_a_stub_pitch_is_refused() {
    Folder::new().refused("spur -z 26 -m 16/32", &["16/32p"]);
    Folder::new().refused("spur -z 26 --dp 32/16", &["as 16/32"]);
}

#[test]
fn a_stub_pitch_takes_the_place_of_a_saved_designs_depths() {
    let mut saved = gears("spur -m 1 -z 30").design().clone();
    saved
        .merge(
            &Design::new(Kind::Spur)
                .with(Input::DiametralPitch, "10/12")
                .unwrap(),
        )
        .unwrap();
    saved.set(Input::RootRadiusFactor, 0.2).unwrap();
    assert_near(
        figure(&saved.build().unwrap(), "gear.addendum"),
        25.4 / 12.0,
        1e-9,
    );
}

#[test]
fn a_fix_says_the_size_as_it_was_said() {
    let load = "-z 20 40 --torque 500 --factor Sfb=100 KA=1 Kv=1 KHb=1 KFb=1";
    for size in [
        "-m 48P",
        "--dp 16/20",
        "--circular-pitch 3",
        "--tip-diameter 22",
        "--center-distance 30",
    ] {
        let line = format!("spur {size} {load}");
        let Ok(Outcome::Sound(gears)) = trial::run(&line) else {
            panic!("{line}: {:?}", trial::run(&line).map(drop));
        };
        let flag: Input = size.split(' ').next().unwrap().parse().unwrap();
        let fix = gears.warnings()[0].fix().unwrap();
        assert!(fix.contains(&flag.to_string()), "{line}: {fix:?}");
    }
}

#[test]
fn two_ways_of_saying_one_thing_are_refused_with_both_named() {
    for (line, flags) in [
        (
            "spur -z 20 -m 2 --tip-diameter 44",
            ["--module", "--tip-diameter"],
        ),
        (
            "spur -z 20 -m 48P --dp 48",
            ["--module", "--diametral-pitch"],
        ),
        (
            "spur -z 20 --cp 3 --pitch-diameter 20",
            ["--circular-pitch", "--reference-diameter"],
        ),
        (
            "spur -z 20 40 --tip-diameter 44 --center-distance 60",
            ["--tip-diameter", "--center-distance"],
        ),
        (
            "spur -z 20 --dp 8/10 --addendum-factor 0.8",
            ["--diametral-pitch", "--addendum-factor"],
        ),
        (
            "worm -m 2 -z 2 30 --worm-diameter 20 --lead-angle 9",
            ["--worm-diameter", "--lead-angle"],
        ),
    ] {
        Folder::new().refused(line, &flags);
    }
}

#[test]
fn a_size_that_cannot_be_had_is_refused_with_one_that_can() {
    for line in [
        "spur -z 20 --tip-diameter 0.05",
        "spur -z 20 40 --center-distance 9000",
        "worm -m 2 -z 1 30 --lead-angle 30",
    ] {
        let refusal = xtask::design(line).unwrap().build().unwrap_err();
        // This panics if the remedy is refused in its turn.
        gears(&trial::remedied(line, &refusal).unwrap());
    }
    Folder::new().refused("rack -z 20 --tip-diameter 40", &["--circular-pitch"]);
}

#[test]
fn a_guessed_name_works_or_points_to_the_right_one() {
    let folder = Folder::new();
    let report = folder.report("spur -z 30 --pitch-diameter 45 --pa 25");
    assert_eq!(report["parts"][0]["normal_module"], 1.5);
    assert_eq!(report["parts"][0]["pressure_angle"], 25.0);
    for (guess, meant) in [
        ("pitch", "--diametral-pitch"),
        ("od", "--tip-diameter"),
        ("thickness", "--face-width"),
    ] {
        folder.refused(&format!("spur -z 20 --{guess} 5"), &[meant]);
        let file = format!("kind = 'spur'\n{guess} = 5\n");
        assert_contains(
            &Design::from_bytes(file.as_bytes()).unwrap_err().to_string(),
            meant,
        );
    }
}

#[test]
fn a_new_size_takes_the_place_of_the_distance_that_was_the_size() {
    let mut saved = gears("spur -z 20 40 --center-distance 60").design().clone();
    saved
        .merge(&Design::new(Kind::Spur).with(Input::Module, 3).unwrap())
        .unwrap();
    assert_eq!(
        figure(&saved.build().unwrap(), "meshes.0.center_distance"),
        90.0
    );
}
