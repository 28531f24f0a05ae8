//! A drawing as SVG, sized in mm, with nothing but paths, circles and text.

use std::collections::BTreeMap;
use std::fmt::Write as _;
use std::io::{self, Write};

use gear_profile::Vec2;
use svg::node::element::{Circle, Group, Path, Rectangle, Text as Lettering};
use svg::{Document, Node};

use super::{Drawing, Pen, Rect, Shape};

const RED: &str = "#c62828";
const BLUE: &str = "#1558b0";

fn group(pen: Pen) -> Group {
    let area = |color: &str| Group::new().set("fill", color).set("stroke", "none");
    let line = |color: &str, width: f64| {
        Group::new()
            .set("fill", "none")
            .set("stroke", color)
            .set("stroke-width", width)
    };
    match pen {
        Pen::Shade => area("#ebebeb"),
        Pen::Tint => area("#dde9f7"),
        Pen::Mark => area(RED),
        Pen::Ink => area("#000"),
        Pen::BlueInk => area(BLUE),
        Pen::Grid => line("#ccc", 0.18),
        Pen::Thin => line("#000", 0.18),
        Pen::Dashed => line("#000", 0.18).set("stroke-dasharray", "2.2 1.1"),
        Pen::Center => line("#000", 0.18).set("stroke-dasharray", "7 1.2 0.3 1.2"),
        Pen::Fine => line("#000", 0.25),
        Pen::Outline => line("#000", 0.5),
        Pen::Frame => line("#000", 0.7),
        Pen::Red => line(RED, 0.6),
        Pen::Blue => line(BLUE, 0.6),
        Pen::Cut => line("#000", 0.1),
    }
}

/// Rounds coordinates to whole units of the last decimal, so that relative steps add up without drift.
struct Grid {
    page: Rect,
    units: f64,
}

impl Grid {
    fn snap(&self, point: Vec2) -> [f64; 2] {
        [point.x - self.page.low.x, self.page.high.y - point.y]
            .map(|c| (c * self.units).round() + 0.0)
    }

    fn at(&self, point: Vec2) -> [f64; 2] {
        self.snap(point).map(|c| c / self.units)
    }

    fn length(&self, length: f64) -> f64 {
        (length * self.units).round() / self.units
    }

    /// Appends path data. Sheets use relative steps, which are shorter; cutting software is safest with absolute ones.
    fn path(&self, data: &mut String, points: &[Vec2], closed: bool, relative: bool) {
        let mut points: Vec<[f64; 2]> = points.iter().map(|&point| self.snap(point)).collect();
        points.dedup();
        for (index, point) in points.iter().enumerate() {
            let (command, from) = match index {
                0 => ("M", [0.0; 2]),
                _ if relative => (if index == 1 { "l" } else { " " }, points[index - 1]),
                _ => (" L", [0.0; 2]),
            };
            let _ = write!(
                data,
                "{command}{} {}",
                (point[0] - from[0]) / self.units,
                (point[1] - from[1]) / self.units
            );
        }
        *data += if closed && !points.is_empty() {
            "Z"
        } else {
            ""
        };
    }
}

/// What a file is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    /// A sheet to be read: on white, and only as exact as the eye needs.
    Reading,
    /// An outline to be cut: with more decimals, and no background for a machine to trace.
    Cutting,
}

/// Writes the part of `drawing` that `page` holds.
pub fn write_svg(
    out: &mut dyn Write,
    drawing: &Drawing,
    page: Rect,
    purpose: Purpose,
) -> io::Result<()> {
    let for_cutting = purpose == Purpose::Cutting;
    let grid = Grid {
        page,
        units: if for_cutting { 1e6 } else { 100.0 },
    };
    let (width, height) = (grid.length(page.size().x), grid.length(page.size().y));
    let mut document = Document::new()
        .set("width", format!("{width}mm"))
        .set("height", format!("{height}mm"));
    document = document
        .set("viewBox", format!("0 0 {width} {height}"))
        .set("stroke-linejoin", "round")
        .set("stroke-linecap", "round");
    if !for_cutting {
        document.append(
            Rectangle::new()
                .set("width", width)
                .set("height", height)
                .set("fill", "#fff"),
        );
    }
    let mut layers: BTreeMap<Pen, (Group, String)> = BTreeMap::new();
    for (pen, shape) in &drawing.shapes {
        let (layer, data) = layers
            .entry(*pen)
            .or_insert_with(|| (group(*pen), String::new()));
        match shape {
            Shape::Path { points, closed } => grid.path(data, points, *closed, !for_cutting),
            Shape::Circle { center, radius } => {
                let [x, y] = grid.at(*center);
                layer.append(
                    Circle::new()
                        .set("cx", x)
                        .set("cy", y)
                        .set("r", grid.length(*radius)),
                );
            }
        }
        // Lines share a path. Each contour and each area has its own, so that none cancels another.
        if (data.ends_with('Z') || data.len() > 1 << 15) && !data.is_empty() {
            layer.append(Path::new().set("d", std::mem::take(data)));
        }
    }
    for (layer, data) in layers.into_values() {
        document.append(if data.is_empty() {
            layer
        } else {
            layer.add(Path::new().set("d", data))
        });
    }
    let mut lettering = Group::new().set(
        "font-family",
        "Arial, 'Liberation Sans', Helvetica, sans-serif",
    );
    for text in &drawing.texts {
        let [x, y] = grid.at(text.at);
        let mut element = Lettering::new(&text.words)
            .set("x", x)
            .set("y", y)
            .set("font-size", grid.length(text.size));
        let anchor = [None, Some("middle"), Some("end")][text.anchor as usize];
        let turn = (text.angle.abs() > 1e-6)
            .then(|| format!("rotate({} {x} {y})", grid.length(-text.angle.to_degrees())));
        for (name, value) in [
            ("text-anchor", anchor),
            ("font-weight", text.bold.then_some("bold")),
            ("transform", turn.as_deref()),
        ] {
            value
                .into_iter()
                .for_each(|value| element.assign(name, value));
        }
        lettering.append(element);
    }
    if !drawing.texts.is_empty() {
        document.append(lettering);
    }
    out.write_all(format!("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{document}\n").as_bytes())
}
