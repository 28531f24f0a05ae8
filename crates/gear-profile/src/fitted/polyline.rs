//! A section of the teeth as a polyline, with few points, within a tolerance.
//!
//! Each patch is walked from border to border, and each chord is made as long as it may be, which
//! bisection finds. A chord is judged at three points, which assumes that the curve bends smoothly
//! within it. Every corner of the polyline lies on the fitted surface, and every border between two
//! patches is a corner.

use gear_math::solve::{boundary, lerp};

use crate::chart::{Chart, Place};
use crate::fitted::patch::Patch;
use crate::fitted::teeth::Teeth;

/// Where a chord is compared with its curve, as shares of its range of `u`.
const TEST_SHARES: [f64; 3] = [0.25, 0.5, 0.75];

/// The share of the tolerance that those points may use. The rest is for the worst point, which may
/// lie between them. Empirical.
const TESTED_TOLERANCE: f64 = 0.92;

/// The widest angle of a chord about the axis: about an eighth of a turn. A worm's section may wind
/// far, and its angles could not be unwrapped across a long chord.
const WIDEST_CHORD: f64 = 0.8;

/// The shortest chord, as a share of what is left of the patch. It makes sure of progress.
const SHORTEST_CHORD: f64 = 1e-4;

/// Halvings in the search for the longest chord. They narrow it to 0.0003 of what is left.
const CHORD_HALVINGS: usize = 12;

/// One patch in one section, to be followed within a tolerance.
struct Curve<'a> {
    chart: &'a Chart,
    patch: &'a Patch,
    v: f64,
    tolerance: f64,
}

impl Curve<'_> {
    /// Whether one chord may stand for the curve between two values of `u`.
    fn chord_fits(&self, from: f64, to: f64) -> bool {
        let start = self.patch.point(from, self.v);
        let end = self.patch.point(to, self.v);
        let chord = end - start;
        let is_near = |share| {
            let point = self.patch.point(lerp(from, to, share), self.v);
            let distance = (point - start).cross(&chord).norm() / chord.norm();
            distance <= TESTED_TOLERANCE * self.tolerance
        };
        // A chord that is shorter than the tolerance has no direction to speak of.
        let is_close = chord.norm() < self.tolerance || TEST_SHARES.into_iter().all(is_near);
        is_close && (self.chart.is_rack() || start.xy().angle(&end.xy()) < WIDEST_CHORD)
    }

    /// The `u` at which the chord that begins at `from` ends.
    fn chord_end(&self, from: f64) -> f64 {
        if self.chord_fits(from, 1.0) {
            return 1.0;
        }
        let shortest = from + SHORTEST_CHORD * (1.0 - from);
        let fits = |to| self.chord_fits(from, to);
        let longest = boundary(fits, shortest, 1.0, CHORD_HALVINGS);
        // Only rounding takes it to 1, where next to nothing is left.
        if longest < 1.0 {
            // The last two chords share what is left, or the last might be a sliver.
            longest.min((from + 1.0) / 2.0)
        } else {
            1.0
        }
    }
}

impl Teeth {
    /// One pitch of the section at `along` as a polyline within `tolerance`, from a root to the
    /// next, by growing angle.
    ///
    /// The last point, which begins the next pitch, is included.
    pub fn section(&self, along: f64, tolerance: f64) -> Vec<Place> {
        let (band, v) = self.band_at(along);
        let mut latest = self.chart.locate(band.first_patch().point(0.0, v));
        let mut places = vec![latest];
        for patch in &band.patches {
            let curve = Curve {
                chart: &self.chart,
                patch,
                v,
                tolerance,
            };
            let mut u = 0.0;
            while u < 1.0 {
                u = curve.chord_end(u);
                let place = self.chart.locate(patch.point(u, v));
                let angle = self.unwrapped(place.angle, latest.angle);
                latest = Place { angle, ..place };
                places.push(latest);
            }
        }
        places
    }
}
