//! The sizes that an instrument checks, and keyways.

use gear_math::cylindrical::Gear;
use gear_math::inspection::{self, Measurement};
use gear_math::{Angle, Error, keyway};

use super::samples::{degrees, spur};
use crate::released_api::checks::{assert_close, is_small_value};

const _: () = is_small_value::<Measurement>();
const _: fn(&Gear, u32) -> Measurement = inspection::span;
const _: fn(&Gear) -> u32 = inspection::span_teeth;
const _: fn(&Gear, f64) -> Result<Measurement, Error> = inspection::over_pins;
const _: fn(&Gear, f64) -> Result<f64, Error> = inspection::pin_touching;
const _: fn(&Gear) -> (f64, f64) = inspection::chordal_thickness_and_height;
const _: fn(u32, Angle) -> f64 = inspection::caliper_share;

#[test]
fn a_span_touches_near_the_middle_of_the_flanks() {
    let gear = spur(20.0);
    assert_eq!(inspection::span_teeth(&gear), 3);
    let span = inspection::span(&gear, 3);
    assert_close(span.length, 15.32088);
    assert_close(span.contact_diameter, 40.59021);
}

#[test]
fn pins_give_a_size_and_touch_a_diameter() {
    let gear = spur(20.0);
    let over_pins = inspection::over_pins(&gear, 3.5).unwrap();
    assert_close(over_pins.length, 44.92929);
    assert_close(over_pins.contact_diameter, 40.08338);
    assert_close(inspection::pin_touching(&gear, 40.083378).unwrap(), 3.5);
    assert!(inspection::over_pins(&gear, 0.0).is_err());
}

#[test]
fn calipers_read_a_chord_and_the_tips() {
    let (thickness, height) = inspection::chordal_thickness_and_height(&spur(20.0));
    assert_close(thickness, 3.138364);
    assert_close(height, 2.061653);
    assert_close(inspection::caliper_share(20, degrees(4.0)), 1.0);
    assert_close(inspection::caliper_share(3, Angle::ZERO), 0.75);
}

const _: fn(f64) -> Option<(f64, f64)> = keyway::width_and_depth;

#[test]
fn a_keyway_has_the_size_of_din_6885() {
    assert_eq!(keyway::width_and_depth(20.0), Some((6.0, 2.8)));
    assert_eq!(keyway::width_and_depth(5.0), None);
}
