//! Fills the commonest face on a cylinder or cone: a plain band between two circles.
//!
//! A walk along both edges at once does that in a fraction of the time of a general triangulation.
//! It always takes the next link of the edge that lags, so no rung spans a wider angle than a link.

use gear_profile::Vec2;

use crate::mesh::body::unroll::Spot;

/// A side that spans less than this angle is a seam. Its ends differ only by rounding, and the
/// shortest link of an edge spans far more.
const SEAM: f64 = 1e-11;
/// Each triangle must be this share of the band's width high. A lower one means that the edges are
/// not circles, or that their chords sag by much of the width, and is close to turning over.
const LEAST_HEIGHT: f64 = 0.5;

/// The corners of the two edges, each by growing angle.
struct Edges {
    /// The one that the loop runs along by growing angle.
    lower: Vec<usize>,
    upper: Vec<usize>,
}

/// Parts a counter-clockwise loop at its seams. None unless it has just two.
fn edges(spots: &[Spot]) -> Option<Edges> {
    let count = spots.len();
    let span = |from: usize| spots[(from + 1) % count].angle - spots[from % count].angle;
    let seams: Vec<usize> = (0..count).filter(|&from| span(from).abs() < SEAM).collect();
    let [first, second] = seams[..] else {
        return None;
    };
    let mut lower: Vec<usize> = (first + 1..=second).collect();
    let mut upper: Vec<usize> = (second + 1..count).chain(0..=first).collect();
    // The edge after the first seam is the lower one only if its angle grows.
    if span(first + 1) < 0.0 {
        std::mem::swap(&mut lower, &mut upper);
    }
    upper.reverse();
    Some(Edges { lower, upper })
}

/// The triangles of a face with one loop, whose corners lie at `spots` and, flat, at `flat`. None
/// if it is no plain band.
pub(super) fn fill_band(spots: &[Spot], flat: &[Vec2]) -> Option<Vec<[u32; 3]>> {
    let Edges { lower, upper } = edges(spots)?;
    let width = (flat[upper[0]] - flat[lower[0]]).norm();
    // The angle of the middle of an edge's next link; infinite if it has none left.
    let next_link = |edge: &[usize]| match *edge {
        [from, to, ..] => (spots[from].angle + spots[to].angle) / 2.0,
        _ => f64::INFINITY,
    };
    let mut triangles = Vec::with_capacity(spots.len());
    let mut lower = &lower[..];
    let mut upper = &upper[..];
    while lower.len() > 1 || upper.len() > 1 {
        let triangle;
        if next_link(lower) < next_link(upper) {
            triangle = [lower[0], *lower.get(1)?, upper[0]];
            lower = &lower[1..];
        } else {
            triangle = [*upper.get(1)?, upper[0], lower[0]];
            upper = &upper[1..];
        }
        let [from, to, apex] = triangle.map(|corner| flat[corner]);
        let height = (to - from).normalize().perp(&(apex - from));
        if height < LEAST_HEIGHT * width {
            return None;
        }
        triangles.push(triangle.map(|corner| corner as u32));
    }
    Some(triangles)
}
