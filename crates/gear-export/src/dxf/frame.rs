//! The tables, blocks and objects that every R2000 file must have round its entities.
//!
//! Only the layers and the first view say anything about the parts. The rest is here because strict
//! readers refuse a file without it.

use std::io;

use gear_profile::Vec2;

use super::groups::{Groups, Handle, NO_FLAGS, code};
use crate::draft::Rect;

/// No fewer than the handles that a frame takes, apart from one for each part's layer.
pub const MOST_HANDLES: u64 = 64;

const MODEL_SPACE: &str = "*Model_Space";
const PAPER_SPACE: &str = "*Paper_Space";
/// The layer that every file has.
const DEFAULT_LAYER: &str = "0";
/// The name of an unbroken line.
const CONTINUOUS: &str = "Continuous";
/// The name of the style of text, and of dimensions, that every file has.
const STANDARD: &str = "Standard";
/// The only alignment that a line type can have: the ASCII code of `A`.
const ALIGNMENT_A: u8 = b'A';
/// The colour that is black on a light background and white on a dark one.
const FOREGROUND: u8 = 7;
/// The first view is this many times as large as the parts, so that they stand clear of its edges.
const VIEW_PER_PARTS: f64 = 1.1;

/// The handles of what is referred to before or after its own place in the file.
pub struct Frame {
    /// The block that owns what is drawn.
    pub model_space: Handle,
    paper_space: Handle,
    /// The way of printing that every layer must name.
    plot_style: Handle,
}

/// A table that is being written.
struct Table {
    /// Its name, which is also the kind of its entries.
    kind: &'static str,
    handle: Handle,
}

impl Table {
    fn start(dxf: &mut Groups, kind: &'static str, entries: usize) -> io::Result<Self> {
        let handle = dxf.new_handle();
        dxf.put(code::START, "TABLE")?;
        dxf.put(code::NAME, kind)?;
        dxf.put(code::HANDLE, handle)?;
        dxf.put(code::OWNER, Handle::NONE)?;
        dxf.put(code::CLASS, "AcDbSymbolTable")?;
        dxf.put(code::INTEGER, entries)?;
        Ok(Self { kind, handle })
    }

    /// Starts an entry that nothing refers to by its handle.
    fn entry(&self, dxf: &mut Groups, class: &str, name: &str) -> io::Result<()> {
        let handle = dxf.new_handle();
        dxf.start(self.kind, handle, self.handle)?;
        name_entry(dxf, class, name)?;
        dxf.put(code::INTEGER, NO_FLAGS)
    }

    fn end(self, dxf: &mut Groups) -> io::Result<()> {
        dxf.put(code::START, "ENDTAB")
    }
}

fn name_entry(dxf: &mut Groups, class: &str, name: &str) -> io::Result<()> {
    dxf.put(code::CLASS, "AcDbSymbolTableRecord")?;
    dxf.put(code::CLASS, class)?;
    dxf.put(code::NAME, name)
}

impl Frame {
    pub fn new(dxf: &mut Groups) -> Self {
        Self {
            model_space: dxf.new_handle(),
            paper_space: dxf.new_handle(),
            plot_style: dxf.new_handle(),
        }
    }

    /// The sections between the header and the entities, for parts that lie within `bounds`.
    pub fn before_entities(
        &self,
        dxf: &mut Groups,
        layers: &[&str],
        bounds: Rect,
    ) -> io::Result<()> {
        dxf.start_section("CLASSES")?;
        dxf.end_section()?;

        dxf.start_section("TABLES")?;
        viewports(dxf, bounds)?;
        line_types(dxf)?;
        self.layers(dxf, layers)?;
        text_styles(dxf)?;
        Table::start(dxf, "VIEW", 0)?.end(dxf)?;
        Table::start(dxf, "UCS", 0)?.end(dxf)?;
        applications(dxf)?;
        dimension_styles(dxf)?;
        self.block_records(dxf)?;
        dxf.end_section()?;

        dxf.start_section("BLOCKS")?;
        empty_block(dxf, MODEL_SPACE, self.model_space)?;
        empty_block(dxf, PAPER_SPACE, self.paper_space)?;
        dxf.end_section()
    }

    /// The objects: the root dictionary, with no groups and with the one plot style.
    pub fn after_entities(&self, dxf: &mut Groups) -> io::Result<()> {
        /// The group code of the entry that a dictionary gives for a key that it lacks.
        const DEFAULT_ENTRY: u16 = 340;

        let root = dxf.new_handle();
        let groups = dxf.new_handle();
        let plot_styles = dxf.new_handle();
        dxf.start_section("OBJECTS")?;

        dxf.start("DICTIONARY", root, Handle::NONE)?;
        let in_root = [("ACAD_GROUP", groups), ("ACAD_PLOTSTYLENAME", plot_styles)];
        dictionary(dxf, &in_root)?;

        dxf.start("DICTIONARY", groups, root)?;
        dictionary(dxf, &[])?;

        dxf.start("ACDBDICTIONARYWDFLT", plot_styles, root)?;
        dictionary(dxf, &[("Normal", self.plot_style)])?;
        dxf.put(code::CLASS, "AcDbDictionaryWithDefault")?;
        dxf.put(DEFAULT_ENTRY, self.plot_style)?;

        dxf.start("ACDBPLACEHOLDER", self.plot_style, plot_styles)?;
        dxf.end_section()
    }

