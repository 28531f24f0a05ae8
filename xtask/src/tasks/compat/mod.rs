//! Compares the command with the released one, over seeded random designs.
//!
//! Both commands run as processes on the same flags. They must build or refuse alike, and give the
//! same report, saved design and mesh volumes. The current one must also open the design that the
//! released one saved. Any difference is a failure, unless `fixtures/corrected.toml` lists it.

mod answer;
mod case;
mod compare;
mod corrections;
mod difference;
mod json;
mod release;
mod summary;
#[cfg(test)]
mod tests;

use std::path::{Path, PathBuf};

use rayon::prelude::*;

use crate::outcome::Outcome;
use crate::process;
use answer::Answer;
use case::Case;
use corrections::Corrections;
use summary::{Finding, Summary};

/// Enough designs to meet each kind dozens of times, and few enough for every run of CI.
const DEFAULT_COUNT: u64 = 1000;

/// A line of progress is printed once in this many designs.
const PROGRESS_INTERVAL: u64 = 100;

/// What to compare.
#[derive(clap::Args)]
pub struct Options {
    /// How many designs
    #[arg(long, default_value_t = DEFAULT_COUNT)]
    count: u64,
    /// The first seed
    #[arg(long, default_value_t = 0)]
    first: u64,
    /// A released `gear` that is already built
    #[arg(long, value_name = "PATH")]
    released: Option<PathBuf>,
    /// A current `gear` that is already built
    #[arg(long, value_name = "PATH")]
    current: Option<PathBuf>,
    /// List the refusals whose reason is worded differently
    #[arg(long)]
    reasons: bool,
}

impl Default for Options {
    /// What `cargo xtask compat` does without flags.
    fn default() -> Self {
        Self {
            count: DEFAULT_COUNT,
            first: 0,
            released: None,
            current: None,
            reasons: false,
        }
    }
}

/// Compares the designs, prints what differs, and fails if anything does that is not listed.
pub fn run(options: &Options) -> Outcome {
    let corrections = Corrections::load()?;
    let released = process::given_or(options.released.as_deref(), release::build)?;
    let current = process::given_or(options.current.as_deref(), process::gear)?;

    let seeds = options.first..options.first.saturating_add(options.count);
    let findings = seeds.par_bridge().map(|seed| {
        examine(seed, &released, &current).map_err(|error| format!("design {seed}: {error}"))
    });
    let mut findings = findings.collect::<Result<Vec<Finding>, String>>()?;
    findings.sort_by_key(|finding| finding.seed);

    let summary = Summary::new(&findings, &corrections);
    summary.print(options.reasons);
    summary.verdict()
}

/// Gives one design to both commands.
fn examine(seed: u64, released_gear: &Path, current_gear: &Path) -> Outcome<Finding> {
    let case = Case::seeded(seed);
    let released = answer::ask(released_gear, &case)?;
    let current = answer::ask(current_gear, &case)?;
    let mut differences = compare::answers(&released, &current);
    if let (Answer::Built(old), Answer::Built(new)) = (&released, &current) {
        let reopened = answer::reopen(current_gear, &old.saved_text)?;
        differences.extend(compare::reopened(&new.report, &reopened));
    }
    if (seed + 1).is_multiple_of(PROGRESS_INTERVAL) {
        eprintln!("at design {}", seed + 1);
    }
    Ok(Finding {
        seed,
        case,
        was_built: matches!(released, Answer::Built(_)),
        differences,
        rewording: compare::reasons(&released, &current),
    })
}
