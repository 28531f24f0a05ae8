//! What a DXF file is made of: groups of two lines, a code and a value whose meaning that gives.

use std::fmt::{self, Display};
use std::io::{self, BufWriter, Write};

use gear_profile::Vec2;

/// The group codes.
pub mod code {
    /// Starts a section, a table, an entry of a table, an entity or an object, or ends a section
    /// or a table.
    pub const START: u16 = 0;
    pub const TEXT: u16 = 1;
    pub const NAME: u16 = 2;
    /// A line type's description, a style's font, a dictionary's key, or a variable's name of a
    /// code page.
    pub const OTHER_TEXT: u16 = 3;
    pub const HANDLE: u16 = 5;
    pub const LINE_TYPE: u16 = 6;
    pub const LAYER: u16 = 8;
    /// Names a variable of the header, whose value is the next group.
    pub const VARIABLE: u16 = 9;
    pub const X: u16 = 10;
    pub const Y: u16 = 20;
    pub const Z: u16 = 30;
    pub const VIEW_CENTER_X: u16 = 12;
    pub const VIEW_CENTER_Y: u16 = 22;
    /// A circle's radius, a view's height, or the length of a line type's pattern.
    pub const LENGTH: u16 = 40;
    /// A view's width over its height, or a style's factor on the width of letters.
    pub const PROPORTION: u16 = 41;
    pub const BULGE: u16 = 42;
    pub const COLOR: u16 = 62;
    /// A variable's value, the count of a table's entries, or the flags of an entry or an entity.
    pub const INTEGER: u16 = 70;
    pub const ALIGNMENT: u16 = 72;
    pub const DASH_COUNT: u16 = 73;
    pub const VERTEX_COUNT: u16 = 90;
    /// Names the class to which the groups after it belong.
    pub const CLASS: u16 = 100;
    /// A dimension style's handle, since 5 means something else there.
    pub const DIMENSION_STYLE_HANDLE: u16 = 105;
    pub const OWNER: u16 = 330;
    /// The object that a dictionary has under the key before it.
    pub const ENTRY: u16 = 350;
    pub const PLOT_STYLE: u16 = 390;
}

pub const NO_FLAGS: u16 = 0;

/// Lengths are written to a tenth of a nanometre, so that rounding adds nothing to the error of an
/// outline.
const DECIMALS: usize = 7;

/// The number by which the things in a file refer to one of them.
#[derive(Clone, Copy)]
pub struct Handle(pub u64);

impl Handle {
    /// The owner of what has none.
    pub const NONE: Self = Self(0);
}

impl Display for Handle {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{:X}", self.0)
    }
}

/// A file that is being written.
pub struct Groups<'a> {
    out: BufWriter<&'a mut dyn Write>,
    handles_used: u64,
}

impl<'a> Groups<'a> {
    pub fn new(out: &'a mut dyn Write) -> Self {
        Self {
            out: BufWriter::new(out),
            handles_used: 0,
        }
    }

    pub fn new_handle(&mut self) -> Handle {
        self.handles_used += 1;
        Handle(self.handles_used)
    }

    pub fn put(&mut self, code: u16, value: impl Display) -> io::Result<()> {
        writeln!(self.out, "{code}\n{value}")
    }

    pub fn length(&mut self, code: u16, length: f64) -> io::Result<()> {
        self.put(code, format_args!("{length:.DECIMALS$}"))
    }

    pub fn point(&mut self, point: Vec2) -> io::Result<()> {
        self.length(code::X, point.x)?;
        self.length(code::Y, point.y)
    }

    /// The same, where a point in space is expected.
    pub fn level_point(&mut self, point: Vec2) -> io::Result<()> {
        self.point(point)?;
        self.length(code::Z, 0.0)
    }

    pub fn start_section(&mut self, name: &str) -> io::Result<()> {
        self.put(code::START, "SECTION")?;
        self.put(code::NAME, name)
    }

    pub fn end_section(&mut self) -> io::Result<()> {
        self.put(code::START, "ENDSEC")
    }

    /// Starts an entity or an object.
    pub fn start(&mut self, kind: &str, handle: Handle, owner: Handle) -> io::Result<()> {
        self.put(code::START, kind)?;
        self.put(code::HANDLE, handle)?;
        self.put(code::OWNER, owner)
    }

    /// Starts an entity of a block, with all the groups that come before those of its own `class`.
    pub fn start_entity(
        &mut self,
        kind: &str,
        class: &str,
        block: Handle,
        layer: &str,
    ) -> io::Result<()> {
        let handle = self.new_handle();
        self.start(kind, handle, block)?;
        self.put(code::CLASS, "AcDbEntity")?;
        self.put(code::LAYER, layer)?;
        self.put(code::CLASS, class)
    }

    pub fn finish(mut self) -> io::Result<()> {
        self.put(code::START, "EOF")?;
        self.out.flush()
    }
}
