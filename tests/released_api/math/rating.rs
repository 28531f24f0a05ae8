//! The strength of teeth, by ISO 6336 and by AGMA.

use std::f64::consts::PI;

use gear_math::bevel::Cones;
use gear_math::cylindrical::{Gear, Pair};
use gear_math::rating::agma::{Bevel, Factors};
use gear_math::rating::iso::{self, RootFactors};
use gear_math::{Angle, Error};

use super::samples::{degrees, spur, spur_pair};
use crate::released_api::checks::{assert_both_close, assert_close, is_small_value};

const _: () = is_small_value::<RootFactors>();
const _: fn(&Pair, f64, f64) -> f64 = iso::contact_load;
const _: fn(&Pair) -> f64 = iso::zone_factor;
const _: fn(f64, f64) -> f64 = iso::contact_ratio_factor;
const _: fn(Angle) -> f64 = iso::contact_helix_factor;
const _: fn(Angle, f64) -> f64 = iso::root_helix_factor;
const _: fn(&Gear, f64, f64) -> Result<RootFactors, Error> = iso::root_factors;

#[test]
fn the_factors_of_contact_stress_follow_iso_6336() {
    assert_close(iso::STEEL_ELASTICITY_FACTOR, 189.81);
    assert_close(iso::contact_load(&spur_pair(), 1200.0, 20.0), 1.5);
    assert_close(iso::zone_factor(&spur_pair()), 2.494573);
    assert_close(iso::contact_ratio_factor(1.57, 0.0), 0.9);
    assert_close(iso::contact_helix_factor(degrees(20.0)), 1.031590);
}

#[test]
fn the_factors_of_root_stress_follow_iso_6336() {
    assert_close(iso::root_helix_factor(degrees(20.0), 1.0), 1.004295);
    // These have no closed form. The figures are the release's own.
    let root = iso::root_factors(&spur(40.0), 1.274561844, 0.0).unwrap();
    assert_close(root.form, 1.933500);
    assert_close(root.stress_correction, 1.774843);
}

const _: () = is_small_value::<Bevel>();
const _: () = is_small_value::<Factors>();
const _: fn(Cones, f64) -> Result<Bevel, Error> = Bevel::new;
const _: fn(&Bevel) -> Result<f64, Error> = Bevel::contact_factor;
const _: fn(&Bevel) -> Result<[f64; 2], Error> = Bevel::bending_factors;
const _: fn(&Bevel, f64, f64, &Factors) -> f64 = Bevel::bending_stress;
const _: fn(&Bevel, f64, f64, &Factors) -> f64 = Bevel::design_torque;
const _: fn(&Bevel, f64, Option<f64>, f64, &Factors) -> f64 = Bevel::contact_stress;

/// A straight pair of module 2, with a pinion of 60 mm and a face of a fifth of the cone distance.
fn bevel() -> Bevel {
    let cones = Cones::new(2.0, [30.0, 40.0], Angle::RIGHT).unwrap();
    Bevel::new(cones, 10.0).unwrap()
}

#[test]
fn a_new_bevel_has_standard_teeth_at_mid_face() {
    let bevel = bevel();
    let cones: Cones = bevel.cones;
    assert_close(cones.cone_distance, 50.0);
    assert_close(bevel.face_width, 10.0);
    assert_eq!(bevel.pressure_angle, degrees(20.0));
    assert_eq!(bevel.spiral_angle, Angle::ZERO);
    assert_both_close(bevel.addenda, [1.8, 1.8]);
    assert_both_close(bevel.dedenda, [2.25, 2.25]);
    assert_both_close(bevel.thicknesses, [0.9 * PI, 0.9 * PI]);
    assert_close(bevel.tool_radius, 0.24);
    assert!(Bevel::new(cones, 60.0).is_err());
}

#[test]
fn the_default_factors_are_for_overhung_steel() {
    let factors = Factors::default();
    assert_close(factors.elasticity, 191.0);
    assert_close(factors.adjustment, 0.634);
    assert_close(factors.crowning, 1.5);
    assert_close(factors.mounting, 1.8);
    let neutral: [f64; 9] = [
        factors.application,
        factors.load_distribution,
        factors.size,
        factors.dynamic,
        factors.curvature,
        factors.surface,
        factors.hardness,
        factors.temperature,
        factors.reliability,
    ];
    assert_eq!(neutral, [1.0; 9]);
}

#[test]
fn a_torque_stresses_a_bevel() {
    let bevel = bevel();
    let mut factors = Factors::default();
    factors.application = 1.5;
    assert_close(bevel.bending_stress(18.0, 0.25, &factors), 180.0);
    assert_close(bevel.design_torque(1000.0, 0.09, &factors), 16.34168);
    assert_close(bevel.contact_stress(18.0, None, 0.09, &factors), 605.47);
    assert_close(
        bevel.contact_stress(18.0, Some(36.0), 0.09, &factors),
        679.5386,
    );
}

/// These have no closed form. The figures are the release's own.
#[test]
fn a_bevel_has_its_geometry_factors() {
    assert_close(bevel().contact_factor().unwrap(), 0.08726217);
    assert_both_close(bevel().bending_factors().unwrap(), [0.2755259, 0.2883339]);
}
