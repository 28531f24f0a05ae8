//! Nominal stresses of spur and helical gears, after ISO 6336 method B.
//!
//! Contact stress is ZH ZE Zε Zβ times [`contact_load`], and root stress is YF YS Yβ Ft/(b mn).

use std::f64::consts::{FRAC_PI_2, FRAC_PI_3, FRAC_PI_4, PI};

use crate::cylindrical::{Gear, Pair};
use crate::{Angle, Error, solve};

/// ZE of steel on steel, in √MPa.
pub const STEEL_ELASTICITY_FACTOR: f64 = 189.81;

/// √(Ft (u + 1)/(d1 b u)), with Ft on the reference circle and u negative for an internal pair.
pub fn contact_load(pair: &Pair, tangential_force: f64, face_width: f64) -> f64 {
    (tangential_force / face_width
        * pair
            .gears()
            .iter()
            .map(|gear| gear.reference_diameter().recip())
            .sum::<f64>())
    .sqrt()
}

/// ZH = √(2 cos βb/tan αw)/cos αt.
pub fn zone_factor(pair: &Pair) -> f64 {
    let gear = &pair.gears()[0];
    (2.0 * gear.base_helix_angle().cos() / pair.working_pressure_angle().tan()).sqrt()
        / gear.transverse_pressure_angle().cos()
}

/// Zε = √((4 − εα)(1 − εβ)/3 + εβ/εα), with εβ held to 1.
pub fn contact_ratio_factor(contact_ratio: f64, overlap_ratio: f64) -> f64 {
    let overlap = overlap_ratio.min(1.0);
    ((4.0 - contact_ratio) * (1.0 - overlap) / 3.0 + overlap / contact_ratio).sqrt()
}

/// Zβ = 1/√cos β.
pub fn contact_helix_factor(helix_angle: Angle) -> f64 {
    helix_angle.cos().sqrt().recip()
}

/// Yβ = (1 − εβ β/120°)/cos³ β, with εβ held to 1 and β to 30°, as in the 2019 edition.
pub fn root_helix_factor(helix_angle: Angle, overlap_ratio: f64) -> f64 {
    let held = helix_angle.degrees().min(30.0);
    (1.0 - overlap_ratio.min(1.0) * held / 120.0) / Angle::from_degrees(held).cos().powi(3)
}

/// The two factors of a tooth's shape.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct RootFactors {
    /// YF, with the 2019 edition's load distribution factor fε.
    pub form: f64,
    /// YS, for the notch of the fillet.
    pub stress_correction: f64,
}

/// YF and YS at the 30° tangent to the rack-cut fillet, with the load at the outer point of single contact.
///
/// An internal gear is taken as a rack, which errs on the safe side.
pub fn root_factors(
    gear: &Gear,
    contact_ratio: f64,
    overlap_ratio: f64,
) -> Result<RootFactors, Error> {
    let (alpha, rho, slant) = (
        gear.rack.pressure_angle,
        gear.rack.root_radius,
        gear.base_helix_angle().cos().powi(2),
    );
    // A count this large is a rack to six figures. All lengths are in modules.
    let z = if gear.teeth > 0.0 {
        (gear.teeth / (slant * gear.helix_angle.cos())).min(1e6)
    } else {
        1e6
    };
    let thinning = gear.backlash / (4.0 * gear.module * alpha.cos());
    let e = FRAC_PI_4 + thinning
        - gear.rack.dedendum * alpha.tan()
        - (1.0 - alpha.sin()) * rho / alpha.cos();
    let (g, h) = (
        rho - gear.rack.dedendum + gear.shift,
        2.0 / z * (FRAC_PI_2 - e) - FRAC_PI_3,
    );
    let theta = solve::root(
        |theta| Some(2.0 * g / z * theta.tan() - h - theta),
        0.0,
        1.3,
        1e-15,
    )?;
    let chord = z * (FRAC_PI_3 - theta).sin() + 3_f64.sqrt() * (g / theta.cos() - rho);
    let fillet = rho + 2.0 * g * g / (theta.cos() * (z * theta.cos().powi(2) - 2.0 * g));

    let (ratio, base, tip) = (
        contact_ratio / slant,
        z * alpha.cos() / 2.0,
        z / 2.0 + gear.addendum() / gear.module,
    );
    let pairs_before = if ratio < 2.0 {
        ratio - 1.0
    } else {
        ratio - 2.0
    }
    .max(0.0);
    let loaded = ((tip * tip - base * base).sqrt() - PI * alpha.cos() * pairs_before).hypot(base);
    let there = Angle::acos(base / loaded);
    let half = (FRAC_PI_2 + 2.0 * gear.shift * alpha.tan() - 2.0 * thinning) / z + alpha.involute()
        - there.involute();
    let load_angle = there.radians() - half;
    let arm = (half.cos() - half.sin() * load_angle.tan()) * loaded
        - (z * (FRAC_PI_3 - theta).cos() + g / theta.cos() - rho) / 2.0;

    let overlap = overlap_ratio.min(1.0);
    let sharing =
        ((1.0 - overlap) / if ratio < 2.0 { 1.0 } else { 2.0 } + overlap / ratio.max(1.0)).sqrt();
    let (slenderness, notch) = (chord / arm, (chord / (2.0 * fillet)).clamp(1.0, 8.0));
    let form = 6.0 * arm * load_angle.cos() / (chord * chord * alpha.cos()) * sharing;
    let stress_correction =
        (1.2 + 0.13 * slenderness) * notch.powf(1.0 / (1.21 + 2.3 / slenderness));
    if form > 0.0 && stress_correction.is_finite() {
        Ok(RootFactors {
            form,
            stress_correction,
        })
    } else {
        Err(Error::NoSolution)
    }
}
