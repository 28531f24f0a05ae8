//! The basis functions of B-splines on the unit interval, quick to evaluate.
//!
//! The rolling check spends much of its time here. So the Cox–de Boor recurrence (de Boor, *A
//! Practical Guide to Splines*) is run once for each span, on polynomials, and an evaluation is
//! just Horner's rule. The powers are those of the distance from the span's first knot, which keeps
//! the rounding small at these degrees.

use nalgebra::DMatrix;

use crate::space::Vec3;

/// Quintics need about half the control points of cubics at our accuracy, and every CAD kernel
/// reads them.
pub(super) const TOP_DEGREE: usize = 5;

/// The most basis functions that are not zero at one parameter.
pub(super) const ORDER: usize = TOP_DEGREE + 1;

/// For each power, its coefficient in each basis function that is not zero on a span.
type Piece = [[f64; ORDER]; ORDER];

/// The basis functions of a clamped spline from 0 to 1.
#[derive(Clone, Debug, PartialEq)]
pub struct Basis {
    /// The degree.
    pub degree: usize,
    /// The knots, with the ends repeated `degree + 1` times.
    pub knots: Vec<f64>,
    /// One for each span.
    pieces: Vec<Piece>,
}

/// The basis functions that are not zero at a parameter, or their derivatives.
#[derive(Clone, Copy)]
pub(super) struct Weights {
    /// The control point to which the first value belongs.
    pub first: usize,
    /// How many of the values count.
    pub count: usize,
    pub values: [f64; ORDER],
}

/// The weights of a point, and those of its derivative.
pub(super) struct SlopedWeights {
    pub point: Weights,
    pub slope: Weights,
}

impl Weights {
    /// The weighted sum of the control points, which are given by their index.
    #[inline]
    pub fn blend(&self, control: impl Fn(usize) -> Vec3) -> Vec3 {
        let mut sum = Vec3::zeros();
        for i in 0..self.count {
            sum += control(self.first + i) * self.values[i];
        }
        sum
    }

    /// The same for the control points of this span alone, with zeros after those that count.
    #[inline(always)]
    pub fn blend_span(&self, controls: &[Vec3; ORDER]) -> Vec3 {
        weighted_sum(controls, &self.values)
    }

    /// The same for control points that lie side by side.
    #[inline(always)]
    pub fn blend_slice(&self, controls: &[Vec3]) -> Vec3 {
        let controls = &controls[self.first..][..self.count];
        // Nearly all are quintics, and a loop whose length is known takes half the time.
        match <&[Vec3; ORDER]>::try_from(controls) {
            Ok(of_quintic) => weighted_sum(of_quintic, &self.values),
            Err(_) => weighted_sum(controls, &self.values),
        }
    }
}

#[inline(always)]
fn weighted_sum(points: &[Vec3], weights: &[f64; ORDER]) -> Vec3 {
    let mut sum = Vec3::zeros();
    for (point, &weight) in points.iter().zip(weights) {
        sum += point * weight;
    }
    sum
}

impl Basis {
    /// The inner knots must be in order, and between 0 and 1. One may be repeated, up to `degree`
    /// times: the spans of no length are never evaluated.
    pub(super) fn new(degree: usize, inner_knots: &[f64]) -> Self {
        let knots = [&vec![0.0; degree + 1], inner_knots, &vec![1.0; degree + 1]].concat();
        let spans = degree..=degree + inner_knots.len();
        let pieces = spans.map(|span| piece(&knots, degree, span)).collect();
        Self {
            degree,
            knots,
            pieces,
        }
    }

    /// The number of control points.
    pub fn size(&self) -> usize {
        self.knots.len() - self.degree - 1
    }

    /// The knots between the two ends.
    #[inline]
    pub(super) fn inner_knots(&self) -> &[f64] {
        &self.knots[self.degree + 1..self.size()]
    }

    /// The borders of the spans, from 0 to 1.
    pub fn breaks(&self) -> &[f64] {
        &self.knots[self.degree..=self.size()]
    }

    /// The Greville abscissae, at which interpolation is well conditioned: for each basis function,
    /// the mean of its inner knots.
    pub(super) fn nodes(&self) -> Vec<f64> {
        let mean = |knots: &[f64]| knots.iter().sum::<f64>() / knots.len() as f64;
        let inner_knots = self.knots[1..].windows(self.degree);
        inner_knots.take(self.size()).map(mean).collect()
    }

