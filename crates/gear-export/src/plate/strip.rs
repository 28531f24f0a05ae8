//! Packs pieces into a strip of a given width, as shallowly as a greedy rule finds.
//!
//! This is the bottom-left rule. The pieces come largest first. Each slides down the strip from far
//! along +Y until it is [`GAP`] from one that is already there. That is tried at several x, and the
//! lowest place is kept, or of equally low ones the leftmost. So round pieces settle into the
//! hollows between others. The gap is always kept; the depth need not be the least possible.

use gear_math::solve::steps_between;
use gear_profile::Vec2;

use super::nest::Nested;
use super::piece::{GAP, Piece, largest_first};

/// A piece is tried at so many even steps across the strip. Fewer miss the bottoms of the hollows,
/// and more take longer to gain little. Empirical.
const STEPS_ACROSS: usize = 32;

/// Pieces in their places, with the least x and y of them all at zero.
#[derive(Clone, Debug)]
pub struct Packing {
    /// The middle of each piece.
    pub middles: Vec<Vec2>,
    /// The greatest x and y of them all.
    pub size: Vec2,
}

/// A piece that has its place.
struct Laid {
    piece: Piece,
    middle: Vec2,
}

/// Packs the pieces, of which the `nested` ones go with their hosts. A piece that is wider than the
/// strip juts out of it.
pub fn pack(pieces: &[Piece], nested: &[Nested], width: f64) -> Packing {
    let mut middles = vec![Vec2::zeros(); pieces.len()];
    let mut size = Vec2::zeros();
    let mut laid = Vec::new();
    for index in largest_first(pieces) {
        if nested.iter().any(|place| place.guest == index) {
            continue;
        }
        let piece = pieces[index];
        let middle = lowest_place(&piece, &laid, width);
        middles[index] = middle;
        size = size.sup(&(middle + piece.half_size()));
        laid.push(Laid { piece, middle });
    }
    for place in nested {
        middles[place.guest] = middles[place.host] + place.offset;
    }
    Packing { middles, size }
}

fn lowest_place(piece: &Piece, laid: &[Laid], width: f64) -> Vec2 {
    let leftmost = piece.half_size().x;
    let rightmost = (width - leftmost).max(leftmost);
    let mut tries: Vec<f64> = steps_between(leftmost, rightmost, STEPS_ACROSS).collect();
    // Even steps alone would leave a row looser than it need be.
    for other in laid {
        let beside = other.middle.x + other.piece.half_size().x + GAP + leftmost;
        tries.push(beside.min(rightmost));
    }
    tries.sort_by(f64::total_cmp);

    let mut lowest = Vec2::new(leftmost, f64::INFINITY);
    for x in tries {
        let stops = laid.iter().filter_map(|other| stop(piece, x, other));
        let y = stops.fold(piece.half_size().y, f64::max);
        if y < lowest.y {
            lowest = Vec2::new(x, y);
        }
    }
    lowest
}

/// The y at which `other` stops the middle of a piece that slides down at `x`, unless it passes.
fn stop(piece: &Piece, x: f64, other: &Laid) -> Option<f64> {
    let cores = piece.half_core + other.piece.half_core;
    // The two cores must stay this far apart. What they lack of it along X, they make up along Y.
    let apart = piece.radius + GAP + other.piece.radius;
    let along_x = ((x - other.middle.x).abs() - cores.x).max(0.0);
    if along_x >= apart {
        return None;
    }
    let along_y = (apart.powi(2) - along_x.powi(2)).sqrt();
    Some(other.middle.y + cores.y + along_y)
}
