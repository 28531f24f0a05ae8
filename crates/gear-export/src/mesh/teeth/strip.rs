//! Lays the triangles between two rails of a strip, and measures them against its surface.
//!
//! A small triangle on a smooth surface is farthest from it near the middle of a side or at its
//! centre, so those places are measured, along the surface's normal.

use gear_math::solve::steps_between;
use gear_profile::{Teeth, Vec3};

use crate::mesh::teeth::survey::tangents;

/// Diagonals whose misses differ by less than this, in mm, are equally good. On a plane or a
/// cylinder, rounding would otherwise choose between them.
const EQUALLY_GOOD: f64 = 1e-12;
/// The lean of a gap is summed over so many steps across it, since it varies over a fillet.
const LEAN_STEPS: usize = 4;

/// A corner, with its parameters on the strip at hand.
#[derive(Clone, Copy)]
pub(super) struct Corner {
    pub index: u32,
    /// From 0 to 1 across the strip.
    pub u: f64,
    /// The distance along the face.
    pub along: f64,
    pub point: Vec3,
}

/// The corners round the gap between two rails, over one run.
pub(super) struct Gap<'a> {
    /// The rail at the smaller `u`, toward the toe.
    pub left: &'a [Corner],
    /// The other, with as many corners.
    pub right: &'a [Corner],
    /// Between the first corners of the two, by growing `u`.
    pub near: &'a [Corner],
    /// Between their last corners.
    pub far: &'a [Corner],
}

/// One strip while it is being faceted.
pub(super) struct Strip<'a> {
    pub teeth: &'a Teeth,
    pub index: usize,
    /// The largest distance from the surface that was measured since this was last cleared.
    pub worst: f64,
}

/// For each link of a chain, the angle about the axis from the chain's start to the link's middle.
fn link_angles(chain: &[Corner]) -> Vec<f64> {
    let mut angles = Vec::with_capacity(chain.len());
    let mut so_far = 0.0;
    for link in chain.windows(2) {
        let angle = link[0].point.xy().angle(&link[1].point.xy());
        angles.push(so_far + angle / 2.0);
        so_far += angle;
    }
    angles
}

fn backward(corners: &[Corner]) -> Vec<Corner> {
    corners.iter().rev().copied().collect()
}

impl Strip<'_> {
    pub fn point(&self, u: f64, along: f64) -> Vec3 {
        let (band, v) = self.teeth.band_at(along);
        band.patches[self.index].point(u, v)
    }

    /// The distance of the corners' centre from the surface.
    pub fn miss(&self, corners: &[Corner]) -> f64 {
        let share = 1.0 / corners.len() as f64;
        let u = corners.iter().map(|corner| corner.u).sum::<f64>() * share;
        let along = corners.iter().map(|corner| corner.along).sum::<f64>() * share;
        let center = corners.iter().map(|corner| corner.point).sum::<Vec3>() * share;
        let surface = tangents(self.teeth, self.index, u, along);
        let normal = surface.round.cross(&surface.along).try_normalize(0.0);
        normal.map_or(0.0, |normal| (center - surface.point).dot(&normal).abs())
    }

    /// Counts the miss of a chord or a triangle toward the worst.
    pub fn measure(&mut self, corners: &[Corner]) {
        self.worst = self.worst.max(self.miss(corners));
    }

    /// Fills a gap cell by cell, each split by its better diagonal. The left rail is not measured.
    pub fn fill_in_sections(&mut self, gap: &Gap, out: &mut Vec<[u32; 3]>) {
        self.measure(&[gap.left[0], gap.right[0]]);
        for (left, right) in gap.left.windows(2).zip(gap.right.windows(2)) {
            // Counter-clockwise from outside.
            let [a, b, c, d] = [left[0], right[0], right[1], left[1]];
            let rising = self.miss(&[a, c]);
            let falling = self.miss(&[b, d]);
            let halves = if rising <= falling + EQUALLY_GOOD {
                [[a, b, c], [a, c, d]]
            } else {
                [[a, b, d], [b, c, d]]
            };
            self.worst = self.worst.max(rising.min(falling));
            self.measure(&[c, d]);
            self.measure(&[b, c]);
            for half in halves {
                self.measure(&half);
                out.push(half.map(|corner| corner.index));
            }
        }
    }

    /// Fills a gap of steep teeth. Unrolled, it is a long parallelogram, so its outline is parted
    /// at the two sharp corners into chains that run side by side.
    pub fn fill_steep(&mut self, gap: &Gap, out: &mut Vec<[u32; 3]>) {
        let last = gap.left.len() - 1;
        if self.leans_forward(gap) {
            let left = [gap.left, gap.far, &gap.right[last..]].concat();
            let right = [&gap.left[..1], gap.near, gap.right].concat();
            self.zip(&left, &right, out);
        } else {
            let left = [&gap.right[..1], &backward(gap.near), gap.left].concat();
            let right = [gap.right, &backward(gap.far), &gap.left[last..]].concat();
            self.zip(&left, &right, out);
        }
    }

    /// Whether the sections lead round the axis the same way as the rails. If so, the gap's sharp
    /// corners are the left rail's first and the right rail's last.
    fn leans_forward(&self, gap: &Gap) -> bool {
        let middle = (gap.left[0].along + gap.left[gap.left.len() - 1].along) / 2.0;
        let mut lean = 0.0;
        for u in steps_between(gap.left[0].u, gap.right[0].u, LEAN_STEPS) {
            let at = tangents(self.teeth, self.index, u, middle);
            let radial = at.point.xy();
            lean += radial.perp(&at.round.xy()) / radial.perp(&at.along.xy());
        }
        lean > 0.0
    }

    /// Fills the gap between two chains that start together and end together. Each triangle takes
    /// the next link of the chain that lags round the axis, so the rungs stay square to the rails.
    fn zip(&mut self, left: &[Corner], right: &[Corner], out: &mut Vec<[u32; 3]>) {
        let left_angles = link_angles(left);
        let right_angles = link_angles(right);
        self.emit([left[0], right[1], left[1]], out);
        let mut on_left = 1;
        let mut on_right = 1;
        loop {
            // The last link of each chain is left for the closing triangle.
            let left_has_more = on_left + 2 < left.len();
            let right_has_more = on_right + 2 < right.len();
            let left_lags = left_angles[on_left] < right_angles[on_right];
            if left_has_more && (left_lags || !right_has_more) {
                self.emit([left[on_left], right[on_right], left[on_left + 1]], out);
                on_left += 1;
            } else {
                self.emit([left[on_left], right[on_right], right[on_right + 1]], out);
                if !right_has_more {
                    return;
                }
                on_right += 1;
            }
        }
    }

    /// Adds a triangle of a zip. Its first side was measured with the triangle before it.
    fn emit(&mut self, triangle: [Corner; 3], out: &mut Vec<[u32; 3]>) {
        let [a, b, c] = triangle;
        self.measure(&triangle);
        self.measure(&[b, c]);
        self.measure(&[a, c]);
        out.push(triangle.map(|corner| corner.index));
    }
}
