//! The rolling check: holds the driver at positions through a pitch and finds the play to each side.

use gear_math::solve::{Minimum, minimum, steps_between};

use super::{Engagement, Probe};
use crate::{Side, Vec3, moved};

const POSITIONS: usize = 16;
const SECTIONS: usize = 24;
const RISES: usize = 7;
/// The film of marking compound that prints the contact pattern, in modules.
const FILM: f64 = 0.003;

/// A place where the flanks come within the marking film of each other.
#[derive(Clone, Copy, Debug)]
pub struct Touch {
    /// The driver's flank.
    pub driving: Side,
    /// Where on the face of the driven part.
    pub along: f64,
    /// How high on its tooth.
    pub height: f64,
}

/// What rolling a pair shows. Lengths are mm, normal to the flank.
#[derive(Clone, Debug)]
pub struct Roll {
    /// The mean play.
    pub backlash: f64,
    /// Peak to peak, on the worse flank.
    pub transmission_error: f64,
    /// The share of the driven part's face that carries, on the worse flank.
    pub contact: f64,
    /// Whether the parts overlap anywhere as they are placed.
    pub collides: bool,
    /// The least gap anywhere, to either side.
    pub least_gap: f64,
    /// For each flank of the driver, the gap at evenly spaced positions through one pitch.
    pub gaps: [Vec<f64>; 2],
    /// The contact pattern.
    pub touches: Vec<Touch>,
}

/// The nearest point of one section of one tooth.
#[derive(Clone, Copy)]
struct Nearest {
    member: usize,
    /// The position plus the tooth's number.
    phase: f64,
    along: f64,
    point: Vec3,
    gap: f64,
}

impl Probe<'_> {
    /// The least gap over a section of the flank, refined only if it may be under `bar`.
    fn nearest(&self, along: f64, coarse: &[Vec3], phase: f64, bar: f64) -> Option<(Vec3, f64)> {
        let carrier = self.carrier(phase);
        let gap = |point| self.gap(moved(&carrier, point), phase);
        let gaps = coarse.iter().map(|&point| gap(point)).enumerate();
        let (best, least) = gaps
            .min_by(|a, b| a.1.total_cmp(&b.1))
            .filter(|(_, gap)| gap.is_finite())?;
        if least > bar {
            return Some((coarse[best], least));
        }
        let at = |step: f64| {
            self.own
                .teeth
                .flank_point(self.side, along, step / RISES as f64)
        };
        let (from, to) = (best.saturating_sub(1) as f64, (best + 1).min(RISES) as f64);
        let Minimum {
            at: step,
            value: refined,
        } = minimum(|step| gap(at(step)), from, to, 10);
        Some(if refined < least {
            (at(step), refined)
        } else {
            (coarse[best], least)
        })
    }

    fn section(&self, along: f64) -> Vec<Vec3> {
        steps_between(0.0, 1.0, RISES)
            .map(|rise| self.own.teeth.flank_point(self.side, along, rise))
            .collect()
    }

    /// The stretch of the own face that enters the mate's blank at all. On a long worm it is a small part.
    pub(super) fn active_span(&self) -> Option<[f64; 2]> {
        let teeth = self.own.teeth;
        let [from, to] = teeth.outline.span();
        let cells = ((to - from) / teeth.module).ceil().clamp(8.0, 4000.0) as usize;
        let enters = |&along: &f64| {
            self.passage(teeth.flank_point(self.side, along, 1.0))
                .is_some()
        };
        let mut active = steps_between(from, to, cells).filter(enters);
        let (first, cell) = (active.next()?, (to - from) / cells as f64);
        Some([
            (first - cell).max(from),
            (active.next_back().unwrap_or(first) + cell).min(to),
        ])
    }

    /// Adds, for each position, the nearest point of every section of every tooth that is in mesh.
    fn feel(&self, member: usize, found: &mut [Vec<Nearest>], bars: &mut [f64]) {
        let Some([from, to]) = self.active_span() else {
            return;
        };
        let teeth = self.own.teeth;
        // A coarse sample lies this near the true least, in pitches.
        let slack = 0.01;
        for along in steps_between(from, to, SECTIONS) {
            let coarse = self.section(along);
            let Some([enter, leave]) = self.passage(coarse[RISES]) else {
                continue;
            };
            let (first, last) = (
                ((enter - 0.5) * POSITIONS as f64).ceil(),
                (leave + 0.5) * POSITIONS as f64,
            );
            for step in first as i64..=last as i64 {
                let (phase, position) = (
                    step as f64 / POSITIONS as f64,
                    step.rem_euclid(POSITIONS as i64) as usize,
                );
                if let Some((point, gap)) =
                    self.nearest(along, &coarse, phase, bars[position] + slack)
                {
                    bars[position] = bars[position].min(gap);
                    found[position].push(Nearest {
                        member,
                        phase,
                        along,
                        point,
                        gap,
                    });
                }
            }
        }
        // Teeth that touch in a point do so between two sections.
        let cell = (to - from) / SECTIONS as f64;
        for (found, bar) in found.iter_mut().zip(bars) {
            let own = found.iter().filter(|nearest| nearest.member == member);
            let Some(&best) = own.min_by(|a, b| a.gap.total_cmp(&b.gap)) else {
                continue;
            };
            let at = |along| self.nearest(along, &self.section(along), best.phase, f64::INFINITY);
            let [low, high] = [-cell, cell].map(|step| {
                (best.along + step).clamp(teeth.outline.span()[0], teeth.outline.span()[1])
            });
            let along = minimum(
                |along| at(along).map_or(f64::INFINITY, |(_, gap)| gap),
                low,
                high,
                7,
            )
            .at;
            if let Some((point, gap)) = at(along) {
                *bar = bar.min(gap);
                found.push(Nearest {
                    along,
                    point,
                    gap,
                    ..best
                });
            }
        }
    }
}

