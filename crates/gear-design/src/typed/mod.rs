//! The results as typed values, for a program that would otherwise parse the report or a mesh file.
//!
//! Each is a light handle that borrows the [`Gears`]. Lengths are mm.

mod mesh;
mod part;
mod placement;
mod section;
mod triangles;

pub use self::mesh::Mesh;
pub use self::part::Part;
pub use self::placement::Placement;
pub use self::section::Section;
pub use self::triangles::Triangles;
use crate::gears::Gears;

impl Gears {
    /// The parts, in order. The first one drives.
    pub fn parts(&self) -> impl ExactSizeIterator<Item = Part<'_>> + Clone {
        (0..self.assembly.parts.len()).map(|index| Part::new(self, index))
    }

    /// The part with this name.
    pub fn part(&self, name: &str) -> Option<Part<'_>> {
        self.parts().find(|part| part.name() == name)
    }

    /// The meshes, in the order in which the power passes them. A lone gear has none.
    pub fn meshes(&self) -> impl ExactSizeIterator<Item = Mesh<'_>> + Clone {
        (0..self.assembly.meshes.len()).map(|index| Mesh::new(self, index))
    }
}
