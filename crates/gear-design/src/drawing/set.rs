//! The parts of a set in mesh, with the distance or the angle between their axes.

use gear_export::draft::{Drawing, Pen, Scale, heading, left_of};
use gear_profile::{Vec2, Vec3, moved};

use super::scene::{Picture, Scene, camera};
use super::section::{Section, Stack};
use super::{cone, degrees, diameter, length};
use crate::gears::{Model, Part, Set};
use crate::report::q;

pub(super) struct Views<'a> {
    set: &'a Set,
    /// None where the axes meet, one where they are parallel, and two where they cross.
    pictures: Vec<Picture>,
}

fn axis(part: &Part) -> Vec3 {
    part.placement * Vec3::z()
}

/// The point of the axis at mid-face.
fn center(part: &Part) -> Vec3 {
    moved(
        &part.placement,
        Vec3::z() * part.solid.sections()[0].teeth.chart.origin.y,
    )
}

/// The circle of the tips that is dimensioned.
fn crown(part: &Part) -> Vec2 {
    part.solid.sections()[0]
        .teeth
        .tip_point(part.solid.sections()[0].teeth.outline.span()[0])
}

impl<'a> Views<'a> {
    pub fn new(set: &'a Set, scene: &Scene) -> Self {
        let (mesh, [first, second]) = (&set.meshes[0], [&set.parts[0], &set.parts[1]]);
        let cameras = match mesh.model {
            Model::Parallel { .. } => vec![camera(Vec3::z(), Vec3::y())],
            _ if mesh.figures.number(q::CENTER_DISTANCE).is_none() => Vec::new(),
            _ => {
                let normal = axis(first).cross(&axis(second)).normalize();
                let up = normal * 1_f64.copysign(normal.dot(&(center(first) - center(second))));
                // Square axes each get their end view. Others show their angle from above.
                let square = axis(first).dot(&axis(second)).abs() < 1e-9;
                vec![
                    camera(axis(second), up),
                    if square {
                        camera(axis(first), up)
                    } else {
                        camera(up, -axis(second))
                    },
                ]
            }
        };
        Self {
            set,
            pictures: cameras
                .into_iter()
                .map(|camera| scene.picture(camera))
                .collect(),
        }
    }

    pub fn draw(&self, scale: Scale) -> Drawing {
        match &self.pictures[..] {
            [] => meeting(self.set, scale, true),
            [front] => self.parallel(front, scale),
            pictures => self.crossing(pictures, scale),
        }
    }

    /// The picture with each part's centre lines and pitch circle.
    fn with_axes(&self, picture: &Picture, scale: Scale) -> Drawing {
        let mut drawing = if self.pictures.len() == 1 {
            picture.draw_end_on(&self.set.parts, scale)
        } else {
            picture.draw(scale)
        };
        for part in &self.set.parts {
            let (middle, extent) = (picture.at(center(part), scale), part.solid.extent());
            let seen = (picture.camera * axis(part)).xy();
            if part.is_rack() {
                let y = picture.at(moved(&part.placement, Vec3::zeros()), scale).y;
                drawing.line(
                    Pen::Center,
                    [picture.bounds.low.x, picture.bounds.high.x]
                        .map(|x| Vec2::new(x * scale.0, y)),
                );
            } else if seen.norm() < 1e-6 {
                let pitch = [q::WORKING_DIAMETER, q::REFERENCE_DIAMETER]
                    .into_iter()
                    .find_map(|size| part.figures.number(size));
                drawing.circle(
                    Pen::Center,
                    middle,
                    pitch.unwrap_or_default() / 2.0 * scale.0,
                );
                drawing.cross(middle, extent.x * scale.0);
            } else {
                let past = 4.0 / scale.0;
                drawing.line(
                    Pen::Center,
                    [-past, extent.y + past]
                        .map(|z| picture.at(moved(&part.placement, Vec3::z() * z), scale)),
                );
            }
        }
        drawing
    }

    /// Names a part that is seen along its axis, with its tip diameter.
    fn label(drawing: &mut Drawing, picture: &Picture, part: &Part, direction: Vec2, scale: Scale) {
        let (radius, middle) = (crown(part).x * scale.0, picture.at(center(part), scale));
        // The leader runs out of the picture.
        let window = picture.bounds;
        let outside =
            |step: &f64| !window.contains((middle + direction * (radius + step)) / scale.0);
        let out = (0..400).map(f64::from).find(outside).unwrap_or(0.0);
        drawing.leader(
            middle + direction * radius,
            direction,
            out + 6.0,
            &format!("{} {}", part.name, diameter(crown(part).x)),
        );
    }

