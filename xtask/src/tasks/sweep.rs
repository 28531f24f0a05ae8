//! Checks seeded random designs over all kinds and options.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;
use std::time::{Duration, Instant};

use gear_design::{Kind, Refusal};
use rayon::ThreadPoolBuilder;
use xtask::random::{self, Style};
use xtask::trial::{self, Depth};

use crate::outcome::Outcome;
use crate::verify;

/// A design that takes longer than this, with all its checks, is a fault. It is timed once it has
/// ended, so a true hang stalls the sweep. Much less would fail the largest sound designs on a slow
/// machine. Empirical.
const PATIENCE: Duration = Duration::from_secs(60);

/// A line of progress is printed once in this many designs.
const PROGRESS_INTERVAL: usize = 1000;

/// So many refused sizes of one design are moved to their limits. Two may push each other back and
/// forth for ever.
const MOST_LIMITS: usize = 4;

/// Which designs to check.
#[derive(clap::Args)]
pub struct Options {
    /// How many to build, and put through the cheap checks
    #[arg(long, default_value_t = 100_000)]
    pub count: u64,
    /// The first seed
    #[arg(long, default_value_t = 0)]
    pub first: u64,
    /// How many of them, from the first on, to put through every check
    #[arg(long, default_value_t = 10_000)]
    pub thorough: usize,
    /// How many of the sound ones, from the first on, to reopen with outside readers
    #[arg(long, default_value_t = 300)]
    pub reopen: usize,
    /// Pass over the designs that have plain bodies
    #[arg(long)]
    pub features: bool,
    /// Pass over the designs of all other kinds
    #[arg(long)]
    pub kind: Option<Kind>,
}

#[derive(Clone, Copy, PartialEq)]
enum Verdict {
    Sound,
    /// Refused, with a change that builds.
    Remedied,
    Fault,
}

/// How one design came out.
struct Judged {
    seed: u64,
    depth: Depth,
    verdict: Verdict,
    time: Duration,
    is_reopened: bool,
}

/// Checks the designs, reopens some of the sound ones, and prints a table of it all.
pub fn run(options: &Options) -> Outcome {
    let seeds = options.first..options.first.saturating_add(options.count);
    let is_wanted = |&seed: &u64| !options.features || random::has_features(seed);
    let mut seeds: Vec<u64> = seeds.filter(is_wanted).collect();
    if let Some(kind) = options.kind {
        seeds.retain(|&seed| random::design(seed).starts_with(kind.name()));
    }
    let mut all = judge_all(&seeds, options.thorough)?;

    let sound = all.iter_mut().filter(|it| it.verdict == Verdict::Sound);
    let mut lines = Vec::new();
    for judged in sound.take(options.reopen) {
        judged.is_reopened = true;
        lines.push(random::design(judged.seed));
    }
    // The table is worth having even if a reader fails.
    let reopened = verify::reopen(&lines);
    print_table(&all);
    print_slowest(&all);
    reopened?;

    let faults = all.iter().filter(|judged| judged.verdict == Verdict::Fault);
    match faults.count() {
        0 => Ok(()),
        faults => Err(format!("{faults} designs went wrong").into()),
    }
}

/// Checks the designs on every core, the first `thorough` of them in full, and returns them in
/// order of their seeds.
///
/// Each design has a pool of one thread to itself. In a shared pool its thread would take up the
/// work of other designs while it waited, and their time would count as its own.
fn judge_all(seeds: &[u64], thorough: usize) -> Outcome<Vec<Judged>> {
    let mut pools = Vec::new();
    for _ in 0..rayon::current_num_threads() {
        pools.push(ThreadPoolBuilder::new().num_threads(1).build()?);
    }
    let taken = AtomicUsize::new(0);
    let work = || judge_share(seeds, thorough, &taken);
    thread::scope(|scope| {
        let mut workers = Vec::new();
        for pool in &pools {
            workers.push(scope.spawn(|| pool.install(work)));
        }
        let mut all = Vec::new();
        for worker in workers {
            all.extend(worker.join().map_err(|_| "the sweep panicked")?);
        }
        all.sort_by_key(|judged| judged.seed);
        Ok(all)
    })
}

