//! Moves a contour sideways, with `cavalier_contours`.
//!
//! Arcs that are tangent but for the error of a fit have ends that, once moved, miss each other by
//! a hair. The library joins them if that is under its epsilon, and finds where they cross if it is
//! well over. In between it can lose the contour. So a move that fails is tried again with other
//! epsilons, and only one that fails with all is taken to have closed a gap.

use cavalier_contours::polyline::{
    PlineOffsetOptions, PlineSource, PlineSourceMut, PlineVertex, Polyline,
};
use gear_profile::Vec2;
use gear_solid::{Contour, Segment};

/// The distances under which two points are one, in the order in which they are tried. They are
/// shares of the tolerance, or of the move if that is less. Empirical.
const EPSILONS: [f64; 5] = [0.03, 0.3, 1e-3, 3e-5, 1e-6];

/// A piece of the result may come so many epsilons too near to the contour. With fewer, a piece
/// whose end was joined to another's would be thrown away. Empirical.
const SLACK_IN_EPSILONS: f64 = 3.0;
/// But never by more than this share of the tolerance, since it adds to the contour's error.
const MOST_SLACK: f64 = 0.1;

/// A move under this share of the tolerance is not made. Its epsilons would be lost in the
/// rounding of the coordinates.
const LEAST_MOVE: f64 = 1e-3;

/// A counter-clockwise contour moved outward by `distance`, with arcs round its corners and no
/// loops in its hollows. None if it vanishes or falls apart.
pub(crate) fn moved_outward(contour: &Contour, distance: f64, tolerance: f64) -> Option<Contour> {
    if distance.abs() < LEAST_MOVE * tolerance {
        return Some(contour.clone());
    }
    EPSILONS.into_iter().find_map(|share| {
        let epsilon = share * tolerance.min(distance.abs());
        let slack = (SLACK_IN_EPSILONS * epsilon).min(MOST_SLACK * tolerance);
        moved_left(contour, -distance, epsilon, slack)
    })
}

/// A contour moved to its left, if that gives just one closed line. All lengths are in mm.
fn moved_left(contour: &Contour, distance: f64, epsilon: f64, slack: f64) -> Option<Contour> {
    // The library's own checks assume its usual epsilon, so the unit of length is changed instead.
    let mut options = PlineOffsetOptions::<f64>::default();
    let unit = epsilon / options.pos_equal_eps;
    options.offset_dist_eps = slack / unit;

    let mut line = Polyline::new_closed();
    for segment in &contour.segments {
        let start = segment.start / unit;
        line.add(start.x, start.y, segment.bulge());
    }
    let lines = line.parallel_offset_opt(distance / unit, &options);
    let [moved] = <[Polyline; 1]>::try_from(lines).ok()?;

    let in_mm = |vertex: PlineVertex| Vec2::new(vertex.x, vertex.y) * unit;
    let mut segments = Vec::new();
    for (from, to) in moved.iter_segments() {
        let sweep = 4.0 * from.bulge.atan();
        segments.push(Segment::bent(in_mm(from), in_mm(to), sweep));
    }
    moved.is_closed().then_some(Contour { segments })
}
