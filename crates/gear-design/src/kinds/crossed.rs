//! Helical gears on crossed axes. Both mesh with one rack, so they touch in a point.

use gear_math::Angle;
use gear_profile::{Vec3, frame};

use super::involute::{self, Template};
use super::shifts;
use crate::build::{Link, Rig, basics};
use crate::gears::{Model, Set};
use crate::reader::Reader;
use crate::report::q;
use crate::words::short;
use crate::{Input, Refusal};

pub(super) fn build(reader: &mut Reader) -> Result<Set, Refusal> {
    let shaft = reader.number(Input::ShaftAngle, 90.0);
    if shaft > 170.0 {
        return Err(Refusal::beyond(
            Input::ShaftAngle,
            shaft,
            "is above the limit of 170, which two helices of 85° make",
            180.0 - shaft,
        ));
    }
    let template = Template::read(reader, shaft / 2.0)?;
    let counts = basics::teeth(reader)?;
    let template = template.rack_cut(reader)?;
    let shaft = Angle::from_degrees(shaft);
    let rest = Some(shaft - template.gear.helix_angle)
        .filter(|rest| rest.degrees().abs() > 1e-9)
        .unwrap_or_default();
    if rest.degrees().abs() > 85.0 + 1e-9 {
        let why = format!(
            "leaves the wheel a helix of {}°, above the limit of 85°",
            short(rest.degrees().abs())
        );
        return Err(Refusal::beyond(
            Input::HelixAngle,
            template.gear.helix_angle.degrees(),
            why,
            (shaft.degrees() / 2.0).round(),
        ));
    }
    let mut gears = [0, 1].map(|i| template.with(counts[i], 0.0));
    gears[1].helix_angle = Angle::from_radians(rest.radians().abs());
    let (module, reference) = (
        template.gear.module,
        (gears[0].reference_diameter() + gears[1].reference_diameter()) / 2.0,
    );
    shifts::forbid_balanced(reader)?;
    let given = shifts::given(reader, 2)?;
    let sum = shifts::sum_for(reader, (reference, module), |distance| {
        Some((distance - reference) / module)
    })?;
    let shifts = match sum {
        Some(sum) => shifts::split(&gears, [given[0], given[1]], sum)?,
        None => [0, 1].map(|i| given[i].unwrap_or(0.0)),
    };
    reader.note_numbers(
        Input::Shift,
        shifts.into_iter().take(if sum.is_some() { 1 } else { 2 }),
    );
    (gears[0].shift, gears[1].shift) = (shifts[0], shifts[1]);
    let hands = [
        template.hand,
        if rest < Angle::ZERO {
            template.hand.opposite()
        } else {
            template.hand
        },
    ];
    let mut members = template.members(
        reader,
        [0, 1]
            .map(|i| (["pinion", "wheel"][i].to_owned(), gears[i], hands[i]))
            .into(),
    )?;

    let distance = reference + (shifts[0] + shifts[1]) * module;
    let axis = Vec3::new(0.0, shaft.sin() * template.hand.sign(), shaft.cos());
    let link = Link {
        stations: [0, 1],
        pitch_point: Vec3::x() * (gears[0].reference_diameter() / 2.0),
        base_pitch: std::f64::consts::PI * module * template.gear.rack.pressure_angle.cos(),
        backlash: members[0].gear().backlash,
        sections: 12,
    };
    let wheel = frame(Vec3::x(), axis, Vec3::x() * distance);
    let mut cut = Rig::pair(
        [0, 1].map(|i| members[i].blank(None)),
        wheel,
        -counts[1] / counts[0],
        link,
    )
    .cut(reader)?;
    involute::report(reader, &mut cut, &mut members)?;
    let slant = template.gear.helix_angle * template.hand.sign();
    let mut mesh = cut.links[0].mesh(
        &cut.set,
        [template.gear.rack.pressure_angle; 2],
        slant,
        Model::Generated,
    );
    mesh.figures
        .put(q::CENTER_DISTANCE, distance)
        .put(q::CENTER_SHIFT, shifts[0] + shifts[1])
        .put(q::SHAFT_ANGLE, shaft);
    cut.set.meshes.push(mesh);
    Ok(cut.set)
}
