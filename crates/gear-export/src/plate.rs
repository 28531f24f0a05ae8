//! Lays parts out on a printer's bed or a sheet of stock.

use gear_profile::{Body, Pose, Solid, Vec2};

/// The gap between parts, in mm.
const GAP: f64 = 3.0;

/// The corners of a part's bounding box, seen from above.
fn footprint(solid: &Solid) -> [Vec2; 2] {
    let reach = solid.extent().x;
    let Body::Bar { back } = solid.body else {
        return [Vec2::repeat(-reach), Vec2::repeat(reach)];
    };
    // The patches are those of the tooth farthest along +X.
    let xs = || {
        solid
            .teeth
            .bands
            .iter()
            .flat_map(|band| &band.patches)
            .flat_map(|patch| &patch.net)
            .map(|p| p.x)
    };
    let rest = solid.teeth.pitch * f64::from(solid.teeth.count - 1);
    [
        Vec2::new(xs().fold(f64::INFINITY, f64::min) - rest, back),
        Vec2::new(xs().fold(f64::NEG_INFINITY, f64::max), reach),
    ]
}

/// Places parts in a row along X, with at least `extra` more than the usual gap. The first stays where it is.
pub fn side_by_side(solids: &[&Solid], extra: f64) -> Vec<Pose> {
    let mut edge = None;
    let place = |solid: &&Solid| {
        let [low, high] = footprint(solid);
        let x = edge.map_or(0.0, |edge: f64| (edge + GAP + extra - low.x).ceil());
        edge = Some(x + high.x);
        Pose::translation(x, 0.0, 0.0)
    };
    solids.iter().map(place).collect()
}
