//! Words for bores, hubs and rims that leave no wall, and for gauges that miss the teeth.

use gear_assembly::fault::{BodyFault, Breach, Core, Gauge, GaugeFault, Unmeasured};
use gear_assembly::round::round_down;
use gear_solid::{Bore, Ends};

use super::attempt::Attempt;
use super::limits::{beyond, limit};
use super::usual::SMALLER_BORES;
use crate::change::Change;
use crate::input::{Input, Kind};
use crate::refusal::Refusal;
use crate::vocabulary::Choice;
use crate::words::short;

pub fn of_body(attempt: Attempt, fault: BodyFault) -> Refusal {
    match fault {
        BodyFault::BoreTooSmall {
            part,
            size,
            widened,
            works,
        } => {
            let reason = format!(
                "--bore {} is too small to make, at {} mm with its allowance",
                short(size),
                short(widened)
            );
            let larger = attempt.change_part(Input::Bore, part, works);
            let no_allowance = Change::one(Input::BoreAllowance, 0.0);
            Refusal::with_change(Input::Bore, reason, larger).or_try([no_allowance])
        }
        BodyFault::BoreReachesRoots {
            part,
            name,
            bore,
            reach,
            core,
            root_diameter,
            works,
        } => {
            let what = match bore {
                Bore::Keyed { .. } => "the keyway of --bore",
                _ => "--bore",
            };
            let core = match core {
                Core::Roots => "roots are",
                Core::Neck => "neck is",
                Core::Pins => "pins begin",
            };
            let reason = format!(
                "{what} {} reaches a diameter of {} mm, and the {name}'s {core} at {} mm",
                short(bore.size()),
                short(reach),
                short(root_diameter)
            );
            let with_bore = |size| attempt.change_part(Input::Bore, part, size);
            let smaller = SMALLER_BORES.map(|share| with_bore(round_down(share * works, 2)));
            Refusal::with_change(Input::Bore, reason, with_bore(works)).or_try(smaller)
        }
        BodyFault::HubReachesRoots {
            part,
            name,
            diameter,
        } => {
            let roots = limit(diameter);
            let why = format!("must stay inside the {name}'s roots, at {roots} mm");
            let refusal = of_hub(attempt, part, diameter, &why);
            if attempt.kind() != Kind::Stack || attempt.given.has(Input::HubSide) {
                return refusal;
            }
            // The gear at the other end may be large enough for the hub as it is.
            let below = Change::texts(Input::HubSide, vec![Ends::Bottom.word().to_owned()]);
            Refusal::with_change(Input::HubDiameter, refusal.reason, below).or_try(refusal.changes)
        }
        BodyFault::HubWithoutWall {
            part,
            name,
            diameter,
        } => {
            let reach = limit(diameter);
            let why = format!("leaves no wall round the {name}'s bore, which reaches {reach} mm");
            of_hub(attempt, part, diameter, &why)
        }
        BodyFault::RimTooThin(rim) => {
            let why = format!("is under the limit of {} mm", limit(rim));
            beyond(Input::Rim, rim, why)
        }
    }
}

fn of_hub(attempt: Attempt, part: usize, diameter: Breach, why: &str) -> Refusal {
    let reason = format!("--hub-diameter {} {why}", short(diameter.value));
    let change = attempt.change_part(Input::HubDiameter, part, diameter.works);
    Refusal::with_change(Input::HubDiameter, reason, change)
}

pub fn of_gauge(attempt: Attempt, fault: GaugeFault) -> Refusal {
    let input = match fault.gauge {
        Gauge::Span => Input::SpanTeeth,
        Gauge::Pins => Input::PinDiameter,
    };
    let what = match fault.unmeasured {
        Unmeasured::Rack => "a rack".to_owned(),
        Unmeasured::Ring => "a ring".to_owned(),
        Unmeasured::Sector => "a sector of so few teeth".to_owned(),
        Unmeasured::Flanks { name, diameters } => {
            let [low, high] = diameters.map(short);
            format!("the {name}'s flanks, which lie between diameters of {low} and {high} mm")
        }
    };
    let reason = format!("{input} {} does not measure {what}", short(fault.value));
    // Zero leaves the choice open.
    let change = attempt.change_part(input, fault.part, fault.works.unwrap_or(0.0));
    Refusal::with_change(input, reason, change)
}
