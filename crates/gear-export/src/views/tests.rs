//! Which views apply to an assembly. The look of the sheets is tested over designs in gear-design.

use gear_assembly::{Assembly, FreeBody};

use super::samples::train;
use super::{View, sheet};
use crate::error::ExportError;
use crate::units::Units;

const SLIDING: View = View::Sliding {
    ratio: 0.5,
    speed: None,
};

fn applies(assembly: &Assembly, view: View) -> bool {
    match sheet(assembly, view, "Title", &[], Units::Metric) {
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
