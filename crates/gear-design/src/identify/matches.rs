//! A gear that matches the readings, as a line of text and as JSON.

use std::fmt;

use gear_export::numerals::trimmed;
use gear_math::cylindrical::Gear;
use serde_json::json;

use super::catalogue::Size;
use super::trial::Misses;
use crate::design::Design;

/// Figures in JSON are rounded to one part in so many: far finer than a reading, and coarser than
/// the noise of arithmetic.
const JSON_PARTS_PER_UNIT: f64 = 1e6;

/// Standard pressure angles are whole or half degrees.
const ANGLE_DECIMALS: usize = 1;

/// Shifts are found to the hundredth.
const SHIFT_DECIMALS: usize = 2;

/// A standard gear that would give the readings. It displays as its sizes and how well they agree.
#[derive(Clone, Debug, PartialEq)]
pub struct Match {
    pub(super) design: Design,
    pub(super) gear: Gear,
    pub(super) size: Size,
    pub(super) misses: Misses,
    /// The points for its misses, its shift and its rarity. The lowest is the likeliest.
    pub(super) score: f64,
}

impl Match {
    /// The design that makes it.
    pub fn design(&self) -> &Design {
        &self.design
    }

    /// Its sizes, its misses and its command, as one JSON object.
    pub fn to_json(&self) -> String {
        let mut object = json!({ "command": self.design.to_command() });
        let mut add = |key: &str, figure: f64| object[key] = json!(rounded(figure));
        add("module", self.gear.module);
        if let Size::DiametralPitch(pitch) = self.size {
            add("diametral_pitch", pitch);
        }
        add("pressure_angle", self.gear.rack.pressure_angle.degrees());
        add("shift", self.gear.shift);
        add("tip_diameter", self.gear.tip_diameter());
        add("tip_error", self.misses.tips);
        if let Some(miss) = self.misses.span {
            add("span_error", miss);
        }
        object.to_string()
    }
}

fn rounded(figure: f64) -> f64 {
    // Adding zero turns -0 into 0.
    (figure * JSON_PARTS_PER_UNIT).round() / JSON_PARTS_PER_UNIT + 0.0
}

impl fmt::Display for Match {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.size {
            Size::Module(module) => write!(f, "module {module}")?,
            Size::DiametralPitch(pitch) => write!(f, "diametral pitch {pitch}")?,
        }
        let angle = trimmed(self.gear.rack.pressure_angle.degrees(), ANGLE_DECIMALS);
        let shift = trimmed(self.gear.shift, SHIFT_DECIMALS);
        write!(f, ", {angle}°, shift {shift}: ")?;
        write!(f, "would read {:+.2} mm across the tips", self.misses.tips)?;
        if let Some(miss) = self.misses.span {
            write!(f, " and {miss:+.2} mm over the span")?;
        }
        Ok(())
    }
}
