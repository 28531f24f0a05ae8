//! A B-spline surface on the unit square.

use crate::fitted::basis::{Basis, Weights};
use crate::space::Vec3;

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
    #[inline]
    pub(super) fn section_control(&self, i: usize, v: &Weights) -> Vec3 {
        let controls = &self.net[i * self.v.size() + v.first..][..v.count];
        let mut sum = Vec3::zeros();
        for (control, weight) in controls.iter().zip(v.values) {
            sum += control * weight;
        }
        sum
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
