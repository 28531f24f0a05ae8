//! The hand of helical and spiral teeth.

/// Which way teeth wind.
///
/// Right-hand teeth turn counter-clockwise about +Z as z grows, or toward a bevel's apex.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Hand {
    /// As an ordinary screw.
    #[default]
    Right,
    /// Its mirror image.
    Left,
}

impl Hand {
    /// +1 for right, −1 for left.
    pub fn sign(self) -> f64 {
        match self {
            Self::Right => 1.0,
            Self::Left => -1.0,
        }
    }

    /// The other hand.
    pub fn opposite(self) -> Self {
        match self {
            Self::Right => Self::Left,
            Self::Left => Self::Right,
        }
    }
}
