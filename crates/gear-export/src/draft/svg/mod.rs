//! A drawing as SVG, sized in mm, with nothing but paths, circles and text.
//!
//! Each pen has a group that carries its look, so that a shape needs no style of its own.
//! Lettering comes last, over everything.

mod contour;
mod grid;

use std::collections::BTreeMap;
use std::io::{self, Write};

use svg::node::element::{Circle, Group, Path, Rectangle, Text as Lettering};
use svg::{Document, Node};

use super::drawing::{Drawing, Shape};
use super::pen::{Color, Look, Pen};
use super::purpose::Purpose;
use super::rect::Rect;
use super::text::{Anchor, Text};
use grid::{Grid, Steps};

const XML_DECLARATION: &str = r#"<?xml version="1.0" encoding="UTF-8"?>"#;

/// Fonts of the same widths, one of which most systems have, and then any without serifs.
const FONTS: &str = "Arial, 'Liberation Sans', Helvetica, sans-serif";

/// A path ends once its data is longer than this many bytes, since XML parsers limit the length of
/// an attribute. Much less would spend the file on tags. Empirical.
const LONG_PATH: usize = 1 << 15;

/// Lettering turned by no more than this, in radians, is level but for rounding.
const LEVEL_TOLERANCE: f64 = 1e-6;

/// Writes the part of `drawing` that `page` holds.
pub fn write_svg(
    out: &mut dyn Write,
    drawing: &Drawing,
    page: Rect,
    purpose: Purpose,
) -> io::Result<()> {
    let grid = Grid {
        page,
        purpose,
        steps: match purpose {
            Purpose::Reading => Steps::Relative,
            Purpose::Cutting => Steps::Absolute,
        },
    };
    let width = grid.rounded(page.size().x);
    let height = grid.rounded(page.size().y);
    let mut document = Document::new()
        .set("width", format!("{width}mm"))
        .set("height", format!("{height}mm"))
        .set("viewBox", format!("0 0 {width} {height}"))
        .set("stroke-linejoin", "round")
        .set("stroke-linecap", "round");
    if purpose == Purpose::Reading {
        let background = Rectangle::new()
            .set("width", width)
            .set("height", height)
            .set("fill", hex(Color::WHITE));
        document.append(background);
    }

    // The map keeps the pens in their order of painting.
    let mut layers: BTreeMap<Pen, Layer> = BTreeMap::new();
    for stroke in drawing.strokes() {
        let pen = stroke.pen;
        let layer = layers.entry(pen).or_insert_with(|| Layer::new(pen));
        layer.add(&stroke.shape, &grid);
    }
    for mut layer in layers.into_values() {
        layer.end_path();
        document.append(layer.group);
    }

    if !drawing.texts().is_empty() {
        let mut group = Group::new().set("font-family", FONTS);
        for text in drawing.texts() {
            group.append(lettering(text, &grid));
        }
        document.append(group);
    }
    out.write_all(format!("{XML_DECLARATION}\n{document}\n").as_bytes())
}

/// All that one pen draws.
struct Layer {
    group: Group,
    /// The data of the path that is not yet in the group. Open lines share one, to save tags.
    path: String,
}

impl Layer {
    fn new(pen: Pen) -> Self {
        Self {
            group: styled_group(pen.look()),
            path: String::new(),
        }
    }

    fn add(&mut self, shape: &Shape, grid: &Grid) {
        match shape {
            Shape::Line(points) => {
                grid.push_line(&mut self.path, points);
                if self.path.len() > LONG_PATH {
                    self.end_path();
                }
            }
            // An area that was clipped away leaves nothing to close.
            Shape::Polygon(points) if points.is_empty() => {}
            Shape::Polygon(points) => {
                grid.push_line(&mut self.path, points);
                self.path.push('Z');
                // Two areas in one path could cancel where they overlap.
                self.end_path();
            }
            Shape::Contour(contour) => {
                contour::push(&mut self.path, contour, grid);
                self.end_path();
            }
            Shape::Circle { center, radius } => {
                let center = grid.at(*center);
                let circle = Circle::new()
                    .set("cx", center.x)
                    .set("cy", center.y)
                    .set("r", grid.rounded(*radius));
                self.group.append(circle);
            }
        }
    }

    fn end_path(&mut self) {
        if !self.path.is_empty() {
            let data = std::mem::take(&mut self.path);
            self.group.append(Path::new().set("d", data));
        }
    }
}

/// An empty group whose shapes will have this look.
fn styled_group(look: Look) -> Group {
    match look {
        Look::Area { color } => Group::new().set("fill", hex(color)).set("stroke", "none"),
        Look::Line {
            color,
            width,
            dashes,
        } => {
            let mut group = Group::new()
                .set("fill", "none")
                .set("stroke", hex(color))
                .set("stroke-width", width);
            if !dashes.is_empty() {
                let lengths: Vec<String> = dashes.iter().map(f64::to_string).collect();
                group.assign("stroke-dasharray", lengths.join(" "));
            }
            group
        }
    }
}

/// A colour as CSS writes it: `#c62828`, or `#ccc` where each channel is one digit twice.
fn hex(Color { red, green, blue }: Color) -> String {
    /// A hexadecimal digit written twice is that digit times this.
    const TWICE: u8 = 0x11;
    if [red, green, blue].iter().all(|value| value % TWICE == 0) {
        format!("#{:x}{:x}{:x}", red / TWICE, green / TWICE, blue / TWICE)
    } else {
        format!("#{red:02x}{green:02x}{blue:02x}")
    }
}

/// A text element, without the attributes that would only repeat SVG's defaults.
fn lettering(text: &Text, grid: &Grid) -> Lettering {
    let at = grid.at(text.at);
    let mut element = Lettering::new(&text.words)
        .set("x", at.x)
        .set("y", at.y)
        .set("font-size", grid.rounded(text.size));
    match text.anchor {
        Anchor::Start => {}
        Anchor::Middle => element.assign("text-anchor", "middle"),
        Anchor::End => element.assign("text-anchor", "end"),
    }
    if text.bold {
        element.assign("font-weight", "bold");
    }
    if text.angle.abs() > LEVEL_TOLERANCE {
        // With y downward, SVG's angles run clockwise.
        let degrees = grid.rounded(-text.angle.to_degrees());
        element.assign("transform", format!("rotate({degrees} {} {})", at.x, at.y));
    }
    element
}
