//! Fits splines to a form, placing knots by the measured error.
//!
//! A strip has one set of knots round the axis in all bands, and a band has one set along the face in all strips. So
//! neighbouring patches share their border curves exactly.

use std::f64::consts::PI;

use gear_math::solve::{lerp, steps_between};
use nalgebra::DMatrix;

use super::spline::TOP_DEGREE;
use crate::cut::sampling::Strip;
use crate::{Band, Basis, CutError, Form, Patch, Role, Teeth, Vec3};

/// More control points than this in one direction means that the surface is not smooth.
const MOST_CONTROLS: usize = 120;
/// How much farther a point may slide within the surface than it may leave it.
const SLIDING_ALLOWANCE: f64 = 30.0;

/// CAD kernels take this distance, in mm, for no gap at all.
const SEAMLESS: f64 = 1e-7;

/// A basis with the errors measured between its nodes, as shares of the accuracy.
struct Trial {
    basis: Basis,
    refinements: usize,
    /// The nodes, and between each two the parameter at which the error is measured.
    parameters: Vec<f64>,
    interpolator: DMatrix<f64>,
    errors: Vec<f64>,
}

impl Trial {
    fn new(basis: Basis, refinements: usize) -> Result<Self, CutError> {
        let nodes = basis.nodes();
        let parameters = nodes
            .windows(2)
            .flat_map(|n| [n[0], (n[0] + n[1]) / 2.0])
            .chain([1.0])
            .collect();
        let interpolator = (basis.size() <= MOST_CONTROLS)
            .then(|| basis.interpolator())
            .flatten();
        let interpolator = interpolator.ok_or(CutError::SurfaceEnds)?;
        Ok(Self {
            errors: vec![0.0; nodes.len() - 1],
            basis,
            refinements,
            parameters,
            interpolator,
        })
    }

    fn fails(&self) -> bool {
        self.errors
            .iter()
            .any(|&error| error > 1.0 || error.is_nan())
    }

    fn record(&mut self, gap: usize, error: f64) {
        if error > self.errors[gap] || error.is_nan() {
            self.errors[gap] = error;
        }
    }

    /// Raises the degree; at the top degree, spreads the error evenly over more spans; at last, halves the bad spans.
    fn refined(&self) -> Result<Self, CutError> {
        let worst = self.errors.iter().copied().fold(0.0, f64::max);
        if self.basis.degree < TOP_DEGREE {
            let degree = if self.basis.degree == 1 && worst < 1000.0 {
                3
            } else {
                TOP_DEGREE
            };
            return Self::new(Basis::new(degree, &[]), 0);
        }
        let breaks = self.basis.breaks();
        let span_error = |span: &[f64]| {
            let gaps = self.parameters.windows(3).step_by(2).zip(&self.errors);
            gaps.filter(|(gap, _)| gap[2] > span[0] && gap[0] < span[1])
                .map(|(_, &error)| error)
                .fold(0.02, f64::max)
        };
        let errors: Vec<f64> = breaks.windows(2).map(span_error).collect();
        let knots: Vec<f64> = if self.refinements < 4 {
            let loads: Vec<f64> = errors
                .iter()
                .map(|error| error.powf(1.0 / (TOP_DEGREE + 1) as f64))
                .collect();
            let total: f64 = loads.iter().sum();
            let spans =
                ((1.1 * total).ceil() as usize).clamp(errors.len() + 1, 3 * errors.len() + 3);
            (1..spans)
                .map(|i| at_load(breaks, &loads, total * i as f64 / spans as f64))
                .collect()
        } else {
            let halved = breaks.windows(2).zip(&errors);
            let halved = halved
                .flat_map(|(s, &error)| [Some(s[0]), (error > 1.0).then(|| (s[0] + s[1]) / 2.0)]);
            halved.flatten().skip(1).collect()
        };
        // Short decimals keep the files small.
        let mut knots: Vec<f64> = knots
            .into_iter()
            .map(|knot| (knot * 1e5).round() / 1e5)
            .collect();
        knots.dedup();
        if self.refinements > 20 || knots.iter().any(|&knot| knot <= 0.0 || knot >= 1.0) {
            return Err(CutError::SurfaceEnds);
        }
        Self::new(Basis::new(TOP_DEGREE, &knots), self.refinements + 1)
    }
}

/// The parameter at which the spans' loads add up to `wanted`.
fn at_load(breaks: &[f64], loads: &[f64], mut wanted: f64) -> f64 {
    for (span, &load) in breaks.windows(2).zip(loads) {
        if wanted <= load {
            return lerp(span[0], span[1], wanted / load);
        }
        wanted -= load;
    }
    1.0
}

