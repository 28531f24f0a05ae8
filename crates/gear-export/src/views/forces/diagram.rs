//! A diagram whose labels wait until its lines are drawn, so that no arrow passes through one.

use gear_profile::Vec2;

use crate::draft::{Drawing, Text};
use crate::numerals::legible;
use crate::units::{Measure, Units};

/// From this size on, an amount has four figures without a decimal.
const WHOLE_FROM: f64 = 1000.0;

/// Lettering, and the step by which it moves on while its place is taken.
struct Label {
    text: Text,
    step: Vec2,
}

pub(super) struct Diagram {
    pub drawing: Drawing,
    pub units: Units,
    labels: Vec<Label>,
}

impl Diagram {
    pub fn new(units: Units) -> Self {
        Self {
            drawing: Drawing::default(),
            units,
            labels: Vec::new(),
        }
    }

    /// The size of a force or a torque, with its unit. The arrow gives its sense.
    pub fn amount(&self, value: f64, measure: Measure) -> String {
        let unit = self.units.of(measure);
        let size = unit.convert(value.abs());
        let decimals = if size < WHOLE_FROM { 1 } else { 0 };
        format!("{} {}", legible(size, decimals), unit.symbol)
    }

    /// Adds a label, which moves by `step` as often as it needs to be clear.
    pub fn label(&mut self, text: Text, step: Vec2) {
        self.labels.push(Label { text, step });
    }

    /// The drawing with its labels. The first to be added has the best place.
    pub fn finish(mut self) -> Drawing {
        for Label { text, step } in self.labels {
            self.drawing.place_clear(text, step);
        }
        self.drawing
    }
}
