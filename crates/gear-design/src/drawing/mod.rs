//! The views of a set of gears, composed with the drafting layer.

mod cone;
mod part;
mod scene;
mod section;
mod set;
mod tables;
mod tooth;

use gear_export::ExportError;
use gear_export::draft::{Drawing, Scale, Sheet, TitleBlock};
use gear_profile::Vec2;

use crate::Gears;
use crate::gears::Part;
use crate::words::trimmed;
use scene::Scene;

/// A length as it is written on a drawing.
fn length(value: f64) -> String {
    trimmed(value, if value.abs() < 1.0 { 3 } else { 2 })
}

fn diameter(radius: f64) -> String {
    format!("Ø{}", length(2.0 * radius))
}

fn degrees(radians: f64) -> String {
    format!("{}°", trimmed(radians.to_degrees(), 2))
}

/// A view that is drawn to scale.
type Main<'a> = (f64, &'a dyn Fn(Scale) -> Drawing);
/// A lesser view, which fits the room that it gets.
type Extra<'a> = (f64, &'a dyn Fn(Vec2) -> Drawing);

impl Gears {
    fn lay_out(
        &self,
        subject: &str,
        table: Option<Drawing>,
        main: Main,
        extras: &[Extra],
    ) -> Result<(Sheet, Scale), ExportError> {
        let (mut sheet, scale) =
            Sheet::lay_out(table, main, extras).ok_or(ExportError::Invalid("the views fit no sheet"))?;
        // An extent of zero marks a diagram, which is not to scale.
        sheet.finish(TitleBlock { title: &self.title(), subject }, (main.0 > 0.0).then_some(scale));
        Ok((sheet, scale))
    }

    /// The drawing sheet of one part, or of the set in mesh.
    pub(crate) fn sheet(&self, parts: &[Part]) -> Result<Sheet, ExportError> {
        let scene = Scene::new(parts)?;
        let pictorial = scene.pictorial();
        let table = Some(tables::gear_data(&self.set, parts));
        let picture = |room| pictorial.fitted(room);
        let laid_out = if let [part] = parts {
            let (views, tooth) = (part::Views::new(part, &scene), |room| tooth::enlarged(part, room));
            self.lay_out(
                &part.name,
                table,
                (scene.extent, &|scale| views.draw(scale)),
                &[(pictorial.aspect(), &picture), (1.6, &tooth)],
            )
        } else {
            let views = set::Views::new(&self.set, &scene);
            self.lay_out(
                "parts in mesh",
                table,
                (scene.extent, &|scale| views.draw(scale)),
                &[(pictorial.aspect(), &picture)],
            )
        };
        Ok(laid_out?.0)
    }
}
