//! Finds the point of a tooth's side at a given height.
//!
//! Each side rises steadily from root to tip, undercut included, as the check of the teeth has made
//! sure. So a circle about the axis crosses it once, and the borders of a patch bracket the
//! crossing. Newton's method finds it, and a step that would leave the bracket is replaced by a
//! bisection. This is the innermost loop of the rolling check.

use crate::fitted::basis::{ORDER, Weights};
use crate::fitted::patch::Patch;
use crate::fitted::teeth::Teeth;
use crate::role::Role;
use crate::space::Vec3;
use crate::twos::Side;

/// A step in `u` this short is the last, and is taken along the tangent. What that leaves is about
/// its square, which is below a millionth of the patch.
const LAST_STEP: f64 = 3e-4;

/// Steps after which the last point is taken as it is. Bisection alone has by then narrowed the
/// bracket to 10⁻⁹.
const MOST_STEPS: usize = 30;

/// One patch in one section, against the height that is sought.
struct Slope<'a> {
    patch: &'a Patch,
    /// The weights of the section.
    v: &'a Weights,
    /// How far its two borders lie above that height, in the order of growing angle.
    misses: [f64; 2],
}

/// A section's point on the border of a patch that lies toward `side`.
#[inline(always)]
fn border(patch: &Patch, side: Side, v: &Weights) -> Vec3 {
    match side {
        Side::Behind => patch.section_control(0, v),
        Side::Ahead => patch.section_control(patch.u.size() - 1, v),
    }
}

impl Teeth {
    /// The point of one side of the first tooth at a height, which is held between root and tip.
    pub fn point_at(&self, side: Side, along: f64, height: f64) -> Vec3 {
        let (band, v) = self.band_at(along);
        let v = &band.first_patch().v.weights(v);
        let slope_of = |role: Role| {
            let patch = &band.patches[self.strip(role)];
            let miss = |side| self.chart.position(border(patch, side, v)).height - height;
            let misses = Side::BOTH.map(miss);
            Slope { patch, v, misses }
        };
        let mut slope = slope_of(Role::Flank(side));
        // A flank's lower border is the one toward its own side.
        if slope.misses[side] > 0.0 {
            slope = slope_of(Role::Fillet(side));
        } else if self.tip_chamfer() > 0.0 && slope.misses[side.opposite()] < 0.0 {
            slope = slope_of(Role::Chamfer(side));
        }
        let [behind, ahead] = slope.misses;
        let is_out_of_reach = behind * ahead >= 0.0;
        if is_out_of_reach {
            let nearer = if ahead.abs() < behind.abs() {
                Side::Ahead
            } else {
                Side::Behind
            };
            return border(slope.patch, nearer, v);
        }
        self.crossing(&slope, height)
    }

    /// The angle of that point.
    pub fn angle_at(&self, side: Side, along: f64, height: f64) -> f64 {
        self.chart.angle(self.point_at(side, along, height))
    }

    /// The point at `height` of a slope whose borders lie to either side of it.
    fn crossing(&self, slope: &Slope, height: f64) -> Vec3 {
        let [first_miss, last_miss] = slope.misses;
        let mut low = 0.0;
        let mut high = 1.0;
        let mut u = first_miss / (first_miss - last_miss);
        // The section's control points on one span, kept while the search stays on it.
        let mut controls = [Vec3::zeros(); ORDER];
        let mut kept_from = None;
        let mut point = Vec3::zeros();
        for _ in 0..MOST_STEPS {
            let weights = slope.patch.u.sloped_weights(u);
            let Weights { first, count, .. } = weights.point;
            if kept_from != Some(first) {
                for (i, control) in controls[..count].iter_mut().enumerate() {
                    *control = slope.patch.section_control(first + i, slope.v);
                }
                kept_from = Some(first);
            }
            point = weights.point.blend_span(&controls);
            let tangent = weights.slope.blend_span(&controls);
            let miss = self.chart.position(point).height - height;
            let step = -miss / self.chart.climb_rate(point, tangent);
            if step.abs() < LAST_STEP {
                return point + tangent * step;
            }
            if (miss > 0.0) == (first_miss > 0.0) {
                low = u;
            } else {
                high = u;
            }
            let next = u + step;
            let is_inside = next > low && next < high;
            u = if is_inside { next } else { (low + high) / 2.0 };
        }
        point
    }
}
