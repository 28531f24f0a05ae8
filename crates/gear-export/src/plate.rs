//! Lays parts out on a printer's bed or a sheet of stock.

use gear_profile::Pose;
use gear_solid::{Footprint, Solid};

/// The gap between parts, in mm: room for a brim, or for a web of stock between two cuts.
const GAP: f64 = 3.0;

/// Places parts in a row along X, with at least `extra` more than the usual gap.
///
/// The first stays where it is, and the others move by whole millimetres.
pub fn side_by_side(solids: &[&Solid], extra: f64) -> Vec<Pose> {
    let mut poses = Vec::new();
    let mut right_edge: Option<f64> = None;
    for solid in solids {
        let Footprint { low, high } = solid.footprint();
        let x = right_edge.map_or(0.0, |edge| (edge + GAP + extra - low.x).ceil());
        right_edge = Some(x + high.x);
        poses.push(Pose::translation(x, 0.0, 0.0));
    }
    poses
}
