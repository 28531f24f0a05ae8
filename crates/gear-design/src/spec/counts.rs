//! Reads the tooth counts.

use gear_assembly::round::round_down;

use super::epicyclic;
use super::reader::Reader;
use crate::input::{Input, Kind, MOST_TEETH};
use crate::refusal::Refusal;

const FEWEST_TEETH: f64 = 1.0;

/// A ratio that leaves the wheel no teeth is advised to give it so many.
const SOUND_TEETH: f64 = 20.0;

/// The counts of `--teeth`, with the others worked out from any `--ratio`.
pub fn read(reader: &mut Reader) -> Result<Vec<f64>, Refusal> {
    let kind = reader.kind();
    let mut counts = reader.peek(Input::Teeth).to_vec();
    if counts.is_empty() {
        let reason = "--teeth is missing";
        return Err(Refusal::new(Input::Teeth, reason, how_to_give(kind)));
    }
    if let Some(ratio) = reader.peek_number(Input::Ratio) {
        let [pinion] = counts[..] else {
            return Err(Refusal::needs(Input::Ratio, "a single count in --teeth"));
        };
        if kind == Kind::Planetary {
            counts = epicyclic::counts_for(reader, pinion, ratio)?;
        } else {
            counts.push(wheel_for(pinion, ratio)?);
        }
        reader.consume(Input::Ratio);
    }
    check_number(kind, counts.len())?;
    reader.note_numbers(Input::Teeth, counts.iter().copied());
    Ok(counts)
}

fn how_to_give(kind: Kind) -> String {
    let example = kind.example().get(Input::Teeth).unwrap_or_default();
    format!(
        "give the counts of {}, such as -z {}",
        kind.counts(),
        example.join(" ")
    )
}

/// The whole count that comes nearest to the ratio.
fn wheel_for(pinion: f64, ratio: f64) -> Result<f64, Refusal> {
    let wheel = (pinion * ratio).round();
    if (FEWEST_TEETH..=MOST_TEETH).contains(&wheel) {
        return Ok(wheel);
    }
    let why = format!(
        "gives the wheel {wheel} teeth, outside the limits of {FEWEST_TEETH} to {MOST_TEETH}"
    );
    let works = round_down(wheel.clamp(SOUND_TEETH, MOST_TEETH) / pinion, 2);
    Err(Refusal::beyond(Input::Ratio, ratio, why, works))
}

/// Refuses more or fewer counts than the kind has parts.
fn check_number(kind: Kind, number: usize) -> Result<(), Refusal> {
    let allowed = kind.count_range();
    if allowed.contains(&number) {
        return Ok(());
    }
    let most = allowed.end();
    let limit = if allowed.start() == most {
        most.to_string()
    } else if number < *allowed.start() {
        format!("at least {}", allowed.start())
    } else {
        format!("at most {most}")
    };
    let reason = format!("{kind} takes {limit} counts in --teeth, not {number}");
    Err(Refusal::new(Input::Teeth, reason, how_to_give(kind)))
}
