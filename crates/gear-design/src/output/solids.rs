//! Solids for CAD.

use std::io::Write;

use gear_export::{Instance, write_step};

use super::error::WriteError;
use super::selection::Selection;
use crate::gears::Gears;

impl Gears {
    /// Writes STEP.
    pub(super) fn write_solids(
        &self,
        selection: Selection,
        out: &mut dyn Write,
    ) -> Result<(), WriteError> {
        let boundaries = selection.parts.iter().map(|part| part.solid().brep());
        let placed = selection.placed(boundaries, selection.in_mesh());
        let mut instances = Vec::new();
        for (mut part, source) in placed.into_iter().zip(selection.parts) {
            if let Some(title) = self.title_of_lone_part() {
                part.name = title;
            }
            let shape_name = &source.shape.name;
            instances.push(Instance { part, shape_name });
        }
        Ok(write_step(out, &self.title(), &instances)?)
    }

    /// The title that was given to a design of one part. That of a set names its assembly, and the
    /// parts keep their own names, which tell them apart.
    fn title_of_lone_part(&self) -> Option<&str> {
        let is_lone = self.assembly.parts.len() == 1;
        self.files.title.as_deref().filter(|_| is_lone)
    }
}
