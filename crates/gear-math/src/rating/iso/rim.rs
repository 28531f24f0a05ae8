//! The root stress of teeth on a thin rim, after ISO 6336-3.

/// YB of an external gear: 1.6 ln(2.242 depth/rim), and at least 1, which it is from a rim of 1.2
/// tooth depths on.
///
/// `None` for a rim of half a tooth's depth or less, which the standard does not rate.
pub fn rim_factor(rim: f64, tooth_depth: f64) -> Option<f64> {
    let factor = 1.6 * (2.242 * tooth_depth / rim).ln();
    (rim > 0.5 * tooth_depth).then_some(factor.max(1.0))
}

/// YB of an internal gear: 1.15 ln(8.324 mn/rim), and at least 1, which it is from a rim of 3.5
/// modules on.
///
/// `None` for a rim of 1.75 modules or less, which the standard does not rate.
pub fn ring_rim_factor(rim: f64, module: f64) -> Option<f64> {
    let factor = 1.15 * (8.324 * module / rim).ln();
    (rim > 1.75 * module).then_some(factor.max(1.0))
}
