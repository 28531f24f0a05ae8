//! A free-body diagram of each part: from its +Z end, and from the side.

use gear_export::draft::{Anchor, Drawing, Pen, Rect, Text, arc, heading, left_of};
use gear_profile::{Vec2, Vec3};

use crate::analysis::FreeBody;
use crate::gears::Part;
use crate::report::Figure;

/// The radius of every gear, the length of every force's arrow, and half the length of every shaft, on the paper.
const RADIUS: f64 = 17.0;
const ARROW: f64 = 13.0;
const SHAFT: f64 = 40.0;

fn amount(value: f64) -> String {
    Figure::Number(value.abs()).text(if value.abs() < 1000.0 { 1 } else { 0 })
}

/// An arrow from `from`, labelled at its point. Forces from teeth are red, and reactions blue.
fn force(drawing: &mut Drawing, pen: Pen, (from, vector): (Vec2, Vec2), name: &str, size: f64) {
    let Some(direction) = vector.try_normalize(1e-12).filter(|_| size != 0.0) else {
        return;
    };
    let tip = from + direction * ARROW;
    drawing.line(pen, [from, tip - direction * 2.0]);
    drawing.arrowhead(
        if pen == Pen::Red {
            Pen::Mark
        } else {
            Pen::BlueInk
        },
        tip,
        direction,
        1.3,
    );
    let anchor = [(0.4, Anchor::Start), (-0.4, Anchor::Middle)]
        .into_iter()
        .find(|(least, _)| direction.x > *least)
        .map_or(Anchor::End, |found| found.1);
    let lift = if anchor == Anchor::Middle {
        direction.y * 2.0
    } else {
        0.0
    };
    let text = Text::new(
        tip + direction * 1.2 + Vec2::y() * (lift - 1.0),
        format!("{name} {} N", amount(size)),
    )
    .anchored(anchor);
    drawing.place(text, Vec2::y() * 1_f64.copysign(direction.y));
}

/// The end view, turned so that the first load is on top.
fn end_view(part: &Part, body: &FreeBody, turned: &dyn Fn(Vec3) -> Vec3) -> Drawing {
    let mut drawing = Drawing::default();
    if part.is_rack() {
        let bar = Rect::new(-1.6 * RADIUS, RADIUS - 20.0, 1.6 * RADIUS, RADIUS).corners();
        drawing.polygon(Pen::Shade, bar);
        drawing.polygon(Pen::Fine, bar);
    } else {
        drawing.circle(Pen::Shade, Vec2::zeros(), RADIUS);
        drawing.circle(Pen::Fine, Vec2::zeros(), RADIUS);
        drawing.circle(Pen::Ink, Vec2::zeros(), 0.8);
    }
    for (index, &(point, load)) in body.teeth.iter().enumerate() {
        let outward = if part.is_rack() {
            Vec2::y()
        } else {
            turned(point).xy().normalize()
        };
        let ([tangential, radial, _], load, at) = (
            part.components((point, load)),
            turned(load).xy(),
            outward * RADIUS,
        );
        // Planets load their sun and ring alike, so one of them is labelled.
        if index > 0 && body.teeth.len() > 2 {
            drawing.arrowhead(Pen::Mark, at, load, 1.3);
            continue;
        }
        force(
            &mut drawing,
            Pen::Red,
            (at, left_of(outward) * load.dot(&left_of(outward))),
            "Ft",
            tangential,
        );
        // The radial force is drawn outside the gear, so that it does not cross the reactions.
        let (sense, beyond) = (-radial.signum(), at + outward * ARROW);
        drawing.line(Pen::Red, [at + outward, beyond - outward]);
        drawing.arrowhead(
            Pen::Mark,
            if sense < 0.0 { at } else { beyond },
            outward * sense,
            1.3,
        );
        drawing.place(
            Text::new(
                beyond + outward * 3.0 - Vec2::y(),
                format!("Fr {} N", amount(radial)),
            ),
            outward,
        );
    }
    let (across, torque) = (-turned(body.resultant()).xy(), -body.torque());
    if across.norm() > 1e-9 * body.teeth[0].1.norm() {
        let from = if part.is_rack() {
            Vec2::y() * (RADIUS - 20.0) - across.normalize() * ARROW
        } else {
            Vec2::zeros()
        };
        let (direction, name) = (
            across.normalize(),
            if part.is_rack() { "Guides" } else { "Shaft" },
        );
        drawing.line(Pen::Blue, [from, from + direction * (ARROW - 2.0)]);
        drawing.arrowhead(Pen::BlueInk, from + direction * ARROW, direction, 1.3);
        let beside = Vec2::new(
            (RADIUS + 2.0).copysign(direction.x),
            from.y + direction.y * 6.0 - if part.is_rack() { 6.0 } else { 1.0 },
        );
        let anchor = if direction.x > 0.0 {
            Anchor::Start
        } else {
            Anchor::End
        };
        drawing.place(
            Text::new(beside, format!("{name} {} N", amount(across.norm()))).anchored(anchor),
            -Vec2::y(),
        );
    }
    if torque != 0.0 && !part.is_rack() {
        let sweep =
            [-0.7, 0.7].map(|step: f64| -std::f64::consts::FRAC_PI_2 + step * torque.signum());
        drawing.line(
            Pen::Blue,
            arc(
                Vec2::zeros(),
                RADIUS + 4.0,
                [sweep[0], sweep[1] - 0.1 * torque.signum()],
            ),
        );
        let tip = heading(sweep[1]) * (RADIUS + 4.0);
        drawing.arrowhead(
            Pen::BlueInk,
            tip,
            tip - heading(sweep[1] - 0.17 * torque.signum()) * (RADIUS + 4.0),
            1.3,
        );
        drawing.place(
            Text::new(
                -Vec2::y() * (RADIUS + 9.5),
                format!("T {} N·m", amount(torque)),
            ),
            -Vec2::y(),
        );
    }
    drawing
}

