//! A section shows every part that it passes through.

use gear_assembly::Assembly;

use super::section::Cut;
use crate::draft::Scale;
use crate::views::body::{axis_point, outer_radius};
use crate::views::samples::{bent_train, planetary, train};

/// Where the axis of each part that is cut lies along the section, in whole mm from the first.
fn axes(assembly: &Assembly) -> Vec<f64> {
    let parts = Cut::of(assembly).parts(assembly, Scale(1.0));
    let places = parts.iter().map(|part| part.view.origin.x.round());
    places.collect()
}

#[test]
fn the_plane_cuts_the_planets_that_it_meets_and_no_others() {
    for planets in 1..=6 {
        let set = planetary(42, 18, planets);
        let cut = Cut::of(&set).parts(&set, Scale(1.0));
        for (id, part) in set.parts.iter().enumerate() {
            let is_met = axis_point(part, 0.0).y.abs() < outer_radius(part);
            let is_cut = cut.iter().any(|part| part.id == id);
            assert_eq!(is_cut, is_met, "{} of {planets}", part.name);
        }
    }
    assert_eq!(axes(&planetary(20, 16, 4)), [0.0, 36.0, -36.0, 0.0]);
}

#[test]
fn a_bent_train_is_cut_as_if_it_were_straight() {
    let counts = [20, 20, 30, 20];
    let straight = [0.0, 40.0, 90.0, 140.0];
    assert_eq!(axes(&train(&counts)), straight);
    assert_eq!(axes(&bent_train(&counts, &[0.0, 60.0, 120.0])), straight);
}
