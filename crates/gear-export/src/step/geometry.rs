//! Curves and surfaces as truck's types, and the few that truck lacks.

use gear_profile::{Basis, Patch, Pose, Vec2, Vec3, frame, moved};
use truck_modeling::{BSplineCurve, BSplineSurface, KnotVec, Line, Plane, Point3, Vector3};
use truck_stepio::out::{FloatDisplay, VectorAsDirection};

use super::entities::{Entities, Id};

const SCALE: f64 = 10_u32.pow(super::file::POINT_DECIMALS) as f64;

fn position(point: Vec3) -> Point3 {
    Point3::from(<[f64; 3]>::from(point))
}

/// A length with as many decimals as a coordinate.
fn rounded(length: f64) -> FloatDisplay {
    FloatDisplay((length * SCALE).round() / SCALE)
}

pub(super) fn point(draft: &mut Entities, point: Vec3) -> Id {
    draft.add_geometry(&position(point))
}

fn vector(direction: Vec3) -> Vector3 {
    Vector3::from(<[f64; 3]>::from(direction.map(|c| c + 0.0)))
}

pub(super) fn placement(draft: &mut Entities, pose: &Pose) -> Id {
    let origin = point(draft, pose.translation.vector);
    let [z, x] = [Vec3::z(), Vec3::x()]
        .map(|axis| draft.add_geometry(&VectorAsDirection(vector(pose.rotation * axis))));
    draft.add(format_args!("AXIS2_PLACEMENT_3D('',{origin},{z},{x})"))
}

fn on_axis(draft: &mut Entities, z: f64, direction: f64) -> Id {
    placement(
        draft,
        &frame(Vec3::x(), Vec3::z() * direction, Vec3::z() * z),
    )
}

pub(super) fn line(draft: &mut Entities, from: Vec3, to: Vec3) -> Id {
    draft.add_geometry(&Line(position(from), position(to)))
}

/// The counter-clockwise circle about Z through a point of the axial half-plane.
pub(super) fn circle(draft: &mut Entities, through: Vec2) -> Id {
    let axis = on_axis(draft, through.y, 1.0);
    draft.add(format_args!("CIRCLE('',{axis},{})", rounded(through.x)))
}

pub(super) fn plane(draft: &mut Entities, point: Vec3, normal: Vec3) -> Id {
    let x = if normal.z.abs() > 0.9 {
        Vec3::y().cross(&normal)
    } else {
        Vec3::z().cross(&normal)
    }
    .normalize();
    let origin = position(point);
    draft.add_geometry(&Plane::new(
        origin,
        origin + vector(x),
        origin + vector(normal.cross(&x)),
    ))
}

/// The cylinder or cone that a line of the axial half-plane sweeps. Its normal points away from the axis.
pub(super) fn revolved(draft: &mut Entities, [from, to]: [Vec2; 2]) -> Id {
    let (step, radius) = (to - from, rounded(from.x));
    if step.x.abs() < 1.0 / SCALE {
        let axis = on_axis(draft, from.y, 1.0);
        return draft.add(format_args!("CYLINDRICAL_SURFACE('',{axis},{radius})"));
    }
    // A cone must widen along its axis.
    let (axis, angle) = (
        on_axis(draft, from.y, (step.x * step.y).signum()),
        step.x.abs().atan2(step.y.abs()),
    );
    draft.add(format_args!(
        "CONICAL_SURFACE('',{axis},{radius},{})",
        FloatDisplay(angle)
    ))
}

fn knots(basis: &Basis) -> KnotVec {
    KnotVec::from(basis.knots.clone())
}

pub(super) fn spline_curve(
    draft: &mut Entities,
    basis: &Basis,
    controls: impl Iterator<Item = Vec3>,
) -> Id {
    draft.add_geometry(&BSplineCurve::new_unchecked(
        knots(basis),
        controls.map(position).collect(),
    ))
}

pub(super) fn spline_surface(draft: &mut Entities, patch: &Patch, pose: &Pose) -> Id {
    let net = patch.net.chunks(patch.v.size()).map(|row| {
        row.iter()
            .map(|&point| position(moved(pose, point)))
            .collect()
    });
    draft.add_geometry(&BSplineSurface::new_unchecked(
        (knots(&patch.u), knots(&patch.v)),
        net.collect(),
    ))
}
