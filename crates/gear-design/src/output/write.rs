//! Writes gears in each format.

use std::io::Write;

use gear_export::draft::{Purpose, Rect, write_svg};
use gear_export::{facets, views, write_3mf, write_dxf, write_step, write_stl};
use gear_profile::Vec2;

use super::error::WriteError;
use super::format::Format;
use super::limits::{MOST_DRAWN_FACES, MOST_STEP_FACES, check_faces, check_mesh_file};
use super::selection::Selection;
use crate::gears::Gears;
use crate::refusal::Refusal;
use crate::vocabulary::ViewKind;

/// The margin round a cutting outline, in mm, so that no viewer clips its line.
const OUTLINE_MARGIN: f64 = 1.0;

impl Gears {
    /// Refuses at once what [`Gears::write`] would refuse, such as a mesh that would not fit in
    /// memory.
    pub fn check(&self, format: Format, part: Option<&str>) -> Result<(), Refusal> {
        let selection = Selection::new(&self.assembly, part)?;
        let parts = selection.parts;
        match (format, self.files.view) {
            (Format::Step, _) => check_faces(parts, MOST_STEP_FACES),
            (Format::Stl | Format::ThreeMf, _) => check_mesh_file(parts, self.tolerance),
            (Format::Dxf, _) | (Format::Svg, ViewKind::Outline) => self.contours(parts).map(drop),
            (Format::Svg, view) => {
                self.check_view(view, selection)?;
                check_faces(parts, MOST_DRAWN_FACES)
            }
            (Format::Json | Format::Toml, _) => Ok(()),
        }
    }

    /// Writes the whole set, or the part with this name in its own frame. The same gears give the
    /// same bytes.
    pub fn write(
        &self,
        format: Format,
        part: Option<&str>,
        mut out: impl Write,
    ) -> Result<(), WriteError> {
        self.check(format, part)?;
        let selection = Selection::new(&self.assembly, part)?;
        match (format, self.files.view) {
            (Format::Step, _) => {
                let solids = selection.placed(selection.solids(), selection.in_mesh());
                write_step(&mut out, &self.title(), &solids)?;
            }
            (Format::Stl | Format::ThreeMf, _) => self.write_facets(format, selection, &mut out)?,
            (Format::Dxf, _) | (Format::Svg, ViewKind::Outline) => {
                self.write_contours(format, selection, &mut out)?;
            }
            (Format::Svg, view) => {
                let sheet = self.sheet(view, selection.single)?;
                let page = Rect::around([Vec2::zeros(), sheet.size]);
                write_svg(&mut out, &sheet.drawing, page, Purpose::Reading)?;
            }
            (Format::Json, _) => writeln!(out, "{:#}", self.report())?,
            (Format::Toml, _) => out.write_all(self.design.to_toml().as_bytes())?,
        }
        Ok(out.flush()?)
    }

    /// Writes STL, or else 3MF.
    fn write_facets(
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

    /// Writes DXF, or else SVG. The kerf widens each part, so they stand that much farther apart.
    fn write_contours(
        &self,
        format: Format,
        selection: Selection,
        out: &mut dyn Write,
    ) -> Result<(), WriteError> {
        let contours = self.contours(selection.parts)?;
        let placed = selection.placed(&contours, selection.apart(self.files.kerf));
        if format == Format::Dxf {
            write_dxf(out, &placed)?;
        } else {
            let drawing = views::cutting_outline(&placed);
            let page = drawing.bounds().grown(OUTLINE_MARGIN);
            write_svg(out, &drawing, page, Purpose::Cutting)?;
        }
        Ok(())
    }
}
