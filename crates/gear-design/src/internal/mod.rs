//! What Gearwright's own command, page and checks need beyond the public library.
//!
//! **This module is internal.** It is no part of the library's promise, and anything in it may
//! change or go in any release.

mod columns;
pub mod hints;
mod inputs;
mod results;
mod stages;

pub use self::columns::{Columns, Owner, Sharing, sharing};
pub use self::inputs::{
    Numbers, count_range, kind_label, label, numbers, rivals, searched_kinds, suggestions,
};
pub use self::results::{
    build_once, builds, dropped_figures, findings_columns, match_cells, refusal_fix, refusal_stage,
    report, warning_fix,
};
pub use self::stages::{as_gearbox, first_stage, set_stages, stages};
pub use crate::fix::{Assignment, Fix};
pub use crate::report::{KeyFigure, Sheet, SheetRow, SheetTable};
pub use crate::words::capitalised;
pub use gear_assembly::round::to_figures;
