//! Says what the readings leave in doubt, and which spans would settle it.
//!
//! The gears that score nearly as well as the leader are its rivals. Two spans tell them apart by
//! their base pitches, and the better the further apart their counts are. So the advice is the
//! widest pair of counts that touches the flanks of the leader and of as many rivals as it can,
//! and then other pairs for the gears that it misses. Once two spans have been read only a wider
//! pair is advised, so following the hints comes to an end.

use std::f64::consts::PI;

use gear_math::cylindrical::Gear;

use super::catalogue::Size;
use super::fit::Fit;
use super::jaws::Counts;
use super::ranking::Ranking;
use crate::words::either;

/// How many points behind the leader a rival may be until two spans have been read. It is wide,
/// since another span costs little and a shifted gear of a rare angle starts far behind. Empirical.
const RIVALS_WITHIN: f64 = 12.0;

/// The same after two spans. Wider, sound answers would be called doubtful; narrower, wrong ones
/// would pass without a word. Empirical.
const RIVALS_WITHIN_AFTER_TWO_SPANS: f64 = 5.0;

/// The most sizes or angles that a hint names. More would not be read.
const MOST_NAMED: usize = 3;

/// The most pairs of counts that are advised: enough for 14.5°, 20° and 25° and one other size.
const MOST_PAIRS: usize = 4;

/// The fewest base pitches to which a pair is narrowed so that it suits a rival too. Over one, the
/// error of reading hides the angle of a fine gear; at three, few pairs suit two angles. Empirical.
const LEAST_SHARED_PITCHES: u32 = 2;

/// The least difference that calipers show, in mm. Spans that differ by less tell nothing.
const LEAST_READABLE: f64 = 0.02;

/// The hints for a ranking, the weightiest first.
pub(super) fn of(ranking: &Ranking) -> Vec<String> {
    let mut hints = Vec::new();
    if let Some(left_out) = ranking.left_out {
        hints.push(format!(
            "no gear gives all these readings, so the list leaves out {}; \
             count the teeth and measure again",
            left_out.flags().join(" and ")
        ));
    }
    if let Size::NonStandard(_) = ranking.leader.standard.size {
        let check = "no standard size fits well, so the first is worked out from the readings; \
                     check the tooth count, and give --helix-angle if the teeth slant";
        hints.push(check.to_owned());
    }
    let contenders = contenders(ranking);
    if let Some(doubt) = doubt(&contenders) {
        let pairs = pairs_to_measure(&contenders, pitches_measured(ranking));
        hints.extend(advice(&doubt, &pairs));
    }
    hints
}

/// The leader and its rivals, best first.
fn contenders(ranking: &Ranking) -> Vec<Fit> {
    let within = if pitches_measured(ranking) > 0 {
        RIVALS_WITHIN_AFTER_TWO_SPANS
    } else {
        RIVALS_WITHIN
    };
    let worst = ranking.leader.score + within;
    let mut contenders = vec![ranking.leader];
    contenders.extend(ranking.followers.iter().filter(|fit| fit.score <= worst));
    contenders
}

/// By how many base pitches the spans that were read differ. It is 0 without two of them.
fn pitches_measured(ranking: &Ranking) -> u32 {
    let [first, second] = ranking.readings.spans[..] else {
        return 0;
    };
    if let (Some(in_first), Some(in_second)) = (first.teeth, second.teeth) {
        return in_first.abs_diff(in_second);
    }
    let difference = (second.length - first.length).abs();
    (difference / normal_base_pitch(&ranking.leader.gear)).round() as u32
}

/// What one more tooth adds to a span: π mn cos αn.
fn normal_base_pitch(gear: &Gear) -> f64 {
    PI * gear.module * gear.rack.pressure_angle.cos()
}

/// What the contenders differ in, as "the pressure angle (20° or 14.5°)".
fn doubt(contenders: &[Fit]) -> Option<String> {
    let standards = || contenders.iter().map(|fit| fit.standard);
    let angles = standards().map(|standard| format!("{}°", standard.pressure_angle));
    let sizes = standards().map(|standard| standard.size.to_string());
    let mut doubts = Vec::new();
    if let Some(angles) = alternatives(angles) {
        doubts.push(format!("the pressure angle ({angles})"));
    }
    if let Some(sizes) = alternatives(sizes) {
        doubts.push(format!("the size ({sizes})"));
    }
    (!doubts.is_empty()).then(|| either(doubts))
}

/// The first few different names, as "a, b or c". There are none if all are the same.
fn alternatives(names: impl Iterator<Item = String>) -> Option<String> {
    let mut different = Vec::new();
    for name in names {
        if different.len() < MOST_NAMED && !different.contains(&name) {
            different.push(name);
        }
    }
    (different.len() > 1).then(|| either(different))
}

/// The pairs of counts to try in turn. Each is wider than the pair that has been measured.
fn pairs_to_measure(contenders: &[Fit], pitches_measured: u32) -> Vec<Counts> {
    let mut unserved: Vec<Counts> = contenders
        .iter()
        .filter_map(|fit| Counts::touching(&fit.gear))
        .filter(|counts| counts.pitches() > pitches_measured)
        .collect();
    let mut pairs = Vec::new();
    while let Some(&likeliest) = unserved.first()
        && pairs.len() < MOST_PAIRS
    {
        let mut pair = likeliest;
        for &other in &unserved {
            let shared = pair.shared_with(other);
            if shared.pitches() > pitches_measured && shared.pitches() >= LEAST_SHARED_PITCHES {
                pair = shared;
            }
        }
        unserved.retain(|counts| !counts.holds(pair));
        pairs.push(pair);
    }
    // The first two spans also show the thickness, so they are worth reading in any case.
    if pitches_measured > 0 {
        pairs.retain(|&pair| tells_apart(pair, contenders));
    }
    pairs
}

/// Whether the difference of these two spans is readably another on a rival than on the leader.
fn tells_apart(pair: Counts, contenders: &[Fit]) -> bool {
    let difference = |fit: &Fit| f64::from(pair.pitches()) * normal_base_pitch(&fit.gear);
    let [leader, rivals @ ..] = contenders else {
        return false;
    };
    rivals
        .iter()
        .any(|rival| (difference(rival) - difference(leader)).abs() >= LEAST_READABLE)
}

/// The doubt in words, with what to do about it.
fn advice(doubt: &str, pairs: &[Counts]) -> Vec<String> {
    let flag = |pair: &Counts| format!("--span-teeth {} {}", pair.fewest, pair.most);
    let [first, others @ ..] = pairs else {
        return vec![format!(
            "these readings do not tell {doubt}, and no other span would; \
             measure with a micrometer, or try the gear against a known one"
        )];
    };
    let mut hints = vec![format!(
        "these readings do not tell {doubt}; measure over {} and {} teeth, and give --span A B {}",
        first.fewest,
        first.most,
        flag(first)
    )];
    if !others.is_empty() {
        hints.push(format!(
            "if the jaws then rest on the tips' corners or in the roots, not on the flanks, use {}",
            either(others.iter().map(flag))
        ));
    }
    hints
}
