//! Words for teeth that cannot be cut or do not mesh.

use gear_assembly::fault::TeethFault;

use super::attempt::Attempt;
use super::usual::{self, SHAPING};
use crate::change::Change;
use crate::input::{Input, Kind};
use crate::refusal::Refusal;
use crate::words::short;

/// The addendum and dedendum of teeth that a pinion-shaped cutter reaches more easily: with less
/// clearance, and then the usual stub tooth.
const SHALLOWER: [[f64; 2]; 2] = [[1.0, 1.15], [0.8, 1.0]];

/// A ring is tried with so many teeth more than its pinion, in case they are too near in size.
const RING_SURPLUSES: [f64; 5] = [4.0, 6.0, 8.0, 10.0, 14.0];

/// Its pinion is then tried with so many teeth more, in case it is too small.
const PINION_GAINS: [f64; 4] = [2.0, 4.0, 6.0, 10.0];

/// The teeth that the ring keeps over that larger pinion, so that they are not too near in size.
/// Empirical.
const ROOMY_RING: f64 = 12.0;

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
fn deciding_flags(attempt: Attempt) -> String {
    let given = SHAPING
        .into_iter()
        .filter(|&input| attempt.given.has(input));
    let mut words = Vec::new();
    for input in [Input::Teeth].into_iter().chain(given) {
        let values = attempt.filled.numbers(input);
        if !values.is_empty() {
            words.push(input.to_string());
            words.extend(values.iter().map(|&value| short(value)));
        }
    }
    words.join(" ")
}

/// Other counts for a ring and its pinion.
fn ring_counts(attempt: Attempt) -> Vec<[f64; 2]> {
    let (Kind::Ring, &[pinion, ring]) = (attempt.kind(), attempt.values(Input::Teeth)) else {
        return Vec::new();
    };
    // Counts that are the wrong way round are swapped, not grown.
    if pinion > ring {
        return Vec::new();
    }
    let roomier = RING_SURPLUSES.map(|surplus| [pinion, ring.max(pinion + surplus)]);
    let larger = PINION_GAINS.map(|gain| [pinion + gain, ring.max(pinion + gain + ROOMY_RING)]);
    [roomier.as_slice(), &larger].concat()
}

/// The refusal. `larger_counts` are tried last.
pub fn refusal(attempt: Attempt, cause: &TeethFault, larger_counts: &[[f64; 2]]) -> Refusal {
    let with_counts = |counts: [f64; 2]| Change::list(Input::Teeth, counts);
    let mut changes: Vec<Change> = ring_counts(attempt).into_iter().map(with_counts).collect();
    if let TeethFault::RingCutterPointed = cause {
        changes.extend(SHALLOWER.map(|[addendum, dedendum]| {
            let addendum = Change::one(Input::AddendumFactor, addendum);
            addendum.and(Change::one(Input::DedendumFactor, dedendum))
        }));
    }
    changes.extend(usual::changes(attempt));
    changes.extend(larger_counts.iter().copied().map(with_counts));
    let reason = format!("with {}, {}", deciding_flags(attempt), what_fails(cause));
    let remedy = "use more teeth, and proportions nearer the defaults";
    Refusal::new(Input::Teeth, reason, remedy).or_try(changes)
}
