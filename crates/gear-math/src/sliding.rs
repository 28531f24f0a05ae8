//! Sliding, efficiency and interference of a plane mesh.
//!
//! The formulas are written with the curvatures of the working circles, so that one form serves
//! external, internal and rack meshes. With u = z2/z1, their sum times the pinion's radius is the
//! textbooks' 1 ± 1/u. ρ1 and ρ2 are the distances along the line of action from the base circles.

use crate::angle::Angle;
use crate::contact::Contact;
use crate::cylindrical::gear::Gear;
use crate::cylindrical::pair::Pair;
use crate::error::Error;
use crate::role::Role;
use crate::solve;

/// How far a balanced shift is searched for on each side of an even split, in modules. A whole
/// module moves a standard tooth's addendum entirely to the mate. Empirical.
const BALANCE_RANGE: f64 = 1.0;

/// How closely a balanced shift is found, in modules: far below what a report prints.
const BALANCE_TOLERANCE: f64 = 1e-12;

/// How fast the point of contact moves over each flank, for unit speed of the working circles.
struct Rolling {
    pinion: f64,
    wheel: f64,
}

impl Rolling {
    /// The speeds ρ1/r1 and ρ2/r2 at a position on the path.
    fn at(contact: &Contact, position: f64) -> Self {
        let [pinion_curvature, wheel_curvature] = curvatures(contact);
        let at_pitch_point = contact.pressure_angle.sin();
        Self {
            pinion: at_pitch_point + position * pinion_curvature,
            wheel: at_pitch_point - position * wheel_curvature,
        }
    }
}

/// The curvatures of the working circles: zero for a rack, and negative for an internal gear.
fn curvatures(contact: &Contact) -> [f64; 2] {
    contact.working_radii.map(f64::recip)
}

/// The sliding speed at a position on the path, for unit speed of the working circles:
/// |position| (ω1 ± ω2).
pub fn speed(contact: &Contact, position: f64) -> f64 {
    let rolling = Rolling::at(contact, position);
    (rolling.pinion - rolling.wheel).abs()
}

/// The specific sliding of each flank at a position: g1 = 1 − ρ2/(u ρ1) and g2 = 1 − u ρ1/ρ2.
///
/// It falls without bound toward a flank's interference point, where its ρ is zero. There and
/// beyond, that flank's is negative infinity and its mate's is 1.
pub fn specific(contact: &Contact, position: f64) -> [f64; 2] {
    let rolling = Rolling::at(contact, position);
    // No involute lies beyond that point, so the contact cannot roll backward along one.
    let pinion = rolling.pinion.max(0.0);
    let wheel = rolling.wheel.max(0.0);
    [1.0 - wheel / pinion, 1.0 - pinion / wheel]
}

/// The worst specific sliding of each flank, which is negative: the pinion's at the start, the
/// wheel's at the end. It is infinite where the path reaches that flank's interference point.
pub fn worst_specific(contact: &Contact) -> [f64; 2] {
    let [pinion_at_start, _] = specific(contact, -contact.approach_length);
    let [_, wheel_at_end] = specific(contact, contact.recess_length);
    [pinion_at_start, wheel_at_end]
}

/// The length that the flanks slide over each other in one engagement: (1 ± 1/u)(la² + lf²)/db1.
pub fn total(contact: &Contact) -> f64 {
    let [pinion_curvature, wheel_curvature] = curvatures(contact);
    // A path that does not reach the pitch point has one negative length, which counts against.
    let squares = signed_square(contact.approach_length) + signed_square(contact.recess_length);
    (pinion_curvature + wheel_curvature) * squares / (2.0 * contact.pressure_angle.cos())
}

fn signed_square(length: f64) -> f64 {
    length * length.abs()
}

/// The efficiency with this coefficient of friction: 1 − μ · total sliding/((la + lf) cos βb).
pub fn efficiency(contact: &Contact, friction: f64) -> f64 {
    let path = contact.approach_length + contact.recess_length;
    let loss = friction * total(contact) / (path * contact.base_helix_angle.cos());
    1.0 - loss
}

/// The fewest pinion teeth that a wheel's tips clear without interference.
///
/// `addendum` is the wheel's, in transverse modules. With 1 and an external wheel this is −z2 +
/// √(z2² + 4 (z2 + 1)/sin² α). `wheel_teeth` is negative for an internal wheel, and infinite for a
/// rack.
pub fn minimum_pinion_teeth(wheel_teeth: f64, addendum: f64, pressure_angle: Angle) -> f64 {
    // The formula is multiplied out so that z2 only divides, and may be infinite.
    // This is ((z1 + z2)² − z2²)/z2.
    let growth = 4.0 * addendum * (1.0 + addendum / wheel_teeth) / pressure_angle.sin().powi(2);
    growth / (1.0 + (1.0 + growth / wheel_teeth).sqrt())
}

/// The height above its working circle at which the wheel's tips reach the pinion's interference
/// point, where the line of action touches the pinion's base circle.
pub fn maximum_addendum(contact: &Contact) -> f64 {
    let [pinion_radius, _] = contact.working_radii;
    let to_interference_point = pinion_radius * contact.pressure_angle.sin();
    contact.height(Role::Wheel, to_interference_point)
}

/// The pinion's shift that makes the worst specific sliding equal on both flanks, when the shifts
/// add up to `sum`.
pub fn balanced_shift(gears: [Gear; 2], sum: f64) -> Result<f64, Error> {
    let imbalance_at = |pinion_shift: f64| {
        let pair = shifted_pair(gears, [pinion_shift, sum - pinion_shift]).ok()?;
        Some(imbalance(&pair.contact()))
    };
    let even_split = sum / 2.0;
    solve::root(
        imbalance_at,
        even_split - BALANCE_RANGE,
        even_split + BALANCE_RANGE,
        BALANCE_TOLERANCE,
    )
}

/// The gears in mesh with these shifts. Only an external pair has its tips altered, to keep the
/// clearance.
fn shifted_pair(gears: [Gear; 2], shifts: [f64; 2]) -> Result<Pair, Error> {
    let [mut pinion, mut wheel] = gears;
    [pinion.shift, wheel.shift] = shifts;
    let is_external = pinion.teeth > 0.0 && wheel.teeth > 0.0;
    let alteration = if is_external {
        Pair::new(pinion, wheel)?.tip_alteration()
    } else {
        0.0
    };
    pinion.tip_alteration = alteration;
    wheel.tip_alteration = alteration;
    Pair::new(pinion, wheel)
}

/// A measure that is zero where g1 at the start of the path equals g2 at its end.
///
/// It is that equation with the denominators cleared, because each g has a pole at a base circle.
fn imbalance(contact: &Contact) -> f64 {
    let start = Rolling::at(contact, -contact.approach_length);
    let end = Rolling::at(contact, contact.recess_length);
    start.pinion * end.pinion - end.wheel * start.wheel
}
