//! Lays the triangles between two rails of a strip, and measures them against its surface.
//!
//! A small triangle on a smooth surface is farthest from it near the middle of a side or at its
//! centre, so those places are measured, along the surface's normal. On a screw, such as a worm,
//! the triangles repeat along the rails, and each shape is measured only once.

use std::iter::Sum;
use std::ops::Mul;

use gear_math::solve::steps_between;
use gear_profile::{Ribbon, Tangents, Teeth, Vec3};
use rustc_hash::FxHashMap;

/// Diagonals whose misses differ by less than this, in mm, are equally good. On a plane or a
/// cylinder, rounding would otherwise choose between them.
const EQUALLY_GOOD: f64 = 1e-12;
/// The lean of a gap is summed over so many steps across it, since it varies over a fillet.
const LEAN_STEPS: usize = 4;

/// Triangles of a screw are alike if their corners are as far apart along the face to within this
/// many mm, which allows for the rounding of the stations.
const EQUALLY_FAR: f64 = 1e-9;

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
    /// Whether the teeth are one section screwed along the run.
    pub is_screw: bool,
}

/// One strip while it is being faceted.
pub(super) struct Strip<'a> {
    pub teeth: &'a Teeth,
    pub index: usize,
    /// The largest distance from the surface that was measured since this was last cleared.
    pub worst: f64,
    /// By the bits of their distance along the face. Every gap is measured at the same few.
    ribbons: FxHashMap<u64, Ribbon<'a>>,
}

/// Which corners of a cell its diagonal joins.
#[derive(Clone, Copy)]
enum Diagonal {
    /// The first of the left rail and the second of the right.
    Rising,
    Falling,
}

impl Diagonal {
    /// The triangles of a cell, whose corners are counter-clockwise from the left rail's first.
    fn halves(self, [a, b, c, d]: [Corner; 4]) -> [[Corner; 3]; 2] {
        match self {
            Self::Rising => [[a, b, c], [a, c, d]],
            Self::Falling => [[a, b, d], [b, c, d]],
        }
    }
}

/// Whether a screw takes one triangle to the other.
fn are_alike(one: &[Corner; 3], other: &[Corner; 3]) -> bool {
    let shift = other[0].along - one[0].along;
    let mut pairs = one.iter().zip(other);
    pairs.all(|(from, to)| from.u == to.u && (to.along - from.along - shift).abs() < EQUALLY_FAR)
}

fn mean<T: Sum + Mul<f64, Output = T>>(corners: &[Corner], of: impl Fn(&Corner) -> T) -> T {
    corners.iter().map(of).sum::<T>() * (1.0 / corners.len() as f64)
}

/// The distance of the corners' centre from the tangent plane of a surface.
fn distance(corners: &[Corner], surface: &Tangents) -> f64 {
    let center = mean(corners, |corner| corner.point);
    let normal = surface.round.cross(&surface.along).try_normalize(0.0);
    normal.map_or(0.0, |normal| (center - surface.point).dot(&normal).abs())
}

