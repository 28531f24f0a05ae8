//! `gear batch`: reads the table once to check the names of its files, and again to build its rows.

use std::fs::File;
use std::hash::{BuildHasher, RandomState};
use std::io::{self, Seek};
use std::path::Path;

use clap::ArgMatches;
use gear_design::{Design, Format, Row, Table};
use indicatif::{ProgressBar, ProgressStyle};
use rayon::prelude::*;

use crate::files::{self, Output};
use crate::{Failure, flags, make, terminal};

const MOST_ROWS: usize = 1_000_000;
/// Rows are built this many at a time, so that their reports come in order and memory stays level.
const CHUNK: usize = 64;

struct Batch<'a> {
    path: &'a Path,
    file: File,
    matches: &'a ArgMatches,
    patterns: Vec<String>,
    formats: Vec<Format>,
}

/// What is left of a row that has been built.
struct Built {
    printed: String,
    warnings: Vec<String>,
    outputs: Vec<Output>,
    binds: bool,
}

/// The table as a file that can be read twice. A pipe is copied to a temporary one.
fn open(path: &Path) -> io::Result<File> {
    let mut source: Box<dyn io::Read> = if path == Path::new("-") {
        Box::new(io::stdin())
    } else if path.is_file() {
        return File::open(path);
    } else {
        Box::new(File::open(path)?)
    };
    let mut copy = tempfile::tempfile()?;
    io::copy(&mut io::Read::take(&mut source, 1 << 30), &mut copy).map(|_| copy)
}

impl Batch<'_> {
    fn rows(&self) -> Result<impl Iterator<Item = Result<Row, Failure>>, Failure> {
        let unreadable = |error| Failure::reading(self.path, &error);
        (&self.file).rewind().map_err(unreadable)?;
        let table = Table::new(&self.file)
            .map_err(unreadable)?
            .map_err(|refusal| Failure::Refused(format!("{}: {refusal}", self.path.display())))?;
        Ok(table.map(move |row| row.map_err(unreadable)))
    }

    /// The row's design with the flags applied, and its files.
    fn plan(&self, row: &Row) -> Result<(Design, Vec<Output>), Failure> {
        let design = flags::design(row.design().map_err(Clone::clone)?.clone(), self.matches)?;
        let name = row
            .name()
            .map_or_else(|| format!("line-{}", row.line()), str::to_owned);
        let outputs = files::expand(
            &self.patterns,
            &name,
            design.part_names()?.iter().map(String::as_str),
        )?;
        Ok((design, outputs))
    }

    /// Counts the rows, and refuses the batch if two would write one file or one would write the table.
    fn survey(&self) -> Result<usize, Failure> {
        // Only a hash of each name is kept. Where the file system ignores letter case, so does this.
        let (hasher, table, mut written) =
            (RandomState::new(), files::identity(self.path), Vec::new());
        let key = |file: &Path| match cfg!(any(windows, target_os = "macos")) {
            true => hasher.hash_one(file.to_string_lossy().to_lowercase()),
            false => hasher.hash_one(file),
        };
        let mut count = 0;
        for row in self.rows()? {
            let row = row?;
            count += 1;
            if count > MOST_ROWS {
                return Err(Failure::Refused(format!(
                    "{} has more than {MOST_ROWS} rows, the limit; split it",
                    self.path.display()
                )));
            }
            for output in self.plan(&row).map(|plan| plan.1).unwrap_or_default() {
                let file = files::identity(&output.path);
                if file == table {
                    return Err(Failure::Refused(format!(
                        "line {} would overwrite the table {}; change -o",
                        row.line(),
                        self.path.display()
                    )));
                }
                written.push((key(&file), row.line()));
            }
        }
        written.sort_unstable();
        let Some(&[(hash, first), (_, second)]) = written
            .windows(2)
            .filter(|pair| pair[0].0 == pair[1].0)
            .min_by_key(|pair| pair[1].1)
        else {
            return Ok(count);
        };
        let outputs = self
            .rows()?
            .flatten()
            .filter(|row| row.line() == first)
            .flat_map(|row| self.plan(&row).map(|plan| plan.1).unwrap_or_default());
        let name: String = outputs
            .filter(|output| key(&files::identity(&output.path)) == hash)
            .take(1)
            .map(|o| o.path.display().to_string())
            .collect();
        Err(Failure::Refused(format!(
            "lines {first} and {second} would both write {name}; give each row its own `name`, and put {{name}} in -o"
        )))
    }

    fn build(&self, row: &Row) -> Result<Built, Failure> {
        let (design, outputs) = self.plan(row)?;
        let gears = design.build()?;
        files::check(&outputs, None)?;
        files::write(&gears, &outputs)?;
        let printed = match row.name() {
            name if self.matches.get_flag("json") => {
                let name = name
                    .map(|name| format!("\"name\":{},", serde_json::Value::from(name)))
                    .unwrap_or_default();
                format!("{{{name}{}\n", &gears.to_json()[1..])
            }
            _ if outputs.is_empty() => format!("{}: {}\n", label(row), gears.data_sheet()),
            _ => String::new(),
        };
        Ok(Built {
            printed,
            warnings: gears.warnings().iter().map(ToString::to_string).collect(),
            outputs,
            binds: make::will_bind(&gears, &self.formats),
        })
    }
}

