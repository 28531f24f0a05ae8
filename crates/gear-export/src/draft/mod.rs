//! A small drafting layer: lines, lettering, dimensions, hatching, tables, plots and the sheet that holds them.
//!
//! A [`Drawing`] is in mm on the paper, with y upward. Lettering knows its box, and is placed clear of other lettering.

mod clip;
mod dimension;
mod plot;
mod sheet;
mod svg;
mod table;
mod text;

pub use self::svg::{Purpose, write_svg};
pub use dimension::Scale;
pub use plot::{Axis, Plot};
pub use sheet::{ExtraView, MainView, Sheet, TitleBlock};
pub use table::table;
pub use text::{Anchor, Text};

use gear_profile::Vec2;

/// How a line is drawn or an area filled. Widths and patterns follow ISO 128.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Pen {
    /// A light grey area.
    Shade,
    /// A light blue area.
    Tint,
    /// A red area.
    Mark,
    /// The grid of a plot.
    Grid,
    /// Hatching, dimensions and rules.
    Thin,
    /// A dashed line.
    Dashed,
    /// A chain line: axes and pitch surfaces.
    Center,
    /// Visible edges where teeth are small.
    Fine,
    /// Visible edges.
    Outline,
    /// The sheet's frame.
    Frame,
    /// What a view is about.
    Red,
    /// Its counterpart.
    Blue,
    /// A black area, such as an arrowhead.
    Ink,
    /// A blue area.
    BlueInk,
    /// A contour to be cut.
    Cut,
}

/// An upright rectangle.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rect {
    /// The lower left corner.
    pub low: Vec2,
    /// The upper right corner.
    pub high: Vec2,
}

impl Rect {
    /// From its left, bottom, right and top.
    pub fn new(left: f64, bottom: f64, right: f64, top: f64) -> Self {
        Self {
            low: Vec2::new(left, bottom),
            high: Vec2::new(right, top),
        }
    }

    /// The least that holds the points.
    pub fn around(points: impl IntoIterator<Item = Vec2>) -> Self {
        let empty = Self {
            low: Vec2::repeat(f64::INFINITY),
            high: Vec2::repeat(f64::NEG_INFINITY),
        };
        points.into_iter().fold(empty, |rect, point| Self {
            low: rect.low.inf(&point),
            high: rect.high.sup(&point),
        })
    }

    /// Width and height.
    pub fn size(&self) -> Vec2 {
        self.high - self.low
    }

    /// The middle.
    pub fn center(&self) -> Vec2 {
        (self.low + self.high) / 2.0
    }

    /// Larger by `margin` on every side.
    pub fn grown(&self, margin: f64) -> Self {
        Self {
            low: self.low.add_scalar(-margin),
            high: self.high.add_scalar(margin),
        }
    }

    /// With all coordinates multiplied.
    pub fn scaled(&self, factor: f64) -> Self {
        Self {
            low: self.low * factor,
            high: self.high * factor,
        }
    }

    /// Whether the two share any area.
    pub fn overlaps(&self, other: &Self) -> bool {
        self.low < other.high && other.low < self.high
    }

    /// Whether the point is inside.
    pub fn contains(&self, point: Vec2) -> bool {
        self.low <= point && point <= self.high
    }

    /// The corners, counter-clockwise.
    pub fn corners(&self) -> [Vec2; 4] {
        [
            self.low,
            Vec2::new(self.high.x, self.low.y),
            self.high,
            Vec2::new(self.low.x, self.high.y),
        ]
    }
}

#[derive(Clone, Debug)]
enum Shape {
    Path { points: Vec<Vec2>, closed: bool },
    Circle { center: Vec2, radius: f64 },
}

/// Lines and lettering.
#[derive(Clone, Debug, Default)]
pub struct Drawing {
    shapes: Vec<(Pen, Shape)>,
    texts: Vec<Text>,
}

/// The unit vector at so many radians from +X.
pub fn heading(angle: f64) -> Vec2 {
    Vec2::new(angle.cos(), angle.sin())
}

