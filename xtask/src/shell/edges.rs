//! Checks that the triangles of a mesh join up along every edge.
//!
//! In a closed mesh that faces one way, each edge belongs to two triangles, which run it in
//! opposite directions. Sorting the sides of all triangles brings those of one edge together.

use super::triangle::{self, Point};

/// Neighbours whose normals are further apart than this, in degrees, lie folded on each other.
///
/// Much less would take the edge of a sharp tooth for a fold. Empirical.
const FOLDED_ANGLE: f64 = 178.0;

/// One side of one triangle. The order of the fields is the order of sorting.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Side {
    /// The indices of its two corners, the lower first.
    edge: [usize; 2],
    /// Whether the triangle runs it from the lower index to the higher.
    ascends: bool,
    triangle: usize,
}

/// Checks that every edge is run once each way, and is not a fold. Each triangle has its normal.
pub fn check(points: &[Point], triangles: &[[usize; 3]], normals: &[Point]) -> Result<(), String> {
    let mut sides = Vec::new();
    for (index, &corners) in triangles.iter().enumerate() {
        for [from, to] in triangle::sides(corners) {
            sides.push(Side {
                edge: [from.min(to), from.max(to)],
                ascends: from < to,
                triangle: index,
            });
        }
    }
    sides.sort_unstable();
    for sharing in sides.chunk_by(|one, other| one.edge == other.edge) {
        if let Some(fault) = fault_of_edge(sharing, normals) {
            let [corner, _] = sharing[0].edge;
            return Err(format!("{fault}, at {:?}", points[corner]));
        }
    }
    Ok(())
}

/// What is wrong with an edge that these sides share, if anything.
fn fault_of_edge(sharing: &[Side], normals: &[Point]) -> Option<&'static str> {
    match sharing {
        [one, other] if one.ascends != other.ascends => {
            let angle = normals[one.triangle].angle(&normals[other.triangle]);
            let is_folded = angle.to_degrees() > FOLDED_ANGLE;
            is_folded.then_some("two triangles are folded over each other")
        }
        _ => Some("an edge is not run once each way"),
    }
}
