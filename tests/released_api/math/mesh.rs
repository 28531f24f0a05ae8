//! The path of contact, and the sliding along it.

use gear_math::cylindrical::{Gear, Pair};
use gear_math::{Angle, Contact, Error, sliding};

use super::samples::{degrees, spur, spur_pair};
use crate::released_api::checks::{assert_both_close, assert_close, is_small_value};

const _: () = is_small_value::<Contact>();
const _: fn(&Pair) -> Contact = Pair::contact;
const _: fn(Contact, [Option<f64>; 2]) -> Contact = Contact::above_forms;
const _: fn(&Contact) -> f64 = Contact::contact_ratio;
const _: fn(&Contact, f64) -> f64 = Contact::overlap_ratio;
const _: fn(&Contact) -> [f64; 2] = Contact::single_contact_heights;

#[test]
fn the_path_of_contact_runs_from_tip_to_tip() {
    let contact = spur_pair().contact();
    assert_close(Angle::degrees(contact.pressure_angle), 20.0);
    assert_eq!(contact.base_helix_angle, Angle::ZERO);
    assert_close(contact.base_pitch, 5.904263);
    assert_both_close(contact.working_radii, [20.0, 40.0]);
    assert_close(contact.approach_length, 5.058577);
    assert_close(contact.recess_length, 4.595991);
    assert_close(contact.contact_ratio(), 1.635186);
    assert_both_close(contact.single_contact_heights(), [0.3047989, 0.4661339]);
}

#[test]
fn undercut_shortens_the_path_and_a_helix_adds_overlap() {
    let mut contact = spur_pair().contact();
    let undercut = contact.above_forms([Some(-1.0), None]);
    assert_close(undercut.approach_length, 4.049147);
    assert_close(undercut.recess_length, contact.recess_length);

    contact.base_helix_angle = degrees(45.0);
    assert_close(contact.overlap_ratio(2.0 * contact.base_pitch), 2.0);
}

const _: fn(&Contact, f64) -> f64 = sliding::speed;
const _: fn(&Contact, f64) -> [f64; 2] = sliding::specific;
const _: fn(&Contact) -> [f64; 2] = sliding::worst_specific;
const _: fn(&Contact) -> f64 = sliding::total;
const _: fn(&Contact, f64) -> f64 = sliding::efficiency;
const _: fn(f64, f64, Angle) -> f64 = sliding::minimum_pinion_teeth;
const _: fn(&Contact) -> f64 = sliding::maximum_addendum;
const _: fn([Gear; 2], f64) -> Result<f64, Error> = sliding::balanced_shift;

#[test]
fn flanks_slide_away_from_the_pitch_point() {
    let contact = spur_pair().contact();
    assert_close(sliding::speed(&contact, 1.0), 0.075);
    assert_both_close(sliding::specific(&contact, 1.0), [0.1913167, -0.2365780]);
    assert_both_close(sliding::worst_specific(&contact), [-4.258476, -1.517695]);
    assert_close(sliding::total(&contact), 1.864133);
    assert_close(sliding::efficiency(&contact, 0.05), 0.9903459);
}

#[test]
fn interference_limits_the_pinion_and_the_wheels_tips() {
    assert_close(
        sliding::minimum_pinion_teeth(40.0, 1.0, degrees(20.0)),
        14.79029,
    );
    assert_close(sliding::maximum_addendum(&spur_pair().contact()), 2.824707);
}

#[test]
fn a_balanced_shift_evens_the_sliding() {
    let mut pinion = spur(20.0);
    let mut wheel = spur(40.0);
    pinion.shift = sliding::balanced_shift([pinion, wheel], 0.0).unwrap();
    wheel.shift = -pinion.shift;
    let contact = Pair::new(pinion, wheel).unwrap().contact();
    let [on_pinion, on_wheel] = sliding::worst_specific(&contact);
    assert_close(on_pinion, on_wheel);
}
