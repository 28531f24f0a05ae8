//! A worm and its hobbed wheel.

use std::f64::consts::PI;

use gear_math::Angle;
use gear_math::worm::Worm;
use gear_profile::Vec3;
use gear_profile::kinds::{WormForm, WormSet};

use super::shifts;
use crate::build::basics::{self, refuse_teeth};
use crate::build::{Blank, Carrier, Cut, Link, Rig};
use crate::change::Change;
use crate::gears::{Model, Set};
use crate::reader::Reader;
use crate::report::q;
use crate::warning::Code;
use crate::words::{round_down, round_up, short};
use crate::{Input, Refusal};

/// The wheel's shift, as given or for a centre distance.
fn shift(reader: &mut Reader, worm: &Worm, teeth: f64) -> Result<f64, Refusal> {
    shifts::forbid_balanced(reader)?;
    let reference = worm.center_distance(teeth, 0.0);
    let solved = shifts::sum_for(reader, (reference, worm.module), |distance| {
        Some((distance - reference) / worm.module)
    })?;
    let given = match reader.peek(Input::Shift) {
        None => None,
        Some(&[shift] | &[0.0, shift]) => Some(shift),
        Some(many) => {
            let reason = "a worm has no --shift of its own: the one value is the wheel's";
            return Err(Refusal::with_change(
                Input::Shift,
                reason,
                Change::one(Input::Shift, many[many.len() - 1]),
            ));
        }
    };
    match (solved, given) {
        (Some(solved), Some(given)) if (solved - given).abs() > 1e-6 => {
            reader.exclusive(Input::CenterDistance, Input::Shift)?
        }
        (Some(_), _) => reader.consume(Input::Shift),
        (None, _) => reader.note_numbers(Input::Shift, [given.unwrap_or(0.0)]),
    }
    Ok(solved.or(given).unwrap_or(0.0))
}

fn read(reader: &mut Reader) -> Result<WormSet, Refusal> {
    let counts = basics::teeth(reader)?;
    let usual = |module: f64| round_down(10.0 * module, 12);
    // A normal module is converted with the diameter that is saved, so that the saved design is the very same.
    let first = |input| reader.peek(input).map(|given| given[0]);
    let known = first(Input::WormDiameter)
        .or(first(Input::NormalModule).map(|normal| usual(normal * (counts[0] / 10.0).hypot(1.0))));
    let axial = |normal: f64| {
        known.map_or(normal, |diameter| {
            normal / (normal * counts[0] / diameter).min(0.9999).asin().cos()
        })
    };
    let module = basics::module(reader, axial, |transverse| transverse)?;
    let diameter = reader.number(Input::WormDiameter, known.unwrap_or(usual(module)));
    let rack = basics::depths(reader)?;
    let least = ((2.0 * rack.dedendum + 1.0) * module)
        .max(module * counts[0] / Angle::from_degrees(50.0).tan());
    if counts[0] > counts[1] {
        return Err(refuse_teeth(
            reader,
            "the worm, which comes first, has more starts than its wheel has teeth",
        ));
    }
    if diameter < least {
        let why = format!(
            "is under the limit of {} mm, which leaves a core of one module and a lead angle of at most 50°",
            short(least)
        );
        let works = round_up((8.0 * module).max(2.0 * module * counts[0]), 2);
        return Err(Refusal::beyond(Input::WormDiameter, diameter, why, works)
            .or_try([Change::one(Input::WormDiameter, 1.5 * works)]));
    }
    let mut worm =
        Worm::new(module, counts[0], diameter).map_err(|fault| refuse_teeth(reader, fault))?;
    worm.pressure_angle = rack.pressure_angle;
    let forms = [
        ("za", WormForm::Axial),
        ("zn", WormForm::Normal),
        ("zi", WormForm::Involute),
    ];
    let name = reader.word(Input::Form, "za");
    let form = forms
        .into_iter()
        .find(|form| form.0 == name)
        .map_or(WormForm::Axial, |form| form.1);
    let backlash = basics::backlash(reader, worm.normal_module(), &rack)?;
    let mut set = WormSet {
        worm,
        form,
        hand: basics::hand(reader),
        rack,
        wheel_teeth: counts[1] as u32,
        shift: shift(reader, &worm, counts[1])?,
        backlash,
    };
    // The hob's tip is the worm's root, a little narrower; the wheel's middle shows how much room it has.
    set.rack.root_radius = basics::pair_root_radius(reader, &rack, |part, factor| {
        let mut set = set;
        set.rack.root_radius = factor;
        Ok(if part == 0 {
            set.worm(module)?
        } else {
            set.wheel(module)
        })
    })?;
    Ok(set)
}

