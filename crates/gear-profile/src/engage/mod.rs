//! Two sets of teeth turned against each other. Nothing here assumes that they are conjugate.
//!
//! Motion is counted in pitches, as `phase`, and so are the gaps between flanks.

mod clearance;
mod path;
mod roll;
mod tips;

pub use clearance::{ClearanceError, Contender, Meshing, clear_tips};
pub use path::Meeting;
pub use roll::{Roll, Touch};
pub use tips::FaceSampling;

use crate::{Pose, Side, Teeth, Vec3, moved};

/// Teeth in their place in an assembly.
#[derive(Clone, Copy, Debug)]
pub struct Mounted<'a> {
    /// The teeth.
    pub teeth: &'a Teeth,
    /// From their own frame to the assembly's.
    pub placement: Pose,
    /// +1 if their angle grows with the phase, else −1.
    pub direction: f64,
}

impl Mounted<'_> {
    /// The placement after so many pitches of motion.
    pub fn pose(&self, phase: f64) -> Pose {
        self.placement
            * self
                .teeth
                .chart
                .step(self.direction * phase * self.teeth.pitch)
    }

    /// The velocity of a point of the assembly that moves with these teeth, in mm for each pitch.
    pub fn velocity(&self, point: Vec3) -> Vec3 {
        let own = self.placement.rotation.inverse() * (point - self.placement.translation.vector);
        self.placement * self.teeth.chart.velocity(own) * (self.direction * self.teeth.pitch)
    }

    /// The phase at which the centre of a tooth passes `pitch_point`.
    fn passing(&self, pitch_point: Vec3) -> f64 {
        let angle = self
            .teeth
            .chart
            .angle(moved(&self.placement.inverse(), pitch_point));
        self.direction * (angle - self.teeth.datum) / self.teeth.pitch
    }

    /// The placement, turned by at most half a pitch, at which these teeth stand in the middle of the mate's spaces.
    pub fn meshed_with(&self, mate: &Mounted, pitch_point: Vec3) -> Pose {
        let lag = self.passing(pitch_point) - mate.passing(pitch_point) - 0.5;
        self.pose(lag - lag.round())
    }
}

/// A pair in mesh.
#[derive(Clone, Copy, Debug)]
pub struct Engagement<'a> {
    /// The driver and the driven.
    pub members: [Mounted<'a>; 2],
    /// The normal base pitch: how far the flanks move along their normal in one pitch.
    pub base_pitch: f64,
}

/// One flank of one member, feeling for the other member's teeth.
#[derive(Clone, Copy)]
struct Probe<'a> {
    own: Mounted<'a>,
    side: Side,
    mate: Mounted<'a>,
    mate_side: Side,
    /// From the own frame to the mate's, both at phase zero.
    across: Pose,
    /// How much lower the mate's tips are taken to be, at mid-face.
    mate_shortening: f64,
}

impl<'a> Engagement<'a> {
    /// The flank of `member` that works when the driver pushes with its flank `driving`.
    fn probe(&self, member: usize, driving: Side) -> Probe<'a> {
        let [first, second] = self.members;
        let sides = [
            driving,
            Side::of(-driving.sign() * first.direction * second.direction),
        ];
        let (own, mate) = (self.members[member], self.members[1 - member]);
        let across = mate.placement.inverse() * own.placement;
        Probe {
            own,
            side: sides[member],
            mate,
            mate_side: sides[1 - member],
            across,
            mate_shortening: 0.0,
        }
    }

    /// The overlap, in mm, that the error of two fitted surfaces can account for.
    ///
    /// Gaps are angles, stated as lengths at the heel. The same error is a larger angle where the lever is shorter.
    pub fn noise(&self) -> f64 {
        let [heel, toe] = self.members[1].teeth.lever;
        2.5 * (self.members[0].teeth.accuracy + self.members[1].teeth.accuracy)
            * (heel / toe).max(1.0)
    }
}

impl Probe<'_> {
    /// From the own frame at `phase` to the mate's at phase zero.
    fn carrier(&self, phase: f64) -> Pose {
        self.across
            * self
                .own
                .teeth
                .chart
                .step(self.own.direction * phase * self.own.teeth.pitch)
    }

    /// How deep a point of the mate's frame lies in the blank of its teeth. Negative outside.
    fn depth(&self, point: Vec3) -> f64 {
        let teeth = self.mate.teeth;
        let ((along, height), [from, to]) = (teeth.chart.level(point), teeth.outline.span());
        let inside = along.clamp(from, to);
        let size =
            gear_math::solve::lerp(teeth.taper[0], teeth.taper[1], teeth.outline.share(inside));
        let below_tip = teeth.outline.tip(inside) - self.mate_shortening * size - height;
        // Teeth that end in the same plane do meet there.
        below_tip.min((along - from).min(to - along) + 4.0 * teeth.accuracy)
    }

    /// The gap from a point of the mate's frame to the flank that it faces, with the mate at `phase`.
    ///
    /// Negative inside a tooth, and infinite outside the blank.
    fn gap(&self, point: Vec3, phase: f64) -> f64 {
        if self.depth(point) < 0.0 {
            return f64::INFINITY;
        }
        let teeth = self.mate.teeth;
        let place = teeth.chart.locate(point);
        let under_root = place.height - teeth.root_height(place.along);
        if under_root < 0.0 {
            return under_root / (std::f64::consts::PI * teeth.module);
        }
        let beyond = |side: Side| {
            let angle = place.angle - teeth.angle_at(side, place.along, place.height);
            (side.sign() * (angle / teeth.pitch - self.mate.direction * phase)).rem_euclid(1.0)
        };
        let gap = beyond(self.mate_side);
        // In a space, the gaps to its two flanks add up to less than a pitch.
        let in_tooth =
            gap > 0.5 && (gap > 0.98 || gap + beyond(Side::of(-self.mate_side.sign())) > 1.0);
        if in_tooth { gap - 1.0 } else { gap }
    }
}
