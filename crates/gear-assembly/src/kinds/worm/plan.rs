//! The design of a worm set: the worm, the wheel's shift, and the two widths.

use gear_math::worm::Worm;
use gear_math::{Angle, BasicRack};
use gear_profile::kinds::WormSet;

use crate::common::shifts::{self, SAME_SHIFT};
use crate::common::{face_width, proportions};
use crate::fault::{ArrangementFault, Breach, FaceFault, Fault, ShiftFault, TeethFault};
use crate::round::{round_down, round_up};
use crate::spec::{Settled, Spec, USUAL_WORM_DIAMETER, WormSpec};

/// The indices of the spec's parts.
pub const WORM: usize = 0;
pub const WHEEL: usize = 1;

/// The diameter that is advised for a worm that is too thin: so many modules, and at least so many
/// for each start, which keeps the lead angle under 27°.
const SLIM_DIAMETER: f64 = 8.0;
const DIAMETER_PER_START: f64 = 2.0;

/// The least diameter under a worm's roots, in modules.
const LEAST_CORE: f64 = 1.0;

/// The steepest lead angle, in degrees. The steeper it is, the narrower the face that the hob can
/// cut. Empirical.
const STEEPEST_LEAD: f64 = 50.0;

/// The sine of the lead angle is held under 1, so that a worm which is far too thin for its normal
/// module still has an axial one, and is refused for its diameter.
const MOST_LEAD_SINE: f64 = 0.9999;

/// How far the wheel's outside cylinder stands above its throat, in modules.
const OUTSIDE_ABOVE_THROAT: f64 = 0.5;

/// The widest default face of the wheel, and the widest of all, as shares of the worm's diameter.
/// At 1 the wheel would wrap half way round the worm's reference circle. Empirical.
const USUAL_WRAP: f64 = 0.8;
const MOST_WRAP: f64 = 0.9;

/// Twelve figures drop the noise of arithmetic, and no more.
fn usual_diameter(module: f64) -> f64 {
    round_down(USUAL_WORM_DIAMETER * module, 12)
}

/// Settles the worm's diameter, and converts its module with it.
fn worm(spec: &Spec, own: &WormSpec, settled: &mut Settled) -> Result<Worm, Fault> {
    let starts = spec.parts[WORM].count();
    let diameter = match own.lead_angle {
        Some(angle) => {
            let from_normal = |normal| normal / angle.cos();
            spec.teeth.size.module(from_normal, |axial| axial) * starts / angle.tan()
        }
        None => {
            // The axial module that a worm of the usual diameter would have.
            let from_normal = |normal| normal * (starts / USUAL_WORM_DIAMETER).hypot(1.0);
            let usual = usual_diameter(spec.teeth.size.module(from_normal, |axial| axial));
            let diameter = own.diameter.unwrap_or(usual);
            settled.worm_diameter = Some(diameter);
            diameter
        }
    };
    // The diameter that is saved does the converting, so that the saved design is the very same.
    let from_normal = |normal: f64| {
        let lead_sine = (normal * starts / diameter).min(MOST_LEAD_SINE);
        normal / lead_sine.asin().cos()
    };
    let module = spec.teeth.size.module(from_normal, |axial| axial);
    let mut worm = Worm::new(module, starts, diameter)?;
    worm.pressure_angle = spec.teeth.pressure_angle;
    Ok(worm)
}

fn check_diameter(worm: &Worm, rack: &BasicRack) -> Result<(), ArrangementFault> {
    let for_core = (2.0 * rack.dedendum + LEAST_CORE) * worm.module;
    let for_lead = worm.module * worm.starts / Angle::from_degrees(STEEPEST_LEAD).tan();
    let limit = for_core.max(for_lead);
    if worm.diameter < limit {
        let modules = SLIM_DIAMETER.max(DIAMETER_PER_START * worm.starts);
        return Err(ArrangementFault::WormTooThin {
            diameter: Breach {
                value: worm.diameter,
                limit,
                works: round_up(modules * worm.module, 2),
            },
            steepest: STEEPEST_LEAD,
        });
    }
    Ok(())
}