impl Engagement<'_> {
    /// The gap in mm at each position, and where the flanks touch, when the driver pushes with one flank.
    fn roll_flank(&self, driving: Side) -> (Vec<f64>, Vec<Touch>) {
        // Teeth that never meet leave a whole pitch of play.
        let (mut found, mut gaps) = (vec![Vec::new(); POSITIONS], vec![1.0; POSITIONS]);
        let probes = [0, 1].map(|member| self.probe(member, driving));
        for (member, probe) in probes.iter().enumerate() {
            probe.feel(member, &mut found, &mut gaps);
        }
        let driven = self.members[1].teeth;
        let film = FILM * driven.module / self.base_pitch;
        let touch = |nearest: &Nearest| {
            let point = if nearest.member == 1 {
                nearest.point
            } else {
                moved(&probes[0].carrier(nearest.phase), nearest.point)
            };
            let (along, height) = driven.chart.level(point);
            Touch {
                driving,
                along,
                height,
            }
        };
        let touching = found
            .iter()
            .zip(&gaps)
            .flat_map(|(found, gap)| found.iter().filter(move |n| n.gap <= gap + film));
        let touches = touching.map(touch).collect();
        (
            gaps.iter().map(|gap| gap * self.base_pitch).collect(),
            touches,
        )
    }

    /// Rolls the fitted surfaces, which are those that the files hold, through one pitch.
    pub fn roll(&self) -> Roll {
        let ((behind, mut touches), (ahead, more)) = rayon::join(
            || self.roll_flank(Side::Behind),
            || self.roll_flank(Side::Ahead),
        );
        let range = |values: &mut dyn Iterator<Item = f64>| {
            values.fold([f64::INFINITY, f64::NEG_INFINITY], |[low, high], value| {
                [low.min(value), high.max(value)]
            })
        };
        let spread = |[low, high]: [f64; 2]| (high - low).max(0.0);
        let [narrow, wide] =
            [&touches, &more].map(|touches| spread(range(&mut touches.iter().map(|t| t.along))));
        let ranges = [&behind, &ahead].map(|gaps| range(&mut gaps.iter().copied()));
        let least = self
            .tip_gaps([0.0; 2], super::FaceSampling::Cells(SECTIONS))
            .into_iter()
            .fold(ranges[0][0].min(ranges[1][0]), f64::min);
        touches.extend(more);
        Roll {
            backlash: behind.iter().chain(&ahead).sum::<f64>() / POSITIONS as f64,
            transmission_error: spread(ranges[0]).max(spread(ranges[1])),
            contact: (narrow.min(wide) / self.members[1].teeth.outline.width()).min(1.0),
            collides: least < -self.noise(),
            least_gap: least,
            gaps: [behind, ahead],
            touches,
        }
    }
}
