//! The dimensions of a bevel, hypoid or face gear's section, which lies with its axis to the right.

use gear_export::draft::{Drawing, Pen, heading};
use gear_profile::Vec2;

use super::part::dimension_bore;
use super::section::{Section, Stack};
use super::{degrees, diameter, length};
use crate::report::q;

/// Where the line from heel to toe meets the axis, as a z.
pub(super) fn apex([heel, toe]: [Vec2; 2]) -> f64 {
    heel.y + (toe.y - heel.y) * heel.x / (heel.x - toe.x)
}

/// The pitch line at the heel and the toe.
pub(super) fn pitch_line(section: &Section) -> [Vec2; 2] {
    let teeth = &section.part.solid.sections()[0].teeth;
    teeth
        .outline
        .span()
        .map(|along| teeth.chart.meridian(along, 0.0))
}

/// Dimensions the face width and, with `to_apex`, the cone distance, beside the tips in one half.
pub(super) fn dimension_face(drawing: &mut Drawing, section: &Section, half: f64, to_apex: bool) {
    let (teeth, pitch) = (&section.part.solid.sections()[0].teeth, pitch_line(section));
    let (tips, [heel, toe]) = (
        teeth
            .outline
            .span()
            .map(|along| section.at(teeth.tip_point(along), half)),
        pitch.map(|p| section.at(p, half)),
    );
    let up = (section.at(pitch[0] + teeth.chart.up, half) - heel).normalize();
    drawing.dimension(
        tips,
        toe - heel,
        tips[0] + up * 7.0,
        &length(teeth.outline.width()),
    );
    if to_apex {
        let apex = section.on_axis(apex(pitch));
        drawing.dimension(
            [tips[0], apex],
            toe - heel,
            tips[0] + up * 14.5,
            &length((apex - heel).norm() / section.scale.0),
        );
    }
}

/// The root, pitch and tip angles of the lower half: `inside` before the toe, or else beyond the apex.
fn angles(drawing: &mut Drawing, section: &Section, inside: bool) {
    let (teeth, span) = (
        &section.part.solid.sections()[0].teeth,
        section.part.solid.sections()[0].teeth.outline.span(),
    );
    let lines = [
        span.map(|along| teeth.root_point(along)),
        pitch_line(section),
        span.map(|along| teeth.tip_point(along)),
    ];
    for (step, line) in (0_u8..).zip(lines) {
        let (vertex, [heel, toe]) = (
            section.on_axis(apex(line)),
            line.map(|point| section.at(point, -1.0)),
        );
        let (angle, room) = (
            (vertex.y - heel.y).atan2(vertex.x - heel.x),
            vertex.x - section.on_axis(section.part.solid.extent().y).x,
        );
        let radius = if inside {
            room * (0.86 - 0.24 * f64::from(step))
        } else {
            16.0 + 13.0 * f64::from(step)
        };
        let from = if inside { std::f64::consts::PI } else { 0.0 };
        drawing.line(
            Pen::Thin,
            [
                toe,
                vertex + heading(angle) * if inside { 0.0 } else { radius + 2.0 },
            ],
        );
        if !inside {
            drawing.line(Pen::Thin, [vertex, vertex + Vec2::x() * (radius + 2.0)]);
        }
        drawing.angle_dimension(vertex, radius, [from, from + angle], &degrees(angle));
    }
}

pub(super) fn dimension(drawing: &mut Drawing, section: &Section) {
    let (part, teeth, pitch) = (
        section.part,
        &section.part.solid.sections()[0].teeth,
        pitch_line(section),
    );
    let (crown, [bottom, _]) = (
        teeth.tip_point(teeth.outline.span()[0]),
        part.solid.end_faces(),
    );
    let mounting = part
        .figures
        .number(q::MOUNTING_DISTANCE)
        .unwrap_or_default();
    let is_face_gear = part.figures.number(q::TIP_ANGLE).is_none();
    // A pinion has room for its angles before its toe.
    let inside = !is_face_gear && (apex(pitch) - part.solid.extent().y) * section.scale.0 > 38.0;
    let mut left = Stack::beyond(drawing, -Vec2::x());
    dimension_bore(drawing, &mut left, section, bottom.level);
    if let Some(hub) = part.hub {
        left.add(
            drawing,
            section.across(Vec2::x() * (hub.diameter / 2.0)),
            &diameter(hub.diameter / 2.0),
        );
    }
    if !is_face_gear {
        angles(drawing, section, inside);
    }
    drawing.line(
        Pen::Center,
        [0.0, mounting.max(apex(pitch))].map(|z| section.on_axis(z) + Vec2::x() * 4.0),
    );
    dimension_face(
        drawing,
        section,
        if inside { 1.0 } else { -1.0 },
        !is_face_gear,
    );
    let mut circles = [if is_face_gear { pitch[1] } else { pitch[0] }, crown];
    circles.sort_by(|a, b| a.x.total_cmp(&b.x));
    let mut top = Stack::beyond(drawing, Vec2::y());
    circles
        .into_iter()
        .for_each(|circle| left.add(drawing, section.across(circle), &diameter(circle.x)));
    let back = section.at(Vec2::new(bottom.radius, bottom.level), 1.0);
    if let Some(hub) = part.hub {
        top.add(
            drawing,
            [
                back,
                section.at(Vec2::new(hub.diameter / 2.0, hub.length), 1.0),
            ],
            &length(hub.length),
        );
    }
    top.add(
        drawing,
        [section.at(crown, 1.0), section.on_axis(mounting)],
        &length((mounting - crown.y).abs()),
    );
    top.add(
        drawing,
        [back, section.on_axis(mounting)],
        &length(mounting.abs()),
    );
}
