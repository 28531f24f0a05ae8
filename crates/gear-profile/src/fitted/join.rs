//! Makes one patch of two that lie side by side, without changing their shape.
//!
//! Two clamped splines of one degree that meet are one spline, with their knots in a row and a knot
//! at the joint as many times as the degree (Piegl and Tiller, *The NURBS Book*). Each is given the
//! share of the parameter that makes their speeds agree at the joint. Where the tangents then agree
//! too, one of those knots is needless and is removed, so that CAD kernels see a smooth surface.
//!
//! It assumes that the two share their border and their knots along the face. It guarantees that no
//! point moves by more than the accuracy given.

use crate::fitted::basis::{Basis, TOP_DEGREE};
use crate::fitted::knots::Trial;
use crate::fitted::patch::Patch;

/// The least share of the parameter that either patch gets. With much less, a reader could take
/// its knots for one. Empirical.
const LEAST_SHARE: f64 = 1e-3;

/// Whether the tangents agree at a joint.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Joint {
    Smooth,
    /// The direction changes, or in some sections the speed does.
    Abrupt,
}

/// The same surface at the top degree. Below that degree a patch has a single span, so
/// interpolating it is exact.
fn raised(patch: &Patch) -> Option<Patch> {
    if patch.u.degree == TOP_DEGREE {
        return Some(patch.clone());
    }
    let trial = Trial::polynomial(TOP_DEGREE).ok()?;
    Some(patch.resampled(&trial, &trial.parameters))
}

/// Two patches of one band, in the order of growing angle.
struct Neighbours {
    before: Patch,
    after: Patch,
}

impl Neighbours {
    /// The share of the parameter that `before` needs, for the speeds to agree in the first
    /// section.
    fn matching_share(&self) -> f64 {
        let arriving = self.before.tangents_at(1.0, 0.0).round.norm();
        let leaving = self.after.tangents_at(0.0, 0.0).round.norm();
        (arriving / (arriving + leaving)).clamp(LEAST_SHARE, 1.0 - LEAST_SHARE)
    }

    /// The most that the surface moves if the control points on the joint are left out. In their
    /// place it passes between the two beside them, in the ratio of the spans that meet there.
    fn cost_of_smoothing(&self, share: f64) -> f64 {
        let Self { before, after } = self;
        let last = before.u.size() - 1;
        let span_before = share * (1.0 - before.u.knots[last]);
        let span_after = (1.0 - share) * after.u.knots[TOP_DEGREE + 1];
        let ratio = span_before / (span_before + span_after);
        let mut most = 0.0_f64;
        for j in 0..before.v.size() {
            let implied = before
                .control(last - 1, j)
                .lerp(&after.control(1, j), ratio);
            most = most.max((implied - after.control(0, j)).norm());
        }
        most
    }

    fn joined(&self, share: f64, joint: Joint) -> Patch {
        let Self { before, after } = self;
        let columns = before.v.size();
        let mut knots = Vec::new();
        knots.extend(before.u.inner_knots().iter().map(|knot| share * knot));
        knots.extend([share; TOP_DEGREE - 1]);
        let mut net = before.net[..before.net.len() - columns].to_vec();
        if joint == Joint::Abrupt {
            knots.push(share);
            net.extend(&after.net[..columns]);
        }
        let later_knots = after.u.inner_knots().iter();
        knots.extend(later_knots.map(|knot| share + (1.0 - share) * knot));
        net.extend(&after.net[columns..]);
        Patch {
            u: Basis::new(TOP_DEGREE, &knots),
            v: before.v.clone(),
            net,
        }
    }
}

/// One strip in place of two, each given band by band. All bands get the same knots round the axis,
/// so they still share their borders. `None` if the joint would be rougher than `roughest`.
pub(super) fn joined(
    before: &[Patch],
    after: &[Patch],
    accuracy: f64,
    roughest: Joint,
) -> Option<Vec<Patch>> {
    let mut bands = Vec::new();
    for (before, after) in before.iter().zip(after) {
        bands.push(Neighbours {
            before: raised(before)?,
            after: raised(after)?,
        });
    }
    let share = bands.first()?.matching_share();
    let may_be_smoothed = |band: &Neighbours| band.cost_of_smoothing(share) <= accuracy;
    let joint = if bands.iter().all(may_be_smoothed) {
        Joint::Smooth
    } else if roughest == Joint::Abrupt {
        Joint::Abrupt
    } else {
        return None;
    };
    Some(bands.iter().map(|band| band.joined(share, joint)).collect())
}
