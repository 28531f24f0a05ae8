//! What the data sheet and the drawings' tables both show, beyond the report's figures.

use gear_assembly::{Mesh, PartId};

use super::figures::Figures;
use super::quantity::Quantity;
use crate::gears::Gears;
use crate::input::Kind;

impl Gears {
    /// A part's figures, with the diametral pitch if its size was given as one.
    pub(super) fn lettered_figures(&self, part: PartId) -> Figures {
        let mut figures = self.part_figures(part);
        self.add_diametral_pitch(&mut figures);
        figures
    }

    /// Adds the pitch as it was given, such as `16` or `16/32`, if one was.
    pub(super) fn add_diametral_pitch(&self, figures: &mut Figures) {
        if let Some(pitch) = self.files.pitch {
            // The label says what the catalogue's mark would.
            let number = pitch.to_string().trim_end_matches('P').to_owned();
            figures.put(self.pitch_quantity(), number);
        }
    }

    /// The pitch belongs to the kind's usual module. Where teeth slant, its label says which.
    fn pitch_quantity(&self) -> Quantity {
        let is_slanted = self
            .assembly
            .sections()
            .any(|gear| gear.sizes.hand.is_some());
        match self.design.kind() {
            Kind::Worm => Quantity::AxialDiametralPitch,
            Kind::Hypoid => Quantity::WheelDiametralPitch,
            _ if !is_slanted => Quantity::DiametralPitch,
            Kind::Bevel => Quantity::TransverseDiametralPitch,
            _ => Quantity::NormalDiametralPitch,
        }
    }

    /// The meshes with their indices, but for those of planets after the first.
    pub(super) fn different_meshes(&self) -> impl Iterator<Item = (usize, &Mesh)> {
        let meshes = self.assembly.meshes.iter().enumerate();
        meshes.filter(|(_, mesh)| self.assembly.is_first_of_shapes(mesh))
    }

    /// The driver's name and the driven's. `name` says what a part is called: a drawing has its
    /// own name, such as `planet-1`, and the data sheet that of its shape.
    pub(super) fn mesh_name(&self, mesh: &Mesh, name: fn(&Self, PartId) -> String) -> String {
        mesh.members.map(|id| name(self, id.part)).join(" / ")
    }
}
