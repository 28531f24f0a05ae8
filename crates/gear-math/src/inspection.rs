//! Sizes that a micrometer or caliper can check. All have the gear's half of the backlash taken off.

use std::f64::consts::{FRAC_PI_2, PI};

use crate::cylindrical::Gear;
use crate::error::positive;
use crate::{Angle, Error};

/// A measured size, and where the instrument touches the flanks.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Measurement {
    /// What the instrument reads.
    pub length: f64,
    /// The diameter on which it touches, always positive.
    pub contact_diameter: f64,
}

/// Half the angle of a tooth on the base circle; for an internal gear, the negative.
fn base_half_angle(gear: &Gear) -> f64 {
    gear.tooth_thickness() / (gear.module * gear.teeth)
        + gear.transverse_pressure_angle().involute()
}

/// The transverse pressure angle half-way up the tooth, where instruments should touch.
fn middle_pressure_angle(gear: &Gear) -> Angle {
    Angle::acos(
        (gear.base_diameter() / (gear.reference_diameter() + 2.0 * gear.shift * gear.module))
            .min(1.0),
    )
}

/// The span over so many teeth of an external gear: W = mn cos αn (π (k − ½) + z inv αt) + 2 x mn sin αn.
pub fn span(gear: &Gear, teeth: u32) -> Measurement {
    let slant = gear.base_helix_angle().cos();
    let length = (gear.base_diameter() * base_half_angle(gear)
        + (f64::from(teeth) - 1.0) * gear.base_pitch())
        * slant;
    Measurement {
        length,
        contact_diameter: gear.base_diameter().hypot(length * slant),
    }
}

/// The number of teeth to span so that the anvils touch near the middle of the flanks.
pub fn span_teeth(gear: &Gear) -> u32 {
    let unwound = middle_pressure_angle(gear).tan() / gear.base_helix_angle().cos().powi(2);
    let shifted = 2.0 * gear.shift * gear.rack.pressure_angle.tan() / gear.teeth;
    let count =
        gear.teeth / PI * (unwound - shifted - gear.transverse_pressure_angle().involute()) + 0.5;
    (count + 1e-9).round().max(1.0) as u32
}

/// The size over two pins in opposite spaces, or between them in an internal gear. Helical gears take balls.
///
/// inv φ = dp/(db cos βb) + s/(mn z) − π/z + inv αt, and M = db/cos φ + dp, with db cos(90°/z) for an odd count.
pub fn over_pins(gear: &Gear, pin_diameter: f64) -> Result<Measurement, Error> {
    positive("the pin diameter", pin_diameter)?;
    let (base, slant) = (gear.base_diameter(), gear.base_helix_angle().cos());
    let center = Angle::from_involute(
        pin_diameter / (base * slant) + base_half_angle(gear) - PI / gear.teeth,
    )?;
    let chord = if gear.teeth % 2.0 == 0.0 {
        1.0
    } else {
        (FRAC_PI_2 / gear.teeth).cos()
    };
    let unwound = center.tan() - pin_diameter * slant / base;
    positive("the pin's contact beyond the base circle", unwound)?;
    Ok(Measurement {
        length: (base * chord / center.cos() + pin_diameter).abs(),
        contact_diameter: base.abs() * unwound.hypot(1.0),
    })
}

/// The pin that touches a diameter of the flanks, given with the gear's sign.
pub fn pin_touching(gear: &Gear, diameter: f64) -> Result<f64, Error> {
    let miss = |pin| {
        Some(over_pins(gear, pin).map_or(-diameter.abs(), |m| m.contact_diameter - diameter.abs()))
    };
    let miss_inside = |pin| {
        Some(over_pins(gear, pin).map_or(diameter.abs(), |m| diameter.abs() - m.contact_diameter))
    };
    let (small, large, tolerance) = (0.05 * gear.module, 20.0 * gear.module, 1e-9 * gear.module);
    match gear.teeth > 0.0 {
        true => crate::solve::root(miss, small, large, tolerance),
        false => crate::solve::root(miss_inside, small, large, tolerance),
    }
}

/// The chordal thickness on the reference circle, and the height from the tip at which to measure it.
///
/// With zv = z/cos³ β and t = s/(mn zv): thickness = zv mn sin t, height = ha + zv mn (1 − cos t)/2.
pub fn chordal_thickness_and_height(gear: &Gear) -> (f64, f64) {
    let diameter = gear.module * gear.teeth / gear.helix_angle.cos().powi(3);
    let half = gear.tooth_thickness() / diameter;
    (
        diameter * half.sin(),
        gear.addendum() + diameter * (1.0 - half.cos()) / 2.0,
    )
}

/// What flat caliper jaws read across the tips, as a share of the tip diameter.
///
/// It is 1 for an even count. For an odd count one jaw rests on two tips and the other on one:
/// (1 + cos(180°/z − half the angle of the tip land))/2.
pub fn caliper_share(teeth: u32, tip_land: Angle) -> f64 {
    if teeth.is_multiple_of(2) {
        1.0
    } else {
        (1.0 + (PI / f64::from(teeth) - tip_land.radians() / 2.0).cos()) / 2.0
    }
}
