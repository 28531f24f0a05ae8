//! Functions of position that describe a tool's tip and the radius on it.

use crate::chart::Chart;
use crate::space::{Vec2, Vec3};

/// A function that is linear in position and in distance from Z.
///
/// Its level sets are planes, cylinders and cones, which are all the tips that tools have.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Level {
    /// The coefficient of the distance from Z.
    pub radial: f64,
    /// The coefficients of x, y and z.
    pub linear: Vec3,
    pub constant: f64,
}

impl Level {
    /// The same value everywhere.
    pub fn constant(constant: f64) -> Self {
        Self {
            constant,
            ..Self::default()
        }
    }

    /// Zero at the origin, with this gradient in the axial half-plane.
    pub fn revolved(gradient: Vec2) -> Self {
        Self {
            radial: gradient.x,
            linear: Vec3::z() * gradient.y,
            constant: 0.0,
        }
    }

    /// The distance outside a cylinder about Z.
    pub fn outside_cylinder(radius: f64) -> Self {
        Self {
            radial: 1.0,
            ..Self::constant(-radius)
        }
    }

    /// The distance above a cone that has `height` at a chart's origin and rises by `slope` along
    /// the face.
    pub fn above(chart: &Chart, height: f64, slope: f64) -> Self {
        let normal = (chart.up - chart.forward() * slope).normalize();
        Self {
            constant: -normal.dot(&chart.meridian(0.0, height)),
            ..Self::revolved(normal)
        }
    }

    pub fn negated(self) -> Self {
        Self {
            radial: -self.radial,
            linear: -self.linear,
            constant: -self.constant,
        }
    }

    pub fn at(&self, point: Vec3) -> f64 {
        self.radial * point.xy().norm() + self.linear.dot(&point) + self.constant
    }

    pub fn gradient(&self, point: Vec3) -> Vec3 {
        // A plane's gradient must hold on Z too, where there is no outward direction.
        if self.radial == 0.0 {
            self.linear
        } else {
            self.linear + (point.xy().normalize() * self.radial).push(0.0)
        }
    }
}
