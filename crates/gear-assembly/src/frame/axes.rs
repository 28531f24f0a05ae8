//! The axes of a set that are all parallel to Z, and the shafts that lie on them.

use gear_profile::Vec2;
use gear_solid::Bore;

use super::envelope::{Levels, center, journal, module, tip_radius};
use crate::fault::{Fault, FrameFault};
use crate::model::{Assembly, Part, PartId, ShaftId, Toothed};
use crate::round::round_down;

/// Parts whose axes are nearer than this, in mm, share one. It is far above what solving for a
/// coaxial output leaves, and far below what a drill could tell apart.
const SAME_AXIS: f64 = 1e-4;

/// The shaft of gears that have neither a bore nor a hub, over the smallest root diameter on it.
/// Such a bore would leave a sound rim. Empirical.
const USUAL_SHAFT: f64 = 0.4;

/// The same for one that must pass another gear. A thinner one would not carry its own gear's load.
/// Empirical.
const THINNEST_SHAFT: f64 = 0.2;

/// The least room between a shaft and the tips that pass it, in modules. It is under the usual tip
/// clearance, so that no bore within a gear's roots is refused for its own mate.
const TIP_CLEARANCE: f64 = 0.1;

/// One line on which parts turn.
pub(super) struct Axis {
    pub center: Vec2,
    /// In the assembly's order. There is at least one.
    pub parts: Vec<PartId>,
}

/// The axes of the gears, in the order of the first part on each.
pub(super) fn axes(assembly: &Assembly) -> Vec<Axis> {
    let mut axes: Vec<Axis> = Vec::new();
    for part in assembly.gears() {
        let center = center(&assembly.parts[part]);
        let is_its = |axis: &&mut Axis| (axis.center - center).norm() < SAME_AXIS;
        match axes.iter_mut().find(is_its) {
            Some(axis) => axis.parts.push(part),
            None => axes.push(Axis {
                center,
                parts: vec![part],
            }),
        }
    }
    axes
}

/// The diameter of the round hole through which a part's shaft passes, if the part tells it.
fn shaft_of(part: &Part) -> Option<f64> {
    match part.solid().bore() {
        Some(bore @ (Bore::Polygon { .. } | Bore::Cross { .. })) => Some(2.0 * bore.reach()),
        // A key ends before the plate.
        Some(bore) => Some(bore.size()),
        None => journal(part).map(|hub| hub.diameter),
    }
}

/// The thickest shaft that any of these parts tells.
fn told_diameter(assembly: &Assembly, parts: &[PartId]) -> Option<f64> {
    let told = parts
        .iter()
        .filter_map(|&part| shaft_of(&assembly.parts[part]));
    told.reduce(f64::max)
}

/// The gear on another axis whose tips come nearest to a shaft.
struct Passing<'a> {
    gear: Toothed<'a>,
    /// The distance between the axes.
    apart: f64,
    /// The diameter of the thickest shaft that clears it.
    room: f64,
}

impl Axis {
    /// One diameter for all its shafts: the largest that a bore or hub calls for. Where none does,
    /// it is that of the thinnest shaft, since each is only assumed.
    pub fn shared_diameter(&self, assembly: &Assembly) -> f64 {
        told_diameter(assembly, &self.parts).unwrap_or_else(|| {
            let of_shaft = |&part: &PartId| {
                let parts = self.parts_on(assembly, assembly.parts[part].shaft);
                self.shaft_diameter(assembly, &parts)
            };
            self.parts
                .iter()
                .map(of_shaft)
                .fold(f64::INFINITY, f64::min)
        })
    }

    /// The diameter of the shaft of these parts. Where none of them tells it, it is made thinner
    /// than usual to pass the gears of other axes, unless it would be too thin.
    fn shaft_diameter(&self, assembly: &Assembly, parts: &[PartId]) -> f64 {
        if let Some(told) = told_diameter(assembly, parts) {
            return told;
        }
        let gears = parts.iter().flat_map(|&part| assembly.sections_of(part));
        let roots = gears.map(|gear| 2.0 * gear.teeth.root_point(0.0).x);
        let root = roots.fold(f64::INFINITY, f64::min);
        let passing = self.nearest_passing(assembly, parts);
        let room = passing.map_or(f64::INFINITY, |passing| passing.room);
        round_down(room.clamp(THINNEST_SHAFT * root, USUAL_SHAFT * root), 1)
    }

    /// The parts of one of its shafts.
    fn parts_on(&self, assembly: &Assembly, shaft: ShaftId) -> Vec<PartId> {
        let mut parts = self.parts.clone();
        parts.retain(|&part| assembly.parts[part].shaft == shaft);
        parts
    }

    /// How far the shaft of these parts runs: on to each plate that no other shaft is nearer to.
    fn run_of(&self, assembly: &Assembly, parts: &[PartId]) -> Levels {
        let levels = |parts: &[PartId]| {
            let each = parts.iter().map(|&part| &assembly.parts[part]);
            Levels::around(each.map(Levels::of_part))
        };
        let all = levels(&self.parts);
        let mut run = levels(parts);
        if run.low <= all.low {
            run.low = f64::NEG_INFINITY;
        }
        if run.high >= all.high {
            run.high = f64::INFINITY;
        }
        run
    }

    /// Of the gears that the shaft of these parts runs beside, the one that leaves it least room.
    fn nearest_passing<'a>(&self, assembly: &'a Assembly, parts: &[PartId]) -> Option<Passing<'a>> {
        let run = self.run_of(assembly, parts);
        let is_beside = |gear: &Toothed| {
            let is_own = self.parts.contains(&gear.id.part);
            !is_own && !gear.is_ring() && run.overlaps(Levels::of_face(*gear))
        };
        let passing = |gear: Toothed<'a>| {
            let apart = (center(gear.part) - self.center).norm();
            let room = 2.0 * (apart - tip_radius(gear) - TIP_CLEARANCE * module(assembly));
            Passing { gear, apart, room }
        };
        let all = assembly.sections().filter(is_beside).map(passing);
        all.min_by(|one, other| one.room.total_cmp(&other.room))
    }

    /// Refuses the shaft of this part if it meets a gear on another axis.
    fn check_shaft(&self, assembly: &Assembly, part: PartId) -> Result<(), FrameFault> {
        let parts = self.parts_on(assembly, assembly.parts[part].shaft);
        let diameter = self.shaft_diameter(assembly, &parts);
        match self.nearest_passing(assembly, &parts) {
            Some(Passing { gear, apart, room }) if room < diameter => {
                Err(FrameFault::ShaftThroughGear {
                    shaft_of: assembly.parts[part].name.clone(),
                    gear: gear.part.name.clone(),
                    diameter,
                    apart,
                    needed: apart + (diameter - room) / 2.0,
                })
            }
            _ => Ok(()),
        }
    }
}

/// Refuses a shaft that, on its way from plate to plate, would pass through a gear on another axis.
///
/// Where two shafts share an axis, each is a stub from its own plate to the far end of its parts.
pub fn check_shafts(assembly: &Assembly) -> Result<(), Fault> {
    for axis in axes(assembly) {
        for &part in &axis.parts {
            axis.check_shaft(assembly, part)?;
        }
    }
    Ok(())
}
