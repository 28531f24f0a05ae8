//! Finds the likely standard gear behind a few caliper readings.
//!
//! Many gears give nearly the same readings, so this is a ranking and no solution. Each standard
//! size and pressure angle (`catalogue`) is given the shift that suits the readings best (`fit`).
//! What calipers would read on that gear (`trial`) is scored against what they did read, together
//! with how unusual such a gear is (`score`). It assumes an external involute gear with an addendum
//! of one module. Every match that it returns builds.

mod catalogue;
mod fit;
mod matches;
mod readings;
mod score;
mod trial;

use gear_math::Angle;

use crate::refusal::Refusal;
use crate::words::short;

pub use matches::Match;
pub use readings::Readings;

/// The length of the list. Further matches are too unlikely to help, and each costs a build.
/// Empirical.
const MOST_MATCHES: usize = 6;

impl Readings {
    /// The likely gears, best first. Each one's design builds.
    pub fn identify(&self) -> Result<Vec<Match>, Refusal> {
        let mut fitting: Vec<Match> = catalogue::standards(self)
            .into_iter()
            .filter_map(|standard| fit::best_match(self, standard))
            .collect();
        fitting.sort_by(|one, other| one.score.total_cmp(&other.score));
        let matches: Vec<Match> = fitting
            .into_iter()
            .filter(|found| found.design.build_on_trial().is_ok())
            .take(MOST_MATCHES)
            .collect();
        if matches.is_empty() {
            return Err(self.nothing_fits());
        }
        Ok(matches)
    }

    /// The refusal gives the module of an unshifted gear with these tips: m = dₐ / (z / cos β + 2).
    fn nothing_fits(&self) -> Refusal {
        let helix_angle = Angle::from_degrees(self.helix_angle);
        let module = self.tip_diameter / (self.teeth / helix_angle.cos() + 2.0);
        let reason = format!(
            "no standard gear has {} teeth and these readings; \
             the tip diameter alone suggests module {}",
            self.teeth,
            short(module)
        );
        let remedy = "count the teeth and measure again, or leave out the span or the mate";
        Refusal::new(None, reason, remedy)
    }
}
