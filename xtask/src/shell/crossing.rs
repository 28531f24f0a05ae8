//! Looks for triangles of a mesh that cross each other.
//!
//! The triangles are sorted by the lowest y of their bounding boxes, so that each need only be
//! tried against those that begin before it ends: sweep and prune. A crossing that is reported is
//! real. One may be missed if the two triangles share a corner or a plane, or lie outside the part
//! of a large mesh that is searched.

use super::triangle::{self, Point};

/// Of a larger mesh, only so many triangles are searched: those nearest to its first corner.
///
/// Teeth repeat, so a fault in one is in all. The time can grow with the square. Empirical.
const MOST_SEARCHED: usize = 1500;

/// A triangle with its bounding box.
struct Boxed {
    indices: [usize; 3],
    corners: [Point; 3],
    low: Point,
    high: Point,
}

impl Boxed {
    fn new(points: &[Point], indices: [usize; 3]) -> Self {
        let corners = indices.map(|index| points[index]);
        let [a, b, c] = corners;
        Self {
            indices,
            corners,
            low: a.inf(&b).inf(&c),
            high: a.sup(&b).sup(&c),
        }
    }

    fn crosses(&self, other: &Self) -> bool {
        // One point is at most another if every coordinate is.
        let boxes_overlap = other.low <= self.high && self.low <= other.high;
        boxes_overlap
            && !self.shares_a_corner(other)
            && triangle::cross(self.corners, other.corners)
    }

    fn shares_a_corner(&self, other: &Self) -> bool {
        self.indices
            .iter()
            .any(|index| other.indices.contains(index))
    }
}

/// A corner of a triangle that crosses another, if one is found.
pub fn find(points: &[Point], triangles: &[[usize; 3]]) -> Option<Point> {
    let &[first_corner, ..] = triangles.first()?;
    let mut boxes = Vec::new();
    for indices in nearest(points, triangles, points[first_corner]) {
        boxes.push(Boxed::new(points, indices));
    }
    boxes.sort_by(|one, other| one.low.y.total_cmp(&other.low.y));
    for (index, one) in boxes.iter().enumerate() {
        let later = boxes[index + 1..].iter();
        let mut within_reach = later.take_while(|other| other.low.y <= one.high.y);
        if within_reach.any(|other| one.crosses(other)) {
            let [corner, ..] = one.corners;
            return Some(corner);
        }
    }
    None
}

/// The triangles to search: at most [`MOST_SEARCHED`], with a corner nearest to `centre`.
fn nearest(points: &[Point], triangles: &[[usize; 3]], centre: Point) -> Vec<[usize; 3]> {
    struct Candidate {
        distance: f64,
        indices: [usize; 3],
    }

    let mut candidates = Vec::new();
    for &indices in triangles {
        let [a, b, c] = indices.map(|index| (points[index] - centre).norm());
        let distance = a.min(b).min(c);
        candidates.push(Candidate { distance, indices });
    }
    if candidates.len() > MOST_SEARCHED {
        candidates.select_nth_unstable_by(MOST_SEARCHED, |a, b| a.distance.total_cmp(&b.distance));
        candidates.truncate(MOST_SEARCHED);
    }
    candidates.iter().map(|near| near.indices).collect()
}
