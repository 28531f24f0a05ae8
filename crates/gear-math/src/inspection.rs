//! Sizes that a micrometer or caliper can check.
//!
//! All have the gear's half of the backlash taken off.

use std::f64::consts::{FRAC_PI_2, PI};

use crate::angle::Angle;
use crate::cylindrical::gear::Gear;
use crate::error::{Error, positive};
use crate::solve;

/// Added to a count of teeth before it is rounded. Standard gears often land on a half exactly (18
/// teeth at 20° give 2.5), and without it the last digit would decide which way they go.
const ROUND_HALVES_UP: f64 = 1e-9;

/// The smallest pin that is searched for, in modules. Usual pins are about 1.7 modules, so this
/// and [`LARGEST_PIN`] leave a wide margin. Empirical.
const SMALLEST_PIN: f64 = 0.05;

/// The largest pin that is searched for, in modules.
const LARGEST_PIN: f64 = 20.0;

/// How closely a pin's diameter is found, in modules: far finer than any pin is made.
const PIN_TOLERANCE: f64 = 1e-9;

/// A measured size, and where the instrument touches the flanks.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Measurement {
    /// What the instrument reads.
    pub length: f64,
    /// The diameter on which it touches, always positive.
    pub contact_diameter: f64,
}

/// The transverse pressure angle half-way up the tooth, where instruments should touch:
/// cos αx = db/(d + 2 x mn). It is zero where the middle lies inside the base circle.
fn middle_pressure_angle(gear: &Gear) -> Angle {
    let middle_diameter = gear.reference_diameter() + 2.0 * gear.shift * gear.module;
    let cosine = gear.base_diameter() / middle_diameter;
    Angle::acos(cosine.min(1.0))
}

/// The span over so many teeth of an external gear:
/// W = mn cos αn (π (k − ½) + z inv αt) + 2 x mn sin αn.
pub fn span(gear: &Gear, teeth: u32) -> Measurement {
    // On the base circle the span is one tooth, and a pitch for each further one.
    let first_tooth = gear.base_diameter() * gear.base_half_angle();
    let further_teeth = (f64::from(teeth) - 1.0) * gear.base_pitch();
    let cos_base_helix = gear.base_helix_angle().cos();
    let length = (first_tooth + further_teeth) * cos_base_helix;
    Measurement {
        length,
        contact_diameter: gear.base_diameter().hypot(length * cos_base_helix),
    }
}

/// The number of teeth to span so that the anvils touch near the middle of the flanks.
///
/// It is the whole number nearest to z/π · (tan αx/cos² βb − 2 x tan αn/z − inv αt) + ½, and at
/// least 1, with αx the pressure angle half-way up the tooth.
pub fn span_teeth(gear: &Gear) -> u32 {
    let unwound = middle_pressure_angle(gear).tan() / gear.base_helix_angle().cos().powi(2);
    let from_shift = 2.0 * gear.shift * gear.rack.pressure_angle.tan() / gear.teeth;
    let half_angle = unwound - from_shift - gear.transverse_pressure_angle().involute();
    let count = gear.teeth / PI * half_angle + 0.5;
    (count + ROUND_HALVES_UP).round().max(1.0) as u32
}

/// The size over two pins in opposite spaces, or between them in an internal gear. Helical gears
/// take balls.
///
/// inv φ = dp/(db cos βb) + s/(mn z) − π/z + inv αt, and M = db/cos φ + dp, with db cos(90°/z) for
/// an odd count. φ is the pressure angle at the pin's centre.
pub fn over_pins(gear: &Gear, pin_diameter: f64) -> Result<Measurement, Error> {
    positive("the pin diameter", pin_diameter)?;
    let base_diameter = gear.base_diameter();
    let cos_base_helix = gear.base_helix_angle().cos();
    let pin_half_angle = pin_diameter / (base_diameter * cos_base_helix);
    let half_pitch = PI / gear.teeth;
    let at_center = Angle::from_involute(pin_half_angle + gear.base_half_angle() - half_pitch)?;

    let tan_at_contact = at_center.tan() - pin_diameter * cos_base_helix / base_diameter;
    positive("the pin's contact beyond the base circle", tan_at_contact)?;

    // With an odd count no space is opposite another, so the pins lie on a chord.
    let chord_share = if gear.teeth % 2.0 == 0.0 {
        1.0
    } else {
        (FRAC_PI_2 / gear.teeth).cos()
    };
    // This is negative in an internal gear, so that adding the pin there takes it off.
    let between_centers = base_diameter * chord_share / at_center.cos();
    Ok(Measurement {
        length: (between_centers + pin_diameter).abs(),
        contact_diameter: base_diameter.abs() * tan_at_contact.hypot(1.0),
    })
}

/// The pin that touches a diameter of the flanks, given with the gear's sign.
pub fn pin_touching(gear: &Gear, diameter: f64) -> Result<f64, Error> {
    let miss = |pin| Some(contact_diameter(gear, pin) - diameter.abs());
    solve::root(
        miss,
        SMALLEST_PIN * gear.module,
        LARGEST_PIN * gear.module,
        PIN_TOLERANCE * gear.module,
    )
}

/// The diameter on which a pin touches, or zero if that would be inside the base circle.
///
/// A pin that is too small for an external gear, or too large for an internal one, so counts as
/// touching too near the axis, and the search for a pin goes on in the right direction.
fn contact_diameter(gear: &Gear, pin_diameter: f64) -> f64 {
    match over_pins(gear, pin_diameter) {
        Ok(measurement) => measurement.contact_diameter,
        Err(_) => 0.0,
    }
}

/// The chordal thickness on the reference circle, and the height from the tip at which to measure
/// it.
///
/// With zv = z/cos³ β and t = s/(mn zv): thickness = zv mn sin t, and
/// height = ha + zv mn (1 − cos t)/2.
pub fn chordal_thickness_and_height(gear: &Gear) -> (f64, f64) {
    let virtual_diameter = gear.module * gear.teeth / gear.helix_angle.cos().powi(3);
    let half_angle = gear.tooth_thickness() / virtual_diameter;
    let thickness = virtual_diameter * half_angle.sin();
    let rise_of_arc = virtual_diameter * (1.0 - half_angle.cos()) / 2.0;
    (thickness, gear.addendum() + rise_of_arc)
}

/// What flat caliper jaws read across the tips, as a share of the tip diameter.
///
/// It is 1 for an even count. For an odd count one jaw rests on two tips and the other on one:
/// (1 + cos(180°/z − half the angle of the tip land))/2.
pub fn caliper_share(teeth: u32, tip_land: Angle) -> f64 {
    if teeth.is_multiple_of(2) {
        return 1.0;
    }
    let half_gap_between_tips = PI / f64::from(teeth) - tip_land.radians() / 2.0;
    (1.0 + half_gap_between_tips.cos()) / 2.0
}
