//! Words for teeth that cannot be cut or do not mesh.

use gear_assembly::fault::TeethFault;

use super::attempt::Attempt;
use super::usual::{self, SHAPING};
use crate::change::Change;
use crate::input::Input;
use crate::refusal::{NEARER_THE_DEFAULTS, Refusal};
use crate::words::short;

/// The chamfers, which shorten the contact.
const CHAMFERS: [Input; 2] = [Input::TipChamfer, Input::Chamfer];

/// The shares of a chamfer that are tried where it leaves too little contact. Empirical.
const SMALLER_CHAMFERS: [f64; 2] = [0.5, 0.2];

/// What goes wrong, as the end of a sentence.
fn what_fails(cause: &TeethFault) -> String {
    let fixed = match cause {
        TeethFault::Formula(error) => return error.to_string(),
        TeethFault::RootsUncut(cause) => return format!("the roots cannot be cut: {cause}"),
        TeethFault::Uncut { part, cause } => return format!("the {part} cannot be cut: {cause}"),
        TeethFault::NoSolid { part, cause } => return format!("the {part} is no solid: {cause}"),
        TeethFault::TipsCollide { part, mate } => {
            return format!(
                "the {part}'s tips collide with the {mate}'s teeth, however they are shortened"
            );
        }
        TeethFault::NoCore {
            part,
            root_diameter,
        } => {
            let diameter = short(*root_diameter);
            return format!("the {part}'s root diameter is {diameter} mm, which leaves no core");
        }
        TeethFault::LoneTooth { part } => {
            return format!("the {part} has one tooth, and a gear on a cone needs at least 2");
        }
        TeethFault::LowContactRatio {
            parts: [first, second],
            ratio,
            least,
        } => {
            return format!(
                "the contact ratio of {first} and {second} is {ratio:.2}, under the limit of \
                 {least}"
            );
        }
        TeethFault::SpacesCloseHigh => "the spaces close far above the root",
        TeethFault::BaseCirclesMeet => {
            "the shifts leave no working pressure angle, since the base circles would meet"
        }
        TeethFault::NoUsableFace => {
            "the wheel's tips are pointed wherever its teeth are not undercut"
        }
        TeethFault::ShaperPointed => "the pinion, made longer to cut the wheel's roots, is pointed",
        TeethFault::NoPitchCones => "ISO 23509 finds no pitch cones",
        TeethFault::RingInsideBase => {
            "the ring's teeth would lie inside its base circle, where there is no involute"
        }
        TeethFault::NoRingCutter => "no pinion can cut the ring",
        TeethFault::RingCutterPointed => {
            "every pinion that could cut the ring is pointed before it reaches the dedendum"
        }
        TeethFault::RingTooSmall => {
            "the ring, which comes second, has no more teeth than its pinion"
        }
        TeethFault::RingTrapsPinion => "the pinion's teeth do not leave the ring's on the far side",
        TeethFault::TooManyStarts => {
            "the worm, which comes first, has more starts than its wheel has teeth"
        }
    };
    fixed.to_owned()
}

/// The counts, and those of the user's own flags that had come to shape the teeth.
fn deciding_flags(attempt: Attempt, chamfers: &[Input]) -> String {
    let given = SHAPING
        .into_iter()
        .filter(|&input| attempt.given.has(input));
    let mut words = Vec::new();
    for input in [Input::Teeth]
        .into_iter()
        .chain(given)
        .chain(chamfers.iter().copied())
    {
        let values = attempt.filled.numbers(input);
        if !values.is_empty() {
            words.push(input.to_string());
            words.extend(values.iter().map(|&value| short(value)));
        }
    }
    words.join(" ")
}

/// The chamfers that were given, if the fault is one that they can cause.
fn suspect_chamfers(attempt: Attempt, cause: &TeethFault) -> Vec<Input> {
    if !matches!(cause, TeethFault::LowContactRatio { .. }) {
        return Vec::new();
    }
    let is_cut = |&input: &Input| attempt.given.numbers(input).iter().any(|&size| size > 0.0);
    CHAMFERS.into_iter().filter(is_cut).collect()
}

/// Each of these chamfers made smaller, mildest first.
fn smaller_chamfers(attempt: Attempt, chamfers: &[Input]) -> Vec<Change> {
    let mut changes = Vec::new();
    for &input in chamfers {
        for share in SMALLER_CHAMFERS {
            changes.extend(attempt.reduced(input, share));
        }
    }
    changes
}

/// The refusal. `larger_counts` are tried late.
pub fn refusal(attempt: Attempt, cause: &TeethFault, larger_counts: &[[f64; 2]]) -> Refusal {
    let chamfers = suspect_chamfers(attempt, cause);
    let flags = deciding_flags(attempt, &chamfers);
    let reason = format!("with {flags}, {}", what_fails(cause));
    Refusal::new(Input::Teeth, reason, NEARER_THE_DEFAULTS)
        .or_try(smaller_chamfers(attempt, &chamfers))
        .or_try(usual::changes(attempt, larger_counts))
}
