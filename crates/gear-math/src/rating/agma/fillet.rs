//! The weakest section of a virtual gear's tooth, by Lewis's construction.
//!
//! A parabola with its apex where the load crosses the tooth's centre line outlines a beam that is
//! equally stressed all along. The widest one that fits in the tooth touches the fillets, and the
//! tooth is weakest there. The fillet is what the rounded tip of a rack leaves as it rolls on the
//! pitch circle, so the search runs over the length that the rack has rolled. It takes the first
//! touching point from the root up, and gives an error if there is none.
//!
//! All lengths are in outer transverse modules, in the normal section at mid-face.

use crate::angle::Angle;
use crate::error::Error;
use crate::rating::agma::bevel::Bevel;
use crate::role::Role;
use crate::solve;

/// How far the rack is rolled beyond the bottom of the fillet, in depths of its rounding's centre.
/// The fillet meets the flank after 1/tan α of them, so this covers pressure angles down to 5°.
const LONGEST_ROLL: f64 = 12.0;

/// The cells into which that roll is cut. A wider cell could hold two touching points, and so show
/// neither. Empirical.
const ROLL_CELLS: usize = 24;

/// How closely the roll is found: far finer than the method is true.
const ROLL_TOLERANCE: f64 = 1e-10;

/// The fillet of one gear, given by the rack that cuts it.
pub(super) struct Fillet {
    /// r, the radius on which the rack rolls.
    pitch_radius: f64,
    /// ρ, the radius of the rounding on the rack's tip.
    tool_radius: f64,
    /// yb = hf − ρ, the depth of the rounding's centre below the pitch line.
    center_depth: f64,
    /// g0 = s/2 + hf tan α + ρ (1/cos α − tan α), its distance from the middle of the gear's tooth.
    /// When the rack has rolled this far, it cuts the bottom of the fillet.
    center_offset: f64,
}

/// A cut across the tooth, between a point of one fillet and its mirror image.
pub(super) struct Section {
    /// tn.
    pub half_thickness: f64,
    /// h, from the section up to where the load crosses the centre line.
    pub arm: f64,
    /// v, the angle between the fillet and the centre line.
    slope: Angle,
}

impl Section {
    /// Zero where the fillet has the parabola's slope, that is where tn = 2 h tan v.
    fn miss_of_parabola(&self) -> f64 {
        self.half_thickness * self.slope.cos() - 2.0 * self.arm * self.slope.sin()
    }
}

impl Fillet {
    pub fn new(pair: &Bevel, gear: Role, pitch_radius: f64) -> Self {
        let alpha = pair.pressure_angle;
        let dedendum = gear.of(pair.dedenda) / pair.module();
        let thickness = gear.of(pair.thicknesses) / pair.module();
        let tool_radius = pair.tool_radius / pair.module();
        let to_sharp_corner = thickness / 2.0 + dedendum * alpha.tan();
        Self {
            pitch_radius,
            tool_radius,
            center_depth: dedendum - tool_radius,
            center_offset: to_sharp_corner + tool_radius * (1.0 / alpha.cos() - alpha.tan()),
        }
    }

    /// The fillet's least radius of curvature, at its bottom: rf = ρ + yb²/(r + yb).
    pub fn least_radius(&self) -> f64 {
        let depth = self.center_depth;
        self.tool_radius + depth * depth / (self.pitch_radius + depth)
    }

    /// The weakest section, for a load that crosses the centre line so far above the pitch circle.
    pub fn weakest_section(&self, load_height: f64) -> Result<Section, Error> {
        let miss = |roll| Some(self.section(roll, load_height).miss_of_parabola());
        let first = self.center_offset;
        let last = first + LONGEST_ROLL * self.center_depth;

        let mut cell_start = first;
        for cell_end in solve::steps_between(first, last, ROLL_CELLS).skip(1) {
            if let Ok(roll) = solve::root(miss, cell_start, cell_end, ROLL_TOLERANCE) {
                return Ok(self.section(roll, load_height));
            }
            cell_start = cell_end;
        }
        Err(Error::NoSolution)
    }

    /// The section through the point that the rack cuts once it has rolled so far from the middle
    /// of the tooth.
    ///
    /// That point is on the line from the point of rolling through the rounding's centre, one tool
    /// radius beyond the centre.
    fn section(&self, roll: f64, load_height: f64) -> Section {
        let (sin, cos) = (roll / self.pitch_radius).sin_cos();
        let rolling_across = self.pitch_radius * sin;
        let rolling_down = self.pitch_radius * (1.0 - cos);

        // From the point of rolling to the centre: down the centre line, and in toward it.
        let past_center = roll - self.center_offset;
        let center_down = self.center_depth * cos - past_center * sin;
        let center_inward = self.center_depth * sin + past_center * cos;
        let slope = Angle::from_radians(center_down.atan2(center_inward));
        Section {
            half_thickness: rolling_across - self.tool_radius * slope.cos() - center_inward,
            arm: rolling_down + self.tool_radius * slope.sin() + center_down + load_height,
            slope,
        }
    }
}
