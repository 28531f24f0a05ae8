//! Scales, arrows, dimensions and leaders, after ISO 129 and ISO 5455.

use std::fmt;

use gear_profile::Vec2;

use super::{Anchor, Drawing, Pen, Text, arc, heading, left_of};

const ARROW: f64 = 2.8;

/// A standard scale: mm on the paper for one mm of the part.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scale(pub f64);

impl Scale {
    /// The standard scales that are no larger than `most`, largest first.
    pub fn up_to(most: f64) -> impl Iterator<Item = Self> {
        let all = (-7..=5)
            .rev()
            .flat_map(|power| [5.0, 2.0, 1.0].map(|step| step * 10_f64.powi(power)));
        all.filter(move |&factor| factor <= most).map(Self)
    }

    /// The largest standard scale at which `size` takes no more than `room`.
    pub fn fitting(size: Vec2, room: Vec2) -> Self {
        Self::up_to(room.component_div(&size).min())
            .next()
            .unwrap_or(Self(1e-7))
    }
}

impl fmt::Display for Scale {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        if self.0 >= 1.0 {
            write!(f, "{:.0}:1", self.0)
        } else {
            write!(f, "1:{:.0}", 1.0 / self.0)
        }
    }
}

impl Drawing {
    /// Adds an arrowhead with its point at `tip`. `size` 1 is a dimension's.
    pub fn arrowhead(&mut self, pen: Pen, tip: Vec2, direction: Vec2, size: f64) {
        let back = direction.normalize() * (ARROW * size);
        let wing = left_of(back) * (0.06 + 0.09 * size);
        self.polygon(pen, [tip, tip - back + wing, tip - back - wing]);
    }

    /// Dimensions the distance along `direction` between two points.
    ///
    /// The dimension line passes through `through`, and extension lines run to it from the points.
    pub fn dimension(&mut self, points: [Vec2; 2], direction: Vec2, through: Vec2, words: &str) {
        let direction = direction.normalize();
        let mut ends = points.map(|point| through + direction * (point - through).dot(&direction));
        for (point, end) in points
            .into_iter()
            .zip(ends)
            .filter(|(point, end)| (end - point).norm() > 1.5)
        {
            let outward = (end - point).normalize();
            self.line(Pen::Thin, [point + outward, end + outward * 2.0]);
        }
        if (ends[1] - ends[0]).dot(&direction) < 0.0 {
            ends.reverse();
        }
        let (length, text) = (
            (ends[1] - ends[0]).norm(),
            Text::new(Vec2::zeros(), words).along(direction),
        );
        let (width, inside) = (text.width(), length > 2.0 * ARROW + 1.0);
        let lead = if inside { 0.0 } else { ARROW + 2.0 };
        for (end, sign) in ends.into_iter().zip([-1.0, 1.0]) {
            self.arrowhead(
                Pen::Ink,
                end,
                direction * if inside { sign } else { -sign },
                1.0,
            );
        }
        // Off the middle if there is room, where a centre line would run through it; else past an end.
        let room = (length - width) / 2.0 - ARROW;
        let within = [width / 2.0 + 1.5, 0.0, -width / 2.0 - 1.5]
            .into_iter()
            .filter(|shift| shift.abs() <= room);
        let beyond = (0..).flat_map(|step| {
            [1.0, -1.0]
                .map(|sign| sign * ((length + width) / 2.0 + lead + 1.5 + 3.0 * f64::from(step)))
        });
        let middle = (ends[0] + ends[1]) / 2.0;
        let at = |shift: f64| Text {
            at: middle + direction * shift + text.up() * 1.1,
            ..text.clone()
        };
        let shift = within
            .chain(beyond)
            .find(|&shift| self.is_free(&at(shift)))
            .unwrap_or(0.0);
        let reach = |sign: f64| {
            middle + direction * (sign * (length / 2.0 + lead).max(sign * shift + width / 2.0))
        };
        self.line(Pen::Thin, [reach(-1.0), reach(1.0)]);
        self.text(at(shift));
    }

    /// Dimensions the angle at `vertex` between two headings, in radians, with an arc of this radius.
    pub fn angle_dimension(
        &mut self,
        vertex: Vec2,
        radius: f64,
        [from, to]: [f64; 2],
        words: &str,
    ) {
        let (sense, inside) = (
            (to - from).signum(),
            (to - from).abs() * radius > 2.0 * ARROW + 1.0,
        );
        let lead = if inside {
            0.0
        } else {
            sense * (ARROW + 2.0) / radius
        };
        self.line(Pen::Thin, arc(vertex, radius, [from - lead, to + lead]));
        for (angle, sign) in [(from, -sense), (to, sense)] {
            let sign = if inside { sign } else { -sign };
            // The head lies along a chord, so that it stays on a tight arc.
            let (tip, tail) = (heading(angle), heading(angle - sign * ARROW / radius));
            self.arrowhead(Pen::Ink, vertex + tip * radius, tip - tail, 1.0);
        }
        let width = Text::new(vertex, words).width();
        let fits = (to - from).abs() * radius > width + 2.0;
        let outward = heading(if fits {
            (from + to) / 2.0
        } else {
            from - lead - sense * (width / 2.0 + 1.0) / radius
        });
        let text = Text::new(vertex, words).along(left_of(outward));
        self.place(
            Text {
                at: vertex + outward * radius + text.up() * 1.1,
                ..text
            },
            outward,
        );
    }

    /// Points an arrow at `target` from a note that stands `length` away along `direction`.
    pub fn leader(&mut self, target: Vec2, direction: Vec2, length: f64, words: &str) {
        let (direction, side) = (
            direction.normalize(),
            if direction.x < 0.0 { -1.0 } else { 1.0 },
        );
        let offset = Vec2::new(side, 1.1);
        let text = Text::new(target + direction * length + offset, words).anchored(if side < 0.0 {
            Anchor::End
        } else {
            Anchor::Start
        });
        let shelf = Vec2::x() * (side * (text.width() * 0.9 + 1.0));
        let knee = self.place(text, direction) - offset;
        self.line(Pen::Thin, [target, knee, knee + shelf]);
        self.arrowhead(Pen::Ink, target, -direction, 1.0);
    }
}
