//! The helical pair that stands for a bevel or hypoid one, and its lines of contact.
//!
//! The zone of action is a parallelogram: as long as the path of contact, as wide as the face that
//! the crowned flanks really use, and skewed by a hypoid's offset. Three lines of contact cross it,
//! a base pitch apart. Each carries an ellipse of load whose height falls toward the zone's ends,
//! and the middle one's share of the whole is what one pair of teeth must bear.

use std::f64::consts::{FRAC_PI_2, PI};

use super::mesh::{BevelMesh, MeanGear};
use crate::angle::Angle;
use crate::cylindrical::gear::Gear;
use crate::cylindrical::pair::Pair;
use crate::error::Error;

/// The share of the face that the pattern of contact covers under load.
const PATTERN: f64 = 0.85;

/// Lines of contact that slant by less than this lie along the face.
const STRAIGHT: f64 = 1e-9;

/// A line is on the edge of the zone to within this share, which allows for rounding.
const ON_EDGE: f64 = 1e-9;

/// A mesh's virtual pair.
pub(super) struct VirtualPair {
    /// The pinion and the wheel, with the real teeth's depths and thicknesses.
    pub gears: [Gear; 2],
    /// bv.
    pub face_width: f64,
    /// εvα and εvβ.
    pub contact_ratio: f64,
    pub overlap_ratio: f64,
    /// ζmp, the difference of the two spiral angles.
    offset_angle: Angle,
    /// gvα.
    path: f64,
    /// The slant of the lines of contact in the zone, as a tangent.
    slant: f64,
}

fn virtual_gear(
    gear: &MeanGear,
    module: f64,
    helix: Angle,
    pressure_angle: Angle,
) -> Result<Gear, Error> {
    let diameter = gear.diameter / gear.pitch_angle.cos();
    let mut virtual_gear = Gear::new(module, diameter * helix.cos() / module)?;
    virtual_gear.helix_angle = helix;
    virtual_gear.rack.pressure_angle = pressure_angle;
    virtual_gear.rack.addendum = gear.addendum / module;
    virtual_gear.rack.dedendum = gear.dedendum / module;
    virtual_gear.rack.root_radius = gear.tool_radius / module;
    // Any thickness can be had through the backlash, which may then be negative.
    virtual_gear.backlash = 2.0 * pressure_angle.cos() * (FRAC_PI_2 * module - gear.thickness);
    Ok(virtual_gear)
}

impl VirtualPair {
    pub fn new(mesh: &BevelMesh) -> Result<Self, Error> {
        let [pinion, wheel] = mesh.pinion_and_wheel();
        let module = wheel.module();
        let helix = (pinion.spiral_angle + wheel.spiral_angle) * 0.5;
        let of = |gear| virtual_gear(gear, module, helix, mesh.pressure_angle);
        let gears @ [first, second] = [of(pinion)?, of(wheel)?];
        let contact = Pair::new(first, second)?.contact();
        let path = contact.approach_length + contact.recess_length;

        let offset_angle = pinion.spiral_angle - wheel.spiral_angle;
        let half_offset = offset_angle * 0.5;
        // ζm, the offset angle in the plane square to the wheel's axis.
        let across =
            wheel.diameter + pinion.diameter * wheel.pitch_angle.cos() / pinion.pitch_angle.cos();
        let in_plane = Angle::asin(2.0 * mesh.offset / across);
        let skew = Angle::atan(wheel.pitch_angle.sin() * in_plane.tan()) - half_offset;
        let transverse = contact.pressure_angle;
        let used = PATTERN * mesh.face_width / half_offset.cos()
            - path * transverse.cos() * half_offset.tan();
        let used = used / (1.0 - skew.tan() * half_offset.tan());
        if used.is_nan() || used <= 0.0 || path <= 0.0 {
            return Err(Error::NoSolution);
        }
        Ok(Self {
            gears,
            face_width: used / PATTERN,
            contact_ratio: contact.contact_ratio(),
            overlap_ratio: used * helix.sin() / (PI * module),
            offset_angle,
            path,
            slant: skew.tan() / transverse.cos() + contact.base_helix_angle.tan(),
        })
    }

    pub fn pinion(&self) -> &Gear {
        &self.gears[0]
    }

