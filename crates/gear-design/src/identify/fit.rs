//! Finds the shift with which one standard suits the readings best, and the design that it makes.

use std::ops::RangeInclusive;

use gear_math::Angle;
use gear_math::cylindrical::Gear;

use super::catalogue::{Size, Standard, USUAL_PRESSURE_ANGLE};
use super::readings::Readings;
use super::score::{HOPELESS, score};
use super::trial::{Tips, Trial};
use crate::design::Design;
use crate::input::{Input, Kind};
use crate::refusal::Refusal;

/// Shifts are tried in hundredths of a module. The nearest misses the tips by at most 0.01 module,
/// which is within their allowance.
const STEPS_PER_MODULE: f64 = 100.0;

/// How many steps are tried on either side of the shift that the tips suggest. They reach a round
/// shift on each side, and the one that a span asks for where the tips are worn. Empirical.
const STEPS_EACH_WAY: i32 = 8;

/// The shifts that real gears have. Tips that need another belong to another size. Empirical.
pub(super) const PLAUSIBLE_SHIFTS: RangeInclusive<f64> = -0.8..=1.2;

/// How far from the reading an unshifted gear's tip diameter may be, in modules, for its size to be
/// tried. It only saves time: no plausible shift makes up so much, even with an odd count and wear.
const FURTHEST_TIPS: f64 = 4.0;

/// The gear of one standard that suits the readings best.
#[derive(Clone, Copy)]
pub(super) struct Fit {
    pub standard: Standard,
    pub gear: Gear,
    pub tips: Tips,
    /// The points for its misses, its shift and its rarity. The lowest is the likeliest.
    pub score: f64,
}

/// The gear of this standard that suits the readings best, unless even that one is hopeless.
pub(super) fn best_fit(readings: &Readings, standard: Standard) -> Option<Fit> {
    let gear = plain_gear(readings, standard.size.module(), standard.pressure_angle)?;
    if (gear.tip_diameter() - readings.tip_diameter).abs() > FURTHEST_TIPS * gear.module {
        return None;
    }
    let mut trials = Vec::new();
    for &tips in Tips::meanings(readings.teeth) {
        let unshifted = Trial::new(readings, gear, 0.0, tips)?;
        for shift in shifts_to_try(&unshifted) {
            trials.extend(Trial::new(readings, gear, shift, tips));
        }
        trials.push(unshifted);
    }
    let best = trials
        .into_iter()
        .min_by(|one, other| score(one).total_cmp(&score(other)))
        .filter(|best| score(best) < HOPELESS)?;
    Some(Fit {
        standard,
        gear: best.gear,
        tips: best.tips,
        score: score(&best) + standard.rarity,
    })
}

/// An unshifted gear with the count and the helix that were read. The angle is in degrees.
pub(super) fn plain_gear(readings: &Readings, module: f64, pressure_angle: f64) -> Option<Gear> {
    let mut gear = Gear::new(module, readings.teeth).ok()?;
    gear.helix_angle = Angle::from_degrees(readings.helix_angle);
    gear.rack.pressure_angle = Angle::from_degrees(pressure_angle);
    Some(gear)
}

/// The plausible shifts near the one that would make the tips read as they did.
fn shifts_to_try(unshifted: &Trial) -> Vec<f64> {
    // A shift of one module adds two to the diameter.
    let suggested = -unshifted.misses.tips / (2.0 * unshifted.gear.module);
    let nearest_step = (suggested * STEPS_PER_MODULE).round();
    (-STEPS_EACH_WAY..=STEPS_EACH_WAY)
        .map(|offset| (nearest_step + f64::from(offset)) / STEPS_PER_MODULE)
        .filter(|shift| PLAUSIBLE_SHIFTS.contains(shift))
        .collect()
}

/// The design of the gear and of any mate. It leaves out what the defaults say already.
pub(super) fn design(readings: &Readings, fit: &Fit) -> Result<Design, Refusal> {
    let standard = fit.standard;
    let shift = fit.gear.shift;
    let mut design = if readings.helix_angle > 0.0 {
        Design::new(Kind::Helical).with(Input::HelixAngle, readings.helix_angle)?
    } else {
        Design::new(Kind::Spur)
    };
    match standard.size {
        Size::Module(module) | Size::NonStandard(module) => design.set(Input::Module, module)?,
        Size::DiametralPitch(pitch) => design.set(Input::DiametralPitch, pitch)?,
    }
    if standard.pressure_angle != USUAL_PRESSURE_ANGLE {
        design.set(Input::PressureAngle, standard.pressure_angle)?;
    }
    if let Some(mate) = readings.mate {
        design.set(Input::Teeth, [readings.teeth, mate.teeth])?;
        design.set(Input::CenterDistance, mate.center_distance)?;
    } else {
        design.set(Input::Teeth, readings.teeth)?;
    }
    // With a centre distance even 0 must be said, or this gear would get a share of the shifts.
    if shift != 0.0 || readings.mate.is_some() {
        design.set(Input::Shift, shift)?;
    }
    Ok(design)
}
