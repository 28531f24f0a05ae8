//! A ruled table, with each column as wide as its lettering needs.

use std::ops::Range;

use gear_profile::Vec2;

use super::drawing::Drawing;
use super::pen::Pen;
use super::rect::Rect;
use super::text::{Anchor, Text};

/// Smaller than a dimension's, so that a long table leaves the sheet to the views. Empirical.
const FONT_SIZE: f64 = 2.6;
/// The font size, and 1 mm above and below it.
const ROW_HEIGHT: f64 = 4.6;
/// From the bottom of a row up to its baseline, which puts capitals and digits midway. Empirical.
const BASELINE_RISE: f64 = 1.35;
/// The least gap between lettering and the rule on either side. Empirical.
const PADDING: f64 = 1.4;

struct Cell {
    /// Not yet in its place.
    text: Text,
    /// The columns that it spans.
    columns: Range<usize>,
}

/// A ruled table whose first row is its heading and whose first column holds labels.
///
/// The last cell of a short row spans the columns that are left. A row of one cell is a further
/// heading. The origin is the top left corner.
pub fn table(rows: &[Vec<String>]) -> Drawing {
    let column_count = rows.iter().map(Vec::len).max().unwrap_or(1);
    let rows = cells(rows, column_count);
    let rules = upright_rules(&rows, column_count);
    let width = rules[column_count];
    let height = ROW_HEIGHT * rows.len() as f64;

    let mut drawing = Drawing::default();
    for (index, row) in rows.into_iter().enumerate() {
        let bottom = -ROW_HEIGHT * (index + 1) as f64;
        if is_heading(index, row.len()) {
            let band = Rect::new(0.0, bottom, width, bottom + ROW_HEIGHT);
            drawing.polygon(Pen::Shade, band.corners());
        }
        drawing.line(
            Pen::Thin,
            [Vec2::new(0.0, bottom), Vec2::new(width, bottom)],
        );
        for cell in row {
            draw_cell(&mut drawing, cell, &rules, bottom);
        }
    }
    drawing.polygon(Pen::Outline, Rect::new(0.0, -height, width, 0.0).corners());
    drawing
}

/// Whether the row with this index and so many cells is a heading.
fn is_heading(index: usize, cells: usize) -> bool {
    index == 0 || cells == 1
}

/// The cells of each row, with those of headings in bold.
fn cells(rows: &[Vec<String>], column_count: usize) -> Vec<Vec<Cell>> {
    let mut all = Vec::new();
    for (index, row) in rows.iter().enumerate() {
        let is_heading = is_heading(index, row.len());
        let mut cells = Vec::new();
        for (column, words) in row.iter().enumerate() {
            let plain = Text::new(Vec2::zeros(), words).sized(FONT_SIZE);
            let is_last = column + 1 == row.len();
            let end = if is_last { column_count } else { column + 1 };
            cells.push(Cell {
                text: if is_heading { plain.bold() } else { plain },
                columns: column..end,
            });
        }
        all.push(cells);
    }
    all
}

/// The x of the left side of each column, and then of the table's right side.
///
/// A cell that spans several columns asks an equal share of its width from each.
fn upright_rules(rows: &[Vec<Cell>], column_count: usize) -> Vec<f64> {
    let mut widths = vec![0.0_f64; column_count];
    for cell in rows.iter().flatten() {
        let share = (cell.text.width() + 2.0 * PADDING) / cell.columns.len() as f64;
        for width in &mut widths[cell.columns.clone()] {
            *width = width.max(share);
        }
    }
    let mut x = 0.0;
    let mut rules = vec![x];
    for width in widths {
        x += width;
        rules.push(x);
    }
    rules
}

/// Draws the rule on a cell's right, and its lettering: a label at the left, a value in the middle.
fn draw_cell(drawing: &mut Drawing, cell: Cell, rules: &[f64], bottom: f64) {
    let left = rules[cell.columns.start];
    let right = rules[cell.columns.end];
    let top = bottom + ROW_HEIGHT;
    drawing.line(Pen::Thin, [Vec2::new(right, bottom), Vec2::new(right, top)]);
    if cell.text.words.is_empty() {
        return;
    }
    let baseline = bottom + BASELINE_RISE;
    let is_label = cell.columns.start == 0;
    if is_label {
        let start = Vec2::new(PADDING, baseline);
        drawing.text(cell.text.anchored(Anchor::Start).moved_to(start));
    } else {
        let middle = Vec2::new((left + right) / 2.0, baseline);
        drawing.text(cell.text.moved_to(middle));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_last_cell_of_a_short_row_is_centred_on_the_columns_that_are_left() {
        let rows = [vec!["", "11", "22"], vec!["", "a value that both share"]];
        let rows = rows.map(|row| row.into_iter().map(String::from).collect());
        let drawing = table(&rows);
        let [first, second, shared] = drawing.texts() else {
            panic!("empty cells should have no lettering");
        };
        assert!((shared.at.x - (first.at.x + second.at.x) / 2.0).abs() < 1e-9);
        let right_gap = drawing.bounds().high.x - shared.bounds().high.x;
        assert!((right_gap - PADDING).abs() < 1e-9);
    }
}
