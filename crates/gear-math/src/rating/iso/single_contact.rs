//! The contact stress where one pair of teeth carries alone, after ISO 6336-2.

use crate::contact::Contact;
use crate::rating::iso::overlap::helical_share;

/// ZB of the driver and ZD of the driven: the contact stress at each one's innermost point of
/// single contact, over that at the pitch point.
///
/// For spur teeth it is M = √(ρ1 ρ2 at the pitch point/ρ1 ρ2 there), and at least 1. With the
/// overlap ratio it blends to √fZ, where fZ is 1.2 for plain flanks and 1.07 for relieved ones. An
/// internal gear's is 1. It holds for transverse contact ratios from 1 to 2, and is NaN where that
/// point lies on a base circle.
pub fn single_contact_factors(contact: &Contact, overlap_ratio: f64, f_z: f64) -> [f64; 2] {
    let [driver_radius, driven_radius] = contact.working_radii;
    let sine = contact.pressure_angle.sin();
    // Along the path, one flank's radius of curvature grows by as much as the other's shrinks.
    let of_spur_teeth = |position: f64| {
        let driver = 1.0 + position / (driver_radius * sine);
        let driven = 1.0 - position / (driven_radius * sine);
        if driver > 0.0 && driven > 0.0 {
            (driver * driven).sqrt().recip().max(1.0)
        } else {
            f64::NAN
        }
    };
    // With a contact ratio under 1, one pair carries alone from end to end.
    let inner = (contact.recess_length - contact.base_pitch).max(-contact.approach_length);
    let outer = (contact.base_pitch - contact.approach_length).min(contact.recess_length);
    let blended = |spur: f64| spur + helical_share(overlap_ratio) * (f_z.sqrt() - spur);
    let driven = if driven_radius < 0.0 {
        1.0
    } else {
        blended(of_spur_teeth(outer))
    };
    [blended(of_spur_teeth(inner)), driven]
}
