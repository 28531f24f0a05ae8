//! Chooses the pinion-shaped cutter of a ring.
//!
//! The ring's own mate, made longer, cuts a root that this mate is sure to clear, so it is the
//! first choice. A small pinion comes to a point before it reaches the ring's root; then the
//! smallest of a few larger cutters that does reach it is taken.

use gear_math::cylindrical::Pair;

use crate::cut::rounding::largest_rounding;
use crate::kinds::cylindrical::{Cylindrical, RingCutter};

/// The sizes of the other cutters, as shares of the ring's count. A larger cutter has a blunter
/// tip, but one too near the ring in size trims the ring's tips. Empirical.
const CUTTER_SHARES: [f64; 5] = [0.5, 0.6, 0.7, 0.8, 0.9];

/// A ring's cutter, and the room on its tip.
#[derive(Clone, Copy, Debug)]
pub struct RingTooling {
    /// The cutter.
    pub cutter: RingCutter,
    /// The largest radius on its tip, in modules, up to the one wanted. Negative if it is pointed
    /// before it reaches the root.
    pub largest_rounding: f64,
}

impl Cylindrical {
    /// The cutter for this ring, which meshes in the pair `mate` if it has one.
    ///
    /// If none reaches the root, the largest whose root land could be measured is returned; `None`
    /// if there is no such cutter.
    pub fn ring_tooling(&self, mate: Option<&Pair>, wanted_rounding: f64) -> Option<RingTooling> {
        let mut best = None;
        for cutter in self.ring_cutters(mate) {
            let form = |rounding| {
                let mut ring = *self;
                ring.gear.rack.root_radius = rounding;
                Ok(ring.ring(cutter))
            };
            let Ok(largest_rounding) = largest_rounding(wanted_rounding, form) else {
                continue;
            };
            best = Some(RingTooling {
                cutter,
                largest_rounding,
            });
            if largest_rounding >= 0.0 {
                break;
            }
        }
        best
    }

    /// The cutters to try, smallest first. A ring's count and diameters are negative.
    fn ring_cutters(&self, mate: Option<&Pair>) -> Vec<RingCutter> {
        let ring = &self.gear;
        let mut cutters = Vec::new();
        let mut mate_teeth = 0.0;
        if let Some(pair) = mate {
            let [pinion, _] = pair.gears();
            let [_, working_diameter] = pair.working_diameters();
            mate_teeth = pinion.teeth;
            cutters.push(RingCutter {
                teeth: pinion.teeth,
                rolling_diameter: -working_diameter,
            });
        }
        // The others roll on the circle that a negative shift has moved the teeth out to.
        let moved = 2.0 * ring.shift.min(0.0) * ring.module;
        let rolling_diameter = -(ring.reference_diameter() + moved);
        let ring_teeth = -ring.teeth;
        for share in CUTTER_SHARES {
            let teeth = (share * ring_teeth).ceil().min(ring_teeth - 1.0);
            if teeth > mate_teeth {
                cutters.push(RingCutter {
                    teeth,
                    rolling_diameter,
                });
            }
        }
        cutters
    }
}