    /// The matrix that turns values at the nodes into control points.
    pub(super) fn interpolator(&self) -> Option<DMatrix<f64>> {
        let mut matrix = DMatrix::zeros(self.size(), self.size());
        for (row, node) in self.nodes().into_iter().enumerate() {
            let weights = self.weights(node);
            for i in 0..weights.count {
                matrix[(row, weights.first + i)] = weights.values[i];
            }
        }
        matrix.try_inverse()
    }

    /// The span that holds `t`, counted from zero, and how far into it `t` is.
    #[inline]
    fn locate(&self, t: f64) -> (usize, f64) {
        let span = self.inner_knots().partition_point(|&knot| knot <= t);
        (span, t - self.knots[self.degree + span])
    }

    #[inline]
    fn on_span(&self, span: usize, values: [f64; ORDER]) -> Weights {
        Weights {
            first: span,
            count: self.degree + 1,
            values,
        }
    }

    #[inline(always)]
    pub(super) fn weights(&self, t: f64) -> Weights {
        let (span, offset) = self.locate(t);
        let mut values = [0.0; ORDER];
        // The powers above the degree have zeros, which cost less than a loop of varying length.
        for coefficients in self.pieces[span].iter().rev() {
            values = std::array::from_fn(|i| values[i] * offset + coefficients[i]);
        }
        self.on_span(span, values)
    }

    #[inline(always)]
    pub(super) fn sloped_weights(&self, t: f64) -> SlopedWeights {
        let (span, offset) = self.locate(t);
        let mut values = [0.0; ORDER];
        let mut slopes = [0.0; ORDER];
        for coefficients in self.pieces[span].iter().rev() {
            slopes = std::array::from_fn(|i| slopes[i] * offset + values[i]);
            values = std::array::from_fn(|i| values[i] * offset + coefficients[i]);
        }
        SlopedWeights {
            point: self.on_span(span, values),
            slope: self.on_span(span, slopes),
        }
    }
}

/// The basis functions on the span that begins at `knots[span]`, as polynomials in the distance x
/// from that knot.
///
/// Each function of one degree, which is not zero between the knots `low` and `high`, passes the
/// share (high − t)/(high − low) of itself to one function of the next degree, and the share
/// (t − low)/(high − low) to the one after.
fn piece(knots: &[f64], degree: usize, span: usize) -> Piece {
    let start = knots[span];
    let mut piece = [[0.0; ORDER]; ORDER];
    // Of degree zero there is one function, the constant 1.
    piece[0][0] = 1.0;
    for next_degree in 1..=degree {
        let before = std::mem::take(&mut piece);
        for power in 0..next_degree {
            for function in 0..next_degree {
                let low = knots[span + 1 + function - next_degree];
                let high = knots[span + 1 + function];
                let part = before[power][function] / (high - low);
                // high − t = (high − start) − x
                piece[power][function] += (high - start) * part;
                piece[power + 1][function] -= part;
                // t − low = (start − low) + x
                piece[power][function + 1] += (start - low) * part;
                piece[power + 1][function + 1] += part;
            }
        }
    }
    piece
}

#[cfg(test)]
mod tests {
    use nalgebra::DVector;

    use super::*;

    #[test]
    fn interpolation_reproduces_a_polynomial_and_its_slope() {
        let quintic = |t: f64| t.powi(5) - t;
        let slope = |t: f64| 5.0 * t.powi(4) - 1.0;
        let basis = Basis::new(5, &[0.2, 0.3, 0.7]);
        let values = DVector::from_vec(basis.nodes().into_iter().map(quintic).collect());
        let controls = basis.interpolator().unwrap() * values;
        let control = |i: usize| Vec3::x() * controls[i];
        // Both ends, a knot, and two places inside spans.
        for t in [0.0, 0.11, 0.3, 0.95, 1.0] {
            let weights = basis.sloped_weights(t);
            assert!((weights.point.blend(control).x - quintic(t)).abs() < 1e-13);
            assert!((weights.slope.blend(control).x - slope(t)).abs() < 1e-11);
        }
    }
}
