//! The curves and surfaces of a row's patches: true lines, circles, planes and cones wherever the
//! splines are such, and else the splines themselves.

use gear_profile::{Basis, Panel, Patch, Pose, Teeth, Vec3, moved};
use truck_modeling::{BSplineCurve, BSplineSurface, KnotVec, Point3};

use crate::brep::geometry::{Circle, Curve, Plane, Surface, to_truck};
use crate::brep::row::{controls_on, pose_of};

/// Control points within this many modules of a line or plane lie on it. That is far above their
/// rounding, and far below the accuracy of the fit.
const STRAIGHT: f64 = 1e-7;

/// What a face lies on, be it of the body or of a tooth.
#[derive(Clone, Debug, PartialEq)]
pub enum PieceSurface {
    /// A plane, cylinder or cone.
    Simple(Surface),
    /// The whole of a spline surface.
    Spline(BSplineSurface<Point3>),
}

/// One panel of one pitch, from the heel to the toe.
#[derive(Clone, Copy)]
pub(super) struct Column<'a> {
    pub pitch: u32,
    pub panel: &'a Panel,
}

fn knots(basis: &Basis) -> KnotVec {
    KnotVec::from(basis.knots.clone())
}

/// The spline with these control points of the first pitch, on another pitch.
fn spline(basis: &Basis, controls: &[Vec3], pose: &Pose) -> Curve {
    let points = controls.iter().map(|&point| to_truck(moved(pose, point)));
    Curve::Spline(BSplineCurve::new_unchecked(knots(basis), points.collect()))
}

fn is_straight(controls: &[Vec3], precision: f64) -> bool {
    let [first, .., last] = controls else {
        return true;
    };
    let direction = (last - first).normalize();
    let is_on_line = |point: &Vec3| (point - first).cross(&direction).norm() < precision;
    controls.iter().all(is_on_line)
}

/// The normal of a patch that is a plane, as a rack's flanks are.
fn plane_normal(patch: &Patch, precision: f64) -> Option<Vec3> {
    let middle = patch.tangents_at(0.5, 0.5);
    let normal = middle.round.cross(&middle.along).normalize();
    let is_in_plane = |point: &Vec3| (point - middle.point).dot(&normal).abs() < precision;
    patch.net.iter().all(is_in_plane).then_some(normal)
}

impl Column<'_> {
    /// The control points that it has on a level, as if it were of the first pitch.
    fn controls(self, level: usize) -> Vec<Vec3> {
        controls_on(level, |band| &self.panel.patches[band])
    }

    /// Where its first rail crosses a level.
    pub fn corner(self, teeth: &Teeth, level: usize) -> Vec3 {
        moved(&pose_of(teeth, self.pitch), self.controls(level)[0])
    }

    /// Its border on a level, as far as the column `next`.
    pub fn profile(self, teeth: &Teeth, level: usize, next: Self) -> Curve {
        let controls = self.controls(level);
        let is_land = self.panel.role.side().is_none();
        if is_land && !teeth.chart.is_rack() {
            Curve::Arc(Circle::through(teeth.chart.unturned(controls[0])))
        } else if is_straight(&controls, STRAIGHT * teeth.module) {
            Curve::line(self.corner(teeth, level), next.corner(teeth, level))
        } else {
            // A panel has the same knots round the axis in every band.
            let basis = &self.panel.patches[0].u;
            spline(basis, &controls, &pose_of(teeth, self.pitch))
        }
    }

    /// Its first rail, over one band.
    pub fn rail(self, teeth: &Teeth, band: usize) -> Curve {
        let patch = &self.panel.patches[band];
        let controls = &patch.net[..patch.v.size()];
        if is_straight(controls, STRAIGHT * teeth.module) {
            Curve::line(self.corner(teeth, band), self.corner(teeth, band + 1))
        } else {
            spline(&patch.v, controls, &pose_of(teeth, self.pitch))
        }
    }

    /// Its surface in one band.
    pub fn surface(self, teeth: &Teeth, band: usize) -> PieceSurface {
        let patch = &self.panel.patches[band];
        if teeth.bands[band].is_conical(self.panel.role) && !teeth.chart.is_rack() {
            let from = teeth.chart.unturned(patch.control(0, 0));
            let to = teeth.chart.unturned(patch.control(0, patch.v.size() - 1));
            return PieceSurface::Simple(Surface::swept(from, to));
        }
        let pose = pose_of(teeth, self.pitch);
        if let Some(normal) = plane_normal(patch, STRAIGHT * teeth.module) {
            let plane = Plane::new(moved(&pose, patch.control(0, 0)), pose.rotation * normal);
            return PieceSurface::Simple(Surface::Plane(plane));
        }
        let placed = |row: &[Vec3]| {
            let points = row.iter().map(|&point| to_truck(moved(&pose, point)));
            points.collect()
        };
        let net = patch.net.chunks(patch.v.size()).map(placed).collect();
        let knots = (knots(&patch.u), knots(&patch.v));
        PieceSurface::Spline(BSplineSurface::new_unchecked(knots, net))
    }
}
