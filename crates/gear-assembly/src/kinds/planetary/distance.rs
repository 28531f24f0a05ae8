//! The one centre distance of a planetary set's two meshes, and the shifts that give it.
//!
//! Without shifts the sun holds its planets at m (sun + planet)/2, and the ring at
//! m (ring − planet)/2. These agree only for a ring of sun + 2 planet teeth. For any other, the
//! shifts of sun and planet set the distance, and the ring's is solved to meet it. Where neither
//! the distance nor both those shifts are given, a few distances between the two are offered.

use gear_math::cylindrical::{Gear, Pair};

use crate::common::shifts::LARGEST_SUM;
use crate::round::negated;

/// The distances that are tried, as shares of the way from the sun's own to the ring's own.
///
/// With a larger ring both meshes need more shift. That steepens the sun's line of action, which
/// does it good, and flattens the ring's, which does not, so the sun's mesh takes the most. Two
/// thirds is about what the gearboxes of wind turbines have. The others are empirical.
const TOWARD_LARGER_RING: [f64; 6] = [2.0 / 3.0, 0.55, 0.45, 0.35, 1.0, 0.2];

/// With a smaller ring both need less, which steepens the ring's line of action and would undercut
/// the sun, so the ring's mesh takes it all if it can. Empirical.
const TOWARD_SMALLER_RING: [f64; 3] = [0.0, 0.3, 0.6];

/// A sum of shifts that is chosen is rounded to three decimals, so that it can be typed.
const THOUSANDTHS: f64 = 1e3;

/// What is added to the least sum against undercut, so that it and each share can be rounded.
const ROOM_TO_ROUND: f64 = 0.005;

/// A sun, a planet and a ring, whose count is negative.
#[derive(Clone, Copy)]
pub struct Members {
    pub sun: Gear,
    pub planet: Gear,
    pub ring: Gear,
}

impl Members {
    /// The teeth that the ring has beyond sun + 2 planet.
    pub fn surplus(&self) -> f64 {
        -self.ring.teeth - self.sun.teeth - 2.0 * self.planet.teeth
    }

    /// The sums of the sun's and the planet's shifts that are worth trying, the best first.
    pub fn sums_to_try(&self) -> Vec<f64> {
        let of_sun = (self.sun.reference_diameter() + self.planet.reference_diameter()) / 2.0;
        let to_ring = self.surplus() * self.sun.transverse_module() / 2.0;
        let shares: &[f64] = if to_ring > 0.0 {
            &TOWARD_LARGER_RING
        } else {
            &TOWARD_SMALLER_RING
        };
        let sum_at = |share: &f64| {
            let sum = Pair::shift_sum(&self.sun, &self.planet, of_sun + share * to_ring);
            sum.ok().filter(|sum| sum.abs() <= LARGEST_SUM)
        };
        let mut sums: Vec<f64> = shares.iter().filter_map(sum_at).collect();
        // The least sum that keeps both out of undercut comes first, if the best does not.
        let against_undercut =
            self.sun.minimum_shift() + self.planet.minimum_shift() + ROOM_TO_ROUND;
        if sums.first().is_some_and(|&best| best < against_undercut) {
            sums.insert(0, against_undercut);
        }
        // Adding zero turns −0 into 0.
        let rounded = |sum: f64| (sum * THOUSANDTHS).round() / THOUSANDTHS + 0.0;
        sums.into_iter().map(rounded).collect()
    }

    /// The ring's shift with which its mesh has the same distance as the sun's, if any has.
    pub fn tight_ring_shift(&self) -> Option<f64> {
        // Both meshes then have one working pressure angle, and the sum is exact.
        if self.surplus() == 0.0 {
            return Some(negated(self.sun.shift + 2.0 * self.planet.shift));
        }
        let distance = Pair::new(self.sun, self.planet).ok()?.center_distance();
        let sum = Pair::shift_sum(&self.planet, &self.ring, distance).ok()?;
        let has_room = -self.ring.teeth > self.planet.teeth && sum.abs() <= LARGEST_SUM;
        has_room.then_some(sum - self.planet.shift)
    }
}
