//! Reads what only a planetary set has: its planets, the roles of its members, and its ratio.

use gear_assembly::round::round_down;
use gear_math::planetary::{self, Member};

use super::reader::Reader;
use crate::analysis::Epicyclic;
use crate::change::Change;
use crate::input::{Input, MOST_TEETH};
use crate::refusal::Refusal;
use crate::vocabulary::Choice;
use crate::words::{short_above, short_below};

const USUAL_PLANETS: f64 = 3.0;

/// The fewest teeth of a planet that is chosen for a ratio. Fewer cannot be cut.
const SMALLEST_PLANET: u32 = 5;

/// The rings of the sets that are advised have so many times their sun's teeth, which is the usual
/// range.
const ADVISED_RINGS: [u32; 4] = [2, 3, 5, 9];

pub fn planets(reader: &mut Reader) -> u32 {
    reader.number(Input::Planets, USUAL_PLANETS) as u32
}

/// Which member drives, and which is driven.
pub fn roles(reader: &mut Reader) -> Result<Epicyclic, Refusal> {
    let default_input = match reader.peek_choice(Input::Fixed) {
        Some(Member::Sun) => Member::Ring,
        _ => Member::Sun,
    };
    let input = reader.choice(Input::InputMember, default_input);
    let default_fixed = match input {
        Member::Ring => Member::Sun,
        _ => Member::Ring,
    };
    let fixed = reader.choice(Input::Fixed, default_fixed);
    let mut members = Member::ALL.iter().copied();
    let free = members.find(|&member| member != input && member != fixed);
    // Two roles leave at least one of the three members free.
    let output = free.unwrap_or(Member::Carrier);
    if input == fixed {
        let reason = format!("the {} cannot be both --input and --fixed", input.word());
        let remedy = format!("try --fixed {}", output.word());
        return Err(Refusal::new(Input::Fixed, reason, remedy));
    }
    Ok(Epicyclic { input, output })
}

/// The counts of the set with this sun that comes nearest to a ratio, among those whose planets are
/// spaced evenly.
pub fn counts_for(reader: &mut Reader, sun: f64, ratio: f64) -> Result<Vec<f64>, Refusal> {
    let sun = sun as u32;
    let planets = planets(reader);
    let Epicyclic { input, output } = roles(reader)?;
    let ratio_with = |ring: u32| planetary::ratio(sun, ring, input, output).abs();
    let rings = sun + 2 * SMALLEST_PLANET..=MOST_TEETH as u32;
    let [smallest, largest] = [*rings.start(), *rings.end()].map(ratio_with);
    let least = smallest.min(largest);
    let most = smallest.max(largest);

    let miss = |ring: &u32| (ratio_with(*ring) - ratio).abs();
    let even = rings.filter(|&ring| planetary::spaces_evenly(sun, ring, planets));
    let nearest = even.min_by(|one, other| miss(one).total_cmp(&miss(other)));
    let Some(ring) = nearest.filter(|_| (least..=most).contains(&ratio)) else {
        let why = format!(
            "is beyond a sun of {sun} teeth with these roles: no ring gives under {} or over {}",
            short_above(least),
            short_below(most)
        );
        let mut others = ADVISED_RINGS.map(|times| round_down(ratio_with(times * sun), 3));
        others.sort_by(|one, other| (one - ratio).abs().total_cmp(&(other - ratio).abs()));
        let [nearest, ..] = others;
        let refusal = Refusal::beyond(Input::Ratio, ratio, why, nearest);
        return Err(refusal.or_try(others.map(|other| Change::one(Input::Ratio, other))));
    };
    // An odd difference leaves the ring a tooth to spare, which calls for more shift and not less.
    let planet = (ring - sun) / 2;
    let mut counts = vec![sun, planet];
    if ring != planetary::ring_teeth(sun, planet) {
        counts.push(ring);
    }
    Ok(counts.into_iter().map(f64::from).collect())
}
