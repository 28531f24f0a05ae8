//! The design of a hypoid pair, and the two gears that it describes.

use std::f64::consts::PI;

use gear_math::bevel::Trace;
use gear_math::hypoid::{Cones, Hypoid};
use gear_math::{Angle, BasicRack, Hand, thickness};
use gear_profile::kinds::{Bevel, BevelForm, HypoidPinion};
use gear_profile::{Member, Side};

use crate::common::{cone, proportions, shifts};
use crate::fault::{ArrangementFault, Breach, Fault, TeethFault};
use crate::round::{negated, round_down};
use crate::spec::{HypoidSpec, Settled, Size, Spec};

/// The largest offset, and a usual one, as shares of the wheel's diameter. Empirical.
const MOST_OFFSET: f64 = 0.3;
const USUAL_OFFSET: f64 = 0.15;

/// The pinion's default shift, which keeps the usual small pinion from undercut.
const USUAL_SHIFT: f64 = 0.3;

/// The pinion's default face is longer than the wheel's covers by this share of the wheel's.
const FACE_MARGIN: f64 = 0.05;

/// The default root radius is this share of the largest that clears the mate's tips on a rack,
/// since the flanks here are curved. Empirical.
const SAFE_ROUNDING: f64 = 0.9;

/// Rounds of converting a normal module. The count is fixed, and convergence is not checked.
/// Empirical.
const CONVERSION_ROUNDS: usize = 30;

/// A usual spiral angle of the wheel, in radians, for rounds in which the cones have no solution.
const USUAL_WHEEL_SPIRAL: f64 = 0.6;

/// A hypoid pair's design. Depths are in mean normal modules.
#[derive(Clone, Copy)]
pub struct Plan {
    /// What ISO 23509 starts from.
    pub method: Hypoid,
    pub cones: Cones,
    /// The wheel's.
    pub trace: Trace,
    /// The pinion's.
    pub hand: Hand,
    pinion_width: f64,
    pub rack: BasicRack,
    /// The pinion's.
    shift: f64,
    pub backlash: f64,
}

/// The method's inputs for this module, with the defaults of the bevel pair that has no offset.
fn method(spec: &Spec, own: &HypoidSpec, module: f64) -> Result<Hypoid, gear_math::Error> {
    let mut method = Hypoid::new(module, spec.counts(), own.offset)?;
    // The method's own default cutter has the radius of the mean cone distance.
    let outer = method.cutter_radius + method.face_width / 2.0;
    let [_, wheel] = spec.pair();
    method.face_width = wheel.face_width.unwrap_or(cone::usual_face(outer, module));
    let mean = outer - method.face_width / 2.0;
    method.cutter_radius = own.cutter_radius.unwrap_or(mean);
    method.spiral_angle = own.spiral_angle;
    Ok(method)
}

/// The method's inputs for a normal module.
///
/// The wheel's spiral angle, which converts that module, depends a little on the result. So the
/// conversion is repeated until it stands still.
fn method_for_normal(
    spec: &Spec,
    own: &HypoidSpec,
    normal: f64,
) -> Result<Hypoid, gear_math::Error> {
    let converted = |method: &Hypoid| {
        let spiral = match method.cones() {
            Ok(cones) => cones.spiral_angles[Member::Driven].radians(),
            Err(_) => USUAL_WHEEL_SPIRAL,
        };
        normal / spiral.cos()
    };
    let mut found = method(spec, own, normal)?;
    for _ in 0..CONVERSION_ROUNDS {
        found = method(spec, own, converted(&found))?;
    }
    // Again with the defaults held, as a saved design holds them, so that it is the very same.
    found.module = normal;
    for _ in 0..CONVERSION_ROUNDS {
        found.module = converted(&found);
    }
    Ok(found)
}

/// The method's inputs for the spec, checked.
fn settle_method(spec: &Spec, own: &HypoidSpec, settled: &mut Settled) -> Result<Hypoid, Fault> {
    let method = match spec.teeth.size {
        Size::Normal(normal) => method_for_normal(spec, own, normal)?,
        size => method(spec, own, size.module(|same| same, |same| same))?,
    };
    let [pinion_teeth, wheel_teeth] = method.teeth;
    let cone_distance = method.module * pinion_teeth.hypot(wheel_teeth) / 2.0;
    cone::check_faces(&[method.face_width], cone_distance, method.module)?;
    settled.cutter_radius = Some(method.cutter_radius);
    let diameter = method.module * wheel_teeth;
    if method.offset > MOST_OFFSET * diameter {
        let fault = ArrangementFault::OffsetTooLarge {
            offset: Breach {
                value: method.offset,
                limit: MOST_OFFSET * diameter,
                works: round_down(USUAL_OFFSET * diameter, 2),
            },
            most_share: MOST_OFFSET,
        };
        return Err(fault.into());
    }
    Ok(method)
}

/// The basic rack, with a default root radius that suits the drive flank. That flank's smaller
/// pressure angle makes its fillet reach higher.
fn rack(spec: &Spec, cones: &Cones) -> BasicRack {
    let mut rack = proportions::basic_rack(&spec.teeth);
    let tilt = Angle::from_radians(cones.limit_pressure_angle.radians().abs());
    let drive = rack.pressure_angle - tilt;
    let fillet_height = SAFE_ROUNDING * rack.root_radius * (1.0 - rack.pressure_angle.sin());
    rack.root_radius = round_down(fillet_height / (1.0 - drive.sin()), 2);
    rack
}

