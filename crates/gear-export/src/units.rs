//! The systems of units in which figures are lettered.

/// A system of units.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Units {
    /// Millimetres, newtons and megapascals.
    #[default]
    Metric,
    /// Inches, pounds of force and pounds per square inch.
    Inch,
}
