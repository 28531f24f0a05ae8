//! External gears alone, in pairs and in trains, and racks.

use gear_math::cylindrical::Gear;
use gear_math::{Angle, Hand};
use gear_profile::Vec3;

use super::involute::{Template, Tool};
use super::parallel::{Axle, Layout, keep_clearance};
use super::shifts;
use crate::build::basics;
use crate::change::Change;
use crate::gears::Set;
use crate::reader::Reader;
use crate::words::short;
use crate::{Input, Kind, Refusal};

/// The gears with these counts, and the shifts that were given or solved.
pub(super) fn shifted(
    reader: &mut Reader,
    template: &Template,
    counts: &[f64],
) -> Result<Vec<Gear>, Refusal> {
    let given = shifts::given(reader, counts.len())?;
    if let [first, second] = *counts {
        return shifts::of_pair(
            reader,
            [first, second].map(|teeth| template.with(teeth, 0.0)),
            [given[0], given[1]],
        )
        .map(Vec::from);
    }
    reader.forbid(Input::CenterDistance, "exactly two counts in --teeth")?;
    shifts::forbid_balanced(reader)?;
    reader.note_numbers(Input::Shift, given.iter().map(|shift| shift.unwrap_or(0.0)));
    Ok(counts
        .iter()
        .zip(given)
        .map(|(&teeth, shift)| template.with(teeth, shift.unwrap_or(0.0)))
        .collect())
}

/// The gears with their names, and with hands that alternate as in external meshes.
fn alternating(names: &[String], gears: &[Gear], first: Hand) -> Vec<(String, Gear, Hand)> {
    let hands = [first, first.opposite()].into_iter().cycle();
    names
        .iter()
        .zip(gears)
        .zip(hands)
        .map(|((name, &gear), hand)| (name.clone(), gear, hand))
        .collect()
}

pub(super) fn name(index: usize, count: usize) -> String {
    match (index, count) {
        (_, 1) => "gear".to_owned(),
        (0, _) => "pinion".to_owned(),
        _ if index + 1 == count => "wheel".to_owned(),
        (_, 3) => "idler".to_owned(),
        _ => format!("idler-{index}"),
    }
}

pub(super) fn build(reader: &mut Reader) -> Result<Set, Refusal> {
    let default_helix = if reader.kind() == Kind::Helical {
        20.0
    } else {
        0.0
    };
    let template = Template::read(reader, default_helix)?;
    let counts = basics::teeth(reader)?;
    let template = template.rack_cut(reader)?;
    let mut gears = shifted(reader, &template, &counts)?;
    keep_clearance(reader, &mut gears)?;
    let names: Vec<String> = (0..counts.len())
        .map(|index| name(index, counts.len()))
        .collect();
    let members = template.members(reader, alternating(&names, &gears, template.hand))?;
    let mut axles = vec![Axle {
        name: names[0].clone(),
        member: 0,
        center: Vec3::zeros(),
        turns: 1.0,
    }];
    if counts.len() == 1 {
        reader.forbid(Input::Layout, "a second count in --teeth")?;
    } else {
        for (before, direction) in reader
            .each(Input::Layout, &vec![0.0; counts.len() - 1])?
            .into_iter()
            .enumerate()
        {
            let (direction, member) = (Angle::from_degrees(direction), before + 1);
            let distance = shifts::pair(reader, gears[before], gears[member])?.center_distance();
            let center =
                axles[before].center + Vec3::new(direction.cos(), direction.sin(), 0.0) * distance;
            let turns = -axles[before].turns * counts[before] / counts[member];
            axles.push(Axle {
                name: names[member].clone(),
                member,
                center,
                turns,
            });
        }
    }
    check_layout(reader, &axles, &gears)?;
    let meshes = (1..counts.len())
        .map(|second| [second - 1, second])
        .collect();
    Layout {
        members,
        axles,
        meshes,
        tight_shift: None,
    }
    .build(reader)
}

/// Refuses a train that folds back until two gears which are not neighbours touch.
fn check_layout(reader: &Reader, axles: &[Axle], gears: &[Gear]) -> Result<(), Refusal> {
    for (first, second) in (0..axles.len())
        .flat_map(|first| (first + 2..axles.len()).map(move |second| (first, second)))
    {
        let (apart, needed) = (
            (axles[first].center - axles[second].center).norm(),
            (gears[first].tip_diameter() + gears[second].tip_diameter()) / 2.0,
        );
        if apart <= needed {
            let (one, other) = (&axles[first].name, &axles[second].name);
            let reason = format!(
                "this --layout puts the {one} and the {other} {} mm apart, and their tips need {} mm",
                short(apart),
                short(needed)
            );
            let given = reader.noted(Input::Layout).unwrap_or_default();
            let opened = [0.8, 0.6, 0.4, 0.0].map(|share| {
                Change::list(
                    Input::Layout,
                    given
                        .iter()
                        .map(|angle| (given[0] + share * (angle - given[0])).round()),
                )
            });
            return Err(Refusal::new(Input::Layout, reason, "bend the train less").or_try(opened));
        }
    }
    Ok(())
}

/// A rack, alone or under its pinion.
pub(super) fn rack(reader: &mut Reader) -> Result<Set, Refusal> {
    let template = Template::read(reader, 0.0)?;
    let mut counts = basics::teeth(reader)?;
    let template = template.rack_cut(reader)?;
    let rack = counts.len() - 1;
    let length = std::mem::replace(&mut counts[rack], f64::INFINITY) as u32;
    let gears = shifted(reader, &template, &counts)?;
    let names = super::part_names(reader)?;
    let mut members = template.members(reader, alternating(&names, &gears, template.hand))?;
    members[rack].tool = Tool::Mill(length);
    let mut axles = vec![Axle {
        name: names[0].clone(),
        member: 0,
        center: Vec3::zeros(),
        turns: 1.0,
    }];
    if let [pinion, rack] = gears[..] {
        let below = pinion.reference_diameter() / 2.0 + (pinion.shift + rack.shift) * pinion.module;
        axles.push(Axle {
            name: names[1].clone(),
            member: 1,
            center: -Vec3::y() * below,
            turns: -pinion.pitch() * pinion.teeth,
        });
    } else {
        // Alone it has no first part to follow. Its travel is then one pitch.
        axles[0].turns = -template.gear.pitch();
    }
    let meshes = (rack == 1).then_some([0, 1]).into_iter().collect();
    Layout {
        members,
        axles,
        meshes,
        tight_shift: None,
    }
    .build(reader)
}