/// The worm's length and the wheel's width. `share` narrows the default width.
fn widths(reader: &mut Reader, set: &WormSet, share: f64) -> Result<[f64; 2], Refusal> {
    let (module, radius) = (set.worm.module, set.worm.diameter / 2.0);
    let (tip, distance) = (
        radius + set.rack.addendum * module,
        set.worm
            .center_distance(f64::from(set.wheel_teeth), set.shift),
    );
    let outside = distance - radius + (set.rack.addendum + 0.5) * module;
    // The chord in which the two blanks overlap, and the one in which the worm's tips cross its reference cylinder.
    let length = round_up(
        2.0 * (outside.powi(2) - (distance - tip).max(0.0).powi(2)).sqrt(),
        2,
    );
    let width = round_down(
        share * (2.0 * (tip * tip - radius * radius).sqrt()).min(1.6 * radius),
        2,
    );
    let widths = match reader.peek(Input::FaceWidth) {
        Some(&[width]) => [length, width],
        _ => reader
            .spread(Input::FaceWidth, 2)?
            .map_or([length, width], |given| [given[0], given[1]]),
    };
    reader.note_numbers(Input::FaceWidth, widths);
    basics::check_face(&widths, 0, module, set.worm.lead())?;
    basics::check_face(&widths, 1, module, f64::INFINITY)?;
    if widths[1] > 1.8 * radius {
        let reason = format!(
            "--face-width {} is more than the hob can cut: the limit is {} mm, 0.9 of the worm's diameter",
            short(widths[1]),
            short(1.8 * radius)
        );
        let narrower = [1.0, 0.8, 0.6]
            .map(|share| Change::list(Input::FaceWidth, [widths[0], round_down(share * width, 2)]));
        return Err(
            Refusal::with_change(Input::FaceWidth, reason, narrower[0].clone()).or_try(narrower),
        );
    }
    Ok(widths)
}

fn cut(reader: &mut Reader, set: &WormSet, share: f64) -> Result<Cut, Refusal> {
    let ([length, width], worm) = (widths(reader, set, share)?, &set.worm);
    // In the central plane the pair is a rack and a pinion, with a contact ratio near 1.8.
    let relief_length = 0.75 * set.rack.addendum * worm.module;
    let blank = |name: &str, form| Blank {
        name: name.to_owned(),
        form,
        carrier: Carrier::Disc,
        relief_length,
    };
    let blanks = [
        blank(
            "worm",
            set.worm(length)
                .map_err(|fault| refuse_teeth(reader, fault))?,
        ),
        blank("wheel", set.wheel(width)),
    ];
    let base_pitch = PI * worm.normal_module() * worm.pressure_angle.cos();
    let link = Link {
        stations: [0, 1],
        pitch_point: Vec3::x() * (worm.diameter / 2.0),
        base_pitch,
        backlash: set.backlash,
        sections: 12,
    };
    Rig::pair(
        blanks,
        set.worm_frame().inverse(),
        -set.hand.sign() * f64::from(set.wheel_teeth) / worm.starts,
        link,
    )
    .cut(reader)
}

