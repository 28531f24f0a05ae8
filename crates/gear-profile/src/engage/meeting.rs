//! The moment at which each point of a flank comes nearest to the mate.
//!
//! A point of a conjugate flank touches the mate once in its passage, when its gap is least. So the
//! contact can be found with no formula for it, from a grid of points that are each followed in
//! time. Where teeth touch in a point and not in a line, the grid would miss the path of contact;
//! so on each row of it, the nearest point between the sections is sought too.
//!
//! Whether a point comes near enough to count as touching is left to the caller.

use gear_math::solve::{minimum, scanned_minimum, steps_between};
use rayon::prelude::*;

use crate::engage::passage::Passage;
use crate::engage::probe::Probe;
use crate::space::{Vec3, moved};
use crate::twos::Member;

/// The cells into which the active part of the face is divided. Empirical.
const FACE_CELLS: usize = 12;

/// The cells in which a passage is scanned. A point low on the flank is in the mate's blank for
/// only a part of it. Empirical.
const PASSAGE_CELLS: usize = 5;

/// Steps that refine the moment. They narrow it to 0.003 of the passage.
const PHASE_STEPS: usize = 10;

/// Steps that refine a row's nearest point. They narrow it to under a thirtieth of a cell.
const FACE_STEPS: usize = 9;

/// How far the passage of a point between two sections may differ from that of the nearer one, in
/// pitches. Empirical.
const PASSAGE_MARGIN: f64 = 0.3;

/// A point of contact, in the assembly.
#[derive(Clone, Copy, Debug)]
pub struct Meeting {
    /// When it occurs, in pitches, for one and the same pair of teeth.
    pub phase: f64,
    /// The unit normal, from the driver into the driven.
    pub normal: Vec3,
    /// The velocity of each part there, in mm for each pitch.
    pub velocities: [Vec3; 2],
    pub(super) point: Vec3,
    /// In pitches.
    pub(super) gap: f64,
}

/// A section whose tip enters the mate's blank.
#[derive(Clone, Copy)]
struct Section {
    along: f64,
    passage: Passage,
}

impl Probe<'_> {
    /// The meetings of the first tooth's flank, in a row along the face for each of `rises`.
    pub fn meetings(&self, rises: &[f64]) -> Vec<Meeting> {
        let Some(span @ [from, to]) = self.active_span() else {
            return Vec::new();
        };
        let mut sections = Vec::new();
        for along in steps_between(from, to, FACE_CELLS) {
            if let Some(passage) = self.tip_passage(along) {
                sections.push(Section { along, passage });
            }
        }
        let row_at = |&rise: &f64| self.row(&sections, rise, span);
        let rows: Vec<Vec<Meeting>> = rises.par_iter().map(row_at).collect();
        rows.concat()
    }

    /// The meetings at one rise: the nearest of the active `span`, and then those of the sections.
    fn row(&self, sections: &[Section], rise: f64, span: [f64; 2]) -> Vec<Meeting> {
        let meet = |&section: &Section| Some((section, self.meeting(section, rise)?));
        let row: Vec<(Section, Meeting)> = sections.iter().filter_map(meet).collect();
        let nearest = row.iter().min_by(|(_, a), (_, b)| a.gap.total_cmp(&b.gap));
        let beside = nearest.and_then(|&(section, _)| self.meeting_beside(section, rise, span));
        let of_sections = row.into_iter().map(|(_, meeting)| meeting);
        beside.into_iter().chain(of_sections).collect()
    }

    /// The nearest meeting at this rise within a cell of `section`, inside the active `span`.
    fn meeting_beside(&self, section: Section, rise: f64, span: [f64; 2]) -> Option<Meeting> {
        let passage = section.passage.widened(PASSAGE_MARGIN);
        let meeting_at = |along| self.meeting(Section { along, passage }, rise);
        let gap = |along| meeting_at(along).map_or(f64::INFINITY, |meeting| meeting.gap);
        let [first, last] = span;
        let cell = (last - first) / FACE_CELLS as f64;
        let from = (section.along - cell).max(first);
        let to = (section.along + cell).min(last);
        meeting_at(minimum(gap, from, to, FACE_STEPS).at)
    }

    /// The meeting of one point. `None` if it stays outside the mate's blank.
    fn meeting(&self, section: Section, rise: f64) -> Option<Meeting> {
        let teeth = self.own.teeth;
        let own = self.flank_point(section.along, rise);
        let gap = |phase| self.gap(self.carried(own, phase), phase);
        let Passage { enter, leave } = section.passage;
        let least = scanned_minimum(gap, enter, leave, PASSAGE_CELLS, PHASE_STEPS);
        if !least.value.is_finite() {
            return None;
        }
        let phase = least.at;
        let pose = self.own.pose(phase);
        let point = moved(&pose, own);
        let outward = pose * teeth.flank_normal(self.side, section.along, rise);
        let (normal, members) = match self.member {
            Member::Driver => (outward, [&self.own, &self.mate]),
            Member::Driven => (-outward, [&self.mate, &self.own]),
        };
        Some(Meeting {
            phase,
            normal,
            velocities: members.map(|member| member.velocity(point)),
            point,
            gap: least.value,
        })
    }
}
