//! Holds the fitted surfaces to 0.0001 module against a brute-force simulation of the cut.
//!
//! A point is on a generated surface when its least distance to the tool, over the whole motion, is zero. The tools
//! here are distance functions written apart from the product, and no equation of meshing is used.

mod conical;
mod involute;
mod worm;

use fastrand::Rng;
use gear_math::Angle;
use gear_math::solve::scanned_minimum;
use gear_profile::{Form, Pose, Role, Side, Vec3};

const PROMISE: f64 = 1e-4;

fn turned(point: Vec3, angle: f64) -> Vec3 {
    Pose::rotation(Vec3::z() * angle).rotation * point
}

fn between(rng: &mut Rng, low: f64, high: f64) -> f64 {
    low + (high - low) * rng.f64()
}

fn involute(base: f64, radius: f64) -> f64 {
    Angle::acos(base / radius).involute()
}

/// The side of a tool that cuts the part's flank ahead, in the tool's own frame.
struct Tool<'a> {
    /// Takes a point of the part to the tool's frame, once the part has turned so far.
    motion: &'a dyn Fn(Vec3, f64) -> Vec3,
    /// How far the part turns to each side of having the point at angle zero.
    reach: f64,
    /// The signed distance to the flank, or infinity beyond the tool's tip.
    flank: &'a dyn Fn(Vec3) -> f64,
    /// The signed distance to the balls that round the tip.
    rounding: Option<&'a dyn Fn(Vec3) -> f64>,
}

/// The largest distance, in modules, of random points of the flank and the fillet from what the tool leaves.
fn error(form: &Form, tool: &Tool, rng: &mut Rng) -> f64 {
    let teeth = form.fit(2e-5 * form.module()).unwrap();
    let strips = [
        (Role::Flank(Side::Ahead), Some(tool.flank)),
        (Role::Fillet(Side::Ahead), tool.rounding),
    ];
    let mut worst = 0.0_f64;
    for (role, distance) in strips
        .into_iter()
        .filter_map(|(role, distance)| Some((role, distance?)))
    {
        for _ in 0..25 {
            let point = teeth.bands[rng.usize(..teeth.bands.len())].patches[teeth.strip(role)]
                .point(rng.f64(), rng.f64());
            let middle = -teeth.chart.angle(point);
            let at = |turn| {
                Some(distance((tool.motion)(point, turn)))
                    .filter(|d| d.is_finite())
                    .unwrap_or(f64::INFINITY)
            };
            worst = worst.max(
                scanned_minimum(at, middle - tool.reach, middle + tool.reach, 300, 30)
                    .value
                    .abs(),
            );
        }
    }
    worst / form.module()
}

/// Holds the error of each round to the promise, and prints the largest.
fn hold(parts: &str, seed: u64, rounds: usize, error: impl Fn(&mut Rng, usize) -> f64) {
    let (mut rng, mut worst) = (Rng::with_seed(seed), 0.0_f64);
    for round in 0..rounds {
        let error = error(&mut rng, round);
        assert!(error < PROMISE, "round {round}: {error:e}");
        worst = worst.max(error);
    }
    println!("{rounds} {parts}: at most {worst:.6} module");
}
