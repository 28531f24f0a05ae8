//! The stresses of a bevel pair, from its geometry factors.
//!
//! T is the pinion's torque in N·m, d its outer reference diameter, b the face width and m the
//! outer module, so 2000 T/d is a force in N. The other symbols are those of [`Factors`].

use crate::rating::agma::bevel::Bevel;
use crate::rating::agma::factors::Factors;

impl Bevel {
    /// The bending stress in a root, with the pinion's torque and either gear's J:
    /// 2000 T/(d b m J) · Ka Km Ks/(Kv Kx).
    pub fn bending_stress(&self, torque: f64, geometry_factor: f64, factors: &Factors) -> f64 {
        let nominal =
            2000.0 * torque / (self.diameter() * self.face_width * self.module() * geometry_factor);
        let load_factor = factors.application * factors.load_distribution * factors.size
            / (factors.dynamic * factors.curvature);
        nominal * load_factor
    }

    /// The torque at which the contact is taken to spread over the whole face, from the contact
    /// strength Sfc: TD = b/2000 · I Kv/(Ks Cmd Cf Ka Cxc) · (Sfc d/(Cp Cb) · 0.774 CH/(CT CR))².
    pub fn design_torque(
        &self,
        contact_strength: f64,
        geometry_factor: f64,
        factors: &Factors,
    ) -> f64 {
        let derating = factors.size
            * factors.mounting
            * factors.surface
            * factors.application
            * factors.crowning;
        let capacity = self.face_width / 2000.0 * geometry_factor * factors.dynamic / derating;
        let nominal_strength =
            contact_strength * self.diameter() / (factors.elasticity * factors.adjustment);
        let strength = nominal_strength * 0.774 * factors.hardness
            / (factors.temperature * factors.reliability);
        capacity * strength * strength
    }

    /// The contact stress: Cp Cb √(2000 TD/(b I d²) · (T/TD)^e · Ka Km/Kv · Ks Cf Cxc), with
    /// e = 0.667 below TD and else 1.
    ///
    /// Without a design torque, e is 1 and TD cancels.
    pub fn contact_stress(
        &self,
        torque: f64,
        design_torque: Option<f64>,
        geometry_factor: f64,
        factors: &Factors,
    ) -> f64 {
        let effective_torque = match design_torque {
            // A light load bears on only part of the face, so it counts for more.
            Some(design) if torque < design => design * (torque / design).powf(0.667),
            _ => torque,
        };
        let nominal = 2000.0 * effective_torque
            / (self.face_width * geometry_factor * self.diameter().powi(2));
        let load_factor = factors.application * factors.load_distribution / factors.dynamic
            * factors.size
            * factors.surface
            * factors.crowning;
        factors.elasticity * factors.adjustment * (nominal * load_factor).sqrt()
    }
}
