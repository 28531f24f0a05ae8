//! The sheet of one part: its front view and section, a pictorial view and an enlarged tooth.

mod bore;
mod conical;
mod disc;
mod rack;
mod tooth;

use gear_assembly::{Assembly, Part, PartId, Toothed};
use gear_profile::{ChartShape, End, Vec2, Vec3};

use super::axial::{AxialView, HATCHING};
use super::body::{is_rack, outer_radius, pitch_line, teeth_of};
use super::page::Page;
use super::picture::{Picture, camera};
use super::scene::Scene;
use super::shortened::add_break;
use crate::draft::{Drawing, ExtraView, MainView, Pen, Scale, Sheet};
use crate::error::ExportError;
use crate::units::Units;

/// Between the front view and the section, in mm on the paper, so that their dimensions are told
/// apart.
const VIEW_GAP: f64 = 12.0;

/// The part's first toothed section, if it has one, is the one that is dimensioned and enlarged.
pub(super) fn sheet(page: Page, assembly: &Assembly, id: PartId) -> Result<Sheet, ExportError> {
    let units = page.units;
    let part = &assembly.parts[id];
    let gear = assembly.sections_of(id).next();
    let scene = Scene::new(std::slice::from_ref(part))?;
    // A rack's teeth are drawn on top, and so is a keyway, which faces +X.
    let up = if is_rack(part) { Vec3::y() } else { Vec3::x() };
    let front = scene.picture(camera(Vec3::z(), up));
    let main = MainView {
        extent: scene.extent,
        draw: &|scale| front_and_section(&scene, &front, part, gear, scale, units),
    };

    let pictorial = scene.pictorial();
    let draw_pictorial = |room| pictorial.fitted(room);
    let mut extras = vec![ExtraView {
        aspect: pictorial.aspect(),
        draw: &draw_pictorial,
    }];
    let draw_tooth = gear.map(|gear| move |room| tooth::enlarged(gear, room, units));
    if let Some(draw) = &draw_tooth {
        extras.push(ExtraView {
            aspect: tooth::ASPECT,
            draw,
        });
    }
    page.scaled(&part.name, main, &extras)
}

fn front_and_section(
    scene: &Scene,
    picture: &Picture,
    part: &Part,
    gear: Option<Toothed>,
    scale: Scale,
    units: Units,
) -> Drawing {
    let mut front = scene.draw_end_on(picture, scale);
    if !is_rack(part) {
        add_center_lines(&mut front, part, scale);
        bore::dimension_front(&mut front, part, scale, units);
    }
    let view = AxialView::level(part, scale);
    let mut section = Drawing::default();
    view.draw(&mut section, HATCHING);
    if let Some(gear) = gear {
        match gear.teeth.chart.shape {
            ChartShape::External | ChartShape::Ring => {
                disc::dimension(&mut section, &view, gear, units)
            }
            ChartShape::Cone => conical::dimension(&mut section, &view, gear, units),
            ChartShape::Rack => {
                add_break(&mut front, picture, gear, scale);
                rack::dimension_front(&mut front, gear, scale, units);
                rack::dimension_section(&mut section, &view, gear, units);
            }
        }
    }
    front.add_beside(section, VIEW_GAP);
    front
}

/// The reference circles, on a cone at the heel, and the cross through the axis.
fn add_center_lines(front: &mut Drawing, part: &Part, scale: Scale) {
    for teeth in teeth_of(part) {
        let radius = pitch_line(teeth)[End::Heel].x;
        front.circle(Pen::Center, Vec2::zeros(), radius * scale.0);
    }
    front.cross(Vec2::zeros(), outer_radius(part) * scale.0);
}
