//! Forces, planetary sets and worms.

use std::f64::consts::PI;

use gear_math::forces::{self, Flank, ToothForce};
use gear_math::planetary::{self, Member};
use gear_math::worm::{self, Worm};
use gear_math::{Angle, Error};

use super::samples::degrees;
use crate::released_api::checks::{assert_close, is_eq, is_small_value};

type Vector = [f64; 3];
/// A point, and the force on it.
type Load = (Vector, Vector);
type Reactions = Result<[Vector; 2], Error>;

const _: () = is_small_value::<Flank>();
const _: () = is_small_value::<ToothForce>();
const _: fn(f64, f64) -> f64 = forces::torque;
const _: fn(f64, Angle) -> Result<Flank, Error> = Flank::new;
const _: fn(&Flank, f64) -> ToothForce = Flank::force;
const _: fn(&[Load], [f64; 2]) -> Reactions = forces::bearing_reactions;

#[test]
fn a_torque_loads_a_helical_flank() {
    assert_close(forces::torque(PI, 1500.0), 20.0);
    let mut flank = Flank::new(40.0, degrees(20.0)).unwrap();
    assert_close(flank.diameter, 40.0);
    assert_eq!(flank.pressure_angle, degrees(20.0));
    assert_eq!(flank.pitch_angle, Angle::ZERO);
    assert_close(flank.friction, 0.0);

    flank.helix_angle = degrees(45.0);
    let force = flank.force(20.0);
    assert_close(force.tangential, 1000.0);
    assert_close(force.radial, 514.7316);
    assert_close(force.axial, -1000.0);
}

#[test]
fn the_first_bearing_takes_the_thrust() {
    let load: Load = ([0.0, 0.0, 10.0], [100.0, 0.0, 8.0]);
    let reactions = forces::bearing_reactions(&[load], [0.0, 40.0]);
    assert_eq!(reactions, Ok([[-75.0, 0.0, -8.0], [-25.0, 0.0, 0.0]]));
    assert!(forces::bearing_reactions(&[load], [5.0, 5.0]).is_err());
}

const _: () = is_small_value::<Member>();
const _: () = is_eq::<Member>();
const _: fn(u32, u32) -> u32 = planetary::ring_teeth;
const _: fn(u32, u32, u32) -> bool = planetary::spaces_evenly;
const _: fn(f64, f64, u32) -> f64 = planetary::planet_gap;
const _: fn(u32, u32, Member) -> f64 = planetary::weight;
const _: fn(u32, u32, Member, Member) -> f64 = planetary::ratio;

#[test]
fn planets_fit_between_sun_and_ring() {
    assert_eq!(planetary::ring_teeth(20, 30), 80);
    assert!(planetary::spaces_evenly(20, 80, 4));
    assert!(!planetary::spaces_evenly(20, 80, 3));
    assert_close(planetary::planet_gap(50.0, 44.0, 6), 6.0);
}

#[test]
fn a_planetary_set_follows_willis() {
    for member in [Member::Sun, Member::Ring, Member::Carrier] {
        // A match without a wildcard, as a caller may have written it.
        let weight = match member {
            Member::Sun => 20.0,
            Member::Ring => 80.0,
            Member::Carrier => -100.0,
        };
        assert_close(planetary::weight(20, 80, member), weight);
    }
    assert_close(planetary::ratio(20, 80, Member::Sun, Member::Carrier), 5.0);
    assert_close(planetary::ratio(20, 80, Member::Sun, Member::Ring), -4.0);
}

const _: () = is_small_value::<Worm>();
const _: fn(f64, f64, f64) -> Result<Worm, Error> = Worm::new;
const _: fn(&Worm) -> f64 = Worm::lead;
const _: fn(&Worm) -> Angle = Worm::lead_angle;
const _: fn(&Worm) -> f64 = Worm::normal_module;
const _: fn(&Worm) -> Angle = Worm::axial_pressure_angle;
const _: fn(&Worm, f64) -> f64 = Worm::sliding_speed;
const _: fn(&Worm, f64) -> f64 = Worm::efficiency;
const _: fn(&Worm, f64) -> f64 = Worm::back_driving_efficiency;
const _: fn(&Worm, f64, f64) -> f64 = Worm::center_distance;
const _: fn(f64) -> f64 = worm::friction;

#[test]
fn a_worm_has_its_sizes() {
    let worm = Worm::new(4.0, 2.0, 40.0).unwrap();
    assert_close(worm.module, 4.0);
    assert_close(worm.starts, 2.0);
    assert_close(worm.diameter, 40.0);
    assert_eq!(worm.pressure_angle, degrees(20.0));
    assert_close(worm.lead(), 8.0 * PI);
    assert_close(worm.lead_angle().degrees(), 11.30993);
    assert_close(worm.normal_module(), 3.922323);
    assert_close(worm.axial_pressure_angle().degrees(), 20.36383);
    assert_close(worm.center_distance(30.0, 0.5), 82.0);
}

#[test]
fn a_worm_loses_power_to_sliding() {
    let worm = Worm::new(4.0, 2.0, 40.0).unwrap();
    assert_close(worm.sliding_speed(750.0), 1.601904);
    assert_close(worm.efficiency(0.05), 0.7814562);
    assert_close(worm.back_driving_efficiency(0.05), 0.7262272);
    // 5.08 m/s is 1,000 ft/min.
    assert_close(worm::friction(5.08), 0.02077701);
}
