//! Helical gears on crossed axes. Both mesh with one rack, so they touch in a point.

use std::f64::consts::PI;

use gear_math::Angle;
use gear_profile::{FaceSampling, Member, Meshing, Vec3, frame};

use crate::common::involute::{self, Planned, Template};
use crate::common::shifts;
use crate::fault::Fault;
use crate::model::{CrossedMesh, MeshKind};
use crate::rig::{Built, Mate, Rig};
use crate::spec::{Helix, Settled, Spec};

/// A helix of fewer degrees than this is what rounding leaves of none.
const NO_HELIX: f64 = 1e-9;

/// The tips are followed in so many cells of the face, of which the mate meets only a few.
/// Empirical.
const CELLS: usize = 12;

/// The wheel's helix angle: positive if it has the pinion's hand.
fn wheel_helix(helix: Helix, shaft_angle: Angle) -> Angle {
    let rest = shaft_angle - helix.angle;
    if rest.degrees().abs() > NO_HELIX {
        rest
    } else {
        Angle::ZERO
    }
}

pub fn build(
    spec: &Spec,
    helix: Helix,
    shaft_angle: Angle,
    settled: &mut Settled,
) -> Result<Built, Fault> {
    let template = Template::rack_cut(spec, helix, settled)?;
    let module = template.gear.module;
    let pressure_angle = template.gear.rack.pressure_angle;
    let wheel_helix = wheel_helix(helix, shaft_angle);
    let wheel_hand = if wheel_helix < Angle::ZERO {
        helix.hand.opposite()
    } else {
        helix.hand
    };
    let [pinion, mut wheel] = spec.counts().map(|teeth| template.with(teeth, 0.0));
    wheel.helix_angle = Angle::from_radians(wheel_helix.radians().abs());

    let unshifted = (pinion.reference_diameter() + wheel.reference_diameter()) / 2.0;
    let sum = shifts::linear_spacing(unshifted, module).sum_for(spec)?;
    let [pinion, wheel] = shifts::settle_pair(spec, [pinion, wheel], sum, settled)?;
    let center_shift = pinion.shift + wheel.shift;
    let center_distance = unshifted + center_shift * module;
    let planned = vec![
        Planned::new("pinion", pinion, helix.hand),
        Planned::new("wheel", wheel, wheel_hand),
    ];
    let mut gears = template.complete(spec, planned, settled)?;

    // The common normal of the two axes is X.
    let sine = shaft_angle.sin() * helix.hand.sign();
    let wheel_axis = Vec3::new(0.0, sine, shaft_angle.cos());
    let mate = Mate {
        placement: frame(Vec3::x(), wheel_axis, Vec3::x() * center_distance),
        ratio: -wheel.teeth / pinion.teeth,
        pitch_point: Vec3::x() * (pinion.reference_diameter() / 2.0),
        meshing: Meshing {
            base_pitch: PI * module * pressure_angle.cos(),
            backlash: spec.teeth.backlash,
            sampling: FaceSampling::Cells(CELLS),
        },
    };
    let blanks = Member::BOTH.map(|member| gears[member as usize].lone_blank());
    let cut = Rig::pair(blanks, mate).cut(spec, settled)?;

    let kind = MeshKind::Crossed(CrossedMesh {
        shaft_angle,
        center_distance,
        center_shift,
    });
    let slant = helix.angle * helix.hand.sign();
    let mesh = cut.link().mesh([pressure_angle; 2], slant, kind);
    let mut built = involute::describe(spec, cut, &mut gears)?;
    built.assembly.meshes.push(mesh);
    Ok(built)
}
