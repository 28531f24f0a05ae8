//! Worms of each form, and the wheels that they hob.

use std::f64::consts::{PI, TAU};

use fastrand::Rng;
use gear_math::solve::{minimum, root};
use gear_math::worm::Worm;
use gear_math::{BasicRack, Hand};
use gear_profile::Vec3;
use gear_profile::kinds::{WormForm, WormSet};

use crate::simulation::{SEARCH_STEPS, Tool, Trials, between, involute, turned};

/// The forms, which the rounds take in turn.
const FORMS: [WormForm; 3] = [WormForm::Axial, WormForm::Normal, WormForm::Involute];

/// Rounds that settle where a ZN worm's straight line reaches a radius. Empirical.
const RULING_ROUNDS: usize = 8;

/// How far round the axis from a ball's centre it may touch the flank, in radians. Empirical.
const TOUCH_REACH: f64 = 0.2;

/// The least and the most that a ball's centre may be from the flank along the axis, in its radii.
/// The answer is one over the cosine of the flank's slant.
const NEAREST_CENTER: f64 = 0.9;
const FARTHEST_CENTER: f64 = 1.5;

/// The tolerance of that centre, in mm: far below the promise.
const CENTER_TOLERANCE: f64 = 1e-9;

/// How far round the axis the nearest ball is sought, in radians: past the ends of a wheel's face.
const BALL_REACH: f64 = 1.2;

/// How far a wheel is turned each way, in radians: enough to take a tooth out of mesh. Empirical.
const WHEEL_REACH: f64 = 0.6;

/// How far under its tip a hob's flank is cut off, in radii of the rounding. The flank itself ends
/// at 1 − sin α, a little lower.
const FLANK_END: f64 = 0.6;

fn random_set(rng: &mut Rng, round: usize) -> WormSet {
    let module = between(rng, 0.5, 6.0);
    let starts = f64::from(rng.u32(1..5));
    let diameter = between(rng, 11.0, 16.0) * module;
    let mut rack = BasicRack::default();
    rack.root_radius = 0.25;
    WormSet {
        worm: Worm::new(module, starts, diameter).unwrap(),
        form: FORMS[round % FORMS.len()],
        hand: Hand::Right,
        rack,
        wheel_teeth: rng.u32(24..70),
        shift: between(rng, -0.1, 0.3),
        backlash: 0.0,
    }
}

/// The flank above the space whose middle is on +X, on the worm of a set.
struct Thread {
    set: WormSet,
}

/// Where the balls of a rounding lie.
#[derive(Clone, Copy)]
enum Balls {
    /// Below the flank, in the worm's root.
    InSpace,
    /// Above the flank, in the tip of the hob.
    InThread,
}

impl Thread {
    /// Along the axis, for one radian.
    fn advance(&self) -> f64 {
        self.set.worm.lead() / TAU
    }

    /// The cosine between the flank's normal and the axis.
    fn slant(&self) -> f64 {
        self.set.worm.pressure_angle.cos() * self.set.worm.lead_angle().cos()
    }

    fn reference_radius(&self) -> f64 {
        self.set.worm.diameter / 2.0
    }

    /// From the reference cylinder to the worm's root, and to the hob's tip.
    fn depth(&self) -> f64 {
        self.set.rack.dedendum * self.set.worm.module
    }

    fn ball_radius(&self) -> f64 {
        self.set.rack.root_radius * self.set.worm.module
    }

    /// The z of the axial section at a radius, but for a constant.
    fn axial_profile(&self, radius: f64) -> f64 {
        match self.set.form {
            WormForm::Axial => radius * self.set.worm.axial_pressure_angle().tan(),
            WormForm::Normal => self.normal_profile(radius),
            WormForm::Involute => {
                let base_radius = self.advance() / self.slant().acos().tan();
                self.advance() * involute(base_radius, radius)
            }
        }
    }

    /// The point of a ZN worm's straight line at a radius, screwed into the axial section.
    fn normal_profile(&self, radius: f64) -> f64 {
        let worm = &self.set.worm;
        let gamma = worm.lead_angle();
        let half_space = |x: f64| {
            let widening = (x - self.reference_radius()) * worm.pressure_angle.tan();
            PI * worm.normal_module() / 4.0 + widening
        };
        let mut x = radius;
        for _ in 0..RULING_ROUNDS {
            x = (radius * radius - (half_space(x) * gamma.sin()).powi(2)).sqrt();
        }
        let angle = (half_space(x) * gamma.sin()).atan2(x);
        half_space(x) * gamma.cos() + self.advance() * angle
    }

    /// The z of the flank at a radius and an angle.
    fn z(&self, radius: f64, angle: f64) -> f64 {
        let half_space = PI * self.set.worm.module / 4.0;
        let rise = self.axial_profile(radius) - self.axial_profile(self.reference_radius());
        half_space + self.advance() * angle + rise
    }

