//! `gear batch`: builds every row of a table.
//!
//! The table is read twice and never held in memory: once to check the names of all its files
//! before any is written, and again to build the rows. A row that fails does not stop the others,
//! and nor does a reader of the output that goes away.

mod row;
mod sheet_text;
mod source;
mod survey;
pub mod table_flags;
mod tally;
mod workbook;

use std::path::Path;

use clap::ArgMatches;
use gear_design::{Format, Row};
use indicatif::{ProgressBar, ProgressStyle};
use rayon::prelude::*;

use crate::failure::Failure;
use crate::formats;
use source::Source;
use tally::Tally;

/// Rows are built this many at a time, and then told of in their order. Fewer would leave cores
/// idle at the end of each chunk, and more would hold more reports in memory. Empirical.
const ROWS_IN_A_CHUNK: usize = 64;

/// Builds the table at `path`, or on stdin if that is `-`.
pub fn run(path: &Path, matches: &ArgMatches) -> Result<(), Failure> {
    let formats = formats::requested(matches)?;
    let source = Source::open(path, matches)?;
    let row_count = survey::count_and_check(&source, matches)?;
    if row_count == 0 {
        return Err(Failure::Refused(format!(
            "{} has no rows under its header; add one for each design",
            path.display()
        )));
    }
    let bar = progress_bar(row_count);
    let tally = build_all(&source, matches, &formats, &bar)?;
    bar.finish_and_clear();
    tally.conclude(row_count)
}

/// A bar that draws itself only on a terminal.
fn progress_bar(row_count: usize) -> ProgressBar {
    let style = ProgressStyle::with_template("{wide_bar} {pos}/{len} rows, {eta} left")
        .unwrap_or_else(|_| ProgressStyle::default_bar());
    ProgressBar::new(row_count as u64).with_style(style)
}

fn build_all(
    source: &Source,
    matches: &ArgMatches,
    formats: &[Format],
    bar: &ProgressBar,
) -> Result<Tally, Failure> {
    let mut rows = source.rows()?.peekable();
    let mut tally = Tally::default();
    while rows.peek().is_some() {
        let next_rows = rows.by_ref().take(ROWS_IN_A_CHUNK);
        let chunk: Vec<Row> = next_rows.collect::<Result<_, _>>()?;
        let outcomes: Vec<_> = chunk
            .par_iter()
            .map(|row| row::build(row, matches, formats))
            .inspect(|_| bar.inc(1))
            .collect();
        // The bar steps aside, or it would draw over the messages.
        bar.suspend(|| tally.record_all(&chunk, outcomes))?;
    }
    Ok(tally)
}
