//! Works out a module from the readings, for a gear that is in no catalogue.
//!
//! Each shift gives one module at which the tips read as they did. Those modules are fitted and
//! scored as standard ones are, so the spans and the mate choose among them. With the tips alone
//! the unshifted gear wins.

use super::catalogue::{self, MAIN_PRESSURE_ANGLES};
use super::fit::{Fit, PLAUSIBLE_SHIFTS, best_fit, plain_gear};
use super::readings::Readings;
use super::trial::Tips;

/// Shifts are tried in hundredths of a module, as finely as any is found.
const STEPS_PER_MODULE: f64 = 100.0;

/// The figures to which a module is rounded. With one fewer a gear of 100 mm could be 0.05 mm off,
/// and more would say what no caliper can read.
const MODULE_FIGURES: i32 = 5;

/// The best fit at each of the main pressure angles, where there is one.
pub(super) fn fits(readings: &Readings) -> Vec<Fit> {
    MAIN_PRESSURE_ANGLES
        .into_iter()
        .filter_map(|angle| best_at_angle(readings, angle))
        .collect()
}

fn best_at_angle(readings: &Readings, pressure_angle: f64) -> Option<Fit> {
    let first_step = (PLAUSIBLE_SHIFTS.start() * STEPS_PER_MODULE).round() as i32;
    let last_step = (PLAUSIBLE_SHIFTS.end() * STEPS_PER_MODULE).round() as i32;
    let mut of_module_one = plain_gear(readings, 1.0, pressure_angle)?;
    let mut fits = Vec::new();
    for step in first_step..=last_step {
        of_module_one.shift = f64::from(step) / STEPS_PER_MODULE;
        let module = rounded(readings.tip_diameter / Tips::AcrossJaws.of(&of_module_one));
        let standard = catalogue::non_standard(module, pressure_angle)?;
        fits.extend(best_fit(readings, standard));
    }
    fits.into_iter()
        .min_by(|one, other| one.score.total_cmp(&other.score))
}

fn rounded(module: f64) -> f64 {
    let whole_figures = module.log10().floor() as i32 + 1;
    let scale = 10_f64.powi(MODULE_FIGURES - whole_figures);
    (module * scale).round() / scale
}
