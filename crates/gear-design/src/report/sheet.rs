//! The data sheet for a terminal: grouped, aligned, and with the parts side by side.

use std::fmt::Write;

use super::Figures;
use super::q::Quantity;
use crate::Gears;

const LABEL_WIDTH: usize = 34;
/// More columns than this would wrap on a terminal.
const MOST_COLUMNS: usize = 4;

/// Appends the groups that have figures, with one column for each heading.
fn table(sheet: &mut String, columns: &[(String, &Figures)]) {
    let mut rows: Vec<Quantity> = columns
        .iter()
        .flat_map(|(_, figures)| figures.iter().map(|entry| entry.0))
        .collect();
    rows.retain(|quantity| !quantity.naming().label.is_empty());
    rows.sort_by_key(|quantity| quantity.order());
    rows.dedup();
    let cell = |figures: &Figures, row: Quantity| {
        figures.get(row).map_or("–".to_owned(), |figure| {
            figure.text(row.naming().decimals)
        })
    };
    let width = |(heading, figures): &(String, &Figures)| {
        rows.iter()
            .map(|&row| cell(figures, row).chars().count())
            .fold(heading.chars().count().max(9), usize::max)
            + 2
    };
    let widths: Vec<usize> = columns.iter().map(width).collect();
    let mut line = |label: &str, cells: &mut dyn Iterator<Item = String>, unit: &str| {
        let cells: String = cells
            .zip(&widths)
            .map(|(cell, width)| format!("{cell:>width$}"))
            .collect();
        let _ = writeln!(
            sheet,
            "{}",
            format!("{label:<0$}{cells} {unit}", LABEL_WIDTH + 2).trim_end()
        );
    };
    for group in rows.chunk_by(|a, b| a.naming().group == b.naming().group) {
        line("", &mut std::iter::empty(), "");
        line(
            group[0].naming().group,
            &mut columns.iter().map(|column| column.0.clone()),
            "",
        );
        for &row in group {
            line(
                &format!("  {}", row.naming().label),
                &mut columns.iter().map(|column| cell(column.1, row)),
                row.naming().unit,
            );
        }
    }
}

/// `text` broken at spaces into lines that fit a terminal.
fn wrapped(text: &str) -> String {
    let mut lines = vec![String::from(" ")];
    for word in text.split(' ') {
        match lines.last_mut() {
            Some(line) if line.chars().count() + word.chars().count() < 80 => {
                *line = format!("{line} {word}")
            }
            _ => lines.push(format!("    {word}")),
        }
    }
    lines.join("\n")
}

impl Gears {
    /// What these gears are, such as "Helical pair".
    pub(crate) fn heading(&self) -> String {
        use crate::Kind::*;
        let (kind, count) = (self.design.kind(), self.set.parts.len());
        let text = match (kind, count) {
            (Rack, 1) => "rack".to_owned(),
            (Rack | Ring, 2) => format!("{kind} and pinion"),
            (Planetary | Worm, _) => format!("{kind} set"),
            (Crossed, _) => "crossed helical pair".to_owned(),
            (Face, _) => "face gear and pinion".to_owned(),
            (Bevel, _) => format!(
                "{} bevel pair",
                self.design
                    .get(crate::Input::Trace)
                    .unwrap_or_default()
                    .concat()
            ),
            (_, 1) => format!("{kind} gear"),
            (_, 2) => format!("{kind} pair"),
            _ => format!("{kind} train"),
        };
        text[..1].to_uppercase() + &text[1..]
    }

    /// The data sheet, as plain text. The warnings are not in it.
    pub fn data_sheet(&self) -> String {
        let set = &self.set;
        let mut sheet = format!("{}\n", self.heading());
        // One planet stands for all.
        let shown = |&part: &usize| set.parts[part].blank_is_first(set);
        let name = |part: usize| {
            if set.parts[part].name == "planet-1" {
                "planet"
            } else {
                &set.parts[part].name
            }
        };
        let parts: Vec<_> = (0..set.parts.len())
            .filter(shown)
            .map(|part| (name(part).to_owned(), &set.parts[part].figures))
            .collect();
        parts
            .chunks(MOST_COLUMNS)
            .for_each(|columns| table(&mut sheet, columns));
        let meshes = set
            .meshes
            .iter()
            .filter(|mesh| mesh.parts.iter().all(shown));
        let meshes: Vec<_> = meshes
            .map(|mesh| (mesh.parts.map(name).join(" / "), &mesh.figures))
            .collect();
        meshes
            .chunks(MOST_COLUMNS / 2)
            .for_each(|columns| table(&mut sheet, columns));
        table(&mut sheet, &[(String::new(), &set.drive)]);
        for mesh in set
            .meshes
            .iter()
            .filter(|mesh| mesh.parts.iter().all(shown) && !mesh.factors.is_empty())
        {
            sheet += &format!("\nRating factors of {}\n", mesh.parts.map(name).join(" / "));
            for factor in &mesh.factors {
                let (label, value) = (
                    format!("{:<5}{}", factor.name, factor.meaning),
                    crate::words::short(factor.value),
                );
                sheet += &format!("  {label:<LABEL_WIDTH$}{value:>11}  {}\n", factor.source);
            }
        }
        if !set.notes.is_empty() {
            sheet += "\nNotes\n";
            set.notes
                .iter()
                .for_each(|note| sheet += &format!("{}\n", wrapped(note)));
        }
        sheet
    }
}
