//! What a drawing's file is for, which sets how exact it is.

/// A sheet is exact to 0.01 mm, a small part of the width of its thinnest line.
const READING_DECIMALS: u32 = 2;
/// An outline is exact to a nanometre, so that rounding adds nothing to the error of its chords.
const CUTTING_DECIMALS: u32 = 6;

/// What a file is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    /// A sheet to be read: on white, and only as exact as the eye needs.
    Reading,
    /// An outline to be cut: with more decimals, and no background for a machine to trace.
    Cutting,
}

impl Purpose {
    /// Coordinates in mm are rounded to so many decimals.
    pub(super) fn decimals(self) -> u32 {
        match self {
            Self::Reading => READING_DECIMALS,
            Self::Cutting => CUTTING_DECIMALS,
        }
    }

    /// How many of the last decimal make a mm.
    pub(super) fn units_per_mm(self) -> f64 {
        10_u32.pow(self.decimals()).into()
    }
}
