//! Words for features of a body that lack room, and the changes that may give them some.

use gear_assembly::fault::{Bound, Cramped, Landmark, Tries, Trouble};
use gear_assembly::spec::{Dimension, Resize};
use gear_solid::Screw;

use super::attempt::Attempt;
use crate::change::Change;
use crate::design::Setting;
use crate::input::Input;
use crate::refusal::Refusal;
use crate::spec::input_of;
use crate::words::{short, short_above, short_below};

/// What a landmark is called after "its".
fn name(landmark: Landmark) -> &'static str {
    match landmark {
        Landmark::Roots => "roots",
        Landmark::Teeth => "other teeth",
        Landmark::Outside => "outside",
        Landmark::Axis => "axis",
        Landmark::Bore => "bore",
        Landmark::Chamfer => "chamfer",
        Landmark::Counterbore => "counterbore",
        Landmark::FarEnd => "other side",
        Landmark::Hub => "hub's outside",
        Landmark::HubEnds => "hub's ends",
        Landmark::Rim => "rim",
        Landmark::Web => "recesses",
        Landmark::Windows => "windows",
        Landmark::Holes => "holes",
        Landmark::SetScrew => "set screws",
        Landmark::CrossHole => "cross hole",
        Landmark::NutTrap => "nut traps",
        Landmark::Pins => "pins",
    }
}

/// "between its holes and its roots", where `owner` stands for the first "its".
pub fn between(owner: &str, [one, other]: [Landmark; 2]) -> String {
    if one == other {
        format!("between {owner} {}", name(one))
    } else {
        format!("between {owner} {} and its {}", name(one), name(other))
    }
}

fn trouble(fault: &Cramped) -> String {
    let part = &fault.name;
    match &fault.trouble {
        Trouble::NoWall(landmarks) => {
            format!(
                "leaves no wall {}",
                between(&format!("the {part}'s"), *landmarks)
            )
        }
        Trouble::Sliver => format!("leaves a sliver of a face on the {part}"),
        Trouble::SeatInBore => format!("is no wider than the {part}'s bore"),
        Trouble::SeatInChamfer => format!("is no deeper than the {part}'s chamfer"),
        Trouble::AsWideAs(Landmark::Bore) => format!("is too wide to enter the {part}'s bore"),
        Trouble::AsWideAs(_) => format!("is too wide to cross the {part}'s hub"),
        Trouble::NoDisc { boss, rim } => format!(
            "has no room between the {part}'s boss, at a diameter of {} mm, and the inside of \
             its rim, at {} mm",
            short(*boss),
            short(*rim)
        ),
        Trouble::NoRecess => format!("leaves no recess in the {part}'s face"),
        Trouble::NoWindow => format!("leaves no window between the {part}'s spokes"),
        Trouble::ClosedSector => format!("makes the two sides of the {part} meet"),
        Trouble::NoSwing => format!("never has the {part} in full contact"),
        Trouble::MeetsMate(mate) => format!("runs the {part}'s front hub into the {mate}"),
        Trouble::AmongPins => format!("puts a hub among the {part}'s pins, where the sun is"),
    }
}

/// The room that there is, to follow the trouble.
fn room(fault: &Cramped) -> String {
    let unit = if fault.dimension == Dimension::Sector {
        "teeth"
    } else {
        "mm"
    };
    match (fault.bound, fault.dimension) {
        (Bound::AtMost(most), Dimension::SetScrew) => format!(
            ": its hole is {} mm, and there is room for {} mm",
            short(fault.value),
            short_below(most)
        ),
        (Bound::AtMost(most), _) => format!(": there is room for {} {unit}", short_below(most)),
        (Bound::AtLeast(least), _) => format!(": it needs at least {} {unit}", short_above(least)),
        (Bound::NoRoom, Dimension::Holes | Dimension::HoleCircle) => {
            ", however small they are".to_owned()
        }
        (Bound::NoRoom, _) => String::new(),
    }
}

pub fn refusal(attempt: Attempt, fault: &Cramped) -> Refusal {
    let input = input_of(fault.dimension);
    let value = match attempt.spec.parts[fault.part].body.set_screws {
        Some(screws) if input == Input::SetScrew => screws.screw.to_string(),
        _ => short(fault.value),
    };
    let reason = format!("{input} {value} {}{}", trouble(fault), room(fault));
    let mut changes = changes(attempt, fault.part, &fault.tries);
    let bodies = attempt.spec.body_count();
    let is_of_holes = matches!(
        input,
        Input::Holes | Input::HoleDiameter | Input::HoleCircle
    );
    // One count for a whole set was most likely meant for the parts that have room.
    if is_of_holes && bodies > 1 && attempt.given.numbers(Input::Holes).len() == 1 {
        changes.insert(0, without(attempt, fault.part, Input::Holes));
    }
    let mut changes = changes.into_iter();
    let first = changes.next().unwrap_or(Change::without([input]));
    Refusal::with_change(input, reason, first).or_try(changes)
}

/// The changes of flags that make these resizes of one part's body.
pub fn changes(attempt: Attempt, part: usize, tries: &Tries) -> Vec<Change> {
    let together = |resizes: &Vec<Resize>| {
        let each = resizes.iter().map(|&resize| change(attempt, part, resize));
        each.fold(Change::default(), Change::and)
    };
    tries.iter().map(together).collect()
}

fn change(attempt: Attempt, part: usize, resize: Resize) -> Change {
    match resize {
        Resize::Screw(screw) => with_screw(attempt, part, Some(screw)),
        Resize::To(Dimension::SetScrew, diameter) => with_screw(
            attempt,
            part,
            (diameter > 0.0).then_some(Screw::Plain(diameter)),
        ),
        Resize::To(dimension, 0.0) => without(attempt, part, input_of(dimension)),
        Resize::To(dimension, value) => attempt.change_part(input_of(dimension), part, value),
    }
}

fn with_screw(attempt: Attempt, part: usize, screw: Option<Screw>) -> Change {
    let bodies = attempt.spec.parts.iter().take(attempt.spec.body_count());
    let mut screws: Vec<_> = bodies
        .map(|part| part.body.set_screws.map(|set| set.screw))
        .collect();
    screws[part] = screw;
    Change::texts(Input::SetScrew, Setting::Screws(screws).texts())
}

/// The inputs that are refused for a part without this one.
fn dependents(input: Input) -> &'static [Input] {
    match input {
        Input::Holes => &[Input::HoleDiameter, Input::HoleCircle],
        Input::Spokes => &[Input::SpokeWidth],
        Input::Web => &[Input::WebOffset],
        Input::Counterbore => &[Input::CounterboreDepth],
        _ => &[],
    }
}

/// Takes a feature off one part, or out of the design if no other part has it.
fn without(attempt: Attempt, part: usize, input: Input) -> Change {
    let values = attempt.values(input).iter().enumerate();
    let mut others = values.filter(|&(other, _)| other != part);
    if others.all(|(_, &value)| value == 0.0) {
        return Change::without([&[input], dependents(input)].concat());
    }
    zeroed(attempt, part, input)
}

/// Takes a feature off one part by setting flags alone, as a warning's fix must.
pub fn zeroed(attempt: Attempt, part: usize, input: Input) -> Change {
    let inputs = [&[input], dependents(input)].concat();
    // A single value of a dependent serves only the parts that can use it, and may stay.
    let is_listed = |other: &Input| *other == input || attempt.given.numbers(*other).len() > 1;
    let zeroed = inputs.into_iter().filter(is_listed);
    let zeroed = zeroed.map(|input| attempt.change_part(input, part, 0.0));
    zeroed.fold(Change::default(), Change::and)
}
