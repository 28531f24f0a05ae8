//! A drawing: shapes and lettering, and the ways to put two drawings together.

use std::borrow::Cow;
use std::f64::consts::TAU;

use gear_profile::{Pose, Vec2};
use gear_solid::{Contour, Segment};

use super::pen::Pen;
use super::plane::{ARC_TOLERANCE, arc};
use super::rect::Rect;
use super::text::{HEADING_SIZE, Text};

/// How far a centre line runs past its circle, so that it is not taken for an edge. Empirical.
const CENTER_LINE_OVERRUN: f64 = 3.0;
/// The least gap between two boxes of lettering: small, since the boxes err on the large side.
const LETTERING_GAP: f64 = 0.3;
/// From the bottom of a view to its caption's baseline: the letters, and nearly as much again.
const CAPTION_DROP: f64 = 6.0;

/// The geometry of a stroke.
#[derive(Clone, Debug)]
pub(super) enum Shape {
    /// Straight steps from point to point.
    Line(Vec<Vec2>),
    /// The same, and back to the first.
    Polygon(Vec<Vec2>),
    /// A closed line with arcs in it.
    Contour(Contour),
    Circle {
        center: Vec2,
        radius: f64,
    },
}

impl Shape {
    fn bounds(&self) -> Rect {
        match self {
            Self::Line(points) | Self::Polygon(points) => Rect::around(points.iter().copied()),
            Self::Contour(contour) => {
                Rect::around(contour.segments.iter().flat_map(Segment::extremes))
            }
            Self::Circle { center, radius } => Rect::around([*center]).grown(*radius),
        }
    }

    /// Its border as an open line, which for a closed shape ends where it began.
    pub fn as_line(&self) -> Cow<'_, [Vec2]> {
        match self {
            Self::Line(points) => Cow::Borrowed(points),
            Self::Polygon(points) => points.iter().chain(points.first()).copied().collect(),
            Self::Contour(contour) => {
                let corners = contour.polygon(ARC_TOLERANCE);
                corners.iter().chain(corners.first()).copied().collect()
            }
            Self::Circle { center, radius } => arc(*center, *radius, [0.0, TAU]).into(),
        }
    }

    fn magnify(&mut self, factor: f64) {
        match self {
            Self::Line(points) | Self::Polygon(points) => {
                for point in points {
                    *point *= factor;
                }
            }
            Self::Contour(contour) => {
                for segment in &mut contour.segments {
                    let sweep = segment.sweep();
                    *segment = Segment::bent(segment.start * factor, segment.end * factor, sweep);
                }
            }
            Self::Circle { center, radius } => {
                *center *= factor;
                *radius *= factor;
            }
        }
    }

    fn shift(&mut self, offset: Vec2) {
        match self {
            Self::Line(points) | Self::Polygon(points) => {
                for point in points {
                    *point += offset;
                }
            }
            Self::Contour(contour) => {
                *contour = contour.moved(&Pose::translation(offset.x, offset.y, 0.0));
            }
            Self::Circle { center, .. } => *center += offset,
        }
    }
}

/// A shape, and the pen that draws or fills it.
#[derive(Clone, Debug)]
pub(super) struct Stroke {
    pub pen: Pen,
    pub shape: Shape,
}

/// Lines and lettering, in mm on the paper, with y upward.
#[derive(Clone, Debug, Default)]
pub struct Drawing {
    strokes: Vec<Stroke>,
    texts: Vec<Text>,
}

impl Drawing {
    /// The shapes, in the order in which they were added.
    pub(super) fn strokes(&self) -> &[Stroke] {
        &self.strokes
    }

    /// Takes all the shapes out.
    pub(super) fn take_strokes(&mut self) -> Vec<Stroke> {
        std::mem::take(&mut self.strokes)
    }

    /// The lettering, in the order in which it was added.
    pub(super) fn texts(&self) -> &[Text] {
        &self.texts
    }

    /// Adds an open line.
    pub fn line(&mut self, pen: Pen, points: impl IntoIterator<Item = Vec2>) {
        let shape = Shape::Line(points.into_iter().collect());
        self.strokes.push(Stroke { pen, shape });
    }

    /// Adds a closed line, or an area.
    pub fn polygon(&mut self, pen: Pen, points: impl IntoIterator<Item = Vec2>) {
        let shape = Shape::Polygon(points.into_iter().collect());
        self.strokes.push(Stroke { pen, shape });
    }

