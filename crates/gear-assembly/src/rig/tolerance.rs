//! The tolerance of facets, and the accuracy of the fit that it asks for.

use super::setup::Blank;
use crate::fault::{Breach, Fault};
use crate::round::{round_down, round_up};
use crate::spec::{Settled, Size, Spec};

/// The error allowed to a spline in each of its two directions, in modules. The promise is 0.0001
/// in all.
const ACCURACY: f64 = 2e-5;

/// A spline is at least so many times truer than the facets, which leaves them most of their
/// tolerance.
const TRUER_THAN_FACETS: f64 = 10.0;

/// The default tolerance, in mm: finer than common printers resolve.
const USUAL_TOLERANCE: f64 = 0.01;

/// Small teeth get a tolerance of their module over this, so that they keep their shape.
const STEPS_IN_MODULE: f64 = 200.0;

/// The default is never under so many roundings of a mesh file's single precision, which decides
/// on gears many metres across.
const FEWEST_ROUNDINGS: f64 = 3.0;

/// The finest tolerance, in modules. The fit would be at the noise of its solvers below it.
/// Empirical.
const FINEST: f64 = 1e-5;

/// Settles the tolerance of facets.
pub fn settle(spec: &Spec, blanks: &[Blank], settled: &mut Settled) -> Result<f64, Fault> {
    let module = blanks[0].form.module();
    let default = default_tolerance(spec, blanks, module);
    let tolerance = spec.tolerance.unwrap_or(default);
    settled.tolerance = Some(tolerance);
    if tolerance < FINEST * module {
        return Err(Fault::Tolerance(Breach {
            value: tolerance,
            limit: FINEST * module,
            works: round_down(default, 1),
        }));
    }
    Ok(tolerance)
}

fn default_tolerance(spec: &Spec, blanks: &[Blank], cut_module: f64) -> f64 {
    // The module as it was stated gives a rounder figure than the one at mid-face.
    let module = match spec.teeth.size {
        Size::Module(module) => module,
        _ => cut_module,
    };
    let wanted = (module / STEPS_IN_MODULE).min(USUAL_TOLERANCE);
    let reaches = blanks.iter().map(|blank| blank.form.reach());
    let reach = reaches.fold(0.0, f64::max);
    let held = FEWEST_ROUNDINGS * reach * f64::from(f32::EPSILON);
    round_down(wanted, 6).max(round_up(held, 1))
}

/// The accuracy to which a blank is fitted, in mm.
pub fn accuracy(blank: &Blank, tolerance: f64) -> f64 {
    (ACCURACY * blank.form.module()).min(tolerance / TRUER_THAN_FACETS)
}
