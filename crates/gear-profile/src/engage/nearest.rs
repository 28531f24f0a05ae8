//! Finds where one flank comes nearest to the mate, at each position of the rolling check.
//!
//! All teeth are alike, so the first tooth at the phase p + n stands for the nth tooth at the
//! position p. Each of its sections is stepped through its passage. There the gap is sampled at a
//! few points up the flank, and refined about the best of them if that may be the least of its
//! position. At the end, each position's best section is refined along the face too.
//!
//! It assumes that the gap has one dip between neighbouring samples. Every gap that it reports is
//! that of a real point, so it can only err toward too much play.

use gear_math::solve::{minimum, steps_between};

use crate::engage::probe::Probe;
use crate::space::{Vec3, moved};
use crate::twos::Member;

/// The positions in one pitch at which the driver is held. Empirical.
pub(super) const POSITIONS: usize = 16;

/// The cells into which the active part of the face is divided. Empirical.
pub(super) const FACE_CELLS: usize = 24;

/// The cells into which a flank is divided, from fillet to tip. Empirical.
const RISE_CELLS: usize = 7;

/// How far above the true least a section's best sample may lie, in pitches. A section that is
/// farther than this from the least so far is not refined. Empirical.
const SAMPLE_SLACK: f64 = 0.01;

/// Steps that refine a point up the flank, and a section along the face. They narrow the two cells
/// about it to under a hundredth, and to a thirtieth; near its least, a gap changes very little.
const RISE_STEPS: usize = 10;
const FACE_STEPS: usize = 7;

/// How far beyond the passage of its tip a section is followed, in pitches, since the rest of the
/// flank may enter the blank earlier or leave it later. Empirical.
const PASSAGE_MARGIN: f64 = 0.5;

/// The gap of teeth that never meet: a whole pitch of play.
const NO_CONTACT: f64 = 1.0;

/// The nearest point of one section of one tooth.
#[derive(Clone, Copy)]
pub(super) struct Nearest {
    pub member: Member,
    /// The position plus the tooth's number.
    pub phase: f64,
    along: f64,
    /// On the first tooth, in the member's own frame.
    pub point: Vec3,
    pub gap: f64,
}

/// What has been found with the driver held at one position.
#[derive(Clone)]
pub(super) struct Hold {
    /// The least gap of all.
    pub gap: f64,
    pub found: Vec<Nearest>,
}

impl Hold {
    pub fn new() -> Self {
        Self {
            gap: NO_CONTACT,
            found: Vec::new(),
        }
    }

    fn add(&mut self, nearest: Nearest) {
        self.gap = self.gap.min(nearest.gap);
        self.found.push(nearest);
    }

    fn best_of(&self, member: Member) -> Option<Nearest> {
        let own = self.found.iter().filter(|found| found.member == member);
        own.min_by(|a, b| a.gap.total_cmp(&b.gap)).copied()
    }
}

/// A section of the first tooth's flank.
struct Section {
    along: f64,
    /// Evenly spaced, from the fillet to the tip.
    samples: Vec<Vec3>,
}

impl Probe<'_> {
    /// Adds to each position the nearest point of every section of every tooth that is in mesh.
    pub fn feel(&self, holds: &mut [Hold]) {
        let Some([from, to]) = self.active_span() else {
            return;
        };
        for along in steps_between(from, to, FACE_CELLS) {
            self.feel_section(along, holds);
        }
        // Teeth that touch in a point do so between two sections.
        let cell = (to - from) / FACE_CELLS as f64;
        for hold in holds {
            let best = hold.best_of(self.member);
            if let Some(nearest) = best.and_then(|best| self.nearest_beside(best, cell)) {
                hold.add(nearest);
            }
        }
    }

    fn feel_section(&self, along: f64, holds: &mut [Hold]) {
        let Some(passage) = self.tip_passage(along) else {
            return;
        };
        let section = self.section(along);
        let followed = passage.widened(PASSAGE_MARGIN);
        let first_step = (followed.enter * POSITIONS as f64).ceil() as i64;
        let last_step = (followed.leave * POSITIONS as f64) as i64;
        for step in first_step..=last_step {
            let phase = step as f64 / POSITIONS as f64;
            let hold = &mut holds[step.rem_euclid(POSITIONS as i64) as usize];
            if let Some(nearest) = self.nearest(&section, phase, hold.gap + SAMPLE_SLACK) {
                hold.add(nearest);
            }
        }
    }

    /// The nearest point of the same tooth, within `reach` along the face of the `best` so far.
    fn nearest_beside(&self, best: Nearest, reach: f64) -> Option<Nearest> {
        let nearest_at = |along| self.nearest(&self.section(along), best.phase, f64::INFINITY);
        let gap = |along| nearest_at(along).map_or(f64::INFINITY, |nearest| nearest.gap);
        let [heel, toe] = self.own.teeth.outline.span();
        let from = (best.along - reach).clamp(heel, toe);
        let to = (best.along + reach).clamp(heel, toe);
        nearest_at(minimum(gap, from, to, FACE_STEPS).at)
    }

    fn section(&self, along: f64) -> Section {
        let rises = steps_between(0.0, 1.0, RISE_CELLS);
        let samples = rises.map(|rise| self.flank_point(along, rise)).collect();
        Section { along, samples }
    }

    /// The nearest point of a section. It is refined unless its best sample's gap is over `bar`.
    ///
    /// `None` if the section is outside the mate's blank.
    fn nearest(&self, section: &Section, phase: f64, bar: f64) -> Option<Nearest> {
        let carrier = self.carrier(phase);
        let gap = |point| self.gap(moved(&carrier, point), phase);
        let gaps = section.samples.iter().map(|&point| gap(point)).enumerate();
        let (best, least) = gaps.min_by(|(_, a), (_, b)| a.total_cmp(b))?;
        if !least.is_finite() {
            return None;
        }
        let mut nearest = Nearest {
            member: self.member,
            phase,
            along: section.along,
            point: section.samples[best],
            gap: least,
        };
        if least > bar {
            return Some(nearest);
        }
        // The search counts in cells, between the samples to either side of the best.
        let point_at = |cells: f64| self.flank_point(section.along, cells / RISE_CELLS as f64);
        let below = best.saturating_sub(1) as f64;
        let above = (best + 1).min(RISE_CELLS) as f64;
        let refined = minimum(|cells| gap(point_at(cells)), below, above, RISE_STEPS);
        // It never tries its own ends, so a sample on the tip or the junction may still be best.
        if refined.value < least {
            nearest.point = point_at(refined.at);
            nearest.gap = refined.value;
        }
        Some(nearest)
    }
}
