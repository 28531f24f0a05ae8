//! The arrow of a force, and its label.

use gear_profile::Vec2;

use super::diagram::Diagram;
use crate::draft::{Anchor, Drawing, Pen, Text};
use crate::units::Measure;
use crate::views::lettering::TO_BASELINE;

/// The length of every arrow. Forces differ too much to be drawn to scale.
pub(super) const ARROW: f64 = 13.0;

/// The size of its head, over that of a dimension's, to go with a wider line.
const HEAD_SIZE: f64 = 1.3;

/// The line stops this short of the point, inside the head, which it would otherwise blunt.
const LINE_SETBACK: f64 = 2.0;

/// From the point of an arrow to its label.
const LABEL_GAP: f64 = 1.2;

/// A label above or below its arrow stands farther off by this, for the height of the letters.
const LABEL_LIFT: f64 = 2.0;

/// An arrow whose direction has less than this sideways is labelled above or below its point, and
/// any other beside it.
const STEEP: f64 = 0.4;

/// A force under this, in N, has no direction to draw.
const NO_FORCE: f64 = 1e-12;

/// Where a force comes from, which gives it its colour.
#[derive(Clone, Copy)]
pub(super) enum Source {
    /// The teeth of a mate: red.
    Mate,
    /// The shaft, a bearing or a guide: blue.
    Support,
}

impl Source {
    pub fn pen(self) -> Pen {
        match self {
            Self::Mate => Pen::Red,
            Self::Support => Pen::Blue,
        }
    }

    pub fn draw_head(self, drawing: &mut Drawing, tip: Vec2, direction: Vec2) {
        let fill = match self {
            Self::Mate => Pen::Mark,
            Self::Support => Pen::BlueInk,
        };
        drawing.arrowhead(fill, tip, direction, HEAD_SIZE);
    }

    /// Draws an arrow in the unit `direction`, and returns its point.
    pub fn draw_arrow(self, drawing: &mut Drawing, from: Vec2, direction: Vec2) -> Vec2 {
        let tip = from + direction * ARROW;
        drawing.line(self.pen(), [from, tip - direction * LINE_SETBACK]);
        self.draw_head(drawing, tip, direction);
        tip
    }
}

/// A force that is labelled at the point of its arrow.
pub(super) struct Force<'a> {
    pub source: Source,
    pub name: &'a str,
    /// In N.
    pub size: f64,
    /// Where its arrow begins.
    pub from: Vec2,
    /// The way that it points, at any length.
    pub direction: Vec2,
}

impl Force<'_> {
    /// Draws it, unless it is zero.
    pub fn draw(&self, diagram: &mut Diagram) {
        let direction = self.direction.try_normalize(NO_FORCE);
        let Some(direction) = direction.filter(|_| self.size != 0.0) else {
            return;
        };
        let tip = self
            .source
            .draw_arrow(&mut diagram.drawing, self.from, direction);
        let (anchor, lift) = if direction.x > STEEP {
            (Anchor::Start, 0.0)
        } else if direction.x > -STEEP {
            (Anchor::Middle, direction.y * LABEL_LIFT)
        } else {
            (Anchor::End, 0.0)
        };
        let at = tip + direction * LABEL_GAP + Vec2::y() * (lift - TO_BASELINE);
        let amount = diagram.amount(self.size, Measure::Force);
        let label = Text::new(at, format!("{} {amount}", self.name));
        // Where its place is taken it moves away from the gear, whose middle is the origin.
        diagram.label(label.anchored(anchor), Vec2::y() * tip.y.signum());
    }
}
