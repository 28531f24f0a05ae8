//! Lines and areas cut off at a window, and lettering that no line passes through.
//!
//! A window is what lies inside all four of its borders, so both are cut at one border after
//! another: a line by Liang and Barsky's method, and an area by Sutherland and Hodgman's. But for
//! rounding, no point that is added lies outside the window.

use gear_profile::Vec2;

use super::drawing::Drawing;
use super::pen::Pen;
use super::plane::{crossing, heading, sides};
use super::rect::Rect;
use super::text::Text;

/// A side of a window, taken as an endless line.
#[derive(Clone, Copy)]
enum Border {
    Left,
    Right,
    Bottom,
    Top,
}

impl Border {
    const ALL: [Self; 4] = [Self::Left, Self::Right, Self::Bottom, Self::Top];

    /// How far inside this border of `window` a point is. Negative outside.
    fn depth(self, window: &Rect, point: Vec2) -> f64 {
        match self {
            Self::Left => point.x - window.low.x,
            Self::Right => window.high.x - point.x,
            Self::Bottom => point.y - window.low.y,
            Self::Top => window.high.y - point.y,
        }
    }
}

/// A part of a straight step, in shares of it: 0 at its start and 1 at its end.
struct Stretch {
    enter: f64,
    leave: f64,
}

impl Stretch {
    const WHOLE: Self = Self {
        enter: 0.0,
        leave: 1.0,
    };
    const NOTHING: Self = Self {
        enter: 0.0,
        leave: 0.0,
    };

    /// The part of a step that is in the window: from its last crossing inward to its first
    /// crossing outward. If those come in the other order, the step passes a corner by.
    fn within(window: &Rect, start: Vec2, end: Vec2) -> Self {
        let mut stretch = Self::WHOLE;
        for border in Border::ALL {
            let start_depth = border.depth(window, start);
            let end_depth = border.depth(window, end);
            let starts_outside = start_depth < 0.0;
            match crossing(start_depth, end_depth) {
                Some(share) if starts_outside => stretch.enter = stretch.enter.max(share),
                Some(share) => stretch.leave = stretch.leave.min(share),
                None if starts_outside => return Self::NOTHING,
                None => {}
            }
        }
        stretch
    }

    fn has_length(&self) -> bool {
        self.enter < self.leave
    }

    fn stops_short(&self) -> bool {
        self.leave < Self::WHOLE.leave
    }
}

/// The part of a polygon that is inside one border of a window.
fn cut_at(border: Border, window: &Rect, polygon: &[Vec2]) -> Vec<Vec2> {
    let mut kept = Vec::new();
    for [start, end] in sides(polygon) {
        let start_depth = border.depth(window, start);
        if start_depth >= 0.0 {
            kept.push(start);
        }
        if let Some(share) = crossing(start_depth, border.depth(window, end)) {
            kept.push(start.lerp(&end, share));
        }
    }
    kept
}

impl Drawing {
    /// Adds the parts of a line that lie inside `window`, each as a line of its own.
    pub fn line_within(&mut self, pen: Pen, points: &[Vec2], window: &Rect) {
        // The points since the line last came into the window.
        let mut run: Vec<Vec2> = Vec::new();
        for (start, end) in points.iter().zip(points.iter().skip(1)) {
            let visible = Stretch::within(window, *start, *end);
            if visible.has_length() {
                if run.is_empty() {
                    run.push(start.lerp(end, visible.enter));
                }
                run.push(start.lerp(end, visible.leave));
            }
            if visible.stops_short() && !run.is_empty() {
                self.line(pen, std::mem::take(&mut run));
            }
        }
        if !run.is_empty() {
            self.line(pen, run);
        }
    }

    /// Rubs out what is inside `window`, in a drawing that has only lines.
    pub fn erase(&mut self, window: &Rect) {
        for stroke in self.take_strokes() {
            let points = stroke.shape.as_line();
            // The points since the line last left the window.
            let mut run: Vec<Vec2> = points.iter().take(1).copied().collect();
            for (start, end) in points.iter().zip(points.iter().skip(1)) {
                let inside = Stretch::within(window, *start, *end);
                if inside.has_length() {
                    // A run of one point is that of a step that begins in the window.
                    if run.len() > 1 || !window.contains(*start) {
                        run.push(start.lerp(end, inside.enter));
                        self.line(stroke.pen, run);
                    }
                    run = Vec::new();
                    if inside.stops_short() {
                        run.push(start.lerp(end, inside.leave));
                    }
                }
                run.push(*end);
            }
            if run.len() > 1 {
                self.line(stroke.pen, run);
            }
        }
    }

