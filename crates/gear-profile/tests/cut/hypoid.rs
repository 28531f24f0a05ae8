//! Hypoid pinions, which their wheel cuts.
//!
//! The cutting wheel is the product's own bevel gear, made wider and taller and fitted finely. That
//! it is right is the test of bevel gears.

use std::f64::consts::PI;

use fastrand::Rng;
use gear_math::bevel::Trace;
use gear_math::hypoid::Hypoid;
use gear_math::solve::{minimum, root, steps_between};
use gear_profile::kinds::{Bevel, HypoidPinion};
use gear_profile::{End, Position, Side, Teeth, Vec3, moved};

use crate::bevel::usual_bevel;
use crate::simulation::{SEARCH_STEPS, Tool, Trials, between, turned};

/// The wheel's transverse module at the heel.
const MODULE: f64 = 2.0;

/// The accuracy of the cutting wheel, in mm: a small part of the promise.
const CUTTER_ACCURACY: f64 = 2e-6;

/// How far the cutting wheel reaches to each side of the mean point, in face widths. The pinion's
/// face is skewed to the wheel's, and is cut by more than the real one.
const CUTTER_HALF_FACE: f64 = 0.9;

/// The cutting wheel's addendum in modules, and its dedendum in those of the real wheel. Its flank
/// must run past the rounding at one end, and past the pinion's tip at the other.
const CUTTER_ADDENDUM: f64 = 0.95;
const CUTTER_DEDENDUM: f64 = 1.1;

/// About how far the wheel's flank moves along its normal for each mm round its axis. It only
/// scales a distance whose zero is sought.
const FLANK_SLANT: f64 = 0.8;

/// How far the pinion is turned each way, in radians: enough for a whole spiral tooth. Empirical.
const REACH: f64 = 1.3;

/// The cells in which the path of the balls is tabulated, so that its chords are close to it.
const BALL_CELLS: usize = 1000;

/// Rounds that settle a ball's radius, which depends on its centre. Each gains two digits or more.
const RADIUS_ROUNDS: usize = 6;

/// A rise on the cutting wheel's flank that is surely below its rounding.
const BELOW_ROUNDING: f64 = 0.3;

/// The tolerance of the rise at which a ball touches: far below the promise.
const RISE_TOLERANCE: f64 = 1e-10;

fn random_pinion(rng: &mut Rng) -> HypoidPinion {
    let teeth = rng.u32(9..15);
    let wheel_teeth = rng.u32(40..55);
    let offset = between(rng, 0.0, 0.3) * f64::from(wheel_teeth);
    let pair = Hypoid::new(MODULE, [teeth, wheel_teeth].map(f64::from), offset).unwrap();
    let cones = pair.cones().unwrap();
    let [_, mean] = cones.mean_cone_distances;
    let [_, spiral_angle] = cones.spiral_angles;
    let [_, pitch_angle] = cones.pitch_angles;
    let trace = Trace::new(mean, spiral_angle, Some(pair.cutter_radius)).unwrap();
    let cone_distances = [mean + pair.face_width / 2.0, mean - pair.face_width / 2.0];
    let module = MODULE * spiral_angle.cos();
    let mut wheel = usual_bevel(wheel_teeth, pitch_angle, cone_distances, trace, module);
    // The wheel has the short addendum, and leaves the long one to its pinion.
    wheel.addenda = wheel.addenda.map(|addendum| 0.7 * addendum);
    wheel.dedendum = 1.5 * module;
    wheel.root_radius = 0.05 * module;
    HypoidPinion {
        wheel,
        cones,
        teeth,
        face_width: 0.8 * pair.face_width,
        clearance: 0.2 * module,
        root_radius: 0.2,
        thickness: 0.5,
    }
}

/// The wheel as the tool that cuts a pinion.
struct CuttingWheel {
    teeth: Teeth,
    mean_cone_distance: f64,
    /// The height of the lengthened tips, for each mm of cone distance.
    tip_slope: f64,
    /// The radius of the rounding, for each mm of cone distance.
    radius_slope: f64,
}

