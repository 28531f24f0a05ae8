//! Meshes for printers.

use std::io::Write;

use gear_export::{Grouping, Overflow, facets, on_bed, write_3mf, write_stl};
use gear_profile::{Pose, Vec2};

use super::error::WriteError;
use super::format::Format;
use super::limits::check_mesh_file;
use super::selection::Selection;
use crate::change::Change;
use crate::gears::Gears;
use crate::input::Input;
use crate::refusal::Refusal;

impl Gears {
    /// Refuses what [`Gears::write_facets`] cannot write.
    pub(super) fn check_facets(&self, selection: Selection) -> Result<(), Refusal> {
        check_mesh_file(selection.parts, self.tolerance)?;
        // Only a bed can refuse a layout, so without one that work is spared.
        if self.files.bed.is_some() {
            self.poses_of_facets(selection)?;
        }
        Ok(())
    }

    /// Writes STL, or else 3MF.
    pub(super) fn write_facets(
        &self,
        format: Format,
        selection: Selection,
        out: &mut dyn Write,
    ) -> Result<(), WriteError> {
        let (meshes, poses) = rayon::join(
            || facets(selection.parts, self.tolerance),
            || self.poses_of_facets(selection),
        );
        let poses = poses?;
        let meshes = meshes?;
        let placed = selection.placed(meshes.iter().map(AsRef::as_ref), poses);
        if format == Format::Stl {
            write_stl(out, &placed)?;
        } else {
            let is_assembly = self.files.assembled && selection.single.is_none();
            let grouping = if is_assembly {
                Grouping::Together
            } else {
                Grouping::Loose
            };
            write_3mf(out, &self.title(), &placed, grouping)?;
        }
        Ok(())
    }

    /// Where the parts stand in a mesh file. A single one keeps its own frame, whatever the bed.
    fn poses_of_facets(&self, selection: Selection) -> Result<Vec<Pose>, Refusal> {
        if self.files.assembled || selection.single.is_some() {
            return Ok(selection.in_mesh());
        }
        on_bed(selection.parts, self.files.bed).map_err(|overflow| too_small(selection, overflow))
    }
}

/// The refusal of a bed. Files of single parts are a remedy only if each of those would fit.
fn too_small(selection: Selection, overflow: Overflow) -> Refusal {
    let flag = |bed: Vec2| Change::list(Input::Bed, [bed.x, bed.y]);
    let given = flag(overflow.bed);
    let larger = flag(overflow.larger_bed);
    if let Some(part) = overflow.too_large {
        let name = &selection.parts[part].name;
        let reason = format!("{given} is too small for the {name}, even alone");
        return Refusal::new(Input::Bed, reason, format!("the set fits on {larger}"));
    }
    let count = selection.parts.len();
    let reason = format!("{given} is too small for the {count} parts together");
    let remedy = format!(
        "they fit on {larger}, or leave out --bed and write a file for each, with {{part}} in its \
         name"
    );
    Refusal::new(Input::Bed, reason, remedy)
}
