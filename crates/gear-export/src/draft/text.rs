use gear_profile::Vec2;

use super::{Rect, heading, left_of};

/// Which point of the baseline is given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Anchor {
    /// The left end.
    Start,
    /// The middle.
    Middle,
    /// The right end.
    End,
}

/// One line of lettering.
#[derive(Clone, Debug)]
pub struct Text {
    pub(super) at: Vec2,
    pub(super) words: String,
    pub(super) size: f64,
    pub(super) anchor: Anchor,
    /// Radians counter-clockwise.
    pub(super) angle: f64,
    pub(super) bold: bool,
}

/// A letter's advance in ems, no less than in the widest of the usual sans-serif fonts.
fn advance(letter: char) -> f64 {
    match letter {
        'i' | 'j' | 'l' | '\'' | 'I' | 'J' => 0.3,
        ' ' | '.' | ',' | ':' | ';' | '/' | '·' | '|' => 0.34,
        'f' | 't' | 'r' | '(' | ')' | '-' | '!' | '[' | ']' | '³' => 0.42,
        'c' | 's' | 'z' | '°' | '"' => 0.55,
        'm' | 'W' | 'M' | '%' | '@' => 1.0,
        'w' | '<' | '>' | '=' | '+' | '&' | '#' | '~' | '^' | '−' | '×' => 0.85,
        'A'..='Z' | 'Ø' => 0.79,
        ' '..='~' | 'α'..='ω' | 'µ' | '–' | 'ç'..='ÿ' | 'à'..='å' => 0.65,
        _ => 1.25,
    }
}

impl Text {
    /// Centred lettering of the usual size for dimensions.
    pub fn new(at: Vec2, words: impl Into<String>) -> Self {
        Self {
            at,
            words: words.into(),
            size: 3.0,
            anchor: Anchor::Middle,
            angle: 0.0,
            bold: false,
        }
    }

    /// With this font size, in mm.
    pub fn sized(self, size: f64) -> Self {
        Self { size, ..self }
    }

    /// With this anchor.
    pub fn anchored(self, anchor: Anchor) -> Self {
        Self { anchor, ..self }
    }

    /// In bold.
    pub fn bold(self) -> Self {
        Self { bold: true, ..self }
    }

    /// Running along `direction`, or against it, so that it reads from the bottom or the right of the sheet.
    pub fn along(self, direction: Vec2) -> Self {
        let backward = direction.x < -1e-6 || (direction.x.abs() <= 1e-6 && direction.y < 0.0);
        let direction = if backward { -direction } else { direction };
        Self {
            angle: direction.y.atan2(direction.x),
            ..self
        }
    }

    /// The unit vector from the baseline toward the tops of the letters.
    pub fn up(&self) -> Vec2 {
        left_of(heading(self.angle))
    }

    /// The length of the line.
    pub fn width(&self) -> f64 {
        self.words.chars().map(advance).sum::<f64>()
            * self.size
            * if self.bold { 1.16 } else { 1.0 }
    }

    /// The upright box that holds it.
    pub fn bounds(&self) -> Rect {
        let (width, along) = (self.width(), heading(self.angle));
        let start = self.at - along * (width * f64::from(self.anchor as u8) / 2.0);
        let corners = Rect::new(0.0, -0.25 * self.size, width, 0.95 * self.size).corners();
        Rect::around(corners.map(|corner| start + along * corner.x + self.up() * corner.y))
    }

    /// The words as lines no wider than `width`, broken at spaces where there are any.
    pub fn wrapped(&self, width: f64) -> Vec<String> {
        let fits = |line: &str| {
            Self {
                words: line.to_owned(),
                ..*self
            }
            .width()
                <= width
        };
        let mut lines = vec![String::new()];
        for letter in self.words.chars() {
            let last = lines.len() - 1;
            lines[last].push(letter);
            if !fits(&lines[last]) {
                let split = lines[last]
                    .rfind(' ')
                    .unwrap_or(lines[last].len() - letter.len_utf8());
                let rest = lines[last].split_off(split);
                lines.push(rest.trim_start().to_owned());
            }
        }
        lines
    }
}
