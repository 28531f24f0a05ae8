//! Profile shifts as given, solved from a centre distance, or balanced.

use gear_math::cylindrical::{Gear, Pair};
use gear_math::sliding;

use crate::build::basics::refuse_teeth;
use crate::change::Change;
use crate::reader::Reader;
use crate::words::{round_down, short};
use crate::{Input, Refusal};

/// The shifts that were given, one for each of `count` parts; a single one is the first part's.
pub(super) fn given(reader: &Reader, count: usize) -> Result<Vec<Option<f64>>, Refusal> {
    let given = reader.peek(Input::Shift).unwrap_or_default();
    if !given.is_empty() {
        Reader::check_length(Input::Shift, given.len(), count)?;
    }
    Ok((0..count).map(|part| given.get(part).copied()).collect())
}

pub(super) fn is_balanced(reader: &Reader) -> bool {
    reader.peek_words(Input::Shift).is_some()
}

/// Refuses `balanced` where it has no meaning.
pub(super) fn forbid_balanced(reader: &Reader) -> Result<(), Refusal> {
    match is_balanced(reader) {
        true => Err(Refusal::new(
            Input::Shift,
            "--shift balanced needs one pair on parallel or meeting axes",
            "give the shifts as numbers",
        )),
        false => Ok(()),
    }
}

/// The first gear's shift at which the largest specific sliding is equal on both, when the shifts add up to `sum`.
pub(super) fn balanced(gears: [Gear; 2], sum: f64) -> Result<f64, Refusal> {
    let shift = sliding::balanced_shift(gears, sum).map(|shift| (shift * 1e6).round() / 1e6);
    shift.map_err(|_| {
        Refusal::with_change(
            Input::Shift,
            "no --shift balanced equalises the sliding of these gears",
            Change::one(Input::Shift, 0.0),
        )
    })
}

/// The sum of shifts for a centre distance, which `solve` finds. `reference` is the distance without shifts.
pub(super) fn sum_for(
    reader: &mut Reader,
    (reference, module): (f64, f64),
    solve: impl Fn(f64) -> Option<f64>,
) -> Result<Option<f64>, Refusal> {
    let Some(distance) = reader.optional(Input::CenterDistance) else {
        return Ok(None);
    };
    let reaches = |distance| solve(distance).is_some_and(|sum| sum.abs() <= 4.0);
    if reaches(distance) {
        return Ok(solve(distance).map(|sum| if sum.abs() < 1e-9 { 0.0 } else { sum }));
    }
    let [least, most] = [-5.0, 5.0].map(|far| {
        short(gear_math::solve::boundary(
            reaches,
            reference,
            reference + far * module,
            30,
        ))
    });
    let why = format!(
        "is out of reach: shifts can only move these gears from {least} to {most} mm apart, and without any they are {} mm",
        short(reference)
    );
    Err(Refusal::beyond(
        Input::CenterDistance,
        distance,
        why,
        round_down(reference, 9),
    ))
}

/// The two shifts that add up to `sum`, of which the first may be given.
pub(super) fn split(
    gears: &[Gear; 2],
    given: [Option<f64>; 2],
    sum: f64,
) -> Result<[f64; 2], Refusal> {
    let first = match given {
        [Some(first), Some(second)] if (first + second - sum).abs() > 1e-6 => {
            let reason = format!(
                "--shift {} {} does not give that --center-distance, which needs a sum of {}",
                short(first),
                short(second),
                short(sum)
            );
            return Err(Refusal::with_change(
                Input::Shift,
                reason,
                Change::one(Input::Shift, first),
            ));
        }
        [Some(first), _] => first,
        _ if gears[1].teeth.is_infinite() => sum,
        _ if gears[1].teeth < 0.0 => gears[0].minimum_shift().clamp(0.0, 0.5),
        // The smaller gear takes most of a gain and least of a loss, and enough to escape undercut if its mate can spare it.
        _ => {
            let share = gears[usize::from(sum > 0.0)].teeth / (gears[0].teeth + gears[1].teeth);
            let (least, most) = (gears[0].minimum_shift(), sum - gears[1].minimum_shift());
            let clear = |shift: f64| ((shift * 1e3).ceil() / 1e3).min(most);
            if least <= most {
                (sum * share).clamp(clear(least), most)
            } else {
                (least + most) / 2.0
            }
        }
    };
    Ok([first, sum - first])
}

/// Reads the shifts of a pair on parallel axes into its gears. `given` are those that the user gave.
pub(super) fn of_pair(
    reader: &mut Reader,
    mut gears: [Gear; 2],
    given: [Option<f64>; 2],
) -> Result<[Gear; 2], Refusal> {
    let (module, rack) = (gears[0].module, gears[1].teeth.is_infinite());
    let reference = (gears[0].reference_diameter()
        + if rack {
            0.0
        } else {
            gears[1].reference_diameter()
        })
    .abs()
        / 2.0;
    let solve = |distance: f64| {
        if rack {
            Some((distance - reference) / module)
        } else {
            Pair::shift_sum(&gears[0], &gears[1], distance).ok()
        }
    };
    let sum = sum_for(reader, (reference, module), solve)?;
    let shifts = match sum {
        _ if is_balanced(reader) => {
            let first = balanced(gears, sum.unwrap_or(0.0))?;
            [first, sum.unwrap_or(if rack { first } else { 0.0 }) - first]
        }
        Some(sum) => split(&gears, given, sum)?,
        None => given.map(Option::unwrap_or_default),
    };
    reader.note_numbers(
        Input::Shift,
        shifts.into_iter().take(if sum.is_some() { 1 } else { 2 }),
    );
    (gears[0].shift, gears[1].shift) = (shifts[0], shifts[1] + 0.0);
    Ok(gears)
}

/// The pair, or a refusal if the shifts would bring the base circles together.
pub(super) fn pair(reader: &Reader, first: Gear, second: Gear) -> Result<Pair, Refusal> {
    Pair::new(first, second).map_err(|_| {
        refuse_teeth(
            reader,
            "the shifts leave no working pressure angle, since the base circles would meet",
        )
    })
}