/// The shaft from the side, with +Z to the right.
fn side_view(part: &Part, body: &FreeBody, turned: &dyn Fn(Vec3) -> Vec3) -> Drawing {
    let (mut drawing, middle) = (Drawing::default(), part.mid_face());
    let farthest = body
        .bearings
        .iter()
        .map(|(point, _)| (point.z - middle).abs())
        .fold(1e-9, f64::max);
    let taper = 3.0
        * part.solid.sections()[0].teeth.chart.up.y
        * part.solid.sections()[0].teeth.chart.up.x.signum();
    let gear = [
        (-3.0, RADIUS + taper),
        (3.0, RADIUS - taper),
        (3.0, taper - RADIUS),
        (-3.0, -RADIUS - taper),
    ]
    .map(|(x, y)| Vec2::new(x, y));
    drawing.polygon(Pen::Shade, gear);
    drawing.polygon(Pen::Fine, gear);
    drawing.line(
        Pen::Outline,
        [-SHAFT - 4.0, SHAFT + 4.0].map(|x| Vec2::x() * x),
    );
    drawing.text(Text::new(Vec2::new(SHAFT + 6.0, -1.0), "+Z").anchored(Anchor::Start));
    for &(point, load) in body
        .teeth
        .iter()
        .take(if body.teeth.len() > 2 { 1 } else { 2 })
    {
        let at = Vec2::y()
            * if part.is_rack() {
                RADIUS
            } else {
                RADIUS.copysign(turned(point).y)
            };
        force(
            &mut drawing,
            Pen::Red,
            (at, Vec2::x() * load.z),
            "Fa",
            part.components((point, load))[2],
        );
    }
    for (&(point, reaction), name) in body.bearings.iter().zip(["A", "B"]) {
        let at = Vec2::x() * (SHAFT * (point.z - middle) / farthest);
        drawing.polygon(
            Pen::Fine,
            [Vec2::zeros(), Vec2::new(-2.0, -3.5), Vec2::new(2.0, -3.5)].map(|corner| at + corner),
        );
        let sense = 1_f64.copysign(turned(reaction).y);
        force(
            &mut drawing,
            Pen::Blue,
            (at, Vec2::y() * sense),
            name,
            reaction.xy().norm(),
        );
        let thrust = if reaction.z == 0.0 {
            String::new()
        } else {
            format!(", thrust {} N", amount(reaction.z))
        };
        drawing.place(
            Text::new(
                Vec2::new(0.0, -RADIUS - 10.0),
                format!("{name} at {} mm{thrust}", super::length(point.z - middle)),
            ),
            -Vec2::y(),
        );
    }
    drawing
}

/// The diagrams of these parts, row by row.
pub(super) fn diagrams(parts: &[&Part]) -> Drawing {
    let panels = parts.iter().filter_map(|part| {
        let body = part.loads.as_ref()?;
        let first = if part.is_rack() {
            Vec2::y()
        } else {
            body.teeth.first()?.0.xy().normalize()
        };
        let turned = |v: Vec3| Vec3::new(v.xy().perp(&first), v.xy().dot(&first), v.z);
        let mut panel = end_view(part, body, &turned);
        panel.add(
            side_view(part, body, &turned),
            Vec2::x() * (panel.bounds().high.x.max(48.0) + SHAFT + 14.0),
        );
        let corner = Vec2::new(panel.bounds().low.x.min(-48.0), panel.bounds().high.y + 2.0);
        panel.text(
            Text::new(corner, &part.name)
                .sized(4.5)
                .bold()
                .anchored(Anchor::Start),
        );
        Some(panel)
    });
    let (panels, mut drawing): (Vec<Drawing>, _) = (panels.collect(), Drawing::default());
    for panels in panels.chunks(if panels.len() > 3 {
        (panels.len() as f64 / 2.0).sqrt().ceil() as usize
    } else {
        1
    }) {
        let mut row = Drawing::default();
        panels
            .iter()
            .for_each(|panel| row.add_beside(panel.clone(), 12.0));
        drawing.add_below(row, 4.0);
    }
    drawing.caption("Red: from the mate. Blue: from the shaft and bearings. Not to scale.");
    drawing
}
