//! Lays parts out on a printer's bed or a sheet of stock.

use gear_profile::Pose;
use gear_solid::{Footprint, Solid};

/// The gap between parts, in mm.
const GAP: f64 = 3.0;

/// Places parts in a row along X, with at least `extra` more than the usual gap. The first stays where it is.
pub fn side_by_side(solids: &[&Solid], extra: f64) -> Vec<Pose> {
    let mut edge = None;
    let place = |solid: &&Solid| {
        let Footprint { low, high } = solid.footprint();
        let x = edge.map_or(0.0, |edge: f64| (edge + GAP + extra - low.x).ceil());
        edge = Some(x + high.x);
        Pose::translation(x, 0.0, 0.0)
    };
    solids.iter().map(place).collect()
}
