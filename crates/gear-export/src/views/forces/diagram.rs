//! A diagram whose labels wait until its lines are drawn, so that no arrow passes through one.

use gear_profile::Vec2;

use crate::draft::{Drawing, Text};

/// Lettering, and the step by which it moves on while its place is taken.
struct Label {
    text: Text,
    step: Vec2,
}

#[derive(Default)]
pub(super) struct Diagram {
    pub drawing: Drawing,
    labels: Vec<Label>,
}

impl Diagram {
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
