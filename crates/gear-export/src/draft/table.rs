use gear_profile::Vec2;

use super::{Anchor, Drawing, Pen, Rect, Text};

const ROW: f64 = 4.6;
const SIZE: f64 = 2.6;
const PADDING: f64 = 1.4;

/// A ruled table whose first row is its heading and whose first column holds labels.
///
/// The last cell of a short row spans the columns that are left.
pub fn table(rows: &[Vec<String>]) -> Drawing {
    let text = |row: usize, cell: &str| {
        let text = Text::new(Vec2::zeros(), cell).sized(SIZE);
        if row == 0 { text.bold() } else { text }
    };
    let columns = rows.iter().map(Vec::len).max().unwrap_or(1);
    let mut widths = vec![0.0_f64; columns];
    for (row, cells) in rows.iter().enumerate() {
        for (column, cell) in cells.iter().enumerate() {
            let spanned = &mut widths[column..if column + 1 == cells.len() {
                columns
            } else {
                column + 1
            }];
            let share = (text(row, cell).width() + 2.0 * PADDING) / spanned.len() as f64;
            spanned
                .iter_mut()
                .for_each(|width| *width = width.max(share));
        }
    }
    let edge = |column: usize| widths[..column].iter().sum::<f64>();
    let mut drawing = Drawing::default();
    drawing.polygon(
        Pen::Shade,
        Rect::new(0.0, -ROW, edge(columns), 0.0).corners(),
    );
    for (row, cells) in rows.iter().enumerate() {
        let bottom = -ROW * (row + 1) as f64;
        drawing.line(
            Pen::Thin,
            [0, columns].map(|column| Vec2::new(edge(column), bottom)),
        );
        for (column, cell) in cells.iter().enumerate() {
            let right = edge(if column + 1 == cells.len() {
                columns
            } else {
                column + 1
            });
            let (x, anchor) = if column == 0 {
                (PADDING, Anchor::Start)
            } else {
                ((edge(column) + right) / 2.0, Anchor::Middle)
            };
            drawing.line(
                Pen::Thin,
                [bottom, bottom + ROW].map(|y| Vec2::new(right, y)),
            );
            if !cell.is_empty() {
                drawing.text(Text {
                    at: Vec2::new(x, bottom + 1.35),
                    anchor,
                    ..text(row, cell)
                });
            }
        }
    }
    drawing.polygon(
        Pen::Outline,
        Rect::new(0.0, -ROW * rows.len() as f64, edge(columns), 0.0).corners(),
    );
    drawing
}
