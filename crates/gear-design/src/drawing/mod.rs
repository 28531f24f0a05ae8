//! The views of a set of gears, composed with the drafting layer.

mod cone;
mod engagement;
mod forces;
mod part;
mod plots;
mod scene;
mod section;
mod set;
mod tables;
#[cfg(test)]
mod tests;
mod tooth;

use gear_export::ExportError;
use gear_export::draft::{Drawing, ExtraView, MainView, Scale, Sheet, TitleBlock};

use crate::gears::{Model, Part};
use crate::report::q::{self, Quantity};
use crate::words::{either, trimmed};
use crate::{Gears, Input, Refusal};
use engagement::Engagement;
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

/// The main view: the size of what it shows, or `None` for a diagram, and how to draw it.
type Main<'a> = (Option<f64>, &'a dyn Fn(Scale) -> Drawing);

impl Gears {
    /// The values of [`Input::View`] that apply to these gears as a set.
    pub fn views(&self) -> Vec<&'static str> {
        let mesh = self.set.meshes.first();
        let plane = mesh.is_some_and(|mesh| mesh.plane().is_some());
        let views = [
            ("sheet", true),
            ("outline", self.set.parts.iter().all(Part::is_flat)),
            ("mesh", plane),
            (
                "tredgold",
                mesh.is_some_and(|mesh| matches!(mesh.model, Model::Bevel { .. })),
            ),
            ("sliding", plane),
            ("forces", self.set.parts[0].loads.is_some()),
            ("contact", mesh.is_some()),
        ];
        views
            .into_iter()
            .filter(|view| view.1)
            .map(|view| view.0)
            .collect()
    }

    /// Refuses a view that does not apply. Only a sheet, an outline and the forces can be had of one part.
    pub(crate) fn check_view(&self, view: &str, one_part: bool) -> Result<(), Refusal> {
        let views = self.views();
        if view == "forces" && !views.contains(&view) && !self.set.meshes.is_empty() {
            return Err(Refusal::new(
                Input::View,
                "--view forces needs a load",
                "add --torque, or --power and --speed",
            ));
        }
        if !views.contains(&view) {
            let reason = format!(
                "--view {view} does not apply to a {}",
                self.heading().to_lowercase()
            );
            return Err(Refusal::new(
                Input::View,
                reason,
                format!("use {}", either(views)),
            ));
        }
        if one_part && !["sheet", "forces"].contains(&view) {
            return Err(Refusal::new(
                Input::View,
                format!("--view {view} shows a pair, not one part"),
                "leave {part} out of the file's name",
            ));
        }
        Ok(())
    }

    fn lay_out(
        &self,
        subject: &str,
        table: Option<Drawing>,
        (extent, draw): Main,
        extras: &[ExtraView],
    ) -> Result<Sheet, ExportError> {
        let main = MainView {
            extent: extent.unwrap_or(1.0),
            draw,
        };
        let laid_out = Sheet::lay_out(table, main, extras);
        let (mut sheet, scale) = laid_out.ok_or(ExportError::Invalid("the views fit no sheet"))?;
        sheet.finish(
            TitleBlock {
                title: &self.title(),
                subject,
            },
            extent.and(Some(scale)),
        );
        Ok(sheet)
    }

    /// The drawing of one part, or of the set in mesh.
    fn drawing(&self, parts: &[Part]) -> Result<Sheet, ExportError> {
        let scene = Scene::new(parts)?;
        let (pictorial, table) = (scene.pictorial(), Some(tables::gear_data(&self.set, parts)));
        let picture = ExtraView {
            aspect: pictorial.aspect(),
            draw: &|room| pictorial.fitted(room),
        };
        if let [part] = parts {
            let views = part::Views::new(part, &scene);
            self.lay_out(
                &part.name,
                table,
                (Some(scene.extent), &|scale| views.draw(scale)),
                &[
                    picture,
                    ExtraView {
                        aspect: 1.6,
                        draw: &|room| tooth::enlarged(part, room),
                    },
                ],
            )
        } else {
            let views = set::Views::new(&self.set, &scene);
            self.lay_out(
                "parts in mesh",
                table,
                (Some(scene.extent), &|scale| views.draw(scale)),
                &[picture],
            )
        }
    }

    /// The sheet of a view that [`Gears::check_view`] has passed. The views of a mesh show the first one.
    pub(crate) fn sheet(&self, view: &str, parts: &[Part]) -> Result<Sheet, ExportError> {
        let set = &self.set;
        let Some(mesh) = set.meshes.first().filter(|_| view != "sheet") else {
            return self.drawing(parts);
        };
        let table =
            |quantities: &[Quantity]| Some(tables::mesh_data(set, mesh, &mesh.figures, quantities));
        let diagram = |subject, table, drawing: Drawing| {
            self.lay_out(subject, table, (None, &|_| drawing.clone()), &[])
        };
        match (view, mesh.plane()) {
            ("mesh", Some((_, contact))) => {
                let engagement = Engagement::new(set, mesh, contact, 0.0);
                let rows = [
                    q::CENTER_DISTANCE,
                    q::WORKING_PRESSURE_ANGLE,
                    q::BASE_PITCH,
                    q::APPROACH_LENGTH,
                    q::RECESS_LENGTH,
                    q::CONTACT_RATIO,
                    q::OVERLAP_RATIO,
                ];
                let subject = if matches!(mesh.model, Model::Bevel { .. }) {
                    "virtual pair at mid-face"
                } else {
                    "engagement at mid-face"
                };
                self.lay_out(
                    subject,
                    table(&rows),
                    (Some(engagement.window(0.9).size().x), &|scale| {
                        engagement.draw(scale)
                    }),
                    &[],
                )
            }
            ("tredgold", Some((_, contact))) => {
                let engagement = Engagement::new(
                    set,
                    mesh,
                    contact,
                    set.parts[0].solid.sections()[0].teeth.outline.span()[0],
                );
                let rows = [
                    q::SHAFT_ANGLE,
                    q::CONE_DISTANCE,
                    q::EQUIVALENT_TEETH,
                    q::EQUIVALENT_DIAMETERS,
                    q::EQUIVALENT_CONTACT_RATIO,
                    q::EQUIVALENT_OVERLAP_RATIO,
                ];
                let extent = 2.0
                    * set
                        .parts
                        .iter()
                        .map(|part| part.solid.extent().x)
                        .fold(0.0, f64::max);
                let unrolled = ExtraView {
                    aspect: 1.7,
                    draw: &|room| engagement::virtual_pair(set, &engagement, room),
                };
                self.lay_out(
                    "Tredgold's construction",
                    table(&rows),
                    (Some(extent), &|scale| engagement::tredgold(set, scale)),
                    &[unrolled],
                )
            }
            ("sliding", Some((_, contact))) => {
                let rows = [
                    q::SPECIFIC_SLIDING,
                    q::TOTAL_SLIDING,
                    q::SLIDING_SPEED,
                    q::FRICTION,
                    q::EFFICIENCY,
                ];
                diagram("sliding", table(&rows), plots::sliding(set, mesh, contact))
            }
            ("forces", _) => {
                let shown: Vec<&Part> = parts
                    .iter()
                    .filter(|part| parts.len() == 1 || part.blank_is_first(set))
                    .collect();
                diagram(
                    "free bodies",
                    table(&[
                        q::TANGENTIAL_FORCE,
                        q::RADIAL_FORCE,
                        q::AXIAL_FORCE,
                        q::TOTAL_FORCE,
                    ]),
                    forces::diagrams(&shown),
                )
            }
            _ => {
                let roll = mesh
                    .roll
                    .clone()
                    .unwrap_or_else(|| set.engagement(mesh).roll());
                let rows = [
                    q::ROLL_BACKLASH,
                    q::TRANSMISSION_ERROR,
                    q::CONTACT_SHARE,
                    q::COLLIDES,
                ];
                let table =
                    tables::mesh_data(set, mesh, &crate::report::Figures::of_roll(&roll), &rows);
                diagram(
                    "rolling check",
                    Some(table),
                    plots::contact(set, mesh, &roll),
                )
            }
        }
    }
}
