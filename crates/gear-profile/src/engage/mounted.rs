//! Teeth in their place in an assembly, and how they move.

use crate::fitted::teeth::Teeth;
use crate::space::{Pose, Vec3, moved};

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
        self.placement * self.motion(phase)
    }

    /// So many pitches of motion, in the teeth's own frame.
    pub(super) fn motion(&self, phase: f64) -> Pose {
        let angle = self.direction * phase * self.teeth.pitch;
        self.teeth.chart.step(angle)
    }

    /// The velocity of a point of the assembly that moves with these teeth, in mm for each pitch.
    pub fn velocity(&self, point: Vec3) -> Vec3 {
        let own = self.placement.rotation.inverse() * (point - self.placement.translation.vector);
        self.placement * self.teeth.chart.velocity(own) * (self.direction * self.teeth.pitch)
    }

    /// The placement, turned by at most half a pitch, at which these teeth stand in the middle of
    /// the mate's spaces.
    pub fn meshed_with(&self, mate: &Mounted, pitch_point: Vec3) -> Pose {
        // The teeth of the two must pass the pitch point half a pitch apart.
        let lag = self.passing(pitch_point) - mate.passing(pitch_point) - 0.5;
        self.pose(lag - lag.round())
    }

    /// The phase at which the centre of a tooth passes `pitch_point`.
    fn passing(&self, pitch_point: Vec3) -> f64 {
        let own = moved(&self.placement.inverse(), pitch_point);
        let angle = self.teeth.chart.angle(own);
        self.direction * (angle - self.teeth.datum) / self.teeth.pitch
    }
}
