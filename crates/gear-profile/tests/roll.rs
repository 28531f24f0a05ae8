//! The rolling check must be able to fail.
//!
//! Each test rolls a spur pair of module 2 with 20 and 40 teeth, either sound or changed in one
//! way.

use gear_math::cylindrical::Gear;
use gear_math::{Angle, Hand};
use gear_profile::kinds::Cylindrical;
use gear_profile::{Engagement, Mounted, Pose, Roll, Teeth, Vec3};

const MODULE: f64 = 2.0;
const BACKLASH: f64 = 0.1;
const CENTER_DISTANCE: f64 = 60.0;

/// The accuracy of the fit in mm, which is the product's 0.00002 module.
const ACCURACY: f64 = 4e-5;

/// What the errors of two such fits can account for, in mm.
const NOISE: f64 = 2e-4;

struct Pair {
    pinion: Gear,
    wheel: Gear,
    center_distance: f64,
    /// How far the wheel is turned out of the middle of its play, in pitches.
    phase: f64,
}

fn gear(teeth: f64) -> Gear {
    let mut gear = Gear::new(MODULE, teeth).unwrap();
    gear.backlash = BACKLASH;
    gear
}

fn fitted(gear: Gear) -> Teeth {
    let spur = Cylindrical {
        gear,
        hand: Hand::Right,
        herringbone: false,
        face_width: 10.0,
    };
    spur.external().fit(ACCURACY).unwrap()
}

impl Pair {
    fn sound() -> Self {
        Self {
            pinion: gear(20.0),
            wheel: gear(40.0),
            center_distance: CENTER_DISTANCE,
            phase: 0.0,
        }
    }

    fn roll(&self) -> Roll {
        let pinion = Mounted {
            teeth: &fitted(self.pinion),
            placement: Pose::identity(),
            direction: 1.0,
        };
        let mut wheel = Mounted {
            teeth: &fitted(self.wheel),
            placement: Pose::translation(self.center_distance, 0.0, 0.0),
            direction: -1.0,
        };
        let pitch_point = Vec3::x() * (self.pinion.reference_diameter() / 2.0);
        wheel.placement = wheel.meshed_with(&pinion, pitch_point);
        wheel.placement = wheel.pose(self.phase);
        let engagement = Engagement {
            members: [pinion, wheel],
            base_pitch: self.pinion.base_pitch(),
        };
        engagement.roll()
    }
}

#[test]
fn a_true_pair_rolls_smoothly_with_its_backlash() {
    let roll = Pair::sound().roll();
    assert!(!roll.collides, "{roll:?}");
    assert!((roll.backlash - BACKLASH).abs() < NOISE, "{roll:?}");
    assert!(roll.transmission_error < NOISE, "{roll:?}");
    assert!(roll.contact > 0.99, "{roll:?}");
}

#[test]
fn a_wrong_pressure_angle_runs_roughly() {
    let mut pair = Pair::sound();
    pair.wheel.rack.pressure_angle = Angle::from_degrees(21.0);
    // The base pitches differ by 38 µm, which each new pair of teeth must make up.
    let error = pair.roll().transmission_error;
    assert!((0.02..0.045).contains(&error), "{error}");
}

#[test]
fn a_wrong_phase_collides() {
    let collides_at = |phase| {
        let mut pair = Pair::sound();
        pair.phase = phase;
        pair.roll().collides
    };
    // Half the backlash is 0.0085 of a base pitch.
    assert!(!collides_at(0.007));
    for phase in [0.01, -0.01, 0.25, 0.5] {
        assert!(collides_at(phase), "{phase}");
    }
}

#[test]
fn a_longer_centre_distance_adds_backlash() {
    let longer = 0.1;
    let mut pair = Pair::sound();
    pair.center_distance += longer;
    let roll = pair.roll();
    // To first order, the play grows by 2 Δa sin α.
    let expected = BACKLASH + 2.0 * longer * pair.pinion.rack.pressure_angle.sin();
    assert!(!roll.collides, "{roll:?}");
    assert!((roll.backlash - expected).abs() < 1e-3, "{roll:?}");
}

#[test]
fn a_centre_distance_that_takes_more_than_the_backlash_collides() {
    let mut pair = Pair::sound();
    pair.center_distance -= 0.2;
    assert!(pair.roll().collides);
}

#[test]
fn a_tip_in_the_fillet_collides() {
    let mut pair = Pair::sound();
    pair.wheel.tip_alteration = 0.2;
    assert!(pair.roll().collides);
}

#[test]
fn a_tip_in_the_root_collides() {
    let mut pair = Pair::sound();
    pair.wheel.rack.dedendum = 0.95;
    pair.wheel.rack.root_radius = 0.0;
    assert!(pair.roll().collides);
}
