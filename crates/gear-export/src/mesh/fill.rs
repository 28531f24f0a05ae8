//! Constrained triangulation of a plane region.

use gear_profile::Vec2;
use spade::{ConstrainedDelaunayTriangulation, HasPosition, Point2, Triangulation};

struct Node(Point2<f64>, u32);

impl HasPosition for Node {
    type Scalar = f64;
    fn position(&self) -> Point2<f64> {
        self.0
    }
}

/// Counter-clockwise triangles, as indices of `points`, that fill the region bounded by closed loops.
///
/// The loops, of which the first is the outer one, take so many `points` each; the rest lie inside. Returns `None` if
/// the loops cross.
pub(super) fn fill(points: &[Vec2], loops: &[usize]) -> Option<Vec<[u32; 3]>> {
    let node = |(index, point): (u32, &Vec2)| {
        Node(
            spade::mitigate_underflow(Point2::new(point.x, point.y)),
            index,
        )
    };
    let (mut edges, mut crossed) = (Vec::new(), false);
    for &length in loops {
        let first = edges.len();
        edges.extend((0..length).map(|i| [first + i, first + (i + 1) % length]));
    }
    let inner_points = points.len() - edges.len();
    let nodes = (0..).zip(points).map(node).collect();
    let cdt = ConstrainedDelaunayTriangulation::<Node>::try_bulk_load_cdt(nodes, edges, |_| {
        crossed = true
    })
    .ok()?;
    // A face is inside if an odd number of loops part it from the outside.
    let mut inside = vec![None; cdt.num_all_faces()];
    let mut pending: Vec<_> = cdt.convex_hull().map(|edge| (edge, false)).collect();
    let mut triangles = Vec::with_capacity(points.len() + inner_points);
    while let Some((edge, from_inside)) = pending.pop() {
        let Some(face) = edge
            .rev()
            .face()
            .as_inner()
            .filter(|face| inside[face.index()].is_none())
        else {
            continue;
        };
        let is_inside = from_inside != edge.is_constraint_edge();
        inside[face.index()] = Some(is_inside);
        pending.extend(face.adjacent_edges().map(|edge| (edge, is_inside)));
        triangles.extend(is_inside.then(|| face.vertices().map(|vertex| vertex.data().1)));
    }
    // Euler's formula fails if a hole lies outside, or two points coincide.
    (!crossed && triangles.len() + 4 == points.len() + inner_points + 2 * loops.len())
        .then_some(triangles)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn square(center: f64, half: f64) -> [Vec2; 4] {
        [(1.0, 1.0), (-1.0, 1.0), (-1.0, -1.0), (1.0, -1.0)]
            .map(|(x, y)| Vec2::new(center + x * half, y * half))
    }

    #[test]
    fn fills_round_a_hole_and_refuses_one_that_breaks_out() {
        assert_eq!(
            fill(&[square(0.0, 2.0), square(0.0, 1.0)].concat(), &[4, 4])
                .unwrap()
                .len(),
            8
        );
        assert!(fill(&[square(0.0, 2.0), square(1.5, 1.0)].concat(), &[4, 4]).is_none());
        assert!(fill(&[square(0.0, 2.0), square(5.0, 1.0)].concat(), &[4, 4]).is_none());
    }
}
