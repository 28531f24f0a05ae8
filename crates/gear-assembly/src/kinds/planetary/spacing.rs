//! Whether planets fit between a sun and its ring, and the nearest sets in which they do.

use gear_math::cylindrical::{Gear, Pair};
use gear_math::planetary;

use crate::fault::{ArrangementFault, Crowding};

/// The least gap between the tips of two planets, in modules, so that errors of place do not make
/// them touch. Empirical.
const PLANET_GAP: f64 = 0.1;

/// The most planets that are advised, which is also the most that can be asked for.
const MOST_PLANETS: u32 = 64;

/// How many other rings, other counts, and other numbers of planets are advised.
const ADVISED_RINGS: usize = 2;
const ADVISED_COUNTS: usize = 2;
const ADVISED_PLANETS: usize = 2;

/// How far the counts are varied. Room is made by a larger sun or smaller planets, so the search
/// goes farther that way.
const TOWARD_ROOM: i32 = 80;
const AWAY_FROM_ROOM: i32 = 40;

/// No gear is advised with fewer teeth than this, unless it had fewer to begin with.
const FEWEST_ADVISED_TEETH: f64 = 12.0;

/// A sun, so many planets round it, and the count of their ring.
#[derive(Clone, Copy)]
pub struct Cluster {
    pub sun: Gear,
    pub planet: Gear,
    pub ring: u32,
    pub planets: u32,
}

/// Teeth to add to each gear.
#[derive(Clone, Copy)]
struct Step {
    sun: i32,
    planet: i32,
}

impl Cluster {
    /// The gap between the tips of two neighbours. Gears that make no pair have no room at all.
    fn gap(&self) -> f64 {
        let distance = Pair::new(self.sun, self.planet).map_or(0.0, |pair| pair.center_distance());
        planetary::planet_gap(distance, self.planet.tip_diameter(), self.planets)
    }

    /// Why the planets do not fit, if they do not.
    fn crowding(&self) -> Option<Crowding> {
        let gap = self.gap();
        let least = PLANET_GAP * self.planet.module;
        // A single planet has no neighbour.
        if self.planets > 1 && gap < least {
            return Some(Crowding::Touching { gap, least });
        }
        let sun = self.sun.teeth as u32;
        let ring = self.ring;
        let sum = f64::from(sun + ring);
        (!planetary::spaces_evenly(sun, ring, self.planets)).then_some(Crowding::Uneven { sum })
    }

    fn fits(&self) -> bool {
        self.crowding().is_none()
    }

    /// The ring that needs no shift.
    fn plain_ring(&self) -> u32 {
        planetary::ring_teeth(self.sun.teeth as u32, self.planet.teeth as u32)
    }

    /// Other counts, with the plain ring. They are not checked, and may be too few.
    fn stepped(mut self, step: Step) -> Self {
        self.sun.teeth += f64::from(step.sun);
        self.planet.teeth += f64::from(step.planet);
        self.ring = self.plain_ring();
        self
    }

    /// The counts of sun and planet nearest to these with which the planets fit.
    pub fn nearest_counts(&self) -> Vec<[f64; 2]> {
        let mut steps = Vec::new();
        for sun in -AWAY_FROM_ROOM..=TOWARD_ROOM {
            steps.extend((-TOWARD_ROOM..=AWAY_FROM_ROOM).map(|planet| Step { sun, planet }));
        }
        // The nearest first, and among equals the one with more teeth.
        steps.sort_by_key(|step| (step.sun.abs() + step.planet.abs(), -step.sun - step.planet));
        let is_sound = |new: &Gear, old: &Gear| new.teeth >= old.teeth.min(FEWEST_ADVISED_TEETH);
        steps
            .into_iter()
            .map(|step| self.stepped(step))
            .filter(|new| is_sound(&new.sun, &self.sun) && is_sound(&new.planet, &self.planet))
            .filter(Self::fits)
            .map(|new| [new.sun.teeth, new.planet.teeth])
            .take(ADVISED_COUNTS)
            .collect()
    }

    /// This sun and planet with the rings nearest to `wanted` that space the planets evenly. Of two
    /// that are equally near the larger comes first, since it calls for more shift and not less.
    fn nearest_rings(&self, wanted: u32) -> Vec<[f64; 3]> {
        let within_a_turn = wanted.saturating_sub(self.planets)..=wanted + self.planets;
        let fits = |&ring: &u32| ring != self.ring && Self { ring, ..*self }.fits();
        let mut rings: Vec<u32> = within_a_turn.rev().filter(fits).collect();
        rings.sort_by_key(|ring| ring.abs_diff(wanted));
        rings.truncate(ADVISED_RINGS);
        let counts = |ring: u32| [self.sun.teeth, self.planet.teeth, f64::from(ring)];
        rings.into_iter().map(counts).collect()
    }

    /// The fault of a ring that no shift brings to the planets.
    pub fn out_of_reach(&self) -> ArrangementFault {
        ArrangementFault::RingOutOfReach {
            ring: self.ring,
            plain_ring: self.plain_ring(),
            other_rings: self.nearest_rings(self.plain_ring()),
        }
    }

    /// The numbers of planets nearest to this one that fit.
    fn nearest_planets(&self) -> Vec<u32> {
        let fits = |&planets: &u32| Self { planets, ..*self }.fits();
        let mut others: Vec<u32> = (1..=MOST_PLANETS).filter(fits).collect();
        others.sort_by_key(|other| other.abs_diff(self.planets));
        others.truncate(ADVISED_PLANETS);
        others
    }

    /// Refuses planets that touch, or cannot be spaced evenly.
    pub fn check(&self) -> Result<(), ArrangementFault> {
        let Some(crowding) = self.crowding() else {
            return Ok(());
        };
        let other_rings = self.nearest_rings(self.ring);
        let mut other_counts = self.nearest_counts();
        // The same sun and planet with their plain ring may be among both.
        other_counts
            .retain(|&[sun, planet]| !other_rings.contains(&[sun, planet, sun + 2.0 * planet]));
        Err(ArrangementFault::Planets {
            planets: self.planets,
            crowding,
            other_rings,
            other_counts,
            other_planets: self.nearest_planets(),
        })
    }
}
