//! One ring or row of teeth, in its place on a part.

use gear_profile::{End, Teeth, Vec2};

/// One ring or row of teeth on a part.
#[derive(Clone, Debug)]
pub struct Section {
    /// The teeth, in the part's frame.
    pub teeth: Teeth,
    /// The z to which the origin of the teeth's form was moved. For a bevel gear that is its apex.
    pub lift: f64,
}

impl Section {
    /// The teeth, still in the frame of their form.
    pub fn new(teeth: Teeth) -> Self {
        Self { teeth, lift: 0.0 }
    }

    /// The root at one end of the face, in the axial half-plane.
    pub(crate) fn root(&self, end: End) -> Vec2 {
        self.teeth.root_point(self.teeth.outline.span()[end])
    }

    /// The tip at one end of the face, in the axial half-plane.
    pub(crate) fn tip(&self, end: End) -> Vec2 {
        self.teeth.tip_point(self.teeth.outline.span()[end])
    }

    /// Moves the teeth along Z.
    pub(crate) fn raise(&mut self, height: f64) {
        self.lift += height;
        self.teeth.chart.origin.y += height;
        for band in &mut self.teeth.bands {
            for point in band.patches.iter_mut().flat_map(|patch| &mut patch.net) {
                point.z += height;
            }
        }
    }
}
