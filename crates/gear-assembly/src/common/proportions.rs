//! The basic rack, the radius on the tool's tip, and the backlash.

use std::f64::consts::FRAC_PI_2;

use gear_math::BasicRack;
use gear_profile::{CutError, Form, LEAST_ROUNDING, largest_rounding};

use crate::fault::{Breach, Fault, ProportionFault, TeethFault};
use crate::round::round_down;
use crate::spec::{Settled, TeethSpec};

/// The root radius of ISO 53 profile A, in modules.
const STANDARD_RADIUS: f64 = 0.38;

/// That radius is the standard rack's own limit, 0.37995, rounded up. A rack whose limit is above
/// this may have it.
const ROUNDS_TO_STANDARD: f64 = 0.3799;

/// A modest radius, in modules, that fits nearly any tool.
const MODEST_RADIUS: f64 = 0.1;

/// Spaces that close at less than this depth, in modules, are not mended by a stub tooth.
/// Empirical.
const SHALLOWEST_DEDENDUM: f64 = 0.3;

/// The most backlash, in modules. It decides only at pressure angles under 17.3°, where half of
/// each tooth would allow more. Empirical.
const MOST_BACKLASH: f64 = 1.5;

/// A generous backlash, in modules.
const USUAL_BACKLASH: f64 = 0.1;

/// The teeth of one part, for a radius on the tool's tip in modules.
pub type FormWithRadius<'a> = &'a dyn Fn(f64) -> Result<Form, CutError>;

/// The spec's basic rack, with the default root radius.
pub fn basic_rack(teeth: &TeethSpec) -> BasicRack {
    let mut rack = BasicRack::default();
    rack.pressure_angle = teeth.pressure_angle;
    rack.addendum = teeth.addendum;
    rack.dedendum = teeth.dedendum;
    with_clear_radius(rack)
}

/// The rack with the standard root radius, or a smaller one if a mate's tips would meet that.
pub fn with_clear_radius(mut rack: BasicRack) -> BasicRack {
    let limit = rack.clear_root_radius();
    rack.root_radius = if limit > ROUNDS_TO_STANDARD {
        STANDARD_RADIUS
    } else {
        round_down(limit, 3)
    };
    rack
}

/// Settles the root radius: the one given, or else `rack`'s, or the `largest` that fits.
///
/// `largest` is negative where even a sharp tool does not reach the root.
pub fn root_radius(
    teeth: &TeethSpec,
    rack: &BasicRack,
    largest: f64,
    settled: &mut Settled,
) -> Result<f64, Fault> {
    if largest < 0.0 {
        return Err(spaces_close(rack, largest));
    }
    let limit = round_down(largest, 3);
    let radius = teeth.root_radius.unwrap_or(rack.root_radius.min(limit));
    settled.root_radius = Some(radius);
    if radius > largest {
        let breach = Breach {
            value: radius,
            limit,
            works: round_down(largest, 2),
        };
        return Err(ProportionFault::RootRadiusTooLarge(breach).into());
    }
    Ok(radius)
}

/// The fault of a rack whose `largest` root radius is negative.
pub fn spaces_close(rack: &BasicRack, largest: f64) -> Fault {
    // Each module of radius that is lacking costs (1 − sin α)/sin α of depth.
    let sine = rack.pressure_angle.sin();
    let deepest = rack.dedendum + largest * (1.0 - sine) / sine;
    if deepest < SHALLOWEST_DEDENDUM {
        return TeethFault::SpacesCloseHigh.into();
    }
    let rack = *rack;
    ProportionFault::SpacesClose { rack, deepest }.into()
}

/// Settles a root radius that fits the roots of both parts of a pair.
pub fn root_radius_of_pair(
    teeth: &TeethSpec,
    rack: &BasicRack,
    forms: [FormWithRadius; 2],
    settled: &mut Settled,
) -> Result<f64, Fault> {
    let mut largest = teeth.root_radius.unwrap_or(rack.root_radius);
    for form in forms {
        if largest >= 0.0 {
            largest = largest_rounding(largest, form).map_err(TeethFault::RootsUncut)?;
        }
    }
    root_radius(teeth, rack, largest, settled)
}

/// Refuses a nearly sharp tool, for kinds in which its corner crosses the rolling line.
pub fn require_rounding(radius: f64) -> Result<(), ProportionFault> {
    if radius < LEAST_ROUNDING {
        return Err(ProportionFault::RootRadiusTooSmall(Breach {
            value: radius,
            limit: LEAST_ROUNDING,
            works: MODEST_RADIUS,
        }));
    }
    Ok(())
}

/// The backlash of teeth with this normal module. It must leave half of each tooth.
pub fn backlash(teeth: &TeethSpec, module: f64) -> Result<f64, ProportionFault> {
    let half_of_each = FRAC_PI_2 * teeth.pressure_angle.cos();
    let limit = module * half_of_each.min(MOST_BACKLASH);
    if teeth.backlash > limit {
        return Err(ProportionFault::Backlash(Breach {
            value: teeth.backlash,
            limit,
            works: round_down(USUAL_BACKLASH * module, 1),
        }));
    }
    Ok(teeth.backlash)
}
