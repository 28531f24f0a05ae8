//! External gears alone, in pairs and in trains.

use gear_math::Angle;
use gear_profile::Vec3;

use crate::common::involute::{Involute, Planned, Template};
use crate::common::shifts;
use crate::fault::{ArrangementFault, Fault};
use crate::model::Motion;
use crate::parallel::{Axle, Layout, shifted};
use crate::rig::Built;
use crate::spec::{Helix, PartSpec, Settled, Spec};

pub fn build(
    spec: &Spec,
    helix: Helix,
    directions: &[Angle],
    settled: &mut Settled,
) -> Result<Built, Fault> {
    let template = Template::rack_cut(spec, helix, settled)?;
    let counts: Vec<f64> = spec.parts.iter().map(PartSpec::count).collect();
    let mut gears = shifted(spec, &template, &counts, settled)?;
    shifts::keep_clearance(&mut gears)?;
    let planned = Planned::in_row(spec, &gears, helix.hand);
    let gears = template.complete(spec, planned, settled)?;
    let axles = axles(&gears, directions)?;
    check_folds(&gears, &axles)?;
    let layout = Layout {
        meshes: (1..gears.len()).map(|next| [next - 1, next]).collect(),
        gears,
        axles,
        tight_ring_shift: None,
    };
    layout.build(spec, settled)
}

/// Places each gear at its centre distance from the one before, in these directions.
fn axles(gears: &[Involute], directions: &[Angle]) -> Result<Vec<Axle>, Fault> {
    let mut axles = vec![Axle::first(gears)];
    let mut center = Vec3::zeros();
    let mut turns = 1.0;
    for (next, direction) in (1..gears.len()).zip(directions) {
        let driver = gears[next - 1].gear();
        let driven = gears[next].gear();
        let distance = shifts::pair(*driver, *driven)?.center_distance();
        center += Vec3::new(direction.cos(), direction.sin(), 0.0) * distance;
        turns = -turns * driver.teeth / driven.teeth;
        axles.push(Axle {
            name: gears[next].name.clone(),
            gear: next,
            center,
            motion: Motion::of_turns(turns),
        });
    }
    Ok(axles)
}

/// Refuses a train that folds back until two gears which are not neighbours touch.
fn check_folds(gears: &[Involute], axles: &[Axle]) -> Result<(), ArrangementFault> {
    let tip_diameter = |index: usize| gears[index].gear().tip_diameter();
    for one in 0..axles.len() {
        for other in one + 2..axles.len() {
            let apart = (axles[one].center - axles[other].center).norm();
            let needed = (tip_diameter(one) + tip_diameter(other)) / 2.0;
            if apart <= needed {
                return Err(ArrangementFault::TrainFolds {
                    parts: [one, other].map(|index| axles[index].name.clone()),
                    apart,
                    needed,
                });
            }
        }
    }
    Ok(())
}