    /// How far a point lies below the flank, along its normal.
    fn below_flank(&self, point: Vec3) -> f64 {
        (self.z(point.xy().norm(), point.y.atan2(point.x)) - point.z) * self.slant()
    }

    /// The true distance to the flank from a point at angle zero that is about a ball's radius off.
    fn distance_from(&self, center: Vec3) -> f64 {
        let to_helix = |radius: f64| {
            let to_point = |angle| {
                let on_flank = turned(Vec3::new(radius, 0.0, self.z(radius, angle)), angle);
                (on_flank - center).norm()
            };
            minimum(to_point, -TOUCH_REACH, TOUCH_REACH, SEARCH_STEPS).value
        };
        let ball = self.ball_radius();
        minimum(to_helix, center.x - ball, center.x + ball, SEARCH_STEPS).value
    }

    /// The centre at angle zero of the ball that touches the flank, and the root or the tip.
    fn ball_center(&self, balls: Balls) -> Vec3 {
        let ball = self.ball_radius();
        // Outward and upward alike.
        let sign = match balls {
            Balls::InSpace => -1.0,
            Balls::InThread => 1.0,
        };
        let radius = self.reference_radius() + sign * (self.depth() - ball);
        let center = |radii: f64| Vec3::new(radius, 0.0, self.z(radius, 0.0) + sign * radii * ball);
        let room = |radii| Some(self.distance_from(center(radii)) - ball);
        let tolerance = CENTER_TOLERANCE / ball;
        center(root(room, NEAREST_CENTER, FARTHEST_CENTER, tolerance).unwrap())
    }

    /// The distance to the balls on the helix through `center`.
    fn to_rounding(&self, center: Vec3, point: Vec3) -> f64 {
        let to_ball = |angle: f64| {
            let screwed = turned(center + Vec3::z() * (self.advance() * angle), angle);
            (point - screwed).norm() - self.ball_radius()
        };
        minimum(to_ball, -BALL_REACH, BALL_REACH, SEARCH_STEPS).value
    }
}

fn worm_error(rng: &mut Rng, round: usize) -> f64 {
    let set = random_set(rng, round);
    let thread = Thread { set };
    let module = set.worm.module;
    let center = thread.ball_center(Balls::InSpace);
    let to_rounding = |point| thread.to_rounding(center, point);
    // The space does not move. A point is screwed into the axial section, and moved by half a pitch
    // because the product has a tooth on +X.
    let into_section = |point: Vec3, _| {
        let screwed = thread.advance() * point.y.atan2(point.x);
        let z = point.z + PI * module / 2.0 - screwed;
        Vec3::new(point.xy().norm(), 0.0, z)
    };
    let tool = Tool {
        motion: &into_section,
        reach: 0.0,
        flank: &|point| -thread.below_flank(point),
        // A rack cuts the fillet of a ZI worm, as of any helical gear.
        rounding: (set.form != WormForm::Involute).then_some(&to_rounding),
    };
    // So short a worm winds by less than half a turn, so its angles do not wrap.
    tool.error(&set.worm(0.2 * module).unwrap(), rng)
}

#[test]
fn worms_have_the_thread_that_their_form_names() {
    let trials = Trials {
        parts: "worms",
        seed: 7,
        rounds: 18,
    };
    trials.hold(worm_error);
}

fn wheel_error(rng: &mut Rng, round: usize) -> f64 {
    let set = random_set(rng, round);
    let hob = Thread { set };
    let module = set.worm.module;
    let teeth = f64::from(set.wheel_teeth);
    let center_distance = set.worm.center_distance(teeth, set.shift);
    let motion = |point, turn| {
        let point = turned(point, turn);
        let slid = turn * module * teeth / 2.0;
        Vec3::new(center_distance - point.x, point.z, point.y - slid)
    };
    let flank_end = hob.reference_radius() + hob.depth() - FLANK_END * hob.ball_radius();
    let to_flank = |point: Vec3| {
        if point.xy().norm() > flank_end {
            return f64::INFINITY;
        }
        hob.below_flank(point)
    };
    let center = hob.ball_center(Balls::InThread);
    let tool = Tool {
        motion: &motion,
        reach: WHEEL_REACH,
        flank: &to_flank,
        rounding: Some(&|point| hob.to_rounding(center, point)),
    };
    tool.error(&set.wheel(5.5 * module), rng)
}

#[test]
fn worm_wheels_are_what_the_hob_cuts() {
    let trials = Trials {
        parts: "worm wheels",
        seed: 5,
        rounds: 18,
    };
    trials.hold(wheel_error);
}
