//! Coordinates as the reals of ISO 10303-21, which always have a point: `1201.`, `-0.05`, `0.`.

use gear_profile::Vec3;

use crate::digits::push_decimal;

/// Points are written to a tenth of a nanometre: a tenth of the least uncertainty that a file
/// declares, so rounding opens no gap. More decimals would only lengthen the file.
pub(in crate::step) const POINT_DECIMALS: usize = 7;

/// An error in a direction grows with the distance along it, so directions have about all the
/// decimals that an `f64` holds.
pub(super) const DIRECTION_DECIMALS: usize = 15;

/// Appends `x,y,z`, each rounded to so many decimals.
#[inline(always)]
pub(super) fn push_reals<const DECIMALS: usize>(text: &mut Vec<u8>, vector: Vec3) {
    push_real::<DECIMALS>(text, vector.x);
    text.push(b',');
    push_real::<DECIMALS>(text, vector.y);
    text.push(b',');
    push_real::<DECIMALS>(text, vector.z);
}

/// Appends a number without trailing zeros. In units of its last decimal it must fit an `i64`,
/// which for a point is nearly a million kilometres.
#[inline(always)]
pub(super) fn push_real<const DECIMALS: usize>(text: &mut Vec<u8>, value: f64) {
    let units_in_one = const { 10_u64.pow(DECIMALS as u32) as f64 };
    // The cast cuts the fraction off, so adding a half rounds to the nearest.
    let units = (value * units_in_one + 0.5_f64.copysign(value)) as i64;
    push_decimal(text, units, DECIMALS);
}

#[cfg(test)]
mod tests {
    use super::*;

    fn written<const DECIMALS: usize>(vector: [f64; 3]) -> String {
        let mut text = Vec::new();
        push_reals::<DECIMALS>(&mut text, Vec3::from(vector));
        String::from_utf8(text).unwrap()
    }

    #[test]
    fn a_real_keeps_its_point_and_only_the_zeros_that_count() {
        assert_eq!(written::<4>([100.0, 0.05, -20.0501]), "100.,0.05,-20.0501");
    }

    #[test]
    fn rounding_carries_and_leaves_no_negative_zero() {
        assert_eq!(written::<3>([0.9996, -0.0004, -0.0006]), "1.,0.,-0.001");
    }
}
