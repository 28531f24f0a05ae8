//! Bevel gears, which a crown gear cuts.

use std::f64::consts::PI;

use fastrand::Rng;
use gear_math::bevel::{Cones, Trace};
use gear_math::solve::{minimum, root};
use gear_math::{Angle, Hand};
use gear_profile::kinds::{Bevel, BevelForm};
use gear_profile::{End, Side, Vec2, Vec3, frame, moved};

use crate::simulation::{Tool, Trials, between, turned};

/// The face width, and the cone distance of its middle, as shares of the outer cone distance.
const FACE_SHARE: f64 = 0.28;
const MEAN_SHARE: f64 = 0.86;

/// How far round the crown gear a ball is sought, in radians: beyond where any trace here runs.
const BALL_REACH: f64 = 0.6;

/// The tolerance of that angle: little more than rounding.
const BALL_TOLERANCE: f64 = 1e-12;

/// Steps in the search for the nearest ball. Each solves for one, so they are few: they narrow it
/// to 0.0004 module along the tooth, where the distance is level.
const BALL_STEPS: usize = 18;

/// A gear of z teeth is turned by √(this/z) each way. That draws a point of the heel about one and
/// a half transverse modules toward the axis. Empirical.
const REACH_SQUARED: f64 = 6.0;

/// The lengthwise shapes, which the rounds take in turn.
#[derive(Clone, Copy)]
enum Shape {
    Straight,
    Skew,
    Spiral,
    Zerol,
}

impl Shape {
    fn of_round(round: usize) -> Self {
        let all = [Self::Straight, Self::Skew, Self::Spiral, Self::Zerol];
        all[round % all.len()]
    }

    fn trace(self, rng: &mut Rng, outer: f64) -> Trace {
        let degrees = match self {
            Self::Straight | Self::Zerol => 0.0,
            Self::Skew => 25.0,
            Self::Spiral => 35.0,
        };
        let cutter_radius = match self {
            Self::Straight | Self::Skew => None,
            Self::Spiral | Self::Zerol => Some(between(rng, 0.6, 1.2) * outer),
        };
        let spiral_angle = Angle::from_degrees(degrees);
        Trace::new(MEAN_SHARE * outer, spiral_angle, cutter_radius).unwrap()
    }
}

/// A right-hand octoid gear of the usual proportions, whose teeth taper to the apex.
pub fn usual_bevel(
    teeth: u32,
    pitch_angle: Angle,
    cone_distances: [f64; 2],
    trace: Trace,
    module: f64,
) -> Bevel {
    let outer = cone_distances[End::Heel];
    Bevel {
        teeth,
        pitch_angle,
        cone_distances,
        form: BevelForm::Octoid,
        trace,
        hand: Hand::Right,
        pressure_angles: [Angle::from_degrees(20.0); 2],
        module,
        addenda: cone_distances.map(|distance| module * distance / outer),
        dedendum: 1.25 * module,
        root_radius: 0.2 * module,
        thickness: 0.5,
    }
}

/// The crown gear that cuts `gear`, about Z with its pitch plane on z = 0 and its tips below.
struct Crown {
    gear: Bevel,
}

impl Crown {
    /// A size that is `at_heel` there, for each mm of cone distance.
    fn tapering(&self, at_heel: f64) -> f64 {
        at_heel / self.gear.cone_distances[End::Heel]
    }

    fn pressure_angle(&self) -> Angle {
        self.gear.pressure_angles[Side::Ahead]
    }

    /// The distance to the plane or the cone of the flank, however far that is extended.
    fn to_endless_flank(&self, point: Vec3) -> f64 {
        let trace = &self.gear.trace;
        let across = Vec2::new(trace.spiral_angle.sin(), trace.spiral_angle.cos());
        let from_mean = point.xy() - Vec2::x() * trace.mean_cone_distance;
        let beside_trace = match trace.cutter_radius {
            None => from_mean.dot(&across),
            Some(radius) => (from_mean + across * radius).norm() - radius,
        };
        let alpha = self.pressure_angle();
        -(beside_trace * alpha.cos() + point.z * alpha.sin())
    }

