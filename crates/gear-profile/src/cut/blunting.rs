//! Lowers the tips: until they are thick enough, or by a given depth.
//!
//! The tips must stay a cone or a cylinder, so they can only be lowered by a depth at the heel and
//! one at the toe. Blunting first fixes the proportion of the two, from how much thickness each
//! half of the face lacks. That leaves one unknown, their scale, which is bracketed by growing
//! steps and then solved for.
//!
//! It assumes that teeth grow thicker below their tips. It guarantees that the thinnest tip among
//! the form's stations has the thickness asked for, to within the tolerance of the scale.

use gear_math::solve::root;

use crate::cut::form::Form;
use crate::error::CutError;
use crate::twos::End;

/// How far from an end, as a share of the face, a station belongs to its half. It is a little over
/// a half, so that the middle station belongs to both whatever the rounding.
const HALF_FACE: f64 = 0.51;

/// The least lack with which an end is lowered, as a share of the worst. So a large enough scale
/// thickens every station. Empirical.
const LEAST_LACK: f64 = 0.1;

/// The first scale that is tried. A tip thickens by about 2 tan α for each unit of depth, so the
/// answer is about 1/(2 tan α): 1.4 where the flanks lean by 20°, and this at 45°.
const FIRST_SCALE: f64 = 0.5;

/// The growth from one scale to the next. A bolder step could pass from too thin a tip straight to
/// no flank at all. Empirical.
const SCALE_GROWTH: f64 = 1.4;

/// The scales that are tried. The last is about 80, which is well past 1/[`LEAST_LACK`] times the
/// usual answer.
const SCALES: i32 = 16;

/// The tolerance of the scale, which is about that of the thickness as a share of its lack.
const SCALE_TOLERANCE: f64 = 1e-5;

/// The tip at one station.
struct Land {
    /// How far across the face it is.
    share: f64,
    /// In modules of the size that the teeth have there.
    thickness: f64,
}

fn thinnest(lands: &[Land]) -> f64 {
    let thicknesses = lands.iter().map(|land| land.thickness);
    thicknesses.fold(f64::INFINITY, f64::min)
}

impl Form {
    /// Lowers the tips until none is thinner than `least` modules, and returns the thinnest left.
    pub fn blunt(&mut self, least: f64) -> Result<f64, CutError> {
        let lands = self.lands()?;
        if least - thinnest(&lands) <= 0.0 {
            return Ok(thinnest(&lands));
        }
        let lacks = End::BOTH.map(|end| self.lack(&lands, least, end));
        let before = self.outline.lowered;
        // Each call leaves the tips lowered by its scale.
        let mut surplus = |scale: f64| {
            self.outline.lowered = End::BOTH.map(|end| before[end] + scale * lacks[end]);
            Some(thinnest(&self.lands().ok()?) - least)
        };
        let mut scales = (0..SCALES).map(|step| FIRST_SCALE * SCALE_GROWTH.powi(step));
        let enough = scales.find(|&scale| surplus(scale).is_some_and(|surplus| surplus >= 0.0));
        let enough = enough.ok_or(CutError::NoFlank)?;
        let scale = root(&mut surplus, 0.0, enough, SCALE_TOLERANCE)?;
        Ok(least + surplus(scale).ok_or(CutError::NoFlank)?)
    }

    /// Lowers the tips by `depth` at mid-face, and in proportion to the teeth's size elsewhere.
    pub fn shorten(&mut self, depth: f64) {
        for end in End::BOTH {
            self.outline.lowered[end] += depth * self.taper[end];
        }
    }

    fn lands(&self) -> Result<Vec<Land>, CutError> {
        let stations = self.stations();
        let thicknesses = self.tip_thicknesses(&stations)?;
        let mut lands = Vec::new();
        for (along, thickness) in stations.into_iter().zip(thicknesses) {
            lands.push(Land {
                share: self.outline.share(along),
                thickness: thickness / (self.module * self.taper_at(along)),
            });
        }
        Ok(lands)
    }

    /// The thickness in mm that the half of the face at `end` lacks, to have `least` modules.
    fn lack(&self, lands: &[Land], least: f64, end: End) -> f64 {
        let worst = least - thinnest(lands);
        // One section stands for a helical gear's whole face, so its tips must stay level.
        if !self.sweep.varies() {
            return worst * self.module;
        }
        let mut lack = LEAST_LACK * worst;
        for land in lands {
            if (land.share - end.share()).abs() <= HALF_FACE {
                lack = lack.max(least - land.thickness);
            }
        }
        lack * self.module * self.taper[end]
    }
}
