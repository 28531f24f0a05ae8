//! The flags that say how to read the table of a batch.

use clap::{Arg, ArgAction, ArgMatches};
use gear_design::{Refusal, TableOptions};

use crate::flags;

const KIND: &str = "kind";
const SKIP_COLUMN: &str = "skip-column";
const SHEET: &str = "sheet";

/// The flags, for the command line.
pub fn all() -> Vec<Arg> {
    let flag = |name: &'static str| Arg::new(name).long(name).help_heading("Table");
    vec![
        flag(KIND)
            .value_name("KIND")
            .help("The kind of the rows that name none, such as spur"),
        flag(SKIP_COLUMN)
            .value_name("HEADING")
            .action(ArgAction::Append)
            .help("Pass over a column; may repeat"),
        flag(SHEET)
            .value_name("NAME")
            .help("The sheet of a workbook. Default: the first"),
    ]
}

/// What the flags say of the table's columns.
pub fn options(matches: &ArgMatches) -> Result<TableOptions, Refusal> {
    let mut options = TableOptions::default();
    if let Some(kind) = matches.get_one::<String>(KIND) {
        options = options.with_kind(kind.parse()?);
    }
    for heading in flags::values(matches, SKIP_COLUMN) {
        options = options.skip_column(heading);
    }
    Ok(options)
}

/// The sheet that is asked for, if any.
pub fn sheet(matches: &ArgMatches) -> Option<&str> {
    matches.get_one::<String>(SHEET).map(String::as_str)
}
