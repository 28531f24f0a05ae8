//! Words for shifts that cannot be as asked.

use gear_assembly::fault::ShiftFault;
use gear_assembly::round::round_down;

use super::limits::{beyond, limit};
use super::usual::EXACT_FIGURES;
use crate::change::Change;
use crate::input::Input;
use crate::refusal::Refusal;
use crate::words::{short, short_above, short_below};

pub fn refusal(fault: ShiftFault) -> Refusal {
    match fault {
        ShiftFault::NoBalance => Refusal::with_change(
            Input::Shift,
            "no --shift balanced equalises the sliding of these gears",
            Change::one(Input::Shift, 0.0),
        ),
        ShiftFault::DistanceOutOfReach {
            distance,
            least,
            most,
            unshifted,
        } => {
            let why = format!(
                "is out of reach: shifts can only move these gears from {} to {} mm apart, and \
                 without any they are {} mm",
                short_above(least),
                short_below(most),
                short(unshifted)
            );
            let works = round_down(unshifted, EXACT_FIGURES);
            Refusal::beyond(Input::CenterDistance, distance, why, works)
        }
        ShiftFault::MissDistance {
            shifts: [first, second],
            sum,
        } => {
            let reason = format!(
                "--shift {} {} does not give that --center-distance, which needs a sum of {}",
                short(first),
                short(second),
                short(sum)
            );
            Refusal::with_change(Input::Shift, reason, Change::one(Input::Shift, first))
        }
        ShiftFault::WheelMissesDistance => Refusal::both(Input::CenterDistance, Input::Shift),
        ShiftFault::LiftsRoot(shift) => {
            let why = format!(
                "lifts a root to the pitch cone: the limit is {}",
                limit(shift)
            );
            beyond(Input::Shift, shift, why)
        }
        ShiftFault::RingOutOfRange {
            shift,
            least,
            most,
            tight,
        } => {
            let reason = format!(
                "the ring's --shift {} must be from {} to {}, or it jams or loses its planets",
                short(shift),
                short_above(least),
                short_below(most)
            );
            Refusal::with_change(Input::Shift, reason, Change::list(Input::Shift, tight))
        }
    }
}
