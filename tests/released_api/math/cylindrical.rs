//! Cylindrical gears and their pairs.

use gear_math::cylindrical::{Gear, Pair};
use gear_math::{Angle, BasicRack, Error};

use super::samples::{degrees, spur};
use crate::released_api::checks::{assert_both_close, assert_close, is_small_value};

const _: () = is_small_value::<Gear>();
const _: fn(f64, f64) -> Result<Gear, Error> = Gear::new;
const _: &[fn(&Gear) -> f64] = &[
    Gear::transverse_module,
    Gear::pitch,
    Gear::base_pitch,
    Gear::reference_diameter,
    Gear::base_diameter,
    Gear::addendum,
    Gear::dedendum,
    Gear::tip_diameter,
    Gear::root_diameter,
    Gear::tooth_thickness,
    Gear::minimum_teeth,
    Gear::minimum_shift,
];
const _: fn(&Gear) -> Angle = Gear::transverse_pressure_angle;
const _: fn(&Gear) -> Angle = Gear::base_helix_angle;
const _: fn(&Gear, f64) -> Angle = Gear::pressure_angle_at;
const _: fn(&Gear, f64) -> f64 = Gear::thickness_at;
const _: fn(&Gear, f64) -> f64 = Gear::normal_thickness_at;

/// A helical gear in which every field counts.
fn helical() -> Gear {
    let mut gear = spur(30.0);
    gear.helix_angle = degrees(30.0);
    gear.shift = 0.25;
    gear.tip_alteration = -0.05;
    gear.backlash = 0.1;
    gear
}

#[test]
fn a_new_gear_is_a_standard_spur_gear() {
    let gear = spur(20.0);
    assert_close(gear.module, 2.0);
    assert_close(gear.teeth, 20.0);
    assert_eq!(gear.helix_angle, Angle::ZERO);
    assert_eq!(gear.rack, BasicRack::default());
    assert_close(gear.shift, 0.0);
    assert_close(gear.tip_alteration, 0.0);
    assert_close(gear.backlash, 0.0);
    assert!(Gear::new(2.0, 0.0).is_err());
}

#[test]
fn a_helical_gear_has_its_sizes() {
    let gear = helical();
    assert_close(gear.transverse_module(), 2.309401);
    assert_close(gear.transverse_pressure_angle().degrees(), 22.79588);
    assert_close(gear.base_helix_angle().degrees(), 28.02432);
    assert_close(gear.pitch(), 7.255198);
    assert_close(gear.base_pitch(), 6.688502);
    assert_close(gear.reference_diameter(), 69.28203);
    assert_close(gear.base_diameter(), 63.87048);
    assert_close(gear.addendum(), 2.4);
    assert_close(gear.dedendum(), 2.0);
    assert_close(gear.tip_diameter(), 74.08203);
    assert_close(gear.root_diameter(), 65.28203);
}

#[test]
fn a_helical_tooth_has_its_thickness_and_its_limit_of_undercut() {
    let gear = helical();
    assert_close(gear.tooth_thickness(), 3.452354);
    assert_close(gear.pressure_angle_at(72.0).degrees(), 27.49017);
    assert_close(gear.thickness_at(72.0), 2.836636);
    assert_close(gear.normal_thickness_at(72.0), 2.432395);
    assert_close(gear.minimum_teeth(), 8.653136);
    assert_close(gear.minimum_shift(), -1.600134);
    // Inside the base circle, a formula gives NaN and does not panic.
    assert!(gear.thickness_at(60.0).is_nan());
}

const _: () = is_small_value::<Pair>();
const _: fn(Gear, Gear) -> Result<Pair, Error> = Pair::new;
const _: fn(&Gear, &Gear, f64) -> Result<f64, Error> = Pair::shift_sum;
const _: fn(&Pair) -> &[Gear; 2] = Pair::gears;
const _: fn(&Pair) -> Angle = Pair::working_pressure_angle;
const _: fn(&Pair) -> [f64; 2] = Pair::working_diameters;
const _: fn(&Pair) -> [f64; 2] = Pair::working_heights;
const _: fn(&Pair) -> [f64; 2] = Pair::critical_tip_diameters;
const _: fn(&Pair) -> f64 = Pair::center_distance;
const _: fn(&Pair) -> f64 = Pair::center_shift;
const _: fn(&Pair) -> f64 = Pair::tip_alteration;

#[test]
fn a_shifted_pair_stands_further_apart() {
    let mut pinion = spur(20.0);
    let mut wheel = spur(40.0);
    pinion.shift = 0.3;
    wheel.shift = 0.2;
    let pair = Pair::new(pinion, wheel).unwrap();
    assert_eq!(pair.gears(), &[pinion, wheel]);
    assert_close(pair.working_pressure_angle().degrees(), 22.31671);
    assert_close(pair.center_distance(), 60.94651);
    assert_close(pair.center_shift(), 0.4732549);
    assert_close(pair.tip_alteration(), -0.02674513);
    assert_both_close(pair.working_diameters(), [40.63101, 81.26201]);
    assert_both_close(pair.working_heights(), [0.3155032, 0.6310065]);
    assert_both_close(pair.critical_tip_diameters(), [59.62570, 88.28211]);
    assert_close(Pair::shift_sum(&pinion, &wheel, 60.94651).unwrap(), 0.5);
}

#[test]
fn an_internal_gear_has_a_negative_count() {
    let ring = spur(-60.0);
    assert_close(ring.reference_diameter(), -120.0);
    assert_close(ring.tip_diameter(), -116.0);
    assert_close(Pair::new(spur(20.0), ring).unwrap().center_distance(), 40.0);
}
