//! Rings and face gears, which a pinion cuts.

use std::f64::consts::PI;

use fastrand::Rng;
use gear_math::cylindrical::Gear;
use gear_math::{Angle, Hand};
use gear_profile::Vec3;
use gear_profile::kinds::{Cylindrical, FaceWheel, RingCutter};

use crate::rack::random_gear;
use crate::simulation::{Tool, Trials, between, involute, turned};

/// How far a ring is turned each way, in radians: enough to take a tooth out of mesh. Empirical.
const RING_REACH: f64 = 0.4;

/// The same for the pinion that cuts a face gear.
const PINION_REACH: f64 = 0.7;

/// A spur pinion about Z. The flank that cuts is the one that faces toward smaller angles.
struct Shaper {
    /// The gear whose proportions it has: its tip reaches that gear's dedendum.
    proportions: Gear,
    radius: f64,
    /// The angle of the flank on that radius.
    start: f64,
}

impl Shaper {
    fn base_radius(&self) -> f64 {
        self.radius * self.proportions.rack.pressure_angle.cos()
    }

    fn tip_radius(&self) -> f64 {
        self.radius + self.proportions.dedendum()
    }

    fn flank_angle(&self, radius: f64) -> f64 {
        let at_start = self.proportions.rack.pressure_angle.involute();
        self.start + involute(self.base_radius(), radius) - at_start
    }

    /// Involutes of one base circle are parallel, and as far apart as their arcs on it.
    fn to_flank(&self, point: Vec3) -> f64 {
        let radius = point.xy().norm();
        if radius > self.tip_radius() {
            return f64::INFINITY;
        }
        (self.flank_angle(radius) - point.y.atan2(point.x)) * self.base_radius()
    }

    fn to_rounding(&self, point: Vec3) -> f64 {
        let ball = self.proportions.rack.root_radius * self.proportions.module;
        let center_radius = self.tip_radius() - ball;
        let center_angle = self.flank_angle(center_radius) + ball / self.base_radius();
        let center = turned(Vec3::x() * center_radius, center_angle);
        (point - center).xy().norm() - ball
    }
}

fn ring_error(rng: &mut Rng) -> f64 {
    let teeth = f64::from(rng.u32(70..140));
    let cutter_teeth = f64::from(rng.u32(35..55));
    let gear = random_gear(rng, -teeth);
    let radius = gear.module * teeth / 2.0;
    let shaper = Shaper {
        proportions: gear,
        radius: gear.module * cutter_teeth / 2.0,
        start: 0.0,
    };
    // The ring has a space on +X, so its flank ahead is half a pitch and half a tooth from there.
    let flank_angle = PI / teeth + gear.tooth_thickness() / (2.0 * radius);
    let motion = |point, turn| {
        let from_shaper = turned(point, turn) - Vec3::x() * (radius - shaper.radius);
        turned(from_shaper, -(turn + flank_angle) * teeth / cutter_teeth)
    };
    let tool = Tool {
        motion: &motion,
        reach: RING_REACH,
        flank: &|point| shaper.to_flank(point),
        rounding: Some(&|point| shaper.to_rounding(point)),
    };
    let part = Cylindrical {
        gear,
        hand: Hand::Right,
        herringbone: false,
        face_width: 5.0,
    };
    let cutter = RingCutter {
        teeth: cutter_teeth,
        rolling_diameter: 2.0 * radius,
    };
    tool.error(&part.ring(cutter), rng)
}

#[test]
fn rings_are_what_the_pinion_cuts() {
    let trials = Trials {
        parts: "rings",
        seed: 2,
        rounds: 25,
    };
    trials.hold(|rng, _| ring_error(rng));
}

fn face_gear_error(rng: &mut Rng) -> f64 {
    let pinion_teeth = rng.u32(30..45);
    let whole_ratio = rng.u32(4..7);
    let ratio = f64::from(whole_ratio);
    let mut pinion = random_gear(rng, f64::from(pinion_teeth));
    pinion.rack.pressure_angle = Angle::from_degrees(between(rng, 20.0, 23.0));
    let module = pinion.module;
    let radius = pinion.reference_diameter() / 2.0;
    let wheel = FaceWheel {
        pinion,
        form_diameter: 2.0 * radius - 1.6 * module,
        teeth: pinion_teeth * whole_ratio,
        root_radius: pinion.rack.root_radius * module,
        radii: [radius * ratio + 4.0 * module, radius * ratio - module],
    };
    let shaper = Shaper {
        proportions: pinion,
        radius,
        start: pinion.tooth_thickness() / (2.0 * radius),
    };
    let motion = |point, turn| {
        let point = turned(point, turn);
        // The shaper's axis lies along X, one radius above the pitch plane.
        let from_shaper = Vec3::new(radius - point.z, point.y, point.x);
        turned(from_shaper, -turn * ratio)
    };
    let tool = Tool {
        motion: &motion,
        reach: PINION_REACH / ratio,
        flank: &|point| shaper.to_flank(point),
        rounding: Some(&|point| shaper.to_rounding(point)),
    };
    tool.error(&wheel.form(), rng)
}

#[test]
fn face_gears_are_what_the_pinion_cuts() {
    let trials = Trials {
        parts: "face gears",
        seed: 3,
        rounds: 15,
    };
    trials.hold(|rng, _| face_gear_error(rng));
}
