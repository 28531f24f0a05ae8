//! Hidden lines of boxes, whose visible edges are known.

use gear_profile::{Pose, Vec2, Vec3, frame, moved};

use super::body::Body;
use super::{length, visible_lines};

/// Boxes have flat faces, so any tolerance far under their size will do.
const TOLERANCE: f64 = 1e-4;

/// What rounding leaves of a length that is exact.
const ROUNDING: f64 = 1e-9;

/// The corners of each face of a box, counter-clockwise from outside. Bits 0, 1 and 2 of a corner's
/// index say whether it has the greater x, y and z.
const FACES: [[u32; 4]; 6] = [
    [0, 2, 3, 1],
    [4, 5, 7, 6],
    [0, 1, 5, 4],
    [2, 6, 7, 3],
    [0, 4, 6, 2],
    [1, 3, 7, 5],
];

/// The box between two corners, two triangles to a face, moved by `pose`.
fn cuboid(low: Vec3, high: Vec3, pose: &Pose) -> Body {
    let mut points = Vec::new();
    for z in [low.z, high.z] {
        for y in [low.y, high.y] {
            for x in [low.x, high.x] {
                points.push(moved(pose, Vec3::new(x, y, z)));
            }
        }
    }
    let mut triangles = Vec::new();
    for [a, b, c, d] in FACES {
        triangles.extend([[a, b, c], [a, c, d]]);
    }
    let is_crease = |one: usize, other: usize| one / 2 != other / 2;
    Body::new(points, &triangles, is_crease)
}

/// A square plate of unit thickness that faces the viewer, with its lowest corner at `low`.
fn plate(low: Vec3, side: f64) -> Body {
    cuboid(low, low + Vec3::new(side, side, 1.0), &Pose::identity())
}

fn total_length(lines: &[Vec<Vec2>]) -> f64 {
    lines.iter().map(|line| length(line)).sum()
}

#[test]
fn a_box_seen_square_on_is_one_closed_line() {
    let lines = visible_lines(vec![plate(Vec3::zeros(), 2.0)], TOLERANCE);
    let [line] = &lines[..] else {
        panic!("{} lines", lines.len());
    };
    assert_eq!(line.first(), line.last());
    assert_eq!(line.len(), 5);
    assert_eq!(length(line), 8.0);
}

#[test]
fn a_cube_seen_along_its_diagonal_shows_nine_edges() {
    let toward = Vec3::repeat(1.0).normalize();
    let right = Vec3::new(-1.0, 1.0, 0.0).normalize();
    let camera = frame(right, toward, Vec3::zeros()).inverse();
    let cube = cuboid(Vec3::zeros(), Vec3::repeat(1.0), &camera);
    let lines = visible_lines(vec![cube], TOLERANCE);

    let edge = (2.0_f64 / 3.0).sqrt();
    assert!((total_length(&lines) - 9.0 * edge).abs() < ROUNDING);
    // The near and the far corner both lie at the origin. Only the near one has an edge downward.
    let has_edge_to = |end: Vec2| {
        let middles = lines.iter().flat_map(|line| line.windows(2));
        let mut middles = middles.map(|ends| ends.iter().sum::<Vec2>() / 2.0);
        middles.any(|middle| (middle - end / 2.0).norm() < ROUNDING)
    };
    assert!(has_edge_to(-Vec2::y() * edge));
    assert!(!has_edge_to(Vec2::y() * edge));
}

#[test]
fn a_box_hides_the_corner_of_one_behind_it() {
    let behind = plate(Vec3::zeros(), 2.0);
    let before = plate(Vec3::new(1.3, 1.3, 5.0), 2.0);
    let lines = visible_lines(vec![behind, before], TOLERANCE);

    // Two edges lose 0.7 each. They end within a sixteenth of a sample of where they should.
    let precision = 3.3 / 500.0 / 16.0;
    assert!((total_length(&lines) - (16.0 - 1.4)).abs() < 2.0 * precision);
    let is_covered = |point: &Vec2| point.min() > 1.3 + precision && point.max() < 3.3 - precision;
    assert!(!lines.iter().flatten().any(is_covered));
}

#[test]
fn a_small_box_shows_only_in_front_of_a_large_one() {
    let seen_with_small_at = |z: f64| {
        let large = plate(Vec3::zeros(), 4.0);
        let small = plate(Vec3::new(1.0, 1.0, z), 1.0);
        total_length(&visible_lines(vec![large, small], TOLERANCE))
    };
    assert_eq!(seen_with_small_at(5.0), 20.0);
    assert_eq!(seen_with_small_at(-5.0), 16.0);
}

#[test]
fn an_edge_right_under_another_is_drawn_once() {
    let stack = [0.0, 5.0].map(|z| plate(Vec3::z() * z, 2.0));
    assert_eq!(total_length(&visible_lines(stack.into(), TOLERANCE)), 8.0);
}

#[test]
fn nothing_shows_no_lines() {
    assert!(visible_lines(Vec::new(), TOLERANCE).is_empty());
}
