//! A sun, evenly spaced planets and a ring.

use gear_math::cylindrical::Gear;
use gear_math::{Angle, planetary};
use gear_profile::Vec3;

use super::involute::Template;
use super::parallel::{Axle, Layout, keep_clearance};
use super::{ring, shifts};
use crate::build::basics;
use crate::change::Change;
use crate::gears::Set;
use crate::reader::Reader;
use crate::words::{either, short};
use crate::{Input, Refusal};

/// The least gap between the tips of two planets, in modules.
const PLANET_GAP: f64 = 0.1;

/// Whether planets of these sizes can be spaced evenly and clear each other.
fn fits(sun: &Gear, planet: &Gear, planets: u32) -> bool {
    let (sun_teeth, distance) = (
        sun.teeth as u32,
        gear_math::cylindrical::Pair::new(*sun, *planet).map_or(0.0, |p| p.center_distance()),
    );
    let clear = planets < 2
        || planetary::planet_gap(distance, planet.tip_diameter(), planets)
            >= PLANET_GAP * planet.module;
    clear
        && planetary::spaces_evenly(
            sun_teeth,
            planetary::ring_teeth(sun_teeth, planet.teeth as u32),
            planets,
        )
}

/// The counts nearest to these with which so many planets fit.
fn nearest_counts(sun: &Gear, planet: &Gear, planets: u32) -> Vec<[f64; 2]> {
    let mut steps: Vec<[i32; 2]> = (-40..=80)
        .flat_map(|more| (-80..=40).map(move |other| [more, other]))
        .collect();
    steps.sort_by_key(|[more, other]| (more.abs() + other.abs(), -more - other));
    let changed = |gear: &Gear, step: i32| {
        let mut gear = *gear;
        gear.teeth += f64::from(step);
        gear
    };
    let sets = steps
        .into_iter()
        .map(|[more, other]| [changed(sun, more), changed(planet, other)]);
    let large_enough = |new: &Gear, old: &Gear| new.teeth >= old.teeth.min(12.0);
    let working = sets
        .filter(|[s, p]| large_enough(s, sun) && large_enough(p, planet) && fits(s, p, planets));
    working
        .map(|gears| gears.map(|gear| gear.teeth))
        .take(3)
        .collect()
}

fn check_fit(sun: &Gear, planet: &Gear, distance: f64, planets: u32) -> Result<(), Refusal> {
    if fits(sun, planet, planets) {
        return Ok(());
    }
    let (gap, sum) = (
        planetary::planet_gap(distance, planet.tip_diameter(), planets),
        2.0 * (sun.teeth + planet.teeth),
    );
    let reason = match gap < PLANET_GAP * planet.module {
        true => format!(
            "--planets {planets} would touch: the gap between their tips is {} mm, and must be {} mm",
            short(gap),
            short(PLANET_GAP * planet.module)
        ),
        false => format!(
            "--planets {planets} cannot be spaced evenly: sun + ring is {sum} teeth, which must be a multiple of {planets}"
        ),
    };
    let mut others: Vec<u32> = (1..=64).filter(|&other| fits(sun, planet, other)).collect();
    others.sort_by_key(|other| other.abs_diff(planets));
    let counts = nearest_counts(sun, planet, planets)
        .into_iter()
        .map(|counts| Change::list(Input::Teeth, counts));
    let changes = counts.chain(
        others
            .into_iter()
            .take(2)
            .map(|other| Change::one(Input::Planets, f64::from(other))),
    );
    Err(Refusal::new(
        Input::Planets,
        reason,
        format!(
            "the nearest counts that fit are {}",
            either(changes.map(|change| change.to_string()))
        ),
    ))
}

