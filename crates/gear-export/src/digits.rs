//! Appends numbers to a file's text, for the formats that are mostly numbers.
//!
//! A decimal is given as a whole count of its last place, which is much faster to write than a
//! float. What is left to wait for is branches on the length of each number, which the processor
//! cannot foresee. So eight digits are looked up and appended whatever that length, and the text is
//! then cut back to those that count.

/// So many digits are handled at once, as the bytes of one `u64`.
const GROUP: usize = 8;

/// The least number with more digits than a group.
const PAST_GROUP: u64 = 10_u64.pow(GROUP as u32);

/// The least number with more digits than half a group.
const PAST_HALF: u64 = 10_u64.pow(GROUP as u32 / 2);

/// Every number of half a group, with its leading zeros.
static HALF_GROUPS: [[u8; GROUP / 2]; PAST_HALF as usize] = half_groups();

const fn half_groups() -> [[u8; GROUP / 2]; PAST_HALF as usize] {
    let mut table = [[0; GROUP / 2]; PAST_HALF as usize];
    let mut number = 0;
    while number < table.len() {
        table[number] = [
            b'0' + (number / 1000) as u8,
            b'0' + (number / 100 % 10) as u8,
            b'0' + (number / 10 % 10) as u8,
            b'0' + (number % 10) as u8,
        ];
        number += 1;
    }
    table
}

/// Eight digits, the first in the lowest byte.
#[derive(Clone, Copy)]
struct Group(u64);

impl Group {
    const ZEROS: u64 = u64::from_le_bytes([b'0'; GROUP]);

    /// The digits of a number under [`PAST_GROUP`], with its leading zeros.
    #[inline(always)]
    fn of(number: u64) -> Self {
        let half = |number: u64| u64::from(u32::from_le_bytes(HALF_GROUPS[number as usize]));
        Self(half(number / PAST_HALF) | half(number % PAST_HALF) << u32::BITS)
    }

    #[inline(always)]
    fn push_without_leading_zeros(self, text: &mut Vec<u8>) {
        let zeros = (self.0 ^ Self::ZEROS).trailing_zeros() / u8::BITS;
        // Of the number 0, one digit stays.
        let dropped = zeros.min(GROUP as u32 - 1);
        let rest = self.0 >> (dropped * u8::BITS);
        push_first(text, &rest.to_le_bytes(), GROUP - dropped as usize);
    }

    #[inline(always)]
    fn push_without_trailing_zeros(self, text: &mut Vec<u8>) {
        let zeros = (self.0 ^ Self::ZEROS).leading_zeros() / u8::BITS;
        push_first(text, &self.0.to_le_bytes(), GROUP - zeros as usize);
    }

    #[inline(always)]
    fn push_all(self, text: &mut Vec<u8>) {
        text.extend_from_slice(&self.0.to_le_bytes());
    }
}

/// Appends the first `count` of a few bytes, by a copy whose size is known beforehand.
#[inline(always)]
pub(crate) fn push_first<const N: usize>(text: &mut Vec<u8>, bytes: &[u8; N], count: usize) {
    let length = text.len() + count;
    text.extend_from_slice(bytes);
    text.truncate(length);
}

/// Appends a whole number.
#[inline(always)]
pub(crate) fn push_whole(text: &mut Vec<u8>, number: u64) {
    if number < PAST_GROUP {
        Group::of(number).push_without_leading_zeros(text);
    } else {
        push_large(text, number);
    }
}

#[cold]
fn push_large(text: &mut Vec<u8>, number: u64) {
    text.extend(number.to_string().bytes());
}

/// Appends a count of the last of so many `decimals`, sixteen at most. It always has its point, and
/// has no trailing zeros: `1201.`, `-0.05`, `0.`.
#[inline(always)]
pub(crate) fn push_decimal(text: &mut Vec<u8>, units: i64, decimals: usize) {
    let place = |decimals: usize| 10_u64.pow(decimals as u32);
    push_first(text, b"-", usize::from(units < 0));
    push_whole(text, units.unsigned_abs() / place(decimals));
    text.push(b'.');
    let fraction = units.unsigned_abs() % place(decimals);
    if decimals <= GROUP {
        Group::of(fraction * place(GROUP - decimals)).push_without_trailing_zeros(text);
        return;
    }
    let two_groups = fraction * place(2 * GROUP - decimals);
    let first = Group::of(two_groups / PAST_GROUP);
    match two_groups % PAST_GROUP {
        0 => first.push_without_trailing_zeros(text),
        second => {
            first.push_all(text);
            Group::of(second).push_without_trailing_zeros(text);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Numbers of every length, with and without zeros at their ends and inside.
    fn samples() -> impl Iterator<Item = i64> {
        let lengths = (0..18).map(|power| 10_i64.pow(power));
        lengths.flat_map(|one| [one - 1, one, one + 1, 7 * one + 20, -one, -3 * one / 7])
    }

    #[test]
    fn a_whole_number_is_written_as_the_standard_library_writes_it() {
        for number in samples().map(i64::unsigned_abs) {
            let mut text = b"#".to_vec();
            push_whole(&mut text, number);
            assert_eq!(String::from_utf8(text).unwrap(), format!("#{number}"));
        }
    }

    #[test]
    fn a_decimal_has_its_point_and_only_the_zeros_that_count() {
        for decimals in 0..=2 * GROUP {
            for units in samples() {
                let digits = format!("{:0width$}", units.abs(), width = decimals + 1);
                let (whole, fraction) = digits.split_at(digits.len() - decimals);
                let sign = if units < 0 { "-" } else { "" };
                let wanted = format!("{sign}{whole}.{}", fraction.trim_end_matches('0'));

                let mut text = Vec::new();
                push_decimal(&mut text, units, decimals);
                assert_eq!(String::from_utf8(text).unwrap(), wanted);
            }
        }
    }
}
