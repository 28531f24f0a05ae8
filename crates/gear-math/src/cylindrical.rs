//! Spur, helical and internal gears, after ISO 21771.

use std::f64::consts::PI;

use crate::error::{positive, require};
use crate::{Angle, BasicRack, Contact, Error, thickness};

/// One involute gear.
///
/// An internal gear has a negative count and negative diameters. The count need not be whole, so that this also serves
/// as a bevel's virtual gear, and is infinite for a rack.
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
        require(
            teeth.abs() > 0.0,
            "the tooth count",
            teeth,
            "other than zero",
        )?;
        let rack = BasicRack::default();
        Ok(Self {
            module,
            teeth,
            helix_angle: Angle::ZERO,
            rack,
            shift: 0.0,
            tip_alteration: 0.0,
            backlash: 0.0,
        })
    }

    /// mt = mn/cos β.
    pub fn transverse_module(&self) -> f64 {
        self.module / self.helix_angle.cos()
    }

    /// tan αt = tan αn/cos β.
    pub fn transverse_pressure_angle(&self) -> Angle {
        Angle::atan(self.rack.pressure_angle.tan() / self.helix_angle.cos())
    }

    /// sin βb = sin β cos αn.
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

    /// d = z mt.
    pub fn reference_diameter(&self) -> f64 {
        self.teeth * self.transverse_module()
    }

    /// db = d cos αt.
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

    /// da = d + 2 ha.
    pub fn tip_diameter(&self) -> f64 {
        self.reference_diameter() + 2.0 * self.addendum()
    }

    /// df = d − 2 hf.
    pub fn root_diameter(&self) -> f64 {
        self.reference_diameter() - 2.0 * self.dedendum()
    }

    /// The normal arc thickness on the reference circle: mn (π/2 + 2 x tan αn) − backlash/(2 cos αn).
    pub fn tooth_thickness(&self) -> f64 {
        let alpha = self.rack.pressure_angle;
        thickness::normal(self.module, self.shift, alpha, self.backlash)
    }

    /// The transverse pressure angle on a diameter outside the base circle.
    pub fn pressure_angle_at(&self, diameter: f64) -> Angle {
        Angle::acos(self.base_diameter() / diameter)
    }

    /// The transverse arc thickness on a diameter outside the base circle.
    pub fn thickness_at(&self, diameter: f64) -> f64 {
        let reference = self.tooth_thickness() / (self.module * self.teeth);
        diameter
            * (reference + self.transverse_pressure_angle().involute()
                - self.pressure_angle_at(diameter).involute())
    }

    /// The normal arc thickness on a diameter outside the base circle.
    pub fn normal_thickness_at(&self, diameter: f64) -> f64 {
        self.thickness_at(diameter)
            / (self.helix_angle.tan() * diameter / self.reference_diameter()).hypot(1.0)
    }

    /// The fewest teeth that the rack cuts without undercut: 2 cos β (form depth − x)/sin² αt, and no less than 0.
    pub fn minimum_teeth(&self) -> f64 {
        ((self.rack.form_depth() - self.shift) / self.shift_per_tooth()).max(0.0)
    }

    /// The least shift at which the rack cuts this external gear without undercut.
    pub fn minimum_shift(&self) -> f64 {
        self.rack.form_depth() - self.teeth * self.shift_per_tooth()
    }

    fn shift_per_tooth(&self) -> f64 {
        self.transverse_pressure_angle().sin().powi(2) / (2.0 * self.helix_angle.cos())
    }
}

/// Two gears on parallel axes, as close as their shifts allow without backlash.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pair {
    gears: [Gear; 2],
    working_pressure_angle: Angle,
}

