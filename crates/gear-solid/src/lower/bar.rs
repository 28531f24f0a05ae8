//! The faces of a rack's bar: two ends, two sides and the back.
//!
//! The ends follow the slant of the teeth, so that lengths of rack butt together.

use gear_profile::{End, Side, Vec3};

use crate::brep::geometry::{Plane, Surface};
use crate::brep::shell::{Brep, EdgeUse, Loop, back, reversed};
use crate::error::SolidError;
use crate::lower::borders::add_open_row;

/// The edges that one end of the bar shares with its sides and its back.
struct BarEnd {
    /// At each [`End`] of the face, from the root down to the back.
    drops: [EdgeUse; 2],
    /// Along the back, toward the toe.
    foot: Loop,
}

fn add_plane(brep: &mut Brep, round: Loop, point: Vec3, normal: Vec3) {
    brep.add_face(vec![round], Surface::Plane(Plane::new(point, normal)));
}

/// Adds the faces under a rail. `side` is the way that they look along the row.
fn add_end(brep: &mut Brep, rail: &[EdgeUse], side: Side, back_y: f64) -> BarEnd {
    let mut tops = vec![brep.start(rail[0])];
    tops.extend(rail.iter().map(|&edge| brep.end(edge)));
    let mut drops = Loop::new();
    for &top in &tops {
        let above = brep.point(top);
        let below = brep.add_vertex(Vec3::new(above.x, back_y, above.z));
        drops.push(brep.add_line(top, below));
    }
    let mut foot = Loop::new();
    for (index, &edge) in rail.iter().enumerate() {
        let near = drops[index];
        let far = drops[index + 1];
        let below = brep.add_line(brep.end(near), brep.end(far));
        foot.push(below);

        let round = vec![edge, far, back(below), back(near)];
        let point = brep.point(tops[index]);
        let slant = brep.point(tops[index + 1]) - point;
        let normal = Vec3::y().cross(&slant).normalize();
        match side {
            Side::Behind => add_plane(brep, round, point, normal),
            Side::Ahead => add_plane(brep, reversed(&round), point, -normal),
        }
    }
    BarEnd {
        drops: [drops[0], drops[rail.len()]],
        foot,
    }
}

/// Adds a rack's teeth and the bar behind them, whose back lies at `back_y`.
pub(super) fn add_rack(brep: &mut Brep, back_y: f64) -> Result<(), SolidError> {
    let [section] = brep.sections() else {
        return Err(SolidError::WrongCarrier);
    };
    if !section.teeth.chart.is_rack() {
        return Err(SolidError::WrongCarrier);
    }
    let rim = section.root(End::Heel).x - back_y;
    if !rim.is_finite() || rim <= 0.0 {
        return Err(SolidError::BadProfile);
    }
    let row = add_open_row(brep, 0);
    let first = add_end(brep, &row.first_rail, Side::Behind, back_y);
    let last = add_end(brep, &row.last_rail, Side::Ahead, back_y);

    let [heel_edge, toe_edge] = End::BOTH.map(|end| {
        let corner = brep.end(first.drops[end]);
        let along_back = brep.add_line(corner, brep.end(last.drops[end]));
        let round = vec![
            row.outlines[end],
            last.drops[end],
            back(along_back),
            back(first.drops[end]),
        ];
        let point = brep.point(corner);
        match end {
            End::Heel => add_plane(brep, reversed(&round), point, -Vec3::z()),
            End::Toe => add_plane(brep, round, point, Vec3::z()),
        }
        along_back
    });
    let last_foot = reversed(&last.foot);
    let round = [&first.foot[..], &[toe_edge], &last_foot, &[back(heel_edge)]].concat();
    add_plane(brep, round, Vec3::y() * back_y, -Vec3::y());
    Ok(())
}
