use gear_profile::Vec2;

use super::{Anchor, Drawing, Pen, Rect, Text};

/// One axis of a plot.
#[derive(Clone, Copy, Debug)]
pub struct Axis<'a> {
    /// The quantity and its unit.
    pub label: &'a str,
    /// The values that must be on it.
    pub range: [f64; 2],
}

impl Axis<'_> {
    /// Round values that cover the range, each with its label.
    fn ticks(&self) -> Vec<(f64, String)> {
        let [low, high] = self.range;
        let rough = ((high - low) / 6.0).max(1e-9);
        let power = 10_f64.powf(rough.log10().floor());
        let step = [1.0, 2.0, 5.0]
            .into_iter()
            .find(|step| step * power >= rough)
            .unwrap_or(10.0)
            * power;
        let decimals = (-step.log10()).ceil().max(0.0) as usize;
        let first = (low / step + 1e-9).floor();
        let count = ((high / step - 1e-9).ceil() - first).clamp(1.0, 12.0) as u32;
        let tick = |index| (first + f64::from(index)) * step + 0.0;
        (0..=count)
            .map(|index| {
                (
                    tick(index),
                    format!("{:.decimals$}", tick(index)).replace('-', "−"),
                )
            })
            .collect()
    }
}

/// A frame with a grid and two labelled axes. Its lower left corner is the origin of its drawing.
pub struct Plot {
    /// What has been drawn.
    pub drawing: Drawing,
    /// The values at its corners.
    pub values: Rect,
    size: Vec2,
    legends: usize,
}

impl Plot {
    /// A plot of this size on the paper.
    pub fn new(size: Vec2, title: &str, x: Axis, y: Axis) -> Self {
        let (xs, ys) = (x.ticks(), y.ticks());
        let values = Rect::new(xs[0].0, ys[0].0, xs[xs.len() - 1].0, ys[ys.len() - 1].0);
        let mut plot = Self {
            drawing: Drawing::default(),
            values,
            size,
            legends: 0,
        };
        let pen = |value: f64| if value == 0.0 { Pen::Thin } else { Pen::Grid };
        for (value, label) in xs {
            let foot = plot.at(Vec2::new(value, values.low.y));
            plot.drawing
                .line(pen(value), [foot, foot + Vec2::y() * size.y]);
            plot.drawing
                .place(Text::new(foot - Vec2::y() * 5.0, label), -Vec2::y());
        }
        for (value, label) in ys {
            let foot = plot.at(Vec2::new(values.low.x, value));
            plot.drawing
                .line(pen(value), [foot, foot + Vec2::x() * size.x]);
            plot.drawing.place(
                Text::new(foot - Vec2::new(2.0, 1.0), label).anchored(Anchor::End),
                -Vec2::x(),
            );
        }
        let (drawing, bounds) = (
            plot.drawing.bounds(),
            Rect {
                low: Vec2::zeros(),
                high: size,
            },
        );
        plot.drawing.polygon(Pen::Fine, bounds.corners());
        plot.drawing.text(Text::new(
            Vec2::new(size.x / 2.0, drawing.low.y - 4.5),
            x.label,
        ));
        plot.drawing.text(
            Text::new(Vec2::new(drawing.low.x - 2.5, size.y / 2.0), y.label).along(Vec2::y()),
        );
        plot.drawing.text(
            Text::new(Vec2::new(0.0, size.y + 4.0), title)
                .sized(3.5)
                .bold()
                .anchored(Anchor::Start),
        );
        plot
    }

    /// Where a pair of values is on the paper.
    pub fn at(&self, values: Vec2) -> Vec2 {
        (values - self.values.low)
            .component_div(&self.values.size())
            .component_mul(&self.size)
    }

    /// Draws a curve, as far as it stays on the plot. A name is added to the legend above the frame.
    pub fn curve(&mut self, pen: Pen, name: Option<&str>, values: impl IntoIterator<Item = Vec2>) {
        let points: Vec<Vec2> = values.into_iter().map(|values| self.at(values)).collect();
        self.drawing.line_within(
            pen,
            &points,
            &Rect {
                low: Vec2::zeros(),
                high: self.size,
            }
            .grown(1e-6),
        );
        if let Some(name) = name {
            let text = Text::new(
                Vec2::new(self.size.x, self.size.y + 2.5 + 4.5 * self.legends as f64),
                name,
            )
            .anchored(Anchor::End);
            let width = text.width();
            let end = self.drawing.place(text, Vec2::y()) + Vec2::new(-width - 1.0, 1.0);
            self.drawing.line(pen, [end - Vec2::x() * 8.0, end]);
            self.legends += 1;
        }
    }
}
