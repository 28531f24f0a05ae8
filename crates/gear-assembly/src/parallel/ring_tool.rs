//! Gives a ring its cutter, and keeps its tips outside its base circle.

use gear_math::cylindrical::{Gear, Pair};
use gear_profile::LEAST_LAND;

use crate::caution::Concern;
use crate::common::involute::Involute;
use crate::common::proportions;
use crate::fault::{Fault, TeethFault};
use crate::model::Cutter;
use crate::round::round_down;
use crate::spec::{Settled, Spec};

/// How far a ring's tips keep from its base circle, in modules. The involute has a cusp there.
const BASE_MARGIN: f64 = 0.005;

/// A ring whose teeth are left shallower than this, in modules, has none to speak of. Empirical.
const LEAST_DEPTH: f64 = 0.3;

/// Shortens a ring's tips until they lie outside its base circle, and returns by how much.
fn keep_outside_base(ring: &mut Gear) -> Result<f64, TeethFault> {
    // Both diameters are negative, so this is how far the tips reach inside the base circle.
    let inside = (ring.tip_diameter() - ring.base_diameter()) / 2.0;
    let depth = (inside + BASE_MARGIN * ring.module).max(0.0);
    ring.tip_alteration -= depth / ring.module;
    if ring.addendum() + ring.dedendum() < LEAST_DEPTH * ring.module {
        return Err(TeethFault::RingInsideBase);
    }
    Ok(depth)
}

/// Makes `ring` ready to be cut. `mate` is the pair in which it works, if it has a pinion.
///
/// Returns the concern about its tips, if they had to be shortened.
pub fn tool_up(
    spec: &Spec,
    ring: &mut Involute,
    mate: Option<&Pair>,
    settled: &mut Settled,
) -> Result<Option<Concern>, Fault> {
    let depth = keep_outside_base(&mut ring.shape.gear)?;
    let rack = ring.gear().rack;
    let wanted = spec.teeth.root_radius.unwrap_or(rack.root_radius);
    let tooling = ring.shape.ring_tooling(mate, wanted);
    let tooling = tooling.ok_or(TeethFault::NoRingCutter)?;
    let largest = tooling.largest_rounding;
    if largest < 0.0 {
        let rack_reaches = rack.largest_root_radius(LEAST_LAND) >= 0.0;
        return Err(if rack_reaches {
            TeethFault::RingCutterPointed.into()
        } else {
            proportions::spaces_close(&rack, largest)
        });
    }
    ring.shape.gear.rack.root_radius = match mate {
        // The set's radius was settled for the pinion. The ring takes as much of it as fits.
        Some(_) => round_down(largest, 4).min(wanted),
        None => proportions::root_radius(&spec.teeth, &rack, largest, settled)?,
    };
    ring.cutter = Cutter::Pinion(tooling.cutter);
    Ok((depth > 0.0).then_some(Concern::InsideBase { depth }))
}
