//! Parallel keys to DIN 6885.

/// The smallest bore that the standard has a key for, in mm.
const SMALLEST_BORE: f64 = 6.0;

/// One step of the standard, in mm. It serves the bores above those of the step before.
struct Key {
    largest_bore: f64,
    width: f64,
    /// The keyway's depth in the hub.
    depth: f64,
}

const fn key(largest_bore: f64, width: f64, depth: f64) -> Key {
    Key {
        largest_bore,
        width,
        depth,
    }
}

/// The steps, from the smallest bore up.
const KEYS: [Key; 26] = [
    // Largest bore, width, depth.
    key(8.0, 2.0, 1.0),
    key(10.0, 3.0, 1.4),
    key(12.0, 4.0, 1.8),
    key(17.0, 5.0, 2.3),
    key(22.0, 6.0, 2.8),
    key(30.0, 8.0, 3.3),
    key(38.0, 10.0, 3.3),
    key(44.0, 12.0, 3.3),
    key(50.0, 14.0, 3.8),
    key(58.0, 16.0, 4.3),
    key(65.0, 18.0, 4.4),
    key(75.0, 20.0, 4.9),
    key(85.0, 22.0, 5.4),
    key(95.0, 25.0, 5.4),
    key(110.0, 28.0, 6.4),
    key(130.0, 32.0, 7.4),
    key(150.0, 36.0, 8.4),
    key(170.0, 40.0, 9.4),
    key(200.0, 45.0, 10.4),
    key(230.0, 50.0, 11.4),
    key(260.0, 56.0, 12.4),
    key(290.0, 63.0, 12.4),
    key(330.0, 70.0, 14.4),
    key(380.0, 80.0, 15.4),
    key(440.0, 90.0, 17.4),
    key(500.0, 100.0, 19.5),
];

/// The width of the keyway and its depth in the hub, for a bore from 6 to 500 mm.
pub fn width_and_depth(bore: f64) -> Option<(f64, f64)> {
    if bore < SMALLEST_BORE {
        return None;
    }
    let key = KEYS.iter().find(|key| bore <= key.largest_bore)?;
    Some((key.width, key.depth))
}
