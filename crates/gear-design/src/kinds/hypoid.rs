//! A hypoid pair: a face-milled wheel, and the pinion that it envelops.

use std::f64::consts::PI;

use gear_math::bevel::Trace;
use gear_math::hypoid::{Cones, Hypoid};
use gear_math::{Angle, BasicRack, Hand};
use gear_profile::kinds::{Bevel, BevelForm, HypoidPinion};
use gear_profile::{CutError, Side, Vec3, moved};

use super::{cone, shifts};
use crate::build::basics::{self, refuse_teeth};
use crate::build::{Blank, Carrier, Cut, Link, Rig};
use crate::change::Change;
use crate::gears::{Model, Set};
use crate::reader::Reader;
use crate::report::q;
use crate::warning::Code;
use crate::words::{round_down, short};
use crate::{Input, Refusal};

/// A hypoid pair's design. Depths are in mean normal modules.
#[derive(Clone, Copy)]
struct Plan {
    pair: Hypoid,
    cones: Cones,
    trace: Trace,
    hand: Hand,
    pinion_width: f64,
    rack: BasicRack,
    shift: f64,
    backlash: f64,
}

/// The method's inputs for this module, with the defaults of the bevel pair that has no offset.
fn method(reader: &Reader, module: f64, teeth: [f64; 2]) -> Option<Hypoid> {
    let given = |input| reader.peek(input).and_then(|values| values.last().copied());
    let mut pair = Hypoid::new(module, teeth, given(Input::Offset)?).ok()?;
    let outer = pair.cutter_radius + pair.face_width / 2.0;
    pair.face_width = given(Input::FaceWidth).unwrap_or(cone::usual_face(outer, module));
    pair.cutter_radius = given(Input::CutterRadius).unwrap_or(outer - pair.face_width / 2.0);
    pair.spiral_angle = given(Input::SpiralAngle).map_or(pair.spiral_angle, Angle::from_degrees);
    Some(pair)
}

/// The method's inputs for a normal module. The wheel's spiral angle, which converts it, depends a little on the result.
fn method_for_normal(reader: &Reader, normal: f64, teeth: [f64; 2]) -> Option<Hypoid> {
    let converted = |pair: Hypoid| {
        normal
            / pair
                .cones()
                .map_or(0.6, |cones| cones.spiral_angles[1].radians())
                .cos()
    };
    let mut pair = (0..30).try_fold(method(reader, normal, teeth)?, |pair, _| {
        method(reader, converted(pair), teeth)
    })?;
    // Again with the defaults held, as a saved design holds them, so that it is the very same.
    pair.module = normal;
    (0..30).for_each(|_| pair.module = converted(pair));
    Some(pair)
}

