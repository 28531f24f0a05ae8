//! The teeth of a plane mesh where they engage, and Tredgold's construction that leads to one.

use gear_export::draft::{Anchor, Drawing, Pen, Rect, Scale, Text, heading, left_of};
use gear_math::Contact;
use gear_profile::{Side, Vec2};

use super::tooth::Unrolled;
use super::{cone, degrees, length, set};
use crate::gears::{Mesh, Set};
use crate::report::q;

/// A mesh unrolled about its pitch point, with the driver below and pushing to the right.
pub(super) struct Engagement<'a> {
    names: [&'a str; 2],
    views: [Unrolled<'a>; 2],
    contact: &'a Contact,
}

impl<'a> Engagement<'a> {
    /// In the section so far along the teeth. One pair of flanks touches at the pitch point.
    pub fn new(set: &'a Set, mesh: &'a Mesh, contact: &'a Contact, along: f64) -> Self {
        let parts = mesh.parts.map(|part| &set.parts[part]);
        let view = |i: usize| {
            let teeth = &parts[i].solid.sections()[0].teeth;
            let height = teeth
                .chart
                .level(gear_profile::moved(
                    &parts[i].placement.inverse(),
                    mesh.pitch_point,
                ))
                .1;
            Unrolled {
                teeth,
                along,
                angle: teeth.angle_at(Side::Ahead, along, height),
                height,
                advance: None,
            }
        };
        Self {
            names: parts.map(|part| part.name.as_str()),
            views: [view(0), view(1)],
            contact,
        }
    }

    /// What is shown, at full size: the whole path, and so many more pitches to each side.
    pub fn window(&self, pitches: f64) -> Rect {
        let (contact, depth) = (
            self.contact,
            self.views[0].teeth.outline.tip(0.0) - self.views[0].teeth.root_height(0.0),
        );
        let half =
            contact.approach_length.max(contact.recess_length) + pitches * contact.base_pitch;
        Rect::new(
            -half,
            -(1.2 * depth).max(0.55 * half),
            half,
            (1.2 * depth).max(0.55 * half),
        )
    }

    /// The teeth and their working circles.
    pub fn teeth(&self, window: &Rect, scale: Scale) -> Drawing {
        let (mut drawing, paper, reach) = (
            Drawing::default(),
            window.scaled(scale.0),
            1.5 * window.size().norm(),
        );
        for (index, (view, fill)) in self.views.iter().zip([Pen::Tint, Pen::Shade]).enumerate() {
            let place = |points: Vec<Vec2>| {
                points
                    .into_iter()
                    .map(|p| p * (scale.0 * [1.0, -1.0][index]))
                    .collect::<Vec<_>>()
            };
            let outline = view.outline(reach, 0.02 / scale.0);
            drawing.area_within(
                fill,
                &place([outline.clone(), view.backing(&outline, reach)].concat()),
                &paper,
            );
            drawing.line_within(Pen::Outline, &place(outline), &paper);
            drawing.line_within(Pen::Center, &place(view.circle(view.height, reach)), &paper);
        }
        drawing.polygon(Pen::Thin, paper.corners());
        drawing
    }

    /// Writes a note beside the window, level with where a circle leaves it.
    fn note(drawing: &mut Drawing, paper: &Rect, circle: &[Vec2], words: String, side: f64) {
        let Some(&end) = circle
            .iter()
            .filter(|&&point| paper.contains(point))
            .max_by(|a, b| (side * a.x).total_cmp(&(side * b.x)))
        else {
            return;
        };
        let text = Text::new(Vec2::new(side * (paper.high.x + 9.0), end.y - 1.0), words).anchored(
            if side > 0.0 {
                Anchor::Start
            } else {
                Anchor::End
            },
        );
        let at = drawing.place(text, Vec2::y() * 1_f64.copysign(end.y));
        drawing.line(
            Pen::Thin,
            [
                end,
                at + Vec2::new(-side * 4.0, 1.0),
                at + Vec2::new(-side, 1.0),
            ],
        );
    }

    /// The teeth with their base circles, the line of action, and the approach and recess.
    pub fn draw(&self, scale: Scale) -> Drawing {
        let (window, contact) = (self.window(0.9), self.contact);
        let (mut drawing, paper) = (self.teeth(&window, scale), window.scaled(scale.0));
        let (angle, reach) = (contact.pressure_angle.radians(), window.size().norm());
        for (index, (view, sign)) in self.views.iter().zip([1.0, -1.0]).enumerate() {
            let circle = |height| {
                view.circle(height, reach)
                    .into_iter()
                    .map(|p| p * (sign * scale.0))
                    .collect::<Vec<_>>()
            };
            let (name, radius) = (self.names[index], contact.working_radii[index]);
            if radius.is_finite() {
                let base = circle(view.height + radius * (angle.cos() - 1.0));
                drawing.line_within(Pen::Dashed, &base, &paper);
                Self::note(
                    &mut drawing,
                    &paper,
                    &base,
                    format!("{name}: base Ø{}", length(2.0 * radius.abs() * angle.cos())),
                    -sign,
                );
            }
            let words = if radius.is_finite() {
                format!("{name}: working Ø{}", length(2.0 * radius.abs()))
            } else {
                format!("{name}: pitch line")
            };
            Self::note(&mut drawing, &paper, &circle(view.height), words, -sign);
        }
        let action = heading(angle);
        let [start, end] = [-contact.approach_length, contact.recess_length]
            .map(|position| action * (position * scale.0));
        drawing.line_within(
            Pen::Fine,
            &[action * (-reach * scale.0), action * (reach * scale.0)],
            &paper,
        );
        drawing.line(Pen::Red, [start, Vec2::zeros()]);
        drawing.line(Pen::Blue, [Vec2::zeros(), end]);
        [start, Vec2::zeros(), end]
            .into_iter()
            .for_each(|point| drawing.circle(Pen::Ink, point, 0.9));
        // The dimensions stand clear of the teeth, beyond the window's top.
        let through = left_of(action) * ((paper.high.y + 8.0 - start.y.min(0.0)) / angle.cos());
        for (point, name, size) in [
            (start, "approach", contact.approach_length),
            (end, "recess", contact.recess_length),
        ] {
            drawing.dimension(
                [point, Vec2::zeros()],
                action,
                through,
                &format!("{name} {}", length(size)),
            );
        }
        let exit = action * (paper.high.x / angle.cos()).min(paper.high.y / angle.sin());
        drawing.leader(
            exit,
            heading(0.9),
            12.0,
            &format!("line of action, at {}", degrees(angle)),
        );
        drawing.caption(&format!(
            "The {} drives the {} to the right",
            self.names[0], self.names[1]
        ));
        drawing
    }
}

/// The bevel pair's section with its back cones, and the spur pair that they unroll into.
pub(super) fn tredgold(set: &Set, scale: Scale) -> Drawing {
    let (mut drawing, sections) = (
        set::meeting(set, scale, false),
        set::meeting_sections(set, scale),
    );
    let cones = [0, 1].map(|i| cone::pitch_line(&sections[i])[0]);
    // The common generator is on the side where the two pitch circles coincide.
    let pitch_point = sections[0].across(cones[0]).into_iter().min_by(|a, b| {
        let miss = |point: &Vec2| {
            sections[1]
                .across(cones[1])
                .iter()
                .map(|end| (end - point).norm())
                .fold(f64::MAX, f64::min)
        };
        miss(a).total_cmp(&miss(b))
    });
    let (pitch_point, limit) = (
        pitch_point.unwrap_or_default(),
        1.2 * drawing.bounds().size().max(),
    );
    for (section, heel) in sections.iter().zip(cones) {
        let (chart, side) = (
            &section.part.solid.sections()[0].teeth.chart,
            section.half_of(pitch_point),
        );
        let (radius, inward) = (
            heel.x / chart.up.x,
            (section.at(heel - chart.up, side) - pitch_point).normalize(),
        );
        let (name, shown) = (&section.part.name, (radius.abs() * scale.0).min(limit));
        let far = pitch_point + inward * shown.copysign(radius);
        drawing.line(Pen::Blue, [pitch_point, far]);
        if shown < limit {
            drawing.line(Pen::Dashed, [section.at(heel, -side), far]);
            drawing.line(Pen::Center, [section.on_axis(0.0), far]);
            let (toward, sweep) = (pitch_point - far, (45.0 / shown).min(0.7));
            drawing.line(
                Pen::Red,
                gear_export::draft::arc(
                    far,
                    shown,
                    [-sweep, sweep].map(|step| toward.y.atan2(toward.x) + step),
                ),
            );
        }
        let words = if radius.is_finite() {
            format!("{name}: back cone {}", length(radius.abs()))
        } else {
            format!("{name}: back cylinder")
        };
        drawing.leader(
            pitch_point.lerp(&far, 0.7),
            pitch_point - section.on_axis(section.part.solid.sections()[0].lift),
            12.0,
            &words,
        );
    }
    drawing.caption("Each back cone unrolls into a circle of its own length as radius");
    drawing
}

/// Tredgold's pair at the outer end, as large as fits `room`.
pub(super) fn virtual_pair(set: &Set, engagement: &Engagement, room: Vec2) -> Drawing {
    let window = engagement.window(2.2);
    let scale = Scale::fitting(window.size(), room - Vec2::new(2.0, 16.0));
    let mut drawing = engagement.teeth(&window, scale);
    let counts = [0, 1].map(|part| {
        set.parts[part]
            .figures
            .number(q::VIRTUAL_TEETH)
            .map_or("∞".to_owned(), length)
    });
    drawing.caption(&format!("Equivalent pair ({scale})"));
    drawing.caption(&format!("{} and {} teeth", counts[0], counts[1]));
    drawing
}
