//! A rack, alone or under its pinion.

use gear_profile::Vec3;

use crate::common::involute::{Involute, Planned, Template};
use crate::fault::Fault;
use crate::model::{Cutter, Motion};
use crate::parallel::{Axle, Layout, shifted};
use crate::rig::Built;
use crate::spec::{Helix, PartSpec, Settled, Spec};

pub fn build(spec: &Spec, helix: Helix, settled: &mut Settled) -> Result<Built, Fault> {
    let template = Template::rack_cut(spec, helix, settled)?;
    // In the formulas a rack is a gear of endless count. Its own count is only its length.
    let rack = spec.parts.len() - 1;
    let mut counts: Vec<f64> = spec.parts.iter().map(PartSpec::count).collect();
    counts[rack] = f64::INFINITY;
    let gears = shifted(spec, &template, &counts, settled)?;
    let planned = Planned::in_row(spec, &gears, helix.hand);
    let mut gears = template.complete(spec, planned, settled)?;
    gears[rack].cutter = Cutter::Mill {
        teeth: spec.parts[rack].teeth,
    };

    let mut first = Axle::first(&gears);
    let mut layout = Layout {
        gears,
        axles: Vec::new(),
        meshes: Vec::new(),
        tight_ring_shift: None,
    };
    if let [pinion, rack] = &layout.gears[..] {
        layout.axles = vec![first, under(pinion, rack)];
        layout.meshes = vec![[0, 1]];
    } else {
        // Alone it has no first part to follow. Its travel is then one pitch.
        first.motion = Motion::Sliding(-template.gear.pitch());
        layout.axles = vec![first];
    }
    layout.build(spec, settled)
}

/// The rack's place under its pinion, whose turn moves it along +X.
fn under(pinion: &Involute, rack: &Involute) -> Axle {
    let gear = pinion.gear();
    let shifts = gear.shift + rack.gear().shift;
    let below = gear.reference_diameter() / 2.0 + shifts * gear.module;
    Axle {
        name: rack.name.clone(),
        gear: 1,
        center: -Vec3::y() * below,
        motion: Motion::Sliding(-gear.pitch() * gear.teeth),
    }
}
