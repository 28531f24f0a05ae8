//! Outlines for lasers and waterjets.

use std::io::Write;

use gear_assembly::Part;
use gear_assembly::round::round_down;
use gear_export::draft::{Purpose, write_svg};
use gear_export::{Cut, outline, views, write_dxf};

use super::error::WriteError;
use super::format::Format;
use super::selection::Selection;
use crate::gears::Gears;
use crate::input::Input;
use crate::refusal::Refusal;
use crate::words::{either, short};

/// The margin round a cutting outline, in mm, so that no viewer clips its line.
const OUTLINE_MARGIN: f64 = 1.0;

/// The widest kerf, in modules: about half of a space on the reference circle. Empirical.
const WIDEST_IN_TEETH: f64 = 0.8;

/// The widest kerf that leaves a bore its shape, as a share of its size. Empirical.
const WIDEST_IN_BORE: f64 = 0.25;

/// A kerf within both limits can still close a narrow space, whose own limit is not known. So the
/// stated limit is at most this share of the refused kerf. Empirical.
const STATED_LIMIT: f64 = 0.9;
/// The advised kerf, as a share of the refused one or of the widest, whichever is less.
const ADVISED: f64 = 0.5;

fn widest_kerf(part: &Part) -> f64 {
    let solid = part.solid();
    let sections = solid.sections().iter();
    let in_teeth = sections.map(|section| WIDEST_IN_TEETH * section.teeth.module);
    let in_bore = solid.bore().map(|bore| WIDEST_IN_BORE * bore.size());
    in_teeth.chain(in_bore).fold(f64::INFINITY, f64::min)
}

impl Gears {
    /// Refuses what [`Gears::write_contours`] cannot write.
    pub(super) fn check_contours(&self, selection: Selection) -> Result<(), Refusal> {
        self.contours(selection.parts).map(drop)
    }

    /// Writes DXF, or else SVG. The kerf widens each part, so they stand that much farther apart.
    pub(super) fn write_contours(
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

    /// The contours of each part.
    fn contours(&self, parts: &[Part]) -> Result<Vec<Vec<Cut>>, Refusal> {
        parts.iter().map(|part| self.contours_of(part)).collect()
    }

    fn contours_of(&self, part: &Part) -> Result<Vec<Cut>, Refusal> {
        let name = &part.name;
        if !part.shape.is_flat() {
            let reason = format!(
                "the {name} cannot be cut from sheet, since its teeth change from one face to the \
                 other"
            );
            let views = either(self.views());
            let remedy = format!("write STEP or STL, or an SVG with --view {views}");
            return Err(Refusal::new(Input::View, reason, remedy));
        }
        let kerf = self.files.kerf;
        let widest = widest_kerf(part);
        if kerf <= widest
            && let Some(cuts) = outline(part.solid(), self.tolerance, kerf)
        {
            return Ok(cuts);
        }
        let limit = short(widest.min(STATED_LIMIT * kerf));
        let why = format!("is too wide for the {name}'s spaces or bore: the limit is {limit} mm");
        let works = round_down(ADVISED * widest.min(kerf), 1);
        Err(Refusal::beyond(Input::Kerf, kerf, why, works))
    }
}