/// The vector turned a quarter counter-clockwise.
pub fn left_of(direction: Vec2) -> Vec2 {
    Vec2::new(-direction.y, direction.x)
}

/// Points along an arc, between two angles in radians.
pub fn arc(center: Vec2, radius: f64, [from, to]: [f64; 2]) -> Vec<Vec2> {
    let chords = gear_solid::Contour::chords(radius.abs(), (to - from).abs(), 0.01).min(2000);
    gear_math::solve::steps_between(from, to, chords)
        .map(|angle| center + heading(angle) * radius)
        .collect()
}

impl Drawing {
    /// Adds an open line.
    pub fn line(&mut self, pen: Pen, points: impl IntoIterator<Item = Vec2>) {
        self.shapes.push((
            pen,
            Shape::Path {
                points: points.into_iter().collect(),
                closed: false,
            },
        ));
    }

    /// Adds a closed line, or an area.
    pub fn polygon(&mut self, pen: Pen, points: impl IntoIterator<Item = Vec2>) {
        self.shapes.push((
            pen,
            Shape::Path {
                points: points.into_iter().collect(),
                closed: true,
            },
        ));
    }

    /// Adds a circle.
    pub fn circle(&mut self, pen: Pen, center: Vec2, radius: f64) {
        self.shapes.push((pen, Shape::Circle { center, radius }));
    }

    /// Adds the two centre lines of a circle, running a little past it.
    pub fn cross(&mut self, center: Vec2, radius: f64) {
        for direction in [Vec2::x(), Vec2::y()] {
            self.line(
                Pen::Center,
                [-1.0, 1.0].map(|sign| center + direction * (sign * (radius + 3.0))),
            );
        }
    }

    /// Adds lettering where it is.
    pub fn text(&mut self, text: Text) {
        self.texts.push(text);
    }

    /// Whether the lettering would be clear of all that is there.
    pub fn is_free(&self, text: &Text) -> bool {
        let wanted = text.bounds().grown(0.3);
        self.texts
            .iter()
            .all(|other| !other.bounds().overlaps(&wanted))
    }

    /// Adds lettering at the first free place of those reached by repeating `step`, and returns where it went.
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
        self.text(Text::new(Vec2::new(bounds.center().x, bounds.low.y - 6.0), caption).sized(3.5));
    }

    /// The boxes of all lettering.
    pub fn text_boxes(&self) -> impl Iterator<Item = Rect> + '_ {
        self.texts.iter().map(Text::bounds)
    }

    /// The least rectangle that holds everything.
    pub fn bounds(&self) -> Rect {
        let shapes = self.shapes.iter().map(|(_, shape)| match shape {
            Shape::Path { points, .. } => Rect::around(points.iter().copied()),
            Shape::Circle { center, radius } => Rect::around([*center]).grown(*radius),
        });
        Rect::around(
            shapes
                .chain(self.text_boxes())
                .filter(|rect| rect.low <= rect.high)
                .flat_map(|rect| [rect.low, rect.high]),
        )
    }

    /// Adds another drawing, moved by `offset`.
    pub fn add(&mut self, mut other: Self, offset: Vec2) {
        for (_, shape) in &mut other.shapes {
            match shape {
                Shape::Path { points, .. } => points.iter_mut().for_each(|point| *point += offset),
                Shape::Circle { center, .. } => *center += offset,
            }
        }
        other.texts.iter_mut().for_each(|text| text.at += offset);
        self.shapes.append(&mut other.shapes);
        self.texts.append(&mut other.texts);
    }

    /// Adds another drawing to the right, with the two origins at the same height.
    pub fn add_beside(&mut self, other: Self, gap: f64) {
        let x = if self.shapes.is_empty() {
            0.0
        } else {
            self.bounds().high.x + gap - other.bounds().low.x
        };
        self.add(other, Vec2::x() * x);
    }

    /// Adds another drawing below, with the two origins one above the other.
    pub fn add_below(&mut self, other: Self, gap: f64) {
        let y = if self.shapes.is_empty() {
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
