//! The zone of action, on which both geometry factors are worked out.
//!
//! The pair is replaced by its virtual spur gears in the normal section at mid-face. Bevel teeth
//! are crowned, so they touch not over the whole rectangle of face width by path of contact, but
//! over the ellipse inside it. Lines of contact cross the ellipse at the base spiral angle, one
//! base pitch apart, and sweep over it as the gears turn. Each takes a share of the load that goes
//! as the cube of its length. A geometry factor picks the line that is worst for it, and asks
//! how long that is, what it carries, and where on the tooth its load acts.
//!
//! This is a working form of AGMA 2003 annex C, not checked against the standard's text. It assumes
//! external gears, with the pinion's concave flank driving. For a line inside the ellipse the share
//! is above 0 and at most 1. Teeth that have no such ellipse give figures that are not positive or
//! not finite, which [`usable`] turns into an error.
//!
//! All lengths are in outer transverse modules.

use std::f64::consts::PI;

use crate::error::Error;
use crate::rating::agma::bevel::Bevel;
use crate::role::Role;

/// How far from the centre a line is ever taken, as a share of the ellipse's breadth. At one half
/// the line has no length and no load, and the factors are 0/0. Just how near to that is empirical.
const FARTHEST_LINE: f64 = 0.499;

/// The most neighbours that are counted on each side of a line. Real teeth have a few; this only
/// bounds the work where the base pitch all but vanishes.
const MOST_NEIGHBOURS: f64 = 200.0;

/// The modified contact ratio above which the load passes smoothly from tooth to tooth.
const SMOOTH_CONTACT_RATIO: f64 = 2.0;

/// The ellipse of contact, and the virtual gears that make it.
pub(super) struct Zone {
    /// k = Rm/Re, which scales a length at the heel to mid-face.
    pub mean_scale: f64,
    /// b.
    pub face_width: f64,
    /// The virtual pinion and wheel.
    pub gears: [VirtualGear; 2],
    /// cos βb, of the base spiral angle.
    pub cos_base_spiral: f64,
    /// sin βb.
    sin_base_spiral: f64,
    /// g = g1 + g2, the path of contact in the normal section.
    pub path_length: f64,
    /// pb = k π cos β cos α, the normal base pitch: the distance between lines of contact.
    pub base_pitch: f64,
    /// E² = g² cos⁴ βb + b² sin² βb, where E is the ellipse's breadth square to the lines.
    breadth_squared: f64,
    /// kp = (z2 − z1)/(3.2 z2 + 4 z1): how far from the middle of a line its load acts, as a share
    /// of its length.
    load_bias: f64,
    /// e0, the modified contact ratio: the transverse and face ratios, added as squares.
    contact_ratio: f64,
}

/// One of the spur gears that stand for the pair at mid-face.
#[derive(Clone, Copy)]
pub(super) struct VirtualGear {
    /// rt = k z/(2 cos δ), the pitch radius in the transverse section.
    pub transverse_radius: f64,
    /// r = rt/cos² β, the pitch radius in the normal section.
    pub normal_radius: f64,
    /// gi = √((r + ha)² − (r cos α)²) − r sin α, the path from the pitch point to this gear's tip.
    pub path_to_tip: f64,
}

/// A line of contact across the ellipse.
#[derive(Clone, Copy)]
pub(super) struct Line<'a> {
    zone: &'a Zone,
    /// y, its distance from the centre: positive toward the tip of the gear that is being rated.
    offset: f64,
}

impl VirtualGear {
    fn new(pair: &Bevel, gear: Role, mean_scale: f64) -> Self {
        let alpha = pair.pressure_angle;
        let transverse_radius = mean_scale * gear.of(pair.cones.virtual_teeth()) / 2.0;
        let normal_radius = transverse_radius / pair.spiral_angle.cos().powi(2);
        let tip_radius = normal_radius + gear.of(pair.addenda) / pair.module();
        let base_radius = normal_radius * alpha.cos();
        let base_to_tip = (tip_radius.powi(2) - base_radius.powi(2)).sqrt();
        Self {
            transverse_radius,
            normal_radius,
            path_to_tip: base_to_tip - normal_radius * alpha.sin(),
        }
    }
}

impl Zone {
    pub fn new(pair: &Bevel) -> Self {
        let alpha = pair.pressure_angle;
        let beta = pair.spiral_angle;
        let face_width = pair.face_width / pair.module();
        let mean_scale = 1.0 - face_share(pair) / 2.0;

        let gears = Role::BOTH.map(|gear| VirtualGear::new(pair, gear, mean_scale));
        let [pinion, wheel] = gears;
        let path_length = pinion.path_to_tip + wheel.path_to_tip;
        let base_pitch = mean_scale * PI * beta.cos() * alpha.cos();

        // cos βb = cos α √(cos² β + tan² α), which rounding can take past 1 on straight teeth.
        let cos_base_spiral = (alpha.cos() * beta.cos().hypot(alpha.tan())).min(1.0);
        let sin_base_spiral = (1.0 - cos_base_spiral * cos_base_spiral).sqrt();
        // What the path and the face each give to the ellipse's breadth.
        let from_path = path_length * cos_base_spiral * cos_base_spiral;
        let from_face = face_width * sin_base_spiral;

        let transverse_ratio = from_path / base_pitch;
        let [pinion_teeth, wheel_teeth] = pair.cones.teeth;
        Self {
            mean_scale,
            face_width,
            gears,
            cos_base_spiral,
            sin_base_spiral,
            path_length,
            base_pitch,
            breadth_squared: from_path.powi(2) + from_face.powi(2),
            load_bias: (wheel_teeth - pinion_teeth) / (3.2 * wheel_teeth + 4.0 * pinion_teeth),
            contact_ratio: transverse_ratio.hypot(face_contact_ratio(pair)),
        }
    }

