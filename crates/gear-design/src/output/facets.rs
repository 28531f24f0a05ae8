//! Meshes for printers.

use std::io::Write;

use gear_export::{facets, write_3mf, write_stl};

use super::error::WriteError;
use super::format::Format;
use super::limits::check_mesh_file;
use super::selection::Selection;
use crate::gears::Gears;
use crate::refusal::Refusal;

impl Gears {
    /// Refuses what [`Gears::write_facets`] cannot write.
    pub(super) fn check_facets(&self, selection: Selection) -> Result<(), Refusal> {
        check_mesh_file(selection.parts, self.tolerance)
    }

    /// Writes STL, or else 3MF.
    pub(super) fn write_facets(
        &self,
        format: Format,
        selection: Selection,
        out: &mut dyn Write,
    ) -> Result<(), WriteError> {
        let poses = if self.files.assembled {
            selection.in_mesh()
        } else {
            selection.apart(0.0)
        };
        let meshes = facets(selection.parts, self.tolerance)?;
        let placed = selection.placed(meshes.iter().map(AsRef::as_ref), poses);
        if format == Format::Stl {
            write_stl(out, &placed)?;
        } else {
            write_3mf(out, &self.title(), &placed)?;
        }
        Ok(())
    }
}
