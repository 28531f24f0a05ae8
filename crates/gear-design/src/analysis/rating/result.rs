//! The stresses of a whole set, and how they compare with the strengths.

use gear_assembly::{Assembly, Mesh, PartId};
use gear_profile::Member;

use super::factors::{Factor, Factors};
use super::stresses::{FlankStress, RootStress, Stresses};
use super::symbols::{BENDING_STRENGTH, CONTACT_STRENGTH};

/// The rating of one part's roots. An idler's is that of the worse of its meshes.
#[derive(Clone, Copy, Debug, Default)]
pub struct RootRating {
    pub worst: RootStress,
    /// The strength over the stress, where a strength is given.
    pub safety: Option<f64>,
}

/// The rating of one mesh's flanks.
#[derive(Clone, Debug)]
pub struct FlankRating {
    pub contact: FlankStress,
    /// The strength over the stress, where a strength is given.
    pub safety: Option<f64>,
    /// All that were used in this mesh, for its roots too.
    pub factors: Vec<Factor>,
}

/// A way in which teeth fail.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stress {
    Bending,
    Contact,
}

/// A safety under 1.
#[derive(Clone, Copy, Debug)]
pub struct Weakness {
    /// For a mesh's flanks, its driver.
    pub part: PartId,
    pub stress: Stress,
    pub safety: f64,
}

impl Weakness {
    /// By how much all sizes must grow for a safety of 1 at the same torque.
    pub fn growth(&self) -> f64 {
        // Bending stress falls with the cube of the size, and contact stress with its power 1.5.
        let exponent = match self.stress {
            Stress::Bending => 1.0 / 3.0,
            Stress::Contact => 2.0 / 3.0,
        };
        self.safety.recip().powf(exponent)
    }
}

/// The stresses of a set.
#[derive(Clone, Debug)]
pub struct Rating {
    /// For each part.
    pub roots: Vec<RootRating>,
    /// For each mesh.
    pub flanks: Vec<FlankRating>,
}

fn larger(one: Option<f64>, other: Option<f64>) -> Option<f64> {
    one.into_iter().chain(other).reduce(f64::max)
}

fn safety(strength: Option<f64>, stress: Option<f64>) -> Option<f64> {
    Some(strength? / stress?)
}

impl Rating {
    /// Of so many parts, before any mesh is added.
    pub fn new(parts: usize) -> Self {
        Self {
            roots: vec![RootRating::default(); parts],
            flanks: Vec::new(),
        }
    }

    /// Adds the next mesh, whose stresses were found with these factors.
    pub fn add(&mut self, mesh: &Mesh, stresses: &Stresses, mut factors: Factors) {
        let bending_strength = factors.given(BENDING_STRENGTH);
        let contact_strength = factors.given(CONTACT_STRENGTH);
        for member in Member::BOTH {
            let here = stresses.roots[member];
            let root = &mut self.roots[mesh.members[member].part];
            root.worst = RootStress {
                geometry_factor: here.geometry_factor,
                nominal: larger(root.worst.nominal, here.nominal),
                stress: larger(root.worst.stress, here.stress),
            };
            root.safety = safety(bending_strength, root.worst.stress);
        }
        self.flanks.push(FlankRating {
            contact: stresses.flank,
            safety: safety(contact_strength, stresses.flank.stress),
            factors: factors.used,
        });
    }

    /// The roots, and then the flanks, that will fail. One planet stands for all.
    pub fn weaknesses(&self, assembly: &Assembly) -> Vec<Weakness> {
        let mut weaknesses = Vec::new();
        let mut judge = |part, stress, safety: Option<f64>| {
            if let Some(safety) = safety.filter(|&safety| safety < 1.0) {
                weaknesses.push(Weakness {
                    part,
                    stress,
                    safety,
                });
            }
        };
        for (part, root) in self.roots.iter().enumerate() {
            if assembly.is_first_of_shape(part) {
                judge(part, Stress::Bending, root.safety);
            }
        }
        for (mesh, flank) in assembly.meshes.iter().zip(&self.flanks) {
            if assembly.is_first_of_shapes(mesh) {
                let driver = mesh.members[Member::Driver].part;
                judge(driver, Stress::Contact, flank.safety);
            }
        }
        weaknesses
    }
}