/// One worker's share: it takes the next seed that no other has, until none is left.
fn judge_share(seeds: &[u64], thorough: usize, taken: &AtomicUsize) -> Vec<Judged> {
    let mut share = Vec::new();
    loop {
        let index = taken.fetch_add(1, Ordering::Relaxed);
        let Some(&seed) = seeds.get(index) else {
            return share;
        };
        let depth = if index < thorough {
            Depth::All
        } else {
            Depth::Cheap
        };
        share.push(judge(seed, depth));
        if (index + 1).is_multiple_of(PROGRESS_INTERVAL) {
            eprintln!("at design {}", index + 1);
        }
    }
}

/// Checks and times one design, and prints what is wrong with it.
fn judge(seed: u64, depth: Depth) -> Judged {
    let line = random::design(seed);
    let started = Instant::now();
    let outcome = trial::run_to(&line, depth);
    let time = started.elapsed();
    let verdict = if time > PATIENCE {
        Err(format!("it took {time:?}"))
    } else {
        outcome.and_then(|outcome| verdict(seed, &line, depth, &outcome))
    };
    let verdict = verdict.unwrap_or_else(|fault| {
        println!("faults {seed}: gear {line}\n    {fault}");
        Verdict::Fault
    });
    Judged {
        seed,
        depth,
        verdict,
        time,
        is_reopened: false,
    }
}

/// What to make of a design that has passed its trial. An error says what is still wrong with it.
fn verdict(
    seed: u64,
    line: &str,
    depth: Depth,
    outcome: &trial::Outcome,
) -> Result<Verdict, String> {
    let refusal = match outcome {
        trial::Outcome::Refused(refusal) => refusal,
        trial::Outcome::Sound(gears) => {
            if random::is_realistic(seed) {
                trial::check_all_fixed(gears)?;
            }
            return Ok(Verdict::Sound);
        }
    };
    if random::is_realistic(seed) {
        // Every realistic design can exist, so refusing one is a fault too.
        return Err(refusal.to_string());
    }
    if random::has_features(seed) && depth == Depth::All {
        follow_limits(line, refusal)?;
    }
    Ok(Verdict::Remedied)
}

/// Moves one refused size after another to its limit, and checks the design that is then made.
fn follow_limits(line: &str, refusal: &Refusal) -> Result<(), String> {
    let mut next = trial::at_the_limit(line, refusal);
    for _ in 0..MOST_LIMITS {
        let Some(line) = next else {
            break;
        };
        let outcome = trial::run(&line).map_err(|fault| format!("as gear {line}\n    {fault}"))?;
        next = match outcome {
            trial::Outcome::Sound(_) => None,
            trial::Outcome::Refused(refusal) => trial::at_the_limit(&line, &refusal),
        };
    }
    Ok(())
}

/// Prints the counts of the verdicts, as Markdown for `docs/measurements.md`.
fn print_table(all: &[Judged]) {
    println!(
        "| designs | drawn | through every check | reopened | sound | refused, with a change that \
         builds | faults |"
    );
    println!("|---|--:|--:|--:|--:|--:|--:|");
    for (name, style) in [
        ("as engineers choose them", Style::Realistic),
        ("as users ask for them", Style::Demanding),
        ("at the edges", Style::AtTheEdges),
    ] {
        let of_style = all.iter().filter(|it| random::style(it.seed) == style);
        print_row(name, &Vec::from_iter(of_style));
    }
    print_row("all", &Vec::from_iter(all));
}

fn print_row(name: &str, designs: &[&Judged]) {
    let count = |is_it: fn(&Judged) -> bool| designs.iter().filter(|it| is_it(it)).count();
    let drawn = designs.len();
    let thorough = count(|judged| judged.depth == Depth::All);
    let reopened = count(|judged| judged.is_reopened);
    let sound = count(|judged| judged.verdict == Verdict::Sound);
    let remedied = count(|judged| judged.verdict == Verdict::Remedied);
    let faults = count(|judged| judged.verdict == Verdict::Fault);
    println!("| {name} | {drawn} | {thorough} | {reopened} | {sound} | {remedied} | {faults} |");
}

/// Names the refusal that took longest, with the build of its remedy, since a user waits for one.
fn print_slowest(all: &[Judged]) {
    let refused = all.iter().filter(|it| it.verdict == Verdict::Remedied);
    if let Some(slowest) = refused.max_by_key(|judged| judged.time) {
        let seconds = slowest.time.as_secs_f64();
        println!(
            "\nThe slowest refusal, of seed {}, took {seconds:.1} s: gear {}",
            slowest.seed,
            random::design(slowest.seed)
        );
    }
}