fn label(row: &Row) -> String {
    format!(
        "line {}{}",
        row.line(),
        row.name()
            .map(|name| format!(" ({})", name.replace(char::is_control, " ")))
            .unwrap_or_default()
    )
}

/// How the rows have gone so far.
#[derive(Default)]
struct Tally {
    refused: usize,
    broken: usize,
    binds: bool,
}

impl Tally {
    fn tell(&mut self, row: &Row, result: Result<Built, Failure>) -> Result<(), Failure> {
        match result {
            Ok(built) => {
                built.warnings.iter().for_each(|warning| {
                    terminal::warning(format_args!("{}: {warning}", label(row)))
                });
                built
                    .outputs
                    .iter()
                    .for_each(|output| terminal::done("wrote", output.path.display()));
                self.binds |= built.binds;
                return terminal::print(built.printed);
            }
            Err(Failure::Refused(message)) => {
                self.refused += 1;
                terminal::error(format_args!("{}: {message}", label(row)));
            }
            Err(Failure::Broken(message)) => {
                self.broken += 1;
                terminal::error(format_args!("{}: {message}", label(row)));
            }
            Err(other) => return Err(other),
        }
        Ok(())
    }
}

pub fn run(path: &Path, matches: &ArgMatches) -> Result<(), Failure> {
    let (formats, file) = (
        make::formats(matches)?,
        open(path).map_err(|error| Failure::reading(path, &error))?,
    );
    let batch = Batch {
        path,
        file,
        matches,
        patterns: flags::values(matches, "output"),
        formats,
    };
    let count = batch.survey()?;
    if count == 0 {
        return Err(Failure::Refused(format!(
            "{} has no rows under its header; add one for each design",
            path.display()
        )));
    }
    // The bar draws itself only on a terminal.
    let style = ProgressStyle::with_template("{wide_bar} {pos}/{len} rows, {eta} left")
        .unwrap_or_else(|_| ProgressStyle::default_bar());
    let (bar, mut rows, mut tally) = (
        ProgressBar::new(count as u64).with_style(style),
        batch.rows()?.peekable(),
        Tally::default(),
    );
    while rows.peek().is_some() {
        let chunk = rows.by_ref().take(CHUNK).collect::<Result<Vec<_>, _>>()?;
        let results: Vec<_> = chunk
            .par_iter()
            .map(|row| batch.build(row))
            .inspect(|_| bar.inc(1))
            .collect();
        bar.suspend(|| {
            chunk
                .iter()
                .zip(results)
                .try_for_each(|(row, result)| tally.tell(row, result))
        })?;
    }
    bar.finish_and_clear();
    if tally.binds {
        terminal::hint(make::BINDING_HINT);
    }
    let summary = format!("{} of {count} rows", count - tally.refused - tally.broken);
    match tally {
        Tally { broken: 1.., .. } => Err(Failure::Broken(format!("only {summary} were built"))),
        Tally { refused: 1.., .. } => Err(Failure::Refused(format!("only {summary} were built"))),
        _ => {
            terminal::done("built", summary);
            Ok(())
        }
    }
}