/// The three gears, and the ring's shift at which it has no play.
fn gears(
    reader: &mut Reader,
    template: &Template,
    counts: &[f64],
) -> Result<([Gear; 3], f64), Refusal> {
    let two = reader
        .peek(Input::Shift)
        .is_some_and(|given| given.len() == 2);
    let given = shifts::given(reader, if two { 2 } else { 3 })?;
    let mut inner = shifts::of_pair(
        reader,
        [0, 1].map(|i| template.with(counts[i], 0.0)),
        [given[0], given[1]],
    )?;
    keep_clearance(reader, &mut inner)?;
    let tight = -(inner[0].shift + 2.0 * inner[1].shift) + 0.0;
    let shift = given
        .get(2)
        .copied()
        .flatten()
        .filter(|shift| (shift - tight).abs() > 1e-6);
    if let Some(shift) = shift {
        let play = reader.peek(Input::Backlash).map_or(0.0, |given| given[0]);
        let most =
            tight + play / (2.0 * template.gear.module * template.gear.rack.pressure_angle.sin());
        if !(tight - 0.5..=most).contains(&shift) {
            let reason = format!(
                "the ring's --shift {} must be from {} to {}, or it jams or loses its planets",
                short(shift),
                short(tight - 0.5),
                short(most)
            );
            return Err(Refusal::with_change(
                Input::Shift,
                reason,
                Change::list(Input::Shift, [inner[0].shift, inner[1].shift, tight]),
            ));
        }
        reader.note_numbers(Input::Shift, [inner[0].shift, inner[1].shift, shift]);
    }
    Ok((
        [
            inner[0],
            inner[1],
            template.with(-(counts[0] + 2.0 * counts[1]), shift.unwrap_or(tight)),
        ],
        tight,
    ))
}

pub(super) fn names(reader: &mut Reader) -> Vec<String> {
    let planets =
        (1..=reader.number(Input::Planets, 3.0) as u32).map(|planet| format!("planet-{planet}"));
    ["sun".to_owned()]
        .into_iter()
        .chain(planets)
        .chain(["ring".to_owned()])
        .collect()
}

pub(super) fn build(reader: &mut Reader) -> Result<Set, Refusal> {
    let template = Template::read(reader, 0.0)?;
    let counts = basics::teeth(reader)?;
    let template = template.rack_cut(reader)?;
    let ([sun, planet, mut ring], tight) = gears(reader, &template, &counts)?;
    let names = names(reader);
    let planets = names.len() as u32 - 2;
    let distance = shifts::pair(reader, sun, planet)?.center_distance();
    check_fit(&sun, &planet, distance, planets)?;
    let named = [
        ("sun", sun, template.hand),
        ("planet", planet, template.hand.opposite()),
        ("ring", ring, template.hand.opposite()),
    ];
    let mut members = template.members(
        reader,
        named
            .map(|(name, gear, hand)| (name.to_owned(), gear, hand))
            .into(),
    )?;
    ring.shift = tight;
    let shortened = ring::tool_up(
        reader,
        &mut members[2],
        Some(&shifts::pair(reader, planet, ring)?),
    )?;
    let central = |name: &str, member, turns| Axle {
        name: name.to_owned(),
        member,
        center: Vec3::zeros(),
        turns,
    };
    let mut axles = vec![central("sun", 0, 1.0)];
    axles.extend((0..planets).map(|index| {
        let direction = Angle::from_degrees(360.0 * f64::from(index) / f64::from(planets));
        let center = Vec3::new(direction.cos(), direction.sin(), 0.0) * distance;
        Axle {
            name: names[index as usize + 1].clone(),
            member: 1,
            center,
            turns: -sun.teeth / planet.teeth,
        }
    }));
    axles.push(central("ring", 2, sun.teeth / ring.teeth));
    let last = axles.len() - 1;
    let meshes = (1..last)
        .map(|planet| [0, planet])
        .chain((1..last).map(|planet| [planet, last]))
        .collect();
    let set = Layout {
        members,
        axles,
        meshes,
        tight_shift: Some(tight),
    }
    .build(reader);
    let mut set = set.map_err(|refusal| {
        let scaled = [1.25, 1.5, 2.0, 3.0].map(|share| {
            [sun, planet].map(|gear| template.with((gear.teeth * share).ceil(), gear.shift))
        });
        let fitting = scaled
            .into_iter()
            .filter_map(|[sun, planet]| nearest_counts(&sun, &planet, planets).first().copied());
        if refusal.input == Some(Input::Teeth) {
            refusal.or_try(fitting.map(|counts| Change::list(Input::Teeth, counts)))
        } else {
            refusal
        }
    })?;
    ring::warn_of_base(&mut set, shortened);
    set.warnings
        .iter_mut()
        .filter(|warning| warning.part == "planet")
        .for_each(|warning| warning.part = "planet-1".to_owned());
    Ok(set)
}