    /// Whether the lettering would be clear of all other lettering, and of every line.
    pub fn is_clear(&self, text: &Text) -> bool {
        let own_box = text.own_box();
        let along = heading(text.angle);
        let in_its_frame = |point: &Vec2| {
            let offset = point - text.at;
            Vec2::new(along.dot(&offset), along.perp(&offset))
        };
        for stroke in self.strokes() {
            let points = stroke.shape.as_line();
            for (start, end) in points.iter().zip(points.iter().skip(1)) {
                if Stretch::within(&own_box, in_its_frame(start), in_its_frame(end)).has_length() {
                    return false;
                }
            }
        }
        self.is_free(text)
    }

    /// Adds lettering at the first clear place of those reached by repeating `step`, which must not
    /// be zero, and returns where it went.
    pub fn place_clear(&mut self, mut text: Text, step: Vec2) -> Vec2 {
        while !self.is_clear(&text) {
            text.at += step;
        }
        let at = text.at;
        self.text(text);
        at
    }

    /// Adds the part of an area that lies inside `window`.
    ///
    /// Pieces that the window parts stay joined along its border, by strips of no width. A pen that
    /// fills does not show them, but a pen that draws lines would.
    pub fn area_within(&mut self, pen: Pen, polygon: &[Vec2], window: &Rect) {
        let mut polygon = polygon.to_vec();
        for border in Border::ALL {
            polygon = cut_at(border, window, &polygon);
        }
        self.polygon(pen, polygon);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn window() -> Rect {
        Rect::new(0.0, 0.0, 4.0, 4.0)
    }

    fn points(coordinates: &[[f64; 2]]) -> Vec<Vec2> {
        coordinates.iter().copied().map(Vec2::from).collect()
    }

    fn clipped_line(coordinates: &[[f64; 2]]) -> Drawing {
        let mut drawing = Drawing::default();
        drawing.line_within(Pen::Thin, &points(coordinates), &window());
        drawing
    }

    #[test]
    fn a_line_that_leaves_and_returns_becomes_two() {
        let drawing = clipped_line(&[[-2.0, 1.0], [2.0, 1.0], [2.0, 7.0], [3.0, 6.0], [3.0, 2.0]]);
        let leaving = points(&[[0.0, 1.0], [2.0, 1.0], [2.0, 4.0]]);
        let returning = points(&[[3.0, 4.0], [3.0, 2.0]]);
        assert_eq!(drawing.lines(), [leaving, returning]);
    }

    #[test]
    fn a_step_with_both_ends_outside_is_kept_only_if_it_passes_through() {
        let through = clipped_line(&[[-1.0, 2.0], [3.0, 6.0]]);
        assert_eq!(through.lines(), [points(&[[0.0, 3.0], [1.0, 4.0]])]);
        let past_the_corner = clipped_line(&[[-2.0, 3.0], [1.0, 6.0]]);
        assert!(past_the_corner.lines().is_empty());
    }

    #[test]
    fn erasing_leaves_what_is_outside_the_window() {
        let mut drawing = Drawing::default();
        let through = points(&[[-2.0, 1.0], [2.0, 1.0], [2.0, 3.0], [6.0, 3.0]]);
        drawing.line(Pen::Thin, through);
        drawing.erase(&window());
        let before = points(&[[-2.0, 1.0], [0.0, 1.0]]);
        let after = points(&[[4.0, 3.0], [6.0, 3.0]]);
        assert_eq!(drawing.lines(), [before, after]);
    }

    #[test]
    fn lettering_steps_off_a_line() {
        let mut drawing = Drawing::default();
        drawing.line(Pen::Thin, points(&[[-9.0, 1.0], [9.0, 1.0]]));
        drawing.place_clear(Text::new(Vec2::zeros(), "12"), Vec2::y());
        assert_eq!(drawing.texts()[0].at, Vec2::y() * 2.0);
    }

    #[test]
    fn an_area_is_cut_to_the_window() {
        let mut drawing = Drawing::default();
        let over_a_corner = Rect::new(2.0, -4.0, 10.0, 4.0).corners();
        drawing.area_within(Pen::Shade, &over_a_corner, &window());
        let outside = Rect::new(5.0, 5.0, 6.0, 6.0).corners();
        drawing.area_within(Pen::Shade, &outside, &window());
        assert_eq!(drawing.bounds(), Rect::new(2.0, 0.0, 4.0, 4.0));
    }
}
