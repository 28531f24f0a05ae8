//! Finds the parts of one edge that show.

use gear_math::solve::boundary;
use gear_profile::{Vec2, Vec3};

use super::occluders::Occluders;

/// Visibility is sampled this many times across the picture, which on the paper is about once in
/// the width of a line. Fewer samples would miss small teeth; more would only take longer.
const SAMPLES: f64 = 500.0;

/// A change of visibility is then found to a sixteenth of that spacing, which cannot be seen.
const BISECTIONS: usize = 4;

/// Adds to `segments` the parts of an edge that are not hidden, as they are seen.
pub(super) fn add_visible_parts(
    segments: &mut Vec<[Vec2; 2]>,
    [from, to]: [Vec3; 2],
    occluders: &Occluders,
) {
    let at = |share: f64| from + (to - from) * share;
    let shows = |share: f64| occluders.shows(at(share));
    let steps = ((to - from).xy().norm() * SAMPLES / occluders.size()).ceil();
    // Samples are taken in the middle of each step. At a corner, the edge's own neighbours could
    // be mistaken for cover.
    let sample = |step: usize| (step as f64 + 0.5) / steps;

    // Where the visible part that is being followed began.
    let mut start = shows(sample(0)).then(|| at(0.0).xy());
    for step in 1..steps as usize {
        let was_shown = start.is_some();
        if shows(sample(step)) == was_shown {
            continue;
        }
        let is_unchanged = |share: f64| shows(share) == was_shown;
        let share = boundary(is_unchanged, sample(step - 1), sample(step), BISECTIONS);
        let change = at(share).xy();
        match start.take() {
            Some(start) => segments.push([start, change]),
            None => start = Some(change),
        }
    }
    // The end itself, not `at(1.0)`, which rounding would part from the next edge.
    if let Some(start) = start {
        segments.push([start, to.xy()]);
    }
}
