//! Picks the method for each mesh, feeds it the loads, and says what its figures rest on.

use gear_assembly::{Assembly, Mesh, MeshKind, SectionId};
use gear_profile::Member;

use super::fault::AnalysisFault;
use super::loads::{Loads, MeshForces, PartLoad};
use super::note::Note;
use super::rating::{Bevel, Cylindrical, Factors, GivenFactor, Method, Mounting, Rating, Stresses};

/// Rates a loaded set, unless no method covers it. Adds to `notes` what the reader should know.
pub fn rate(
    assembly: &Assembly,
    loads: &Loads,
    given: &[GivenFactor],
    notes: &mut Vec<Note>,
) -> Result<Option<Rating>, AnalysisFault> {
    let mut rating = Rating::new(method(assembly), assembly.parts.len());
    for (mesh, forces) in assembly.meshes.iter().zip(&loads.meshes) {
        let mut rater = Rater {
            assembly,
            loads,
            factors: Factors::new(given),
            notes,
        };
        let Some(stresses) = rater.stresses(mesh, forces.as_ref()) else {
            if !given.is_empty() {
                return Err(AnalysisFault::NotRated);
            }
            notes.push(Note::NotRated);
            return Ok(None);
        };
        rating.add(mesh, &stresses, rater.factors);
        if stresses.lack_a_geometry_factor() && !notes.contains(&Note::NoGeometryFactor) {
            notes.push(Note::NoGeometryFactor);
        }
    }
    notes.extend(general_notes(assembly));
    Ok(Some(rating))
}

fn method(assembly: &Assembly) -> Method {
    if assembly.meshes.iter().all(Mesh::is_parallel) {
        Method::Iso
    } else {
        Method::Agma
    }
}

/// Rates one mesh.
struct Rater<'a, 'n> {
    assembly: &'a Assembly,
    loads: &'a Loads,
    factors: Factors<'a>,
    notes: &'n mut Vec<Note>,
}

impl Rater<'_, '_> {
    /// None if no method covers the mesh.
    fn stresses(&mut self, mesh: &Mesh, forces: Option<&MeshForces>) -> Option<Stresses> {
        let members = self.assembly.members(mesh);
        match &mesh.kind {
            MeshKind::Parallel(parallel) => {
                let tangential = forces?.on[Member::Driver].tangential;
                let is_reversed = mesh.members.map(|id| is_bent_both_ways(self.assembly, id));
                let loaded = Cylindrical::new(&parallel.plane, members, tangential, is_reversed);
                Some(loaded.stresses(&mut self.factors))
            }
            MeshKind::Bevel(bevel) => Some(self.of_bevel(mesh, &Bevel::new(bevel, members)?)),
            _ => None,
        }
    }

    fn of_bevel(&mut self, mesh: &Mesh, bevel: &Bevel) -> Stresses {
        let loads = mesh.members.map(|id| &self.loads.parts[id.part]);
        let mounting = Mounting {
            pinion_torque: loads[bevel.pinion].torque.unwrap_or_default(),
            is_straddled: loads.into_iter().all(is_straddled),
        };
        let stresses = bevel.stresses(&mounting, &mut self.factors);
        if stresses.flank.design_torque.is_none() {
            self.notes.push(Note::NoDesignTorque);
        }
        if Bevel::has_nortons_adjustment(&self.factors) {
            self.notes.push(Note::NortonsStrengths);
        }
        if bevel.has_high_bending_factor(&self.factors) {
            self.notes.push(Note::HighBendingFactor);
        }
        stresses
    }
}

/// Whether teeth are driven on one flank and drive with the other, as an idler's or a planet's are.
fn is_bent_both_ways(assembly: &Assembly, section: SectionId) -> bool {
    let is_ever = |member: Member| {
        let mut meshes = assembly.meshes.iter();
        meshes.any(|mesh| mesh.members[member] == section)
    };
    is_ever(Member::Driver) && is_ever(Member::Driven)
}

/// Whether a part has a bearing on each side of its teeth.
fn is_straddled(load: &PartLoad) -> bool {
    load.bearings
        .is_some_and(|[first, second]| first.position * second.position < 0.0)
}

/// The notes that go with any rating of this set.
fn general_notes(assembly: &Assembly) -> Vec<Note> {
    let mut notes = Vec::new();
    notes.push(match method(assembly) {
        Method::Iso => Note::EstimateByIso,
        Method::Agma => Note::EstimateByAgma,
    });
    let mut gears = assembly.sections();
    if gears.any(|gear| gear.is_ring() || gear.is_rack()) {
        notes.push(Note::RootAsRack);
    }
    let mut gears = assembly.sections();
    if gears.any(|gear| is_bent_both_ways(assembly, gear.id)) {
        notes.push(Note::ReversedBending);
    }
    notes
}
