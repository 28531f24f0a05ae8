//! Where a part stands in its assembly.

use gear_profile::{Pose, moved};

use crate::report::matrix;

/// The rigid motion from a part's own frame to the assembly's.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Placement(Pose);

impl Placement {
    pub(super) fn new(pose: Pose) -> Self {
        Self(pose)
    }

    /// Its homogeneous matrix, row by row, as the report has it.
    pub fn matrix(&self) -> [[f64; 4]; 4] {
        matrix(&self.0)
    }

    /// Where it takes a point of the part.
    pub fn apply(&self, point: [f64; 3]) -> [f64; 3] {
        moved(&self.0, point.into()).into()
    }
}
