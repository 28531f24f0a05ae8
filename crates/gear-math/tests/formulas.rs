//! Closed forms against each other and against limits.
//!
//! The published figures are checked through the command.

use gear_math::cylindrical::{Gear, Pair};
use gear_math::hypoid::{self, Hypoid};
use gear_math::rating::iso;
use gear_math::{Angle, bevel, forces, sliding, worm};

const MODULE: f64 = 2.0;
const PRESSURE_ANGLE: Angle = Angle::from_degrees(20.0);

fn standard_pair(pinion_teeth: f64, wheel_teeth: f64) -> Pair {
    let pinion = Gear::new(MODULE, pinion_teeth).unwrap();
    let wheel = Gear::new(MODULE, wheel_teeth).unwrap();
    Pair::new(pinion, wheel).unwrap()
}

#[track_caller]
fn assert_near(got: f64, wanted: f64, slack: f64) {
    assert!(
        (got - wanted).abs() < slack,
        "{got} is not within {slack} of {wanted}"
    );
}

#[test]
fn a_rack_is_the_limit_of_external_and_internal_wheels() {
    /// A wheel this large differs from a rack by a few parts in 10⁹.
    const HUGE_COUNT: f64 = 1e9;
    const RATIO_SLACK: f64 = 1e-6;
    /// The loss is about a hundredth of the power, so it differs a hundredth as much.
    const EFFICIENCY_SLACK: f64 = 1e-8;
    const FRICTION: f64 = 0.05;

    let rack = standard_pair(24.0, f64::INFINITY).contact();
    for wheel_teeth in [HUGE_COUNT, -HUGE_COUNT] {
        let wheel = standard_pair(24.0, wheel_teeth).contact();
        assert_near(wheel.contact_ratio(), rack.contact_ratio(), RATIO_SLACK);
        assert_near(
            sliding::efficiency(&wheel, FRICTION),
            sliding::efficiency(&rack, FRICTION),
            EFFICIENCY_SLACK,
        );
    }
}

#[test]
fn contact_with_a_rack_starts_one_addendum_from_the_pitch_line() {
    const ROUNDING: f64 = 1e-12;
    let approach = standard_pair(24.0, f64::INFINITY).contact().approach_length;
    assert_near(approach, MODULE / PRESSURE_ANGLE.sin(), ROUNDING);
}

#[test]
fn a_rack_clears_the_textbooks_fewest_teeth() {
    /// 2/sin² 20°.
    const FEWEST_TEETH: f64 = 17.097;
    const LAST_DIGIT: f64 = 1e-3;
    let fewest = sliding::minimum_pinion_teeth(f64::INFINITY, 1.0, PRESSURE_ANGLE);
    assert_near(fewest, FEWEST_TEETH, LAST_DIGIT);
}

#[test]
fn the_shift_sum_of_a_centre_distance_gives_it_back() {
    /// In mm, after an involute and its inverse.
    const ROUNDING: f64 = 1e-10;
    let external = standard_pair(13.0, 40.0);
    let internal = standard_pair(20.0, -61.0);
    for (pair, distance) in [(external, 54.1), (internal, 40.6)] {
        let [mut pinion, wheel] = *pair.gears();
        pinion.shift = Pair::shift_sum(&pinion, &wheel, distance).unwrap();
        let shifted = Pair::new(pinion, wheel).unwrap();
        assert_near(shifted.center_distance(), distance, ROUNDING);
    }
}

#[test]
fn constructors_refuse_what_cannot_be() {
    assert!(Gear::new(f64::NAN, 20.0).is_err());
    assert!(Gear::new(MODULE, 0.0).is_err());
    assert!(Gear::new(MODULE, f64::NAN).is_err());

    let fine = Gear::new(2.0, 20.0).unwrap();
    let coarse = Gear::new(3.0, 20.0).unwrap();
    assert!(Pair::new(fine, coarse).is_err());

    assert!(bevel::Cones::new(MODULE, [20.0, 40.0], Angle::STRAIGHT).is_err());

    let negative_offset = -1.0;
    assert!(Hypoid::new(MODULE, [11.0, 41.0], negative_offset).is_err());

    let both_in_one_place = [5.0, 5.0];
    assert!(forces::bearing_reactions(&[], both_in_one_place).is_err());
}