    /// E, the ellipse's breadth square to the lines of contact.
    pub fn breadth(&self) -> f64 {
        self.breadth_squared.sqrt()
    }

    /// The greatest offset at which a line is taken.
    pub fn farthest_offset(&self) -> f64 {
        FARTHEST_LINE * self.breadth()
    }

    /// Whether so few teeth are in contact that the load passes from one to the next in steps.
    pub fn has_low_contact_ratio(&self) -> bool {
        self.contact_ratio <= SMOOTH_CONTACT_RATIO
    }

    /// Ci = max(1, 2/e0), the penalty for a low contact ratio.
    pub fn inertia_factor(&self) -> f64 {
        (SMOOTH_CONTACT_RATIO / self.contact_ratio).max(1.0)
    }

    /// The line of contact at this distance from the centre.
    pub fn line(&self, offset: f64) -> Line<'_> {
        Line { zone: self, offset }
    }
}

impl Line<'_> {
    /// n = √(E² − 4 y²), to which the line's length is proportional. It is zero off the ellipse.
    fn chord(self) -> f64 {
        let squared = self.zone.breadth_squared - 4.0 * self.offset * self.offset;
        squared.max(0.0).sqrt()
    }

    /// The line's length over the face width: g n cos βb/E².
    pub fn relative_length(self) -> f64 {
        let zone = self.zone;
        zone.path_length * self.chord() * zone.cos_base_spiral / zone.breadth_squared
    }

    /// The width of face that the line covers: b g n cos² βb/E².
    pub fn width(self) -> f64 {
        let cos = self.zone.cos_base_spiral;
        self.zone.face_width * self.zone.path_length * self.chord() * cos * cos
            / self.zone.breadth_squared
    }

    /// The share of the load that the line carries: its n³, over the sum of n³ of all the lines.
    pub fn load_share(self) -> f64 {
        let zone = self.zone;
        let pitches_across = (zone.breadth() / zone.base_pitch).ceil();
        let neighbours = pitches_across.min(MOST_NEIGHBOURS) as i32;
        let mut total = 0.0;
        // A spiral angle just past 90° makes the count too negative to negate.
        for pitches in neighbours.saturating_neg()..=neighbours {
            let line = zone.line(self.offset + f64::from(pitches) * zone.base_pitch);
            total += line.chord().powi(3);
        }
        self.chord().powi(3) / total
    }

    /// Where the load acts on a gear, along the path of contact from the mate's tip:
    /// g/2 + (g² y cos² βb + σ b g n kp sin βb)/E².
    pub fn load_along_path(self, gear: Role) -> f64 {
        let zone = self.zone;
        let path = zone.path_length;
        let cos = zone.cos_base_spiral;
        let to_middle_of_line = path * path * self.offset * cos * cos;
        let along_line = lean(gear) * self.bias() * zone.sin_base_spiral;
        path / 2.0 + (to_middle_of_line + along_line) / zone.breadth_squared
    }

    /// Where the load acts on a gear, from mid-face toward the heel:
    /// x0 = (b g n kp cos² βb − σ g² y sin βb)/E².
    pub fn load_toward_heel(self, gear: Role) -> f64 {
        let zone = self.zone;
        let path = zone.path_length;
        let cos = zone.cos_base_spiral;
        let to_middle_of_line = lean(gear) * path * path * self.offset * zone.sin_base_spiral;
        let along_line = self.bias() * cos * cos;
        (along_line - to_middle_of_line) / zone.breadth_squared
    }

    /// b g n kp, the term by which the load lies off the middle of the line.
    fn bias(self) -> f64 {
        let zone = self.zone;
        zone.face_width * zone.path_length * self.chord() * zone.load_bias
    }
}

/// σ: toward the heel, a line of contact climbs the pinion's concave flank and descends the
/// wheel's convex one.
fn lean(gear: Role) -> f64 {
    match gear {
        Role::Pinion => 1.0,
        Role::Wheel => -1.0,
    }
}

/// b/Re.
fn face_share(pair: &Bevel) -> f64 {
    pair.face_width / pair.cones.cone_distance
}

/// The pitches by which a tooth advances from toe to heel: Re (t − t³/3)/π, with
/// t = tan β (b/Re)(2 − b/Re)/(2 (1 − b/Re)).
fn face_contact_ratio(pair: &Bevel) -> f64 {
    let share = face_share(pair);
    let t = pair.spiral_angle.tan() * share * (2.0 - share) / (2.0 * (1.0 - share));
    let advance = pair.cones.cone_distance / pair.module() * (t - t.powi(3) / 3.0);
    advance / PI
}

/// A geometry factor, unless the teeth were outside the method's reach and it came out as nonsense.
pub(super) fn usable(factor: f64) -> Result<f64, Error> {
    if factor > 0.0 && factor.is_finite() {
        Ok(factor)
    } else {
        Err(Error::NoSolution)
    }
}
