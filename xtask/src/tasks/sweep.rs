//! Seeded random designs over all kinds and options.

use std::collections::BTreeMap;
use std::ops::Range;
use std::time::{Duration, Instant};

use rayon::prelude::*;
use xtask::{random, trial};

use crate::{Outcome, verify};

/// A design that takes longer than this, with all its checks, counts as a hang.
const PATIENCE: Duration = Duration::from_secs(60);

/// Checks one design, prints what is wrong with it, and returns its verdict.
fn verdict(seed: u64) -> &'static str {
    let (line, started) = (random::design(seed), Instant::now());
    let (verdict, remark) = match trial::run(&line) {
        _ if started.elapsed() > PATIENCE => ("faults", Some(format!("it took {:?}", started.elapsed()))),
        Ok(trial::Outcome::Sound(_)) => ("sound", None),
        Ok(trial::Outcome::Refused(refusal)) => ("refused", random::is_realistic(seed).then(|| refusal.to_string())),
        Err(fault) => ("faults", Some(fault)),
    };
    if let Some(remark) = remark {
        println!("{verdict} {seed}: gear {line}\n    {remark}");
    }
    verdict
}

pub fn run(seeds: Range<u64>, reopen: usize) -> Outcome {
    let verdicts: Vec<(u64, &str)> =
        Vec::from_iter(seeds).into_par_iter().with_max_len(8).map(|seed| (seed, verdict(seed))).collect();
    let mut counts: BTreeMap<(bool, &str), usize> = BTreeMap::new();
    verdicts.iter().for_each(|&(seed, verdict)| *counts.entry((random::is_realistic(seed), verdict)).or_default() += 1);
    println!("| designs | sound | refused | faults |\n|---|--:|--:|--:|");
    for (realistic, name) in [(true, "as engineers choose them"), (false, "at the edges")] {
        let [sound, refused, faults] =
            ["sound", "refused", "faults"].map(|verdict| counts.get(&(realistic, verdict)).unwrap_or(&0));
        println!("| {name} | {sound} | {refused} | {faults} |");
    }
    let sound = verdicts.iter().filter(|(_, verdict)| *verdict == "sound").map(|&(seed, _)| random::design(seed));
    verify::reopen(&sound.take(reopen).collect::<Vec<_>>())?;
    // Every realistic design can exist, so refusing one is a fault too.
    match verdicts
        .iter()
        .filter(|&&(seed, verdict)| verdict == "faults" || (verdict == "refused" && random::is_realistic(seed)))
        .count()
    {
        0 => Ok(()),
        faults => Err(format!("{faults} designs went wrong").into()),
    }
}
