//! The scales of ISO 5455: 1, 2 and 5 times a power of ten.

use std::fmt;
use std::ops::RangeInclusive;

use gear_profile::Vec2;

/// The scales within one power of ten, largest first.
const FACTORS: [f64; 3] = [5.0, 2.0, 1.0];
/// From a scale at which a kilometre is 0.1 mm, to one at which a micrometre fills a sheet.
const POWERS: RangeInclusive<i32> = -7..=5;
/// The least of those scales.
const SMALLEST: Scale = Scale(1e-7);

/// A standard scale: mm on the paper for one mm of the part.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scale(pub f64);

impl Scale {
    /// The standard scales that are no larger than `most`, largest first.
    pub fn up_to(most: f64) -> impl Iterator<Item = Self> {
        let in_decade = |power| FACTORS.map(|factor| factor * 10_f64.powi(power));
        let all = POWERS.rev().flat_map(in_decade);
        all.filter(move |&ratio| ratio <= most).map(Self)
    }

    /// The largest standard scale at which `size` takes no more than `room`, or else the smallest.
    pub fn fitting(size: Vec2, room: Vec2) -> Self {
        let most = room.component_div(&size).min();
        Self::up_to(most).next().unwrap_or(SMALLEST)
    }
}

impl fmt::Display for Scale {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Self(ratio) = *self;
        if ratio >= 1.0 {
            write!(f, "{ratio:.0}:1")
        } else {
            write!(f, "1:{:.0}", 1.0 / ratio)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_tighter_side_sets_the_scale() {
        let room = Vec2::new(100.0, 50.0);
        let fitting = |width, height| Scale::fitting(Vec2::new(width, height), room).to_string();
        assert_eq!(fitting(10.0, 10.0), "5:1");
        assert_eq!(fitting(100.0, 10.0), "1:1");
        assert_eq!(fitting(101.0, 10.0), "1:2");
    }
}
