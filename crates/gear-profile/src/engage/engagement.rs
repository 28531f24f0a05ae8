//! A pair in mesh, and how finely its gaps can be trusted.

use crate::engage::mounted::Mounted;
use crate::fitted::teeth::Teeth;
use crate::twos::{Member, Side};

/// How far a fitted surface may be off, in multiples of its accuracy: once round the axis and once
/// along the face, and a half for the error between the points that were measured. Empirical.
const FIT_ERROR: f64 = 2.5;

/// A pair in mesh.
#[derive(Clone, Copy, Debug)]
pub struct Engagement<'a> {
    /// The driver and the driven.
    pub members: [Mounted<'a>; 2],
    /// The normal base pitch: how far the flanks move along their normal in one pitch.
    pub base_pitch: f64,
}

impl<'a> Engagement<'a> {
    /// The overlap, in mm, that the error of two fitted surfaces can account for.
    ///
    /// Gaps are angles, stated as lengths at the heel. The same error is a larger angle where the
    /// lever is shorter.
    pub fn noise(&self) -> f64 {
        let [driver, driven] = Member::BOTH.map(|member| self.teeth(member));
        let [heel, toe] = driven.lever;
        FIT_ERROR * (driver.accuracy + driven.accuracy) * (heel / toe).max(1.0)
    }

    pub(super) fn teeth(&self, member: Member) -> &'a Teeth {
        self.members[member].teeth
    }

    /// The flank of `member` that works when the driver pushes with its flank `driving`.
    pub(super) fn working_side(&self, member: Member, driving: Side) -> Side {
        let [driver, driven] = &self.members;
        match member {
            Member::Driver => driving,
            // The two flanks face each other. So if both angles grow the same way at the contact,
            // as in a ring, a flank ahead meets one behind.
            Member::Driven => Side::of(-driving.sign() * driver.direction * driven.direction),
        }
    }
}
