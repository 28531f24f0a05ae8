//! Bevel gear strength by the AGMA formulas as Norton gives them, with the geometry factors computed.
//!
//! I and J follow a working form of AGMA 2003 annex C that has not been checked against the standard's text.

mod geometry;

use std::f64::consts::PI;

use crate::bevel::Cones;
use crate::error::{positive, require};
use crate::{Angle, Error};

/// A pair of external bevel gears, with the smaller first. Depths and thicknesses are mm at mid-face.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Bevel {
    /// The pitch cones.
    pub cones: Cones,
    /// The face width.
    pub face_width: f64,
    /// The normal pressure angle.
    pub pressure_angle: Angle,
    /// The mean spiral angle.
    pub spiral_angle: Angle,
    /// The addenda.
    pub addenda: [f64; 2],
    /// The dedenda.
    pub dedenda: [f64; 2],
    /// The normal thicknesses on the pitch cones.
    pub thicknesses: [f64; 2],
    /// The radius of the tool's tip.
    pub tool_radius: f64,
}

impl Bevel {
    /// Straight standard teeth at 20°, cut with a tool radius of 0.12 module.
    pub fn new(cones: Cones, face_width: f64) -> Result<Self, Error> {
        positive("the face width", face_width)?;
        require(
            face_width < cones.cone_distance,
            "the face width",
            face_width,
            "less than the cone distance",
        )?;
        require(
            cones.teeth[0] <= cones.teeth[1],
            "the pinion's tooth count",
            cones.teeth[0],
            "at most the wheel's",
        )?;
        require(
            cones.pitch_angles[1] < Angle::RIGHT,
            "the wheel's pitch angle",
            cones.pitch_angles[1].degrees(),
            "under 90°",
        )?;
        let module = 2.0 * cones.cone_distance * cones.pitch_angles[0].sin() / cones.teeth[0];
        let mean = module * (1.0 - face_width / (2.0 * cones.cone_distance));
        Ok(Self {
            cones,
            face_width,
            pressure_angle: Angle::from_degrees(20.0),
            spiral_angle: Angle::ZERO,
            addenda: [mean; 2],
            dedenda: [1.25 * mean; 2],
            thicknesses: [PI / 2.0 * mean; 2],
            tool_radius: 0.12 * module,
        })
    }

    /// The pinion's outer reference diameter.
    fn diameter(&self) -> f64 {
        2.0 * self.cones.cone_distance * self.cones.pitch_angles[0].sin()
    }

    fn module(&self) -> f64 {
        self.diameter() / self.cones.teeth[0]
    }

    /// 2000 T/(d b m J) · Ka Km Ks/(Kv Kx), with the pinion's torque and either gear's J.
    pub fn bending_stress(&self, torque: f64, geometry_factor: f64, factors: &Factors) -> f64 {
        let load = factors.application * factors.load_distribution * factors.size
            / (factors.dynamic * factors.curvature);
        2000.0 * torque / (self.diameter() * self.face_width * self.module() * geometry_factor)
            * load
    }

    /// TD = b/2000 · I Kv/(Ks Cmd Cf Ka Cxc) · (Sfc d/(Cp Cb) · 0.774 CH/(CT CR))², from the contact strength Sfc.
    pub fn design_torque(
        &self,
        contact_strength: f64,
        geometry_factor: f64,
        factors: &Factors,
    ) -> f64 {
        let f = factors;
        let stress =
            contact_strength * self.diameter() / (f.elasticity * f.adjustment) * 0.774 * f.hardness
                / (f.temperature * f.reliability);
        self.face_width / 2000.0 * geometry_factor * f.dynamic
            / (f.size * f.mounting * f.surface * f.application * f.crowning)
            * stress
            * stress
    }

    /// Cp Cb √(2000 TD/(b I d²) · (T/TD)^e · Ka Km/Kv · Ks Cf Cxc), with e = 0.667 below TD and else 1.
    ///
    /// Without a design torque, e is 1 and TD cancels.
    pub fn contact_stress(
        &self,
        torque: f64,
        design_torque: Option<f64>,
        geometry_factor: f64,
        factors: &Factors,
    ) -> f64 {
        let f = factors;
        let torque = design_torque
            .filter(|&design| torque < design)
            .map_or(torque, |design| design * (torque / design).powf(0.667));
        let load =
            f.application * f.load_distribution / f.dynamic * f.size * f.surface * f.crowning;
        f.elasticity
            * f.adjustment
            * (2000.0 * torque / (self.face_width * geometry_factor * self.diameter().powi(2))
                * load)
                .sqrt()
    }
}

/// The factors of the rating. The default is steel, overhung, straight teeth and a steady load.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Factors {
    /// Ka.
    pub application: f64,
    /// Km.
    pub load_distribution: f64,
    /// Ks.
    pub size: f64,
    /// Kv, which is at most 1.
    pub dynamic: f64,
    /// Kx: 1 for straight teeth and 1.15 for spiral ones.
    pub curvature: f64,
    /// Cp, in √MPa.
    pub elasticity: f64,
    /// Cb.
    pub adjustment: f64,
    /// Cf.
    pub surface: f64,
    /// Cxc. Sources disagree on whether crowned or plain teeth get 1; 1.5 is safe either way.
    pub crowning: f64,
    /// Cmd: 1.2 with both gears between bearings, 1.8 with both overhung.
    pub mounting: f64,
    /// CH.
    pub hardness: f64,
    /// CT.
    pub temperature: f64,
    /// CR.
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
            elasticity: 191.0,
            adjustment: 0.634,
            surface: 1.0,
            crowning: 1.5,
            mounting: 1.8,
            hardness: 1.0,
            temperature: 1.0,
            reliability: 1.0,
        }
    }
}
