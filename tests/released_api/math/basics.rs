//! Angles, hands, errors and the basic rack.

use std::f64::consts::{FRAC_PI_2, PI};

use gear_math::cylindrical::Gear;
use gear_math::{Angle, BasicRack, Error, Hand};

use super::samples::degrees;
use crate::released_api::checks::{assert_close, is_eq, is_error, is_small_value};

const _: () = is_small_value::<Angle>();
const _: fn(f64) -> Angle = Angle::from_degrees;
const _: fn(f64) -> Angle = Angle::from_radians;
const _: fn(Angle) -> f64 = Angle::degrees;
const _: fn(Angle) -> f64 = Angle::radians;
const _: [fn(Angle) -> f64; 4] = [Angle::sin, Angle::cos, Angle::tan, Angle::involute];
const _: [fn(f64) -> Angle; 3] = [Angle::asin, Angle::acos, Angle::atan];
const _: fn(f64) -> Result<Angle, Error> = Angle::from_involute;

#[test]
fn an_angle_converts_at_compile_time() {
    assert_close(const { Angle::from_degrees(180.0).radians() }, PI);
    assert_close(const { Angle::from_radians(PI).degrees() }, 180.0);
    assert_eq!(Angle::ZERO, Angle::from_radians(0.0));
    assert_eq!(Angle::RIGHT, Angle::from_radians(FRAC_PI_2));
    assert_eq!(Angle::STRAIGHT, Angle::from_radians(PI));
    assert_eq!(Angle::default(), Angle::ZERO);
}

#[test]
fn angles_add_scale_and_compare() {
    let results: [Angle; 4] = [
        degrees(30.0) + degrees(10.0),
        degrees(50.0) - degrees(10.0),
        -degrees(-40.0),
        degrees(10.0) * 4.0_f64,
    ];
    for result in results {
        assert_close(result.degrees(), 40.0);
    }
    assert!(Angle::RIGHT < Angle::STRAIGHT);
}

#[test]
fn the_functions_of_an_angle_have_inverses() {
    assert_close(degrees(30.0).sin(), 0.5);
    assert_close(degrees(60.0).cos(), 0.5);
    assert_close(degrees(45.0).tan(), 1.0);
    assert_close(degrees(20.0).involute(), 0.01490438);
    assert_close(Angle::asin(0.5).degrees(), 30.0);
    assert_close(Angle::acos(0.5).degrees(), 60.0);
    assert_close(Angle::atan(1.0).degrees(), 45.0);
    assert_close(Angle::from_involute(0.01490438).unwrap().degrees(), 20.0);
    assert!(Angle::from_involute(-1.0).is_err());
}

const _: () = is_small_value::<Hand>();
const _: () = is_eq::<Hand>();
const _: fn(Hand) -> f64 = Hand::sign;
const _: fn(Hand) -> Hand = Hand::opposite;

#[test]
fn there_are_two_hands() {
    assert_eq!(Hand::default(), Hand::Right);
    for hand in [Hand::Right, Hand::Left] {
        // A match without a wildcard, as a caller may have written it.
        let (sign, opposite) = match hand {
            Hand::Right => (1.0, Hand::Left),
            Hand::Left => (-1.0, Hand::Right),
        };
        assert_eq!(hand.sign(), sign);
        assert_eq!(hand.opposite(), opposite);
    }
}

const _: () = is_small_value::<Error>();
const _: () = is_error::<Error>();

#[test]
fn an_error_gives_the_value_and_its_limit() {
    let error: Error = Gear::new(-2.0, 20.0).unwrap_err();
    let Error::OutOfRange {
        name, value, limit, ..
    } = error
    else {
        panic!("{error:?}");
    };
    let fields: (&'static str, f64, &'static str) = (name, value, limit);
    assert_eq!(fields, ("the module", -2.0, "positive"));
    assert_eq!(error.to_string(), "the module is -2, and must be positive");
    assert_eq!(Error::NoSolution.to_string(), "no solution");
}

const _: () = is_small_value::<BasicRack>();
const _: fn(&BasicRack, f64) -> f64 = BasicRack::largest_root_radius;
const _: fn(&BasicRack) -> f64 = BasicRack::clear_root_radius;
const _: fn(&BasicRack) -> f64 = BasicRack::form_depth;

#[test]
fn the_default_rack_is_profile_a() {
    let rack = BasicRack::default();
    assert_eq!(rack.pressure_angle, degrees(20.0));
    assert_close(rack.addendum, 1.0);
    assert_close(rack.dedendum, 1.25);
    assert_close(rack.root_radius, 0.38);
    assert_close(rack.largest_root_radius(0.0), 0.4719106);
    assert_close(rack.clear_root_radius(), 0.3799508);
    assert_close(rack.form_depth(), 0.9999677);
}
