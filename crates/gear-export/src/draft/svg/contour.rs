//! A closed line of lines and arcs as path data, in coordinates from the corner of the page.

use std::f64::consts::TAU;
use std::fmt::Write as _;

use gear_math::solve::steps_between;
use gear_solid::{Bend, Contour};

use super::grid::Grid;

/// Longer arcs are written in equal pieces. SVG finds an arc's centre from its ends and its radius,
/// and near a half turn the last decimal of those would move it a thousand times as far.
const WIDEST_ARC: f64 = TAU / 3.0;

/// Appends the path data of a contour. Writing to a string cannot fail.
pub(super) fn push(data: &mut String, contour: &Contour, grid: &Grid) {
    let Some(first) = contour.segments.first() else {
        return;
    };
    let start = grid.at(first.start);
    let _ = write!(data, "M{} {}", start.x, start.y);
    for segment in &contour.segments {
        let Some(Bend { center, sweep }) = segment.bend else {
            let end = grid.at(segment.end);
            let _ = write!(data, " L{} {}", end.x, end.y);
            continue;
        };
        let radius = grid.rounded((segment.start - center).norm());
        let clockwise = u8::from(sweep < 0.0);
        let pieces = (sweep.abs() / WIDEST_ARC).ceil() as usize;
        for share in steps_between(0.0, 1.0, pieces).skip(1) {
            let end = grid.at(segment.point(share));
            // The zeros say that its axes are not turned, and that it is under half a turn.
            let _ = write!(
                data,
                " A{radius} {radius} 0 0 {clockwise} {} {}",
                end.x, end.y
            );
        }
    }
    data.push('Z');
}
