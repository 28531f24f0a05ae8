//! How two cylindrical gears stand to each other in mesh.

use crate::angle::Angle;
use crate::contact::Contact;
use crate::cylindrical::gear::Gear;
use crate::error::{Error, nonzero, require};

/// The share by which two base pitches may differ and still count as equal. It is far above
/// rounding, and far below any real difference of module or angle.
const PITCH_TOLERANCE: f64 = 1e-9;

/// Two gears on parallel axes, as close as their shifts allow without backlash.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pair {
    gears: [Gear; 2],
    working_pressure_angle: Angle,
}

impl Pair {
    /// Solves inv αw = inv αt + 2 tan αn (x1 + x2)/(z1 + z2).
    ///
    /// The gears share module, pressure angle and helix angle.
    pub fn new(pinion: Gear, wheel: Gear) -> Result<Self, Error> {
        let mismatch = wheel.base_pitch() / pinion.base_pitch() - 1.0;
        require(
            mismatch.abs() < PITCH_TOLERANCE,
            "the wheel's base pitch",
            wheel.base_pitch(),
            "the pinion's",
        )?;
        let teeth_sum = pinion.teeth + wheel.teeth;
        nonzero("the sum of the tooth counts", teeth_sum)?;

        let transverse = pinion.transverse_pressure_angle();
        let shift_sum = pinion.shift + wheel.shift;
        let involute_gain = 2.0 * pinion.rack.pressure_angle.tan() * shift_sum / teeth_sum;
        // Where the shifts cancel, or the wheel is a rack, the angle is known to the last digit.
        let working_pressure_angle = if involute_gain == 0.0 {
            transverse
        } else {
            Angle::from_involute(transverse.involute() + involute_gain)?
        };
        Ok(Self {
            gears: [pinion, wheel],
            working_pressure_angle,
        })
    }

    /// The sum of the shifts that puts two gears so far apart. Their own shifts are ignored.
    ///
    /// It is the equation of [`Pair::new`] solved for x1 + x2, with cos αw = |db1 + db2|/(2 a).
    pub fn shift_sum(pinion: &Gear, wheel: &Gear, center_distance: f64) -> Result<f64, Error> {
        let closest = (pinion.base_diameter() + wheel.base_diameter()).abs() / 2.0;
        require(
            center_distance > closest,
            "the centre distance",
            center_distance,
            "beyond the base circles",
        )?;
        let working = Angle::acos(closest / center_distance);
        let involute_gain = working.involute() - pinion.transverse_pressure_angle().involute();
        let teeth_sum = pinion.teeth + wheel.teeth;
        Ok(involute_gain * teeth_sum / (2.0 * pinion.rack.pressure_angle.tan()))
    }

    /// The pinion and the wheel.
    pub fn gears(&self) -> &[Gear; 2] {
        &self.gears
    }

    /// The working transverse pressure angle.
    pub fn working_pressure_angle(&self) -> Angle {
        self.working_pressure_angle
    }

    /// How much larger the working circles are than the reference circles: cos αt/cos αw − 1.
    fn growth(&self) -> f64 {
        let [pinion, _] = &self.gears;
        pinion.transverse_pressure_angle().cos() / self.working_pressure_angle.cos() - 1.0
    }

    /// The diameters of the circles that roll on each other: dw = db/cos αw.
    pub fn working_diameters(&self) -> [f64; 2] {
        let scale = 1.0 + self.growth();
        self.gears.map(|gear| gear.reference_diameter() * scale)
    }

    /// Height of each working circle above its reference circle; for a rack, of its pitch line.
    pub fn working_heights(&self) -> [f64; 2] {
        self.gears.map(|gear| self.working_height(&gear))
    }

    fn working_height(&self, gear: &Gear) -> f64 {
        if gear.teeth.is_finite() {
            gear.reference_diameter() / 2.0 * self.growth()
        } else {
            // A pinion rolls on a rack with its reference circle, so the rack takes both shifts.
            let [pinion, wheel] = &self.gears;
            (pinion.shift + wheel.shift) * gear.module
        }
    }

    /// The distance between the axes, which is positive for an internal pair too.
    pub fn center_distance(&self) -> f64 {
        let [pinion_diameter, wheel_diameter] = self.working_diameters();
        (pinion_diameter + wheel_diameter).abs() / 2.0
    }

    /// How far the shifts move the axes, in modules: y = (a − a0)/mn, with a and a0 negative for an
    /// internal pair.
    pub fn center_shift(&self) -> f64 {
        let [pinion, _] = &self.gears;
        let [pinion_height, wheel_height] = self.working_heights();
        (pinion_height + wheel_height) / pinion.module
    }

    /// The tip alteration that keeps the clearance of an external pair: k = y − x1 − x2.
    pub fn tip_alteration(&self) -> f64 {
        let [pinion, wheel] = &self.gears;
        self.center_shift() - pinion.shift - wheel.shift
    }

    /// For each gear, the tip diameter that reaches the mate's base circle: 2 √(rb² + a² sin² αw).
    pub fn critical_tip_diameters(&self) -> [f64; 2] {
        let twice_line_of_action = 2.0 * self.center_distance() * self.working_pressure_angle.sin();
        self.gears
            .map(|gear| gear.base_diameter().hypot(twice_line_of_action))
    }

    /// The path of contact from tip to tip. See [`Contact::above_forms`] for undercut gears.
    pub fn contact(&self) -> Contact {
        let [pinion, _] = &self.gears;
        let pitch_point = Contact {
            pressure_angle: self.working_pressure_angle,
            base_helix_angle: pinion.base_helix_angle(),
            base_pitch: pinion.base_pitch(),
            working_radii: self.working_diameters().map(|diameter| diameter / 2.0),
            approach_length: 0.0,
            recess_length: 0.0,
        };
        let tip_heights = self
            .gears
            .map(|gear| gear.addendum() - self.working_height(&gear));
        pitch_point.between_tips(tip_heights)
    }
}
