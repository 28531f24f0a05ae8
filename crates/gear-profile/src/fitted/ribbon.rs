//! A strip of the teeth at one place of the face, for a caller that wants many of its tangents.

use crate::fitted::patch::{PatchSection, Tangents};
use crate::fitted::teeth::Teeth;
use crate::space::Vec3;

/// The section of a strip, with the way in which it moves along the face. Once it is made, its
/// tangents cost much less than [`Teeth::tangents`].
pub struct Ribbon<'a> {
    section: PatchSection<'a>,
    /// The section's derivative by the band's `v`.
    slope: PatchSection<'a>,
    /// The length of the band, over which `v` runs from 0 to 1.
    length: f64,
}

impl Teeth {
    /// The ribbon of a strip at a distance along the face.
    pub fn ribbon(&self, strip: usize, along: f64) -> Ribbon<'_> {
        let (band, v) = self.band_at(along);
        let [from, to] = band.span;
        let patch = &band.patches[strip];
        let v = patch.v.sloped_weights(v);
        Ribbon {
            section: patch.section_with(&v.point),
            slope: patch.section_with(&v.slope),
            length: to - from,
        }
    }
}

impl Ribbon<'_> {
    /// The point.
    pub fn point(&self, u: f64) -> Vec3 {
        self.section.point(u)
    }

    /// The point, and its derivatives by `u` and by the distance along the face.
    #[inline]
    pub fn tangents(&self, u: f64) -> Tangents {
        let u = self.section.basis.sloped_weights(u);
        Tangents {
            point: u.point.blend_slice(&self.section.controls),
            round: u.slope.blend_slice(&self.section.controls),
            along: u.point.blend_slice(&self.slope.controls) / self.length,
        }
    }
}
