//! Seeded random designs over all kinds and options.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::{Duration, Instant};

use xtask::{random, trial};

use crate::{Outcome, verify};

/// A design that takes longer than this, with all its checks, counts as a hang.
const PATIENCE: Duration = Duration::from_secs(60);

/// Checks one design, prints what is wrong with it, and returns its verdict.
fn verdict(seed: u64) -> &'static str {
    let (line, started) = (random::design(seed), Instant::now());
    let (verdict, remark) = match trial::run(&line) {
        _ if started.elapsed() > PATIENCE => {
            ("faults", Some(format!("it took {:?}", started.elapsed())))
        }
        Ok(trial::Outcome::Sound(_)) => ("sound", None),
        // Every realistic design can exist, so refusing one is a fault too.
        Ok(trial::Outcome::Refused(refusal)) if random::is_realistic(seed) => {
            ("faults", Some(refusal.to_string()))
        }
        Ok(trial::Outcome::Refused(refusal)) if trial::remedied(&line, &refusal).is_some() => {
            ("remedied", None)
        }
        Ok(trial::Outcome::Refused(_)) => ("refused", None),
        Err(fault) => ("faults", Some(fault)),
    };
    if seed % 1000 == 999 {
        eprintln!("at design {}", seed + 1);
    }
    if let Some(remark) = remark {
        println!("{verdict} {seed}: gear {line}\n    {remark}");
    }
    verdict
}

/// OpenCascade's time grows with the teeth, and more of the same tooth show nothing new.
fn is_small(line: &str) -> bool {
    let counts = xtask::design(line)
        .ok()
        .and_then(|design| design.get(gear_design::Input::Teeth))
        .unwrap_or_default();
    counts
        .iter()
        .filter_map(|count| count.parse::<u32>().ok())
        .sum::<u32>()
        <= 70
}

pub fn run(seeds: Range<u64>, reopen: usize) -> Outcome {
    // Each design has a pool of one thread to itself. In a shared pool, its time would include that of others.
    let (next, end) = (AtomicU64::new(seeds.start), seeds.end);
    let work = || {
        let seeds = std::iter::from_fn(|| {
            Some(next.fetch_add(1, Ordering::Relaxed)).filter(|&seed| seed < end)
        });
        seeds.map(|seed| (seed, verdict(seed))).collect::<Vec<_>>()
    };
    let pools = (0..rayon::current_num_threads())
        .map(|_| rayon::ThreadPoolBuilder::new().num_threads(1).build());
    let pools = pools.collect::<Result<Vec<_>, _>>()?;
    let mut verdicts: Vec<(u64, &str)> = std::thread::scope(|scope| {
        let workers: Vec<_> = pools
            .iter()
            .map(|pool| scope.spawn(|| pool.install(work)))
            .collect();
        workers
            .into_iter()
            .flat_map(|worker| worker.join().unwrap_or_else(|_| vec![(end, "faults")]))
            .collect()
    });
    verdicts.sort_unstable();
    let mut counts: BTreeMap<(bool, &str), usize> = BTreeMap::new();
    verdicts.iter().for_each(|&(seed, verdict)| {
        *counts
            .entry((random::is_realistic(seed), verdict))
            .or_default() += 1
    });
    println!(
        "| designs | sound | refused, with a change that builds | refused, with a limit | faults |\n|---|--:|--:|--:|--:|"
    );
    for (realistic, name) in [(true, "as engineers choose them"), (false, "at the edges")] {
        let [sound, remedied, refused, faults] = ["sound", "remedied", "refused", "faults"]
            .map(|verdict| counts.get(&(realistic, verdict)).unwrap_or(&0));
        println!("| {name} | {sound} | {remedied} | {refused} | {faults} |");
    }
    let sound = verdicts
        .iter()
        .filter(|(_, verdict)| *verdict == "sound")
        .map(|&(seed, _)| random::design(seed));
    verify::reopen(
        &sound
            .filter(|line| is_small(line))
            .take(reopen)
            .collect::<Vec<_>>(),
    )?;
    match verdicts
        .iter()
        .filter(|(_, verdict)| *verdict == "faults")
        .count()
    {
        0 => Ok(()),
        faults => Err(format!("{faults} designs went wrong").into()),
    }
}
