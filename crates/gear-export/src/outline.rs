//! The contours that a laser or waterjet follows.

use gear_solid::{Brep, Contour, Outline, SEAMLESS, Solid};

use crate::budget;
use crate::crumbs::without_crumbs;
use crate::offset::moved_outward;

/// A greater error than this share of the module would show in the running of cut teeth. Empirical.
const COARSEST: f64 = 0.02;

/// The share of the tolerance within which arcs follow the teeth. It is small because that is
/// cheap: twice the arcs are eight times as true.
const SHARE_FOR_ARCS: f64 = 0.2;
/// The share by which the removal of crumbs may move a contour. What these two leave is for the
/// move by the kerf.
const SHARE_FOR_CRUMBS: f64 = 0.7;

/// One closed contour.
#[derive(Clone, Debug)]
pub enum Cut {
    /// About the part's axis, with this radius.
    Circle(f64),
    /// Of lines and arcs, counter-clockwise.
    Path(Contour),
}

/// The radius of a contour that is a circle about the axis.
fn radius_about_axis(contour: &Contour) -> Option<f64> {
    let mut bends = contour.segments.iter().map(|segment| segment.bend);
    let is_circle = bends.all(|bend| bend.is_some_and(|bend| bend.center.norm() < SEAMLESS));
    is_circle.then_some(contour.segments.first()?.start.norm())
}

/// Whether a path passes within `reach` of the middle of every segment of a contour. If not, the
/// tool does not fit into some slot.
fn follows(path: &Contour, contour: &Contour, reach: f64) -> bool {
    contour.segments.iter().all(|segment| {
        let middle = segment.point(0.5);
        let mut steps = path.segments.iter();
        steps.any(|step| step.distance(middle) <= reach)
    })
}

/// The path of a tool that cuts along an outline, in the waste.
fn tool_path(outline: &Outline, kerf: f64, tolerance: f64) -> Option<Cut> {
    let is_hole = outline.contour.area() < 0.0;
    let contour = if is_hole {
        &outline.contour.reversed()
    } else {
        &outline.contour
    };
    let outward = if is_hole { -kerf / 2.0 } else { kerf / 2.0 };
    if let Some(radius) = radius_about_axis(contour) {
        return (radius + outward > 0.0).then_some(Cut::Circle(radius + outward));
    }
    let path = moved_outward(contour, outward, tolerance)?;
    // The roots of teeth may be left round, since nothing bears on them.
    if !outline.is_toothed && !follows(&path, contour, kerf + SEAMLESS) {
        return None;
    }
    let allowance = SHARE_FOR_CRUMBS * tolerance;
    Some(Cut::Path(without_crumbs(path, allowance)))
}

/// What is left of a tolerance for a part's contours, once the fit of its teeth has had its share.
fn contour_tolerance(brep: &Brep, tolerance: f64) -> f64 {
    let left = tolerance - budget::error_of_fit(brep);
    left.min(COARSEST * budget::finest_module(brep))
}

/// About how many lines and arcs the teeth have in an [`outline`], of which they are the bulk. It
/// takes the same short time whatever the answer.
pub fn estimate_segments(solid: &Solid, tolerance: f64) -> u64 {
    let brep = solid.brep();
    brep.silhouette_size(SHARE_FOR_ARCS * contour_tolerance(brep, tolerance))
}

/// The contours of a part with flat ends, moved into the waste by half of `kerf`: its teeth at
/// mid-face, and whatever goes right through. Holes come first, so that they are cut while the part
/// is still held.
///
/// Returns `None` if the kerf closes a gap, or the teeth end on cones.
pub fn outline(solid: &Solid, tolerance: f64, kerf: f64) -> Option<Vec<Cut>> {
    let brep = solid.brep();
    let tolerance = contour_tolerance(brep, tolerance);
    let mut outlines = brep.silhouette(SHARE_FOR_ARCS * tolerance)?;
    outlines.sort_by_cached_key(|outline| outline.contour.area() > 0.0);
    let paths = outlines.iter().map(|edge| tool_path(edge, kerf, tolerance));
    paths.collect()
}
