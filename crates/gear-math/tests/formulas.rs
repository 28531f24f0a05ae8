//! Closed forms against each other and against limits. The published figures are checked through the command.

use gear_math::cylindrical::{Gear, Pair};
use gear_math::hypoid::Hypoid;
use gear_math::rating::iso;
use gear_math::{Angle, bevel, forces, sliding, worm};

fn pair(teeth: [f64; 2]) -> Pair {
    Pair::new(
        Gear::new(2.0, teeth[0]).unwrap(),
        Gear::new(2.0, teeth[1]).unwrap(),
    )
    .unwrap()
}

#[test]
fn a_rack_is_the_limit_of_external_and_internal_wheels() {
    let [external, rack, internal] =
        [1e9, f64::INFINITY, -1e9].map(|wheel| pair([24.0, wheel]).contact());
    for wheel in [external, internal] {
        assert!((wheel.contact_ratio() - rack.contact_ratio()).abs() < 1e-6);
        assert!(
            (sliding::efficiency(&wheel, 0.05) - sliding::efficiency(&rack, 0.05)).abs() < 1e-8
        );
    }
    assert!((rack.approach_length - 2.0 / 20_f64.to_radians().sin()).abs() < 1e-12);
    assert!(
        (sliding::minimum_pinion_teeth(f64::INFINITY, 1.0, Angle::from_degrees(20.0)) - 17.097)
            .abs()
            < 1e-3
    );
}

#[test]
fn the_shift_sum_of_a_centre_distance_gives_it_back() {
    for (teeth, distance) in [([13.0, 40.0], 54.1), ([20.0, -61.0], 40.6)] {
        let [mut pinion, wheel] = *pair(teeth).gears();
        pinion.shift = Pair::shift_sum(&pinion, &wheel, distance).unwrap();
        assert!((Pair::new(pinion, wheel).unwrap().center_distance() - distance).abs() < 1e-10);
    }
}

#[test]
fn constructors_refuse_what_cannot_be() {
    assert!(
        Gear::new(f64::NAN, 20.0).is_err()
            && Gear::new(2.0, 0.0).is_err()
            && Gear::new(2.0, f64::NAN).is_err()
    );
    assert!(Pair::new(Gear::new(2.0, 20.0).unwrap(), Gear::new(3.0, 20.0).unwrap()).is_err());
    assert!(
        bevel::Cones::new(2.0, [20.0, 40.0], Angle::STRAIGHT).is_err()
            && Hypoid::new(2.0, [11.0, 41.0], -1.0).is_err()
    );
    assert!(forces::bearing_reactions(&[], [5.0, 5.0]).is_err());
}

#[test]
fn hypoid_cones_approach_the_bevels_as_the_offset_shrinks() {
    let cones = |offset| {
        Hypoid::new(2.0, [11.0, 41.0], offset)
            .unwrap()
            .cones()
            .unwrap()
    };
    let bevel = cones(0.0);
    for offset in [10.0, 3.0, 1.0, 0.1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6] {
        let hypoid = cones(offset);
        assert!(
            (hypoid.pitch_angles[0] - bevel.pitch_angles[0])
                .degrees()
                .abs()
                < offset + 1e-4,
            "{offset}: {hypoid:?}"
        );
        assert!(
            (hypoid.mean_cone_distances[1] - bevel.mean_cone_distances[1]).abs() < offset + 0.1,
            "{offset}: {hypoid:?}"
        );
    }
}

#[test]
fn the_two_laws_of_worm_friction_meet() {
    let ten_feet_a_minute = 0.0508;
    assert!(
        (worm::friction(ten_feet_a_minute * 0.999) - worm::friction(ten_feet_a_minute * 1.001))
            .abs()
            < 2e-3
    );
}

/// ISO/TR 6336-30 example 1 prints 350 and 339 MPa.
#[test]
fn root_stresses_are_near_the_standards_example() {
    let mut gears = [17.0, 103.0].map(|teeth| Gear::new(8.0, teeth).unwrap());
    gears.iter_mut().for_each(|gear| {
        (gear.helix_angle, gear.rack.dedendum, gear.rack.root_radius) =
            (Angle::from_degrees(15.8), 1.4, 0.39)
    });
    gears[0].shift = 0.14522;
    let contact = Pair::new(gears[0], gears[1]).unwrap().contact();
    for (gear, printed) in gears.iter().zip([350.0, 339.0]) {
        let root =
            iso::root_factors(gear, contact.contact_ratio(), contact.overlap_ratio(100.0)).unwrap();
        let load = 2000.0 * 9000.0 / gears[0].reference_diameter() / (100.0 * 8.0);
        let stress = load
            * root.form
            * root.stress_correction
            * iso::root_helix_factor(gear.helix_angle, contact.overlap_ratio(100.0));
        assert!((stress / printed - 1.0).abs() < 0.025, "{stress}");
    }
}
