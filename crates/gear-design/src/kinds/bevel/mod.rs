//! Bevel pairs of every form, trace and shaft angle.

mod inputs;

use std::f64::consts::FRAC_PI_2;

use gear_math::Angle;
use gear_profile::kinds::BevelForm;
use gear_profile::{Vec3, frame};

use super::{cone, parallel};
use crate::build::{Blank, Carrier, Cut, Link, Rig, basics};
use crate::gears::{Model, Set};
use crate::reader::Reader;
use crate::report::q;
use crate::warning::Code;
use crate::words::{round_down, short};
use crate::{Input, Refusal};
use inputs::Plan;

const NAMES: [&str; 2] = ["pinion", "wheel"];

fn cut(reader: &mut Reader, plan: &Plan) -> Result<Cut, Refusal> {
    let gears = [0, 1].map(|part| plan.gear(part));
    let forms = gears.map(|gear| gear.form());
    let tips = [0, 1].map(|part| forms[part].outline().tip(0.0));
    let single = plan
        .virtual_pair(
            reader,
            plan.cones.cone_distance - plan.trace.mean_cone_distance,
            Some(tips),
        )?
        .contact()
        .single_contact_heights();
    let [pinion, wheel] = forms;
    let blank = |part: usize, form| Blank {
        name: NAMES[part].to_owned(),
        form,
        carrier: Carrier::Cone,
        relief_length: tips[part] - single[part],
    };
    let shaft = plan.cones.pitch_angles[0] + plan.cones.pitch_angles[1];
    let placement = frame(
        Vec3::new(shaft.cos(), 0.0, shaft.sin()),
        Vec3::new(-shaft.sin(), 0.0, shaft.cos()),
        Vec3::zeros(),
    );
    let sections = if plan.trace_name == "straight" && plan.widths[0] == plan.widths[1] {
        6
    } else {
        10
    };
    let link = Link {
        stations: [0, 1],
        pitch_point: gears[0].pitch_point(),
        base_pitch: plan.base_pitch(),
        backlash: plan.backlash,
        sections,
    };
    Rig::pair(
        [blank(0, pinion), blank(1, wheel)],
        placement,
        -plan.cones.teeth[1] / plan.cones.teeth[0],
        link,
    )
    .cut(reader)
}

pub(super) fn build(reader: &mut Reader) -> Result<Set, Refusal> {
    let mut plan = Plan::read(reader)?;
    let mut made = cut(reader, &plan);
    // Tredgold's flank is too thick toward the root. Where the mate's tip needs that room, it is relieved.
    for excess in [2e-3, 5e-4, 1e-5] {
        let blocked = made.as_ref().map_or_else(
            |refusal| refusal.input == Some(Input::Teeth),
            |cut| cut.interfered,
        );
        if blocked && matches!(plan.form, BevelForm::Tredgold { .. }) {
            plan.form = BevelForm::Tredgold {
                excess: excess * plan.module,
            };
            made = cut(reader, &plan);
        }
    }
    let mut made = made?;
    let undercut = [0, 1].map(|part| made.blanks[part].form.is_undercut() == Ok(true));
    for (part, undercut) in undercut.into_iter().enumerate() {
        report_part(reader, &plan, &mut made, part)?;
        warn(reader, &plan, &mut made.set, part, undercut);
    }
    report_mesh(reader, &plan, &mut made, undercut)?;
    Ok(made.set)
}

fn report_part(
    reader: &mut Reader,
    plan: &Plan,
    cut: &mut Cut,
    index: usize,
) -> Result<(), Refusal> {
    let (gear, form, part) = (
        plan.gear(index),
        &cut.blanks[index].form,
        &mut cut.set.parts[index],
    );
    cone::report(part, form, gear.pitch_angle);
    let (figures, alpha, shift, outer) = (
        &mut part.figures,
        plan.rack.pressure_angle,
        plan.shifts()[index],
        plan.cones.cone_distance,
    );
    figures
        .size(gear.module, plan.module, alpha)
        .tooling(shift, plan.backlash, gear.root_radius);
    figures.put(
        q::TOOTH_THICKNESS,
        gear.module * (FRAC_PI_2 + 2.0 * shift * alpha.tan()) - plan.backlash / (2.0 * alpha.cos()),
    );
    figures
        .put(q::FORM, reader.word(Input::Form, "octoid"))
        .put(q::TRACE, plan.trace_name);
    figures
        .put(
            q::HAND,
            (plan.trace_name != "straight").then(|| basics::hand_name(gear.hand)),
        )
        .put(q::CUTTER_RADIUS, plan.trace.cutter_radius);
    figures
        .put(q::SPIRAL_ANGLE, plan.trace.spiral_angle)
        .put(q::OUTER_SPIRAL_ANGLE, plan.trace.spiral_angle_at(outer));
    figures.put(
        q::MEAN_NORMAL_MODULE,
        gear.module * plan.trace.mean_cone_distance / outer,
    );
    figures.put(q::FORM_DEVIATION, gear.form_deviation(form.outline()).ok());
    let fewest = plan.virtual_pair(reader, 0.0, None)?.gears()[index].minimum_teeth()
        * gear.pitch_angle.cos();
    figures.put(
        q::MINIMUM_TEETH,
        (gear.pitch_angle < Angle::RIGHT).then_some(fewest),
    );
    Ok(())
}