    /// Adds a closed line of lines and arcs.
    pub fn contour(&mut self, pen: Pen, contour: Contour) {
        let shape = Shape::Contour(contour);
        self.strokes.push(Stroke { pen, shape });
    }

    /// Adds a circle.
    pub fn circle(&mut self, pen: Pen, center: Vec2, radius: f64) {
        let shape = Shape::Circle { center, radius };
        self.strokes.push(Stroke { pen, shape });
    }

    /// Adds the two centre lines of a circle, running a little past it.
    pub fn cross(&mut self, center: Vec2, radius: f64) {
        for direction in [Vec2::x(), Vec2::y()] {
            let arm = direction * (radius + CENTER_LINE_OVERRUN);
            self.line(Pen::Center, [center - arm, center + arm]);
        }
    }

    /// Adds lettering where it is.
    pub fn text(&mut self, text: Text) {
        self.texts.push(text);
    }

    /// Whether the lettering would be clear of all other lettering. Lines are not looked at.
    pub fn is_free(&self, text: &Text) -> bool {
        let wanted = text.bounds().grown(LETTERING_GAP);
        self.text_boxes().all(|taken| !taken.overlaps(&wanted))
    }

    /// Adds lettering at the first free place of those reached by repeating `step`, and returns
    /// where it went. Any step but zero leads past all other lettering in the end.
    pub fn place(&mut self, mut text: Text, step: Vec2) -> Vec2 {
        while !self.is_free(&text) {
            text.at += step;
        }
        let at = text.at;
        self.text(text);
        at
    }

    /// Adds a caption, centred under everything.
    pub fn caption(&mut self, caption: &str) {
        let bounds = self.bounds();
        let at = Vec2::new(bounds.center().x, bounds.low.y - CAPTION_DROP);
        self.text(Text::new(at, caption).sized(HEADING_SIZE));
    }

    /// The boxes of all lettering.
    pub fn text_boxes(&self) -> impl Iterator<Item = Rect> + '_ {
        self.texts.iter().map(Text::bounds)
    }

    /// The least rectangle that holds everything.
    pub fn bounds(&self) -> Rect {
        let shape_boxes = self.strokes.iter().map(|stroke| stroke.shape.bounds());
        // A shape that was clipped away has no points, and the corners of its box are infinite.
        let boxes = shape_boxes
            .chain(self.text_boxes())
            .filter(Rect::has_points);
        Rect::around(boxes.flat_map(|rect| [rect.low, rect.high]))
    }

    /// Larger by `factor` about its origin, lettering and all. Lines keep their width.
    pub(super) fn magnified(mut self, factor: f64) -> Self {
        for stroke in &mut self.strokes {
            stroke.shape.magnify(factor);
        }
        for text in &mut self.texts {
            text.at *= factor;
            text.size *= factor;
        }
        self
    }

    /// Adds another drawing, moved by `offset`.
    pub fn add(&mut self, mut other: Self, offset: Vec2) {
        for stroke in &mut other.strokes {
            stroke.shape.shift(offset);
        }
        for text in &mut other.texts {
            text.at += offset;
        }
        self.strokes.append(&mut other.strokes);
        self.texts.append(&mut other.texts);
    }

    /// Adds another drawing to the right, with the two origins at the same height. The first to be
    /// added stays where it is.
    pub fn add_beside(&mut self, other: Self, gap: f64) {
        let x = if self.strokes.is_empty() {
            0.0
        } else {
            self.bounds().high.x + gap - other.bounds().low.x
        };
        self.add(other, Vec2::x() * x);
    }

    /// Adds another drawing below, with the two origins one above the other. The first to be added
    /// stays where it is.
    pub fn add_below(&mut self, other: Self, gap: f64) {
        let y = if self.strokes.is_empty() {
            0.0
        } else {
            self.bounds().low.y - gap - other.bounds().high.y
        };
        self.add(other, Vec2::y() * y);
    }

    /// Adds another drawing in the middle of `area`.
    pub fn add_centered(&mut self, other: Self, area: &Rect) {
        let offset = area.center() - other.bounds().center();
        self.add(other, offset);
    }
}

#[cfg(test)]
impl Drawing {
    /// The points of each open line, for tests to look at.
    pub(super) fn lines(&self) -> Vec<&[Vec2]> {
        let mut lines = Vec::new();
        for stroke in &self.strokes {
            if let Shape::Line(points) = &stroke.shape {
                lines.push(points.as_slice());
            }
        }
        lines
    }
}