    fn to_flank(&self, point: Vec3) -> f64 {
        let rounded = self.gear.root_radius * (1.0 - self.pressure_angle().sin());
        let flank_depth = self.tapering(self.gear.dedendum - rounded) * point.xy().norm();
        if point.z < -flank_depth {
            return f64::INFINITY;
        }
        self.to_endless_flank(point)
    }

    /// The distance to the ball that touches flank and tip with its centre so far from the axis.
    fn to_ball(&self, point: Vec3, distance: f64) -> f64 {
        let radius = self.tapering(self.gear.root_radius) * distance;
        let tip_slope = self.tapering(self.gear.dedendum);
        let height = radius * tip_slope.hypot(1.0) - tip_slope * distance;
        let center = |angle| turned(Vec3::new(distance, 0.0, height), angle);
        let protrusion = |angle| Some(self.to_endless_flank(center(angle)) + radius);
        match root(protrusion, -BALL_REACH, BALL_REACH, BALL_TOLERANCE) {
            Ok(angle) => (point - center(angle)).norm() - radius,
            Err(_) => f64::INFINITY,
        }
    }

    /// The nearest ball is within a transverse module of the point's own distance from the axis.
    fn to_rounding(&self, point: Vec3) -> f64 {
        let reach = self.gear.module / self.gear.trace.spiral_angle.cos();
        let own = point.xy().norm();
        let to_ball = |distance| self.to_ball(point, distance);
        minimum(to_ball, own - reach, own + reach, BALL_STEPS).value
    }
}

/// The error of a gear of random size.
fn crown_cut_error(rng: &mut Rng, shape: Shape, teeth: u32, pitch_angle: Angle) -> f64 {
    let sin = pitch_angle.sin();
    let cos = pitch_angle.cos();
    let transverse_module = between(rng, 0.5, 6.0);
    let outer = transverse_module * f64::from(teeth) / (2.0 * sin);
    let trace = shape.trace(rng, outer);
    let module = transverse_module * trace.spiral_angle.cos();
    let cone_distances = [outer, outer - FACE_SHARE * outer];
    let gear = usual_bevel(teeth, pitch_angle, cone_distances, trace, module);
    let crown = Crown { gear };
    let pitch_line = Vec3::new(sin, 0.0, -cos);
    let to_crown = frame(pitch_line, Vec3::new(cos, 0.0, sin), Vec3::zeros()).inverse();
    let half_tooth = PI / f64::from(2 * teeth);
    let motion = |point, turn| {
        let from_crown = moved(&to_crown, turned(point, turn));
        turned(from_crown, -(turn + half_tooth) * sin)
    };
    let external = Tool {
        motion: &motion,
        reach: (REACH_SQUARED / f64::from(teeth)).sqrt(),
        flank: &|point| crown.to_flank(point),
        rounding: Some(&|point| crown.to_rounding(point)),
    };
    if pitch_angle <= Angle::RIGHT {
        return external.error(&gear.form(), rng);
    }
    // An internal wheel curves round the crown gear, which therefore touches each point once and
    // overlaps it at all other times.
    let internal = Tool {
        flank: &|point| -crown.to_endless_flank(point),
        rounding: None,
        ..external
    };
    internal.error(&gear.form(), rng)
}

#[test]
fn bevel_gears_are_what_the_crown_gear_cuts() {
    let trials = Trials {
        parts: "bevel gears",
        seed: 4,
        rounds: 24,
    };
    trials.hold(|rng, round| {
        let teeth = rng.u32(10..40);
        let shaft_angle = Angle::from_degrees(between(rng, 50.0, 110.0));
        let cones = Cones::new(1.0, [f64::from(teeth), 45.0], shaft_angle).unwrap();
        let [pitch_angle, _] = cones.pitch_angles;
        crown_cut_error(rng, Shape::of_round(round), teeth, pitch_angle)
    });
}

#[test]
fn internal_bevel_flanks_are_the_crown_gears_envelope() {
    let trials = Trials {
        parts: "internal bevel wheels",
        seed: 8,
        rounds: 12,
    };
    trials.hold(|rng, round| {
        let teeth = rng.u32(55..110);
        let pitch_angle = Angle::from_degrees(between(rng, 95.0, 135.0));
        crown_cut_error(rng, Shape::of_round(round), teeth, pitch_angle)
    });
}
