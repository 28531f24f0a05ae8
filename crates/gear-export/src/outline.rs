//! The contours that a laser or waterjet follows.

use cavalier_contours::polyline::{PlineOffsetOptions, PlineSource, PlineSourceMut, Polyline};
use gear_profile::Vec2;
use gear_solid::{Bore, Solid};

/// One closed contour.
#[derive(Clone, Debug)]
pub enum Cut {
    /// About the part's axis, with this radius.
    Circle(f64),
    /// Through these corners.
    Polygon(Vec<Vec2>),
}

/// The polygon moved to its right by `distance`, with arcs round its corners and no loops in its hollows.
fn offset(points: Vec<Vec2>, distance: f64, tolerance: f64) -> Option<Vec<Vec2>> {
    if distance == 0.0 {
        return Some(points);
    }
    // The library's epsilons are absolute, so it works in units of the tolerance.
    let mut line = Polyline::new_closed();
    points
        .iter()
        .for_each(|point| line.add(point.x / tolerance, point.y / tolerance, 0.0));
    let moved = line.parallel_offset_opt(-distance / tolerance, &PlineOffsetOptions::default());
    let [moved] = &moved[..] else { return None };
    let corners = moved.arcs_to_approx_lines(0.5)?;
    moved.is_closed().then(|| {
        corners
            .iter_vertexes()
            .map(|corner| Vec2::new(corner.x, corner.y) * tolerance)
            .collect()
    })
}

/// The contours at mid-face of a part with flat ends, moved into the waste by half of `kerf`, the inner one first.
///
/// Returns `None` if the kerf closes a gap.
pub fn outline(solid: &Solid, tolerance: f64, kerf: f64) -> Option<Vec<Cut>> {
    let (teeth, chart) = (solid.teeth(), &solid.teeth().chart);
    let tolerance = (tolerance - 1.5 * teeth.accuracy).min(0.02 * teeth.module);
    let points = solid.face_outline(0.0, tolerance);
    // The teeth run counter-clockwise, so the waste is on their right unless they are a ring's.
    let edge = Cut::Polygon(offset(points, kerf / 2.0 * chart.up.x, tolerance)?);
    Some(match solid.bore().map(|bore| bore.widened(-kerf)) {
        Some(bore) if !bore.is_sound() => return None,
        Some(Bore::Round { diameter }) => vec![Cut::Circle(diameter / 2.0), edge],
        Some(bore) => vec![Cut::Polygon(bore.contour().polygon(tolerance)), edge],
        None if chart.up.x < 0.0 => vec![edge, Cut::Circle(solid.extent().x + kerf / 2.0)],
        None => vec![edge],
    })
}
