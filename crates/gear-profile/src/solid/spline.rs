//! B-splines on the unit interval and the unit square, quick to evaluate.

use nalgebra::DMatrix;

use crate::Vec3;

/// Quintics need about half the control points of cubics at our accuracy, and every CAD kernel reads them.
pub(super) const TOP_DEGREE: usize = 5;

/// The basis functions of a clamped spline from 0 to 1.
#[derive(Clone, Debug, PartialEq)]
pub struct Basis {
    /// The degree.
    pub degree: usize,
    /// The knots, with the ends repeated `degree + 1` times.
    pub knots: Vec<f64>,
}

/// The basis functions that are not zero at a parameter, or their derivatives.
#[derive(Clone, Copy)]
pub(crate) struct Weights {
    first: usize,
    count: usize,
    values: [f64; TOP_DEGREE + 1],
}

impl Weights {
    pub fn blend(&self, point: impl Fn(usize) -> Vec3) -> Vec3 {
        (0..self.count).fold(Vec3::zeros(), |sum, i| sum + point(self.first + i) * self.values[i])
    }
}

impl Basis {
    pub(super) fn new(degree: usize, inner_knots: &[f64]) -> Self {
        Self { degree, knots: [&vec![0.0; degree + 1], inner_knots, &vec![1.0; degree + 1]].concat() }
    }

    /// The number of control points.
    pub fn size(&self) -> usize {
        self.knots.len() - self.degree - 1
    }

    /// The distinct knots, from 0 to 1.
    pub fn breaks(&self) -> &[f64] {
        &self.knots[self.degree..=self.size()]
    }

    /// The Greville abscissae, at which interpolation is well conditioned.
    pub(super) fn nodes(&self) -> Vec<f64> {
        self.knots[1..].windows(self.degree).take(self.size()).map(|k| k.iter().sum::<f64>() / k.len() as f64).collect()
    }

    /// The matrix that turns values at the nodes into control points.
    pub(super) fn interpolator(&self) -> Option<DMatrix<f64>> {
        let mut matrix = DMatrix::zeros(self.size(), self.size());
        for (row, node) in self.nodes().into_iter().enumerate() {
            let weights = self.weights(node);
            (0..weights.count).for_each(|i| matrix[(row, weights.first + i)] = weights.values[i]);
        }
        matrix.try_inverse()
    }

    pub(crate) fn weights(&self, t: f64) -> Weights {
        self.weights_and_slopes(t).0
    }

    /// The Cox–de Boor recurrence. Its last step also gives the derivatives.
    #[inline]
    pub(crate) fn weights_and_slopes(&self, t: f64) -> (Weights, Weights) {
        let (degree, knots) = (self.degree, &self.knots);
        let span = degree + knots[degree + 1..self.size()].partition_point(|&knot| knot <= t);
        let (mut values, mut slopes) = ([0.0; TOP_DEGREE + 1], [0.0; TOP_DEGREE + 1]);
        values[0] = 1.0;
        for level in 1..=degree {
            let (mut carried, mut previous) = (0.0, 0.0);
            for i in 0..level {
                let (low, high) = (knots[span + 1 + i - level], knots[span + 1 + i]);
                let part = values[i] / (high - low);
                (values[i], carried) = (carried + (high - t) * part, (t - low) * part);
                (slopes[i], previous) = (degree as f64 * (previous - part), part);
            }
            (values[level], slopes[level]) = (carried, degree as f64 * previous);
        }
        let weights = |values| Weights { first: span - degree, count: degree + 1, values };
        (weights(values), weights(slopes))
    }
}

/// A spline surface. `u` runs round the axis and `v` along the face, so that ∂u × ∂v points out of the part.
#[derive(Clone, Debug)]
pub struct Patch {
    /// Round the axis.
    pub u: Basis,
    /// Along the face.
    pub v: Basis,
    /// The control points, with `v` varying fastest.
    pub net: Vec<Vec3>,
}

impl Patch {
    /// One control point.
    pub fn control(&self, i: usize, j: usize) -> Vec3 {
        self.net[i * self.v.size() + j]
    }

    pub(crate) fn blend(&self, u: &Weights, v: &Weights) -> Vec3 {
        let columns = self.v.size();
        u.blend(|i| v.blend(|j| self.net[i * columns + j]))
    }

    /// The point.
    pub fn point(&self, u: f64, v: f64) -> Vec3 {
        self.blend(&self.u.weights(u), &self.v.weights(v))
    }

    /// The point and its derivatives by `u` and `v`.
    pub fn tangents(&self, u: f64, v: f64) -> [Vec3; 3] {
        let ((u, du), (v, dv)) = (self.u.weights_and_slopes(u), self.v.weights_and_slopes(v));
        [self.blend(&u, &v), self.blend(&du, &v), self.blend(&u, &dv)]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn interpolation_reproduces_a_polynomial_and_its_slope() {
        let basis = Basis::new(5, &[0.2, 0.3, 0.7]);
        let values = nalgebra::DVector::from_vec(basis.nodes().iter().map(|t| t.powi(5) - t).collect());
        let controls = basis.interpolator().unwrap() * values;
        for t in [0.0, 0.11, 0.3, 0.95, 1.0] {
            let (weights, slopes) = basis.weights_and_slopes(t);
            assert!((weights.blend(|i| Vec3::x() * controls[i]).x - (t.powi(5) - t)).abs() < 1e-13);
            assert!((slopes.blend(|i| Vec3::x() * controls[i]).x - (5.0 * t.powi(4) - 1.0)).abs() < 1e-11);
        }
    }
}