pub(super) fn build(reader: &mut Reader) -> Result<Set, Refusal> {
    let set = read(reader)?;
    // With a steep lead the hob's envelope ends before the usual width does, so the default width shrinks until it can be cut.
    let mut made = cut(reader, &set, 1.0);
    for share in [0.85, 0.7, 0.55] {
        if !reader.has(Input::FaceWidth)
            && made
                .as_ref()
                .is_err_and(|refusal| refusal.input == Some(Input::Teeth))
        {
            made = cut(reader, &set, share);
        }
    }
    let mut made = made?;
    report(reader, &set, &mut made);
    Ok(made.set)
}

fn report(reader: &mut Reader, set: &WormSet, cut: &mut Cut) {
    let (worm, module, teeth) = (&set.worm, set.worm.module, f64::from(set.wheel_teeth));
    let (alpha, gamma) = (worm.pressure_angle, worm.lead_angle());
    for (index, (part, blank)) in cut.set.parts.iter_mut().zip(&cut.blanks).enumerate() {
        let (teeth, figures, shift) = (
            &part.solid.sections()[0].teeth,
            &mut part.figures,
            [0.0, set.shift][index],
        );
        figures.size(worm.normal_module(), module, alpha).tooling(
            shift,
            set.backlash,
            set.rack.root_radius * module,
        );
        figures
            .put(q::HAND, basics::hand_name(set.hand))
            .put(q::PITCH, PI * module)
            .tip_thickness(&blank.form, 0.0);
        let (reference, dedendum) = (
            2.0 * teeth.chart.origin.x,
            (set.rack.dedendum - shift) * module,
        );
        figures
            .put(q::REFERENCE_DIAMETER, reference)
            .put(q::ROOT_DIAMETER, reference - 2.0 * dedendum);
        figures
            .put(
                q::TIP_DIAMETER,
                2.0 * teeth.tip_point(teeth.outline.span()[0]).x,
            )
            .depths(teeth.outline.tip(0.0), dedendum);
        let thickness = PI / 2.0 * worm.normal_module() + 2.0 * shift * module * alpha.tan();
        figures.put(
            q::TOOTH_THICKNESS,
            thickness - set.backlash / (2.0 * alpha.cos()),
        );
    }
    cut.set.parts[0]
        .figures
        .put(q::FORM, reader.word(Input::Form, "za"))
        .put(q::LEAD, worm.lead())
        .put(q::LEAD_ANGLE, gamma);
    let per_tooth = worm.axial_pressure_angle().sin().powi(2) / 2.0;
    let wheel = &mut cut.set.parts[1];
    wheel
        .figures
        .put(
            q::THROAT_DIAMETER,
            2.0 * wheel.solid.sections()[0].teeth.tip_point(0.0).x,
        )
        .put(q::HELIX_ANGLE, gamma);
    wheel.figures.put(
        q::MINIMUM_TEETH,
        ((set.rack.form_depth() - set.shift) / per_tooth).max(0.0),
    );
    if set.wheel(1e-3 * module).is_undercut() == Ok(true) {
        let cure =
            ((set.rack.form_depth() - teeth * per_tooth).max(set.shift) * 20.0 + 0.5).ceil() / 20.0;
        cut.set.warn(
            Code::Undercut,
            "wheel",
            format!(
                "its teeth are undercut in the middle of the face; a --shift of {} cures that",
                short(cure)
            ),
        );
    }
    // The force acts on the wheel's reference circle, which a shift moves off the worm's.
    let working = worm.diameter + 2.0 * set.shift * module;
    let lead_angle = Angle::atan(worm.lead() / (PI * working));
    let normal = Angle::atan(worm.axial_pressure_angle().tan() * lead_angle.cos());
    let mut mesh = cut.links[0].mesh(
        &cut.set,
        [normal; 2],
        (Angle::RIGHT - lead_angle) * set.hand.sign(),
        Model::Worm(*worm),
    );
    mesh.pitch_point.x = working / 2.0;
    mesh.figures
        .put(q::CENTER_DISTANCE, worm.center_distance(teeth, set.shift))
        .put(q::CENTER_SHIFT, set.shift)
        .put(q::SHAFT_ANGLE, Angle::RIGHT);
    cut.set.meshes.push(mesh);
}
