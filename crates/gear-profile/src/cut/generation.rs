//! The equation of meshing: a tool's point cuts when its normal is square to the relative velocity.

use std::f64::consts::{PI, TAU};

use crate::{Pose, Vec3, moved};

/// A point of a surface, with its unit normal.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Spot {
    pub point: Vec3,
    pub normal: Vec3,
}

impl Spot {
    /// Turned about Z.
    pub fn turned(self, angle: f64) -> Self {
        let (sin, cos) = angle.sin_cos();
        let turn = |v: Vec3| Vec3::new(v.x * cos - v.y * sin, v.x * sin + v.y * cos, v.z);
        Self {
            point: turn(self.point),
            normal: turn(self.normal),
        }
    }

    pub fn moved(self, pose: &Pose) -> Self {
        Self {
            point: moved(pose, self.point),
            normal: pose.rotation * self.normal,
        }
    }
}

/// What the tool does, in its own frame, while the part turns by one radian about its Z axis.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Motion {
    /// Nothing moves: the part takes the tool's own shape.
    Plunging,
    /// The tool moves by this vector, as a rack or the threads of a hob do.
    Sliding(Vec3),
    /// The tool turns by this angle about its Z axis.
    Turning(f64),
}

/// A tool's motion relative to the part.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Generation {
    /// From the tool's frame to the part's, before either has moved.
    frame: Pose,
    motion: Motion,
    /// The part's axis and a point on it, in the tool's frame.
    axis: Vec3,
    center: Vec3,
    /// Which of a turning tool's two solutions is the one that cuts.
    branch: f64,
}

impl Generation {
    /// `reference` is a spot of the tool that cuts near the start of the motion.
    pub fn new(frame: Pose, motion: Motion, reference: Option<Spot>) -> Self {
        let back = frame.inverse();
        let (axis, center) = (back.rotation * Vec3::z(), back.translation.vector);
        let [one, other] = [1.0, -1.0].map(|branch| Self {
            frame,
            motion,
            axis,
            center,
            branch,
        });
        let travel = |g: &Self| {
            reference
                .and_then(|spot| g.cut(spot))
                .map_or(f64::INFINITY, |(_, turn)| turn.abs())
        };
        if travel(&other) < travel(&one) {
            other
        } else {
            one
        }
    }

    /// Where the spot is when it cuts, in the part's frame at rest, and how far the part has turned by then.
    pub fn cut(&self, spot: Spot) -> Option<(Spot, f64)> {
        let Spot { point, normal } = spot;
        let (there, turn) = match self.motion {
            Motion::Plunging => (spot, 0.0),
            Motion::Sliding(velocity) => {
                let closing = normal.dot(&(velocity - self.axis.cross(&(point - self.center))));
                let turn = closing / normal.dot(&self.axis.cross(&velocity));
                (
                    Spot {
                        point: point + velocity * turn,
                        normal,
                    },
                    turn,
                )
            }
            Motion::Turning(ratio) => {
                // With the tool turned by ψ the equation is a cos ψ + b sin ψ + c = 0.
                let (moment, offset) = (point.cross(&normal), self.axis.cross(&self.center));
                let a = normal.xy().dot(&offset.xy()) - moment.xy().dot(&self.axis.xy());
                let b = normal.xy().perp(&offset.xy()) - moment.xy().perp(&self.axis.xy());
                let c = (ratio - self.axis.z) * moment.z + offset.z * normal.z;
                let angle = b.atan2(a) + self.branch * (-c / (a * a + b * b).sqrt()).acos();
                let angle = if angle.abs() > PI {
                    angle - TAU.copysign(angle)
                } else {
                    angle
                };
                (spot.turned(angle), angle / ratio)
            }
        };
        turn.is_finite().then(|| (there.moved(&self.frame), turn))
    }
}
