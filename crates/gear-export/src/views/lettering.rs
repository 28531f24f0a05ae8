//! Sizes as they are written on a drawing.

use crate::numerals::trimmed;

/// Lengths are given to the hundredth of a mm, and angles to the hundredth of a degree.
const DECIMALS: usize = 2;

/// A length under this, in mm, has no figure before the point, and gets one more behind it.
const SMALL_LENGTH: f64 = 1.0;

/// Text stands on its baseline. It is set this much lower to look level with what it labels.
pub(super) const TO_BASELINE: f64 = 1.0;

pub(super) fn length(value: f64) -> String {
    if value.abs() < SMALL_LENGTH {
        trimmed(value, DECIMALS + 1)
    } else {
        trimmed(value, DECIMALS)
    }
}

/// The diameter of a circle that has this radius.
pub(super) fn diameter(radius: f64) -> String {
    format!("Ø{}", length(2.0 * radius))
}

pub(super) fn degrees(radians: f64) -> String {
    format!("{}°", trimmed(radians.to_degrees(), DECIMALS))
}
