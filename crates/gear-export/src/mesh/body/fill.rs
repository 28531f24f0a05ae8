//! Constrained Delaunay triangulation of a plane region, by spade.

use gear_profile::Vec2;
use spade::{ConstrainedDelaunayTriangulation, HasPosition, Point2, Triangulation};

/// The points are triangulated slightly askew: x gains these shares of x and of y. Those of a gear
/// lie by the hundred on circles, where each of Delaunay's tests is a tie that takes exact
/// arithmetic to settle. A linear map leaves every triangulation valid and breaks the ties. The
/// shares are far above rounding, too small to spoil a triangle, and in no simple ratio.
const SKEW: Vec2 = Vec2::new(0.001_37, 0.000_79);

/// A point that remembers its place, since spade may reorder them.
struct Node {
    position: Point2<f64>,
    index: u32,
}

impl HasPosition for Node {
    type Scalar = f64;

    fn position(&self) -> Point2<f64> {
        self.position
    }
}

type Cdt = ConstrainedDelaunayTriangulation<Node>;

/// For each point of loops that take so many points each, the one that follows it.
pub(super) fn successors(loops: &[usize]) -> Vec<usize> {
    let mut next = Vec::new();
    for &length in loops {
        let first = next.len();
        next.extend((1..=length).map(|step| first + step % length));
    }
    next
}

/// Counter-clockwise triangles, as indices of `points`, that fill the region bounded by loops.
///
/// The loops, of which the first is the outer one, take so many `points` each; the rest lie inside.
/// They may run either way. Returns `None` if they cross.
pub(super) fn fill(points: &[Vec2], loops: &[usize]) -> Option<Vec<[u32; 3]>> {
    let node = |(index, point): (u32, &Vec2)| Node {
        position: spade::mitigate_underflow(Point2::new(point.x + SKEW.dot(point), point.y)),
        index,
    };
    let nodes = (0..).zip(points).map(node).collect();
    let sides = successors(loops).into_iter().enumerate();
    let sides: Vec<[usize; 2]> = sides.map(|(from, to)| [from, to]).collect();
    let on_loops = sides.len();
    let mut is_crossed = false;
    let cdt = Cdt::try_bulk_load_cdt(nodes, sides, |_| is_crossed = true).ok()?;
    let triangles = inner_triangles(&cdt);
    // By Euler's formula a region with b points on its loops, i inside and h holes has
    // b + 2i + 2h − 2 triangles. That fails if a hole lies outside, or two points coincide.
    let inside = points.len() - on_loops;
    let holes = loops.len().checked_sub(1)?;
    let is_whole = triangles.len() + 2 == on_loops + 2 * inside + 2 * holes;
    (is_whole && !is_crossed).then_some(triangles)
}

/// The faces that an odd number of loops part from the outside, found by a flood from the hull.
fn inner_triangles(cdt: &Cdt) -> Vec<[u32; 3]> {
    let mut is_visited = vec![false; cdt.num_all_faces()];
    let mut triangles = Vec::with_capacity(cdt.num_inner_faces());
    // Edges still to be crossed, each with whether the flood comes to it from inside.
    let mut pending: Vec<_> = cdt.convex_hull().map(|edge| (edge, false)).collect();
    while let Some((edge, comes_from_inside)) = pending.pop() {
        let Some(face) = edge.rev().face().as_inner() else {
            continue;
        };
        if std::mem::replace(&mut is_visited[face.index()], true) {
            continue;
        }
        let is_inside = comes_from_inside != edge.is_constraint_edge();
        pending.extend(face.adjacent_edges().map(|edge| (edge, is_inside)));
        if is_inside {
            triangles.push(face.vertices().map(|vertex| vertex.data().index));
        }
    }
    triangles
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
