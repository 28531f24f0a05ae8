//! Chooses the knots of a spline from the errors that were measured with the last ones.
//!
//! The degree is raised first, since that adds the fewest control points. At the top degree, the
//! error on a span falls with the sixth power of its length. So the sixth root of that error, as a
//! share of the accuracy, is the number of spans that are needed in its place: its load. New knots
//! are set so that each span bears the same load (de Boor, *A Practical Guide to Splines*).
//!
//! That assumes a smooth curve. If a few such rounds are not enough, there is a kink, and from then
//! on the failing spans are halved. Refining always ends, if only in an error.

use gear_math::solve::lerp;
use nalgebra::DMatrix;

use crate::error::CutError;
use crate::fitted::basis::{Basis, ORDER, TOP_DEGREE};

pub(super) const LINEAR: usize = 1;
pub(super) const CUBIC: usize = 3;

/// More control points than this in one direction is taken to mean that the surface is not smooth.
/// Empirical.
const MOST_CONTROLS: usize = 120;

/// A straight line that misses by so many times the accuracy goes to the top degree at once, since
/// a cubic would not do either. Empirical.
const BEYOND_CUBIC: f64 = 1000.0;

/// The least error with which a span counts, as a share of the accuracy. It keeps a span that was
/// lucky from growing to more than about twice its length.
const LEAST_ERROR: f64 = 0.02;

/// The rounds in which the error is spread evenly, before failing spans are halved. Empirical.
const SPREADING_ROUNDS: usize = 4;

/// The rounds after which the surface is taken not to be smooth. By then the halved spans are
/// shorter than the knots can tell apart.
const MOST_ROUNDS: usize = 20;

/// How many more spans are taken than the loads call for, so that the next trial is likely to pass.
/// Empirical.
const SPARE_SPANS: f64 = 1.1;

/// The most by which one round multiplies the number of distinct knots, roughly. A large error is a
/// poor guide to the load. Empirical.
const MOST_GROWTH: usize = 3;

/// Knots are rounded to so many parts of the whole. Short decimals keep the files small.
const KNOT_DIVISIONS: f64 = 1e5;

/// A basis on trial, with the errors measured between its nodes.
#[derive(Clone)]
pub(super) struct Trial {
    pub basis: Basis,
    /// Where the true surface is sampled: the nodes, and half way between each two of them.
    pub parameters: Vec<f64>,
    /// Turns values at the nodes into control points.
    pub interpolator: DMatrix<f64>,
    /// For each gap between two nodes, the worst error so far as a share of the accuracy.
    errors: Vec<f64>,
    /// How often the knots have been changed at the top degree.
    round: usize,
}

/// The stretch between two distinct knots.
struct Span {
    from: f64,
    to: f64,
    /// As a share of the accuracy.
    error: f64,
}

impl Span {
    /// How many spans are needed in its place.
    fn load(&self) -> f64 {
        self.error.powf(1.0 / ORDER as f64)
    }
}

impl Trial {
    /// A single span of this degree.
    pub fn polynomial(degree: usize) -> Result<Self, CutError> {
        Self::new(Basis::new(degree, &[]), 0)
    }

    fn new(basis: Basis, round: usize) -> Result<Self, CutError> {
        if basis.size() > MOST_CONTROLS {
            return Err(CutError::SurfaceEnds);
        }
        let nodes = basis.nodes();
        let mut parameters = Vec::new();
        for (node, next) in nodes.iter().zip(&nodes[1..]) {
            parameters.extend([*node, (node + next) / 2.0]);
        }
        parameters.push(1.0);
        Ok(Self {
            interpolator: basis.interpolator().ok_or(CutError::SurfaceEnds)?,
            errors: vec![0.0; nodes.len() - 1],
            basis,
            parameters,
            round,
        })
    }

    /// The index in `parameters` of a node.
    pub fn at_node(node: usize) -> usize {
        2 * node
    }

