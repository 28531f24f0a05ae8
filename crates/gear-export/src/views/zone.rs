//! The teeth of a plane mesh about its pitch point, seen through a window.

use gear_assembly::{Assembly, Mesh, Toothed};
use gear_math::Contact;
use gear_profile::{Member, Place, Side, Vec2, moved};

use super::picture::{CHORD_ERROR, on_paper};
use super::unrolled::{Cutting, Unrolled};
use crate::draft::{Drawing, Pen, Rect, Scale};
use crate::error::ExportError;

/// The window reaches at least so many tooth depths up and down, to show the roots of both gears.
const LEAST_DEPTHS: f64 = 1.2;

/// It is at least this share of its width high, to show how the circles curve. Empirical.
const LEAST_HEIGHT: f64 = 0.55;

/// The teeth are traced for so many of the window's diagonals to each side, so that they leave it
/// however they curve.
const DIAGONALS_TRACED: f64 = 1.5;

/// The path of contact of a mesh, which only a parallel or a bevel one has in closed form.
pub(super) fn path_of_contact(mesh: &Mesh) -> Result<&Contact, ExportError> {
    let contact = mesh.plane().map(|plane| &plane.contact);
    contact.ok_or(ExportError::Invalid("the view needs a plane mesh"))
}

/// A mesh unrolled with its pitch point at the origin, where one pair of flanks touches. The
/// driver is below, and pushes to the right.
pub(super) struct Zone<'a> {
    /// The driver and the driven.
    pub gears: [Toothed<'a>; 2],
    sections: [Unrolled<'a>; 2],
    pub contact: &'a Contact,
}

impl<'a> Zone<'a> {
    /// In the section so far `along` the teeth from mid-face.
    pub fn new(assembly: &'a Assembly, mesh: &'a Mesh, along: f64) -> Result<Self, ExportError> {
        let gears = assembly.members(mesh);
        Ok(Self {
            gears,
            sections: gears.map(|gear| section_about_pitch_point(gear, mesh, along)),
            contact: path_of_contact(mesh)?,
        })
    }

    /// What is shown, at full size: the whole path, and so many base pitches more to each side.
    pub fn window(&self, pitches: f64) -> Rect {
        let contact = self.contact;
        let teeth = self.gears[Member::Driver].teeth;
        let depth = teeth.outline.tip(0.0) - teeth.root_height(0.0);
        let longer_part = contact.approach_length.max(contact.recess_length);
        let half_width = longer_part + pitches * contact.base_pitch;
        let half_height = (LEAST_DEPTHS * depth).max(LEAST_HEIGHT * half_width);
        Rect::new(-half_width, -half_height, half_width, half_height)
    }

    /// The circle of one gear that lies `height` above its working circle, on the paper, traced
    /// for `reach` of the gear to each side.
    pub fn circle(&self, member: Member, height: f64, reach: f64, scale: Scale) -> Vec<Vec2> {
        let section = &self.sections[member];
        let circle = section.circle(section.origin.height + height, reach);
        in_mesh(member, &circle, scale)
    }

    /// The teeth, filled in, and their working circles, in a frame.
    pub fn draw_teeth(&self, window: &Rect, scale: Scale) -> Drawing {
        let paper = window.scaled(scale.0);
        let reach = DIAGONALS_TRACED * window.size().norm();
        let mut drawing = Drawing::default();
        for member in Member::BOTH {
            let section = &self.sections[member];
            let outline = section.outline(reach, CHORD_ERROR / scale.0);
            let mut material = outline.clone();
            material.extend(section.backing(&outline, reach));
            let fill = match member {
                Member::Driver => Pen::Tint,
                Member::Driven => Pen::Shade,
            };
            drawing.area_within(fill, &in_mesh(member, &material, scale), &paper);
            drawing.line_within(Pen::Outline, &in_mesh(member, &outline, scale), &paper);
            drawing.line_within(Pen::Center, &self.circle(member, 0.0, reach, scale), &paper);
        }
        drawing.polygon(Pen::Thin, paper.corners());
        drawing
    }
}

/// A gear's section, with the origin where a leading flank crosses the working circle.
fn section_about_pitch_point<'a>(gear: Toothed<'a>, mesh: &Mesh, along: f64) -> Unrolled<'a> {
    let teeth = gear.teeth;
    let pitch_point = moved(&gear.part.placement.inverse(), mesh.pitch_point);
    let height = teeth.chart.position(pitch_point).height;
    let angle = teeth.angle_at(Side::Ahead, along, height);
    Unrolled {
        teeth,
        origin: Place {
            along,
            height,
            angle,
        },
        cutting: Cutting::Transverse,
    }
}

/// Takes points of a gear's section to the paper. The driven one is turned over, tips down.
fn in_mesh(member: Member, points: &[Vec2], scale: Scale) -> Vec<Vec2> {
    let upright = on_paper(points, scale);
    match member {
        Member::Driver => upright,
        Member::Driven => upright.into_iter().map(|point| -point).collect(),
    }
}