fn hypoid_cones(offset: f64) -> hypoid::Cones {
    let pair = Hypoid::new(MODULE, [11.0, 41.0], offset).unwrap();
    pair.cones().unwrap()
}

/// For each mm of offset, the pinion's angle may move by 1° and the wheel's distance by 1 mm.
#[test]
fn hypoid_cones_approach_the_bevels_as_the_offset_shrinks() {
    /// In degrees, for the digits that a tiny offset loses. Empirical.
    const ANGLE_FLOOR: f64 = 1e-4;
    /// In mm. The wheel's mean radius comes from a guess at its pitch angle, whatever the offset.
    const DISTANCE_FLOOR: f64 = 0.1;

    let bevel = hypoid_cones(0.0);
    let [bevel_angle, _] = bevel.pitch_angles;
    let [_, bevel_distance] = bevel.mean_cone_distances;
    for offset in [10.0, 3.0, 1.0, 0.1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6] {
        let hypoid = hypoid_cones(offset);
        let [angle, _] = hypoid.pitch_angles;
        let [_, distance] = hypoid.mean_cone_distances;
        assert_near(angle.degrees(), bevel_angle.degrees(), offset + ANGLE_FLOOR);
        assert_near(distance, bevel_distance, offset + DISTANCE_FLOOR);
    }
}

#[test]
fn the_two_laws_of_worm_friction_meet() {
    /// In m/s.
    const TEN_FEET_A_MINUTE: f64 = 0.0508;
    /// The laws are separate fits, which give 0.089 and 0.088 there.
    const LARGEST_JUMP: f64 = 2e-3;

    let just_below = worm::friction(TEN_FEET_A_MINUTE * 0.999);
    let just_above = worm::friction(TEN_FEET_A_MINUTE * 1.001);
    assert_near(just_below, just_above, LARGEST_JUMP);
}

/// A gear of ISO/TR 6336-30 example 1.
fn example_gear(teeth: f64, shift: f64) -> Gear {
    let mut gear = Gear::new(8.0, teeth).unwrap();
    gear.helix_angle = Angle::from_degrees(15.8);
    gear.rack.dedendum = 1.4;
    gear.rack.root_radius = 0.39;
    gear.shift = shift;
    gear
}

#[test]
fn root_stresses_are_near_the_standards_example() {
    const TORQUE: f64 = 9000.0;
    const FACE_WIDTH: f64 = 100.0;
    /// The nominal root stresses that the example prints, in MPa.
    const PINION_STRESS: f64 = 350.0;
    const WHEEL_STRESS: f64 = 339.0;
    /// As a share of the printed stress. Empirical.
    const SLACK: f64 = 0.025;

    let pinion = example_gear(17.0, 0.14522);
    let wheel = example_gear(103.0, 0.0);
    let contact = Pair::new(pinion, wheel).unwrap().contact();
    let overlap = contact.overlap_ratio(FACE_WIDTH);
    let force = 2000.0 * TORQUE / pinion.reference_diameter();
    let load = force / (FACE_WIDTH * pinion.module);

    for (gear, printed) in [(pinion, PINION_STRESS), (wheel, WHEEL_STRESS)] {
        let root = iso::root_factors(&gear, contact.contact_ratio(), overlap).unwrap();
        let helix_factor = iso::root_helix_factor(gear.helix_angle, overlap);
        let stress = load * root.form * root.stress_correction * helix_factor;
        assert_near(stress / printed, 1.0, SLACK);
    }
}
