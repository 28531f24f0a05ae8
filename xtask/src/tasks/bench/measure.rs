//! Measures the time, the memory and the output of a process that runs in a scratch folder.

use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

use super::jobs::OUTPUTS;
use crate::outcome::Outcome;
use crate::process;

/// The fewest runs whose median passes over one that was disturbed.
const FEWEST_RUNS: usize = 3;
/// More runs than this hardly steady the median. Empirical.
const MOST_RUNS: usize = 31;
/// Past the fewest runs, a job is not run again once it has taken this long in all, in ms.
const ENOUGH_MS: f64 = 3000.0;

/// The times of one command's runs so far, in ms.
#[derive(Default)]
struct Runs(Vec<f64>);

impl Runs {
    /// Runs the command once more. It starts without the files of the last run.
    fn add(&mut self, command: &mut Command, folder: &Path) -> Outcome {
        remove_outputs(folder)?;
        command.current_dir(folder);
        command.stdout(Stdio::null()).stderr(Stdio::null());
        let started = Instant::now();
        process::run(command)?;
        let Self(times) = self;
        times.push(started.elapsed().as_secs_f64() * 1000.0);
        Ok(())
    }

    fn are_enough(&self) -> bool {
        let Self(times) = self;
        let has_taken_long = times.iter().sum::<f64>() >= ENOUGH_MS;
        times.len() >= MOST_RUNS || (times.len() >= FEWEST_RUNS && has_taken_long)
    }

    fn median(self) -> f64 {
        let Self(mut times) = self;
        times.sort_by(f64::total_cmp);
        times[times.len() / 2]
    }
}

/// The median time of a command, in ms. The files of its last run stay in the folder.
pub fn time(command: &mut Command, folder: &Path) -> Outcome<f64> {
    let mut runs = Runs::default();
    while !runs.are_enough() {
        runs.add(command, folder)?;
    }
    Ok(runs.median())
}

/// The median times of two commands, in ms.
///
/// They run in turn and equally often, so that whatever else the machine does slows both alike.
pub fn time_in_turn(one: &mut Command, other: &mut Command, folder: &Path) -> Outcome<[f64; 2]> {
    let mut runs_of_one = Runs::default();
    let mut runs_of_other = Runs::default();
    while !(runs_of_one.are_enough() && runs_of_other.are_enough()) {
        runs_of_one.add(one, folder)?;
        runs_of_other.add(other, folder)?;
    }
    Ok([runs_of_one.median(), runs_of_other.median()])
}

fn remove_outputs(folder: &Path) -> Outcome {
    for name in OUTPUTS {
        let path = folder.join(name);
        if path.is_dir() {
            fs::remove_dir_all(path)?;
        } else if path.exists() {
            fs::remove_file(path)?;
        }
    }
    Ok(())
}

/// The peak resident memory of `gear` with these arguments, in MB, if GNU time is there to tell.
pub fn memory(gear: &Path, line: &str, folder: &Path) -> Option<f64> {
    let mut timed = process::command("/usr/bin/time", "-f %M");
    timed.arg(gear).args(line.split_whitespace());
    let output = timed.current_dir(folder).output().ok()?;
    // It prints its figure after all that the command itself has printed there.
    let printed = String::from_utf8_lossy(&output.stderr);
    let kilobytes: f64 = printed.lines().last()?.parse().ok()?;
    Some(kilobytes / 1000.0)
}

/// The bytes of all the outputs that are in the folder.
pub fn output_size(folder: &Path) -> u64 {
    OUTPUTS.iter().map(|name| size(&folder.join(name))).sum()
}

/// The bytes of a file, or of all the files under a folder. What is missing has none.
pub fn size(path: &Path) -> u64 {
    if let Ok(entries) = fs::read_dir(path) {
        return entries.flatten().map(|entry| size(&entry.path())).sum();
    }
    fs::metadata(path).map_or(0, |file| file.len())
}
