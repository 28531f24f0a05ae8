//! The dimensions of the section of a gear or ring with flat ends.

use gear_assembly::Toothed;
use gear_profile::Vec2;

use super::bore;
use crate::draft::Drawing;
use crate::units::Units;
use crate::views::axial::AxialView;
use crate::views::body::{outer_radius, top};
use crate::views::lettering::{diameter, length};
use crate::views::stack::Stack;

/// Radii within this of each other, in mm, are one circle, as the tips and the outside mostly are.
const SAME_RADIUS: f64 = 1e-6;

/// The diameters go to the right, the bore to the left and the widths on top.
pub(super) fn dimension(drawing: &mut Drawing, view: &AxialView, gear: Toothed, units: Units) {
    let part = gear.part;
    let mut left = Stack::beyond(drawing, -Vec2::x());
    let mut right = Stack::beyond(drawing, Vec2::x());
    let mut above = Stack::beyond(drawing, Vec2::y());

    let width = gear.face_width();
    let [bottom_corner, top_corner] = [0.0, width].map(|z| view.upper(outer_radius(part), z));
    above.add(drawing, [bottom_corner, top_corner], &length(width, units));
    bore::dimension_section(drawing, &mut left, view, 0.0, units);

    let mut circles = circles_of_teeth(gear);
    if let Some(hub) = part.solid().hub() {
        let radius = hub.diameter / 2.0;
        let hub_corner = view.upper(radius, top(part));
        above.add(
            drawing,
            [bottom_corner, hub_corner],
            &length(top(part), units),
        );
        circles.push(Vec2::new(radius, top(part)));
    }
    // The smallest goes innermost, so that no extension line crosses a dimension.
    circles.sort_by(|a, b| a.x.total_cmp(&b.x));
    circles.dedup_by(|larger, smaller| larger.x - smaller.x < SAME_RADIUS);
    for circle in circles {
        right.add(drawing, view.across(circle), &diameter(circle.x, units));
    }
}

/// The root, reference, tip and outside circles, each as the (radius, z) that is dimensioned.
fn circles_of_teeth(gear: Toothed) -> Vec<Vec2> {
    let teeth = gear.teeth;
    let on_top_face = |radius: f64| Vec2::new(radius, gear.face_width());
    let mut root = teeth.root_point(0.0);
    let mut tip = teeth.tip_point(0.0);
    // A throated wheel has these two sizes only at mid-face. Other gears have them at the top
    // face too, which is nearer to the dimensions.
    if teeth.bands.first().is_some_and(|band| band.straight_root) {
        root = on_top_face(root.x);
        tip = on_top_face(tip.x);
    }
    let reference = on_top_face(teeth.chart.origin.x);
    vec![root, reference, tip, on_top_face(outer_radius(gear.part))]
}
