//! Planetary sets with any ring, as they are really built.

use gear_design::Gears;
use xtask::trial::{self, Outcome};

use crate::support::{assert_contains, assert_near, figure, gears};

/// An extruder's, a hybrid car's, a printed one, and the two of NREL's 5 MW wind turbine.
const REAL_SETS: [&str; 5] = [
    "-m 0.5 -z 9 31 72",
    "-m 1.5 -z 30 23 78 --planets 4",
    "-m 1 -z 12 24 58 --planets 2",
    "-m 45 -z 19 17 56",
    "-m 21 -z 18 36 93",
];

/// A figure of the mesh of the sun, and of that of the ring.
fn of_both_meshes(set: &Gears, key: &str) -> [f64; 2] {
    let last = set.meshes().count() - 1;
    [0, last].map(|mesh| figure(set, &format!("meshes.{mesh}.{key}")))
}

#[test]
fn real_sets_have_one_centre_distance_and_the_backlash_that_was_asked_for() {
    for flags in REAL_SETS {
        let line = format!("planetary {flags} --backlash 0.03");
        // The trial rolls every mesh, and reopens the saved design.
        let Ok(Outcome::Sound(set)) = trial::run(&line) else {
            panic!("{line}: {:?}", trial::run(&line).map(drop));
        };
        let [of_sun, of_ring] = of_both_meshes(&set, "center_distance");
        assert_near(of_sun, of_ring, 1e-9);
        // The flanks are fitted to 0.00002 module, and four of them bound the play.
        let slack = 1e-4 * figure(&set, "sun.normal_module");
        for backlash in of_both_meshes(&set, "roll.backlash") {
            assert_near(backlash, 0.03, slack);
        }
    }
}

#[test]
fn the_distance_that_is_chosen_lets_both_meshes_run_smoothly() {
    for counts in ["14 19 55", "20 23 70"] {
        let set = gears(&format!("planetary -m 1 -z {counts}"));
        assert_eq!(set.warnings(), [], "{counts}");
    }
}

/// The figures are those of NREL's report on the gearbox, whose ring's sign is ISO's.
#[test]
fn a_centre_distance_and_the_suns_shift_give_the_other_two() {
    let set = gears("planetary -m 21 -z 18 36 93 -b 550 --center-distance 584 --shift 0.389");
    assert_near(figure(&set, "planet-1.shift"), 0.504, 0.0005);
    assert_near(figure(&set, "ring.shift"), 0.117, 0.0005);
    assert_near(figure(&set, "drive.ratio"), 1.0 + 93.0 / 18.0, 1e-9);
}

#[test]
fn a_ratio_chooses_the_nearest_ring_that_spaces_the_planets() {
    for (flags, planet, ring) in [
        ("-z 12 --ratio 5", 18.0, 48.0),
        ("-z 18 --ratio 4.55", 22.0, 63.0),
        ("-z 20 --ratio 4.1 --planets 5", 20.0, 60.0),
        ("-z 21 --ratio 3 --fixed carrier", 21.0, 63.0),
        ("-z 24 --ratio 1.4 --input ring", 18.0, 60.0),
    ] {
        let set = gears(&format!("planetary -m 1 {flags}"));
        let counts = ["planet-1.teeth", "ring.teeth"].map(|key| figure(&set, key));
        assert_eq!(counts, [planet, ring], "{flags}");
    }
}

#[test]
fn what_cannot_be_made_is_refused_with_a_set_that_can() {
    for (flags, words) in [
        ("-z 20 21", "--teeth 20 21 61"),
        ("-z 20 21 63", "--teeth 20 21 64"),
        ("-z 18 21 120", "it works with --teeth"),
        ("-z 18 21 12", "it works with --teeth"),
        (
            "-z 20 --ratio 1.5",
            "no ring gives under 2.5 or over 501; it works with --ratio 3",
        ),
    ] {
        let line = format!("planetary -m 1 {flags}");
        let refusal = xtask::design(&line).unwrap().build().unwrap_err();
        assert_contains(&refusal.to_string(), words);
        // This panics if the remedy is refused in its turn.
        gears(&trial::remedied(&line, &refusal).unwrap());
    }
}
