//! The data sheet for a terminal: grouped, aligned, and with the parts side by side.

use std::collections::BTreeSet;

use super::figures::Figures;
use super::quantity::Quantity;
use crate::analysis::Factor;
use crate::gears::Gears;
use crate::vocabulary::Choice;
use crate::words::short;

/// The width of a terminal, to which notes are wrapped.
const LINE_WIDTH: usize = 80;

/// The room for the longest label, after its indent.
const LABEL_WIDTH: usize = 34;

/// What stands before a label, and before each line of a note after its first.
const INDENT: &str = "  ";
const HANGING_INDENT: &str = "    ";

/// The least width of a column, and the space before it.
const LEAST_COLUMN: usize = 9;
const COLUMN_GAP: usize = 2;

/// The room for a factor's symbol.
const SYMBOL_WIDTH: usize = 5;

/// So many of the narrowest columns fill [`LINE_WIDTH`], not counting the unit after them. A mesh's
/// are about twice as wide, since they hold pairs.
const MOST_PART_COLUMNS: usize = 4;
const MOST_MESH_COLUMNS: usize = 2;

struct Column {
    heading: String,
    figures: Figures,
}

impl Column {
    fn cell(&self, row: Quantity) -> String {
        self.figures.cell(row).unwrap_or_else(|| "–".to_owned())
    }

    fn width(&self, rows: &[Quantity]) -> usize {
        let cells = rows.iter().map(|&row| self.cell(row).chars().count());
        let heading = self.heading.chars().count();
        cells.fold(heading.max(LEAST_COLUMN), usize::max) + COLUMN_GAP
    }
}

/// The quantities with a label that any of the columns has, in order.
fn rows(columns: &[Column]) -> Vec<Quantity> {
    let figures = columns.iter().flat_map(|column| column.figures.iter());
    let quantities: BTreeSet<Quantity> = figures.map(|(quantity, _)| quantity).collect();
    let has_label = |quantity: &Quantity| !quantity.naming().label.is_empty();
    quantities.into_iter().filter(has_label).collect()
}

fn line(label: &str, cells: impl Iterator<Item = String>, widths: &[usize], unit: &str) -> String {
    let mut line = format!("{label:<width$}", width = INDENT.len() + LABEL_WIDTH);
    for (cell, width) in cells.zip(widths) {
        line += &format!("{cell:>width$}");
    }
    line += &format!(" {unit}");
    format!("{}\n", line.trim_end())
}

/// The groups that have figures, each under its heading.
fn table(columns: &[Column]) -> String {
    let rows = rows(columns);
    let widths: Vec<usize> = columns.iter().map(|column| column.width(&rows)).collect();
    let mut table = String::new();
    let mut group = "";
    for &row in &rows {
        let naming = row.naming();
        if naming.group != group {
            group = naming.group;
            let headings = columns.iter().map(|column| column.heading.clone());
            table += "\n";
            table += &line(group, headings, &widths, "");
        }
        let label = format!("{INDENT}{}", naming.label);
        let cells = columns.iter().map(|column| column.cell(row));
        table += &line(&label, cells, &widths, naming.unit);
    }
    table
}

fn factor_line(factor: &Factor) -> String {
    let symbol = factor.symbol;
    let label = format!("{:<SYMBOL_WIDTH$}{}", symbol.name, symbol.meaning);
    let width = COLUMN_GAP + LEAST_COLUMN;
    let value = short(factor.value);
    let source = factor.source.word();
    format!("{INDENT}{label:<LABEL_WIDTH$}{value:>width$}  {source}\n")
}

/// A note, broken at spaces into lines that fit a terminal.
fn wrapped(note: &str) -> String {
    let mut words = note.split(' ');
    let mut lines = String::new();
    let mut line = format!("{INDENT}{}", words.next().unwrap_or_default());
    for word in words {
        if line.chars().count() + word.chars().count() < LINE_WIDTH {
            line += &format!(" {word}");
        } else {
            lines += &format!("{line}\n");
            line = format!("{HANGING_INDENT}{word}");
        }
    }
    format!("{lines}{line}\n")
}

impl Gears {
    /// The data sheet, as plain text. The warnings are not in it.
    pub fn data_sheet(&self) -> String {
        let mut sheet = format!("{}\n", self.heading());
        for columns in self.part_columns().chunks(MOST_PART_COLUMNS) {
            sheet += &table(columns);
        }
        let meshes = self.shown_meshes();
        let column = |&mesh: &usize| Column {
            heading: self.mesh_heading(mesh),
            figures: self.mesh_figures(mesh),
        };
        let mesh_columns: Vec<Column> = meshes.iter().map(column).collect();
        for columns in mesh_columns.chunks(MOST_MESH_COLUMNS) {
            sheet += &table(columns);
        }
        sheet += &table(&[Column {
            heading: String::new(),
            figures: self.drive_figures(),
        }]);
        for &mesh in &meshes {
            let factors = self.mesh_factors(mesh);
            if !factors.is_empty() {
                sheet += &format!("\nRating factors of {}\n", self.mesh_heading(mesh));
                sheet.extend(factors.iter().map(factor_line));
            }
        }
        if !self.notes.is_empty() {
            sheet += "\nNotes\n";
            sheet.extend(self.notes.iter().map(|note| wrapped(note)));
        }
        sheet
    }

    /// One column for each different part.
    fn part_columns(&self) -> Vec<Column> {
        let assembly = &self.assembly;
        let column = |part: usize| Column {
            heading: assembly.parts[part].shape.name.clone(),
            figures: self.part_figures(part),
        };
        assembly.different_parts().map(column).collect()
    }

    /// The indices of the meshes between different parts. One planet's stand for those of all.
    fn shown_meshes(&self) -> Vec<usize> {
        let meshes = &self.assembly.meshes;
        let is_shown = |&mesh: &usize| self.assembly.is_first_of_shapes(&meshes[mesh]);
        (0..meshes.len()).filter(is_shown).collect()
    }

    fn mesh_heading(&self, mesh: usize) -> String {
        let members = self.assembly.members(&self.assembly.meshes[mesh]);
        let names = members.map(|member| member.part.shape.name.as_str());
        names.join(" / ")
    }
}
