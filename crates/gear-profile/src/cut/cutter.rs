//! A tool's flank with its rounded tip, and what the two cut in one section of the part.

use gear_math::solve::secant;

use super::tools::Tool;
use super::{Generation, Motion, Spot};
use crate::{Chart, Place, Pose, Vec3};

/// A function that is linear in position and in distance from Z. Its level sets are planes, cylinders and cones.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Level {
    pub radial: f64,
    pub linear: Vec3,
    pub constant: f64,
}

impl Level {
    pub fn constant(constant: f64) -> Self {
        Self {
            constant,
            ..Self::default()
        }
    }

    /// Height above the line `height` over a chart's reference surface, which rises by `slope` along the face.
    pub fn above(chart: &Chart, height: f64, slope: f64) -> Self {
        let normal = (chart.up - chart.forward() * slope).normalize();
        Self {
            radial: normal.x,
            linear: Vec3::z() * normal.y,
            constant: -normal.dot(&chart.meridian(0.0, height)),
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

    fn gradient(&self, point: Vec3) -> Vec3 {
        if self.radial == 0.0 {
            self.linear
        } else {
            self.linear + (point.xy().normalize() * self.radial).push(0.0)
        }
    }
}

/// One side of a tool, with its motion.
pub(crate) struct Cutter {
    tool: Box<dyn Tool>,
    /// The distance beyond the tool's tip.
    tip: Level,
    /// The radius of the ball that rounds the tip, by the position of its centre.
    radius: Level,
    generation: Generation,
    /// The tool's `w` is near `lengthwise[0] + lengthwise[1] · along`.
    lengthwise: [f64; 2],
}

impl Cutter {
    pub fn new(
        tool: impl Tool + 'static,
        (tip, radius): (Level, Level),
        (frame, motion): (Pose, Motion),
        lengthwise: [f64; 2],
    ) -> Self {
        let generation = Generation::new(frame, motion, tool.at(0.0, lengthwise[0]));
        Self {
            tool: Box::new(tool),
            tip,
            radius,
            generation,
            lengthwise,
        }
    }

    /// The solvers' tolerance: a few hundred roundings at this size of part.
    fn precision(&self, chart: &Chart) -> f64 {
        1e-12 * (chart.origin.norm() + self.lengthwise[0].abs() + self.tip.constant.abs())
    }

    /// What a spot, given as a function of `w`, cuts in the section `along`.
    fn in_section<T>(
        &self,
        chart: &Chart,
        along: f64,
        mut spot: impl FnMut(f64) -> Option<(Spot, T)>,
    ) -> Option<(Place, T)> {
        let miss = |w| {
            let (spot, more) = spot(w)?;
            let (there, turn) = self.generation.cut(spot)?;
            let (reached, height) = chart.level(there.point);
            Some((reached - along, (there.point, height, turn, more)))
        };
        let [start, slope] = self.lengthwise;
        let (point, height, turn, more) = secant(
            miss,
            start + slope * along,
            1.0 / slope,
            30.0 * self.precision(chart),
        )?;
        Some((
            Place {
                along,
                height,
                angle: chart.angle(point) - turn,
            },
            more,
        ))
    }

    /// What the flank cuts at `u`.
    pub fn flank(&self, chart: &Chart, along: f64, u: f64) -> Option<Place> {
        self.in_section(chart, along, |w| Some((self.tool.at(u, w)?, ())))
            .map(|(place, ())| place)
    }

    /// What the rounded tip cuts, from the root at `t` = 0 to the flank at 1, and the flank's `u` where the two meet.
    ///
    /// `near` is a guess of that `u`.
    pub fn fillet(&self, chart: &Chart, along: f64, t: f64, mut near: f64) -> Option<(Place, f64)> {
        let precision = self.precision(chart);
        self.in_section(chart, along, |w| {
            let ball = self.ball(w, near, precision)?;
            near = ball.u;
            Some((self.on_ball(&ball, t), near))
        })
    }

    /// The ball that touches both the flank, at this `w`, and the tip.
    fn ball(&self, w: f64, near: f64, precision: f64) -> Option<Ball> {
        let protrusion = |u| {
            let Spot { point, normal } = self.tool.at(u, w)?;
            let radius = self.radius.at(point) / (1.0 + self.radius.gradient(point).dot(&normal));
            let center = point - normal * radius;
            Some((
                self.tip.at(center) + radius,
                Ball {
                    u,
                    center,
                    radius,
                    flank_normal: normal,
                },
            ))
        };
        secant(protrusion, near, -1.0, precision)
    }

    /// A spot of the arc in which the ball touches the envelope of its neighbours.
    ///
    /// Along that arc, normal + radius gradient stays in one plane.
    fn on_ball(&self, ball: &Ball, t: f64) -> Spot {
        let gradient = self.radius.gradient(ball.center);
        let (from, to) = (
            self.tip.gradient(ball.center) + gradient,
            ball.flank_normal + gradient,
        );
        let angle = from.angle(&to);
        let direction = (from.normalize() * (angle * (1.0 - t)).sin()
            + to.normalize() * (angle * t).sin())
        .normalize();
        let ahead = direction.dot(&gradient);
        let normal =
            direction * (ahead + (1.0 + ahead * ahead - gradient.norm_squared()).sqrt()) - gradient;
        Spot {
            point: ball.center + normal * ball.radius,
            normal,
        }
    }
}

struct Ball {
    u: f64,
    center: Vec3,
    radius: f64,
    flank_normal: Vec3,
}
