//! The rolling check must be able to fail.

use gear_math::cylindrical::Gear;
use gear_math::{Angle, Hand};
use gear_profile::kinds::Cylindrical;
use gear_profile::{Engagement, Mounted, Pose, Roll, Vec3};

const BACKLASH: f64 = 0.1;

/// Rolls a spur pair of module 2 with 20 and 40 teeth, whose wheel has been spoilt.
fn roll(spoil: impl Fn(&mut Gear), distance: f64, phase: f64) -> Roll {
    let mut gears = [20.0, 40.0].map(|teeth| Gear::new(2.0, teeth).unwrap());
    gears.iter_mut().for_each(|gear| gear.backlash = BACKLASH);
    spoil(&mut gears[1]);
    let teeth = gears.map(|gear| {
        Cylindrical {
            gear,
            hand: Hand::Right,
            herringbone: false,
            face_width: 10.0,
        }
        .external()
        .fit(4e-5)
        .unwrap()
    });
    let pinion = Mounted {
        teeth: &teeth[0],
        placement: Pose::identity(),
        direction: 1.0,
    };
    let mut wheel = Mounted {
        teeth: &teeth[1],
        placement: Pose::translation(distance, 0.0, 0.0),
        direction: -1.0,
    };
    wheel.placement = wheel.meshed_with(&pinion, Vec3::x() * 20.0);
    wheel.placement = wheel.pose(phase);
    Engagement {
        members: [pinion, wheel],
        base_pitch: gears[0].base_pitch(),
    }
    .roll()
}

#[test]
fn a_true_pair_rolls_smoothly_with_its_backlash() {
    let roll = roll(|_| {}, 60.0, 0.0);
    assert!(
        !roll.collides
            && (roll.backlash - BACKLASH).abs() < 2e-4
            && roll.transmission_error < 2e-4
            && roll.contact > 0.99,
        "{roll:?}"
    );
}

#[test]
fn a_wrong_pressure_angle_runs_roughly() {
    // The base pitches differ by 39 µm, which each new pair of teeth must make up.
    let error = roll(
        |wheel| wheel.rack.pressure_angle = Angle::from_degrees(21.0),
        60.0,
        0.0,
    )
    .transmission_error;
    assert!((0.02..0.045).contains(&error), "{error}");
}

#[test]
fn a_wrong_phase_collides() {
    assert!(!roll(|_| {}, 60.0, 0.007).collides);
    assert!(
        [0.01, -0.01, 0.25, 0.5]
            .into_iter()
            .all(|phase| roll(|_| {}, 60.0, phase).collides)
    );
}

#[test]
fn a_wrong_centre_distance_changes_the_backlash_or_collides() {
    let apart = roll(|_| {}, 60.1, 0.0);
    assert!(
        !apart.collides
            && (apart.backlash - BACKLASH - 0.2 * 20_f64.to_radians().sin()).abs() < 1e-3,
        "{apart:?}"
    );
    assert!(roll(|_| {}, 59.8, 0.0).collides);
}

#[test]
fn a_tip_in_the_fillet_or_the_root_collides() {
    assert!(roll(|wheel| wheel.tip_alteration = 0.2, 60.0, 0.0).collides);
    assert!(
        roll(
            |wheel| (wheel.rack.dedendum, wheel.rack.root_radius) = (0.95, 0.0),
            60.0,
            0.0
        )
        .collides
    );
}