    fn parallel(&self, front: &Picture, scale: Scale) -> Drawing {
        let (set, mut drawing) = (self.set, self.with_axes(front, scale));
        let shown = |part: &&Part| part.blank_is_first(set);
        let (mut below, mut side) = (
            Stack::beyond(&drawing, -Vec2::y()),
            Stack::beyond(&drawing, -Vec2::x()),
        );
        for mesh in set
            .meshes
            .iter()
            .filter(|mesh| mesh.parts.iter().all(|&part| shown(&&set.parts[part])))
            .take(set.parts.len() - 1)
        {
            let [first, second] = mesh.parts.map(|part| &set.parts[part]);
            let (ends, words) = (
                [first, second].map(|part| front.at(center(part), scale)),
                length(mesh.figures.number(q::CENTER_DISTANCE).unwrap_or_default()),
            );
            let direction = (ends[1] - ends[0]).normalize();
            match () {
                () if second.is_rack() => side.add(&mut drawing, ends, &words),
                () if second.is_ring() && mesh.parts[0] > 0 => {}
                () if direction.y.abs() < 1e-9 => below.clone().add(&mut drawing, ends, &words),
                () => drawing.dimension(
                    ends,
                    direction,
                    ends[0]
                        - left_of(direction)
                            * (crown(first).x.max(crown(second).x) * scale.0 + 8.0),
                    &words,
                ),
            }
        }
        below = Stack::beyond(&drawing, -Vec2::y());
        let count = set.parts.iter().filter(shown).count();
        for (index, part) in set.parts.iter().filter(shown).enumerate() {
            if part.is_rack() {
                let (teeth, back) = (
                    &part.solid.sections()[0].teeth,
                    Section::level(part, scale).wall(1.0),
                );
                let (end, total) = (
                    teeth.section(teeth.outline.span()[1], teeth.module)[0].angle,
                    teeth.pitch * f64::from(teeth.count),
                );
                below.add(
                    &mut drawing,
                    [-end, -end - total]
                        .map(|x| front.at(moved(&part.placement, Vec3::new(x, back, 0.0)), scale)),
                    &length(total),
                );
            } else {
                Self::label(
                    &mut drawing,
                    front,
                    part,
                    heading(if 2 * index + 1 < count {
                        2.1
                    } else {
                        1.05 - 0.15 * (index % 2) as f64
                    }),
                    scale,
                );
            }
        }
        // The section through the axes, if they are in one plane.
        let rack = set.parts[1].is_rack();
        let cut: Vec<&Part> = set.parts.iter().filter(shown).collect();
        if rack || cut.iter().all(|part| center(part).y.abs() < 1e-9) {
            let (mut section, view) = (
                Drawing::default(),
                if rack {
                    camera(-Vec3::x(), Vec3::y())
                } else {
                    camera(Vec3::y(), -Vec3::z())
                },
            );
            let sections: Vec<Section> = cut
                .into_iter()
                .map(|part| Section::seen(part, &view, scale))
                .collect();
            sections
                .iter()
                .zip([45.0, -45.0].iter().cycle())
                .for_each(|(part, &hatching)| part.draw(&mut section, hatching));
            let (mut stack, mut widths) = (
                Stack::beyond(&section, if rack { Vec2::y() } else { Vec2::x() }),
                Vec::new(),
            );
            for part in sections.iter().rev() {
                let (width, radius) = (
                    part.part.solid.sections()[0].teeth.outline.width(),
                    part.part.solid.extent().x,
                );
                if !widths.contains(&width) && widths.len() < 3 {
                    stack.add(
                        &mut section,
                        [0.0, width].map(|z| part.at(Vec2::new(radius, z), 1.0)),
                        &length(width),
                    );
                    widths.push(width);
                }
            }
            if rack {
                drawing.add_beside(section, 10.0)
            } else {
                drawing.add_below(section, 8.0)
            }
        }
        drawing
    }

