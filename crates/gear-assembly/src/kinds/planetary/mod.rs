//! A sun, evenly spaced planets and a ring.

mod distance;
mod spacing;

use gear_math::Angle;
use gear_math::cylindrical::Gear;
use gear_profile::Vec3;

use self::distance::Members;
use self::spacing::Cluster;
use crate::caution::{Caution, Concern};
use crate::common::involute::{Involute, Planned, Template};
use crate::common::shifts::{self, SAME_SHIFT};
use crate::fault::{ArrangementFault, Fault, ShiftFault};
use crate::model::Motion;
use crate::parallel::{Axle, Layout, tool_up};
use crate::rig::Built;
use crate::spec::{Helix, Settled, Spec};

/// The indices of the spec's parts that follow the sun.
const PLANET: usize = 1;
const RING: usize = 2;

/// How much less shift than the tight one a ring may have. That much draws its tips back by a
/// quarter of the usual working depth. Empirical.
const MOST_RING_SLACK: f64 = 0.5;

/// By how much both counts are grown, in turn, when the teeth of a set cannot be made.
const GROWTHS: [f64; 4] = [1.25, 1.5, 2.0, 3.0];

pub fn build(
    spec: &Spec,
    helix: Helix,
    planets: u32,
    settled: &mut Settled,
) -> Result<Built, Fault> {
    let template = Template::rack_cut(spec, helix, settled)?;
    let [sun, planet] = spec.counts().map(|teeth| template.with(teeth, 0.0));
    let ring = template.with(-spec.parts[RING].count(), 0.0);
    let members = Members { sun, planet, ring };
    let set = Set {
        spec,
        template,
        planets,
    };
    let is_distance_given =
        spec.teeth.center_distance.is_some() || spec.parts[PLANET].shift.is_some();
    if members.surplus() == 0.0 || is_distance_given {
        let inner = shifts::settle_parallel(spec, [sun, planet], settled)?;
        return set.build(inner, settled);
    }

    let mut trials = Vec::new();
    for sum in members.sums_to_try() {
        let mut own = settled.clone();
        let built = set.build_with_sum([sun, planet], sum, &mut own);
        let trial = Trial {
            built,
            settled: own,
        };
        let is_final = trial.merit() == Merit::Final;
        trials.push(trial);
        if is_final {
            break;
        }
    }
    // Of equals, this takes the first.
    let Some(best) = trials.into_iter().min_by_key(Trial::merit) else {
        return Err(set.cluster([sun, planet]).out_of_reach().into());
    };
    *settled = best.settled;
    best.built
}

/// A set as it came out at one centre distance.
struct Trial {
    built: Result<Built, Fault>,
    settled: Settled,
}

/// How a trial came out, the best first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Merit {
    /// It is sound, or has a fault that no other distance would mend.
    Final,
    /// It runs roughly or has thin tips, which another distance may mend.
    Flawed,
    /// Its teeth cannot be made, or its ring is out of reach.
    Failed,
}

impl Trial {
    fn merit(&self) -> Merit {
        let is_of_distance = |caution: &Caution| {
            matches!(
                caution.concern,
                Concern::LowContactRatio { .. } | Concern::ThinTip { .. } | Concern::Blunted { .. }
            )
        };
        match &self.built {
            Ok(built) if built.cautions.iter().any(is_of_distance) => Merit::Flawed,
            Err(
                Fault::Teeth { .. } | Fault::Arrangement(ArrangementFault::RingOutOfReach { .. }),
            ) => Merit::Failed,
            _ => Merit::Final,
        }
    }
}

/// All of a set but its shifts.
struct Set<'a> {
    spec: &'a Spec,
    template: Template,
    planets: u32,
}

