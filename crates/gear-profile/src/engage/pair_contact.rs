//! Where and when one pair of teeth touches, for meshes that have no closed form.
//!
//! The meetings of a grid on the driven flank cover the contact from its start, at the driven tip.
//! It ends at the driver's tip, which falls between the grid's rows, so the meetings of that tip
//! are added. They belong to the driver's first tooth, which need not be the mate of the driven
//! part's first tooth, so their phases are moved by whole pitches to fit the others.
//!
//! It assumes conjugate flanks, with no crowning and no relief: on a corrected flank, a point that
//! only passes close by cannot be told from one that touches. Every point that is returned touches
//! to within the allowance below. The grid may miss a little at each end of the contact.

use gear_math::solve::steps_between;

use crate::engage::engagement::Engagement;
use crate::engage::meeting::Meeting;
use crate::engage::probe::Probe;
use crate::twos::{Member, Side};

/// The cells into which the driven flank is divided, from fillet to tip. Empirical.
const RISE_CELLS: usize = 6;

/// The rise of a flank at its tip.
const AT_TIP: f64 = 1.0;

/// How many times the noise of the fits a gap may be. The moment of a meeting is found only
/// roughly, which adds to its gap. Empirical.
const NOISE_ALLOWANCE: f64 = 2.0;

impl Engagement<'_> {
    /// Points of contact of one pair of teeth, spread over the flanks, when the driver pushes with
    /// this flank.
    ///
    /// The range of their phases is the contact ratio. `backlash` is the play that the pair was
    /// made with.
    pub fn meetings(&self, driving: Side, backlash: f64) -> Vec<Meeting> {
        let touching = |member, rises: &[f64]| {
            let mut meetings = Probe::new(self, member, driving).meetings(rises);
            meetings.retain(|meeting| self.touches(meeting, backlash));
            meetings
        };
        let rises: Vec<f64> = steps_between(0.0, 1.0, RISE_CELLS).collect();
        let (mut meetings, tips) = rayon::join(
            || touching(Member::Driven, &rises),
            || touching(Member::Driver, &[AT_TIP]),
        );
        gather_in_one_turn(&mut meetings, self.teeth(Member::Driven).count);
        for mut tip in tips {
            // With no contact on the driven flank, there is no pair to belong to.
            let Some(expected) = expected_phase(&meetings, &tip) else {
                break;
            };
            tip.phase += (expected - tip.phase).round();
            meetings.push(tip);
        }
        meetings
    }

    /// The teeth stand in the middle of the spaces, so flanks that touch are half the play apart.
    fn touches(&self, meeting: &Meeting, backlash: f64) -> bool {
        meeting.gap * self.base_pitch <= backlash / 2.0 + NOISE_ALLOWANCE * self.noise()
    }
}

/// Moves phases by whole turns of a part with `count` teeth, to lie nearest to the first.
///
/// A pair that meshes half a turn from its start may be met on either side of that.
fn gather_in_one_turn(meetings: &mut [Meeting], count: u32) {
    let Some(first) = meetings.first().map(|meeting| meeting.phase) else {
        return;
    };
    let turn = f64::from(count);
    for meeting in meetings {
        meeting.phase -= turn * ((meeting.phase - first) / turn).round();
    }
}

/// About when the pair of teeth that has made `meetings` touches at the point of another.
///
/// Between neighbouring points of one pair, the phase follows the advance along the normal.
fn expected_phase(meetings: &[Meeting], other: &Meeting) -> Option<f64> {
    let distance = |meeting: &Meeting| (meeting.point - other.point).norm();
    let near = meetings
        .iter()
        .min_by(|a, b| distance(a).total_cmp(&distance(b)))?;
    let advance = (other.point - near.point).dot(&near.normal);
    let advance_per_pitch = near.velocities[Member::Driver].dot(&near.normal);
    Some(near.phase + advance / advance_per_pitch)
}
