//! How a toothed section appears in the shell: as one face, with its own edges and vertices.
//!
//! The patches of the teeth make a grid. *Rails* run along the face, between the strips, and
//! *levels* run round the axis, between the bands: level 0 is the heel, and the last is the toe.

use std::ops::Range;

use gear_profile::{End, Patch, Pose, Teeth, Vec3, moved};

/// The pitch of a section, repeated.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Row {
    /// The section's index.
    pub section: usize,
    /// How many pitches are laid side by side.
    pub pitches: u32,
    /// Whether the last pitch meets the first. Otherwise the row ends on two rails.
    pub is_closed: bool,
}

/// A point of the grid at which edges of the body meet the teeth.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Junction {
    /// Whose grid it is.
    pub row: Row,
    /// It lies on the first rail of this pitch. One past the last names the end of an open row.
    pub pitch: u32,
    /// It lies on this level, which is an end of the face or a crease.
    pub level: usize,
}

/// An edge of a [`Row`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Border {
    /// The outline of some teeth at one end of the face, by growing angle.
    Outline {
        /// Whose it is.
        row: Row,
        /// The end of the face.
        end: End,
        /// The pitches that it runs over.
        pitches: Range<u32>,
    },
    /// The first or last rail of an open row, toward the toe.
    Rail {
        /// Whose it is.
        row: Row,
        /// The pitch that it begins, as in a [`Junction`].
        pitch: u32,
        /// The bands that it runs over, between which there is no crease.
        bands: Range<usize>,
    },
}

impl Border {
    /// Whose it is.
    pub fn row(&self) -> Row {
        match self {
            Self::Outline { row, .. } | Self::Rail { row, .. } => *row,
        }
    }
}

/// The motion from the first pitch to another.
pub fn pose_of(teeth: &Teeth, pitch: u32) -> Pose {
    teeth.chart.step(f64::from(pitch) * teeth.pitch)
}

/// The level at one end of the face.
pub(crate) fn level_at(teeth: &Teeth, end: End) -> usize {
    match end {
        End::Heel => 0,
        End::Toe => teeth.bands.len(),
    }
}

/// The control points that a strip or panel of the first pitch has on a level, by growing angle.
/// `patch_in` gives its patch in a band.
pub(crate) fn controls_on<'a>(level: usize, patch_in: impl Fn(usize) -> &'a Patch) -> Vec<Vec3> {
    // Neighbouring bands share their border, so the one below serves wherever there is one.
    let patch = patch_in(level.saturating_sub(1));
    let column = if level == 0 { 0 } else { patch.v.size() - 1 };
    let rows = 0..patch.u.size();
    rows.map(|row| patch.control(row, column)).collect()
}

/// Where a pitch begins on a level.
pub(crate) fn pitch_start(teeth: &Teeth, pitch: u32, level: usize) -> Vec3 {
    let controls = controls_on(level, |band| &teeth.bands[band].patches[0]);
    moved(&pose_of(teeth, pitch), controls[0])
}
