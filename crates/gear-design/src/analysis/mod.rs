//! How the gears will run: speeds, sliding, forces and strength, as typed values.

mod bearings;
mod drive;
mod duty;
mod fault;
mod loads;
mod note;
mod quality;
mod rate;
mod rating;

use gear_assembly::Assembly;
use gear_assembly::caution::Caution;
use gear_profile::Roll;
use rayon::prelude::*;

pub use self::drive::{Drive, Movement, Output};
pub use self::duty::{Duty, Epicyclic, Friction, Turning};
pub use self::fault::AnalysisFault;
pub use self::loads::{Loads, MeshForces, PartLoad};
pub use self::note::Note;
pub use self::quality::Quality;
pub use self::rating::{
    Factor, FlankRating, GivenFactor, Method, Rating, RootRating, Source, Stress, Symbol, WeakRim,
    Weakness,
};

/// How an assembly will run. A lone gear has none of this.
#[derive(Clone, Debug, Default)]
pub struct Analysis {
    /// The ratio and the speeds.
    pub drive: Option<Drive>,
    /// The sliding and efficiency of each mesh.
    pub qualities: Vec<Quality>,
    /// The forces, under a load.
    pub loads: Option<Loads>,
    /// The stresses, under a load and where a method applies.
    pub rating: Option<Rating>,
    /// What rolling each mesh has shown, if that was asked for.
    pub rolls: Vec<Roll>,
    pub cautions: Vec<Caution>,
    pub notes: Vec<Note>,
}

impl Analysis {
    /// Runs an assembly that has at least one mesh.
    pub fn new(assembly: &Assembly, duty: &Duty) -> Result<Self, AnalysisFault> {
        let mut analysis = Self::default();
        let drive = Drive::new(assembly, duty);
        let friction = quality::friction(assembly, duty.friction, &drive.first);
        for mesh in &assembly.meshes {
            let quality = Quality::new(assembly, mesh, &drive.first, friction);
            if let Some(ratio) = quality.generated_contact_ratio {
                let caution = assembly.check_contact(mesh, ratio)?;
                analysis.cautions.extend(caution);
            }
            if !(quality.efficiency.is_finite() && quality.efficiency > 0.0) {
                return Err(AnalysisFault::Jams { friction });
            }
            analysis.qualities.push(quality);
        }
        if let Some(torque) = drive.first.torque {
            let loads = Loads::new(assembly, duty, torque, friction)?;
            if loads.pulls_pinion_into_mesh() {
                analysis.notes.push(Note::PulledIntoMesh);
            }
            analysis.rating = rate::rate(assembly, &loads, &duty.factors, &mut analysis.notes)?;
            analysis.loads = Some(loads);
        }
        if duty.rolls {
            let meshes = assembly.meshes.par_iter();
            analysis.rolls = meshes
                .map(|mesh| assembly.engagement(mesh).roll())
                .collect();
        }
        analysis.drive = Some(drive);
        Ok(analysis)
    }
}
