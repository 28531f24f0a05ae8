//! Curves and surfaces as truck's types, and the few that truck lacks.

use std::fmt::{self, Formatter};

use gear_profile::{Basis, Pose, Vec2, Vec3, frame};
use truck_modeling::{BSplineCurve, BSplineSurface, KnotVec, Line, Plane, Point3, Vector3};
use truck_stepio::out::{ConstStepLength, DisplayByStep, FloatDisplay, StepLength, VectorAsDirection};

use super::entities::{Entities, Id};

/// Coordinates are written to a tenth of a nanometre.
const DECIMALS: u32 = 7;
const SCALE: f64 = 10_u32.pow(DECIMALS) as f64;

/// A point that is written in fixed decimals. Points are most of a file, and this halves their size and time.
#[derive(Clone, Copy)]
pub(super) struct Point(pub Vec3);

/// Text that is built from its end.
struct Backward {
    bytes: [u8; 128],
    start: usize,
}

impl Backward {
    fn text(&mut self, text: &[u8]) {
        self.start -= text.len();
        self.bytes[self.start..self.start + text.len()].copy_from_slice(text);
    }

    fn digits(&mut self, mut value: u64, mut least: u32) {
        while value > 0 || least > 0 {
            self.text(&[b'0' + (value % 10) as u8]);
            (value, least) = (value / 10, least.saturating_sub(1));
        }
    }

    fn real(&mut self, value: f64) {
        let units = (value.abs() * SCALE + 0.5) as u64;
        let (mut fraction, mut decimals) = (units % SCALE as u64, DECIMALS);
        while decimals > 0 && fraction % 10 == 0 {
            (fraction, decimals) = (fraction / 10, decimals - 1);
        }
        self.digits(fraction, decimals);
        self.text(b".");
        self.digits(units / SCALE as u64, 1);
        if value < 0.0 && units > 0 {
            self.text(b"-");
        }
    }
}

impl DisplayByStep for Point {
    fn fmt(&self, id: usize, f: &mut Formatter) -> fmt::Result {
        let mut line = Backward { bytes: [0; 128], start: 128 };
        for (coordinate, after) in [(self.0.z, &b"));\n"[..]), (self.0.y, b","), (self.0.x, b",")] {
            line.text(after);
            line.real(coordinate);
        }
        line.text(b"=CARTESIAN_POINT('',(");
        line.digits(id as u64, 1);
        line.text(b"#");
        f.write_str(std::str::from_utf8(&line.bytes[line.start..]).map_err(|_| fmt::Error)?)
    }
}

impl StepLength for Point {
    fn step_length(&self) -> usize {
        1
    }
}

impl ConstStepLength for Point {
    const LENGTH: usize = 1;
}

/// The point as truck's, rounded as [`Point`] writes it.
fn rounded(point: Vec3) -> Point3 {
    Point3::from(<[f64; 3]>::from(point.map(|c| (c * SCALE).round() / SCALE + 0.0)))
}

fn vector(direction: Vec3) -> Vector3 {
    Vector3::from(<[f64; 3]>::from(direction.map(|c| c + 0.0)))
}

pub(super) fn placement(file: &mut Entities, pose: &Pose) -> Id {
    let origin = file.add_geometry(&Point(pose.translation.vector));
    let [z, x] = [Vec3::z(), Vec3::x()].map(|axis| file.add_geometry(&VectorAsDirection(vector(pose.rotation * axis))));
    file.add(format_args!("AXIS2_PLACEMENT_3D('',{origin},{z},{x})"))
}

fn on_axis(file: &mut Entities, z: f64, direction: f64) -> Id {
    placement(file, &frame(Vec3::x(), Vec3::z() * direction, Vec3::z() * z))
}

pub(super) fn line(file: &mut Entities, from: Vec3, to: Vec3) -> Id {
    file.add_geometry(&Line(rounded(from), rounded(to)))
}

/// The counter-clockwise circle about Z through a point of the axial half-plane.
pub(super) fn circle(file: &mut Entities, through: Vec2) -> Id {
    let axis = on_axis(file, through.y, 1.0);
    file.add(format_args!("CIRCLE('',{axis},{})", FloatDisplay(rounded(through.push(0.0)).x)))
}

pub(super) fn plane(file: &mut Entities, point: Vec3, normal: Vec3) -> Id {
    let x = if normal.z.abs() > 0.9 { Vec3::y().cross(&normal) } else { Vec3::z().cross(&normal) }.normalize();
    let origin = rounded(point);
    file.add_geometry(&Plane::new(origin, origin + vector(x), origin + vector(normal.cross(&x))))
}

/// The cylinder or cone that a line of the axial half-plane sweeps. Its normal points away from the axis.
pub(super) fn revolved(file: &mut Entities, [from, to]: [Vec2; 2]) -> Id {
    let (step, radius) = (to - from, FloatDisplay(rounded(from.push(0.0)).x));
    if step.x.abs() < 1.0 / SCALE {
        let axis = on_axis(file, from.y, 1.0);
        return file.add(format_args!("CYLINDRICAL_SURFACE('',{axis},{radius})"));
    }
    // A cone must widen along its axis.
    let (axis, angle) = (on_axis(file, from.y, (step.x * step.y).signum()), step.x.abs().atan2(step.y.abs()));
    file.add(format_args!("CONICAL_SURFACE('',{axis},{radius},{})", FloatDisplay(angle)))
}

fn knots(basis: &Basis) -> KnotVec {
    KnotVec::from(basis.knots.clone())
}

pub(super) fn spline_curve(file: &mut Entities, basis: &Basis, controls: Vec<Point>) -> Id {
    file.add_geometry(&BSplineCurve::new_unchecked(knots(basis), controls))
}

pub(super) fn spline_surface(file: &mut Entities, [u, v]: [&Basis; 2], net: Vec<Vec<Point>>) -> Id {
    file.add_geometry(&BSplineSurface::new_unchecked((knots(u), knots(v)), net))
}

#[cfg(test)]
mod tests {
    use truck_stepio::out::StepDisplay;

    use super::*;

    #[test]
    fn points_are_short_valid_reals() {
        let line = StepDisplay::new(Point(Vec3::new(-0.050_000_04, -1e-9, 1_200.999_999_97)), 70).to_string();
        assert_eq!(line, "#70=CARTESIAN_POINT('',(-0.05,0.,1201.));\n");
    }
}
