//! Coordinates as the reals of ISO 10303-21, which always have a point: `1201.`, `-0.05`, `0.`.
//!
//! Much of a file is coordinates. Each is rounded to a whole count of its last decimal and written
//! as an integer with a point put in, which is much faster than formatting a float.

use gear_profile::Vec3;

/// Points are written to a tenth of a nanometre: a tenth of the least uncertainty that a file
/// declares, so rounding opens no gap. More decimals would only lengthen the file.
pub(in crate::step) const POINT_DECIMALS: u32 = 7;

/// An error in a direction grows with the distance along it, so directions have about all the
/// decimals that an `f64` holds.
pub(super) const DIRECTION_DECIMALS: u32 = 15;

/// Appends `x,y,z`, each rounded to so many decimals.
pub(super) fn push_reals(text: &mut Vec<u8>, vector: Vec3, decimals: u32) {
    push_real(text, vector.x, decimals);
    text.push(b',');
    push_real(text, vector.y, decimals);
    text.push(b',');
    push_real(text, vector.z, decimals);
}

/// Appends a number without trailing zeros. In units of its last decimal it must fit a `u64`, which
/// for a point is over a million kilometres.
#[inline]
fn push_real(text: &mut Vec<u8>, value: f64, decimals: u32) {
    let units_in_one = 10_u64.pow(decimals);
    // The cast cuts the fraction off, so adding a half rounds to the nearest.
    let units = (value.abs() * units_in_one as f64 + 0.5) as u64;
    // What rounds to zero has no sign.
    if value < 0.0 && units > 0 {
        text.push(b'-');
    }

    // An integer has no leading zeros, so 0.05 is formatted as 1.05, and a 0 is written for the 1.
    let is_under_one = units < units_in_one;
    let padding = if is_under_one { units_in_one } else { 0 };
    let mut buffer = itoa::Buffer::new();
    let digits = buffer.format(units + padding).as_bytes();
    let (whole, fraction) = digits.split_at(digits.len() - decimals as usize);
    text.extend_from_slice(if is_under_one { b"0" } else { whole });
    text.push(b'.');
    text.extend_from_slice(without_trailing_zeros(fraction));
}

fn without_trailing_zeros(mut digits: &[u8]) -> &[u8] {
    while let [rest @ .., b'0'] = digits {
        digits = rest;
    }
    digits
}

#[cfg(test)]
mod tests {
    use super::*;

    fn written(vector: [f64; 3], decimals: u32) -> String {
        let mut text = Vec::new();
        push_reals(&mut text, Vec3::from(vector), decimals);
        String::from_utf8(text).unwrap()
    }

    #[test]
    fn a_real_keeps_its_point_and_only_the_zeros_that_count() {
        assert_eq!(written([100.0, 0.05, -20.0501], 4), "100.,0.05,-20.0501");
    }

    #[test]
    fn rounding_carries_and_leaves_no_negative_zero() {
        assert_eq!(written([0.9996, -0.0004, -0.0006], 3), "1.,0.,-0.001");
    }
}
