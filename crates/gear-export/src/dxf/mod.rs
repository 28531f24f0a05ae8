//! DXF in the R12 dialect, which every cutting program reads: closed polylines and circles, on a
//! layer for each part.
//!
//! A DXF file is a list of groups of two lines: a code, and a value whose meaning the code gives.

use std::io::{self, BufWriter, Write};

use gear_profile::{Vec2, Vec3, moved};

use crate::outline::Cut;
use crate::placed::Placed;

/// The group codes.
mod code {
    /// Starts a section, a table, an entry of a table or an entity, or ends one of the first two.
    pub const START: &str = "0";
    pub const TEXT: &str = "1";
    pub const NAME: &str = "2";
    pub const DESCRIPTION: &str = "3";
    pub const LINE_TYPE: &str = "6";
    pub const LAYER: &str = "8";
    /// Names a variable of the header, whose value is the next group.
    pub const VARIABLE: &str = "9";
    pub const X: &str = "10";
    pub const Y: &str = "20";
    pub const Z: &str = "30";
    /// A circle's radius, or the length of a line type's pattern.
    pub const LENGTH: &str = "40";
    pub const COLOR: &str = "62";
    pub const VERTICES_FOLLOW: &str = "66";
    /// A variable's value, the count of a table's entries, or the flags of an entry or an entity.
    pub const INTEGER: &str = "70";
    pub const ALIGNMENT: &str = "72";
    pub const DASH_COUNT: &str = "73";
}

/// What `$ACADVER` calls R12.
const R12: &str = "AC1009";
/// What `$INSUNITS` calls millimetres.
const MILLIMETERS: &str = "4";
/// What `$MEASUREMENT` calls the metric system.
const METRIC: &str = "1";
/// The name of the one line type, an unbroken line.
const CONTINUOUS: &str = "CONTINUOUS";
/// The only alignment that a line type can have: the ASCII code of `A`.
const ALIGNMENT_A: &str = "65";
/// The colour that is black on a light background and white on a dark one.
const FOREGROUND: &str = "7";
const NO_FLAGS: &str = "0";
/// The flag of a polyline whose last vertex is joined to its first.
const CLOSED: &str = "1";
const YES: &str = "1";
const ZERO: &str = "0.0";

/// Lengths are written to a tenth of a nanometre, so that rounding adds nothing to the error of an
/// outline's chords.
const DECIMALS: usize = 7;

/// Writes the parts' contours, in mm.
pub fn write_dxf(out: &mut dyn Write, parts: &[Placed<Vec<Cut>>]) -> io::Result<()> {
    let mut dxf = Dxf {
        out: BufWriter::new(out),
    };
    dxf.header()?;

    dxf.start_named("SECTION", "TABLES")?;
    dxf.line_type_table()?;
    dxf.layer_table(parts)?;
    dxf.group(code::START, "ENDSEC")?;

    dxf.start_named("SECTION", "ENTITIES")?;
    for part in parts {
        dxf.contours(part)?;
    }
    dxf.group(code::START, "ENDSEC")?;

    dxf.group(code::START, "EOF")?;
    dxf.out.flush()
}

/// A file that is being written.
struct Dxf<'a> {
    out: BufWriter<&'a mut dyn Write>,
}

impl Dxf<'_> {
    fn line(&mut self, text: &str) -> io::Result<()> {
        self.out.write_all(text.as_bytes())?;
        self.out.write_all(b"\n")
    }

    fn group(&mut self, code: &str, value: &str) -> io::Result<()> {
        self.line(code)?;
        self.line(value)
    }

    fn length_group(&mut self, code: &str, length: f64) -> io::Result<()> {
        self.line(code)?;
        writeln!(self.out, "{length:.DECIMALS$}")
    }

    /// Starts a section, a table or an entry of a table.
    fn start_named(&mut self, kind: &str, name: &str) -> io::Result<()> {
        self.group(code::START, kind)?;
        self.group(code::NAME, name)
    }

    fn start_entity(&mut self, kind: &str, layer: &str) -> io::Result<()> {
        self.group(code::START, kind)?;
        self.group(code::LAYER, layer)
    }

    /// The point of an entity, brought down to the plane z = 0.
    fn point(&mut self, point: Vec3) -> io::Result<()> {
        self.length_group(code::X, point.x)?;
        self.length_group(code::Y, point.y)?;
        self.group(code::Z, ZERO)
    }

    /// The version and the units. The units are variables of later versions, for readers that look
    /// for them in any file: R12 itself has none.
    fn header(&mut self) -> io::Result<()> {
        self.start_named("SECTION", "HEADER")?;
        self.group(code::VARIABLE, "$ACADVER")?;
        self.group(code::TEXT, R12)?;
        self.group(code::VARIABLE, "$INSUNITS")?;
        self.group(code::INTEGER, MILLIMETERS)?;
        self.group(code::VARIABLE, "$MEASUREMENT")?;
        self.group(code::INTEGER, METRIC)?;
        self.group(code::START, "ENDSEC")
    }

    fn start_table(&mut self, name: &str, entries: usize) -> io::Result<()> {
        self.start_named("TABLE", name)?;
        self.group(code::INTEGER, &entries.to_string())
    }

    /// Defines the line type that the layers name.
    fn line_type_table(&mut self) -> io::Result<()> {
        self.start_table("LTYPE", 1)?;
        self.start_named("LTYPE", CONTINUOUS)?;
        self.group(code::INTEGER, NO_FLAGS)?;
        self.group(code::DESCRIPTION, "Solid line")?;
        self.group(code::ALIGNMENT, ALIGNMENT_A)?;
        self.group(code::DASH_COUNT, "0")?;
        self.group(code::LENGTH, ZERO)?;
        self.group(code::START, "ENDTAB")
    }

    fn layer_table(&mut self, parts: &[Placed<Vec<Cut>>]) -> io::Result<()> {
        self.start_table("LAYER", parts.len())?;
        for part in parts {
            self.start_named("LAYER", part.name)?;
            self.group(code::INTEGER, NO_FLAGS)?;
            self.group(code::COLOR, FOREGROUND)?;
            self.group(code::LINE_TYPE, CONTINUOUS)?;
        }
        self.group(code::START, "ENDTAB")
    }

    fn contours(&mut self, part: &Placed<Vec<Cut>>) -> io::Result<()> {
        let in_file = |point: &Vec2| moved(&part.pose, point.push(0.0));
        for cut in part.shape {
            match cut {
                // A circle is centred on the part's axis.
                Cut::Circle(radius) => self.circle(part.name, in_file(&Vec2::zeros()), *radius)?,
                Cut::Polygon(corners) => self.polygon(part.name, corners.iter().map(in_file))?,
            }
        }
        Ok(())
    }

    fn circle(&mut self, layer: &str, center: Vec3, radius: f64) -> io::Result<()> {
        self.start_entity("CIRCLE", layer)?;
        self.point(center)?;
        self.length_group(code::LENGTH, radius)
    }

    fn polygon(&mut self, layer: &str, corners: impl Iterator<Item = Vec3>) -> io::Result<()> {
        self.start_entity("POLYLINE", layer)?;
        self.group(code::VERTICES_FOLLOW, YES)?;
        // A polyline's own point gives only the height of its plane.
        for axis in [code::X, code::Y, code::Z] {
            self.group(axis, ZERO)?;
        }
        self.group(code::INTEGER, CLOSED)?;
        for corner in corners {
            self.start_entity("VERTEX", layer)?;
            self.point(corner)?;
        }
        self.start_entity("SEQEND", layer)
    }
}
