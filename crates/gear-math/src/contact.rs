//! The path of contact, and the ratios that follow from its length.

use crate::angle::Angle;
use crate::role::Role;

/// The path of contact of an involute pair in its transverse plane.
///
/// It serves external, internal and rack meshes, and bevel meshes through their virtual pair. A
/// position on the path is its distance from the pitch point: negative during approach, positive
/// during recess.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Contact {
    /// The working transverse pressure angle.
    pub pressure_angle: Angle,
    /// The helix angle on the base cylinder.
    pub base_helix_angle: Angle,
    /// The transverse base pitch.
    pub base_pitch: f64,
    /// The working radii: negative for an internal gear, infinite for a rack or crown wheel.
    pub working_radii: [f64; 2],
    /// Length of the path before the pitch point.
    pub approach_length: f64,
    /// Length of the path after the pitch point.
    pub recess_length: f64,
}

impl Contact {
    /// The distance along the line of action from the pitch point to a circle that is `height`
    /// above a gear's working circle.
    ///
    /// It is √(ra² − rb²) − r sin α with ra = r + height, multiplied out so that r appears only as
    /// the curvature 1/r. That form also holds for racks and internal gears.
    fn reach(&self, gear: Role, height: f64) -> f64 {
        let curvature = 1.0 / gear.of(self.working_radii);
        let sine = self.pressure_angle.sin();
        // (ra² − r²)/r.
        let growth = height * (2.0 + height * curvature);
        // (ra² − rb²)/r², which is held at zero for a circle inside the base circle.
        let unwound_squared = (sine * sine + growth * curvature).max(0.0);
        growth / (sine + unwound_squared.sqrt())
    }

    /// The height above a gear's working circle that is reached so far along the line of action.
    ///
    /// This is the inverse of [`Self::reach`]: √(r² + 2 r reach sin α + reach²) − r.
    pub(crate) fn height(&self, gear: Role, reach: f64) -> f64 {
        let curvature = 1.0 / gear.of(self.working_radii);
        // (ra² − r²)/r.
        let growth = reach * (2.0 * self.pressure_angle.sin() + reach * curvature);
        growth / (1.0 + (1.0 + growth * curvature).sqrt())
    }

    /// The path between tips that stand so high above the working circles.
    pub(crate) fn between_tips(mut self, heights: [f64; 2]) -> Self {
        let [pinion_tip, wheel_tip] = heights;
        self.approach_length = self.reach(Role::Wheel, wheel_tip);
        self.recess_length = self.reach(Role::Pinion, pinion_tip);
        self
    }

    /// The path that is left where each involute begins only at this height above its working
    /// circle.
    ///
    /// The heights are normally negative. Undercut raises them into the path; a gear without it
    /// needs none.
    pub fn above_forms(mut self, heights: [Option<f64>; 2]) -> Self {
        // Contact starts low on the pinion's flank, and ends low on the wheel's.
        let [pinion_form, wheel_form] = heights;
        let longest_approach = self.length_down_to(Role::Pinion, pinion_form);
        let longest_recess = self.length_down_to(Role::Wheel, wheel_form);
        self.approach_length = self.approach_length.min(longest_approach);
        self.recess_length = self.recess_length.min(longest_recess);
        self
    }

    /// The length of path from the pitch point down to where a gear's involute begins, if it has
    /// such a limit.
    fn length_down_to(&self, gear: Role, form_height: Option<f64>) -> f64 {
        match form_height {
            Some(height) => -self.reach(gear, height),
            None => f64::INFINITY,
        }
    }

    /// The transverse contact ratio, (la + lf)/pb.
    pub fn contact_ratio(&self) -> f64 {
        (self.approach_length + self.recess_length) / self.base_pitch
    }

    /// The overlap ratio of a face of this width, b tan βb/pb.
    pub fn overlap_ratio(&self, face_width: f64) -> f64 {
        face_width * self.base_helix_angle.tan() / self.base_pitch
    }

    /// For each gear, the height above its working circle at which one pair of teeth stops
    /// carrying alone.
    pub fn single_contact_heights(&self) -> [f64; 2] {
        [
            self.height(Role::Pinion, self.base_pitch - self.approach_length),
            self.height(Role::Wheel, self.base_pitch - self.recess_length),
        ]
    }
}
