//! What most faults have to say.

/// A value on the wrong side of its limit.
#[derive(Clone, Copy, Debug)]
pub struct Breach {
    /// The value.
    pub value: f64,
    /// The limit.
    pub limit: f64,
    /// A round value within it, to be tried in its place.
    pub works: f64,
}
