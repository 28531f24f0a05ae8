//! The things that come in twos. Each is an enum that indexes an array of two.

use std::ops::{Index, IndexMut};

/// One of a tooth's two flanks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    /// The flank that faces toward smaller angles.
    Behind,
    /// The flank that faces toward larger angles.
    Ahead,
}

impl Side {
    /// Both, in the order of growing angle.
    pub const BOTH: [Self; 2] = [Self::Behind, Self::Ahead];

    /// −1 behind, +1 ahead.
    pub fn sign(self) -> f64 {
        match self {
            Self::Behind => -1.0,
            Self::Ahead => 1.0,
        }
    }

    /// The side with this sign.
    pub fn of(sign: f64) -> Self {
        if sign > 0.0 {
            Self::Ahead
        } else {
            Self::Behind
        }
    }

    /// The other one.
    pub(crate) fn opposite(self) -> Self {
        match self {
            Self::Behind => Self::Ahead,
            Self::Ahead => Self::Behind,
        }
    }

    /// Turns a strip's parameter, which runs from 0 to 1 with the angle, into its rise, which runs
    /// from 0 to 1 up the tooth; and back again.
    pub(crate) fn upward(self, share: f64) -> f64 {
        match self {
            Self::Behind => share,
            Self::Ahead => 1.0 - share,
        }
    }
}

/// One end of the face, named as on a bevel gear.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    /// Where `along` is least: a cone's large end, an external gear's bottom and a ring's top.
    Heel,
    /// Where `along` is greatest.
    Toe,
}

impl End {
    /// Both, in order along the face.
    pub const BOTH: [Self; 2] = [Self::Heel, Self::Toe];

    /// How far across the face it is.
    pub(crate) fn share(self) -> f64 {
        match self {
            Self::Heel => 0.0,
            Self::Toe => 1.0,
        }
    }
}

/// One of two parts in mesh.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Member {
    /// The one that comes first: the pinion or the worm.
    Driver,
    /// The wheel, ring or rack.
    Driven,
}

impl Member {
    /// Both, the driver first.
    pub const BOTH: [Self; 2] = [Self::Driver, Self::Driven];

    /// The other one.
    pub fn mate(self) -> Self {
        match self {
            Self::Driver => Self::Driven,
            Self::Driven => Self::Driver,
        }
    }
}

macro_rules! index_two {
    ($two:ty) => {
        impl<T> Index<$two> for [T; 2] {
            type Output = T;

            fn index(&self, which: $two) -> &T {
                &self[which as usize]
            }
        }

        impl<T> IndexMut<$two> for [T; 2] {
            fn index_mut(&mut self, which: $two) -> &mut T {
                &mut self[which as usize]
            }
        }
    };
}

index_two!(Side);
index_two!(End);
index_two!(Member);
