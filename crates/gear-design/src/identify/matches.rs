//! A gear that matches the readings, as a line of text and as JSON.

use std::fmt;

use gear_export::numerals::trimmed;
use gear_math::cylindrical::Gear;
use serde_json::json;

use super::catalogue::Size;
use super::ranking::LeftOut;
use super::trial::{Misses, Tips};
use crate::design::Design;

/// Figures in JSON are rounded to one part in so many: far finer than a reading, and coarser than
/// the noise of arithmetic.
const JSON_PARTS_PER_UNIT: f64 = 1e6;

/// Standard pressure angles are whole or half degrees.
const ANGLE_DECIMALS: usize = 1;

/// Shifts are found to the hundredth.
const SHIFT_DECIMALS: usize = 2;

/// A gear that would give the readings. It displays as its sizes and how well they agree.
#[derive(Clone, Debug, PartialEq)]
pub struct Match {
    pub(super) design: Design,
    pub(super) gear: Gear,
    pub(super) size: Size,
    pub(super) misses: Misses,
    pub(super) tips: Tips,
    pub(super) left_out: Option<LeftOut>,
}

/// A difference in mm, to a hundredth and with its sign. One that rounds to nothing has none.
fn signed(difference: f64) -> String {
    let text = format!("{difference:+.2}");
    match text.as_str() {
        "+0.00" | "-0.00" => "0.00".to_owned(),
        _ => text,
    }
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
        if let Some(miss) = self.misses.second_span {
            add("second_span_error", miss);
        }
        if self.tips == Tips::TrueDiameter {
            object["true_diameter"] = json!(true);
        }
        if let Size::NonStandard(_) = self.size {
            object["non_standard"] = json!(true);
        }
        if let Some(left_out) = self.left_out {
            object["left_out"] = json!(left_out.flags());
        }
        object.to_string()
    }
}

fn rounded(figure: f64) -> f64 {
    // Adding zero turns -0 into 0.
    (figure * JSON_PARTS_PER_UNIT).round() / JSON_PARTS_PER_UNIT + 0.0
}

impl Match {
    /// Its size, its pressure angle, its shift, and how well it agrees with the readings.
    pub(crate) fn cells(&self) -> [String; 4] {
        let angle = trimmed(self.gear.rack.pressure_angle.degrees(), ANGLE_DECIMALS);
        [
            self.size.to_string(),
            format!("{angle}°"),
            trimmed(self.gear.shift, SHIFT_DECIMALS),
            self.agreement(),
        ]
    }

    fn agreement(&self) -> String {
        let place = match self.tips {
            Tips::AcrossJaws => "across the tips",
            Tips::TrueDiameter => "as a true diameter",
        };
        let mut text = format!("differs by {} mm {place}", signed(self.misses.tips));
        if let Some(first) = self.misses.span.map(signed) {
            text += &match self.misses.second_span.map(signed) {
                Some(second) => format!(", and {first} and {second} mm over the spans"),
                None => format!(" and {first} mm over the span"),
            };
        }
        if let Some(left_out) = self.left_out {
            text += &format!("; does not fit {}", left_out.flags().join(" or "));
        }
        text
    }
}

impl fmt::Display for Match {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let [size, angle, shift, agreement] = self.cells();
        write!(f, "{size}, {angle}, shift {shift}: {agreement}")
    }
}
