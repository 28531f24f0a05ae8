//! Follows the corners of the tips through the mate's spaces. Where conjugate teeth collide, it is there.

use std::f64::consts::TAU;

use gear_math::solve::{Minimum, boundary, lerp, scanned_minimum, steps_between};

use super::{Engagement, Probe};
use crate::{Side, Vec3, moved};

/// On a cone, the corner at the very end passes outside the mate, and the deepest one lies about so far inside.
const NEAR_ENDS: [f64; 2] = [0.004, 0.02];

/// Where on the face the tips are followed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FaceSampling {
    /// All sections are alike, so the middle one stands for them.
    MidFace,
    /// At the borders of so many cells.
    Cells(usize),
}

impl Probe<'_> {
    /// The phases between which a point of the first tooth is in the mate's blank.
    pub(super) fn passage(&self, point: Vec3) -> Option<[f64; 2]> {
        let own = self.own.teeth;
        let depth = |phase| self.depth(moved(&self.carrier(phase), point));
        let (middle, half) = if own.chart.is_rack() {
            let center =
                own.chart.angle(self.across.inverse().translation.vector) - own.chart.angle(point);
            (
                self.own.direction * center / own.pitch,
                1.1 * self.mate.teeth.tip_point(0.0).x / own.pitch,
            )
        } else {
            (0.0, TAU / 2.0 / own.pitch)
        };
        // The scan wraps round a whole turn, so it is begun a cell early and ended a cell late.
        let Minimum {
            at: deepest,
            value: shallow,
        } = scanned_minimum(
            |p| -depth(p),
            middle - 1.1 * half,
            middle + 1.1 * half,
            22,
            14,
        );
        let end = |sign: f64| {
            boundary(
                |phase| depth(phase) >= 0.0,
                deepest,
                deepest + sign * half,
                13 + (half.log2().max(0.0) as usize),
            )
        };
        (shallow < 0.0).then(|| [end(-1.0), end(1.0)])
    }

    /// The least gap between a point of the first tooth and the mate, over the whole motion.
    fn least_gap(&self, point: Vec3) -> f64 {
        let Some([from, to]) = self.passage(point) else {
            return f64::INFINITY;
        };
        let gap = |phase| self.gap(moved(&self.carrier(phase), point), phase);
        // Each end on its own: tips meet tips at the very ends, and flanks or fillets in between.
        let middle = (from + to) / 2.0;
        scanned_minimum(gap, from, middle, 6, 9)
            .value
            .min(scanned_minimum(gap, middle, to, 6, 9).value)
    }
}

impl Engagement<'_> {
    /// For each member, the least gap in mm between its tips and the mate, with its face cut into so many `sections`.
    ///
    /// The members' tips are taken to be lower by `shortening`. With no sections, mid-face stands for the whole face.
    pub fn tip_gaps(&self, shortening: [f64; 2], sampling: FaceSampling) -> [f64; 2] {
        let sections = match sampling {
            FaceSampling::MidFace => 0,
            FaceSampling::Cells(cells) => cells,
        };
        let least = |member: usize| {
            let teeth = self.members[member].teeth;
            // Closer together toward the ends, where trouble begins and where a corner may just miss the mate.
            let shares: Vec<f64> = if sections == 0 {
                vec![0.5]
            } else {
                let spread =
                    steps_between(0.0, TAU / 2.0, sections).map(|angle| (1.0 - angle.cos()) / 2.0);
                spread
                    .chain(NEAR_ENDS.into_iter().flat_map(|share| [share, 1.0 - share]))
                    .collect()
            };
            let mut least = f64::INFINITY;
            for driving in Side::BOTH {
                let probe = Probe {
                    mate_shortening: shortening[1 - member],
                    ..self.probe(member, driving)
                };
                for &share in &shares {
                    let along = teeth.outline.along(share);
                    let height = teeth.outline.tip(along)
                        - shortening[member] * lerp(teeth.taper[0], teeth.taper[1], share);
                    least = least.min(probe.least_gap(teeth.point_at(probe.side, along, height)));
                }
            }
            least * self.base_pitch
        };
        // One section is less work than waking a thread.
        if sections == 0 {
            [0, 1].map(least)
        } else {
            rayon::join(|| least(0), || least(1)).into()
        }
    }
}