impl CuttingWheel {
    fn new(pinion: &HypoidPinion) -> Self {
        let wheel = pinion.wheel;
        let [outer, inner] = wheel.cone_distances;
        let mean = wheel.trace.mean_cone_distance;
        let half_face = CUTTER_HALF_FACE * (outer - inner);
        let cone_distances = [mean + half_face, mean - half_face];
        let sizes = cone_distances.map(|distance| distance / outer);
        let larger = Bevel {
            cone_distances,
            addenda: sizes.map(|size| CUTTER_ADDENDUM * wheel.module * size),
            dedendum: CUTTER_DEDENDUM * wheel.dedendum * sizes[End::Heel],
            root_radius: 0.0,
            ..wheel
        };
        Self {
            teeth: larger.form().fit(CUTTER_ACCURACY).unwrap(),
            mean_cone_distance: mean,
            tip_slope: wheel.addenda[End::Heel] / outer + pinion.clearance / mean,
            radius_slope: pinion.root_radius / outer,
        }
    }

    fn to_flank(&self, point: Vec3) -> f64 {
        let teeth = &self.teeth;
        let place = teeth.chart.locate(point);
        let is_on_face = (0.0..1.0).contains(&teeth.outline.share(place.along));
        if !is_on_face || place.height >= teeth.outline.tip(place.along) {
            return f64::INFINITY;
        }
        let flank_angle = teeth.angle_at(Side::Ahead, place.along, place.height);
        (place.angle - flank_angle) * point.xy().norm() * FLANK_SLANT
    }

    fn ball_radius(&self, center: Vec3) -> f64 {
        let along = self.teeth.chart.position(center).along;
        self.radius_slope * (self.mean_cone_distance - along)
    }

    /// The centre of the ball that touches the flank from inside, at one of its points.
    fn center_behind(&self, along: f64, rise: f64) -> Vec3 {
        let point = self.teeth.flank_point(Side::Ahead, along, rise);
        let normal = self.teeth.flank_normal(Side::Ahead, along, rise);
        let mut center = point;
        for _ in 0..RADIUS_ROUNDS {
            center = point - normal * self.ball_radius(center);
        }
        center
    }

    /// The centre of the ball that touches the flank in one section, and the lengthened tip cone.
    fn ball_center(&self, along: f64) -> Vec3 {
        let room = |rise| {
            let center = self.center_behind(along, rise);
            let Position { along, height } = self.teeth.chart.position(center);
            let tip = self.tip_slope * (self.mean_cone_distance - along);
            Some((tip - height) / self.tip_slope.hypot(1.0) - self.ball_radius(center))
        };
        let rise = root(room, BELOW_ROUNDING, 1.0, RISE_TOLERANCE).unwrap();
        self.center_behind(along, rise)
    }

    /// The centres of those balls, from heel to toe.
    fn ball_path(&self) -> Vec<Vec3> {
        let [heel, toe] = self.teeth.outline.span();
        let sections = steps_between(heel, toe, BALL_CELLS);
        sections.map(|along| self.ball_center(along)).collect()
    }

    fn to_rounding(&self, path: &[Vec3], point: Vec3) -> f64 {
        let to_ball = |cells: f64| {
            let cell = (cells as usize).min(BALL_CELLS - 1);
            let center = path[cell].lerp(&path[cell + 1], cells - cell as f64);
            (point - center).norm() - self.ball_radius(center)
        };
        minimum(to_ball, 0.0, BALL_CELLS as f64, SEARCH_STEPS).value
    }
}

fn pinion_error(rng: &mut Rng) -> f64 {
    let pinion = random_pinion(rng);
    let wheel = CuttingWheel::new(&pinion);
    let path = wheel.ball_path();
    let to_wheel = pinion.frame();
    let half_pitch = PI / f64::from(pinion.teeth);
    let ratio = f64::from(pinion.teeth) / f64::from(pinion.wheel.teeth);
    let motion = |point, turn| {
        let from_wheel = moved(&to_wheel, turned(point, turn));
        turned(from_wheel, (turn + half_pitch) * ratio)
    };
    let tool = Tool {
        motion: &motion,
        reach: REACH,
        flank: &|point| wheel.to_flank(point),
        rounding: Some(&|point| wheel.to_rounding(&path, point)),
    };
    tool.error(&pinion.form().unwrap(), rng)
}

#[test]
fn hypoid_pinions_are_what_the_wheel_cuts() {
    let trials = Trials {
        parts: "hypoid pinions",
        seed: 6,
        rounds: 10,
    };
    trials.hold(|rng, _| pinion_error(rng));
}
