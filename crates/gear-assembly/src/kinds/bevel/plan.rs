//! The design of a bevel pair, and the two gears that it describes.

use std::f64::consts::PI;

use gear_math::bevel::{self, Cones, Trace};
use gear_math::cylindrical::{Gear, Pair};
use gear_math::{Angle, BasicRack, Hand, thickness};
use gear_profile::Member;
use gear_profile::kinds::{Bevel, BevelForm};

use crate::common::{cone, face_width, proportions, shifts};
use crate::fault::{ArrangementFault, Breach, FaceFault, Fault, ShiftFault};
use crate::round::{negated, round_down};
use crate::spec::{BevelShafts, BevelSpec, FlankForm, Proportions, Settled, Spec};

/// A wheel whose pitch angle is above this, in degrees, has a web in the way of a wider pinion.
/// That begins a little short of flat, since the pinion's tips stand above the pitch cone.
/// Empirical.
const NEARLY_FLAT: f64 = 85.0;

/// The least depth of a root under the pitch cone, in modules. At none, the tool's tip would run
/// on the rolling line and cut no fillet.
const LEAST_DEDENDUM: f64 = 0.05;

/// A bevel pair's design. Depths are in outer normal modules.
#[derive(Clone, Copy)]
pub struct Plan {
    pub cones: Cones,
    /// The outer transverse module.
    pub module: f64,
    pub trace: Trace,
    /// The pinion's.
    pub hand: Hand,
    pub form: BevelForm,
    pub widths: [f64; 2],
    pub proportions: Proportions,
    pub rack: BasicRack,
    /// The pinion's whole shift.
    pub shift: f64,
    /// The part of that which Gleason's unequal addenda bring.
    pub built_in_shift: f64,
    pub backlash: f64,
}

fn cones(shafts: BevelShafts, module: f64, teeth: [f64; 2]) -> Result<Cones, Fault> {
    let crown_angle = bevel::crown_shaft_angle(teeth);
    let shaft_angle = match shafts {
        BevelShafts::At(angle) => angle,
        BevelShafts::Crown => crown_angle,
        BevelShafts::Internal(acute) => {
            // The wheel turns internal once the obtuse angle passes that of a crown wheel.
            let limit = (Angle::STRAIGHT - crown_angle).degrees();
            if acute.degrees() >= limit {
                let breach = Breach {
                    value: acute.degrees(),
                    limit,
                    works: round_down(limit / 2.0, 1),
                };
                return Err(ArrangementFault::NotInternal(breach).into());
            }
            Angle::STRAIGHT - acute
        }
    };
    Ok(Cones::new(module, teeth, shaft_angle)?)
}

/// Refuses a flat or internal wheel that is narrower than its mate.
fn check_webs(cones: &Cones, widths: [f64; 2]) -> Result<(), FaceFault> {
    for member in Member::BOTH {
        let has_web = cones.pitch_angles[member] > Angle::from_degrees(NEARLY_FLAT);
        let width = widths[member];
        if has_web && width < widths[member.mate()] {
            return Err(FaceFault::NarrowerThanPinion { width });
        }
    }
    Ok(())
}

impl Plan {
    pub fn new(spec: &Spec, own: &BevelSpec, settled: &mut Settled) -> Result<Self, Fault> {
        let from_normal = |normal| normal / own.spiral_angle.cos();
        let module = spec.teeth.size.module(from_normal, |transverse| transverse);
        let cones = cones(own.shafts, module, spec.counts())?;
        let outer = cones.cone_distance;
        let widths = face_width::settle_pair(spec, [cone::usual_face(outer, module); 2], settled);
        cone::check_faces(&widths, outer, module)?;
        check_webs(&cones, widths)?;

        // The teeth start together at the heel, so the narrower face is the one in contact.
        let [pinion_width, wheel_width] = widths;
        let mean = outer - pinion_width.min(wheel_width) / 2.0;
        if own.trace.is_curved() {
            settled.cutter_radius = Some(own.cutter_radius.unwrap_or(mean));
        }
        let trace = Trace::new(mean, own.spiral_angle, settled.cutter_radius)?;
        cone::check_trace(&trace, outer, outer - pinion_width.max(wheel_width))?;

        let mut plan = Self {
            cones,
            module,
            trace,
            hand: own.hand,
            form: match own.form {
                FlankForm::Octoid => BevelForm::Octoid,
                FlankForm::Spherical => BevelForm::Spherical,
                FlankForm::Tredgold => BevelForm::Tredgold {
                    excess: f64::INFINITY,
                },
            },
            widths,
            proportions: own.proportions,
            rack: proportions::basic_rack(&spec.teeth),
            shift: 0.0,
            built_in_shift: 0.0,
            backlash: 0.0,
        };
        let stated_rack = plan.set_depths();
        plan.settle_shift(spec, settled)?;
        plan.backlash = proportions::backlash(&spec.teeth, plan.normal_module())?;
        plan.settle_root_radius(spec, &stated_rack, settled)?;
        Ok(plan)
    }

    /// The module in which the depths are stated, in outer normal modules. Gleason's is transverse.
    fn depth_unit(&self) -> f64 {
        match self.proportions {
            Proportions::Standard => 1.0,
            Proportions::Gleason => 1.0 / self.trace.spiral_angle.cos(),
        }
    }

