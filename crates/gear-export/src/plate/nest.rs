//! Puts small pieces inside the openings of large ones, as planets inside their ring.
//!
//! The largest go in first, each as near to the wall as there is room, which leaves the most for
//! the next. Only a fixed set of places is tried, so a piece that would just fit may stay outside.
//! One that goes in is [`GAP`] clear of the wall and of the others.

use std::f64::consts::TAU;

use gear_math::solve::steps_between;
use gear_profile::Vec2;

use super::piece::{GAP, Piece, largest_first};

/// The places tried lie on circles, at so many steps from the wall to the middle. More take longer
/// and seldom find room for another piece. Empirical.
const STEPS_INWARD: usize = 8;
/// The places tried on each circle. Fewer waste the room between neighbours. Empirical.
const PLACES_ON_A_CIRCLE: u32 = 180;

/// The place of one piece inside another.
#[derive(Clone, Copy, Debug)]
pub struct Nested {
    /// The index of the piece that lies inside.
    pub guest: usize,
    /// The index of the piece round it, which is itself inside no other.
    pub host: usize,
    /// From the host's middle to the guest's.
    pub offset: Vec2,
}

/// The room that a guest has taken in an opening.
struct Taken {
    middle: Vec2,
    reach: f64,
}

/// The pieces that find room inside others.
pub fn nest(pieces: &[Piece]) -> Vec<Nested> {
    let order = largest_first(pieces);
    let mut nested = Vec::new();
    let mut is_guest = vec![false; pieces.len()];
    for (rank, &host) in order.iter().enumerate() {
        if is_guest[host] {
            continue;
        }
        let mut taken = Vec::new();
        for &guest in &order[rank + 1..] {
            let reach = pieces[guest].reach();
            if !is_guest[guest]
                && let Some(middle) = free_place(pieces[host].opening, &taken, reach)
            {
                is_guest[guest] = true;
                taken.push(Taken { middle, reach });
                nested.push(Nested {
                    guest,
                    host,
                    offset: middle,
                });
            }
        }
    }
    nested
}

/// Where the middle of a piece with this `reach` can lie, in an opening of this radius.
fn free_place(opening: f64, taken: &[Taken], reach: f64) -> Option<Vec2> {
    let at_the_wall = opening - GAP - reach;
    if at_the_wall < 0.0 {
        return None;
    }
    for distance in steps_between(at_the_wall, 0.0, STEPS_INWARD) {
        for step in 0..PLACES_ON_A_CIRCLE {
            let angle = TAU * f64::from(step) / f64::from(PLACES_ON_A_CIRCLE);
            let place = Vec2::new(angle.cos(), angle.sin()) * distance;
            let clears = |other: &Taken| (place - other.middle).norm() >= reach + GAP + other.reach;
            if taken.iter().all(clears) {
                return Some(place);
            }
        }
    }
    None
}
