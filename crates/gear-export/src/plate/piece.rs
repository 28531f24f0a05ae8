//! The room that a part takes on a plate.

use gear_profile::Vec2;
use gear_solid::Footprint;

/// The least gap between parts, in mm: room for a brim, or for a web of stock between two cuts.
pub const GAP: f64 = 3.0;

/// A part seen from above: all that lies within `radius` of a rectangle, its core.
///
/// A round part has a point for its core, and a bar has no radius.
#[derive(Clone, Copy, Debug)]
pub struct Piece {
    /// Half the width and half the depth of the core.
    pub half_core: Vec2,
    pub radius: f64,
    /// The radius of a hole right through its middle, or 0.
    pub opening: f64,
}

impl Piece {
    /// A piece with no opening.
    pub fn new(footprint: Footprint) -> Self {
        let half_size = (footprint.high - footprint.low) / 2.0;
        Self {
            half_core: half_size.add_scalar(-footprint.corner_radius),
            radius: footprint.corner_radius,
            opening: 0.0,
        }
    }

    /// Half its width and half its depth.
    pub fn half_size(&self) -> Vec2 {
        self.half_core.add_scalar(self.radius)
    }

    /// The radius of the circle that holds it.
    pub fn reach(&self) -> f64 {
        self.half_core.norm() + self.radius
    }
}

/// The indices of the pieces, from the largest down. Equal ones keep their order.
pub fn largest_first(pieces: &[Piece]) -> Vec<usize> {
    let mut order: Vec<usize> = (0..pieces.len()).collect();
    order.sort_by(|&one, &other| pieces[other].reach().total_cmp(&pieces[one].reach()));
    order
}
