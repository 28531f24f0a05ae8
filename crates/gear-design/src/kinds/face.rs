//! A face gear and the spur pinion that generates it.

use gear_math::Angle;
use gear_math::cylindrical::Gear;
use gear_profile::kinds::{Cylindrical, FaceWheel, UsableFace};
use gear_profile::{Pose, Vec3};

use super::involute::{self, Member, Template, Tool};
use super::shifts;
use crate::build::basics::{self, refuse_teeth};
use crate::build::{Blank, Carrier, Link, Rig};
use crate::change::Change;
use crate::gears::{Model, Set};
use crate::reader::Reader;
use crate::report::q;
use crate::words::{round_down, round_up, short};
use crate::{Input, Refusal};

/// The wheel with the face that was asked for, in the middle of the usable one, and the pinion's face width.
fn with_face(reader: &mut Reader, mut wheel: FaceWheel) -> Result<(FaceWheel, f64), Refusal> {
    let module = wheel.pinion.module;
    let UsableFace { outer, inner } = wheel.usable_face().ok_or_else(|| {
        refuse_teeth(
            reader,
            "the wheel's tips are pointed wherever its teeth are not undercut",
        )
    })?;
    let widest = round_down(outer - inner, 3);
    let widths = reader.each(Input::FaceWidth, &[round_up(widest + module, 2), widest])?;
    (0..2).try_for_each(|part| basics::check_face(&widths, part, module, f64::INFINITY))?;
    if widths[1] > outer - inner {
        let reason = format!(
            "--face-width {} is more than the wheel can have: its teeth are undercut inside a radius of {} mm, and their tips grow thin beyond {} mm",
            short(widths[1]),
            short(inner),
            short(outer)
        );
        return Err(Refusal::with_change(
            Input::FaceWidth,
            reason,
            Change::of_part(Input::FaceWidth, &widths, 1, widest),
        ));
    }
    wheel.radii = [1.0, -1.0].map(|sign| (outer + inner + sign * widths[1]) / 2.0);
    Ok((wheel, widths[0]))
}

/// The pinion, with its shift and backlash.
fn pinion(reader: &mut Reader, template: &Template, teeth: f64) -> Result<Gear, Refusal> {
    shifts::forbid_balanced(reader)?;
    let mut gear = template.with(teeth, super::cone::opposite_shifts(reader, 0.0)?);
    gear.backlash = basics::backlash(reader, gear.module, &gear.rack)?;
    involute::check_core(reader, "pinion", &gear)?;
    Ok(gear)
}

pub(super) fn build(reader: &mut Reader) -> Result<Set, Refusal> {
    let template = Template::read(reader, 0.0)?;
    let counts = basics::teeth(reader)?;
    let template = template.rack_cut(reader)?;
    let gear = pinion(reader, &template, counts[0])?;
    let (module, radius) = (gear.module, gear.reference_diameter() / 2.0);
    let mut shape = Cylindrical {
        gear,
        hand: template.hand,
        herringbone: false,
        face_width: module,
    };
    let form_height = shape
        .external()
        .form_height(0.0)
        .map_err(|fault| refuse_teeth(reader, format!("the pinion cannot be cut: {fault}")))?;
    let reference = module * counts[1] / 2.0;
    let mut wheel = FaceWheel {
        pinion: gear,
        form_diameter: 2.0 * (radius + form_height),
        teeth: counts[1] as u32,
        root_radius: 0.0,
        radii: [reference + module, reference],
    };
    // The shaper is the pinion made longer, so its tip has less room for a radius than the rack's.
    let largest = basics::largest_radius(
        gear.rack.root_radius.max(basics::LEAST_ROUNDING),
        |factor| {
            Ok(FaceWheel {
                root_radius: factor * module,
                ..wheel
            }
            .form())
        },
    );
    let largest = largest
        .ok()
        .filter(|&largest| largest >= basics::LEAST_ROUNDING);
    wheel.root_radius = module
        * round_down(
            0.98 * largest.ok_or_else(|| {
                refuse_teeth(
                    reader,
                    "the pinion, made longer to cut the wheel's roots, is pointed",
                )
            })?,
            3,
        );
    (wheel, shape.face_width) = with_face(reader, wheel)?;

    let mut members = [Member {
        name: "pinion".to_owned(),
        shape,
        tool: Tool::Rack,
    }];
    let first = members[0].blank(None);
    let second = Blank {
        name: "wheel".to_owned(),
        form: wheel.form(),
        carrier: Carrier::Cone,
        relief_length: first.relief_length,
    };
    let middle = (wheel.radii[0] + wheel.radii[1]) / 2.0;
    let placement = Pose::translation(0.0, 0.0, -middle) * wheel.pinion_frame().inverse();
    let base_pitch = gear.base_pitch();
    // At mid-face the pinion rolls on this radius, at the pressure angle that it has there.
    let rolling = radius * middle / reference;
    let link = Link {
        stations: [0, 1],
        pitch_point: Vec3::x() * rolling,
        base_pitch,
        backlash: gear.backlash,
        sections: 12,
    };
    let mut cut = Rig::pair([first, second], placement, counts[1] / counts[0], link).cut(reader)?;
    involute::report(reader, &mut cut, &mut members)?;

    let (form, part) = (&cut.blanks[1].form, &mut cut.set.parts[1]);
    let (heel, figures) = (form.outline().span()[0], &mut part.figures);
    figures
        .size(module, module, gear.rack.pressure_angle)
        .tooling(-gear.shift, gear.backlash, wheel.root_radius);
    figures
        .put(q::PITCH_ANGLE, Angle::RIGHT)
        .put(q::REFERENCE_DIAMETER, 2.0 * reference)
        .put(q::PITCH, gear.pitch());
    figures
        .put(q::TIP_DIAMETER, 2.0 * wheel.radii[0])
        .put(q::INNER_DIAMETER, 2.0 * wheel.radii[1]);
    figures
        .depths(
            form.outline().tip(heel),
            -part.solid.sections()[0].teeth.root_height(heel),
        )
        .tip_thickness(form, heel);
    figures.put(
        q::TOOTH_THICKNESS,
        gear.pitch() - gear.tooth_thickness() - gear.backlash / gear.rack.pressure_angle.cos(),
    );
    figures.put(q::MOUNTING_DISTANCE, part.solid.sections()[0].lift + radius);
    let mut mesh = cut.links[0].mesh(
        &cut.set,
        [gear.pressure_angle_at(2.0 * rolling); 2],
        Angle::ZERO,
        Model::Generated,
    );
    mesh.figures.put(q::SHAFT_ANGLE, Angle::RIGHT);
    cut.set.meshes.push(mesh);
    Ok(cut.set)
}
