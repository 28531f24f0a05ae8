//! Moves a tool past points of a fitted surface, and measures how near it comes.

use fastrand::Rng;
use gear_math::Angle;
use gear_math::solve::scanned_minimum;
use gear_profile::{Form, Pose, Role, Side, Teeth, Vec3};

/// The greatest error of a surface, in modules, that is allowed.
pub const PROMISE: f64 = 1e-4;

/// The accuracy of the fit, in modules, as the product has it.
const ACCURACY: f64 = 2e-5;

/// The random points that are tried on each flank and fillet.
const POINTS: usize = 25;

/// The cells in which the motion is scanned. They must be short enough that the scan meets the
/// moment of cutting while the tool's distance is still finite. Empirical.
const MOTION_CELLS: usize = 300;

/// Steps of a search for a least distance. They narrow it to under a millionth of its range.
pub const SEARCH_STEPS: usize = 30;

/// A point turned about Z.
pub fn turned(point: Vec3, angle: f64) -> Vec3 {
    Pose::rotation(Vec3::z() * angle).rotation * point
}

pub fn between(rng: &mut Rng, low: f64, high: f64) -> f64 {
    low + (high - low) * rng.f64()
}

/// The angle by which an involute of the `base` circle has turned at a radius.
pub fn involute(base: f64, radius: f64) -> f64 {
    Angle::acos(base / radius).involute()
}

/// The signed distance from a point to a surface of a tool, positive outside the tool.
type Distance<'a> = &'a dyn Fn(Vec3) -> f64;

/// The side of a tool that cuts the part's flank ahead, in the tool's own frame.
pub struct Tool<'a> {
    /// Takes a point of the part to the tool's frame, once the part has turned so far.
    pub motion: &'a dyn Fn(Vec3, f64) -> Vec3,
    /// How far the part turns to each side of having the point at angle zero.
    pub reach: f64,
    /// The distance to the flank, or infinity beyond the tool's tip.
    pub flank: Distance<'a>,
    /// The distance to the balls that round the tip, if the fillet is to be tested.
    pub rounding: Option<Distance<'a>>,
}

impl Tool<'_> {
    /// The largest distance, in modules, of random points of the form's flank and fillet from what
    /// this tool leaves.
    pub fn error(&self, form: &Form, rng: &mut Rng) -> f64 {
        let teeth = form.fit(ACCURACY * form.module()).unwrap();
        let mut worst = self.strip_error(&teeth, Role::Flank(Side::Ahead), self.flank, rng);
        if let Some(rounding) = self.rounding {
            worst = worst.max(self.strip_error(&teeth, Role::Fillet(Side::Ahead), rounding, rng));
        }
        worst / form.module()
    }

    fn strip_error(&self, teeth: &Teeth, role: Role, distance: Distance, rng: &mut Rng) -> f64 {
        let mut worst = 0.0_f64;
        for _ in 0..POINTS {
            let band = &teeth.bands[rng.usize(..teeth.bands.len())];
            let point = band.patches[teeth.strip(role)].point(rng.f64(), rng.f64());
            let distance_at = |turn| {
                let distance = distance((self.motion)(point, turn));
                // Where a tool's formula ends, the tool is not near.
                if distance.is_finite() {
                    distance
                } else {
                    f64::INFINITY
                }
            };
            let middle = -teeth.chart.angle(point);
            let from = middle - self.reach;
            let to = middle + self.reach;
            let least = scanned_minimum(distance_at, from, to, MOTION_CELLS, SEARCH_STEPS);
            worst = worst.max(least.value.abs());
        }
        worst
    }
}

/// A run of random parts.
pub struct Trials {
    /// What they are, for the printed summary.
    pub parts: &'static str,
    pub seed: u64,
    pub rounds: usize,
}

impl Trials {
    /// Holds the error of each round to the promise, and prints the largest.
    pub fn hold(&self, error: impl Fn(&mut Rng, usize) -> f64) {
        let mut rng = Rng::with_seed(self.seed);
        let mut worst = 0.0_f64;
        for round in 0..self.rounds {
            let error = error(&mut rng, round);
            assert!(error < PROMISE, "round {round}: {error:e}");
            worst = worst.max(error);
        }
        println!("{} {}: at most {worst:.6} module", self.rounds, self.parts);
    }
}
