//! Internal gears, alone or with their pinion.

use gear_math::cylindrical::Pair;
use gear_profile::Vec3;
use gear_profile::kinds::RingTooling;

use super::involute::{Member, Template, Tool};
use super::parallel::{Axle, Layout};
use super::{shifts, train};
use crate::build::basics::{self, refuse_teeth};
use crate::change::Change;
use crate::gears::Set;
use crate::reader::Reader;
use crate::warning::Code;
use crate::words::{round_down, short};
use crate::{Input, Refusal};

/// Chooses the ring's cutter and its tip radius, and keeps the ring's tips outside its base circle.
///
/// The cutter is the mate if that can reach the root, and else the nearest larger pinion that can. Returns how much
/// was taken off the tips.
pub(super) fn tool_up(
    reader: &mut Reader,
    ring: &mut Member,
    mate: Option<&Pair>,
) -> Result<f64, Refusal> {
    let gear = &mut ring.shape.gear;
    let inside_base =
        ((gear.tip_diameter() - gear.base_diameter()) / 2.0 + 0.005 * gear.module).max(0.0);
    gear.tip_alteration -= inside_base / gear.module;
    if gear.addendum() + gear.dedendum() < 0.3 * gear.module {
        return Err(refuse_teeth(
            reader,
            "the ring's teeth would lie inside its base circle, where there is no involute",
        ));
    }
    let rack = ring.gear().rack;
    let wanted = if mate.is_some() {
        rack.root_radius
    } else {
        basics::wanted_radius(reader, &rack)
    };
    let RingTooling {
        cutter,
        largest_rounding: largest,
    } = ring
        .shape
        .ring_tooling(mate, wanted)
        .ok_or_else(|| refuse_teeth(reader, "no pinion can cut the ring"))?;
    if largest < 0.0 && rack.largest_root_radius(basics::LEAST_LAND) >= 0.0 {
        let fault =
            "every pinion that could cut the ring is pointed before it reaches the dedendum";
        let stub = |(addendum, dedendum)| {
            Change::one(Input::AddendumFactor, addendum)
                .and(Change::one(Input::DedendumFactor, dedendum))
        };
        return Err(refuse_teeth(reader, fault).first_try([(1.0, 1.15), (0.8, 1.0)].map(stub)));
    }
    ring.shape.gear.rack.root_radius = match mate {
        Some(_) if largest >= 0.0 => round_down(largest, 4).min(wanted),
        _ => basics::root_radius(reader, &rack, largest)?,
    };
    ring.tool = Tool::Pinion(cutter);
    Ok(inside_base)
}

/// Says what [`tool_up`] took off the tips.
pub(super) fn warn_of_base(set: &mut Set, depth: f64) {
    if depth > 0.0 {
        let message = format!(
            "its tips would lie inside its base circle, and are shortened by {} mm; more teeth or a negative --shift keeps them whole",
            short(depth)
        );
        set.warn(Code::TipShortened, "ring", message);
    }
}

pub(super) fn build(reader: &mut Reader) -> Result<Set, Refusal> {
    let template = Template::read(reader, 0.0)?;
    let counts = basics::teeth(reader)?;
    let [pinion, ring] = counts[..] else {
        return alone(reader, template, counts[0]);
    };
    paired(reader, template, [pinion, ring]).map_err(|refusal| {
        if refusal.input == Some(Input::Teeth) && pinion <= ring {
            // Either the pinion is too small, or too near the ring in size.
            let roomier = [4.0, 6.0, 8.0, 10.0, 14.0].map(|gap| [pinion, ring.max(pinion + gap)]);
            let larger =
                [2.0, 4.0, 6.0, 10.0].map(|more| [pinion + more, ring.max(pinion + more + 12.0)]);
            return refusal.first_try(
                roomier
                    .into_iter()
                    .chain(larger)
                    .map(|counts| Change::list(Input::Teeth, counts)),
            );
        }
        refusal
    })
}

fn alone(reader: &mut Reader, template: Template, teeth: f64) -> Result<Set, Refusal> {
    let gears = train::shifted(reader, &template, &[-teeth])?;
    let mut members =
        template.members(reader, vec![("ring".to_owned(), gears[0], template.hand)])?;
    let shortened = tool_up(reader, &mut members[0], None)?;
    let axles = vec![Axle {
        name: "ring".to_owned(),
        member: 0,
        center: Vec3::zeros(),
        turns: 1.0,
    }];
    let mut set = Layout {
        members,
        axles,
        meshes: Vec::new(),
        tight_shift: None,
    }
    .build(reader)?;
    warn_of_base(&mut set, shortened);
    Ok(set)
}

fn paired(
    reader: &mut Reader,
    template: Template,
    [pinion, ring]: [f64; 2],
) -> Result<Set, Refusal> {
    if ring <= pinion {
        return Err(refuse_teeth(
            reader,
            "the ring, which comes second, has no more teeth than its pinion",
        ));
    }
    let template = template.rack_cut(reader)?;
    let gears = train::shifted(reader, &template, &[pinion, -ring])?;
    let names = ["pinion", "ring"].map(String::from);
    let mut members = template.members(
        reader,
        [0, 1]
            .map(|i| (names[i].clone(), gears[i], template.hand))
            .into(),
    )?;
    let pair = shifts::pair(reader, gears[0], gears[1])?;
    if gears[0].tip_diameter() / 2.0 - pair.center_distance()
        >= -gears[1].tip_diameter() / 2.0 + 0.5 * gears[0].module
    {
        return Err(refuse_teeth(
            reader,
            "the pinion's teeth do not leave the ring's on the far side",
        ));
    }
    let shortened = tool_up(reader, &mut members[1], Some(&pair))?;
    let axle = |member: usize, x: f64, turns| Axle {
        name: names[member].clone(),
        member,
        center: Vec3::x() * x,
        turns,
    };
    let axles = vec![
        axle(0, 0.0, 1.0),
        axle(1, -pair.center_distance(), pinion / ring),
    ];
    let mut set = Layout {
        members,
        axles,
        meshes: vec![[0, 1]],
        tight_shift: None,
    }
    .build(reader)?;
    warn_of_base(&mut set, shortened);
    Ok(set)
}
