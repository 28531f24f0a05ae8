//! The pens of a drawing, and what each looks like in any file format.

/// How a line is drawn or an area filled.
///
/// Pens are painted in the order listed, so shading and red areas lie under lines, and black and
/// blue areas over them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Pen {
    /// A light grey area.
    Shade,
    /// A light blue area.
    Tint,
    /// A red area.
    Mark,
    /// The grid of a plot.
    Grid,
    /// Hatching, dimensions and rules.
    Thin,
    /// A dashed line.
    Dashed,
    /// A chain line: axes and pitch surfaces.
    Center,
    /// Visible edges where teeth are small.
    Fine,
    /// Visible edges.
    Outline,
    /// The sheet's frame.
    Frame,
    /// What a view is about.
    Red,
    /// Its counterpart.
    Blue,
    /// A black area, such as an arrowhead.
    Ink,
    /// A blue area.
    BlueInk,
    /// A contour to be cut.
    Cut,
}

/// A colour in sRGB.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Color {
    pub red: u8,
    pub green: u8,
    pub blue: u8,
}

impl Color {
    pub const WHITE: Self = Self::new(0xff, 0xff, 0xff);
    const BLACK: Self = Self::new(0x00, 0x00, 0x00);
    const GREY: Self = Self::new(0xcc, 0xcc, 0xcc);
    const LIGHT_GREY: Self = Self::new(0xeb, 0xeb, 0xeb);
    const RED: Self = Self::new(0xc6, 0x28, 0x28);
    const BLUE: Self = Self::new(0x15, 0x58, 0xb0);
    const LIGHT_BLUE: Self = Self::new(0xdd, 0xe9, 0xf7);

    const fn new(red: u8, green: u8, blue: u8) -> Self {
        Self { red, green, blue }
    }
}

/// What a pen leaves on the paper.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Look {
    /// The inside of a shape is filled, and its border is not drawn.
    Area { color: Color },
    /// The border is drawn, with round ends and corners.
    Line {
        color: Color,
        /// In mm.
        width: f64,
        /// The lengths of a dash and a gap by turns, in mm. Empty for an unbroken line.
        dashes: &'static [f64],
    },
}

// These four widths, in mm, are of the series in ISO 128.
const THIN_WIDTH: f64 = 0.18;
const FINE_WIDTH: f64 = 0.25;
const OUTLINE_WIDTH: f64 = 0.5;
const FRAME_WIDTH: f64 = 0.7;
/// A little wider than an outline, so that a coloured line hides an edge that it runs along.
const COLORED_WIDTH: f64 = 0.6;
/// Narrow enough to show the small corners of a contour, and still visible on a screen. Empirical.
const CUT_WIDTH: f64 = 0.1;

const UNBROKEN: &[f64] = &[];
/// A dash and a gap.
const DASHED: &[f64] = &[2.2, 1.1];
/// A long dash, a gap, a dot and a gap.
const CHAIN: &[f64] = &[7.0, 1.2, 0.3, 1.2];

impl Pen {
    pub(super) fn look(self) -> Look {
        let area = |color| Look::Area { color };
        let line = |color, width, dashes| Look::Line {
            color,
            width,
            dashes,
        };
        match self {
            Self::Shade => area(Color::LIGHT_GREY),
            Self::Tint => area(Color::LIGHT_BLUE),
            Self::Mark => area(Color::RED),
            Self::Grid => line(Color::GREY, THIN_WIDTH, UNBROKEN),
            Self::Thin => line(Color::BLACK, THIN_WIDTH, UNBROKEN),
            Self::Dashed => line(Color::BLACK, THIN_WIDTH, DASHED),
            Self::Center => line(Color::BLACK, THIN_WIDTH, CHAIN),
            Self::Fine => line(Color::BLACK, FINE_WIDTH, UNBROKEN),
            Self::Outline => line(Color::BLACK, OUTLINE_WIDTH, UNBROKEN),
            Self::Frame => line(Color::BLACK, FRAME_WIDTH, UNBROKEN),
            Self::Red => line(Color::RED, COLORED_WIDTH, UNBROKEN),
            Self::Blue => line(Color::BLUE, COLORED_WIDTH, UNBROKEN),
            Self::Ink => area(Color::BLACK),
            Self::BlueInk => area(Color::BLUE),
            Self::Cut => line(Color::BLACK, CUT_WIDTH, UNBROKEN),
        }
    }
}
