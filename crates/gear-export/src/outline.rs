//! The contours that a laser or waterjet follows.

use cavalier_contours::core::math::Vector2;
use cavalier_contours::polyline::{PlineOffsetOptions, PlineSource, PlineSourceMut, Polyline};
use gear_profile::Vec2;
use gear_solid::{Contour, Outline, SEAMLESS, Solid};

use crate::budget;

/// Coarser chords than this share of the module would show in the running of cut teeth. Empirical.
const COARSEST: f64 = 0.02;
/// The arcs of a moved outline are followed to this share of the tolerance, since the chords of the
/// teeth that they join have used some already.
const ARC_SHARE: f64 = 0.5;

/// One closed contour.
#[derive(Clone, Debug)]
pub enum Cut {
    /// About the part's axis, with this radius.
    Circle(f64),
    /// Through these corners, counter-clockwise.
    Polygon(Vec<Vec2>),
}

/// The radius of a contour that is a circle about the axis.
fn radius_about_axis(contour: &Contour) -> Option<f64> {
    let mut bends = contour.segments.iter().map(|segment| segment.bend);
    let is_circle = bends.all(|bend| bend.is_some_and(|bend| bend.center.norm() < SEAMLESS));
    is_circle.then_some(contour.segments.first()?.start.norm())
}

/// A counter-clockwise contour moved outward by `distance`, with arcs round its corners and no
/// loops in its hollows, in units of the tolerance. None if it vanishes or falls apart.
fn moved_outward(contour: &Contour, distance: f64, tolerance: f64) -> Option<Polyline> {
    // The library's epsilons are absolute, so it works in units of the tolerance.
    let mut line = Polyline::new_closed();
    for segment in &contour.segments {
        let start = segment.start / tolerance;
        let bulge = segment.bend.map_or(0.0, |bend| (bend.sweep / 4.0).tan());
        line.add(start.x, start.y, bulge);
    }
    let moved = line.parallel_offset_opt(-distance / tolerance, &PlineOffsetOptions::default());
    let [moved] = <[Polyline; 1]>::try_from(moved).ok()?;
    moved.is_closed().then_some(moved)
}

/// Whether a path passes within `reach` of the middle of every segment. If not, the tool does not
/// fit into some slot. The path is in units of the tolerance.
fn follows(path: &Polyline, contour: &Contour, reach: f64, tolerance: f64) -> bool {
    contour.segments.iter().all(|segment| {
        let middle = segment.point(0.5) / tolerance;
        let nearest = path.closest_point(Vector2::new(middle.x, middle.y), SEAMLESS);
        nearest.is_some_and(|nearest| nearest.distance * tolerance <= reach)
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
    if kerf == 0.0 {
        return Some(Cut::Polygon(contour.polygon(tolerance)));
    }
    let path = moved_outward(contour, outward, tolerance)?;
    // The roots of teeth may be left round, since nothing bears on them.
    if !outline.is_toothed && !follows(&path, contour, kerf, tolerance) {
        return None;
    }
    let corners = path.arcs_to_approx_lines(ARC_SHARE)?;
    let corners = corners.iter_vertexes();
    let corners = corners.map(|corner| Vec2::new(corner.x, corner.y) * tolerance);
    Some(Cut::Polygon(corners.collect()))
}

/// The contours of a part with flat ends, moved into the waste by half of `kerf`: its teeth at
/// mid-face, and whatever goes right through. Holes come first, so that they are cut while the part
/// is still held.
///
/// Returns `None` if the kerf closes a gap, or the teeth end on cones.
pub fn outline(solid: &Solid, tolerance: f64, kerf: f64) -> Option<Vec<Cut>> {
    let brep = solid.brep();
    let left = tolerance - budget::error_of_fit(brep);
    let tolerance = left.min(COARSEST * budget::finest_module(brep));
    let mut outlines = brep.silhouette(tolerance)?;
    outlines.sort_by_cached_key(|outline| outline.contour.area() > 0.0);
    let paths = outlines.iter().map(|edge| tool_path(edge, kerf, tolerance));
    paths.collect()
}
