//! DXF in the R2000 dialect, the first that states its units: circles, and closed polylines with
//! arcs, on a layer for each part.

mod frame;
mod groups;

use std::io::{self, Write};

use gear_profile::Vec2;
use gear_solid::Contour;

use crate::draft::Rect;
use crate::outline::Cut;
use crate::placed::Placed;
use crate::views::cutting_outline;
use frame::Frame;
use groups::{Groups, Handle, code};

/// What `$ACADVER` calls R2000.
const R2000: &str = "AC1015";
/// What `$INSUNITS` calls millimetres.
const MILLIMETERS: u8 = 4;
/// What `$MEASUREMENT` calls the metric system.
const METRIC: u8 = 1;
/// The flag of a polyline whose last vertex is joined to its first.
const CLOSED: u8 = 1;

/// The flat arcs of a large gear have bulges of a few millionths. This leaves them enough figures
/// for a reader to find their centres.
const BULGE_DECIMALS: usize = 12;

/// Writes the parts' contours, in mm.
pub fn write_dxf(out: &mut dyn Write, parts: &[Placed<Vec<Cut>>]) -> io::Result<()> {
    let bounds = cutting_outline(parts).bounds();
    let layers: Vec<String> = parts.iter().map(|part| layer_name(part.name)).collect();
    let layers: Vec<&str> = layers.iter().map(String::as_str).collect();

    let mut dxf = Groups::new(out);
    header(&mut dxf, bounds, unused_handle(parts))?;
    let frame = Frame::new(&mut dxf);
    frame.before_entities(&mut dxf, &layers, bounds)?;

    dxf.start_section("ENTITIES")?;
    for (part, layer) in parts.iter().zip(layers) {
        for cut in part.shape {
            match cut {
                Cut::Circle(radius) => {
                    dxf.start_entity("CIRCLE", "AcDbCircle", frame.model_space, layer)?;
                    circle(&mut dxf, part.pose.translation.vector.xy(), *radius)?;
                }
                Cut::Path(contour) => {
                    dxf.start_entity("LWPOLYLINE", "AcDbPolyline", frame.model_space, layer)?;
                    polyline(&mut dxf, &contour.moved(&part.pose))?;
                }
            }
        }
    }
    dxf.end_section()?;

    frame.after_entities(&mut dxf)?;
    dxf.finish()
}

/// A part's name in the characters that every reader allows in a layer's. None of them can end a
/// line, and so begin a group.
fn layer_name(part: &str) -> String {
    part.replace(|c: char| !c.is_ascii_alphanumeric() && c != '-', "_")
}

/// A handle above all those in the file: each part takes one for its layer and one for each cut.
fn unused_handle(parts: &[Placed<Vec<Cut>>]) -> Handle {
    let of_parts: usize = parts.iter().map(|part| 1 + part.shape.len()).sum();
    Handle(frame::MOST_HANDLES + of_parts as u64 + 1)
}

fn header(dxf: &mut Groups, bounds: Rect, unused_handle: Handle) -> io::Result<()> {
    dxf.start_section("HEADER")?;
    dxf.put(code::VARIABLE, "$ACADVER")?;
    dxf.put(code::TEXT, R2000)?;
    dxf.put(code::VARIABLE, "$DWGCODEPAGE")?;
    dxf.put(code::OTHER_TEXT, "ANSI_1252")?;
    dxf.put(code::VARIABLE, "$EXTMIN")?;
    dxf.level_point(bounds.low)?;
    dxf.put(code::VARIABLE, "$EXTMAX")?;
    dxf.level_point(bounds.high)?;
    dxf.put(code::VARIABLE, "$HANDSEED")?;
    dxf.put(code::HANDLE, unused_handle)?;
    dxf.put(code::VARIABLE, "$MEASUREMENT")?;
    dxf.put(code::INTEGER, METRIC)?;
    dxf.put(code::VARIABLE, "$INSUNITS")?;
    dxf.put(code::INTEGER, MILLIMETERS)?;
    dxf.end_section()
}

fn circle(dxf: &mut Groups, center: Vec2, radius: f64) -> io::Result<()> {
    dxf.level_point(center)?;
    dxf.length(code::LENGTH, radius)
}

/// Each vertex carries the bulge of the arc that leaves it, if that is no line.
fn polyline(dxf: &mut Groups, contour: &Contour) -> io::Result<()> {
    dxf.put(code::VERTEX_COUNT, contour.segments.len())?;
    dxf.put(code::INTEGER, CLOSED)?;
    for segment in &contour.segments {
        dxf.point(segment.start)?;
        if segment.bend.is_some() {
            let bulge = segment.bulge();
            dxf.put(code::BULGE, format_args!("{bulge:.BULGE_DECIMALS$}"))?;
        }
    }
    Ok(())
}
