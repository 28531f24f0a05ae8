//! The visible edges of parts from one direction, and the pens that draw them.

use gear_profile::{Pose, Vec2, Vec3, frame, moved};

use crate::draft::{Drawing, Pen, Rect, Scale};

/// How far a chord may stray from its curve on the paper: a small share of the thinnest line.
pub(super) const CHORD_ERROR: f64 = 0.02;

/// The least module on the paper that takes a full line, which would fill smaller teeth in.
const LEAST_FOR_OUTLINE: f64 = 2.5;

/// The least that takes a fine line, for the same reason.
const LEAST_FOR_FINE: f64 = 0.8;

/// The greatest width or height of a picture that is not to scale, lest it outweigh the main view.
const LARGEST_FITTED: f64 = 170.0;

/// The view from `toward` with `up` upward, as the motion into the viewer's frame.
pub(super) fn camera(toward: Vec3, up: Vec3) -> Pose {
    let right = up.cross(&toward).normalize();
    frame(right, toward.normalize(), Vec3::zeros()).inverse()
}

/// Points of a part at full size, taken to the paper.
pub(super) fn on_paper(points: &[Vec2], scale: Scale) -> Vec<Vec2> {
    points.iter().map(|point| point * scale.0).collect()
}

/// The visible edges from one direction, at full size.
pub(super) struct Picture {
    pub lines: Vec<Vec<Vec2>>,
    /// The rectangle that holds the lines.
    pub bounds: Rect,
    pub camera: Pose,
    /// The module of the teeth in it, if it has any.
    pub module: Option<f64>,
}

impl Picture {
    /// Where a point in space is on the paper.
    pub fn at(&self, point: Vec3, scale: Scale) -> Vec2 {
        moved(&self.camera, point).xy() * scale.0
    }

    /// A direction in space as it is seen, which is shorter the more it points at the viewer.
    pub fn seen(&self, direction: Vec3) -> Vec2 {
        (self.camera * direction).xy()
    }

    /// The widest pen that leaves the teeth clear.
    pub fn pen(&self, scale: Scale) -> Pen {
        match self.module.map(|module| module * scale.0) {
            Some(module) if module < LEAST_FOR_FINE => Pen::Thin,
            Some(module) if module < LEAST_FOR_OUTLINE => Pen::Fine,
            _ => Pen::Outline,
        }
    }

    pub fn draw(&self, scale: Scale) -> Drawing {
        self.draw_with(self.pen(scale), scale)
    }

    pub fn draw_with(&self, pen: Pen, scale: Scale) -> Drawing {
        let mut drawing = Drawing::default();
        for line in &self.lines {
            drawing.line(pen, on_paper(line, scale));
        }
        drawing
    }

    /// Its width over its height.
    pub fn aspect(&self) -> f64 {
        self.bounds.size().x / self.bounds.size().y
    }

    /// As large as fits `room`, at no standard scale, and with lines no wider than fine ones.
    pub fn fitted(&self, room: Vec2) -> Drawing {
        let room = room.inf(&Vec2::repeat(LARGEST_FITTED));
        let scale = Scale(room.component_div(&self.bounds.size()).min());
        self.draw_with(self.pen(scale).min(Pen::Fine), scale)
    }
}
