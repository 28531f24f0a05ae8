//! Where and when the generated flanks touch, for meshes that have no closed form.

use gear_math::solve::{Minimum, minimum, scanned_minimum, steps_between};

use super::{Engagement, Probe};
use crate::{Side, Vec3, moved};

const SECTIONS: usize = 12;
const RISES: usize = 6;

/// A point of contact, in the assembly.
#[derive(Clone, Copy, Debug)]
pub struct Meeting {
    /// When it occurs, in pitches, for one and the same pair of teeth.
    pub phase: f64,
    /// The unit normal, from the driver into the driven.
    pub normal: Vec3,
    /// The velocity of each part there, in mm for each pitch.
    pub velocities: [Vec3; 2],
    point: Vec3,
    gap: f64,
    corrections: f64,
}

impl Probe<'_> {
    /// The moment within `passage` at which a point of the flank comes nearest to the mate.
    fn meeting(&self, along: f64, rise: f64, [enter, leave]: [f64; 2]) -> Option<Meeting> {
        let (teeth, own) = (
            self.own.teeth,
            self.own.teeth.flank_point(self.side, along, rise),
        );
        let Minimum {
            at: phase,
            value: gap,
        } = scanned_minimum(
            |phase| self.gap(moved(&self.carrier(phase), own), phase),
            enter,
            leave,
            5,
            10,
        );
        let pose = self.own.pose(phase);
        let (point, normal) = (
            moved(&pose, own),
            pose * teeth.flank_normal(self.side, along, rise),
        );
        let velocities = [self.own.velocity(point), self.mate.velocity(point)];
        let corrections =
            teeth.correction(own) + self.mate.teeth.correction(moved(&self.carrier(phase), own));
        gap.is_finite().then_some(Meeting {
            phase,
            normal,
            velocities,
            point,
            gap,
            corrections,
        })
    }

    /// The meetings of a grid on the first tooth's flank, and on each row the nearest, where teeth touch in a point.
    fn meetings(&self, rises: &[f64]) -> Vec<Meeting> {
        let Some([from, to]) = self.active_span() else {
            return Vec::new();
        };
        let passage = |along| self.passage(self.own.teeth.flank_point(self.side, along, 1.0));
        let sections: Vec<(f64, [f64; 2])> = steps_between(from, to, SECTIONS)
            .filter_map(|along| Some((along, passage(along)?)))
            .collect();
        let mut found = Vec::new();
        for &rise in rises {
            let row: Vec<_> = sections
                .iter()
                .filter_map(|&(along, passage)| {
                    Some((along, passage, self.meeting(along, rise, passage)?))
                })
                .collect();
            if let Some(&(along, passage, _)) =
                row.iter().min_by(|a, b| a.2.gap.total_cmp(&b.2.gap))
            {
                let (cell, wider) = (
                    (to - from) / SECTIONS as f64,
                    [passage[0] - 0.3, passage[1] + 0.3],
                );
                let gap = |along| {
                    self.meeting(along, rise, wider)
                        .map_or(f64::INFINITY, |meeting| meeting.gap)
                };
                found.extend(self.meeting(
                    minimum(gap, (along - cell).max(from), (along + cell).min(to), 9).at,
                    rise,
                    wider,
                ));
            }
            found.extend(row.into_iter().map(|(.., meeting)| meeting));
        }
        found
    }
}

impl Engagement<'_> {
    /// Points of contact of one pair of teeth, spread over the flanks, when the driver pushes with this flank.
    ///
    /// The range of their phases is the contact ratio. `backlash` is the play that the pair was made with.
    /// Corrected flanks count as touching, as they do under load.
    pub fn meetings(&self, driving: Side, backlash: f64) -> Vec<Meeting> {
        let touches = |meeting: &Meeting| {
            meeting.gap * self.base_pitch
                <= backlash / 2.0 + 1.3 * meeting.corrections + 2.0 * self.noise()
        };
        let (driver, driven) = (self.probe(0, driving), self.probe(1, driving));
        let mut all = driven.meetings(&steps_between(0.0, 1.0, RISES).collect::<Vec<_>>());
        all.retain(touches);
        all.iter_mut().for_each(|m| {
            (m.normal, m.velocities) = (-m.normal, [m.velocities[1], m.velocities[0]])
        });
        // A pair that meshes half a turn from its start may be met on either side of that.
        if let Some(first) = all.first().map(|meeting| meeting.phase) {
            let turn = f64::from(self.members[1].teeth.count);
            all.iter_mut().for_each(|meeting| {
                meeting.phase -= turn * ((meeting.phase - first) / turn).round()
            });
        }
        // The driver's tips end the contact. Its first tooth passes a whole number of pitches before or after.
        for tip in driver.meetings(&[1.0]).into_iter().filter(touches) {
            let Some(near) = all.iter().min_by(|a, b| {
                (a.point - tip.point)
                    .norm()
                    .total_cmp(&(b.point - tip.point).norm())
            }) else {
                break;
            };
            // Between neighbouring points of one pair, the phase follows the advance along the normal.
            let expected = near.phase
                + (tip.point - near.point).dot(&near.normal) / near.velocities[0].dot(&near.normal);
            all.push(Meeting {
                phase: tip.phase + (expected - tip.phase).round(),
                ..tip
            });
        }
        all
    }
}