impl Pair {
    /// Solves inv αw = inv αt + 2 tan αn (x1 + x2)/(z1 + z2). The gears share module, pressure angle and helix angle.
    pub fn new(pinion: Gear, wheel: Gear) -> Result<Self, Error> {
        let (transverse, teeth) = (
            pinion.transverse_pressure_angle(),
            pinion.teeth + wheel.teeth,
        );
        let pitch = wheel.base_pitch();
        require(
            (pitch / pinion.base_pitch() - 1.0).abs() < 1e-9,
            "the wheel's base pitch",
            pitch,
            "the pinion's",
        )?;
        require(
            teeth.abs() > 0.0,
            "the sum of the tooth counts",
            teeth,
            "other than zero",
        )?;
        let growth = 2.0 * pinion.rack.pressure_angle.tan() * (pinion.shift + wheel.shift) / teeth;
        let working = if growth == 0.0 {
            transverse
        } else {
            Angle::from_involute(transverse.involute() + growth)?
        };
        Ok(Self {
            gears: [pinion, wheel],
            working_pressure_angle: working,
        })
    }

    /// The sum of the shifts that puts two gears so far apart. Their own shifts are ignored.
    pub fn shift_sum(pinion: &Gear, wheel: &Gear, center_distance: f64) -> Result<f64, Error> {
        let closest = (pinion.base_diameter() + wheel.base_diameter()).abs() / 2.0;
        require(
            center_distance > closest,
            "the centre distance",
            center_distance,
            "beyond the base circles",
        )?;
        let growth = Angle::acos(closest / center_distance).involute()
            - pinion.transverse_pressure_angle().involute();
        Ok(growth * (pinion.teeth + wheel.teeth) / (2.0 * pinion.rack.pressure_angle.tan()))
    }

    /// The pinion and the wheel.
    pub fn gears(&self) -> &[Gear; 2] {
        &self.gears
    }

    /// The working transverse pressure angle.
    pub fn working_pressure_angle(&self) -> Angle {
        self.working_pressure_angle
    }

    /// cos αt/cos αw − 1: how much larger the working circles are than the reference circles.
    fn growth(&self) -> f64 {
        self.gears[0].transverse_pressure_angle().cos() / self.working_pressure_angle.cos() - 1.0
    }

    /// dw = db/cos αw, for each gear.
    pub fn working_diameters(&self) -> [f64; 2] {
        self.gears
            .map(|gear| gear.reference_diameter() * (1.0 + self.growth()))
    }

    /// Height of each working circle above its reference circle; for a rack, of its pitch line.
    pub fn working_heights(&self) -> [f64; 2] {
        self.gears.map(|gear| match gear.teeth.is_finite() {
            true => gear.reference_diameter() / 2.0 * self.growth(),
            false => (self.gears[0].shift + self.gears[1].shift) * gear.module,
        })
    }

    /// The distance between the axes, which is positive for an internal pair too.
    pub fn center_distance(&self) -> f64 {
        self.working_diameters().iter().sum::<f64>().abs() / 2.0
    }

    /// y = (a − a0)/mn, with a and a0 negative for an internal pair.
    pub fn center_shift(&self) -> f64 {
        self.working_heights().iter().sum::<f64>() / self.gears[0].module
    }

    /// k = y − x1 − x2: the tip alteration that keeps the clearance of an external pair.
    pub fn tip_alteration(&self) -> f64 {
        self.center_shift() - self.gears[0].shift - self.gears[1].shift
    }

    /// For each gear, the tip diameter that reaches the mate's base circle: 2 √(rb² + a² sin² αw).
    pub fn critical_tip_diameters(&self) -> [f64; 2] {
        let tangent = 2.0 * self.center_distance() * self.working_pressure_angle.sin();
        self.gears.map(|gear| gear.base_diameter().hypot(tangent))
    }

    /// The path of contact from tip to tip. See [`Contact::above_forms`] for undercut gears.
    pub fn contact(&self) -> Contact {
        let heights = self.working_heights();
        let line = Contact {
            pressure_angle: self.working_pressure_angle,
            base_helix_angle: self.gears[0].base_helix_angle(),
            base_pitch: self.gears[0].base_pitch(),
            working_radii: self.working_diameters().map(|diameter| diameter / 2.0),
            approach_length: 0.0,
            recess_length: 0.0,
        };
        line.between_tips([0, 1].map(|i| self.gears[i].addendum() - heights[i]))
    }
}
