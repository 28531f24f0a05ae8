//! The panels that CAD is given have the shape of the strips, even edges and no slivers.

use gear_math::cylindrical::Gear;
use gear_math::solve::{minimum, steps_between};
use gear_math::{Angle, Hand};
use gear_profile::kinds::Cylindrical;
use gear_profile::{Form, Patch, Role, Teeth, Vec3};

/// Of the fit, on teeth of module 1.
const ACCURACY: f64 = 2e-5;

/// The cells in which a section is sampled: several to each span of a spline.
const CELLS: usize = 100;

/// Steps that narrow two cells to far below the accuracy.
const SEARCH_STEPS: usize = 40;

fn shape(teeth: f64, helix_degrees: f64, root_radius: f64) -> Cylindrical {
    let mut gear = Gear::new(1.0, teeth).unwrap();
    gear.helix_angle = Angle::from_degrees(helix_degrees);
    gear.rack.root_radius = root_radius;
    Cylindrical {
        gear,
        hand: Hand::Right,
        herringbone: false,
        face_width: 8.0,
    }
}

fn fitted(form: &Form) -> Teeth {
    form.fit(ACCURACY).unwrap()
}

/// The distance from a point to the section of a patch at `v`.
fn distance(point: Vec3, patch: &Patch, v: f64) -> f64 {
    let gap = |u: f64| (patch.point(u.clamp(0.0, 1.0), v) - point).norm();
    let places = steps_between(0.0, 1.0, CELLS);
    let nearest = places.min_by(|&a, &b| gap(a).total_cmp(&gap(b))).unwrap();
    let cell = 1.0 / CELLS as f64;
    minimum(gap, nearest - cell, nearest + cell, SEARCH_STEPS).value
}

/// The farthest that a panel lies from the strips, at the heel and in a section off the middle.
fn departure(teeth: &Teeth) -> f64 {
    let strips = &teeth.bands[0].patches;
    let mut farthest = 0.0_f64;
    for panel in teeth.panels() {
        for v in [0.0, 0.4] {
            for u in steps_between(0.0, 1.0, CELLS) {
                let point = panel.patches[0].point(u, v);
                let distances = strips.iter().map(|strip| distance(point, strip, v));
                farthest = farthest.max(distances.fold(f64::INFINITY, f64::min));
            }
        }
    }
    farthest
}

/// How many times as fast as its slowest point the fastest point of a patch's first section is.
fn unevenness(patch: &Patch) -> f64 {
    let places = steps_between(0.0, 1.0, CELLS);
    let speeds: Vec<f64> = places
        .map(|u| patch.tangents_at(u, 0.0).round.norm())
        .collect();
    let fastest = speeds.iter().copied().fold(0.0, f64::max);
    fastest / speeds.iter().copied().fold(f64::INFINITY, f64::min)
}

#[test]
fn panels_keep_the_shape_of_the_strips() {
    // The radius 0.47 leaves next to no root land, and 15 teeth are on the verge of undercut.
    let mut crowned = shape(30.0, 20.0, 0.47).external();
    crowned.corrections.crowning = 0.02;
    let forms = [
        shape(8.0, 30.0, 0.38).external(),
        shape(15.0, 18.0, 0.38).external(),
        shape(17.0, 5.0, 0.47).external(),
        shape(20.0, 0.0, 0.47).external(),
        shape(20.0, 20.0, 0.003).rack(2),
        crowned,
    ];
    for (index, form) in forms.iter().enumerate() {
        let departure = departure(&fitted(form));
        assert!(departure < 2.0 * ACCURACY, "form {index}: {departure}");
    }
}

#[test]
fn a_helical_flank_runs_evenly() {
    let teeth = fitted(&shape(20.0, 20.0, 0.38).external());
    for (panel, strip) in teeth.panels().iter().zip(&teeth.bands[0].patches) {
        if matches!(panel.role, Role::Flank(_)) {
            assert!(unevenness(strip) > 4.0);
            assert!(unevenness(&panel.patches[0]) < 1.1);
        }
    }
}

#[test]
fn fillets_meet_smoothly_where_the_root_land_is_a_sliver() {
    let usual = fitted(&shape(20.0, 0.0, 0.38).external());
    assert_eq!(usual.panels().len(), usual.strips.len());

    let full = fitted(&shape(20.0, 0.0, 0.47).external());
    let panels = full.panels();
    assert_eq!(panels.len(), full.strips.len() - 1);
    assert!(panels.iter().all(|panel| panel.role != Role::Root));
    // An inner knot that is repeated as many times as the degree allows a crease.
    let basis = &panels[panels.len() - 1].patches[0].u;
    let mut runs = basis.breaks().chunk_by(|knot, next| knot == next);
    assert!(runs.all(|run| run.len() < basis.degree));
}
