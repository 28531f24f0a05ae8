//! Puts the gears that fit in order, leaving out readings that no gear can give.

use super::catalogue::{self, NON_STANDARD_RARITY};
use super::fit::{self, Fit};
use super::non_standard;
use super::readings::Readings;
use crate::design::Design;

/// Readings that were set aside because they contradict the count and the tips.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum LeftOut {
    Mate,
    Spans,
    Both,
}

impl LeftOut {
    /// The flags of those readings.
    pub fn flags(self) -> &'static [&'static str] {
        match self {
            Self::Mate => &["--center-distance"],
            Self::Spans => &["--span"],
            Self::Both => &["--span", "--center-distance"],
        }
    }

    /// The readings that remain.
    fn rest_of(self, readings: &Readings) -> Readings {
        let mut rest = readings.clone();
        if self != Self::Spans {
            rest.mate = None;
        }
        if self != Self::Mate {
            rest.spans.clear();
        }
        rest
    }
}

/// The gears that fit some readings.
pub(super) struct Ranking {
    /// Those that were used.
    pub readings: Readings,
    pub left_out: Option<LeftOut>,
    /// The likeliest gear that builds.
    pub leader: Fit,
    leader_design: Design,
    /// The less likely ones, best first. They have not been built.
    pub followers: Vec<Fit>,
}

impl Ranking {
    /// The ranking by as many of the readings as agree. There is none if no gear builds.
    pub fn new(readings: &Readings) -> Option<Self> {
        if let Some(ranking) = Self::of_exactly(readings.clone(), None) {
            return Some(ranking);
        }
        // The mate goes first: a centre distance is the hardest reading to take.
        [LeftOut::Mate, LeftOut::Spans, LeftOut::Both]
            .into_iter()
            .find_map(|left_out| Self::of_exactly(left_out.rest_of(readings), Some(left_out)))
    }

    fn of_exactly(readings: Readings, left_out: Option<LeftOut>) -> Option<Self> {
        let mut fits: Vec<Fit> = catalogue::standards()
            .into_iter()
            .filter_map(|standard| fit::best_fit(&readings, standard))
            .collect();
        let of_standards = Self::of_fits(&readings, left_out, fits.clone());
        // No non-standard size can beat such a leader, so none is worked out.
        let is_convincing = |ranking: &Self| ranking.leader.score <= NON_STANDARD_RARITY;
        if of_standards.as_ref().is_some_and(is_convincing) {
            return of_standards;
        }
        fits.extend(non_standard::fits(&readings));
        Self::of_fits(&readings, left_out, fits)
    }

    fn of_fits(readings: &Readings, left_out: Option<LeftOut>, mut fits: Vec<Fit>) -> Option<Self> {
        fits.sort_by(|one, other| one.score.total_cmp(&other.score));
        let mut in_order = fits.into_iter();
        let (leader, leader_design) = in_order.find_map(|fit| listing(readings, fit))?;
        Some(Self {
            readings: readings.clone(),
            left_out,
            leader,
            leader_design,
            followers: in_order.collect(),
        })
    }

    /// The gears to show with their designs, best first. Each is built as it is reached.
    pub fn listed(&self) -> impl Iterator<Item = (Fit, Design)> {
        let followers = self.followers.iter();
        std::iter::once((self.leader, self.leader_design.clone()))
            .chain(followers.filter_map(|&fit| listing(&self.readings, fit)))
    }
}

/// The fit with its design, if it is worth showing and builds.
fn listing(readings: &Readings, fit: Fit) -> Option<(Fit, Design)> {
    if readings.spans.is_empty() && !fit.standard.has_common_angle() {
        return None;
    }
    let design = fit::design(readings, &fit).ok()?;
    design.build_on_trial().ok()?;
    Some((fit, design))
}
