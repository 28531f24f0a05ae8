//! How the standard counts the overlap ratio.

/// εβ, held to 1.
///
/// The factors blend from their form for spur teeth, at 0, to that for fully helical teeth, at 1.
/// More overlap changes nothing.
pub(super) fn helical_share(overlap_ratio: f64) -> f64 {
    overlap_ratio.min(1.0)
}
