//! Gears that a rack cuts.

use fastrand::Rng;
use gear_math::cylindrical::Gear;
use gear_math::{Angle, Hand};
use gear_profile::kinds::Cylindrical;
use gear_profile::{Vec2, Vec3};

use crate::simulation::{PROMISE, Tool, Trials, between, turned};

/// How much larger a radius fits on a rack's tip than on a pinion's, at the same pressure angle.
/// Empirical.
const RACK_ROUNDING: f64 = 2.7;

/// A point is followed until it has drawn back so many modules from the rack: two whole teeth.
const FOLLOWED_DEPTH: f64 = 5.0;

/// A spur gear whose root radius is small enough for the tip of a pinion-shaped cutter.
pub fn random_gear(rng: &mut Rng, teeth: f64) -> Gear {
    let mut gear = Gear::new(between(rng, 0.3, 8.0), teeth).unwrap();
    gear.rack.pressure_angle = Angle::from_degrees(between(rng, 15.0, 24.0));
    gear.rack.root_radius = between(rng, 0.0, 0.12);
    gear.backlash = between(rng, 0.0, 0.1) * gear.module;
    gear
}

/// A gear with as few as 6 teeth, so that many are undercut. About a third are spur gears.
fn random_external_gear(rng: &mut Rng) -> Gear {
    let teeth = f64::from(rng.u32(6..90));
    let mut gear = random_gear(rng, teeth);
    gear.helix_angle = Angle::from_degrees(between(rng, -20.0, 45.0).max(0.0));
    gear.shift = between(rng, -0.2, 0.3);
    gear.rack.root_radius *= RACK_ROUNDING;
    gear
}

/// The rack that cuts a right-hand gear, with its pitch plane on the gear's reference cylinder.
struct Rack {
    gear: Gear,
    pressure_angle: Angle,
}

impl Rack {
    fn ball_radius(&self) -> f64 {
        self.gear.rack.root_radius * self.gear.module
    }

    /// A point in the normal section: x above the pitch plane, and y along that plane from the
    /// flank into the rack's tooth.
    fn section(&self, point: Vec3) -> Vec2 {
        let helix = self.gear.helix_angle;
        let across = point.y * helix.cos() - point.z * helix.sin();
        Vec2::new(
            point.x - self.gear.reference_diameter() / 2.0,
            across - self.gear.tooth_thickness() / 2.0,
        )
    }

    /// The centre of the rounding, in that section.
    fn ball_center(&self) -> Vec2 {
        let alpha = self.pressure_angle;
        let depth = self.gear.dedendum() - self.ball_radius();
        let inside_flank = self.ball_radius() / alpha.cos();
        Vec2::new(-depth, inside_flank + depth * alpha.tan())
    }

    fn to_flank(&self, point: Vec3) -> f64 {
        let alpha = self.pressure_angle;
        let point = self.section(point);
        let flank_end = self.ball_center().x - self.ball_radius() * alpha.sin();
        if point.x < flank_end {
            return f64::INFINITY;
        }
        -point.dot(&Vec2::new(alpha.sin(), alpha.cos()))
    }

    fn to_rounding(&self, point: Vec3) -> f64 {
        (self.section(point) - self.ball_center()).norm() - self.ball_radius()
    }
}

/// The error of a random gear against a rack whose pressure angle is off by `mistake`.
fn rack_cut_error(rng: &mut Rng, mistake: Angle) -> f64 {
    let gear = random_external_gear(rng);
    let rack = Rack {
        gear,
        pressure_angle: gear.rack.pressure_angle + mistake,
    };
    let radius = gear.reference_diameter() / 2.0;
    let drawn_back = FOLLOWED_DEPTH * gear.module / radius;
    let tool = Tool {
        motion: &|point, turn| turned(point, turn) - Vec3::y() * (radius * turn),
        reach: (1.0 - drawn_back).max(0.0).acos(),
        flank: &|point| rack.to_flank(point),
        rounding: Some(&|point| rack.to_rounding(point)),
    };
    let part = Cylindrical {
        gear,
        hand: Hand::Right,
        herringbone: false,
        face_width: 9.0 * gear.module,
    };
    tool.error(&part.external(), rng)
}

#[test]
fn external_gears_are_what_the_rack_cuts() {
    let trials = Trials {
        parts: "external gears",
        seed: 1,
        rounds: 60,
    };
    trials.hold(|rng, _| rack_cut_error(rng, Angle::ZERO));
}

#[test]
fn the_simulation_sees_a_twentieth_of_a_degree() {
    let error = rack_cut_error(&mut Rng::with_seed(1), Angle::from_degrees(0.05));
    assert!(error > 3.0 * PROMISE);
}
