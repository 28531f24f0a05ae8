//! The rounded edge between a tool's flank and its tip, which cuts the fillet.
//!
//! The edge is a rolling-ball blend. A ball inside the tool touches both the flank and the tip, and
//! rolls along the tooth; the blend is the envelope of its positions. Each ball gives the envelope
//! one arc, from where it touches the tip to where it touches the flank. The same construction
//! serves every tool, and lets the radius taper with a bevel gear's teeth.
//!
//! It assumes that the radius changes more slowly than the ball moves. It guarantees that the blend
//! meets flank and tip without a crease. With no radius the arc is a point with a fan of normals,
//! so a sharp corner needs no case of its own.

use crate::cut::level::Level;
use crate::cut::spot::Spot;
use crate::cut::tool::Tool;
use crate::cut::trail::Trail;
use crate::space::Vec3;

/// The first guess of how a ball's protrusion changes with the flank's `u`, which runs away from
/// the tool's tip at about 1 mm for each unit.
const PROTRUSION_SLOPE: f64 = -1.0;

/// The tip of a tool, in the tool's frame.
#[derive(Clone, Copy, Debug)]
pub(crate) struct RoundedTip {
    /// The distance beyond the tip.
    pub beyond: Level,
    /// The radius of the ball, by the position of its centre.
    pub radius: Level,
}

/// A ball inside the tool that touches its flank.
pub(crate) struct Ball {
    flank_normal: Vec3,
    center: Vec3,
    radius: f64,
}

impl RoundedTip {
    /// A trail of the `u` at which balls touch the flank, which begins at the guess `near`.
    pub(super) fn trail(near: f64) -> Trail {
        Trail::new(near, PROTRUSION_SLOPE)
    }

    /// The ball that touches the flank at this `w`, and the tip to within `tolerance`. The `trail`
    /// is left at its `u`.
    pub(super) fn ball(
        &self,
        tool: &dyn Tool,
        w: f64,
        trail: &mut Trail,
        tolerance: f64,
    ) -> Option<Ball> {
        let protrusion = |u| {
            let ball = self.ball_on_flank(tool.at(u, w)?);
            Some((self.beyond.at(ball.center) + ball.radius, ball))
        };
        trail.solve(w, protrusion, tolerance)
    }

    /// The centre is p − r n, where the radius is r = R(p) − r ∇R · n. That is solved for r.
    fn ball_on_flank(&self, spot: Spot) -> Ball {
        let Spot { point, normal } = spot;
        let radius = self.radius.at(point) / (1.0 + self.radius.gradient(point).dot(&normal));
        Ball {
            flank_normal: normal,
            center: point - normal * radius,
            radius,
        }
    }

    /// A spot of the ball's arc, from the tip at `t` = 0 to the flank at 1.
    ///
    /// With g the gradient of the radius, a ball touches its envelope where n + g is square to the
    /// path of its centre. So n + g stays in one plane, which the two ends of the arc fix. Its
    /// direction d is turned evenly from one end to the other, and its length λ follows from n
    /// being a unit vector: λ = d · g + √(1 + (d · g)² − g²).
    #[inline(always)]
    pub fn on_arc(&self, ball: &Ball, t: f64) -> Spot {
        let gradient = self.radius.gradient(ball.center);
        let at_tip = self.beyond.gradient(ball.center) + gradient;
        let at_flank = ball.flank_normal + gradient;
        let direction = direction_between(at_tip, at_flank, t);
        let growth = direction.dot(&gradient);
        let length = growth + (1.0 + growth * growth - gradient.norm_squared()).sqrt();
        let normal = direction * length - gradient;
        Spot {
            point: ball.center + normal * ball.radius,
            normal,
        }
    }
}

/// The unit vector that has turned by `share` of the angle from one vector to another.
fn direction_between(from: Vec3, to: Vec3, share: f64) -> Vec3 {
    let from = from.normalize();
    let ahead = to.dot(&from);
    let across = to - from * ahead;
    let aside = across.norm();
    let (sin, cos) = (share * aside.atan2(ahead)).sin_cos();
    from * cos + across * (sin / aside)
}
