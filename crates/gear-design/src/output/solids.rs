//! Solids for CAD.

use std::io::Write;

use gear_export::write_step;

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
        let solids = selection.placed(selection.solids(), selection.in_mesh());
        Ok(write_step(out, &self.title(), &solids)?)
    }
}
