//! A B-spline surface on the unit square.

use crate::fitted::basis::{Basis, Weights};
use crate::space::{Pose, Vec3, moved};

/// A spline surface. `u` runs round the axis and `v` along the face, so that ∂u × ∂v points out of
/// the part.
#[derive(Clone, Debug)]
pub struct Patch {
    /// Round the axis.
    pub u: Basis,
    /// Along the face.
    pub v: Basis,
    /// The control points, with `v` varying fastest.
    pub net: Vec<Vec3>,
}

/// A point of a [`Patch`], with its derivatives.
#[derive(Clone, Copy, Debug)]
pub struct Tangents {
    /// The point.
    pub point: Vec3,
    /// By `u`, round the axis.
    pub round: Vec3,
    /// By `v`, along the face.
    pub along: Vec3,
}

/// A [`Patch`] at one `v`: a spline round the axis, whose points cost a fraction of the patch's.
pub struct PatchSection<'a> {
    pub(super) basis: &'a Basis,
    pub(super) controls: Vec<Vec3>,
}

impl PatchSection<'_> {
    /// The point.
    pub fn point(&self, u: f64) -> Vec3 {
        self.basis.weights(u).blend_slice(&self.controls)
    }

    /// The point and its derivative.
    pub fn point_and_tangent(&self, u: f64) -> (Vec3, Vec3) {
        let weights = self.basis.sloped_weights(u);
        let point = weights.point.blend_slice(&self.controls);
        let tangent = weights.slope.blend_slice(&self.controls);
        (point, tangent)
    }
}

impl Tangents {
    /// A normal out of the part, not of unit length. It is zero where a parameter stands still.
    pub(super) fn outward(&self) -> Vec3 {
        self.round.cross(&self.along)
    }
}

impl Patch {
    /// One control point: the `i`th round the axis and the `j`th along the face.
    pub fn control(&self, i: usize, j: usize) -> Vec3 {
        self.net[i * self.v.size() + j]
    }

    /// The `i`th control point of the section with the weights `v`.
    #[inline(always)]
    pub(super) fn section_control(&self, i: usize, v: &Weights) -> Vec3 {
        v.blend_slice(&self.net[i * self.v.size()..])
    }

    /// The section at `v`.
    pub fn section(&self, v: f64) -> PatchSection<'_> {
        self.section_with(&self.v.weights(v))
    }

    /// The section with the weights `v`. With those of a slope, it is the section's derivative.
    pub(super) fn section_with(&self, v: &Weights) -> PatchSection<'_> {
        let controls = (0..self.u.size()).map(|i| self.section_control(i, v));
        PatchSection {
            basis: &self.u,
            controls: controls.collect(),
        }
    }

    /// Taken to where `pose` takes it.
    pub(super) fn moved(&self, pose: &Pose) -> Self {
        Self {
            u: self.u.clone(),
            v: self.v.clone(),
            net: self.net.iter().map(|&point| moved(pose, point)).collect(),
        }
    }

    /// The point.
    pub fn point(&self, u: f64, v: f64) -> Vec3 {
        let v = self.v.weights(v);
        self.u.weights(u).blend(|i| self.section_control(i, &v))
    }

    /// The point and its derivatives.
    pub fn tangents_at(&self, u: f64, v: f64) -> Tangents {
        let u = self.u.sloped_weights(u);
        let v = self.v.sloped_weights(v);
        let mut sum = Tangents {
            point: Vec3::zeros(),
            round: Vec3::zeros(),
            along: Vec3::zeros(),
        };
        for i in 0..u.point.count {
            let control = self.section_control(u.point.first + i, &v.point);
            let slope = self.section_control(u.point.first + i, &v.slope);
            sum.point += control * u.point.values[i];
            sum.round += control * u.slope.values[i];
            sum.along += slope * u.point.values[i];
        }
        sum
    }
}
