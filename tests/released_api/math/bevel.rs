//! Bevel and hypoid cones, traces and flanks.

use gear_math::bevel::{self, Cones, Trace};
use gear_math::hypoid::{self, Hypoid};
use gear_math::{Angle, Error};

use super::samples::degrees;
use crate::released_api::checks::{assert_both_close, assert_close, assert_within, is_small_value};

const _: () = is_small_value::<Cones>();
const _: fn(f64, [f64; 2], Angle) -> Result<Cones, Error> = Cones::new;
const _: fn(&Cones) -> [f64; 2] = Cones::virtual_teeth;
const _: fn(&Cones, bool) -> ([f64; 2], f64) = Cones::gleason_depths;
const _: fn([f64; 2]) -> Angle = bevel::crown_shaft_angle;

/// Cones whose radii and cone distance are as 3, 4 and 5.
fn cones() -> Cones {
    Cones::new(2.0, [30.0, 40.0], Angle::RIGHT).unwrap()
}

#[test]
fn pitch_cones_share_the_shaft_angle() {
    let cones = cones();
    assert_both_close(cones.teeth, [30.0, 40.0]);
    assert_both_close(cones.pitch_angles.map(Angle::degrees), [36.86990, 53.13010]);
    assert_close(cones.cone_distance, 50.0);
    assert_both_close(cones.virtual_teeth(), [37.5, 66.66667]);
    assert_close(bevel::crown_shaft_angle([20.0, 40.0]).degrees(), 120.0);
    assert!(Cones::new(2.0, [30.0, 40.0], Angle::STRAIGHT).is_err());
}

#[test]
fn gleasons_depths_favour_the_pinion() {
    let (straight_addenda, straight_depth) = cones().gleason_depths(false);
    assert_both_close(straight_addenda, [1.20125, 0.79875]);
    assert_close(straight_depth, 2.188);
    let (spiral_addenda, spiral_depth) = cones().gleason_depths(true);
    assert_both_close(spiral_addenda, [1.020625, 0.679375]);
    assert_close(spiral_depth, 1.888);
}

const _: () = is_small_value::<Trace>();
const _: fn(f64, Angle, Option<f64>) -> Result<Trace, Error> = Trace::new;
const _: fn(&Trace, f64) -> Angle = Trace::spiral_angle_at;

#[test]
fn a_spiral_steepens_toward_the_heel() {
    let trace = Trace::new(50.0, degrees(30.0), Some(55.0)).unwrap();
    assert_close(trace.mean_cone_distance, 50.0);
    assert_eq!(trace.spiral_angle, degrees(30.0));
    assert_eq!(trace.cutter_radius, Some(55.0_f64));
    assert_close(trace.spiral_angle_at(60.0).sin(), 35.0 / 60.0);
}

const _: fn(Angle, Angle, Angle) -> Angle = bevel::spherical_involute;
const _: fn(Angle, Angle, Angle) -> Angle = bevel::tredgold_involute;

#[test]
fn the_two_flanks_turn_nearly_alike() {
    let pitch_angle = degrees(30.0);
    let spherical = bevel::spherical_involute(pitch_angle, degrees(20.0), degrees(33.0));
    let tredgold = bevel::tredgold_involute(pitch_angle, degrees(20.0), degrees(33.0));
    assert_close(spherical.radians(), 0.04825976);
    assert_close(tredgold.radians(), 0.04839203);
}

const _: () = is_small_value::<Hypoid>();
const _: () = is_small_value::<hypoid::Cones>();
const _: fn(f64, [f64; 2], f64) -> Result<Hypoid, Error> = Hypoid::new;
const _: fn(&Hypoid) -> Result<hypoid::Cones, Error> = Hypoid::cones;
const _: fn(&hypoid::Cones) -> [f64; 2] = hypoid::Cones::mean_diameters;

#[test]
fn a_hypoid_without_offset_is_a_spiral_bevel() {
    let pair = Hypoid::new(2.0, [30.0, 40.0], 0.0).unwrap();
    assert_close(pair.module, 2.0);
    assert_both_close(pair.teeth, [30.0, 40.0]);
    assert_close(pair.offset, 0.0);
    assert_close(pair.face_width, 15.0);
    assert_eq!(pair.spiral_angle, degrees(50.0));
    assert_close(pair.cutter_radius, 42.5);

    let cones = pair.cones().unwrap();
    assert_both_close(cones.mean_cone_distances, [42.5, 42.5]);
    assert_both_close(cones.mean_diameters(), [51.0, 68.0]);
}

/// The figures and the margin are those of the same example in `fixtures/published.toml`.
#[test]
fn hypoid_cones_are_those_of_iso_23509() {
    const MARGIN: f64 = 0.02;
    let mut pair = Hypoid::new(4.047619, [13.0, 42.0], 15.0).unwrap();
    pair.face_width = 30.0;
    pair.cutter_radius = 63.5;
    let cones = pair.cones().unwrap();
    let [pinion_pitch, wheel_pitch] = cones.pitch_angles.map(Angle::degrees);
    let [_, wheel_spiral] = cones.spiral_angles.map(Angle::degrees);
    assert_within(pinion_pitch, 21.291, MARGIN);
    assert_within(wheel_pitch, 68.321, MARGIN);
    assert_within(wheel_spiral, 38.609, MARGIN);
    assert_within(Angle::degrees(cones.limit_pressure_angle), -2.253, MARGIN);
}
