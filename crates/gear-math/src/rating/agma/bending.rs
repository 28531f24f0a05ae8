//! J, the geometry factor for bending.
//!
//! The tooth is a cantilever, loaded on the worst line of contact and built in at its weakest
//! section. J is that beam's form factor, lessened for the notch of the fillet and for the part of
//! the face that does not carry, and raised for the load that other teeth take. A small J is a high
//! stress. Symbols and units are those of [`Zone`].

use crate::angle::Angle;
use crate::error::Error;
use crate::rating::agma::bevel::Bevel;
use crate::rating::agma::fillet::{Fillet, Section};
use crate::rating::agma::zone::{Line, Zone, usable};
use crate::role::Role;

/// The line along which the mate pushes on a tooth.
struct Load {
    /// αh, its angle to a line square to the tooth's centre line.
    angle: Angle,
    /// dr, the height above the pitch circle at which it crosses the centre line.
    height: f64,
    /// x0, its distance from mid-face toward the heel.
    toward_heel: f64,
}

impl Bevel {
    /// J of the pinion and of the wheel, with the pinion's concave flank driving.
    pub fn bending_factors(&self) -> Result<[f64; 2], Error> {
        let zone = Zone::new(self);
        let pinion = bending_factor(self, &zone, Role::Pinion)?;
        let wheel = bending_factor(self, &zone, Role::Wheel)?;
        Ok([pinion, wheel])
    }
}

/// J = Y/(Kf share Ci) · (rt (Rm + x0)/Rm + dr)/rt · (be/b) k.
fn bending_factor(pair: &Bevel, zone: &Zone, gear: Role) -> Result<f64, Error> {
    let virtual_gear = gear.of(zone.gears);
    let line = worst_line(zone);
    let load = Load::new(pair, zone, line, gear);
    let fillet = Fillet::new(pair, gear, virtual_gear.normal_radius);
    let section = fillet.weakest_section(load.height)?;

    // A straight tooth is taken to carry alone.
    let share = if pair.is_straight() {
        1.0
    } else {
        line.load_share()
    };
    let notch = stress_concentration(pair.pressure_angle, &fillet, &section);
    let strength = form_factor(&section, &load) / (notch * share * zone.inertia_factor());

    // The same torque is a smaller force where the load acts farther from the axis.
    let pitch_radius = virtual_gear.transverse_radius;
    let mean_distance = zone.mean_scale * pair.cones.cone_distance / pair.module();
    let load_radius =
        pitch_radius * (mean_distance + load.toward_heel) / mean_distance + load.height;

    let carrying_share = effective_width(pair, zone, line, &load, &section) / zone.face_width;
    usable(strength * load_radius / pitch_radius * carrying_share * zone.mean_scale)
}

/// The line of contact that bends a tooth most.
fn worst_line(zone: &Zone) -> Line<'_> {
    if zone.has_low_contact_ratio() {
        // The next line, a pitch behind, is just entering the zone. If the zone is narrower than a
        // pitch, a tooth carries alone right to the far edge.
        let single_contact = zone.base_pitch - zone.breadth() / 2.0;
        zone.line(single_contact.min(zone.farthest_offset()))
    } else {
        // Some neighbour always helps, and the longest line takes the largest share.
        zone.line(0.0)
    }
}

impl Load {
    /// With y3 the load's place on the path, and αL the pressure angle there:
    ///
    /// ```text
    /// tan αL = (y3 + r sin α − gi of the mate)/(r cos α)
    /// αh = αL − (s/(2 r) − inv αL + inv α)     dr = r cos α/cos αh − r
    /// ```
    fn new(pair: &Bevel, zone: &Zone, line: Line, gear: Role) -> Self {
        let alpha = pair.pressure_angle;
        let radius = gear.of(zone.gears).normal_radius;
        let mate = gear.mate().of(zone.gears);
        let base_radius = radius * alpha.cos();
        let from_base_circle = line.load_along_path(gear) + radius * alpha.sin() - mate.path_to_tip;
        let pressure_there = Angle::atan(from_base_circle / base_radius);

        let thickness = gear.of(pair.thicknesses) / pair.module();
        let half_angle = thickness / (2.0 * radius) - pressure_there.involute() + alpha.involute();
        let angle = pressure_there - Angle::from_radians(half_angle);
        Self {
            angle,
            height: base_radius / angle.cos() - radius,
            toward_heel: line.load_toward_heel(gear),
        }
    }
}

/// Y = (2/3)/(h/tn² − tan αh/(3 tn)): the reciprocal of the stress under a unit load, which is that
/// of bending less that of the load's push down the tooth.
fn form_factor(section: &Section, load: &Load) -> f64 {
    let half_thickness = section.half_thickness;
    let bending = section.arm / (half_thickness * half_thickness);
    let compression = load.angle.tan() / (3.0 * half_thickness);
    (2.0 / 3.0) / (bending - compression)
}

/// Dolan and Broghamer's stress concentration: Kf = H + (2 tn/rf)^L (2 tn/h)^M.
///
/// H, L and M are 0.18, 0.15 and 0.45 at a pressure angle of 20°, and 0.22, 0.20 and 0.40 at 14.5°.
/// They are taken as linear in the angle, so L falls and M rises by 1 in 110°, and H falls 0.8 as
/// fast.
fn stress_concentration(pressure_angle: Angle, fillet: &Fillet, section: &Section) -> f64 {
    let change = (pressure_angle.degrees() - 20.0) / 110.0;
    let thickness = 2.0 * section.half_thickness;
    let sharpness = (thickness / fillet.least_radius()).powf(0.15 - change);
    let stoutness = (thickness / section.arm).powf(0.45 + change);
    0.18 - 0.8 * change + sharpness * stoutness
}

/// be, the width of root that carries the load.
///
/// It is the width under the line of contact, and more at each end, where the unloaded tooth helps:
/// h cos β atan(length of that end/h).
fn effective_width(pair: &Bevel, zone: &Zone, line: Line, load: &Load, section: &Section) -> f64 {
    let cos_spiral = pair.spiral_angle.cos();
    // These three are measured along the tooth.
    let unloaded = ((zone.face_width - line.width()) / cos_spiral).max(0.0);
    let at_toe = unloaded / 2.0 + load.toward_heel / cos_spiral;
    let at_toe = at_toe.min(unloaded).max(0.0);
    let at_heel = unloaded - at_toe;

    let arm = section.arm;
    let spread = (at_toe / arm).atan() + (at_heel / arm).atan();
    line.width() + arm * cos_spiral * spread
}
