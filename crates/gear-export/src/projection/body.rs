//! What a viewer has of one closed mesh: the triangles that hide, and the edges that may show.

use gear_profile::Vec3;

/// A triangle faces the viewer if its unit normal has more than this toward them. A wall that is
/// seen edge on has none but for rounding, which would make silhouettes of its inner edges.
const LEAST_FACING: f64 = 1e-7;

/// A closed mesh in the viewer's frame.
pub(super) struct Body {
    /// The corners of the triangles that face the viewer. These hide all that the body hides.
    pub front: Vec<[Vec3; 3]>,
    /// The ends of its sharp edges, of those that have a side toward the viewer.
    pub creases: Vec<[Vec3; 2]>,
    /// The ends of the edges at which a smooth face turns away from the viewer.
    pub silhouettes: Vec<[Vec3; 2]>,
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

        let mut creases = Vec::new();
        let mut silhouettes = Vec::new();
        let sides = sorted_sides(triangles);
        // In a closed mesh every edge is a side of exactly two triangles.
        let (pairs, _) = sides.as_chunks();
        for pair @ [side, _] in pairs {
            let [one, other] = pair.map(|side| side.triangle as usize);
            if !is_front[one] && !is_front[other] {
                continue;
            }
            let ends @ [from, to] = [side.low, side.high].map(point);
            // An edge that points at the viewer is no line.
            if from.xy() == to.xy() {
                continue;
            }
            let corners_of = |triangle: usize| triangles[triangle].map(point);
            if is_crease(one, other) {
                creases.push(ends);
            } else if is_front[one] != is_front[other]
                && !is_valley(corners_of(one), corners_of(other))
            {
                silhouettes.push(ends);
            }
        }
        Self {
            front,
            creases,
            silhouettes,
        }
    }
}

fn normal([a, b, c]: [Vec3; 3]) -> Vec3 {
    (b - a).cross(&(c - a))
}

fn faces_viewer(corners: [Vec3; 3]) -> bool {
    let normal = normal(corners);
    normal.z > LEAST_FACING * normal.norm()
}

/// Whether the surface is hollow across the edge of two neighbouring triangles. A silhouette there
/// is always hidden, but often by too little to be found so.
fn is_valley(one: [Vec3; 3], other: [Vec3; 3]) -> bool {
    // Between the sums of their corners, the two that they share cancel.
    let across = other.iter().sum::<Vec3>() - one.iter().sum::<Vec3>();
    normal(one).dot(&across) > 0.0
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
