//! The basic rack, which gives a tooth its proportions.

use std::f64::consts::FRAC_PI_4;

use crate::angle::Angle;

/// The normal pressure angle of ISO 53, and the default of every kind of gear.
pub(crate) const STANDARD_PRESSURE_ANGLE: Angle = Angle::from_degrees(20.0);

/// The dedendum of ISO 53 profile A, in modules: the addendum and a clearance of a quarter.
pub(crate) const STANDARD_DEDENDUM: f64 = 1.25;

/// The proportions of a tooth in its normal section, in modules. The default is ISO 53 profile A.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct BasicRack {
    /// The normal pressure angle.
    pub pressure_angle: Angle,
    /// Height of the tip above the reference line.
    pub addendum: f64,
    /// Depth of the root below the reference line.
    pub dedendum: f64,
    /// Radius of the root, which is the radius of the cutting tool's tip.
    pub root_radius: f64,
}

impl Default for BasicRack {
    fn default() -> Self {
        Self {
            pressure_angle: STANDARD_PRESSURE_ANGLE,
            addendum: 1.0,
            dedendum: STANDARD_DEDENDUM,
            root_radius: 0.38,
        }
    }
}

impl BasicRack {
    /// The root radius that leaves a flat of width `land` in the root:
    /// (π/4 − hf tan α − land/2) cos α/(1 − sin α).
    ///
    /// Negative where even a sharp tool cannot reach the root.
    pub fn largest_root_radius(&self, land: f64) -> f64 {
        let alpha = self.pressure_angle;
        let room = FRAC_PI_4 - self.dedendum * alpha.tan() - land / 2.0;
        room * alpha.cos() / (1.0 - alpha.sin())
    }

    /// The root radius above which a mating rack's tip enters the fillet: clearance/(1 − sin α).
    pub fn clear_root_radius(&self) -> f64 {
        let clearance = self.dedendum - self.addendum;
        clearance / (1.0 - self.pressure_angle.sin())
    }

    /// Depth below the reference line at which the straight flank ends: hf − ρ (1 − sin α).
    pub fn form_depth(&self) -> f64 {
        self.dedendum - self.root_radius * (1.0 - self.pressure_angle.sin())
    }
}