impl Set<'_> {
    fn cluster(&self, [sun, planet]: [Gear; 2]) -> Cluster {
        Cluster {
            sun,
            planet,
            ring: self.spec.parts[RING].teeth,
            planets: self.planets,
        }
    }

    /// Builds it with shifts of sun and planet that add up to `sum`.
    fn build_with_sum(
        &self,
        unshifted: [Gear; 2],
        sum: f64,
        settled: &mut Settled,
    ) -> Result<Built, Fault> {
        let inner = shifts::settle_pair(self.spec, unshifted, Some(sum), settled)?;
        // No centre distance is saved, so the planet's shift must be.
        settled.shifts = inner.map(|gear| gear.shift).into();
        self.build(inner, settled)
    }

    /// Builds it with this sun and this planet, and the ring that meets them.
    fn build(&self, mut inner: [Gear; 2], settled: &mut Settled) -> Result<Built, Fault> {
        let Self {
            spec,
            template,
            planets,
        } = *self;
        let helix = template.helix;
        shifts::keep_clearance(&mut inner)?;
        let [sun, planet] = inner;
        let cluster = self.cluster(inner);
        let ring_teeth = -spec.parts[RING].count();
        let ring = template.with(ring_teeth, 0.0);
        let tight_shift = Members { sun, planet, ring }.tight_ring_shift();
        let tight_shift = tight_shift.ok_or_else(|| cluster.out_of_reach())?;
        let ring_shift = ring_shift(spec, inner, tight_shift, settled)?;
        cluster.check()?;

        let ring = template.with(ring_teeth, ring_shift);
        let planned = vec![
            Planned::new("sun", sun, helix.hand),
            Planned::new("planet", planet, helix.hand.opposite()),
            Planned::new("ring", ring, helix.hand.opposite()),
        ];
        let mut gears = template.complete(spec, planned, settled)?;
        let outer_pair = shifts::pair(planet, template.with(ring_teeth, tight_shift))?;
        let concern = tool_up(spec, &mut gears[RING], Some(&outer_pair), settled)?;
        let layout = Layout {
            axles: axles(spec, &gears, &cluster)?,
            gears,
            meshes: meshes(planets as usize),
            tight_ring_shift: Some(tight_shift),
        };
        let built = layout.build(spec, settled);
        let mut built = built.map_err(|fault| with_larger_counts(fault, &template, &cluster))?;
        built.caution_last(concern);
        Ok(built)
    }
}

/// The ring's shift: the tight one, or a given one that the planets still mesh with.
fn ring_shift(
    spec: &Spec,
    [sun, planet]: [Gear; 2],
    tight: f64,
    settled: &mut Settled,
) -> Result<f64, ShiftFault> {
    let differs = |shift: &f64| (shift - tight).abs() > SAME_SHIFT;
    let Some(shift) = spec.parts[RING].shift.filter(differs) else {
        return Ok(tight);
    };
    // More shift thickens the ring's teeth, which the backlash has room for until it is used up.
    let play_per_shift = 2.0 * sun.module * sun.rack.pressure_angle.sin();
    let most = tight + spec.teeth.backlash / play_per_shift;
    let least = tight - MOST_RING_SLACK;
    if !(least..=most).contains(&shift) {
        return Err(ShiftFault::RingOutOfRange {
            shift,
            least,
            most,
            tight: [sun.shift, planet.shift, tight],
        });
    }
    settled.shifts = vec![sun.shift, planet.shift, shift];
    Ok(shift)
}

/// The sun, the planets from +X round, and the ring, as they turn with the carrier held.
fn axles(spec: &Spec, gears: &[Involute], cluster: &Cluster) -> Result<Vec<Axle>, Fault> {
    let Cluster {
        sun,
        planet,
        planets,
        ..
    } = *cluster;
    let distance = shifts::pair(sun, planet)?.center_distance();
    let mut axles = vec![Axle::first(gears)];
    let planet_names = spec.part_names().into_iter().skip(PLANET);
    for (index, name) in (0..planets).zip(planet_names) {
        let direction = Angle::from_degrees(360.0 * f64::from(index) / f64::from(planets));
        axles.push(Axle {
            name,
            gear: PLANET,
            center: Vec3::new(direction.cos(), direction.sin(), 0.0) * distance,
            motion: Motion::of_turns(-sun.teeth / planet.teeth),
        });
    }
    axles.push(Axle {
        name: gears[RING].name.clone(),
        gear: RING,
        center: Vec3::zeros(),
        motion: Motion::of_turns(sun.teeth / gears[RING].gear().teeth),
    });
    Ok(axles)
}

/// The sun with each planet, and then each planet with the ring.
fn meshes(planets: usize) -> Vec<[usize; 2]> {
    let sun = 0;
    let ring = planets + 1;
    let inner = (1..=planets).map(|planet| [sun, planet]);
    let outer = (1..=planets).map(|planet| [planet, ring]);
    inner.chain(outer).collect()
}

/// Adds to a fault of the teeth the larger counts with which the planets still fit.
fn with_larger_counts(mut fault: Fault, template: &Template, cluster: &Cluster) -> Fault {
    if let Fault::Teeth { larger_counts, .. } = &mut fault {
        for growth in GROWTHS {
            let grown = |gear: Gear| template.with((gear.teeth * growth).ceil(), gear.shift);
            let larger = Cluster {
                sun: grown(cluster.sun),
                planet: grown(cluster.planet),
                ..*cluster
            };
            larger_counts.extend(larger.nearest_counts().first());
        }
    }
    fault
}