/// The wheel's outer cone distance.
fn outer_distance(method: &Hypoid, cones: &Cones) -> f64 {
    let diameter = method.module * method.teeth[Member::Driven];
    diameter / (2.0 * cones.pitch_angles[Member::Driven].sin())
}

impl Plan {
    pub fn new(spec: &Spec, own: &HypoidSpec, settled: &mut Settled) -> Result<Self, Fault> {
        let method = settle_method(spec, own, settled)?;
        let cones = method.cones().map_err(|_| TeethFault::NoPitchCones)?;
        let [pinion_spiral, wheel_spiral] = cones.spiral_angles;
        let [pinion_mean, wheel_mean] = cones.mean_cone_distances;
        let trace = Trace::new(wheel_mean, wheel_spiral, Some(method.cutter_radius))?;
        let outer = outer_distance(&method, &cones);
        cone::check_trace(&trace, outer, outer - method.face_width)?;

        // The pinion lies askew across the wheel's face, and must be longer to cover it.
        let stretch = FACE_MARGIN + 1.0 / (pinion_spiral - wheel_spiral).cos();
        let [pinion, _] = spec.pair();
        let usual_width = round_down(method.face_width * stretch, 3);
        let pinion_width = pinion.face_width.unwrap_or(usual_width);
        settled.face_widths = vec![pinion_width, method.face_width];
        let pinion_outer = pinion_mean + pinion_width / 2.0;
        cone::check_faces(&[pinion_width], pinion_outer, method.module)?;

        let mut plan = Self {
            method,
            cones,
            trace,
            hand: own.hand,
            pinion_width,
            rack: rack(spec, &cones),
            shift: shifts::settle_opposite(spec, USUAL_SHIFT, settled),
            backlash: 0.0,
        };
        plan.backlash = proportions::backlash(&spec.teeth, plan.mean_module())?;
        // The wheel comes first, since it cuts the pinion.
        let wheel = |radius| Ok(plan.with_root_radius(radius).wheel().form());
        let pinion = |radius| plan.with_root_radius(radius).pinion().form();
        let radius =
            proportions::root_radius_of_pair(&spec.teeth, &plan.rack, [&wheel, &pinion], settled)?;
        proportions::require_rounding(radius)?;
        Ok(plan.with_root_radius(radius))
    }

    fn with_root_radius(mut self, radius: f64) -> Self {
        self.rack.root_radius = radius;
        self
    }

    /// The wheel's outer cone distance.
    pub fn outer(&self) -> f64 {
        outer_distance(&self.method, &self.cones)
    }

    /// The normal module at the mean point.
    pub fn mean_module(&self) -> f64 {
        let wheel = Member::Driven;
        let diameter = self.cones.mean_diameters()[wheel];
        diameter * self.cones.spiral_angles[wheel].cos() / self.method.teeth[wheel]
    }

    /// The wheel's.
    pub fn outer_spiral_angle(&self) -> Angle {
        self.trace.spiral_angle_at(self.outer())
    }

    /// The wheel's normal base pitch at the outer end, by which backlash becomes an angle.
    pub fn base_pitch(&self) -> f64 {
        PI * self.method.module * self.rack.pressure_angle.cos() * self.outer_spiral_angle().cos()
    }

    pub fn shift_of(&self, member: Member) -> f64 {
        match member {
            Member::Driver => self.shift,
            Member::Driven => negated(self.shift),
        }
    }

    /// The share of the pitch that a member's tooth fills.
    pub fn thickness_share(&self, member: Member) -> f64 {
        let play = self.backlash / self.base_pitch();
        thickness::share_of_pitch(self.shift_of(member), self.rack.pressure_angle, play)
    }

    /// The pressure angle of each side. The drive flanks, the pinion's concave and the wheel's
    /// convex, are on the side that the wheel's hand names.
    pub fn pressure_angles(&self) -> [Angle; 2] {
        let wheel_hand = self.hand.opposite().sign();
        let tilt = |side: Side| self.cones.limit_pressure_angle * (side.sign() * wheel_hand);
        Side::BOTH.map(|side| self.rack.pressure_angle + tilt(side))
    }

    /// The wheel: an ordinary spiral bevel gear, but for its unequal pressure angles.
    pub fn wheel(&self) -> Bevel {
        let wheel = Member::Driven;
        let outer = self.outer();
        let width = self.method.face_width;
        let module = self.mean_module() * outer / self.trace.mean_cone_distance;
        let addendum = module * (self.rack.addendum - self.shift);
        Bevel {
            teeth: self.method.teeth[wheel] as u32,
            pitch_angle: self.cones.pitch_angles[wheel],
            cone_distances: [outer, outer - width],
            form: BevelForm::Octoid,
            trace: self.trace,
            hand: self.hand.opposite(),
            pressure_angles: self.pressure_angles(),
            module,
            addenda: [addendum, addendum * (1.0 - width / outer)],
            dedendum: module * (self.rack.dedendum + self.shift),
            root_radius: module * self.rack.root_radius,
            thickness: self.thickness_share(wheel),
        }
    }

    pub fn pinion(&self) -> HypoidPinion {
        let wheel = self.wheel();
        HypoidPinion {
            wheel,
            cones: self.cones,
            teeth: self.method.teeth[Member::Driver] as u32,
            face_width: self.pinion_width,
            clearance: self.mean_module() * (self.rack.dedendum - self.rack.addendum),
            root_radius: wheel.root_radius,
            thickness: self.thickness_share(Member::Driver),
        }
    }
}
