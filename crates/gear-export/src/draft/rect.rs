//! Upright rectangles: bounding boxes, windows and the areas of a sheet.
//!
//! Vectors compare axis by axis: `a < b` holds only where it holds for both x and y.

use gear_profile::Vec2;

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

    /// Of this size, with its lower left corner at the origin.
    pub(super) fn at_origin(size: Vec2) -> Self {
        Self {
            low: Vec2::zeros(),
            high: size,
        }
    }

    /// The least that holds the points. With no points it is inside out, and contains nothing.
    pub fn around(points: impl IntoIterator<Item = Vec2>) -> Self {
        let mut low = Vec2::repeat(f64::INFINITY);
        let mut high = Vec2::repeat(f64::NEG_INFINITY);
        for point in points {
            low = low.inf(&point);
            high = high.sup(&point);
        }
        Self { low, high }
    }

    /// Whether it contains any point at all.
    pub(super) fn has_points(&self) -> bool {
        self.low <= self.high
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

    /// Whether one reaches inside the other. Touching borders do not count.
    pub fn overlaps(&self, other: &Self) -> bool {
        self.low < other.high && other.low < self.high
    }

    /// Whether the point is inside, or on the border.
    pub fn contains(&self, point: Vec2) -> bool {
        self.low <= point && point <= self.high
    }

    /// The corners, counter-clockwise from the lower left.
    pub fn corners(&self) -> [Vec2; 4] {
        [
            self.low,
            Vec2::new(self.high.x, self.low.y),
            self.high,
            Vec2::new(self.low.x, self.high.y),
        ]
    }
}
