//! The first reading of a table, which makes sure that its rows will not overwrite each other.
//!
//! A table may name millions of files, so only a 64-bit hash of each name is kept, with its line.
//! Sorted, the claims to one file lie side by side. The name for the refusal is then found by
//! reading the table again. No clash is missed. Two different names have the same hash about once
//! in 2⁶⁴ pairs, and the hash has a random seed, so such a false refusal would not come twice.

use std::hash::{BuildHasher, RandomState};
use std::path::Path;

use clap::ArgMatches;
use gear_design::Row;

use crate::batch::row;
use crate::batch::source::Source;
use crate::failure::Failure;
use crate::outputs::{self, Output};

/// The longest table. It bounds the memory that the claims take: 16 bytes for each file of a row.
const MOST_ROWS: usize = 1_000_000;

/// Whether the usual file system of this platform takes `A.step` and `a.step` for one file.
const NAMES_IGNORE_CASE: bool = cfg!(any(windows, target_os = "macos"));

/// A row's intent to write a file. Claims sort by their file, and then by their line.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Claim {
    file_hash: u64,
    line: usize,
}

/// Two claims to the same file.
struct Clash {
    file_hash: u64,
    first_line: usize,
    second_line: usize,
}

struct Survey<'a> {
    source: &'a Source<'a>,
    matches: &'a ArgMatches,
    hasher: RandomState,
}

/// Counts the rows. Refuses the batch if two would write one file, or one would write the table.
pub fn count_and_check(source: &Source, matches: &ArgMatches) -> Result<usize, Failure> {
    let survey = Survey {
        source,
        matches,
        hasher: RandomState::new(),
    };
    let table = outputs::identity(source.path);
    let table_name = source.path.display();
    let mut claims = Vec::new();
    let mut row_count = 0;
    for row in source.rows()? {
        let row = row?;
        row_count += 1;
        if row_count > MOST_ROWS {
            return Err(Failure::Refused(format!(
                "{table_name} has more than {MOST_ROWS} rows, the limit; split it"
            )));
        }
        let line = row.line();
        for output in survey.outputs_of(&row) {
            let file = outputs::identity(&output.path);
            if file == table {
                return Err(Failure::Refused(format!(
                    "line {line} would overwrite the table {table_name}; change -o"
                )));
            }
            let file_hash = survey.hash(&file);
            claims.push(Claim { file_hash, line });
        }
    }
    if let Some(clash) = earliest_clash(claims) {
        let name = survey.contested_name(&clash)?;
        if clash.first_line == clash.second_line {
            return Err(Failure::Refused(format!(
                "the output {name} of line {} is named twice; give each -o its own name",
                clash.first_line
            )));
        }
        return Err(Failure::Refused(format!(
            "lines {} and {} would both write {name}; \
             give each row its own `name`, and put {{name}} in -o",
            clash.first_line, clash.second_line
        )));
    }
    Ok(row_count)
}

/// The clash that a reader going down the table would meet first.
fn earliest_clash(mut claims: Vec<Claim>) -> Option<Clash> {
    claims.sort_unstable();
    let neighbours = claims.iter().zip(claims.iter().skip(1));
    let (first, second) = neighbours
        .filter(|(first, second)| first.file_hash == second.file_hash)
        .min_by_key(|(_, second)| second.line)?;
    Some(Clash {
        file_hash: first.file_hash,
        first_line: first.line,
        second_line: second.line,
    })
}

impl Survey<'_> {
    /// The files that a row would write. A faulty row has none, and is refused in its turn later.
    fn outputs_of(&self, row: &Row) -> Vec<Output> {
        match row::plan(row, self.matches) {
            Ok(plan) => plan.outputs,
            Err(_) => Vec::new(),
        }
    }

    /// The hash of a file, which is given as [`outputs::identity`] spells it.
    fn hash(&self, file: &Path) -> u64 {
        if NAMES_IGNORE_CASE {
            self.hasher.hash_one(file.to_string_lossy().to_lowercase())
        } else {
            self.hasher.hash_one(file)
        }
    }

    /// The file of a clash, as the first of its rows spells it.
    fn contested_name(&self, clash: &Clash) -> Result<String, Failure> {
        let readable_rows = self.source.rows()?.flatten();
        for row in readable_rows.filter(|row| row.line() == clash.first_line) {
            for output in self.outputs_of(&row) {
                if self.hash(&outputs::identity(&output.path)) == clash.file_hash {
                    return Ok(output.path.display().to_string());
                }
            }
        }
        // The table has changed since it was first read. The lines are still worth telling.
        Ok(String::new())
    }
}
