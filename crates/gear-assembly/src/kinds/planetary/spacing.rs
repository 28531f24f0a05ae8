//! Whether planets fit between a sun and its ring, and the nearest sets in which they do.

use gear_math::cylindrical::{Gear, Pair};
use gear_math::planetary;

use crate::fault::{ArrangementFault, Crowding};

/// The least gap between the tips of two planets, in modules, so that errors of place do not make
/// them touch. Empirical.
const PLANET_GAP: f64 = 0.1;

/// The most planets that are advised, which is also the most that can be asked for.
const MOST_PLANETS: u32 = 64;

/// How many other counts, and other numbers of planets, are advised.
const ADVISED_COUNTS: usize = 3;
const ADVISED_PLANETS: usize = 2;

/// How far the counts are varied. Room is made by a larger sun or smaller planets, so the search
/// goes farther that way.
const TOWARD_ROOM: i32 = 80;
const AWAY_FROM_ROOM: i32 = 40;

/// No gear is advised with fewer teeth than this, unless it had fewer to begin with.
const FEWEST_ADVISED_TEETH: f64 = 12.0;

/// A sun, and so many planets round it.
#[derive(Clone, Copy)]
pub struct Cluster {
    pub sun: Gear,
    pub planet: Gear,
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
        let ring = planetary::ring_teeth(sun, self.planet.teeth as u32);
        let sum = f64::from(sun + ring);
        (!planetary::spaces_evenly(sun, ring, self.planets)).then_some(Crowding::Uneven { sum })
    }

    fn fits(&self) -> bool {
        self.crowding().is_none()
    }

    fn stepped(mut self, step: Step) -> Self {
        self.sun.teeth += f64::from(step.sun);
        self.planet.teeth += f64::from(step.planet);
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
        Err(ArrangementFault::Planets {
            planets: self.planets,
            crowding,
            other_counts: self.nearest_counts(),
            other_planets: self.nearest_planets(),
        })
    }
}
