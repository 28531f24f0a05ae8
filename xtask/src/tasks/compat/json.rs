//! Compares two JSON values, of which the second may have more keys.

use serde_json::Value;

use super::difference::{Difference, NOTHING};

/// The share by which a figure may move.
///
/// The report has thirteen figures, and reordered arithmetic moves the last few of them. A tighter
/// limit would trip on that, and a looser one would pass a solver that stops earlier.
const RELATIVE_TOLERANCE: f64 = 1e-9;

/// The share by which the `volume` of a part may move.
///
/// The release integrates it with three Gauss points to a span, which is not exact, so another
/// sound rule gives other digits. A change of shape shows far above this: a bore of 10 mm that
/// grows by 0.001 mm takes 1e-5 of a gear of 40 mm.
const VOLUME_TOLERANCE: f64 = 1e-6;

/// Two numbers that differ by less than this are the same, however small they are.
///
/// A figure that is zero in theory comes out as the rounding of the lengths that it is a difference
/// of, up to 1e-11 for ten metres. A larger floor would hide changes to the smallest real figures.
const ROUNDING_FLOOR: f64 = 1e-11;

/// Where `found` lacks a value of `expected`, or has another. `key` is where both lie.
///
/// An object may gain keys, but a list must keep its length.
pub fn differences(key: &str, expected: &Value, found: &Value) -> Vec<Difference> {
    let mut all = Vec::new();
    match (expected, found) {
        (Value::Object(expected_fields), Value::Object(found_fields)) => {
            for (name, expected) in expected_fields {
                let key = step_into(key, name);
                match found_fields.get(name) {
                    Some(found) => all.extend(differences(&key, expected, found)),
                    None => all.push(Difference::new(&key, expected, NOTHING)),
                }
            }
        }
        (Value::Array(expected_items), Value::Array(found_items)) => {
            if expected_items.len() != found_items.len() {
                let key = step_into(key, "length");
                all.push(Difference::new(
                    &key,
                    expected_items.len(),
                    found_items.len(),
                ));
            }
            for (index, (expected, found)) in expected_items.iter().zip(found_items).enumerate() {
                let key = step_into(key, &index.to_string());
                all.extend(differences(&key, expected, found));
            }
        }
        _ if is_same_value(key, expected, found) => {}
        _ => all.push(Difference::new(key, expected, found)),
    }
    all
}

fn step_into(key: &str, step: &str) -> String {
    if key.is_empty() {
        step.to_owned()
    } else {
        format!("{key}.{step}")
    }
}

fn is_same_value(key: &str, expected: &Value, found: &Value) -> bool {
    // Counts are compared exactly, and must stay integers: a typed reader tells 20 from 20.0.
    if !expected.is_f64() || !found.is_f64() {
        return expected == found;
    }
    let (Some(expected), Some(found)) = (expected.as_f64(), found.as_f64()) else {
        return false;
    };
    let share = if key.ends_with(".volume") {
        VOLUME_TOLERANCE
    } else {
        RELATIVE_TOLERANCE
    };
    (found - expected).abs() <= ROUNDING_FLOOR.max(share * expected.abs())
}