/// Settles the wheel's shift, as given or for a centre distance.
fn wheel_shift(spec: &Spec, worm: &Worm, settled: &mut Settled) -> Result<f64, ShiftFault> {
    let wheel = &spec.parts[WHEEL];
    let unshifted = worm.center_distance(wheel.count(), 0.0);
    let solved = shifts::linear_spacing(unshifted, worm.module).sum_for(spec)?;
    match (solved, wheel.shift) {
        (Some(solved), Some(given)) if (solved - given).abs() > SAME_SHIFT => {
            Err(ShiftFault::WheelMissesDistance)
        }
        (Some(solved), _) => Ok(solved),
        (None, given) => {
            let shift = given.unwrap_or(0.0);
            settled.shifts = vec![shift];
            Ok(shift)
        }
    }
}

/// The set, without its widths.
pub fn worm_set(spec: &Spec, own: &WormSpec, settled: &mut Settled) -> Result<WormSet, Fault> {
    let worm = worm(spec, own, settled)?;
    let rack = proportions::basic_rack(&spec.teeth);
    let wheel_teeth = spec.parts[WHEEL].teeth;
    if spec.parts[WORM].teeth > wheel_teeth {
        return Err(TeethFault::TooManyStarts.into());
    }
    check_diameter(&worm, &rack)?;
    let set = WormSet {
        worm,
        form: own.form,
        hand: own.hand,
        rack,
        wheel_teeth,
        backlash: proportions::backlash(&spec.teeth, worm.normal_module())?,
        shift: wheel_shift(spec, &worm, settled)?,
    };
    let with_radius = |radius| {
        let mut set = set;
        set.rack.root_radius = radius;
        set
    };
    // A slice of one module shows how much room each root has: the wheel's is least in its middle.
    let worm_form = |radius| Ok(with_radius(radius).worm(worm.module)?);
    let wheel_form = |radius| Ok(with_radius(radius).wheel(worm.module));
    let radius =
        proportions::root_radius_of_pair(&spec.teeth, &rack, [&worm_form, &wheel_form], settled)?;
    proportions::require_rounding(radius)?;
    Ok(with_radius(radius))
}

/// The chord of a circle of this radius, so far from its centre.
fn chord(radius: f64, distance: f64) -> f64 {
    2.0 * (radius * radius - distance * distance).sqrt()
}

/// The worm's length and the wheel's width that the mesh can use. `share` narrows the wheel.
fn usual_widths(set: &WormSet, share: f64) -> [f64; 2] {
    let module = set.worm.module;
    let radius = set.worm.diameter / 2.0;
    let tip_radius = radius + set.rack.addendum * module;
    let distance = set
        .worm
        .center_distance(f64::from(set.wheel_teeth), set.shift);
    let wheel_outside = distance - radius + (set.rack.addendum + OUTSIDE_ABOVE_THROAT) * module;
    // The worm is as long as its tips lie within the wheel's outside circle.
    let length = chord(wheel_outside, (distance - tip_radius).max(0.0));
    // The wheel is as wide as the worm's tips reach past its reference cylinder.
    let width = chord(tip_radius, radius).min(USUAL_WRAP * set.worm.diameter);
    [round_up(length, 2), round_down(share * width, 2)]
}

/// Settles the worm's length and the wheel's width. `share` narrows the default width.
pub fn widths(
    spec: &Spec,
    set: &WormSet,
    share: f64,
    settled: &mut Settled,
) -> Result<[f64; 2], FaceFault> {
    let usual = usual_widths(set, share);
    let widths = face_width::settle_pair(spec, usual, settled);
    face_width::check_not_film(&widths, WORM, set.worm.module)?;
    face_width::check_turns(&widths, WORM, set.worm.lead())?;
    face_width::check_not_film(&widths, WHEEL, set.worm.module)?;
    let limit = MOST_WRAP * set.worm.diameter;
    if widths[WHEEL] > limit {
        return Err(FaceFault::BeyondHob {
            length: widths[WORM],
            width: Breach {
                value: widths[WHEEL],
                limit,
                works: usual[WHEEL],
            },
            most_share: MOST_WRAP,
        });
    }
    Ok(widths)
}
