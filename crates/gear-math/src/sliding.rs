//! Sliding, efficiency and interference of a plane mesh.
//!
//! The formulas are written with the curvatures of the working circles, so that one form serves external, internal and
//! rack meshes. With u = z2/z1, their sum times the pinion's radius is the textbooks' 1 ± 1/u.

use crate::cylindrical::{Gear, Pair};
use crate::{Angle, Contact, Error, solve};

fn curvatures(contact: &Contact) -> [f64; 2] {
    contact.working_radii.map(f64::recip)
}

/// How fast the contact moves over each flank, for unit speed of the working circles.
fn rolling(contact: &Contact, position: f64) -> [f64; 2] {
    let ([first, second], sine) = (curvatures(contact), contact.pressure_angle.sin());
    [sine + position * first, sine - position * second]
}

/// The sliding speed at a position on the path, for unit speed of the working circles: |position| (ω1 ± ω2).
pub fn speed(contact: &Contact, position: f64) -> f64 {
    let [first, second] = rolling(contact, position);
    (first - second).abs()
}

/// The specific sliding of each flank at a position: g1 = 1 − ρ2/(u ρ1) and g2 = 1 − u ρ1/ρ2.
pub fn specific(contact: &Contact, position: f64) -> [f64; 2] {
    let [first, second] = rolling(contact, position);
    [1.0 - second / first, 1.0 - first / second]
}

/// The worst specific sliding of each flank, which is negative: the pinion's at the start, the wheel's at the end.
pub fn worst_specific(contact: &Contact) -> [f64; 2] {
    [
        specific(contact, -contact.approach_length)[0],
        specific(contact, contact.recess_length)[1],
    ]
}

/// The length that the flanks slide over each other in one engagement: (1 ± 1/u)(la² + lf²)/db1.
pub fn total(contact: &Contact) -> f64 {
    let ([first, second], approach, recess) = (
        curvatures(contact),
        contact.approach_length,
        contact.recess_length,
    );
    (first + second) * (approach * approach.abs() + recess * recess.abs())
        / (2.0 * contact.pressure_angle.cos())
}

/// The efficiency with this coefficient of friction: 1 − μ · total sliding/((la + lf) cos βb).
pub fn efficiency(contact: &Contact, friction: f64) -> f64 {
    1.0 - friction * total(contact)
        / ((contact.approach_length + contact.recess_length) * contact.base_helix_angle.cos())
}

/// The fewest pinion teeth that a wheel's tips clear without interference.
///
/// `addendum` is the wheel's, in transverse modules. With 1 and an external wheel this is
/// −z2 + √(z2² + 4 (z2 + 1)/sin² α). The count is negative for an internal wheel, and infinite for a rack.
pub fn minimum_pinion_teeth(wheel_teeth: f64, addendum: f64, pressure_angle: Angle) -> f64 {
    let growth = 4.0 * addendum * (1.0 + addendum / wheel_teeth) / pressure_angle.sin().powi(2);
    growth / (1.0 + (1.0 + growth / wheel_teeth).sqrt())
}

/// The height above its working circle at which the wheel's tips reach the pinion's interference point.
pub fn maximum_addendum(contact: &Contact) -> f64 {
    contact.height(1, contact.working_radii[0] * contact.pressure_angle.sin())
}

/// The pinion's shift that makes the worst specific sliding equal on both flanks, when the shifts add up to `sum`.
pub fn balanced_shift(mut gears: [Gear; 2], sum: f64) -> Result<f64, Error> {
    let imbalance = |shift: f64| {
        (gears[0].shift, gears[1].shift) = (shift, sum - shift);
        let external = gears.iter().all(|gear| gear.teeth > 0.0);
        let alteration = if external {
            Pair::new(gears[0], gears[1]).ok()?.tip_alteration()
        } else {
            0.0
        };
        gears
            .iter_mut()
            .for_each(|gear| gear.tip_alteration = alteration);
        let contact = Pair::new(gears[0], gears[1]).ok()?.contact();
        // 1/(1 − g) has no pole at the base circle.
        let (start, end) = (
            rolling(&contact, -contact.approach_length),
            rolling(&contact, contact.recess_length),
        );
        Some(start[0] * end[0] - end[1] * start[1])
    };
    solve::root(imbalance, sum / 2.0 - 1.0, sum / 2.0 + 1.0, 1e-12)
}
