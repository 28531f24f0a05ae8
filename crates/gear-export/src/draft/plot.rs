//! A plot: a frame with a grid, two labelled axes, a title, curves and their legend.
//!
//! The distances here are empirical: each leaves a small gap beside lettering of the usual size.

use gear_profile::Vec2;

use super::axis::{Axis, Ticks};
use super::drawing::Drawing;
use super::pen::Pen;
use super::rect::Rect;
use super::text::{Anchor, HEADING_SIZE, Text};

/// From the bottom of the frame down to the baseline of the x axis's numbers.
const X_NUMBER_DROP: f64 = 5.0;
/// From the end of a number of the y axis to the frame.
const Y_NUMBER_GAP: f64 = 2.0;
/// How far a baseline lies below a line that should point at the middle of the lettering.
const HALF_LETTER_HEIGHT: f64 = 1.0;
/// From the lowest number down to the baseline of the x axis's label.
const X_LABEL_DROP: f64 = 4.5;
/// From the widest number to the baseline of the y axis's label, whose letters stand away from it.
const Y_LABEL_GAP: f64 = 2.5;
/// From the top of the frame up to the title's baseline.
const TITLE_RISE: f64 = 4.0;

/// From the top of the frame up to the baseline of the legend's first entry.
const LEGEND_RISE: f64 = 2.5;
/// From one entry up to the next.
const LEGEND_PITCH: f64 = 4.5;
/// The length of the sample of a curve's pen: enough to show its dashes.
const SAMPLE_LENGTH: f64 = 8.0;
/// From the sample to the curve's name.
const SAMPLE_GAP: f64 = 1.0;

/// A curve is cut this far outside the frame, lest rounding break one that runs along it.
const FRAME_TOLERANCE: f64 = 1e-6;

/// A frame with a grid and two labelled axes. Its lower left corner is the origin of its drawing.
pub struct Plot {
    /// What has been drawn.
    pub drawing: Drawing,
    /// The values at its corners.
    pub values: Rect,
    /// Of the frame, on the paper.
    size: Vec2,
    legend_entries: usize,
}

/// The line at zero is darker than the rest of the grid.
fn grid_pen(value: f64) -> Pen {
    if value == 0.0 { Pen::Thin } else { Pen::Grid }
}

impl Plot {
    /// A plot of this size on the paper.
    pub fn new(size: Vec2, title: &str, x: Axis, y: Axis) -> Self {
        let x_ticks = x.ticks();
        let y_ticks = y.ticks();
        let mut plot = Self {
            drawing: Drawing::default(),
            values: Rect {
                low: Vec2::new(x_ticks.lowest(), y_ticks.lowest()),
                high: Vec2::new(x_ticks.highest(), y_ticks.highest()),
            },
            size,
            legend_entries: 0,
        };
        plot.mark_x_axis(&x_ticks);
        plot.mark_y_axis(&y_ticks);

        // The labels stand outside the numbers, wherever those found room.
        let outside_numbers = plot.drawing.bounds().low;
        let below = Vec2::new(size.x / 2.0, outside_numbers.y - X_LABEL_DROP);
        let beside = Vec2::new(outside_numbers.x - Y_LABEL_GAP, size.y / 2.0);
        let above = Vec2::new(0.0, size.y + TITLE_RISE);
        let heading = Text::new(above, title).sized(HEADING_SIZE).bold();

        let drawing = &mut plot.drawing;
        drawing.polygon(Pen::Fine, Rect::at_origin(size).corners());
        drawing.text(Text::new(below, x.label));
        drawing.text(Text::new(beside, y.label).along(Vec2::y()));
        drawing.text(heading.anchored(Anchor::Start));
        plot
    }

    /// Draws the upright lines of the grid, with their numbers below.
    fn mark_x_axis(&mut self, ticks: &Ticks) {
        for value in ticks.values() {
            let foot = self.at(Vec2::new(value, self.values.low.y));
            let top = foot + Vec2::y() * self.size.y;
            self.drawing.line(grid_pen(value), [foot, top]);
            let number = Text::new(foot - Vec2::y() * X_NUMBER_DROP, ticks.label(value));
            self.drawing.place(number, -Vec2::y());
        }
    }

    /// Draws the level lines of the grid, with their numbers on the left.
    fn mark_y_axis(&mut self, ticks: &Ticks) {
        for value in ticks.values() {
            let left = self.at(Vec2::new(self.values.low.x, value));
            let right = left + Vec2::x() * self.size.x;
            self.drawing.line(grid_pen(value), [left, right]);
            let number_end = left - Vec2::new(Y_NUMBER_GAP, HALF_LETTER_HEIGHT);
            let number = Text::new(number_end, ticks.label(value)).anchored(Anchor::End);
            self.drawing.place(number, -Vec2::x());
        }
    }

    /// Where a pair of values is on the paper.
    pub fn at(&self, values: Vec2) -> Vec2 {
        let shares = (values - self.values.low).component_div(&self.values.size());
        shares.component_mul(&self.size)
    }

    /// Draws a curve, as far as it stays on the plot. A name goes in the legend above the frame.
    pub fn curve(&mut self, pen: Pen, name: Option<&str>, values: impl IntoIterator<Item = Vec2>) {
        let points: Vec<Vec2> = values.into_iter().map(|values| self.at(values)).collect();
        let window = Rect::at_origin(self.size).grown(FRAME_TOLERANCE);
        self.drawing.line_within(pen, &points, &window);
        if let Some(name) = name {
            self.add_to_legend(pen, name);
        }
    }

    /// Adds a name at the right, over those before it and clear of the title, after a sample line.
    fn add_to_legend(&mut self, pen: Pen, name: &str) {
        let baseline = self.size.y + LEGEND_RISE + LEGEND_PITCH * self.legend_entries as f64;
        let text = Text::new(Vec2::new(self.size.x, baseline), name).anchored(Anchor::End);
        let to_sample = Vec2::new(-text.width() - SAMPLE_GAP, HALF_LETTER_HEIGHT);
        let sample_end = self.drawing.place(text, Vec2::y()) + to_sample;
        let sample_start = sample_end - Vec2::x() * SAMPLE_LENGTH;
        self.drawing.line(pen, [sample_start, sample_end]);
        self.legend_entries += 1;
    }
}
