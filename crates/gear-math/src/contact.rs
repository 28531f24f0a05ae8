use crate::Angle;

/// The path of contact of an involute pair in its transverse plane.
///
/// It serves external, internal and rack meshes, and bevel meshes through their virtual pair. A position on the path
/// is its distance from the pitch point: negative during approach, positive during recess.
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
    /// Distance along the line of action from the pitch point to a circle `height` above a gear's working circle.
    ///
    /// It is √(ra² − rb²) − r sin α, in a form that also holds for racks and internal gears.
    fn reach(&self, gear: usize, height: f64) -> f64 {
        let (curvature, sine) = (1.0 / self.working_radii[gear], self.pressure_angle.sin());
        let growth = height * (2.0 + height * curvature);
        growth / (sine + (sine * sine + growth * curvature).max(0.0).sqrt())
    }

    /// The height above a gear's working circle that is reached so far along the line of action.
    pub(crate) fn height(&self, gear: usize, reach: f64) -> f64 {
        let curvature = 1.0 / self.working_radii[gear];
        let growth = reach * (2.0 * self.pressure_angle.sin() + reach * curvature);
        growth / (1.0 + (1.0 + growth * curvature).sqrt())
    }

    /// The path between tips that stand so high above the working circles.
    pub(crate) fn between_tips(mut self, heights: [f64; 2]) -> Self {
        self.recess_length = self.reach(0, heights[0]);
        self.approach_length = self.reach(1, heights[1]);
        self
    }

    /// The path that is left where each involute begins only at this height above its working circle.
    ///
    /// The heights are normally negative. Undercut raises them into the path; a gear without it needs none.
    pub fn above_forms(mut self, heights: [Option<f64>; 2]) -> Self {
        let limits = [0, 1]
            .map(|gear| heights[gear].map_or(f64::INFINITY, |height| -self.reach(gear, height)));
        self.approach_length = self.approach_length.min(limits[0]);
        self.recess_length = self.recess_length.min(limits[1]);
        self
    }

    /// The transverse contact ratio, (la + lf)/pb.
    pub fn contact_ratio(&self) -> f64 {
        (self.approach_length + self.recess_length) / self.base_pitch
    }

    /// The overlap ratio of a face of this width, b tan βb/pb.
    pub fn overlap_ratio(&self, face_width: f64) -> f64 {
        face_width * self.base_helix_angle.tan() / self.base_pitch
    }

    /// For each gear, the height above its working circle at which one pair of teeth stops carrying alone.
    pub fn single_contact_heights(&self) -> [f64; 2] {
        [
            self.height(0, self.base_pitch - self.approach_length),
            self.height(1, self.base_pitch - self.recess_length),
        ]
    }
}
