//! B-splines on the unit interval and the unit square, quick to evaluate.

use nalgebra::DMatrix;

use crate::Vec3;

/// Quintics need about half the control points of cubics at our accuracy, and every CAD kernel reads them.
pub(super) const TOP_DEGREE: usize = 5;

const ORDER: usize = TOP_DEGREE + 1;

/// For each power, its coefficient in each basis function that is not zero on a span.
type Piece = [[f64; ORDER]; ORDER];

/// The basis functions of a clamped spline from 0 to 1.
#[derive(Clone, Debug, PartialEq)]
pub struct Basis {
    /// The degree.
    pub degree: usize,
    /// The knots, with the ends repeated `degree + 1` times.
    pub knots: Vec<f64>,
    pieces: Vec<Piece>,
}

/// The basis functions that are not zero at a parameter, or their derivatives.
#[derive(Clone, Copy)]
pub(crate) struct Weights {
    first: usize,
    count: usize,
    values: [f64; ORDER],
}

impl Weights {
    #[inline]
    pub fn blend(&self, point: impl Fn(usize) -> Vec3) -> Vec3 {
        (0..self.count).fold(Vec3::zeros(), |sum, i| {
            sum + point(self.first + i) * self.values[i]
        })
    }
}

impl Basis {
    pub(super) fn new(degree: usize, inner_knots: &[f64]) -> Self {
        let knots = [&vec![0.0; degree + 1], inner_knots, &vec![1.0; degree + 1]].concat();
        Self {
            degree,
            pieces: (degree..=degree + inner_knots.len())
                .map(|span| piece(&knots, degree, span))
                .collect(),
            knots,
        }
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
        self.knots[1..]
            .windows(self.degree)
            .take(self.size())
            .map(|k| k.iter().sum::<f64>() / k.len() as f64)
            .collect()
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

    /// The span that holds `t`, and how far into it `t` is.
    #[inline]
    fn locate(&self, t: f64) -> (usize, f64) {
        let span = self.knots[self.degree + 1..self.size()].partition_point(|&knot| knot <= t);
        (span, t - self.knots[self.degree + span])
    }

    #[inline]
    pub(crate) fn weights(&self, t: f64) -> Weights {
        let (span, offset) = self.locate(t);
        let mut values = [0.0; ORDER];
        for power in self.pieces[span][..=self.degree].iter().rev() {
            values = std::array::from_fn(|i| values[i] * offset + power[i]);
        }
        Weights {
            first: span,
            count: self.degree + 1,
            values,
        }
    }

    #[inline]
    pub(crate) fn weights_and_slopes(&self, t: f64) -> (Weights, Weights) {
        let (span, offset) = self.locate(t);
        let (mut values, mut slopes) = ([0.0; ORDER], [0.0; ORDER]);
        for power in self.pieces[span][..=self.degree].iter().rev() {
            slopes = std::array::from_fn(|i| slopes[i] * offset + values[i]);
            values = std::array::from_fn(|i| values[i] * offset + power[i]);
        }
        let weights = |values| Weights {
            first: span,
            count: self.degree + 1,
            values,
        };
        (weights(values), weights(slopes))
    }
}

/// The Cox–de Boor recurrence, on polynomials in the distance from the span's first knot.
fn piece(knots: &[f64], degree: usize, span: usize) -> Piece {
    let (start, mut piece) = (knots[span], [[0.0; ORDER]; ORDER]);
    piece[0][0] = 1.0;
    for level in 1..=degree {
        let before = std::mem::take(&mut piece);
        for (power, i) in (0..level).flat_map(|power| (0..level).map(move |i| (power, i))) {
            let (low, high) = (knots[span + 1 + i - level], knots[span + 1 + i]);
            let part = before[power][i] / (high - low);
            piece[power][i] += (high - start) * part;
            piece[power + 1][i] -= part;
            piece[power][i + 1] += (start - low) * part;
            piece[power + 1][i + 1] += part;
        }
    }
    piece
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

impl Patch {
    /// The point and its derivatives.
    pub fn tangents_at(&self, u: f64, v: f64) -> Tangents {
        let [point, round, along] = self.tangents(u, v);
        Tangents {
            point,
            round,
            along,
        }
    }

    /// One control point.
    pub fn control(&self, i: usize, j: usize) -> Vec3 {
        self.net[i * self.v.size() + j]
    }

    /// A control point of the section with the weights `v`.
    #[inline]
    pub(crate) fn row(&self, i: usize, v: &Weights) -> Vec3 {
        let controls = &self.net[i * self.v.size() + v.first..][..v.count];
        controls
            .iter()
            .zip(v.values)
            .fold(Vec3::zeros(), |sum, (control, weight)| {
                sum + control * weight
            })
    }

    /// The point of the section `v` at which `miss` is zero, where it has these values at the two ends.
    ///
    /// `miss` also gives its slope along a tangent. Newton's method is kept inside the bracket.
    pub(crate) fn crossing(
        &self,
        v: &Weights,
        ends: [f64; 2],
        miss: impl Fn(Vec3, Vec3) -> (f64, f64),
    ) -> Vec3 {
        let (mut bracket, mut u) = ([0.0, 1.0], ends[0] / (ends[0] - ends[1]));
        let (mut first, mut controls) = (usize::MAX, [Vec3::zeros(); ORDER]);
        let mut found = Vec3::zeros();
        for _ in 0..30 {
            let (weights, slopes) = self.u.weights_and_slopes(u);
            if std::mem::replace(&mut first, weights.first) != weights.first {
                (0..weights.count).for_each(|i| controls[i] = self.row(first + i, v));
            }
            let (point, tangent) = (
                weights.blend(|i| controls[i - first]),
                slopes.blend(|i| controls[i - first]),
            );
            let (value, slope) = miss(point, tangent);
            let step = -value / slope;
            // What a step this short leaves is below a millionth of the patch.
            if step.abs() < 3e-4 {
                return point + tangent * step;
            }
            found = point;
            bracket[usize::from((value > 0.0) != (ends[0] > 0.0))] = u;
            u = Some(u + step)
                .filter(|&next| next > bracket[0] && next < bracket[1])
                .unwrap_or((bracket[0] + bracket[1]) / 2.0);
        }
        found
    }

    /// The point.
    pub fn point(&self, u: f64, v: f64) -> Vec3 {
        let v = self.v.weights(v);
        self.u.weights(u).blend(|i| self.row(i, &v))
    }

    /// The point and its derivatives by `u` and `v`.
    pub fn tangents(&self, u: f64, v: f64) -> [Vec3; 3] {
        let ((u, du), (v, dv)) = (self.u.weights_and_slopes(u), self.v.weights_and_slopes(v));
        (0..u.count).fold([Vec3::zeros(); 3], |[point, round, along], i| {
            let (control, slope) = (self.row(u.first + i, &v), self.row(u.first + i, &dv));
            [
                point + control * u.values[i],
                round + control * du.values[i],
                along + slope * u.values[i],
            ]
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn interpolation_reproduces_a_polynomial_and_its_slope() {
        let basis = Basis::new(5, &[0.2, 0.3, 0.7]);
        let values =
            nalgebra::DVector::from_vec(basis.nodes().iter().map(|t| t.powi(5) - t).collect());
        let controls = basis.interpolator().unwrap() * values;
        for t in [0.0, 0.11, 0.3, 0.95, 1.0] {
            let (weights, slopes) = basis.weights_and_slopes(t);
            assert!((weights.blend(|i| Vec3::x() * controls[i]).x - (t.powi(5) - t)).abs() < 1e-13);
            assert!(
                (slopes.blend(|i| Vec3::x() * controls[i]).x - (5.0 * t.powi(4) - 1.0)).abs()
                    < 1e-11
            );
        }
    }
}
