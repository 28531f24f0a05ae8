//! What is taken off the generated flanks on purpose.

/// Material taken off the flanks, in mm along their normal.
#[derive(Clone, Copy, Debug, Default)]
pub struct Corrections {
    /// At the ends of the face, falling to nothing in the middle.
    pub crowning: f64,
    /// At the tip.
    pub tip_relief: f64,
    /// How far below the tip the relief begins, at mid-face.
    pub relief_length: f64,
}

impl Corrections {
    /// The depth of the crowning, a parabola, `share` of the way across the face.
    pub(crate) fn crowning_at(&self, share: f64) -> f64 {
        self.crowning * (2.0 * share - 1.0).powi(2)
    }
}
