//! A face gear, shaped by its own pinion.

use std::f64::consts::PI;

use gear_math::cylindrical::Gear;
use gear_math::solve::boundary;
use gear_math::{Angle, thickness};

use crate::chart::Chart;
use crate::cut::cutter::{Cutter, Lengthwise};
use crate::cut::form::{Flank, Form};
use crate::cut::generation::{Motion, Setup};
use crate::cut::level::Level;
use crate::cut::outline::{Outline, Stretch, Tip};
use crate::cut::rounded_tip::RoundedTip;
use crate::cut::tools::shaper::Shaper;
use crate::space::{Pose, Vec2, Vec3, frame};
use crate::twos::Side;

/// The shortest length of the face, in modules, that is given a slope or a flat of its own. A
/// shorter flat would be a sliver, and a shorter slope could not be measured. Empirical.
const LEAST_STRETCH: f64 = 0.05;

/// Halvings in the search for the radius at which the tips must begin to fall. They narrow it to
/// 10⁻¹² of the face.
const CORNER_HALVINGS: usize = 40;

/// How far the sloping tips keep under their limit, in modules, half way down the slope. It leaves
/// room for the limit's curvature. Empirical.
const SLOPE_MARGIN: f64 = 0.03;

/// A flat wheel for a spur pinion. Its frame has the pitch plane on z = 0.
#[derive(Clone, Copy, Debug)]
pub struct FaceWheel {
    /// The pinion, whose backlash and proportions the wheel shares.
    pub pinion: Gear,
    /// The pinion's diameter on which its involute begins.
    pub form_diameter: f64,
    /// The wheel's tooth count.
    pub teeth: u32,
    /// The radius of the cutter's tip.
    pub root_radius: f64,
    /// The outer and the inner radius of the teeth.
    pub radii: [f64; 2],
}

/// A straight line of tips that rises with the radius.
struct Ramp {
    /// A radius, and the height there.
    radius: f64,
    height: f64,
    slope: f64,
}

impl Ramp {
    fn height_at(&self, radius: f64) -> f64 {
        self.height + self.slope * (radius - self.radius)
    }

    fn radius_at(&self, height: f64) -> f64 {
        self.radius + (height - self.height) / self.slope
    }
}

impl FaceWheel {
    /// The radius at which the pinion rolls without sliding.
    pub fn reference_radius(&self) -> f64 {
        self.pinion.module * f64::from(self.teeth) / 2.0
    }

    /// The pinion's frame in the wheel's: its Z axis outward, and its origin on the wheel's axis.
    pub fn pinion_frame(&self) -> Pose {
        let origin = Vec3::z() * (self.pinion.reference_diameter() / 2.0);
        frame(-Vec3::z(), Vec3::x(), origin)
    }

    /// The teeth.
    pub fn form(&self) -> Form {
        let reference = self.reference_radius();
        let chart = Chart::cone(Vec2::new(reference, 0.0), Angle::RIGHT);
        let flanks = Side::BOTH.map(|side| self.flank(side));
        let lever = reference * self.pinion.rack.pressure_angle.cos();
        let module = self.pinion.module;
        Form::new(chart, self.teeth, module, flanks, self.outline(), lever)
    }

    fn flank(&self, side: Side) -> Flank {
        let pinion = &self.pinion;
        let reference = self.reference_radius();
        let shaper = Shaper {
            radius: pinion.reference_diameter() / 2.0,
            pressure_angle: pinion.rack.pressure_angle,
            side,
        };
        let depth = pinion.module * (pinion.rack.dedendum + pinion.shift);
        let tip = RoundedTip {
            beyond: Level::outside_cylinder(shaper.radius + depth),
            radius: Level::constant(self.root_radius),
        };
        let setup = Setup {
            frame: self.pinion_frame(),
            motion: Motion::Turning(reference / shaper.radius),
        };
        // A space holds the pinion's tooth and both parts' halves of the backlash.
        let play = 2.0 * thickness::thinning(pinion.backlash, shaper.pressure_angle);
        let space = pinion.tooth_thickness() + play;
        Flank {
            cutter: Cutter::new(shaper, tip, setup, Lengthwise::falling_from(reference)),
            turn: (PI * pinion.module - space) / (2.0 * reference),
        }
    }

    /// The height of the tips where nothing is in their way.
    fn full_height(&self) -> f64 {
        self.pinion.module * (self.pinion.rack.addendum - self.pinion.shift)
    }

    /// The greatest height at a radius, up to the full one, that still meets the pinion's involute.
    ///
    /// At the radius R the wheel acts as a rack with cos α = cos α₀ R₀/R. A point of the pinion
    /// that has unwound by ρ from the base circle then touches at the height
    /// r − rb cos α − ρ sin α.
    fn allowed_height(&self, radius: f64) -> f64 {
        let pinion = &self.pinion;
        let base = pinion.base_diameter();
        let unwound = (self.form_diameter.powi(2) - base.powi(2)).max(0.0).sqrt() / 2.0;
        let cos = pinion.rack.pressure_angle.cos() * self.reference_radius() / radius;
        let sin = (1.0 - cos * cos).max(0.0).sqrt();
        let height = (pinion.reference_diameter() - base * cos) / 2.0 - unwound * sin;
        height.min(self.full_height())
    }

    /// The line that stands for the allowed height, where that is under the full one.
    ///
    /// It runs parallel to the curve's chord, a margin below the curve's middle.
    fn ramp(&self) -> Ramp {
        let module = self.pinion.module;
        let [outer, inner] = self.radii;
        let is_free = |radius| self.allowed_height(radius) >= self.full_height();
        let corner = boundary(is_free, outer, inner, CORNER_HALVINGS);
        let corner = corner.max(inner + LEAST_STRETCH * module);
        let middle = (corner + inner) / 2.0;
        Ramp {
            radius: middle,
            height: self.allowed_height(middle) - SLOPE_MARGIN * module,
            slope: (self.allowed_height(corner) - self.allowed_height(inner)) / (corner - inner),
        }
    }

    /// The tips are flat, but fall toward the inner end, where they would reach below the pinion's
    /// involute.
    fn outline(&self) -> Outline {
        let [outer, inner] = self.radii;
        let full = self.full_height();
        let reference = self.reference_radius();
        let stretch = |from: f64, to: f64, tip| Stretch::new(reference - from, reference - to, tip);
        if self.allowed_height(inner) >= full {
            return Outline::new(vec![stretch(outer, inner, Tip::level(full))]);
        }
        let ramp = self.ramp();
        let knee = ramp.radius_at(full);
        let lowest = ramp.height_at(inner);
        let leaves_no_flat = knee > outer - LEAST_STRETCH * self.pinion.module;
        if leaves_no_flat {
            let tip = Tip::Straight([ramp.height_at(outer).min(full), lowest]);
            return Outline::new(vec![stretch(outer, inner, tip)]);
        }
        Outline::new(vec![
            stretch(outer, knee, Tip::level(full)),
            stretch(knee, inner, Tip::Straight([full, lowest])),
        ])
    }
}
