//! What a viewer has of one closed mesh: the triangles that hide, and the edges that may show.

use gear_profile::Vec3;

/// A triangle faces the viewer if its unit normal has more than this toward them. A wall that is
/// seen edge on has none but for rounding, which would make silhouettes of its inner edges.
const LEAST_FACING: f64 = 1e-7;

/// A closed mesh in the viewer's frame.
pub(super) struct Body {
    /// The corners of the triangles that face the viewer. These hide all that the body hides.
    pub front: Vec<[Vec3; 3]>,
    /// The ends of its silhouettes, and of its creases that face the viewer.
    pub edges: Vec<[Vec3; 2]>,
}

/// One side of a triangle. The order of the fields makes the two sides of an edge sort together.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Side {
    /// The lesser and the greater index of its two corners.
    low: u32,
    high: u32,
    triangle: u32,
}

impl Body {
    /// `is_crease` says, of two neighbouring triangles given by index, whether their edge is sharp.
    pub fn new(
        points: Vec<Vec3>,
        triangles: &[[u32; 3]],
        is_crease: impl Fn(usize, usize) -> bool,
    ) -> Self {
        let point = |index: u32| points[index as usize];
        let mut front = Vec::new();
        let mut is_front = Vec::with_capacity(triangles.len());
        for triangle in triangles {
            let corners = triangle.map(point);
            let is_facing = faces_viewer(corners);
            is_front.push(is_facing);
            if is_facing {
                front.push(corners);
            }
        }

        let mut edges = Vec::new();
        let sides = sorted_sides(triangles);
        // In a closed mesh every edge is a side of exactly two triangles.
        let (pairs, _) = sides.as_chunks();
        for pair @ [side, _] in pairs {
            let [one, other] = pair.map(|side| side.triangle as usize);
            let is_silhouette = is_front[one] != is_front[other];
            if is_silhouette || (is_front[one] && is_crease(one, other)) {
                let ends @ [from, to] = [side.low, side.high].map(point);
                // An edge that points at the viewer is no line.
                if from.xy() != to.xy() {
                    edges.push(ends);
                }
            }
        }
        Self { front, edges }
    }
}

fn faces_viewer([a, b, c]: [Vec3; 3]) -> bool {
    let normal = (b - a).cross(&(c - a));
    normal.z > LEAST_FACING * normal.norm()
}

fn sorted_sides(triangles: &[[u32; 3]]) -> Vec<Side> {
    let mut sides = Vec::with_capacity(3 * triangles.len());
    for (triangle, &[a, b, c]) in (0..).zip(triangles) {
        for [from, to] in [[a, b], [b, c], [c, a]] {
            sides.push(Side {
                low: from.min(to),
                high: from.max(to),
                triangle,
            });
        }
    }
    sides.sort_unstable();
    sides
}
