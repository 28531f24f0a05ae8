//! The rolling check: holds the driver at positions through a pitch, and finds the play there.
//!
//! It does what a gear tester does. At each position both members stand where a perfect ratio would
//! put them, and the least gap is found on each flank. The two gaps add up to the backlash. A gap
//! that changes with the position is transmission error, and one below zero is a collision. Points
//! that come as near as a film of marking compound print the contact pattern.
//!
//! Each member feels for the other, so that the edges of both are seen. It assumes rigid parts, and
//! knows nothing of how they were cut, so it is an independent check of the cut and of the fit. A
//! collision between two positions is caught by following the tips as well.

use crate::chart::Position;
use crate::engage::engagement::Engagement;
use crate::engage::nearest::{FACE_CELLS, Hold, Nearest, POSITIONS};
use crate::engage::probe::Probe;
use crate::engage::tips::FaceSampling;
use crate::twos::{Member, Side};

/// The film of marking compound that prints the contact pattern, in modules. Empirical.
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

/// What rolling shows of one flank of the driver.
struct FlankRoll {
    /// In mm, at each position.
    gaps: Vec<f64>,
    touches: Vec<Touch>,
}

impl FlankRoll {
    fn least_gap(&self) -> f64 {
        self.gaps.iter().copied().fold(f64::INFINITY, f64::min)
    }

    fn transmission_error(&self) -> f64 {
        spread(self.gaps.iter().copied())
    }

    fn pattern_length(&self) -> f64 {
        spread(self.touches.iter().map(|touch| touch.along))
    }
}

/// The greatest value less the least; zero if there are none.
fn spread(values: impl Iterator<Item = f64>) -> f64 {
    let mut least = f64::INFINITY;
    let mut greatest = f64::NEG_INFINITY;
    for value in values {
        least = least.min(value);
        greatest = greatest.max(value);
    }
    (greatest - least).max(0.0)
}

impl Engagement<'_> {
    /// Rolls the fitted surfaces, which are those that the files hold, through one pitch.
    pub fn roll(&self) -> Roll {
        let (behind, ahead) = rayon::join(
            || self.roll_flank(Side::Behind),
            || self.roll_flank(Side::Ahead),
        );
        let unshortened = [0.0; 2];
        let tip_gaps = self.tip_gaps(unshortened, FaceSampling::Cells(FACE_CELLS));
        let least_rolled = behind.least_gap().min(ahead.least_gap());
        let least_gap = tip_gaps.into_iter().fold(least_rolled, f64::min);
        let total_play: f64 = behind.gaps.iter().chain(&ahead.gaps).sum();
        let shorter_pattern = behind.pattern_length().min(ahead.pattern_length());
        let face_width = self.teeth(Member::Driven).outline.width();
        Roll {
            backlash: total_play / POSITIONS as f64,
            transmission_error: behind.transmission_error().max(ahead.transmission_error()),
            contact: (shorter_pattern / face_width).min(1.0),
            collides: least_gap < -self.noise(),
            least_gap,
            gaps: [behind.gaps, ahead.gaps],
            touches: [behind.touches, ahead.touches].concat(),
        }
    }

    fn roll_flank(&self, driving: Side) -> FlankRoll {
        let mut holds = vec![Hold::new(); POSITIONS];
        let probes = Member::BOTH.map(|member| Probe::new(self, member, driving));
        for probe in &probes {
            probe.feel(&mut holds);
        }
        let film = FILM * self.teeth(Member::Driven).module / self.base_pitch;
        let mut touches = Vec::new();
        for hold in &holds {
            for nearest in &hold.found {
                if nearest.gap <= hold.gap + film {
                    touches.push(self.touch(&probes[Member::Driver], nearest));
                }
            }
        }
        let gaps = holds.iter().map(|hold| hold.gap * self.base_pitch);
        FlankRoll {
            gaps: gaps.collect(),
            touches,
        }
    }

    /// The mark that a point of either member leaves on the driven part.
    fn touch(&self, driver: &Probe, nearest: &Nearest) -> Touch {
        let point = match nearest.member {
            Member::Driver => driver.carried(nearest.point, nearest.phase),
            Member::Driven => nearest.point,
        };
        let Position { along, height } = self.teeth(Member::Driven).chart.position(point);
        Touch {
            driving: driver.side,
            along,
            height,
        }
    }
}
