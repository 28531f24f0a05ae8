//! A strip of the teeth at one place of the face, for a caller that wants many of its tangents.

use crate::fitted::basis::Basis;
use crate::fitted::patch::Tangents;
use crate::fitted::teeth::Teeth;
use crate::space::Vec3;

/// The section of a strip, with the way in which it moves along the face. Making it costs about as
/// much as [`Teeth::tangents`], and each of its points then costs a fifth of that.
pub struct Ribbon<'a> {
    basis: &'a Basis,
    /// The section's control points, and then their derivatives by the band's `v`.
    controls: Vec<Vec3>,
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
        let mut controls = Vec::with_capacity(2 * patch.u.size());
        for weights in [&v.point, &v.slope] {
            for i in 0..patch.u.size() {
                controls.push(patch.section_control(i, weights));
            }
        }
        Ribbon {
            basis: &patch.u,
            controls,
            length: to - from,
        }
    }
}

impl Ribbon<'_> {
    /// The point.
    pub fn point(&self, u: f64) -> Vec3 {
        self.basis.weights(u).blend_slice(&self.controls)
    }

    /// The point, and its derivatives by `u` and by the distance along the face.
    #[inline]
    pub fn tangents(&self, u: f64) -> Tangents {
        let u = self.basis.sloped_weights(u);
        let slopes = &self.controls[self.basis.size()..];
        Tangents {
            point: u.point.blend_slice(&self.controls),
            round: u.slope.blend_slice(&self.controls),
            along: u.point.blend_slice(slopes) / self.length,
        }
    }
}