    /// εvβ, held to 1.
    pub fn helical_share(&self) -> f64 {
        self.overlap_ratio.min(1.0)
    }

    /// βB, the slant of a line of contact on the flank.
    pub fn line_angle(&self) -> Angle {
        let pinion = self.pinion();
        Angle::atan(pinion.helix_angle.tan() * pinion.rack.pressure_angle.sin())
    }

    /// The length of the line that lies so far from the middle of the zone, and the area of its
    /// load. Both are 0 beyond the zone.
    fn line(&self, distance: f64) -> [f64; 2] {
        let cos_base = self.pinion().base_helix_angle().cos();
        let width = PATTERN * self.face_width;
        let farthest = (self.path + width * self.slant) * cos_base / 2.0;
        let share = (distance / farthest).abs();
        if share > 1.0 + ON_EDGE {
            return [0.0; 2];
        }
        let share = share.min(1.0);
        let across = if self.slant.abs() < STRAIGHT {
            width
        } else {
            let end = |edge: f64| {
                (width / 2.0 + (distance / cos_base + edge) / self.slant).clamp(0.0, width)
            };
            (end(self.path / 2.0) - end(-self.path / 2.0)).abs()
        };
        // The pattern is an ellipse in the parallelogram, which shortens the middle lines most.
        let length = across * (1.0 - 0.078 * (1.0 - share * share).sqrt()) / cos_base;
        [length, length * (1.0 - share.powi(3))]
    }

    /// lbm, the length of the line that bears most, and ZLS², its share of the load.
    pub fn middle_line(&self) -> [f64; 2] {
        let pinion = self.pinion();
        let pitch = pinion.base_pitch() * pinion.base_helix_angle().cos();
        // On straight teeth it lies where one pair begins to carry alone.
        let mut middle = -pitch * (1.0 - self.contact_ratio / 2.0) * (1.0 - self.helical_share());
        // At a contact ratio of 1 that is the last line to cross the whole face. Under 1 it would
        // shrink into a corner of the zone and then leave it, so that last line is kept. The ratio
        // may be a given factor, so the real path is asked too.
        if self.contact_ratio < 1.0 || self.path < pinion.base_pitch() {
            let whole_lines = self.path - PATTERN * self.face_width * self.slant.abs();
            middle = middle.max(-whole_lines.max(0.0) * pinion.base_helix_angle().cos() / 2.0);
        }
        let [length, own] = self.line(middle);
        let [[_, before], [_, after]] = [middle - pitch, middle + pitch].map(|at| self.line(at));
        // A line on the zone's edge has no area, and carries all the same if it is the only one.
        let is_alone = before + after < ON_EDGE * length;
        let sharing = if is_alone {
            1.0
        } else {
            own / (before + own + after)
        };
        [length, sharing]
    }

    /// ρrel, the flanks' relative radius of curvature square to the line of contact.
    pub fn relative_radius(&self, mesh: &BevelMesh) -> f64 {
        let [pinion, wheel] = mesh.pinion_and_wheel();
        let drive = mesh.drive_angle();
        let line = self.line_angle();
        let of_profile = drive.cos() * (drive.tan() - mesh.limit_pressure_angle.tan());
        let of_offset = self.offset_angle.tan() * line.tan();
        let curvature: f64 = self
            .gears
            .iter()
            .map(|gear| 2.0 / gear.reference_diameter())
            .sum();
        line.cos().powi(2) * self.offset_angle.cos() * (of_profile + of_offset)
            / (pinion.spiral_angle.cos() * wheel.spiral_angle.cos() * curvature)
    }

    /// ZM-B, which takes the curvature from the pitch point to where the load is heaviest.
    pub fn mid_zone_factor(&self) -> f64 {
        let of_pinion = 2.0 + (self.contact_ratio - 2.0) * self.helical_share();
        let half_pitches = [of_pinion, 2.0 * self.contact_ratio - of_pinion];
        let [first, second] = [0, 1].map(|index| {
            let gear = &self.gears[index];
            let at_tip = gear.pressure_angle_at(gear.tip_diameter()).tan();
            at_tip - half_pitches[index] * PI / gear.teeth
        });
        self.pinion().transverse_pressure_angle().tan() / (first * second).sqrt()
    }
}
