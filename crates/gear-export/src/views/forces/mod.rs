//! The sheet of free-body diagrams: each part from its +Z end, and from the side.

mod arrow;
mod end_view;
mod loaded;
mod side_view;

use gear_assembly::{Assembly, FreeBody, PartId};
use gear_profile::Vec2;

use super::page::Page;
use crate::draft::{Anchor, Drawing, Sheet, Text};
use crate::error::ExportError;
use loaded::Loaded;

/// An end view is given at least this much to each side, which holds the usual labels. So the
/// names and the side views of several parts line up.
const END_VIEW_REACH: f64 = 48.0;

/// From the end view to the place of the nearer bearing: room for the label of its reaction.
const VIEW_GAP: f64 = 14.0;

/// From the top of the diagrams to the part's name.
const NAME_GAP: f64 = 2.0;

/// The size of that name, which as a heading is larger than the labels.
const NAME_SIZE: f64 = 4.5;

/// So many panels fit one above the other on the usual sheet.
const MOST_IN_ONE_COLUMN: usize = 3;

/// A panel is wide and low, so more of them fill a sheet in about so many rows for each column.
const ROWS_PER_COLUMN: f64 = 2.0;

/// Between the panels of a row, and between rows, which the names already set apart.
const COLUMN_GAP: f64 = 12.0;
const ROW_GAP: f64 = 4.0;

/// The diagrams of the parts that are `shown`. `bodies` has one for every part of the assembly.
pub(super) fn sheet(
    page: Page,
    assembly: &Assembly,
    bodies: &[FreeBody],
    shown: &[PartId],
) -> Result<Sheet, ExportError> {
    if bodies.len() != assembly.parts.len() {
        return Err(ExportError::Invalid("the view needs a body for each part"));
    }
    let mut panels = Vec::new();
    for &part in shown {
        let gear = assembly.sections_of(part).next();
        if let Some(loaded) = gear.and_then(|gear| Loaded::new(gear, &bodies[part])) {
            panels.push(panel(&loaded));
        }
    }
    if panels.is_empty() {
        return Err(ExportError::Invalid("the view needs a load"));
    }
    let mut drawing = in_rows(&panels);
    drawing.caption("Red: from the mate. Blue: from the shaft and bearings. Not to scale.");
    page.diagram("free bodies", &drawing)
}

/// The two diagrams of one part, under its name.
fn panel(loaded: &Loaded) -> Drawing {
    let mut panel = end_view::draw(loaded);
    let right = panel.bounds().high.x.max(END_VIEW_REACH);
    let offset = Vec2::x() * (right + side_view::BEARING_REACH + VIEW_GAP);
    panel.add(side_view::draw(loaded), offset);
    let bounds = panel.bounds();
    let corner = Vec2::new(bounds.low.x.min(-END_VIEW_REACH), bounds.high.y + NAME_GAP);
    let name = Text::new(corner, &loaded.gear.part.name);
    panel.text(name.sized(NAME_SIZE).bold().anchored(Anchor::Start));
    panel
}

fn in_rows(panels: &[Drawing]) -> Drawing {
    let columns = if panels.len() > MOST_IN_ONE_COLUMN {
        (panels.len() as f64 / ROWS_PER_COLUMN).sqrt().ceil() as usize
    } else {
        1
    };
    let mut drawing = Drawing::default();
    for panels in panels.chunks(columns) {
        let mut row = Drawing::default();
        for panel in panels {
            row.add_beside(panel.clone(), COLUMN_GAP);
        }
        drawing.add_below(row, ROW_GAP);
    }
    drawing
}
