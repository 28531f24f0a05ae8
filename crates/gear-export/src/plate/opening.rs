//! Measures the hole through the middle of a part.

use gear_profile::Vec2;

use crate::mesh::Mesh;

/// The radius of the largest cylinder about Z that no facet enters. It is 0 for a solid middle.
pub fn opening(mesh: &Mesh) -> f64 {
    let mut radius = f64::INFINITY;
    // The facets of the body come last, and are the ones that can end the search.
    for triangle in mesh.triangles.iter().rev() {
        let [a, b, c] = triangle.map(|corner| mesh.vertices[corner as usize].xy());
        let sides = [[a, b], [b, c], [c, a]];
        // If the axis passes through the part, it leaves by a facet that looks up. That one runs
        // counter-clockwise from above, and has the axis on the left of every side.
        if sides.iter().all(|[from, to]| from.perp(to) > 0.0) {
            return 0.0;
        }
        for [from, to] in sides {
            radius = radius.min(distance_from_axis(from, to));
        }
    }
    radius
}

/// How near a line between two points comes to the origin.
fn distance_from_axis(from: Vec2, to: Vec2) -> f64 {
    let along = to - from;
    // An upright side is a point from above.
    if along == Vec2::zeros() {
        return from.norm();
    }
    let share = -from.dot(&along) / along.norm_squared();
    (from + along * share.clamp(0.0, 1.0)).norm()
}
