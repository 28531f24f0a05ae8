//! The factors by which a rating allows for load, mounting and material.

/// Cp of steel on steel, in √MPa.
const STEEL_ELASTICITY: f64 = 191.0;

/// Cb, as Norton gives it.
const STRESS_ADJUSTMENT: f64 = 0.634;

/// The larger of the two values of Cxc.
const SAFE_CROWNING: f64 = 1.5;

/// Cmd of the least stiff mounting.
const BOTH_OVERHUNG: f64 = 1.8;

/// The factors of the rating. The default is steel, overhung, straight teeth and a steady load.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Factors {
    /// Ka, for shocks from the driving and the driven machine.
    pub application: f64,
    /// Km, for a load that is uneven across the face.
    pub load_distribution: f64,
    /// Ks, for the size of the teeth.
    pub size: f64,
    /// Kv, for the dynamic load. It divides the load, and is at most 1.
    pub dynamic: f64,
    /// Kx, for lengthwise curvature: 1 for straight teeth and 1.15 for spiral ones.
    pub curvature: f64,
    /// Cp, the elastic coefficient of the two materials, in √MPa.
    pub elasticity: f64,
    /// Cb, the method's constant adjustment of the contact stress.
    pub adjustment: f64,
    /// Cf, for the finish of the flanks.
    pub surface: f64,
    /// Cxc, for crowning.
    ///
    /// Sources disagree on whether crowned or plain teeth get 1; 1.5 is safe either way.
    pub crowning: f64,
    /// Cmd, for the mounting: 1.2 with both gears between bearings, 1.8 with both overhung.
    pub mounting: f64,
    /// CH, for the ratio of the two hardnesses.
    pub hardness: f64,
    /// CT, for the temperature.
    pub temperature: f64,
    /// CR, for the reliability that is asked for.
    pub reliability: f64,
}

impl Default for Factors {
    fn default() -> Self {
        Self {
            application: 1.0,
            load_distribution: 1.0,
            size: 1.0,
            dynamic: 1.0,
            curvature: 1.0,
            elasticity: STEEL_ELASTICITY,
            adjustment: STRESS_ADJUSTMENT,
            surface: 1.0,
            crowning: SAFE_CROWNING,
            mounting: BOTH_OVERHUNG,
            hardness: 1.0,
            temperature: 1.0,
            reliability: 1.0,
        }
    }
}
