//! Profile shifts: as given, solved from a centre distance, or balanced.

use gear_math::cylindrical::{Gear, Pair};
use gear_math::sliding;
use gear_math::solve::boundary;

use super::sharing::pinion_share;
use crate::fault::{Fault, ShiftFault, TeethFault};
use crate::spec::{Settled, Spec};

/// Shifts that differ by less than this agree: it is what six saved decimals hold.
pub const SAME_SHIFT: f64 = 1e-6;

/// A balanced shift is rounded to six decimals, so that it can be read and typed.
const MILLIONTHS: f64 = 1e6;

/// A solved sum under this is the solver's noise about zero.
const NO_SUM: f64 = 1e-9;

/// The largest sum of shifts, of either sign, that is solved for. It is far beyond usual practice.
/// Empirical.
pub const LARGEST_SUM: f64 = 4.0;

/// No such sum moves the axes by so many modules, so the search for the reach can start there. A
/// loss moves them farther than its sum: toward the base circles, by up to half as much again.
const BEYOND_REACH: f64 = 12.0;

/// Halvings that find the reach to more figures than are shown.
const REACH_HALVINGS: usize = 30;

/// How the distance between two axes depends on the sum of their shifts.
pub struct Spacing<F> {
    /// The distance without shifts.
    pub unshifted: f64,
    pub module: f64,
    /// The sum that gives a distance, if any does.
    pub sum_at: F,
}

/// The spacing of a pair in which each module of shift moves an axis by a module.
pub fn linear_spacing(unshifted: f64, module: f64) -> Spacing<impl Fn(f64) -> Option<f64>> {
    Spacing {
        unshifted,
        module,
        sum_at: move |distance| Some((distance - unshifted) / module),
    }
}

impl<F: Fn(f64) -> Option<f64>> Spacing<F> {
    fn usable_sum(&self, distance: f64) -> Option<f64> {
        (self.sum_at)(distance).filter(|sum| sum.abs() <= LARGEST_SUM)
    }

    /// The sum of shifts for the spec's centre distance, if it has one.
    pub fn sum_for(&self, spec: &Spec) -> Result<Option<f64>, ShiftFault> {
        let Some(distance) = spec.teeth.center_distance else {
            return Ok(None);
        };
        if let Some(sum) = self.usable_sum(distance) {
            return Ok(Some(if sum.abs() < NO_SUM { 0.0 } else { sum }));
        }
        let reaches = |distance| self.usable_sum(distance).is_some();
        let limit = |modules: f64| {
            let beyond = self.unshifted + modules * self.module;
            boundary(reaches, self.unshifted, beyond, REACH_HALVINGS)
        };
        Err(ShiftFault::DistanceOutOfReach {
            distance,
            least: limit(-BEYOND_REACH),
            most: limit(BEYOND_REACH),
            unshifted: self.unshifted,
        })
    }
}

/// The first gear's shift at which the largest specific sliding is equal on both, when the shifts
/// add up to `sum`.
pub fn balanced(gears: [Gear; 2], sum: f64) -> Result<f64, ShiftFault> {
    let shift = sliding::balanced_shift(gears, sum).map_err(|_| ShiftFault::NoBalance)?;
    Ok((shift * MILLIONTHS).round() / MILLIONTHS)
}

/// The shifts of a pair as they are given, or made to add up to `sum`.
fn split(spec: &Spec, gears: &[Gear; 2], sum: Option<f64>) -> Result<[f64; 2], ShiftFault> {
    let given = spec.pair().map(|part| part.shift);
    let Some(sum) = sum else {
        return Ok(given.map(Option::unwrap_or_default));
    };
    let first = match given {
        [Some(first), Some(second)] if (first + second - sum).abs() > SAME_SHIFT => {
            let shifts = [first, second];
            return Err(ShiftFault::MissDistance { shifts, sum });
        }
        [Some(first), _] => first,
        [None, _] => pinion_share(gears, sum, spec.teeth.backlash),
    };
    Ok([first, sum - first])
}

/// The shifts of a pair that balance its sliding, and add up to any `sum`.
fn split_balanced(gears: &[Gear; 2], sum: Option<f64>) -> Result<[f64; 2], ShiftFault> {
    let [_, wheel] = gears;
    let first = balanced(*gears, sum.unwrap_or(0.0))?;
    let second = match sum {
        Some(sum) => sum - first,
        // A rack moves away from its pinion, and needs no shift to make up for it.
        None if wheel.teeth.is_infinite() => 0.0,
        None => -first,
    };
    Ok([first, second])
}

/// Settles the shifts of the spec's first two parts, which add up to any `sum`.
pub fn settle_pair(
    spec: &Spec,
    gears: [Gear; 2],
    sum: Option<f64>,
    settled: &mut Settled,
) -> Result<[Gear; 2], ShiftFault> {
    let [first, second] = if spec.teeth.balanced {
        split_balanced(&gears, sum)?
    } else {
        split(spec, &gears, sum)?
    };
    let [mut pinion, mut wheel] = gears;
    pinion.shift = first;
    // Adding zero turns −0 into 0.
    wheel.shift = second + 0.0;
    settled.shifts = match sum {
        Some(_) => vec![pinion.shift],
        None => vec![pinion.shift, wheel.shift],
    };
    Ok([pinion, wheel])
}

/// Settles the shifts of the spec's first two parts, on parallel axes.
pub fn settle_parallel(
    spec: &Spec,
    gears: [Gear; 2],
    settled: &mut Settled,
) -> Result<[Gear; 2], ShiftFault> {
    let [pinion, wheel] = &gears;
    let sum = if wheel.teeth.is_infinite() {
        linear_spacing(pinion.reference_diameter() / 2.0, pinion.module).sum_for(spec)?
    } else {
        let spacing = Spacing {
            unshifted: (pinion.reference_diameter() + wheel.reference_diameter()).abs() / 2.0,
            module: pinion.module,
            sum_at: |distance| Pair::shift_sum(pinion, wheel, distance).ok(),
        };
        spacing.sum_for(spec)?
    };
    settle_pair(spec, gears, sum, settled)
}

/// Settles the pinion's shift where the axes cannot move, so that the wheel's is its negative.
pub fn settle_opposite(spec: &Spec, default: f64, settled: &mut Settled) -> f64 {
    let [pinion, _] = spec.pair();
    let shift = pinion.shift.unwrap_or(default);
    settled.shifts = vec![shift];
    shift
}

/// The pair, unless the shifts would bring the base circles together.
pub fn pair(first: Gear, second: Gear) -> Result<Pair, Fault> {
    Pair::new(first, second).map_err(|_| TeethFault::BaseCirclesMeet.into())
}

/// Shortens the tips of a row of external gears whose shifts move their axes apart by less than
/// their tips grow, so that each mesh keeps its clearance.
pub fn keep_clearance(gears: &mut [Gear]) -> Result<(), Fault> {
    for second in 1..gears.len() {
        let first = second - 1;
        let alteration = pair(gears[first], gears[second])?.tip_alteration();
        for gear in &mut gears[first..=second] {
            gear.tip_alteration = gear.tip_alteration.min(alteration);
        }
    }
    Ok(())
}
