//! I, the geometry factor for pitting.
//!
//! Hertz's stress on a line of contact grows with the load that it carries, and falls with its
//! length and with the flanks' relative radius of curvature. I gathers the three on the line where
//! they are worst, so a small I is a high stress. Symbols and units are those of [`Zone`].

use crate::error::Error;
use crate::rating::agma::bevel::Bevel;
use crate::rating::agma::zone::{Zone, usable};
use crate::role::Role;
use crate::solve;

/// The cells in which the zone is scanned for its worst line. I has a dip wherever a neighbouring
/// line enters or leaves, and too few cells would settle in the wrong one. Empirical.
const SCAN_CELLS: usize = 40;

/// The steps of golden section about the best cell. They place the line to a few millionths of the
/// zone's breadth, which is far finer than the method is true.
const REFINING_STEPS: usize = 20;

impl Bevel {
    /// I, the geometry factor for pitting.
    pub fn contact_factor(&self) -> Result<f64, Error> {
        let zone = Zone::new(self);
        let farthest = zone.farthest_offset();
        let factor_at = |offset| factor_on_line(self, &zone, offset);
        if self.is_straight() {
            // The lowest point at which the pinion's tooth carries alone, where it is most curved.
            let single_contact = zone.path_length / 2.0 - zone.base_pitch;
            return usable(factor_at(single_contact.max(-farthest)));
        }
        let least =
            solve::scanned_minimum(factor_at, -farthest, farthest, SCAN_CELLS, REFINING_STEPS);
        usable(least.value)
    }
}

/// I on the line at this offset: (length/b) ρ cos β cos α k/(z1 Ci share), where ρ is the relative
/// radius of curvature.
fn factor_on_line(pair: &Bevel, zone: &Zone, offset: f64) -> f64 {
    let line = zone.line(offset);
    let [_, wheel] = zone.gears;
    let past_pitch_point = line.load_along_path(Role::Pinion) - wheel.path_to_tip;
    let capacity = line.relative_length()
        * relative_radius(pair, zone, past_pitch_point)
        * pair.spiral_angle.cos()
        * pair.pressure_angle.cos()
        * zone.mean_scale;

    let [pinion_teeth, _] = pair.cones.teeth;
    capacity / (pinion_teeth * zone.inertia_factor() * line.load_share())
}

/// ρ1 ρ2/(ρ1 + ρ2), of the flanks' radii of curvature so far past the pitch point.
///
/// At the pitch point each is rt sin α/cos² βb. Along the path, the pinion's grows by as much as
/// the wheel's shrinks.
fn relative_radius(pair: &Bevel, zone: &Zone, past_pitch_point: f64) -> f64 {
    let cos_squared = zone.cos_base_spiral * zone.cos_base_spiral;
    let [pinion, wheel] = zone
        .gears
        .map(|gear| gear.transverse_radius * pair.pressure_angle.sin() / cos_squared);
    (pinion + past_pitch_point) * (wheel - past_pitch_point) / (pinion + wheel)
}