    /// Applies the system of depths, and returns its rack in the module in which it is stated.
    fn set_depths(&mut self) -> BasicRack {
        let unit = self.depth_unit();
        if self.proportions == Proportions::Gleason {
            // Unequal addenda are a rack of their mean, with a shift of half their difference.
            let is_spiral = self.trace.spiral_angle != Angle::ZERO;
            let ([pinion, wheel], whole_depth) = self.cones.gleason_depths(is_spiral);
            self.rack.addendum = (pinion + wheel) / 2.0;
            self.rack.dedendum = whole_depth - self.rack.addendum;
            self.rack = proportions::with_clear_radius(self.rack);
            self.built_in_shift = unit * (pinion - wheel) / 2.0;
        }
        let stated = self.rack;
        self.rack.addendum *= unit;
        self.rack.dedendum *= unit;
        stated
    }

    fn settle_shift(&mut self, spec: &Spec, settled: &mut Settled) -> Result<(), Fault> {
        let built_in = self.built_in_shift;
        let mut default = 0.0;
        if spec.teeth.balanced {
            let pair = self.virtual_pair(0.0, None)?;
            default = shifts::balanced(*pair.gears(), 0.0)? - built_in;
        }
        self.shift = built_in + shifts::settle_opposite(spec, default, settled);
        let limit = self.rack.dedendum - LEAST_DEDENDUM;
        if self.shift.abs() > limit {
            let breach = Breach {
                value: self.shift - built_in,
                // With a built-in shift the two limits differ, and this is the tighter.
                limit: limit - built_in.abs(),
                works: 0.0,
            };
            return Err(ShiftFault::LiftsRoot(breach).into());
        }
        Ok(())
    }

    fn settle_root_radius(
        &mut self,
        spec: &Spec,
        stated_rack: &BasicRack,
        settled: &mut Settled,
    ) -> Result<(), Fault> {
        let unit = self.depth_unit();
        let form = |member, radius: f64| {
            let mut gear = self.gear(member);
            gear.root_radius = radius * unit * self.normal_module();
            Ok(gear.form())
        };
        let pinion = |radius| form(Member::Driver, radius);
        let wheel = |radius| form(Member::Driven, radius);
        let radius =
            proportions::root_radius_of_pair(&spec.teeth, stated_rack, [&pinion, &wheel], settled)?;
        self.rack.root_radius = unit * radius;
        Ok(())
    }

    /// At the outer end, converted with the mean spiral angle.
    pub fn normal_module(&self) -> f64 {
        self.module * self.trace.spiral_angle.cos()
    }

    /// The width over which the teeth meet.
    pub fn common_width(&self) -> f64 {
        let [pinion, wheel] = self.widths;
        pinion.min(wheel)
    }

    pub fn shift_of(&self, member: Member) -> f64 {
        match member {
            Member::Driver => self.shift,
            Member::Driven => negated(self.shift),
        }
    }

    pub fn outer_spiral_angle(&self) -> Angle {
        self.trace.spiral_angle_at(self.cones.cone_distance)
    }

    /// The normal base pitch at the outer end, by which backlash becomes an angle.
    pub fn base_pitch(&self) -> f64 {
        PI * self.module * self.rack.pressure_angle.cos() * self.outer_spiral_angle().cos()
    }

    pub fn gear(&self, member: Member) -> Bevel {
        let module = self.normal_module();
        let outer = self.cones.cone_distance;
        let width = self.widths[member];
        let shift = self.shift_of(member);
        let addendum = module * (self.rack.addendum + shift);
        // What the tip cone would fall from the heel to the apex. The standard one runs to the
        // apex, and Gleason's is parallel to the mate's root cone, which keeps the clearance even.
        let fall = match self.proportions {
            Proportions::Standard => addendum,
            Proportions::Gleason => module * (self.rack.dedendum + shift),
        };
        let play = self.backlash / self.base_pitch();
        Bevel {
            teeth: self.cones.teeth[member] as u32,
            pitch_angle: self.cones.pitch_angles[member],
            cone_distances: [outer, outer - width],
            form: self.form,
            trace: self.trace,
            hand: match member {
                Member::Driver => self.hand,
                Member::Driven => self.hand.opposite(),
            },
            pressure_angles: [self.rack.pressure_angle; 2],
            module,
            addenda: [addendum, addendum - fall * width / outer],
            dedendum: module * (self.rack.dedendum - shift),
            root_radius: module * self.rack.root_radius,
            thickness: thickness::share_of_pitch(shift, self.rack.pressure_angle, play),
        }
    }

    /// Tredgold's pair at so many mm from the heel, with the mean spiral angle. It has the rack's
    /// addenda unless others are given.
    pub fn virtual_pair(&self, from_heel: f64, addenda: Option<[f64; 2]>) -> Result<Pair, Fault> {
        let module = self.normal_module() * (1.0 - from_heel / self.cones.cone_distance);
        let gear = |member: Member| -> Result<Gear, Fault> {
            let mut gear = Gear::new(module, self.cones.virtual_teeth()[member])?;
            gear.helix_angle = self.trace.spiral_angle;
            gear.rack = self.rack;
            gear.shift = self.shift_of(member);
            if let Some(addenda) = addenda {
                gear.tip_alteration = (addenda[member] - gear.addendum()) / module;
            }
            Ok(gear)
        };
        Ok(Pair::new(gear(Member::Driver)?, gear(Member::Driven)?)?)
    }
}