    fn crossing(&self, pictures: &[Picture], scale: Scale) -> Drawing {
        let (parts, figures) = (&self.set.parts, &self.set.meshes[0].figures);
        let (mut front, mut second) = (
            self.with_axes(&pictures[0], scale),
            self.with_axes(&pictures[1], scale),
        );
        let centers = [0, 1].map(|part| pictures[0].at(center(&parts[part]), scale));
        Stack::beyond(&front, -Vec2::x()).add(
            &mut front,
            centers,
            &length(figures.number(q::CENTER_DISTANCE).unwrap_or_default()),
        );
        Self::label(&mut front, &pictures[0], &parts[1], heading(-0.9), scale);
        let from_above = (pictures[1].camera * axis(&parts[0])).z.abs() < 0.5;
        let seen = if from_above {
            &pictures[1]
        } else {
            &pictures[0]
        };
        let ends = |picture: &Picture, part: &'a Part| {
            let section = Section::seen(part, &picture.camera, scale);
            let teeth = &part.solid.sections()[0].teeth;
            (
                section,
                teeth.outline.span().map(|along| teeth.tip_point(along)),
            )
        };
        if from_above {
            let (vertex, (section, tips)) =
                (seen.at(center(&parts[0]), scale), ends(seen, &parts[0]));
            let headings = [0, 1].map(|part| (seen.camera * axis(&parts[part])).xy());
            let (from, shaft) = (
                headings[1].y.atan2(headings[1].x),
                headings[1]
                    .perp(&headings[0])
                    .atan2(headings[1].dot(&headings[0])),
            );
            let radius = seen.bounds.size().norm() / 2.0 * scale.0 + 4.0;
            headings.into_iter().for_each(|direction| {
                second.line(Pen::Center, [vertex, vertex + direction * (radius + 2.0)])
            });
            second.angle_dimension(vertex, radius, [from, from + shaft], &degrees(shaft.abs()));
            second.dimension(
                section.across(tips[0]),
                left_of(section.axis),
                section.on_axis(0.0) - section.axis * radius,
                &diameter(tips[0].x),
            );
            front.add_below(second, 8.0);
            return front;
        }
        Self::label(&mut second, &pictures[1], &parts[0], heading(1.0), scale);
        // Each part's length along its axis: the face width, or for a hypoid the mounting distance.
        for (part, (drawing, picture), outward) in [
            (&parts[0], (&mut front, &pictures[0]), 1.0),
            (&parts[1], (&mut second, &pictures[1]), -1.0),
        ] {
            let (section, tips) = ends(picture, part);
            let half = section.half_of(section.origin + Vec2::y() * outward);
            let (points, size) = match part.figures.number(q::MOUNTING_DISTANCE) {
                Some(mounting) => ([0.0, mounting].map(|z| section.on_axis(z)), mounting),
                None => (
                    tips.map(|tip| section.at(tip, half)),
                    part.solid.sections()[0].teeth.outline.width(),
                ),
            };
            Stack::beyond(drawing, Vec2::y() * outward).add(drawing, points, &length(size));
        }
        front.add_beside(second, 10.0);
        front
    }
}

/// The two sections of a pair whose axes meet, with the wheel on its back.
pub(super) fn meeting_sections(set: &Set, scale: Scale) -> [Section<'_>; 2] {
    let (up, pinion) = (
        axis(&set.parts[1]),
        center(&set.parts[0]) - center(&set.parts[1]),
    );
    let view = camera(pinion.cross(&up), up);
    [0, 1].map(|part| Section::seen(&set.parts[part], &view, scale))
}

/// The section through both axes. With `sizes`, each part's diameter and mounting distance too.
pub(super) fn meeting(set: &Set, scale: Scale, sizes: bool) -> Drawing {
    let (mut drawing, sections) = (Drawing::default(), meeting_sections(set, scale));
    sections.iter().for_each(|section| {
        section.draw(
            &mut drawing,
            section.axis.y.atan2(section.axis.x).to_degrees() + 45.0,
        )
    });
    let wheel = &sections[1];
    let apex = wheel.on_axis(
        wheel
            .part
            .figures
            .number(q::MOUNTING_DISTANCE)
            .unwrap_or_default(),
    );
    let is_bevel = matches!(set.meshes[0].model, Model::Bevel { .. });
    for section in &sections {
        drawing.line(
            Pen::Center,
            [section.on_axis(0.0), apex + section.axis * 4.0],
        );
        for half in [-1.0, 1.0].into_iter().filter(|_| is_bevel) {
            drawing.line(
                Pen::Thin,
                [apex, section.at(cone::pitch_line(section)[1], half)],
            );
        }
    }
    let [from, to] = sections.map(|section| {
        (section.on_axis(0.0) - apex)
            .try_normalize(1e-9)
            .unwrap_or(-section.axis)
    });
    let (start, shaft) = (to.y.atan2(to.x), to.perp(&from).atan2(to.dot(&from)));
    let toe =
        sections.map(|section| (section.on_axis(section.part.solid.extent().y) - apex).norm());
    drawing.angle_dimension(
        apex,
        (0.7 * toe[0].min(toe[1])).clamp(9.0, 30.0),
        [start, start + shaft],
        &degrees(shaft.abs()),
    );
    if !sizes {
        return drawing;
    }
    cone::dimension_face(
        &mut drawing,
        wheel,
        -wheel.half_of(sections[0].on_axis(0.0)),
        is_bevel,
    );
    for (index, section) in sections.iter().enumerate() {
        let (part, away) = (
            section.part,
            -section.half_of(sections[1 - index].on_axis(0.0)),
        );
        let outward = if section.axis.dot(&(apex - section.on_axis(0.0))) < 0.0 && !is_bevel {
            section.axis
        } else {
            -section.axis
        };
        let behind = section.on_axis(if outward == section.axis {
            part.solid.extent().y
        } else {
            0.0
        }) + outward * 9.0;
        drawing.dimension(
            section.across(crown(part)),
            left_of(section.axis),
            behind,
            &format!("{} {}", part.name, diameter(crown(part).x)),
        );
        if let Some(mounting) = part.figures.number(q::MOUNTING_DISTANCE) {
            let beside = section.at(
                Vec2::x() * (part.solid.extent().x + if index == 0 { 9.0 } else { 20.0 } / scale.0),
                away,
            );
            drawing.dimension(
                [section.on_axis(0.0), apex],
                section.axis,
                beside,
                &length(mounting.abs()),
            );
        }
    }
    drawing
}
