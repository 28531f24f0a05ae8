//! The factors of the contact stress on a flank, after ISO 6336-2.

use crate::angle::Angle;
use crate::cylindrical::pair::Pair;
use crate::rating::iso::overlap::helical_share;

/// ZE of steel on steel, in √MPa.
pub const STEEL_ELASTICITY_FACTOR: f64 = 189.81;

/// √(Ft (u + 1)/(d1 b u)), with Ft on the reference circle and u negative for an internal pair.
pub fn contact_load(pair: &Pair, tangential_force: f64, face_width: f64) -> f64 {
    let [pinion, wheel] = pair.gears();
    // This is (u + 1)/(d1 u), in a form that also holds for a rack.
    let curvature = pinion.reference_diameter().recip() + wheel.reference_diameter().recip();
    (tangential_force / face_width * curvature).sqrt()
}

/// The zone factor, for the flanks' curvature at the pitch point: ZH = √(2 cos βb/tan αw)/cos αt.
pub fn zone_factor(pair: &Pair) -> f64 {
    let [pinion, _] = pair.gears();
    let radicand = 2.0 * pinion.base_helix_angle().cos() / pair.working_pressure_angle().tan();
    radicand.sqrt() / pinion.transverse_pressure_angle().cos()
}

/// The contact ratio factor, for the length of the lines of contact:
/// Zε = √((4 − εα)(1 − εβ)/3 + εβ/εα), with εβ held to 1.
pub fn contact_ratio_factor(contact_ratio: f64, overlap_ratio: f64) -> f64 {
    let helical = helical_share(overlap_ratio);
    let spur_term = (4.0 - contact_ratio) * (1.0 - helical) / 3.0;
    let helical_term = helical / contact_ratio;
    (spur_term + helical_term).sqrt()
}

/// The helix factor of the flank: Zβ = 1/√cos β.
pub fn contact_helix_factor(helix_angle: Angle) -> f64 {
    helix_angle.cos().sqrt().recip()
}