/// The triangles between two chains that start together and end together. Each takes the next link
/// of the chain that lags round the axis, so the rungs stay square to the rails.
fn zipped(left: &[Corner], right: &[Corner]) -> Vec<[Corner; 3]> {
    let left_angles = link_angles(left);
    let right_angles = link_angles(right);
    let mut triangles = Vec::with_capacity(left.len() + right.len());
    triangles.push([left[0], right[1], left[1]]);
    let mut on_left = 1;
    let mut on_right = 1;
    loop {
        // The last link of each chain is left for the closing triangle.
        let left_has_more = on_left + 2 < left.len();
        let right_has_more = on_right + 2 < right.len();
        let left_lags = left_angles[on_left] < right_angles[on_right];
        if left_has_more && (left_lags || !right_has_more) {
            triangles.push([left[on_left], right[on_right], left[on_left + 1]]);
            on_left += 1;
        } else {
            triangles.push([left[on_left], right[on_right], right[on_right + 1]]);
            if !right_has_more {
                return triangles;
            }
            on_right += 1;
        }
    }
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

impl<'a> Strip<'a> {
    pub fn new(teeth: &'a Teeth, index: usize) -> Self {
        Self {
            teeth,
            index,
            worst: 0.0,
            ribbons: FxHashMap::default(),
        }
    }

    fn ribbon(&mut self, along: f64) -> &Ribbon<'a> {
        let known = self.ribbons.entry(along.to_bits());
        known.or_insert_with(|| self.teeth.ribbon(self.index, along))
    }

    pub fn point(&mut self, u: f64, along: f64) -> Vec3 {
        self.ribbon(along).point(u)
    }

    /// The surface at the mean of the corners' parameters.
    #[inline]
    fn surface_under(&mut self, corners: &[Corner]) -> Tangents {
        let u = mean(corners, |corner| corner.u);
        let along = mean(corners, |corner| corner.along);
        self.ribbon(along).tangents(u)
    }

    /// The distance of the corners' centre from the surface.
    #[inline]
    pub fn miss(&mut self, corners: &[Corner]) -> f64 {
        distance(corners, &self.surface_under(corners))
    }

    /// Counts the miss of a chord or a triangle toward the worst.
    #[inline]
    pub fn measure(&mut self, corners: &[Corner]) {
        self.worst = self.worst.max(self.miss(corners));
    }

    /// Fills a gap cell by cell, each split by its better diagonal. The left rail is not measured.
    pub fn fill_in_sections(&mut self, gap: &Gap, out: &mut Vec<[u32; 3]>) {
        self.measure(&[gap.left[0], gap.right[0]]);
        let mut of_last_cell = None;
        for (left, right) in gap.left.windows(2).zip(gap.right.windows(2)) {
            // Counter-clockwise from outside.
            let cell = [left[0], right[0], right[1], left[1]];
            let diagonal = match of_last_cell {
                Some(diagonal) if gap.is_screw => diagonal,
                _ => self.measure_cell(cell),
            };
            of_last_cell = Some(diagonal);
            let halves = diagonal.halves(cell);
            out.extend(halves.map(|half| half.map(|corner| corner.index)));
        }
    }

    /// Measures a cell, but for the two sides at its first corner, and returns its better diagonal.
    fn measure_cell(&mut self, cell: [Corner; 4]) -> Diagonal {
        let [a, b, c, d] = cell;
        let middle = self.surface_under(&[a, c]);
        let rising = distance(&[a, c], &middle);
        let falling = distance(&[b, d], &middle);
        let diagonal = if rising <= falling + EQUALLY_GOOD {
            Diagonal::Rising
        } else {
            Diagonal::Falling
        };
        self.worst = self.worst.max(rising.min(falling));
        self.measure(&[c, d]);
        self.measure(&[b, c]);
        for half in diagonal.halves(cell) {
            self.measure(&half);
        }
        diagonal
    }

    /// Fills a gap of steep teeth. Unrolled, it is a long parallelogram, so its outline is parted
    /// at the two sharp corners into chains that run side by side.
    pub fn fill_steep(&mut self, gap: &Gap, out: &mut Vec<[u32; 3]>) {
        let last = gap.left.len() - 1;
        let triangles = if self.leans_forward(gap) {
            let left = [gap.left, gap.far, &gap.right[last..]].concat();
            let right = [&gap.left[..1], gap.near, gap.right].concat();
            zipped(&left, &right)
        } else {
            let left = [&gap.right[..1], &backward(gap.near), gap.left].concat();
            let right = [gap.right, &backward(gap.far), &gap.left[last..]].concat();
            zipped(&left, &right)
        };
        for (index, triangle) in triangles.iter().enumerate() {
            // Between the rails they take a link of each in turn, so every second one is alike.
            let is_repeat =
                gap.is_screw && index >= 2 && are_alike(&triangles[index - 2], triangle);
            if !is_repeat {
                self.measure_zipped(*triangle);
            }
            out.push(triangle.map(|corner| corner.index));
        }
    }

    /// Measures a triangle of a zip. Its first side was measured with the triangle before it.
    fn measure_zipped(&mut self, triangle: [Corner; 3]) {
        let [a, b, c] = triangle;
        self.measure(&triangle);
        self.measure(&[b, c]);
        self.measure(&[a, c]);
    }

    /// Whether the sections lead round the axis the same way as the rails. If so, the gap's sharp
    /// corners are the left rail's first and the right rail's last.
    fn leans_forward(&mut self, gap: &Gap) -> bool {
        let middle = (gap.left[0].along + gap.left[gap.left.len() - 1].along) / 2.0;
        let mut lean = 0.0;
        for u in steps_between(gap.left[0].u, gap.right[0].u, LEAN_STEPS) {
            let at = self.ribbon(middle).tangents(u);
            let radial = at.point.xy();
            lean += radial.perp(&at.round.xy()) / radial.perp(&at.along.xy());
        }
        lean > 0.0
    }
}
