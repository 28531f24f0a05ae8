//! Teeth in one section, unrolled into the plane of the paper.

use std::f64::consts::PI;

use gear_export::draft::{Drawing, Pen, Rect, Scale};
use gear_math::solve::steps_between;
use gear_profile::{Place, Side, Teeth, Vec2};

use super::length;
use super::section::Stack;
use crate::gears::Part;
use crate::report::q;

/// A section of a part's teeth. The point at `angle` and `height` is the origin, and the tips are upward.
#[derive(Clone, Copy)]
pub(super) struct Unrolled<'a> {
    pub teeth: &'a Teeth,
    pub along: f64,
    pub angle: f64,
    pub height: f64,
    /// For a worm, the advance in one radian. Its axial section is then shown.
    pub advance: Option<f64>,
}

impl Unrolled<'_> {
    pub fn at(&self, angle: f64, height: f64) -> Vec2 {
        let point = match self.advance {
            Some(advance) => Vec2::new((angle - self.angle) * advance, height),
            None => self.teeth.chart.unrolled(
                Place {
                    along: self.along,
                    height,
                    angle,
                },
                self.angle,
            ),
        };
        point - Vec2::y() * self.height
    }

    /// The angle to each side that spans `reach`, or half the circle.
    fn spread(&self, reach: f64) -> f64 {
        let chart = &self.teeth.chart;
        match self.advance {
            Some(advance) => reach / advance,
            None if chart.is_rack() => reach,
            None => (reach / chart.meridian(self.along, 0.0).x).min(PI / chart.up.x.abs()),
        }
    }

    /// The outline of the teeth that lie within `reach` to each side.
    pub fn outline(&self, reach: f64, tolerance: f64) -> Vec<Vec2> {
        let (teeth, spread) = (self.teeth, self.spread(reach));
        let pitch = teeth.section(self.along, tolerance);
        let count = (spread / teeth.pitch).ceil() as i32 + 1;
        let first = ((self.angle - pitch[0].angle) / teeth.pitch).floor() as i32;
        let places = (first - count..=first + count).flat_map(|tooth| {
            pitch
                .iter()
                .map(move |p| (p.angle + f64::from(tooth) * teeth.pitch, p.height))
        });
        let within = |&(angle, _): &(f64, f64)| {
            self.advance.is_some()
                || ((angle - self.angle) * teeth.chart.up.x).abs() <= PI
                || teeth.chart.is_rack()
        };
        places
            .filter(within)
            .map(|(angle, height)| self.at(angle, height))
            .collect()
    }

    /// The points that close an `outline` behind the teeth, at least `reach` away.
    pub fn backing(&self, outline: &[Vec2], reach: f64) -> Vec<Vec2> {
        let chart = &self.teeth.chart;
        let radius = chart.meridian(self.along, 0.0).x / chart.up.x;
        match outline {
            [first, .., last] if chart.is_rack() || radius.abs() > 20.0 * reach => {
                vec![last - Vec2::y() * reach, first - Vec2::y() * reach]
            }
            _ if radius > 0.0 => vec![-Vec2::y() * (radius + self.height)],
            _ => self
                .circle(-2.0 * reach, 2.0 * reach)
                .into_iter()
                .rev()
                .collect(),
        }
    }

    /// The circle at a height, as far as `reach` to each side.
    pub fn circle(&self, height: f64, reach: f64) -> Vec<Vec2> {
        let spread = self.spread(reach);
        steps_between(-spread, spread, 120)
            .map(|angle| self.at(self.angle + angle, height))
            .collect()
    }
}

/// One tooth at the largest standard scale that fits `room`, with its depths and its thickness.
pub(super) fn enlarged(part: &Part, room: Vec2) -> Drawing {
    let teeth = &part.solid.sections()[0].teeth;
    let along = if teeth.chart.has_flat_ends() {
        0.0
    } else {
        teeth.outline.span()[0]
    };
    let (root, tip) = (teeth.root_height(along), teeth.outline.tip(along));
    let measured = 0_f64.clamp(teeth.form_height(along), tip);
    let behind = teeth.angle_at(Side::Behind, along, measured);
    let ahead = teeth.unwrapped(
        teeth.angle_at(Side::Ahead, along, measured),
        behind + teeth.pitch / 2.0,
    );
    let advance = part.figures.number(q::LEAD).map(|lead| lead / (2.0 * PI));
    let view = Unrolled {
        teeth,
        along,
        angle: (behind + ahead) / 2.0,
        height: 0.0,
        advance,
    };
    let pitch = teeth.pitch * advance.unwrap_or(teeth.chart.arm(teeth.chart.meridian(along, 0.0)));
    let half = (0.85 * pitch).min(3.0 * (tip - root));
    let window = Rect::new(
        -half,
        root - 0.25 * (tip - root),
        half,
        tip + 0.25 * (tip - root),
    );
    let scale = Scale::fitting(
        window.size(),
        room.inf(&Vec2::new(170.0, 110.0)) - Vec2::new(24.0, 20.0),
    );
    let (scaled, paper) = (
        |points: Vec<Vec2>| points.into_iter().map(|p| p * scale.0).collect::<Vec<_>>(),
        window.scaled(scale.0),
    );
    let mut drawing = Drawing::default();
    drawing.line_within(
        Pen::Outline,
        &scaled(view.outline(2.0 * half, 0.02 / scale.0)),
        &paper,
    );
    drawing.line_within(Pen::Center, &scaled(view.circle(0.0, 2.0 * half)), &paper);
    drawing.line(
        Pen::Center,
        [paper.low.y, paper.high.y].map(|y| Vec2::y() * y),
    );
    let [mut top, mut right] =
        [Vec2::y(), Vec2::x()].map(|outward| Stack::beyond(&drawing, outward));
    let flanks = [behind, ahead].map(|angle| view.at(angle, measured));
    top.add(
        &mut drawing,
        flanks.map(|point| point * scale.0),
        &length(flanks[1].x - flanks[0].x),
    );
    for [low, high] in [[0.0, tip], [root, tip]] {
        right.add(
            &mut drawing,
            [low, high].map(|height| Vec2::y() * (height * scale.0)),
            &length((high - low).abs()),
        );
    }
    let place = match advance {
        Some(_) => "Thread, axial section",
        None if teeth.chart.has_flat_ends() => "Tooth at mid-face",
        None => "Tooth at the outer end",
    };
    drawing.caption(&format!("{place} ({scale})"));
    drawing
}