impl Plan {
    fn read(reader: &mut Reader) -> Result<Self, Refusal> {
        let counts = basics::teeth(reader)?;
        let teeth = [counts[0], counts[1]];
        let from_normal = reader
            .peek(Input::NormalModule)
            .and_then(|normal| method_for_normal(reader, normal[0], teeth));
        let module = basics::module(
            reader,
            |normal| from_normal.map_or(normal, |pair| pair.module),
            |transverse| transverse,
        )?;
        let diameter = module * teeth[1];
        let missing = || {
            Refusal::with_change(
                Input::Offset,
                "--offset is missing",
                Change::one(Input::Offset, round_down(0.1 * diameter, 2)),
            )
        };
        let pair = from_normal
            .or(method(reader, module, teeth))
            .ok_or_else(missing)?;
        reader.spread(Input::FaceWidth, 2)?;
        cone::check_face(
            &[pair.face_width],
            module * teeth[0].hypot(teeth[1]) / 2.0,
            module,
        )?;
        for (input, value) in [
            (Input::Offset, pair.offset),
            (Input::CutterRadius, pair.cutter_radius),
            (Input::SpiralAngle, 50.0),
        ] {
            reader.number(input, value);
        }
        if pair.offset > 0.3 * diameter {
            let why = format!(
                "is above the limit of {} mm, 0.3 of the wheel's diameter",
                short(0.3 * diameter)
            );
            return Err(Refusal::beyond(
                Input::Offset,
                pair.offset,
                why,
                round_down(0.15 * diameter, 2),
            ));
        }
        let cones = pair
            .cones()
            .map_err(|_| refuse_teeth(reader, "ISO 23509 finds no pitch cones"))?;
        let ([pinion, wheel], outer) = (
            cones.spiral_angles,
            diameter / (2.0 * cones.pitch_angles[1].sin()),
        );
        let trace = Trace::new(
            cones.mean_cone_distances[1],
            wheel,
            Some(pair.cutter_radius),
        )
        .map_err(|fault| refuse_teeth(reader, fault))?;
        cone::check_trace(&trace, [outer, outer - pair.face_width])?;
        let pinion_width = match reader.peek(Input::FaceWidth) {
            Some(&[width, _]) => width,
            _ => round_down(pair.face_width * (0.05 + 1.0 / (pinion - wheel).cos()), 3),
        };
        reader.note_numbers(Input::FaceWidth, [pinion_width, pair.face_width]);
        cone::check_face(
            &[pinion_width],
            cones.mean_cone_distances[0] + pinion_width / 2.0,
            module,
        )?;
        shifts::forbid_balanced(reader)?;
        let (hand, mut rack, shift) = (
            basics::hand(reader),
            basics::depths(reader)?,
            cone::opposite_shifts(reader, 0.3)?,
        );
        // The drive flank's smaller pressure angle makes its fillet reach higher.
        let drive =
            rack.pressure_angle - Angle::from_radians(cones.limit_pressure_angle.radians().abs());
        rack.root_radius = round_down(
            0.9 * rack.root_radius * (1.0 - rack.pressure_angle.sin()) / (1.0 - drive.sin()),
            2,
        );
        let mut plan = Self {
            pair,
            cones,
            trace,
            hand,
            pinion_width,
            rack,
            shift,
            backlash: 0.0,
        };
        plan.backlash = basics::backlash(reader, plan.mean_module(), &rack)?;
        // The wheel comes first, since it cuts the pinion.
        plan.rack.root_radius = basics::pair_root_radius(reader, &rack, |part, factor| {
            let mut plan = plan;
            plan.rack.root_radius = factor;
            if part == 0 {
                Ok(plan.wheel().form())
            } else {
                plan.pinion().form()
            }
        })?;
        Ok(plan)
    }

    fn outer(&self) -> f64 {
        self.pair.module * self.pair.teeth[1] / (2.0 * self.cones.pitch_angles[1].sin())
    }

    fn mean_module(&self) -> f64 {
        self.cones.mean_diameters()[1] * self.cones.spiral_angles[1].cos() / self.pair.teeth[1]
    }

    fn base_pitch(&self) -> f64 {
        PI * self.pair.module
            * self.rack.pressure_angle.cos()
            * self.trace.spiral_angle_at(self.outer()).cos()
    }

    fn thickness(&self, shift: f64) -> f64 {
        cone::thickness_share(shift, &self.rack, self.backlash / self.base_pitch())
    }

    /// The drive flanks, the pinion's concave and the wheel's convex, are on the side that the wheel's hand names.
    fn pressure_angles(&self) -> [Angle; 2] {
        Side::BOTH.map(|side| {
            self.rack.pressure_angle
                + self.cones.limit_pressure_angle * (side.sign() * self.hand.opposite().sign())
        })
    }

    fn wheel(&self) -> Bevel {
        let (outer, width) = (self.outer(), self.pair.face_width);
        let module = self.mean_module() * outer / self.trace.mean_cone_distance;
        let addendum = module * (self.rack.addendum - self.shift);
        Bevel {
            teeth: self.pair.teeth[1] as u32,
            pitch_angle: self.cones.pitch_angles[1],
            cone_distances: [outer, outer - width],
            form: BevelForm::Octoid,
            trace: self.trace,
            hand: self.hand.opposite(),
            pressure_angles: self.pressure_angles(),
            module,
            addenda: [addendum, addendum * (1.0 - width / outer)],
            dedendum: module * (self.rack.dedendum + self.shift),
            root_radius: module * self.rack.root_radius,
            thickness: self.thickness(-self.shift),
        }
    }

    fn pinion(&self) -> HypoidPinion {
        let wheel = self.wheel();
        HypoidPinion {
            wheel,
            cones: self.cones,
            teeth: self.pair.teeth[0] as u32,
            face_width: self.pinion_width,
            clearance: self.mean_module() * (self.rack.dedendum - self.rack.addendum),
            root_radius: wheel.root_radius,
            thickness: self.thickness(self.shift),
        }
    }