/// The undercut warning, if the flanks are undercut or the textbooks say that they will be.
///
/// Tredgold's limit errs on the safe side: a crown gear with plane flanks undercuts 9 teeth of a mitre pair, not 12.
fn undercut_message(reader: &Reader, plan: &Plan, part: usize, undercut: bool) -> Option<String> {
    let sign = if part == 0 { 1.0 } else { -1.0 };
    let with = |more: f64| Plan {
        shift: plan.shift + sign * more,
        ..*plan
    };
    let enough_teeth = |plan: &Plan, part: usize| {
        let gear = plan
            .virtual_pair(reader, 0.0, None)
            .map(|pair| pair.gears()[part]);
        gear.is_ok_and(|gear| gear.teeth < 0.0 || gear.teeth >= gear.minimum_teeth())
    };
    if !undercut && enough_teeth(plan, part) {
        return None;
    }
    let clear = |plan: Plan, part| {
        enough_teeth(&plan, part) && plan.gear(part).form().is_undercut() == Ok(false)
    };
    let cured = with(gear_math::solve::boundary(
        |more| clear(with(more), part),
        plan.rack.dedendum - 0.1 - sign * plan.shift,
        0.0,
        9,
    ));
    let shift = short(
        sign * (sign * (cured.shift - plan.gleason_shift.unwrap_or(0.0)) * 100.0).ceil() / 100.0,
    );
    let fault = if undercut {
        "its teeth are undercut"
    } else {
        "it has fewer teeth than Tredgold's limit for undercut, though these flanks escape it"
    };
    Some(match clear(cured, part) && clear(cured, 1 - part) {
        true => format!("{fault}; --shift {shift} cures that"),
        false => format!(
            "{fault}; no --shift cures both gears, so use more teeth or a larger --pressure-angle"
        ),
    })
}

fn warn(reader: &Reader, plan: &Plan, set: &mut Set, part: usize, undercut: bool) {
    let name = NAMES[part];
    undercut_message(reader, plan, part, undercut)
        .into_iter()
        .for_each(|message| set.warn(Code::Undercut, name, message));
    if plan.cones.teeth[part] < 13.0 {
        set.warn(
            Code::FewTeeth,
            name,
            format!(
                "{} teeth are weak and run roughly; use 13 or more, with a smaller module",
                plan.cones.teeth[part]
            ),
        );
    }
    let widest = (plan.cones.cone_distance / 3.0).min(10.0 * plan.module);
    if plan.widths[part] > 1.001 * widest && (part == 0 || plan.widths[1] > plan.widths[0]) {
        let remedy = format!(
            "keep --face-width to {} mm, the lesser of a third of the cone distance and 10 modules",
            short(round_down(widest, 3))
        );
        set.warn(
            Code::WideFace,
            name,
            format!(
                "a face of {} mm leaves small, weak teeth at the toe; {remedy}",
                short(plan.widths[part])
            ),
        );
    }
}

fn report_mesh(
    reader: &Reader,
    plan: &Plan,
    cut: &mut Cut,
    undercut: [bool; 2],
) -> Result<(), Refusal> {
    let (cones, width, mean) = (
        plan.cones,
        plan.widths[0].min(plan.widths[1]),
        plan.trace.mean_cone_distance,
    );
    let teeth = [0, 1].map(|part| &cut.set.parts[part].solid.sections()[0].teeth);
    let pair = plan.virtual_pair(
        reader,
        width / 2.0,
        Some(teeth.map(|teeth| teeth.outline.tip(0.0))),
    )?;
    let contact = pair
        .contact()
        .above_forms([0, 1].map(|part| undercut[part].then(|| teeth[part].form_height(0.0))));
    let outer = plan
        .virtual_pair(
            reader,
            0.0,
            Some(teeth.map(|teeth| teeth.outline.tip(-width / 2.0))),
        )?
        .contact();
    let model = Model::Bevel {
        cones,
        pair,
        contact,
        cutter_radius: plan.trace.cutter_radius,
    };
    let mut mesh = cut.links[0].mesh(
        &cut.set,
        [plan.rack.pressure_angle; 2],
        plan.trace.spiral_angle * plan.hand.sign(),
        model,
    );
    let figures = &mut mesh.figures;
    figures
        .put(
            q::SHAFT_ANGLE,
            cones.pitch_angles[0] + cones.pitch_angles[1],
        )
        .put(q::CONE_DISTANCE, cones.cone_distance)
        .put(q::MEAN_CONE_DISTANCE, mean);
    figures
        .put(q::EQUIVALENT_CONTACT_RATIO, outer.contact_ratio())
        .put(q::EQUIVALENT_OVERLAP_RATIO, outer.overlap_ratio(width));
    figures.put(
        q::EQUIVALENT_TOTAL_CONTACT_RATIO,
        outer.contact_ratio() + outer.overlap_ratio(width),
    );
    figures.put(q::EQUIVALENT_TEETH, cones.virtual_teeth()).put(
        q::EQUIVALENT_DIAMETERS,
        outer.working_radii.map(|radius| 2.0 * radius),
    );
    let total = parallel::contact_figures(figures, &contact, width);
    super::check_contact(reader, &mut cut.set, [0, 1], total)?;
    cut.set.meshes.push(mesh);
    Ok(())
}
