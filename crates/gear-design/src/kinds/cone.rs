//! What bevel, hypoid and face gears share.

use gear_math::bevel::Trace;
use gear_math::solve::boundary;
use gear_math::{Angle, BasicRack};
use gear_profile::Form;

use crate::change::Change;
use crate::gears::Part;
use crate::reader::Reader;
use crate::report::q;
use crate::words::{round_down, round_up, short};
use crate::{Input, Refusal};

/// The steepest spiral angle anywhere on the face, in degrees. Beyond it the tool's envelope ends.
const STEEPEST: f64 = 75.0;

/// The pinion's shift. The axes cannot move, so the wheel's is its negative.
pub(super) fn opposite_shifts(reader: &mut Reader, default: f64) -> Result<f64, Refusal> {
    let given = super::shifts::given(reader, 2)?;
    let shift = given[0].unwrap_or(default);
    if given[1].is_some_and(|wheel| (shift + wheel).abs() > 1e-9) {
        let reason = format!(
            "--shift {} {} must add up to 0, since these axes cannot move",
            short(shift),
            short(given[1].unwrap_or(0.0))
        );
        return Err(Refusal::with_change(
            Input::Shift,
            reason,
            Change::list(Input::Shift, [shift, -shift + 0.0]),
        ));
    }
    reader.note_numbers(Input::Shift, [shift]);
    Ok(shift)
}

/// The share of the pitch that a tooth fills on its pitch cone. The pair's `play` is in pitches.
pub(super) fn thickness_share(shift: f64, rack: &BasicRack, play: f64) -> f64 {
    0.5 + 2.0 * shift * rack.pressure_angle.tan() / std::f64::consts::PI - play / 2.0
}

/// The face width that is usual for this cone distance.
pub(super) fn usual_face(cone_distance: f64, module: f64) -> f64 {
    round_down((0.3 * cone_distance).min(10.0 * module), 6)
}

/// Refuses a face that comes near the apex, where the teeth shrink to nothing.
pub(super) fn check_face(widths: &[f64], cone_distance: f64, module: f64) -> Result<(), Refusal> {
    for (part, &width) in widths.iter().enumerate() {
        crate::build::basics::check_face(widths, part, module, f64::INFINITY)?;
        if width > 0.85 * cone_distance {
            let why = format!(
                "runs to the apex: the cone distance is {} mm, and the limit 0.85 of that",
                short(cone_distance)
            );
            return Err(Refusal::beyond(
                Input::FaceWidth,
                width,
                why,
                round_down(usual_face(cone_distance, module), 2),
            ));
        }
    }
    Ok(())
}

/// Refuses a trace that does not cross the whole face, between these cone distances, at a workable angle.
pub(super) fn check_trace(trace: &Trace, [heel, toe]: [f64; 2]) -> Result<(), Refusal> {
    let crosses = |trace: &Trace| {
        [heel, toe]
            .iter()
            .all(|&end| trace.spiral_angle_at(end).degrees().abs() <= STEEPEST)
    };
    let with = |angle: Angle, radius: Option<f64>| {
        Trace::new(trace.mean_cone_distance, angle, radius).is_ok_and(|trace| crosses(&trace))
    };
    let (angle, mean) = (trace.spiral_angle, trace.mean_cone_distance);
    match trace.cutter_radius {
        _ if crosses(trace) => Ok(()),
        Some(radius) if with(angle, Some(mean)) && radius < mean => {
            let least = boundary(|radius| with(angle, Some(radius)), mean, radius, 30);
            let why = format!(
                "is too small to cross a face of {} mm: the limit is {} mm",
                short(heel - toe),
                short(round_up(least, 3))
            );
            let larger = [2.0, 3.0]
                .map(|share| Change::one(Input::CutterRadius, round_up(share * least, 2)));
            Err(Refusal::beyond(Input::CutterRadius, radius, why, round_up(mean, 2)).or_try(larger))
        }
        radius if !with(Angle::ZERO, radius) => {
            let why = format!(
                "is too wide for the cutter's arc, which turns past {STEEPEST}° at one end"
            );
            Err(Refusal::beyond(
                Input::FaceWidth,
                heel - toe,
                why,
                round_down(0.3 * heel, 2),
            ))
        }
        radius => {
            let most = boundary(
                |degrees| with(Angle::from_degrees(degrees), radius),
                0.0,
                angle.degrees(),
                30,
            );
            let why = format!(
                "turns the teeth past {STEEPEST}° at one end of the face: the limit is {}°",
                short(round_down(most, 3))
            );
            let flatter =
                [0.7, 0.5].map(|share| Change::one(Input::SpiralAngle, (share * most).floor()));
            Err(Refusal::beyond(
                Input::SpiralAngle,
                angle.degrees(),
                why,
                (0.85 * most).floor(),
            )
            .or_try(flatter))
        }
    }
}

/// The sizes of a part as it was cut, at the heel. Its form has the pitch apex on the origin.
pub(super) fn report(part: &mut Part, form: &Form, pitch_angle: Angle) {
    let (teeth, figures) = (&part.solid.sections()[0].teeth, &mut part.figures);
    let ([heel, toe], lift) = (teeth.outline.span(), part.solid.sections()[0].lift);
    let (addendum, dedendum) = (teeth.outline.tip(heel), -teeth.root_height(heel));
    let addendum_angle = Angle::atan((addendum - teeth.outline.tip(toe)) / (toe - heel));
    let dedendum_angle = Angle::atan((dedendum + teeth.root_height(toe)) / (toe - heel));
    let diameter = |along, height| 2.0 * teeth.chart.meridian(along, height).x;
    figures
        .put(q::REFERENCE_DIAMETER, diameter(heel, 0.0))
        .put(q::MEAN_DIAMETER, diameter(0.0, 0.0));
    figures
        .put(q::TIP_DIAMETER, diameter(heel, addendum))
        .put(q::ROOT_DIAMETER, diameter(heel, -dedendum));
    figures
        .put(q::PITCH, diameter(heel, 0.0) / 2.0 * teeth.pitch)
        .depths(addendum, dedendum)
        .tip_thickness(form, heel);
    figures
        .put(q::PITCH_ANGLE, pitch_angle)
        .put(q::TIP_ANGLE, pitch_angle + addendum_angle)
        .put(q::ROOT_ANGLE, pitch_angle - dedendum_angle);
    figures
        .put(q::ADDENDUM_ANGLE, addendum_angle)
        .put(q::DEDENDUM_ANGLE, dedendum_angle);
    figures
        .put(q::MOUNTING_DISTANCE, lift)
        .put(q::APEX_TO_CROWN, lift - teeth.tip_point(heel).y);
    figures.put(
        q::VIRTUAL_TEETH,
        (pitch_angle != Angle::RIGHT).then(|| f64::from(teeth.count) / pitch_angle.cos()),
    );
}