    /// The index in `parameters` of the middle of the gap that follows the node of the same number.
    pub fn in_gap(gap: usize) -> usize {
        2 * gap + 1
    }

    /// The parameters of the nodes.
    pub fn nodes(&self) -> impl Iterator<Item = f64> {
        self.parameters.iter().copied().step_by(2)
    }

    /// The parameters of the middles of the gaps.
    pub fn middles(&self) -> impl Iterator<Item = f64> {
        self.parameters.iter().copied().skip(1).step_by(2)
    }

    pub fn forget_errors(&mut self) {
        self.errors.fill(0.0);
    }

    /// Keeps the worse error. NaN is the worst of all.
    pub fn record(&mut self, gap: usize, error: f64) {
        if error > self.errors[gap] || error.is_nan() {
            self.errors[gap] = error;
        }
    }

    pub fn fails(&self) -> bool {
        let is_too_large = |&error: &f64| error > 1.0 || error.is_nan();
        self.errors.iter().any(is_too_large)
    }

    /// The next basis to try.
    pub fn refined(&self) -> Result<Self, CutError> {
        if self.basis.degree < TOP_DEGREE {
            return Self::polynomial(self.next_degree());
        }
        let mut knots = if self.round < SPREADING_ROUNDS {
            spread_evenly(&self.spans())
        } else {
            halve_failing(&self.spans())
        };
        for knot in &mut knots {
            *knot = (*knot * KNOT_DIVISIONS).round() / KNOT_DIVISIONS;
        }
        knots.dedup();
        // An inner knot that is rounded on to an end would leave a span of no length.
        let has_reached_an_end = knots.iter().any(|&knot| knot <= 0.0 || knot >= 1.0);
        if self.round > MOST_ROUNDS || has_reached_an_end {
            return Err(CutError::SurfaceEnds);
        }
        Self::new(Basis::new(TOP_DEGREE, &knots), self.round + 1)
    }

    fn next_degree(&self) -> usize {
        let worst = self.errors.iter().copied().fold(0.0, f64::max);
        if self.basis.degree == LINEAR && worst < BEYOND_CUBIC {
            CUBIC
        } else {
            TOP_DEGREE
        }
    }

    /// Each span, with the worst error of the gaps that overlap it.
    fn spans(&self) -> Vec<Span> {
        let breaks = self.basis.breaks();
        let node = |node: usize| self.parameters[Self::at_node(node)];
        let mut spans = Vec::new();
        for (&from, &to) in breaks.iter().zip(&breaks[1..]) {
            let mut error = LEAST_ERROR;
            for (gap, &gap_error) in self.errors.iter().enumerate() {
                if node(gap + 1) > from && node(gap) < to {
                    error = error.max(gap_error);
                }
            }
            spans.push(Span { from, to, error });
        }
        spans
    }
}

/// The inner knots of at least one span more, all with the same load.
fn spread_evenly(spans: &[Span]) -> Vec<f64> {
    let total: f64 = spans.iter().map(Span::load).sum();
    let wanted = (SPARE_SPANS * total).ceil() as usize;
    let fewest = spans.len() + 1;
    let count = wanted.clamp(fewest, MOST_GROWTH * fewest);
    (1..count)
        .map(|knot| at_load(spans, total * knot as f64 / count as f64))
        .collect()
}

/// The parameter at which the spans' loads add up to `wanted`.
fn at_load(spans: &[Span], mut wanted: f64) -> f64 {
    for span in spans {
        let load = span.load();
        if wanted <= load {
            return lerp(span.from, span.to, wanted / load);
        }
        wanted -= load;
    }
    1.0
}

/// The inner knots as they are, and one more in the middle of each span that fails.
fn halve_failing(spans: &[Span]) -> Vec<f64> {
    let mut knots = Vec::new();
    for span in spans {
        if span.from > 0.0 {
            knots.push(span.from);
        }
        if span.error > 1.0 {
            knots.push((span.from + span.to) / 2.0);
        }
    }
    knots
}
