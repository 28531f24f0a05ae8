//! What a caller may say about a table that the table itself does not.

use crate::design::tidy_name;
use crate::input::Kind;

/// What opens a unit or a remark in a heading.
pub(super) const OPENING_BRACKETS: [char; 2] = ['(', '['];

/// How [`Table::with_options`](crate::Table::with_options) is to read a table.
///
/// ```
/// use gear_design::{Kind, Table, TableOptions};
///
/// let options = TableOptions::default().with_kind(Kind::Spur).skip_column("Shelf");
/// let text = "Part,Module,Teeth,Shelf\nidler,2,31,B4\n";
/// let mut table = Table::with_options(text.as_bytes(), &options)??;
/// let idler = table.next().unwrap()?;
/// assert_eq!(idler.design().unwrap().to_command(), "gear spur -m 2 -z 31");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct TableOptions {
    pub(super) kind: Option<Kind>,
    /// Headings, as the caller spelt them.
    pub(super) skipped: Vec<String>,
}

impl TableOptions {
    /// Gives this kind to each row that names none.
    #[must_use]
    pub fn with_kind(mut self, kind: Kind) -> Self {
        self.kind = Some(kind);
        self
    }

    /// Passes over the column with this heading, in any letter case, which the table must have.
    #[must_use]
    pub fn skip_column(mut self, heading: impl Into<String>) -> Self {
        self.skipped.push(heading.into());
        self
    }

    /// Whether the column with this heading is to be passed over.
    pub(super) fn skips(&self, heading: &str) -> bool {
        let mut skipped = self.skipped.iter();
        skipped.any(|name| names_heading(name, heading))
    }
}

/// Whether the name is the heading, with or without what that has in brackets.
pub(super) fn names_heading(name: &str, heading: &str) -> bool {
    let name = tidy_name(name);
    name == tidy_name(heading) || name == tidy_name(before_brackets(heading))
}

/// A heading without its unit or remark.
pub(super) fn before_brackets(heading: &str) -> &str {
    heading.split(OPENING_BRACKETS).next().unwrap_or_default()
}
