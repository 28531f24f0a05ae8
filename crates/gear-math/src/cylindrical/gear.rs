//! The sizes of one cylindrical involute gear.

use std::f64::consts::PI;

use crate::angle::Angle;
use crate::error::{Error, nonzero, positive};
use crate::rack::BasicRack;
use crate::thickness;

/// One involute gear.
///
/// An internal gear has a negative count and negative diameters. The count need not be whole, so
/// that this also serves as a bevel's virtual gear, and is infinite for a rack.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Gear {
    /// The normal module.
    pub module: f64,
    /// The tooth count.
    pub teeth: f64,
    /// The helix angle on the reference cylinder, from 0 to under 90°.
    pub helix_angle: Angle,
    /// The proportions.
    pub rack: BasicRack,
    /// The profile shift, in modules. Positive thickens the tooth.
    pub shift: f64,
    /// What is added to the addendum, in modules. Negative shortens the tip.
    pub tip_alteration: f64,
    /// The pair's normal backlash, of which this gear gives half.
    pub backlash: f64,
}

impl Gear {
    /// A standard spur gear with no shift and no backlash.
    pub fn new(module: f64, teeth: f64) -> Result<Self, Error> {
        positive("the module", module)?;
        nonzero("the tooth count", teeth)?;
        Ok(Self {
            module,
            teeth,
            helix_angle: Angle::ZERO,
            rack: BasicRack::default(),
            shift: 0.0,
            tip_alteration: 0.0,
            backlash: 0.0,
        })
    }

    /// The transverse module: mt = mn/cos β.
    pub fn transverse_module(&self) -> f64 {
        self.module / self.helix_angle.cos()
    }

    /// The transverse pressure angle on the reference circle: tan αt = tan αn/cos β.
    pub fn transverse_pressure_angle(&self) -> Angle {
        Angle::atan(self.rack.pressure_angle.tan() / self.helix_angle.cos())
    }

    /// The helix angle on the base cylinder: sin βb = sin β cos αn.
    pub fn base_helix_angle(&self) -> Angle {
        Angle::asin(self.helix_angle.sin() * self.rack.pressure_angle.cos())
    }

    /// The transverse pitch, π mt.
    pub fn pitch(&self) -> f64 {
        PI * self.transverse_module()
    }

    /// The transverse base pitch.
    pub fn base_pitch(&self) -> f64 {
        self.pitch() * self.transverse_pressure_angle().cos()
    }

    /// The reference diameter: d = z mt.
    pub fn reference_diameter(&self) -> f64 {
        self.teeth * self.transverse_module()
    }

    /// The base diameter: db = d cos αt.
    pub fn base_diameter(&self) -> f64 {
        self.reference_diameter() * self.transverse_pressure_angle().cos()
    }

    /// Height of the tip above the reference circle.
    pub fn addendum(&self) -> f64 {
        self.module * (self.rack.addendum + self.shift + self.tip_alteration)
    }

    /// Depth of the root below the reference circle.
    pub fn dedendum(&self) -> f64 {
        self.module * (self.rack.dedendum - self.shift)
    }

    /// The tip diameter: da = d + 2 ha.
    pub fn tip_diameter(&self) -> f64 {
        self.reference_diameter() + 2.0 * self.addendum()
    }

    /// The root diameter: df = d − 2 hf.
    pub fn root_diameter(&self) -> f64 {
        self.reference_diameter() - 2.0 * self.dedendum()
    }

    /// The normal arc thickness on the reference circle:
    /// mn (π/2 + 2 x tan αn) − backlash/(2 cos αn).
    pub fn tooth_thickness(&self) -> f64 {
        let alpha = self.rack.pressure_angle;
        thickness::normal(self.module, self.shift, alpha, self.backlash)
    }

    /// The transverse pressure angle on a diameter outside the base circle.
    pub fn pressure_angle_at(&self, diameter: f64) -> Angle {
        Angle::acos(self.base_diameter() / diameter)
    }

    /// Half the angle that a tooth fills on the base circle, in radians: s/(mn z) + inv αt.
    ///
    /// For an internal gear it is the negative.
    pub(crate) fn base_half_angle(&self) -> f64 {
        let on_reference = self.tooth_thickness() / (self.module * self.teeth);
        on_reference + self.transverse_pressure_angle().involute()
    }

    /// The transverse arc thickness on a diameter D outside the base circle:
    /// D (s/(mn z) + inv αt − inv acos(db/D)).
    pub fn thickness_at(&self, diameter: f64) -> f64 {
        let half_angle = self.base_half_angle() - self.pressure_angle_at(diameter).involute();
        diameter * half_angle
    }

    /// The normal arc thickness on a diameter outside the base circle: the transverse one times
    /// the cosine of the helix angle there.
    pub fn normal_thickness_at(&self, diameter: f64) -> f64 {
        let tan_helix = self.helix_angle.tan() * diameter / self.reference_diameter();
        self.thickness_at(diameter) / tan_helix.hypot(1.0)
    }

    /// The fewest teeth that the rack cuts without undercut: 2 cos β (form depth − x)/sin² αt, and
    /// no less than 0.
    pub fn minimum_teeth(&self) -> f64 {
        let flank_depth = self.rack.form_depth() - self.shift;
        (flank_depth / self.interference_depth_per_tooth()).max(0.0)
    }

    /// The least shift at which the rack cuts this external gear without undercut.
    pub fn minimum_shift(&self) -> f64 {
        self.rack.form_depth() - self.teeth * self.interference_depth_per_tooth()
    }

    /// The depth below the reference circle at which the line of action touches the base circle,
    /// in modules for each tooth: sin² αt/(2 cos β). A straight flank that goes deeper undercuts.
    fn interference_depth_per_tooth(&self) -> f64 {
        self.transverse_pressure_angle().sin().powi(2) / (2.0 * self.helix_angle.cos())
    }
}
