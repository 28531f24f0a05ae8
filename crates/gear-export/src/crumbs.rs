//! Rids a contour of crumbs: segments so short that a machine stutters over them, or its software
//! takes their ends for one point and the contour for open.
//!
//! They come from narrow lands, from the arcs of a fine kerf round corners, and from fillets that a
//! wide kerf all but swallows. A crumb is removed by making its two neighbours meet, each still a
//! line if it was one: at their mitre, or else at the point of the crumb that moves the contour
//! least. Each segment carries the sum of the moves that have made it, and no removal may take that
//! past the allowance. So the tolerance holds, and a crumb stays where it would not.

use std::collections::VecDeque;

use gear_math::solve::steps_between;
use gear_profile::Vec2;
use gear_solid::{Contour, Segment};

/// A segment whose ends are nearer than this, in mm, is a crumb. It is about the step of a cutting
/// machine. With much more, the corners of a fine kerf would lose their arcs. Empirical.
const SHORTEST: f64 = 0.01;

/// A crumb and its two neighbours must leave a contour of at least three segments.
const FEWEST_SEGMENTS: usize = 3;

/// Segments are compared in so many steps. Two arcs that share points part in one or two humps,
/// and this comes near the top of each.
const TEST_STEPS: usize = 8;

/// A segment, and how far it may be from the contour as that was given.
#[derive(Clone, Copy)]
struct Piece {
    segment: Segment,
    error: f64,
}

/// The contour without the crumbs that can be removed by moving it no more than `allowance`.
pub(crate) fn without_crumbs(contour: Contour, allowance: f64) -> Contour {
    let exact = |segment| Piece {
        segment,
        error: 0.0,
    };
    let mut ring: VecDeque<Piece> = contour.segments.into_iter().map(exact).collect();
    // The ring turns past its front, until a whole turn has removed nothing.
    let mut passed = 0;
    while passed < ring.len() && ring.len() > FEWEST_SEGMENTS {
        let last = ring.len() - 1;
        match closed_over([ring[last], ring[0], ring[1]], allowance) {
            Some([before, after]) => {
                ring[last] = before;
                ring[1] = after;
                ring.pop_front();
                passed = 0;
            }
            None => {
                ring.rotate_left(1);
                passed += 1;
            }
        }
    }
    Contour {
        segments: ring.iter().map(|piece| piece.segment).collect(),
    }
}

/// The two that take the place of three pieces, if the middle one is a crumb that can go.
fn closed_over(pieces: [Piece; 3], allowance: f64) -> Option<[Piece; 2]> {
    let old = pieces.map(|piece| piece.segment);
    let [before, crumb, after] = old;
    if !is_crumb(&crumb) {
        return None;
    }
    let earlier_error = pieces.iter().map(|piece| piece.error).fold(0.0, f64::max);
    let meeting_at = |meeting: Vec2| {
        let new = [
            stretched(&before, before.start, meeting),
            stretched(&after, meeting, after.end),
        ];
        let error = earlier_error + farthest(&old, &new).max(farthest(&new, &old));
        (error < allowance).then(|| new.map(|segment| Piece { segment, error }))
    };
    // A mitre leaves a tip on its circle and a wall in its line, so it is preferred. But in a run
    // of crumbs it would spend the allowance that the next ones need.
    let mitred = mitre(&before, &after).and_then(meeting_at);
    if mitred.is_some() && !is_crumb(&after) {
        return mitred;
    }
    let on_crumb = [crumb.start, crumb.point(0.5), crumb.end].map(meeting_at);
    let candidates = on_crumb.into_iter().flatten().chain(mitred);
    candidates.min_by(|[one, _], [other, _]| one.error.total_cmp(&other.error))
}

fn is_crumb(segment: &Segment) -> bool {
    segment.chord().norm() < SHORTEST
}

/// Where two segments would meet if each ran straight on across the gap between them.
fn mitre(before: &Segment, after: &Segment) -> Option<Vec2> {
    let leaving = before.heading(1.0);
    let arriving = after.heading(0.0);
    let gap = after.start - before.end;
    let run = gap.perp(&arriving) / leaving.perp(&arriving);
    // Lines that are nearly parallel meet far away, if at all.
    (run.abs() < SHORTEST).then(|| before.end + leaving * run)
}

/// A segment with new ends. An arc still passes through its own middle.
fn stretched(segment: &Segment, start: Vec2, end: Vec2) -> Segment {
    match segment.bend {
        None => Segment::line(start, end),
        Some(_) => Segment::through(start, segment.point(0.5), end),
    }
}

/// How far some segments stray from others.
fn farthest(these: &[Segment], those: &[Segment]) -> f64 {
    let mut greatest: f64 = 0.0;
    for segment in these {
        for share in steps_between(0.0, 1.0, TEST_STEPS) {
            let point = segment.point(share);
            let distances = those.iter().map(|other| other.distance(point));
            greatest = greatest.max(distances.fold(f64::INFINITY, f64::min));
        }
    }
    greatest
}
