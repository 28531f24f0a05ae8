//! Which views apply to an assembly. The look of the sheets is tested over designs in gear-design.

use gear_assembly::spec::{Arrangement, Helix, PartSpec, Settled, Size, Spec, TeethSpec};
use gear_assembly::{Assembly, FreeBody, assemble};
use gear_math::{Angle, Hand};

use super::{View, sheet};
use crate::error::ExportError;

const SLIDING: View = View::Sliding {
    ratio: 0.5,
    speed: None,
};

/// Standard spur gears in a row.
fn train(counts: &[u32]) -> Assembly {
    let helix = Helix {
        angle: Angle::ZERO,
        hand: Hand::Right,
        herringbone: false,
    };
    let layout = vec![Angle::ZERO; counts.len() - 1];
    let part = |&teeth: &u32| PartSpec {
        teeth,
        ..PartSpec::default()
    };
    let spec = Spec {
        arrangement: Arrangement::Train { helix, layout },
        teeth: TeethSpec {
            size: Size::Module(2.0),
            pressure_angle: Angle::from_degrees(20.0),
            addendum: 1.0,
            dedendum: 1.25,
            root_radius: None,
            backlash: 0.1,
            balanced: false,
            center_distance: None,
        },
        parts: counts.iter().map(part).collect(),
        bore_allowance: 0.0,
        rim: None,
        tolerance: None,
    };
    assemble(&spec, &mut Settled::default()).unwrap().assembly
}

fn applies(assembly: &Assembly, view: View) -> bool {
    match sheet(assembly, view, "Title", &[]) {
        Ok(_) => true,
        Err(ExportError::Invalid(_)) => false,
        Err(other) => panic!("{other}"),
    }
}

#[test]
fn a_lone_gear_has_no_views_of_a_mesh() {
    let gear = train(&[20]);
    assert!(applies(&gear, View::Part(0)));
    assert!(applies(&gear, View::Set));
    for view in [View::Part(1), View::Engagement, View::Tredgold, SLIDING] {
        assert!(!applies(&gear, view), "{view:?}");
    }
}

#[test]
fn a_spur_pair_has_no_back_cones() {
    let pair = train(&[20, 30]);
    for view in [View::Part(1), View::Set, View::Engagement, SLIDING] {
        assert!(applies(&pair, view), "{view:?}");
    }
    assert!(!applies(&pair, View::Tredgold));
}

#[test]
fn figures_that_cannot_be_drawn_are_refused() {
    let pair = train(&[20, 30]);
    for ratio in [0.0, f64::NAN, f64::INFINITY] {
        assert!(!applies(&pair, View::Sliding { ratio, speed: None }));
    }
    let unloaded = [FreeBody::default(), FreeBody::default()];
    for bodies in [&unloaded[..], &unloaded[..1]] {
        assert!(!applies(&pair, View::Forces { bodies, part: None }));
    }
    let mut roll = pair.engagement(&pair.meshes[0]).roll();
    assert!(applies(&pair, View::Contact(&roll)));
    roll.gaps = Default::default();
    assert!(!applies(&pair, View::Contact(&roll)));
}
