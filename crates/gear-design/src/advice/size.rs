//! Words for a length that no module gives.

use gear_assembly::fault::SizeFault;
use gear_assembly::round::round_up;

use super::attempt::Attempt;
use crate::input::MODULES;
use crate::refusal::Refusal;
use crate::words::short;

/// The advised length calls for a module this factor inside the limit, since the one that was
/// refused is only an estimate.
const MARGIN: f64 = 2.0;

pub fn refusal(attempt: Attempt, fault: SizeFault) -> Refusal {
    let input = attempt.sizing.input;
    let value = attempt.values(input).first().copied().unwrap_or_default();
    let why = match fault {
        SizeFault::Module(module) if module > 0.0 => {
            let [least, most] = MODULES;
            let why = format!(
                "calls for a module of about {}, outside the limits of {least} to {most}",
                short(module)
            );
            let works = value * module.clamp(MARGIN * least, most / MARGIN) / module;
            return Refusal::beyond(input, value, why, round_up(works, 2));
        }
        SizeFault::Module(_) => "leaves no room for teeth beside the worm's diameter",
        SizeFault::NoSuchLength => "is no length of these gears",
        SizeFault::Unsolved => "is reached with no module",
    };
    let reason = format!("{input} {} {why}", short(value));
    Refusal::new(
        input,
        reason,
        "give --module or --circular-pitch in its place",
    )
}
