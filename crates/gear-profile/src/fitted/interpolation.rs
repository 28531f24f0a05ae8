//! Passes one patch through the true surface at its nodes, and measures it between them.
//!
//! A tensor-product spline is interpolated one direction at a time. The error is measured in the
//! same way, on the curves through the nodes, so that each direction's knots answer only for their
//! own error. At a point between both sets of curves, the two errors add.

use crate::chart::Chart;
use crate::cut::sampling::Row;
use crate::fitted::knots::Trial;
use crate::fitted::patch::Patch;
use crate::space::Vec3;

/// How much farther a point may slide within the surface than it may leave it. Sliding changes no
/// shape while it stays so short that the surface is flat over it. Empirical.
pub(super) const SLIDING_ALLOWANCE: f64 = 30.0;

/// How near a patch must keep to the true surface, in mm.
#[derive(Clone, Copy)]
pub(super) struct Tolerances {
    pub accuracy: f64,
    /// For a land that is written as a true cone: how near its two rails must keep to that cone.
    /// With a wider gap, a CAD kernel's cut that crosses them at a slant can leave a wire that
    /// crosses itself.
    pub seat: Option<f64>,
}

/// The true surface of one strip, where a patch is made and measured. `i` counts the nodes round
/// the axis and `j` those along the face. A gap has the number of the node before it.
pub(super) struct Samples<'a> {
    pub chart: &'a Chart,
    /// The strip's index in a row.
    pub strip: usize,
    /// The sections at the nodes, with a place for each parameter of the trial round the axis.
    pub node_rows: &'a [Row],
    /// The sections half way between those, with places at its nodes alone.
    pub middle_rows: &'a [Row],
}

impl Samples<'_> {
    fn at_node(&self, i: usize, j: usize) -> Vec3 {
        self.chart
            .point(self.node_rows[j][self.strip][Trial::at_node(i)])
    }

    fn in_gap_round(&self, gap: usize, j: usize) -> Vec3 {
        self.chart
            .point(self.node_rows[j][self.strip][Trial::in_gap(gap)])
    }

    fn in_gap_along(&self, i: usize, gap: usize) -> Vec3 {
        self.chart.point(self.middle_rows[gap][self.strip][i])
    }
}

/// Points in the order of a patch's net: `i` counts round the axis, and `j` along the face.
struct Grid {
    rows: usize,
    columns: usize,
    points: Vec<Vec3>,
}

impl Grid {
    fn new(rows: usize, columns: usize, point: impl Fn(usize, usize) -> Vec3) -> Self {
        let mut points = Vec::with_capacity(rows * columns);
        for i in 0..rows {
            points.extend((0..columns).map(|j| point(i, j)));
        }
        Self {
            rows,
            columns,
            points,
        }
    }

    fn at(&self, i: usize, j: usize) -> Vec3 {
        self.points[i * self.columns + j]
    }

    fn zeros_like(&self) -> Self {
        Self::new(self.rows, self.columns, |_, _| Vec3::zeros())
    }

    /// The control points of the curves that run round the axis through these points.
    fn interpolated_round(&self, u: &Trial) -> Self {
        let mut controls = self.zeros_like();
        for (i, sums) in controls.points.chunks_mut(self.columns).enumerate() {
            for (k, row) in self.points.chunks(self.columns).enumerate() {
                let weight = u.interpolator[(i, k)];
                for (sum, point) in sums.iter_mut().zip(row) {
                    *sum += point * weight;
                }
            }
        }
        controls
    }

    /// The control points of the curves that run along the face through these points.
    fn interpolated_along(&self, v: &Trial) -> Self {
        self.transposed().interpolated_round(v).transposed()
    }

    fn transposed(&self) -> Self {
        Self::new(self.columns, self.rows, |j, i| self.at(i, j))
    }
}

impl Patch {
    /// The patch with the basis of `u` round the axis that meets this one at the nodes. `sources`
    /// has this patch's own parameter for each of the trial's.
    pub(super) fn resampled(&self, u: &Trial, sources: &[f64]) -> Self {
        let node = |i, j| {
            let weights = self.u.weights(sources[Trial::at_node(i)]);
            weights.blend(|k| self.control(k, j))
        };
        let nodes = Grid::new(u.basis.size(), self.v.size(), node);
        Self {
            u: u.basis.clone(),
            v: self.v.clone(),
            net: nodes.interpolated_round(u).points,
        }
    }
}

/// The patch through the samples at the nodes. The errors between them are recorded in the trials.
pub(super) fn interpolate(
    u: &mut Trial,
    v: &mut Trial,
    tolerances: Tolerances,
    samples: &Samples,
) -> Patch {
    let node = |i, j| samples.at_node(i, j);
    let nodes = Grid::new(u.basis.size(), v.basis.size(), node);
    let round = nodes.interpolated_round(u);
    let along = nodes.interpolated_along(v);
    let patch = Patch {
        u: u.basis.clone(),
        v: v.basis.clone(),
        net: along.interpolated_round(u).points,
    };
    measure_round(u, &round, tolerances.accuracy, samples);
    measure_along(u, v, &along, &patch, tolerances, samples);
    patch
}

/// Records the errors of the `curves` that run round the axis.
fn measure_round(u: &mut Trial, curves: &Grid, accuracy: f64, samples: &Samples) {
    for gap in 0..curves.rows - 1 {
        let middle = Trial::in_gap(gap);
        let weights = u.basis.weights(u.parameters[middle]);
        for j in 0..curves.columns {
            let miss = weights.blend(|i| curves.at(i, j)) - samples.in_gap_round(gap, j);
            u.record(gap, miss.norm() / accuracy);
        }
    }
}

/// Records the errors of the `curves` that run along the face.
fn measure_along(
    u: &Trial,
    v: &mut Trial,
    curves: &Grid,
    patch: &Patch,
    tolerances: Tolerances,
    samples: &Samples,
) {
    let Tolerances { accuracy, seat } = tolerances;
    for gap in 0..curves.columns - 1 {
        let middle = Trial::in_gap(gap);
        let v_middle = v.parameters[middle];
        let weights = v.basis.weights(v_middle);
        for i in 0..curves.rows {
            let node = Trial::at_node(i);
            let miss = weights.blend(|j| curves.at(i, j)) - samples.in_gap_along(i, gap);
            let outward = || patch.tangents_at(u.parameters[node], v_middle).outward();
            let is_rail = i == 0 || i == curves.rows - 1;
            let mut error = miss.norm();
            // Where undercut begins, the parameters have a kink that the surface has not, so a
            // point may slide. A rail is an edge of the solid, and must hold in full.
            if error > accuracy && !is_rail {
                let off_surface = miss.dot(&outward().normalize()).abs();
                error = off_surface.max(error / SLIDING_ALLOWANCE);
            }
            v.record(gap, error / accuracy);
            if is_rail && let Some(seat) = seat {
                // A land with no width has no normal, and no cone to sit on.
                let normal = outward().try_normalize(0.0).unwrap_or_default();
                v.record(gap, miss.dot(&normal).abs() / seat);
            }
        }
    }
}
