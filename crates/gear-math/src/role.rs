//! Names for the two places of a pair, which the public interface holds as arrays.

/// Which gear of a pair is meant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    /// The first, which drives.
    Pinion,
    /// The second, which is driven.
    Wheel,
}

impl Role {
    /// Both, in the order of a pair's arrays.
    pub(crate) const BOTH: [Self; 2] = [Self::Pinion, Self::Wheel];

    /// This gear's entry in an array of the pair.
    pub(crate) fn of<T>(self, [pinion, wheel]: [T; 2]) -> T {
        match self {
            Self::Pinion => pinion,
            Self::Wheel => wheel,
        }
    }

    /// The other gear.
    pub(crate) fn mate(self) -> Self {
        match self {
            Self::Pinion => Self::Wheel,
            Self::Wheel => Self::Pinion,
        }
    }
}
