//! When a point passes through the mate's blank, and which part of the face ever does.
//!
//! Outside the blank there is no gap to measure, so this bounds every other search. The point's
//! depth in the blank is scanned over its whole path for the deepest moment, and the way in and the
//! way out are then found by bisection. It assumes one passage in a turn. Both phases that are
//! returned are inside the blank.

use std::f64::consts::PI;

use gear_math::solve::{boundary, scanned_minimum, steps_between};

use crate::engage::probe::Probe;
use crate::space::Vec3;

/// How far a rack's point is followed to each side of its pinion's axis, in tip radii of the
/// pinion. Beyond one it is clear.
const RACK_TRAVEL: f64 = 1.1;

/// The cells of the scan: twenty for the path, and one more at each end. A turn wraps round, so a
/// deepest moment at its very end needs a cell on both sides too.
const SCAN_CELLS: usize = 22;

/// The length of those cells together, in paths.
const SCAN_LENGTH: f64 = 1.1;

/// Steps that refine the deepest moment. It need only lie inside the passage. Empirical.
const DEEPEST_STEPS: usize = 14;

/// Halvings of one pitch in the search for each end. They narrow it to about 0.0002 pitch.
const END_HALVINGS: usize = 13;

/// The face is searched for its active part in cells of a module, but in at least so many, so that
/// a narrow face is not missed, and in at most so many, to bound the time.
const FEWEST_FACE_CELLS: f64 = 8.0;
const MOST_FACE_CELLS: f64 = 4000.0;

/// The phases between which a point is in the mate's blank.
#[derive(Clone, Copy)]
pub(super) struct Passage {
    pub enter: f64,
    pub leave: f64,
}

impl Passage {
    /// Longer by so many pitches at each end.
    pub fn widened(self, margin: f64) -> Self {
        Self {
            enter: self.enter - margin,
            leave: self.leave + margin,
        }
    }
}

/// The phases over which a point is followed.
struct Path {
    middle: f64,
    /// To each side of the middle.
    reach: f64,
}

impl Probe<'_> {
    /// The passage of a point of the first tooth. `None` if it never enters the blank.
    pub fn passage(&self, point: Vec3) -> Option<Passage> {
        let depth = |phase| self.depth(self.carried(point, phase));
        let Path { middle, reach } = self.path(point);
        let from = middle - SCAN_LENGTH * reach;
        let to = middle + SCAN_LENGTH * reach;
        let deepest = scanned_minimum(|phase| -depth(phase), from, to, SCAN_CELLS, DEEPEST_STEPS);
        // Each doubling of the path takes one halving more.
        let halvings = END_HALVINGS + reach.log2().max(0.0) as usize;
        let is_inside = |phase| depth(phase) >= 0.0;
        (deepest.value < 0.0).then(|| Passage {
            enter: boundary(is_inside, deepest.at, deepest.at - reach, halvings),
            leave: boundary(is_inside, deepest.at, deepest.at + reach, halvings),
        })
    }

    /// The passage of the first tooth's tip in one section, which stands for that of the whole
    /// section. Other points of the flank may enter a little earlier or leave later.
    pub fn tip_passage(&self, along: f64) -> Option<Passage> {
        self.passage(self.flank_point(along, 1.0))
    }

    /// A whole turn, or for a rack the way past its pinion.
    fn path(&self, point: Vec3) -> Path {
        let teeth = self.own.teeth;
        if !teeth.chart.is_rack() {
            return Path {
                middle: 0.0,
                reach: PI / teeth.pitch,
            };
        }
        let pinion_center = self.to_mate.inverse().translation.vector;
        let to_pinion = teeth.chart.angle(pinion_center) - teeth.chart.angle(point);
        let tip_radius = self.mate.teeth.tip_point(0.0).x;
        Path {
            middle: self.own.direction * to_pinion / teeth.pitch,
            reach: RACK_TRAVEL * tip_radius / teeth.pitch,
        }
    }

    /// The stretch of the own face that enters the mate's blank at all, with a cell to spare at
    /// each end. On a long worm it is a small part.
    pub fn active_span(&self) -> Option<[f64; 2]> {
        let teeth = self.own.teeth;
        let [heel, toe] = teeth.outline.span();
        let modules = ((toe - heel) / teeth.module).ceil();
        let cells = modules.clamp(FEWEST_FACE_CELLS, MOST_FACE_CELLS) as usize;
        let cell = (toe - heel) / cells as f64;
        // Searched inward from both ends, so nothing between the first and the last is tried.
        let enters = |&along: &f64| self.tip_passage(along).is_some();
        let mut active = steps_between(heel, toe, cells).filter(enters);
        let first = active.next()?;
        let last = active.next_back().unwrap_or(first);
        Some([(first - cell).max(heel), (last + cell).min(toe)])
    }
}
