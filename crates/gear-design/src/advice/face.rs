//! Words for faces that cannot be that wide, or that narrow.

use gear_assembly::fault::{Breach, FaceFault};
use gear_assembly::round::round_down;

use super::limits::{beyond, limit};
use crate::change::Change;
use crate::input::Input;
use crate::refusal::Refusal;
use crate::words::short;

/// Shares of a worm wheel's usual width to try after that width itself, since a steep lead cannot
/// be cut so wide. Empirical.
const NARROWER_WHEELS: [f64; 2] = [0.8, 0.6];

pub fn refusal(fault: FaceFault) -> Refusal {
    match fault {
        FaceFault::TooNarrow {
            widths,
            part,
            width,
        } => {
            let why = format!("is under a hundredth of the module, {} mm", limit(width));
            of_part(&widths, part, width, &why)
        }
        FaceFault::WindsTooFar {
            widths,
            part,
            width,
            most_turns,
        } => {
            let why = format!(
                "winds more than {most_turns} times round the axis: the limit is {} mm",
                limit(width)
            );
            of_part(&widths, part, width, &why)
        }
        FaceFault::ReachesApex {
            width,
            cone_distance,
            most_share,
        } => {
            let why = format!(
                "runs to the apex: the cone distance is {} mm, and the limit {most_share} of that",
                short(cone_distance)
            );
            beyond(Input::FaceWidth, width, why)
        }
        FaceFault::BeyondCutter {
            width,
            steepest,
            works,
        } => {
            let why = format!(
                "is too wide for the cutter's arc, which turns past {steepest}° at one end"
            );
            Refusal::beyond(Input::FaceWidth, width, why, works)
        }
        FaceFault::NarrowerThanPinion { width } => Refusal::with_change(
            Input::FaceWidth,
            "a flat or internal wheel's --face-width must be at least its pinion's, or the pinion \
             meets its web",
            Change::one(Input::FaceWidth, width),
        ),
        FaceFault::BeyondUsable {
            widths: [pinion, wheel],
            inner,
            outer,
            works,
        } => {
            let why = format!(
                "is more than the wheel can have: its teeth are undercut inside a radius of {} mm, \
                 and their tips grow thin beyond {} mm",
                short(inner),
                short(outer)
            );
            with_widths(wheel, &why, Change::list(Input::FaceWidth, [pinion, works]))
        }
        FaceFault::BeyondHob {
            length,
            width,
            most_share,
        } => beyond_hob(length, width, most_share),
    }
}

fn with_widths(width: f64, why: &str, change: Change) -> Refusal {
    let reason = format!("--face-width {} {why}", short(width));
    Refusal::with_change(Input::FaceWidth, reason, change)
}

/// Refuses one part's width among the `widths` of all.
fn of_part(widths: &[f64], part: usize, width: Breach, why: &str) -> Refusal {
    let change = Change::of_part(Input::FaceWidth, widths, part, width.works);
    with_widths(width.value, why, change)
}

fn beyond_hob(length: f64, width: Breach, most_share: f64) -> Refusal {
    let why = format!(
        "is more than the hob can cut: the limit is {} mm, {most_share} of the worm's diameter",
        limit(width)
    );
    let with_wheel = |width| Change::list(Input::FaceWidth, [length, width]);
    let narrower = NARROWER_WHEELS.map(|share| with_wheel(round_down(share * width.works, 2)));
    with_widths(width.value, &why, with_wheel(width.works)).or_try(narrower)
}