/// Interpolates `true_point` at the nodes, and records the errors between them.
///
/// The rails of a land that is written as a true cone must lie on it to within `seat`. With a wider gap,
/// a CAD kernel's cut that crosses them at a slant can leave a wire that crosses itself.
fn fit_patch(
    u: &mut Trial,
    v: &mut Trial,
    (accuracy, seat): (f64, Option<f64>),
    true_point: impl Fn(usize, usize) -> Vec3,
) -> Patch {
    let (rows, columns) = (u.basis.size(), v.basis.size());
    let grid = |cell: &dyn Fn(usize, usize) -> Vec3| -> Vec<Vec3> {
        (0..rows * columns)
            .map(|k| cell(k / columns, k % columns))
            .collect()
    };
    let nodes = grid(&|i, j| true_point(2 * i, 2 * j));
    // Control points of the curves round the axis through each v node, and of those along the face through each u node.
    let round = grid(&|i, j| {
        (0..rows)
            .map(|k| nodes[k * columns + j] * u.interpolator[(i, k)])
            .sum()
    });
    let lengthwise = |of: &[Vec3]| {
        grid(&|i, j| {
            (0..columns)
                .map(|k| of[i * columns + k] * v.interpolator[(j, k)])
                .sum()
        })
    };
    let (along, net) = (lengthwise(&nodes), lengthwise(&round));
    let patch = Patch {
        u: u.basis.clone(),
        v: v.basis.clone(),
        net,
    };
    for gap in 0..rows - 1 {
        let weights = u.basis.weights(u.parameters[2 * gap + 1]);
        for j in 0..columns {
            let miss = weights.blend(|i| round[i * columns + j]) - true_point(2 * gap + 1, 2 * j);
            u.record(gap, miss.norm() / accuracy);
        }
    }
    for gap in 0..columns - 1 {
        let at = v.parameters[2 * gap + 1];
        let weights = v.basis.weights(at);
        for i in 0..rows {
            let miss = weights.blend(|j| along[i * columns + j]) - true_point(2 * i, 2 * gap + 1);
            let mut error = miss.norm();
            // Where undercut begins, the parameters have a kink that the surface has not. Borders must hold in full.
            if error > accuracy && i > 0 && i < rows - 1 {
                let [_, du, dv] = patch.tangents(u.parameters[2 * i], at);
                error = miss
                    .dot(&du.cross(&dv).normalize())
                    .abs()
                    .max(error / SLIDING_ALLOWANCE);
            }
            v.record(gap, error / accuracy);
            if let Some(seat) = seat.filter(|_| i == 0 || i == rows - 1) {
                let [_, du, dv] = patch.tangents(u.parameters[2 * i], at);
                v.record(
                    gap,
                    miss.dot(&du.cross(&dv).try_normalize(0.0).unwrap_or_default())
                        .abs()
                        / seat,
                );
            }
        }
    }
    patch
}

impl Form {
    /// The face cut into bands that are smooth and wind by at most half a turn, still without patches.
    fn bands(&self, strips: &[Role]) -> Result<Vec<Band>, CutError> {
        let (tip, root) = (
            strips
                .iter()
                .position(|&role| role == Role::Tip)
                .unwrap_or(0),
            strips.len() - 1,
        );
        let mut bands = Vec::new();
        for stretch in &self.outline.stretches {
            let [from, to] = stretch.span;
            let alongs = [from, lerp(from, to, 0.3), to];
            let borders: Vec<Strip> = strips.iter().copied().map(Strip::borders).collect();
            let rows = self.sample(&borders, &alongs)?;
            let is_straight = |strip: usize| {
                let [first, between, last] = [0, 1, 2].map(|row| rows[row][strip][0].height);
                (lerp(first, last, 0.3) - between).abs() < 1e-6 * self.module
            };
            let twist = if self.chart.is_rack() {
                0.0
            } else {
                (rows[2][tip][0].angle - rows[0][tip][0].angle).abs()
            };
            let ends: Vec<f64> =
                steps_between(from, to, (twist / PI).ceil().max(1.0) as usize).collect();
            bands.extend(ends.windows(2).enumerate().map(|(index, ends)| Band {
                span: [ends[0], ends[1]],
                creased: index == 0,
                straight_tip: is_straight(tip),
                straight_root: is_straight(root),
                patches: Vec::new(),
            }));
        }
        Ok(bands)
    }

    /// The teeth as splines. Their error is at most `accuracy` round the axis, and as much again along the face.
    pub fn fit(&self, accuracy: f64) -> Result<Teeth, CutError> {
        let strips = self.strips()?;
        let mut bands = self.bands(&strips)?;
        let start = |degree| Trial::new(Basis::new(degree, &[]), 0);
        let degree = |role: &Role| if role.side().is_some() { TOP_DEGREE } else { 3 };
        let mut round = strips
            .iter()
            .map(|role| start(degree(role)))
            .collect::<Result<Vec<_>, _>>()?;
        let mut along = bands
            .iter()
            .map(|_| start(1))
            .collect::<Result<Vec<_>, _>>()?;
        let seat = SEAMLESS
            .max(self.module * 3e-8)
            .max(self.chart.origin.norm() * 1e-9);
        loop {
            round
                .iter_mut()
                .chain(&mut along)
                .for_each(|trial| trial.errors.fill(0.0));
            let wanted: Vec<Strip> = strips
                .iter()
                .zip(&round)
                .map(|(&role, trial)| Strip {
                    role,
                    parameters: trial.parameters.clone(),
                })
                .collect();
            for (band, v) in bands.iter_mut().zip(&mut along) {
                let alongs: Vec<f64> = v
                    .parameters
                    .iter()
                    .map(|&t| lerp(band.span[0], band.span[1], t))
                    .collect();
                let rows = self.sample(&wanted, &alongs)?;
                let fit = |(strip, u): (usize, &mut Trial)| {
                    let seat = (band.is_conical(strips[strip]) && !self.chart.has_flat_ends())
                        .then_some(seat);
                    fit_patch(u, v, (accuracy, seat), |i, j| {
                        self.chart.point(rows[j][strip][i])
                    })
                };
                band.patches = round.iter_mut().enumerate().map(fit).collect();
            }
            // Round the axis first, while the sections are still few.
            let trials = if round.iter().any(Trial::fails) {
                &mut round
            } else {
                &mut along
            };
            if !trials.iter().any(Trial::fails) {
                return Teeth::new(self, strips, bands, accuracy);
            }
            for trial in trials.iter_mut().filter(|trial| trial.fails()) {
                *trial = trial.refined()?;
            }
        }
    }
}