    fn rig(&self) -> Result<Rig, CutError> {
        let (pinion, relief_length) = (self.pinion(), 0.4 * self.mean_module());
        let blank = |name: &str, form| Blank {
            name: name.to_owned(),
            form,
            carrier: Carrier::Cone,
            relief_length,
        };
        let placement = pinion.frame().inverse();
        let pitch_point = moved(&placement, pinion.wheel.pitch_point());
        let link = Link {
            stations: [0, 1],
            pitch_point,
            base_pitch: self.base_pitch(),
            backlash: self.backlash,
            sections: 8,
        };
        let blanks = [
            blank("pinion", pinion.form()?),
            blank("wheel", pinion.wheel.form()),
        ];
        Ok(Rig::pair(
            blanks,
            placement,
            -self.pair.teeth[1] / self.pair.teeth[0],
            link,
        ))
    }
}

pub(super) fn build(reader: &mut Reader) -> Result<Set, Refusal> {
    let plan = Plan::read(reader)?;
    let mut cut = plan
        .rig()
        .map_err(|fault| refuse_teeth(reader, format!("the pinion cannot be cut: {fault}")))?
        .cut(reader)?;
    (0..2).for_each(|part| report_part(&plan, &mut cut, part));
    let mut mesh = cut.links[0].mesh(
        &cut.set,
        plan.pressure_angles(),
        plan.cones.spiral_angles[0] * plan.hand.sign(),
        Model::Generated,
    );
    mesh.figures
        .put(q::CENTER_DISTANCE, plan.pair.offset)
        .put(q::SHAFT_ANGLE, Angle::RIGHT)
        .put(q::CONE_DISTANCE, plan.outer());
    mesh.figures
        .put(q::MEAN_CONE_DISTANCE, plan.trace.mean_cone_distance)
        .put(q::LIMIT_PRESSURE_ANGLE, plan.cones.limit_pressure_angle);
    let [drive, coast] =
        [1.0, -1.0].map(|sign| plan.rack.pressure_angle + plan.cones.limit_pressure_angle * sign);
    mesh.figures
        .put(q::DRIVE_PRESSURE_ANGLE, drive)
        .put(q::COAST_PRESSURE_ANGLE, coast);
    cut.set.meshes.push(mesh);
    Ok(cut.set)
}

fn report_part(plan: &Plan, cut: &mut Cut, index: usize) {
    let (wheel, form) = (plan.wheel(), &cut.blanks[index].form);
    let mate = cut.set.parts[index].placement.inverse() * cut.set.parts[1 - index].placement;
    let part = &mut cut.set.parts[index];
    cone::report(part, form, plan.cones.pitch_angles[index]);
    // The axes are square to each other, so the mate's lies in the plane of the crossing point.
    let (teeth, figures, crossing) = (
        &part.solid.sections()[0].teeth,
        &mut part.figures,
        moved(&mate, Vec3::zeros()).z,
    );
    let heel = teeth.outline.span()[0];
    figures
        .put(q::MOUNTING_DISTANCE, crossing)
        .put(q::APEX_TO_CROWN, crossing - teeth.tip_point(heel).y);
    let step = 0.01 * teeth.outline.width();
    let [here, beside] = [heel, heel + step]
        .map(|along| Side::BOTH.map(|side| teeth.point_at(side, along, 0.0).xy()));
    let slant = (0..2)
        .map(|side| here[side].angle(&beside[side]))
        .sum::<f64>()
        / 2.0
        * here[0].norm()
        / step;
    let outer_spiral = if index == 1 {
        plan.trace.spiral_angle_at(plan.outer())
    } else {
        Angle::atan(slant)
    };
    let (shift, hand) = if index == 0 {
        (plan.shift, plan.hand)
    } else {
        (-plan.shift + 0.0, wheel.hand)
    };
    figures
        .size(wheel.module, plan.pair.module, plan.rack.pressure_angle)
        .tooling(shift, plan.backlash, wheel.root_radius);
    figures.put(q::MEAN_NORMAL_MODULE, plan.mean_module()).put(
        q::TOOTH_THICKNESS,
        PI * wheel.module * plan.thickness(shift),
    );
    figures
        .put(q::FORM, ["envelope", "octoid"][index])
        .put(q::HAND, basics::hand_name(hand))
        .put(q::CUTTER_RADIUS, plan.pair.cutter_radius);
    figures
        .put(q::SPIRAL_ANGLE, plan.cones.spiral_angles[index])
        .put(q::OUTER_SPIRAL_ANGLE, outer_spiral);
    if form.is_undercut() == Ok(true) {
        let (name, more) = (part.name.clone(), if index == 0 { "more" } else { "less" });
        cut.set.warn(
            Code::Undercut,
            &name,
            format!(
                "its teeth are undercut; {more} --shift, or a larger --pressure-angle, cures that"
            ),
        );
    }
}
