//! Chooses, among packings of many widths, the one that best suits a plate.

use gear_math::solve::steps_between;
use gear_profile::{Pose, Vec2, Vec3, frame};

use super::nest::{Nested, nest};
use super::piece::{GAP, Piece};
use super::strip::{Packing, pack};

/// Strips are tried at so many steps, from the widest piece to a row of all. With fewer the result
/// is less square, and more take longer. Empirical.
const WIDTH_STEPS: usize = 48;

/// A packing replaces an earlier one only if its fill is less by this share, so that the noise of
/// arithmetic does not choose between equals.
const LEAST_GAIN: f64 = 1e-9;

/// A packing as it lies on a plate.
#[derive(Clone, Debug)]
pub struct Layout {
    packing: Packing,
    /// Whether it is given a quarter turn, so that its width runs along Y.
    is_turned: bool,
}

impl Layout {
    /// The layout that the smallest square holds. No piece is turned.
    pub fn near_square(pieces: &[Piece]) -> Self {
        let is_turned = false;
        let packing = best_packing(pieces, &even_widths(pieces), Vec2::repeat(1.0));
        Self { packing, is_turned }
    }

    /// The layout that leaves most of a bed's sides to spare, or else passes them least.
    ///
    /// If it is too large, it is found again for a bed whose short sides have been lengthened to
    /// hold it: the even widths do not depend on the bed, and a side that it keeps within stays.
    pub fn for_bed(pieces: &[Piece], bed: Vec2) -> Self {
        let along_x = |bed: Vec2| {
            let mut widths = even_widths(pieces);
            widths.push(bed.x);
            best_packing(pieces, &widths, bed)
        };
        let straight = along_x(bed);
        let turned = along_x(bed.yx());
        let is_turned = is_less(fill(&turned, bed.yx()), fill(&straight, bed));
        let packing = if is_turned { turned } else { straight };
        Self { packing, is_turned }
    }

    /// How far it reaches along X and Y, from zero.
    pub fn size(&self) -> Vec2 {
        if self.is_turned {
            self.packing.size.yx()
        } else {
            self.packing.size
        }
    }

    /// For each piece, the motion from the origin to its place, when the layout's least x and y are
    /// at `corner`.
    pub fn poses(&self, corner: Vec2) -> Vec<Pose> {
        let whole = if self.is_turned {
            // The turn swings its depth to −X, from where it is moved back.
            let origin = corner + Vec2::x() * self.size().x;
            frame(Vec3::y(), Vec3::z(), origin.push(0.0))
        } else {
            Pose::translation(corner.x, corner.y, 0.0)
        };
        let pose_at = |middle: &Vec2| whole * Pose::translation(middle.x, middle.y, 0.0);
        self.packing.middles.iter().map(pose_at).collect()
    }
}

/// The share of each side of the plate that a packing takes.
fn fill(packing: &Packing, plate: Vec2) -> Vec2 {
    packing.size.component_div(&plate)
}

/// The fuller side decides. Where that is the same, as when one piece sets it, the other does.
fn is_less(fill: Vec2, other: Vec2) -> bool {
    let gains = |share: f64, before: f64| share < before * (1.0 - LEAST_GAIN);
    if gains(other.max(), fill.max()) {
        return false;
    }
    gains(fill.max(), other.max()) || gains(fill.min(), other.min())
}

/// Widths from that of the widest piece to that of a row of all. They grow by equal factors, so
/// that they are close enough about the square however many pieces there are.
fn even_widths(pieces: &[Piece]) -> Vec<f64> {
    let widths = pieces.iter().map(|piece| 2.0 * piece.half_size().x);
    let widest = widths.clone().fold(0.0, f64::max);
    let row: f64 = widths.map(|width| width + GAP).sum();
    let logarithms = steps_between(widest.ln(), row.ln(), WIDTH_STEPS);
    logarithms.map(f64::exp).collect()
}

/// The packing of least fill. Pieces lie inside others only if that makes it less.
fn best_packing(pieces: &[Piece], widths: &[f64], plate: Vec2) -> Packing {
    let nested = nest(pieces);
    let mut nestings: Vec<&[Nested]> = vec![&[]];
    if !nested.is_empty() {
        nestings.push(&nested);
    }
    // A strip of no width stacks the pieces in a column.
    let mut best = pack(pieces, &[], 0.0);
    for nesting in nestings {
        for &width in widths {
            let packing = pack(pieces, nesting, width);
            if is_less(fill(&packing, plate), fill(&best, plate)) {
                best = packing;
            }
        }
    }
    best
}