    fn layers(&self, dxf: &mut Groups, layers: &[&str]) -> io::Result<()> {
        let names = [&[DEFAULT_LAYER], layers].concat();
        let table = Table::start(dxf, "LAYER", names.len())?;
        for name in names {
            table.entry(dxf, "AcDbLayerTableRecord", name)?;
            dxf.put(code::COLOR, FOREGROUND)?;
            dxf.put(code::LINE_TYPE, CONTINUOUS)?;
            dxf.put(code::PLOT_STYLE, self.plot_style)?;
        }
        table.end(dxf)
    }

    fn block_records(&self, dxf: &mut Groups) -> io::Result<()> {
        let blocks = [
            (MODEL_SPACE, self.model_space),
            (PAPER_SPACE, self.paper_space),
        ];
        let table = Table::start(dxf, "BLOCK_RECORD", blocks.len())?;
        for (name, handle) in blocks {
            dxf.start(table.kind, handle, table.handle)?;
            name_entry(dxf, "AcDbBlockTableRecord", name)?;
        }
        table.end(dxf)
    }
}

/// The view with which the file opens.
fn viewports(dxf: &mut Groups, bounds: Rect) -> io::Result<()> {
    let table = Table::start(dxf, "VPORT", 1)?;
    table.entry(dxf, "AcDbViewportTableRecord", "*Active")?;
    dxf.length(code::VIEW_CENTER_X, bounds.center().x)?;
    dxf.length(code::VIEW_CENTER_Y, bounds.center().y)?;
    dxf.length(code::LENGTH, VIEW_PER_PARTS * bounds.size().y)?;
    dxf.length(code::PROPORTION, bounds.size().x / bounds.size().y)?;
    table.end(dxf)
}

fn line_types(dxf: &mut Groups) -> io::Result<()> {
    let names = ["ByBlock", "ByLayer", CONTINUOUS];
    let table = Table::start(dxf, "LTYPE", names.len())?;
    for name in names {
        table.entry(dxf, "AcDbLinetypeTableRecord", name)?;
        dxf.put(code::OTHER_TEXT, name)?;
        dxf.put(code::ALIGNMENT, ALIGNMENT_A)?;
        dxf.put(code::DASH_COUNT, 0)?;
        dxf.length(code::LENGTH, 0.0)?;
    }
    table.end(dxf)
}

fn text_styles(dxf: &mut Groups) -> io::Result<()> {
    let table = Table::start(dxf, "STYLE", 1)?;
    table.entry(dxf, "AcDbTextStyleTableRecord", STANDARD)?;
    dxf.length(code::PROPORTION, 1.0)?;
    dxf.put(code::OTHER_TEXT, "txt")?;
    table.end(dxf)
}

fn applications(dxf: &mut Groups) -> io::Result<()> {
    let table = Table::start(dxf, "APPID", 1)?;
    table.entry(dxf, "AcDbRegAppTableRecord", "ACAD")?;
    table.end(dxf)
}

/// This table alone has a class of its own, and another code for the handles of its entries.
fn dimension_styles(dxf: &mut Groups) -> io::Result<()> {
    let table = Table::start(dxf, "DIMSTYLE", 1)?;
    dxf.put(code::CLASS, "AcDbDimStyleTable")?;
    let handle = dxf.new_handle();
    dxf.put(code::START, table.kind)?;
    dxf.put(code::DIMENSION_STYLE_HANDLE, handle)?;
    dxf.put(code::OWNER, table.handle)?;
    name_entry(dxf, "AcDbDimStyleTableRecord", STANDARD)?;
    dxf.put(code::INTEGER, NO_FLAGS)?;
    table.end(dxf)
}

/// The block of a space. What is drawn in that has a section of its own.
fn empty_block(dxf: &mut Groups, name: &str, record: Handle) -> io::Result<()> {
    dxf.start_entity("BLOCK", "AcDbBlockBegin", record, DEFAULT_LAYER)?;
    dxf.put(code::NAME, name)?;
    dxf.put(code::INTEGER, NO_FLAGS)?;
    dxf.level_point(Vec2::zeros())?;
    dxf.put(code::OTHER_TEXT, name)?;
    // The path of the file that it comes from: there is none.
    dxf.put(code::TEXT, "")?;
    dxf.start_entity("ENDBLK", "AcDbBlockEnd", record, DEFAULT_LAYER)
}

fn dictionary(dxf: &mut Groups, entries: &[(&str, Handle)]) -> io::Result<()> {
    dxf.put(code::CLASS, "AcDbDictionary")?;
    for (key, object) in entries {
        dxf.put(code::OTHER_TEXT, key)?;
        dxf.put(code::ENTRY, object)?;
    }
    Ok(())
}
