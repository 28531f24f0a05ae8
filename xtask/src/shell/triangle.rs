//! The geometry of one triangle.

/// A point in mm.
pub type Point = nalgebra::Vector3<f64>;

/// How far single precision may leave a corner from its plane, as a share of its coordinates.
///
/// It is about three times `f32::EPSILON`. With less, neighbours in one plane would seem to cross,
/// and with more, shallow crossings would pass. Empirical.
const SINGLE_PRECISION_NOISE: f64 = 4e-7;

/// Added to the size of the coordinates, in mm, so that the noise is not nil at the origin.
const LEAST_SIZE: f64 = 1e-3;

/// The outward normal, with twice the triangle's area as its length.
pub fn area_normal([a, b, c]: [Point; 3]) -> Point {
    (b - a).cross(&(c - a))
}

/// The start and end of each side, in order round the triangle.
pub fn sides<T: Copy>([a, b, c]: [T; 3]) -> [[T; 2]; 3] {
    [[a, b], [b, c], [c, a]]
}

/// Whether a side of either triangle passes through the inside of the other.
pub fn cross(one: [Point; 3], other: [Point; 3]) -> bool {
    sides(one).into_iter().any(|side| pierces(side, other))
        || sides(other).into_iter().any(|side| pierces(side, one))
}

/// Whether a segment passes through the inside of a triangle.
fn pierces([start, end]: [Point; 2], triangle: [Point; 3]) -> bool {
    let [corner, ..] = triangle;
    let normal = area_normal(triangle).normalize();
    let noise = SINGLE_PRECISION_NOISE * (corner.amax() + LEAST_SIZE);
    let start_height = (start - corner).dot(&normal);
    let end_height = (end - corner).dot(&normal);
    let reaches_below = start_height.min(end_height) < -noise;
    let reaches_above = start_height.max(end_height) > noise;
    if !(reaches_below && reaches_above) {
        return false;
    }
    // Where it meets the plane. That is inside if it lies to the left of every side.
    let hit = start + (end - start) * (start_height / (start_height - end_height));
    let is_to_the_left = |[from, to]: [Point; 2]| area_normal([from, to, hit]).dot(&normal) > 0.0;
    sides(triangle).into_iter().all(is_to_the_left)
}
