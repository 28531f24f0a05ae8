//! An internal gear, alone or with its pinion.

use gear_math::cylindrical::Pair;
use gear_profile::Vec3;

use crate::common::involute::{Planned, Template};
use crate::common::shifts;
use crate::fault::{Fault, TeethFault};
use crate::model::Motion;
use crate::parallel::{Axle, Layout, shifted, tool_up};
use crate::rig::Built;
use crate::spec::{Helix, Settled, Spec};

/// Opposite the mesh, the pinion's tips may overlap the ring's by so many modules, which shortening
/// the ring's can still clear. Empirical.
const MOST_FAR_OVERLAP: f64 = 0.5;

pub fn build(spec: &Spec, helix: Helix, settled: &mut Settled) -> Result<Built, Fault> {
    match &spec.parts[..] {
        [ring] => alone(spec, helix, ring.count(), settled),
        _ => paired(spec, helix, settled),
    }
}

fn alone(spec: &Spec, helix: Helix, teeth: f64, settled: &mut Settled) -> Result<Built, Fault> {
    // No rack cuts anything here, so the root radius is settled for the ring's own cutter.
    let template = Template::new(spec, helix)?;
    let gears = shifted(spec, &template, &[-teeth], settled)?;
    let planned = Planned::in_row(spec, &gears, helix.hand);
    let mut gears = template.complete(spec, planned, settled)?;
    let concern = tool_up(spec, &mut gears[0], None, settled)?;
    let layout = Layout {
        axles: vec![Axle::first(&gears)],
        gears,
        meshes: Vec::new(),
        tight_ring_shift: None,
    };
    let mut built = layout.build(spec, settled)?;
    built.caution_last(concern);
    Ok(built)
}

fn paired(spec: &Spec, helix: Helix, settled: &mut Settled) -> Result<Built, Fault> {
    let [pinion_teeth, ring_teeth] = spec.counts();
    if ring_teeth <= pinion_teeth {
        return Err(TeethFault::RingTooSmall.into());
    }
    let template = Template::rack_cut(spec, helix, settled)?;
    let unshifted = [pinion_teeth, -ring_teeth].map(|teeth| template.with(teeth, 0.0));
    let [pinion, ring] = shifts::settle_parallel(spec, unshifted, settled)?;
    // In an internal mesh both have the same hand.
    let planned = vec![
        Planned::new("pinion", pinion, helix.hand),
        Planned::new("ring", ring, helix.hand),
    ];
    let mut gears = template.complete(spec, planned, settled)?;
    let pair = shifts::pair(pinion, ring)?;
    check_far_side(&pair)?;
    let ring = spec.parts.len() - 1;
    let concern = tool_up(spec, &mut gears[ring], Some(&pair), settled)?;
    let ring_axle = Axle {
        name: gears[ring].name.clone(),
        gear: ring,
        center: Vec3::x() * -pair.center_distance(),
        motion: Motion::of_turns(pinion_teeth / ring_teeth),
    };
    let layout = Layout {
        axles: vec![Axle::first(&gears), ring_axle],
        gears,
        meshes: vec![[0, ring]],
        tight_ring_shift: None,
    };
    let mut built = layout.build(spec, settled)?;
    built.caution_last(concern);
    Ok(built)
}

/// Refuses a pinion that is so near its ring in size that they are still in mesh on the far side.
fn check_far_side(pair: &Pair) -> Result<(), TeethFault> {
    let [pinion, ring] = pair.gears();
    let far_reach = pinion.tip_diameter() / 2.0 - pair.center_distance();
    let ring_tip_radius = -ring.tip_diameter() / 2.0;
    if far_reach >= ring_tip_radius + MOST_FAR_OVERLAP * pinion.module {
        return Err(TeethFault::RingTrapsPinion);
    }
    Ok(())
}
