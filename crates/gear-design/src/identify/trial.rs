//! One gear on trial: what would be read on it, beside what was.

use std::ops::RangeInclusive;

use gear_math::cylindrical::{Gear, Pair};
use gear_math::{Angle, inspection};

use super::readings::{Readings, Span};

/// The sums of two shifts that real pairs have. A centre distance that needs another belongs to
/// another size. Empirical.
const PLAUSIBLE_SHIFT_SUMS: RangeInclusive<f64> = -1.0..=2.0;

/// How far from the usual count of teeth an uncounted span may have been taken. Much further, the
/// jaws miss the flanks, and every further count is one more chance of a false match. Empirical.
const SPAN_TEETH_LEEWAY: u32 = 2;

/// What would be read on a gear, less what was, in mm. It is positive if the real one is smaller.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Misses {
    pub tips: f64,
    /// If a span was read.
    pub span: Option<f64>,
    /// If two were.
    pub second_span: Option<f64>,
}

/// What the given tip diameter is taken to be. With an even count the two are the same.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Tips {
    /// What flat jaws read across the gear.
    AcrossJaws,
    /// The diameter of the tip circle, as from a drawing, a lathe or the bore and one tooth.
    TrueDiameter,
}

impl Tips {
    /// The meanings that differ on a gear with so many teeth.
    pub fn meanings(teeth: f64) -> &'static [Self] {
        if (teeth as u32).is_multiple_of(2) {
            &[Self::AcrossJaws]
        } else {
            &[Self::AcrossJaws, Self::TrueDiameter]
        }
    }

    /// What would be given for this gear, in mm.
    pub fn of(self, gear: &Gear) -> f64 {
        match self {
            Self::AcrossJaws => across_tips(gear),
            Self::TrueDiameter => gear.tip_diameter(),
        }
    }
}

/// A gear that might be the measured one.
pub(super) struct Trial {
    pub gear: Gear,
    /// The sum of its shift and its mate's that the centre distance needs. Without a mate it is 0.
    pub shift_sum: f64,
    pub tips: Tips,
    pub misses: Misses,
}

impl Trial {
    /// The gear with this shift, and with its tips shortened as any mate needs. There is none if it
    /// cannot meet the mate at the distance that was read.
    pub fn new(readings: &Readings, mut gear: Gear, shift: f64, tips: Tips) -> Option<Self> {
        gear.shift = shift;
        let mut shift_sum = 0.0;
        if let Some(measured) = readings.mate {
            let mut mate = gear;
            mate.teeth = measured.teeth;
            shift_sum = Pair::shift_sum(&gear, &mate, measured.center_distance).ok()?;
            if !PLAUSIBLE_SHIFT_SUMS.contains(&shift_sum) {
                return None;
            }
            mate.shift = shift_sum - shift;
            gear.tip_alteration = Pair::new(gear, mate).ok()?.tip_alteration();
        }
        Some(Self {
            gear,
            shift_sum,
            tips,
            misses: Misses::new(readings, &gear, tips),
        })
    }
}

impl Misses {
    /// How far this gear is from each reading.
    pub fn new(readings: &Readings, gear: &Gear, tips: Tips) -> Self {
        let mut of_spans = readings.spans.iter().map(|&span| span_miss(gear, span));
        Self {
            tips: tips.of(gear) - readings.tip_diameter,
            span: of_spans.next(),
            second_span: of_spans.next(),
        }
    }
}

/// What calipers read across the tips. With an odd count it depends on how wide the tips are.
fn across_tips(gear: &Gear) -> f64 {
    let diameter = gear.tip_diameter();
    let radius = diameter / 2.0;
    // A pointed tooth has a negative thickness there, and no land.
    let land = Angle::from_radians((gear.thickness_at(diameter) / radius).max(0.0));
    diameter * inspection::caliper_share(gear.teeth as u32, land)
}

/// The least miss among the counts of teeth that the span may have been taken over.
fn span_miss(gear: &Gear, span: Span) -> f64 {
    let counts = match span.teeth {
        Some(counted) => counted..=counted,
        None => {
            let usual = inspection::span_teeth(gear);
            let fewest = usual.saturating_sub(SPAN_TEETH_LEEWAY).max(1);
            fewest..=usual + SPAN_TEETH_LEEWAY
        }
    };
    let mut least = f64::INFINITY;
    for count in counts {
        let miss = inspection::span(gear, count).length - span.length;
        if miss.abs() < least.abs() {
            least = miss;
        }
    }
    least
}
