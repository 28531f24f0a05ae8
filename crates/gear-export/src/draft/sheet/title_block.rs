//! The title block: the title, over a row of small fields and the symbol of the projection.
//!
//! Lettering shrinks to stay in its field. The distances here are empirical.

use gear_profile::Vec2;

use super::paper::Paper;
use crate::draft::drawing::Drawing;
use crate::draft::pen::Pen;
use crate::draft::rect::Rect;
use crate::draft::scale::Scale;
use crate::draft::text::{Anchor, Text};
use crate::units::Units;

/// The five fields take 128 of it, and the symbol has the rest.
const WIDTH: f64 = 150.0;
/// The height of the row of fields.
const FIELDS_HEIGHT: f64 = 10.0;
/// The height of the title's box above it: two lines of the second largest size.
const TITLE_HEIGHT: f64 = 16.0;

/// From either side of a field to its lettering.
const FIELD_PADDING: f64 = 1.5;
/// The font size of a field's label.
const LABEL_SIZE: f64 = 2.0;
/// From the bottom of a field up to the baseline of its label.
const LABEL_RISE: f64 = 7.2;
/// The font size of a field's value, unless that is too wide.
const VALUE_SIZE: f64 = 3.5;
/// From the bottom of a field up to the baseline of its value.
const VALUE_RISE: f64 = 2.2;

/// From either side of the block to the title.
const TITLE_PADDING: f64 = 3.0;
/// The height that the title's lines may take, which keeps them off the rules above and below.
const TITLE_ROOM: f64 = TITLE_HEIGHT - 1.5;
/// The font sizes that a title tries, largest first.
const TITLE_SIZES: [f64; 5] = [6.0, 5.0, 4.0, 3.2, 2.6];
/// The size of a title that fits at none of those. Less could not be read in print.
const LEAST_TITLE_SIZE: f64 = 2.0;
/// From one baseline of the title to the next, in ems: a little more than a box of lettering.
const LINE_PITCH: f64 = 1.3;

/// From the last field to the symbol, which is a truncated cone seen from the side and the end.
const SYMBOL_INDENT: f64 = 3.5;
const CONE_LENGTH: f64 = 6.0;
const CONE_SMALL_RADIUS: f64 = 1.5;
const CONE_LARGE_RADIUS: f64 = 3.0;
/// From the small end in the side view to the centre of the end view.
const END_VIEW_OFFSET: f64 = 12.0;
/// How far the cone's axis runs past the two views.
const AXIS_OVERRUN: f64 = 1.0;

/// What the title block says.
#[derive(Clone, Copy, Debug)]
pub struct TitleBlock<'a> {
    /// The drawing's title.
    pub title: &'a str,
    /// What this sheet shows.
    pub subject: &'a str,
    /// What its bare lengths are in.
    pub units: Units,
}

/// Where the block is: in the lower right corner of the frame.
pub(super) fn area(frame: &Rect) -> Rect {
    let top = frame.low.y + FIELDS_HEIGHT + TITLE_HEIGHT;
    Rect::new(frame.high.x - WIDTH, frame.low.y, frame.high.x, top)
}

impl TitleBlock<'_> {
    /// Draws all that is inside the block's border.
    pub(super) fn draw(&self, drawing: &mut Drawing, paper: Paper, scale: Option<Scale>) {
        let block_corner = area(&paper.frame()).low;
        let title_corner = block_corner + Vec2::y() * FIELDS_HEIGHT;
        drawing.line(Pen::Thin, [title_corner, title_corner + Vec2::x() * WIDTH]);

        let scale = scale.map_or("–".to_owned(), |scale| scale.to_string());
        let units = match self.units {
            Units::Metric => "mm",
            Units::Inch => "inch",
        };
        let field = |label, value, width| Field {
            label,
            value,
            width,
        };
        let fields = [
            field("Shows", self.subject, 54.0),
            field("Scale", &scale, 22.0),
            field("Units", units, 13.0),
            field("Size", paper.name, 12.0),
            field("Made with", "Gearwright", 27.0),
        ];
        let mut corner = block_corner;
        for field in fields {
            field.draw(drawing, corner);
            corner.x += field.width;
        }
        let small_end = corner + Vec2::new(SYMBOL_INDENT, FIELDS_HEIGHT / 2.0);
        draw_first_angle_symbol(drawing, small_end);
        draw_title(drawing, self.title, title_corner);
    }
}

/// A value under its label.
struct Field<'a> {
    label: &'a str,
    value: &'a str,
    /// Enough for its usual values at full size.
    width: f64,
}

impl Field<'_> {
    /// Draws the lettering and the rule on the right, from the field's lower left corner.
    fn draw(&self, drawing: &mut Drawing, corner: Vec2) {
        let lettering = |words: &str, rise: f64| {
            Text::new(corner + Vec2::new(FIELD_PADDING, rise), words).anchored(Anchor::Start)
        };
        drawing.text(lettering(self.label, LABEL_RISE).sized(LABEL_SIZE));

        let value = lettering(self.value, VALUE_RISE).sized(VALUE_SIZE);
        let room = self.width - 2.0 * FIELD_PADDING;
        let shrinking = (room / value.width()).min(1.0);
        drawing.text(value.sized(VALUE_SIZE * shrinking));

        let right = corner + Vec2::x() * self.width;
        drawing.line(Pen::Thin, [right, right + Vec2::y() * FIELDS_HEIGHT]);
    }
}

/// Draws the title at the largest size at which its lines fit, midway up its box. `corner` is the
/// lower left of that box.
fn draw_title(drawing: &mut Drawing, title: &str, corner: Vec2) {
    let lettering = |words: &str, size: f64| {
        let text = Text::new(Vec2::zeros(), words);
        text.sized(size).bold().anchored(Anchor::Start)
    };
    let lines_at = |size: f64| lettering(title, size).wrapped(WIDTH - 2.0 * TITLE_PADDING);
    let fits = |size: &f64| lines_at(*size).len() as f64 * LINE_PITCH * size <= TITLE_ROOM;
    let size = TITLE_SIZES
        .into_iter()
        .find(fits)
        .unwrap_or(LEAST_TITLE_SIZE);

    let lines = lines_at(size);
    let height = LINE_PITCH * size * lines.len() as f64;
    let top = corner.y + TITLE_HEIGHT / 2.0 + height / 2.0;
    for (index, words) in lines.iter().enumerate() {
        // The first baseline is one em below the top.
        let ems_down = 1.0 + LINE_PITCH * index as f64;
        let start = Vec2::new(corner.x + TITLE_PADDING, top - size * ems_down);
        drawing.text(lettering(words, size).moved_to(start));
    }
}

/// Draws the cone with its small end on the left, and the view of that end on the right: the sign
/// that views are in first-angle projection.
fn draw_first_angle_symbol(drawing: &mut Drawing, small_end: Vec2) {
    let side_view = [
        Vec2::new(0.0, -CONE_SMALL_RADIUS),
        Vec2::new(CONE_LENGTH, -CONE_LARGE_RADIUS),
        Vec2::new(CONE_LENGTH, CONE_LARGE_RADIUS),
        Vec2::new(0.0, CONE_SMALL_RADIUS),
    ];
    drawing.polygon(Pen::Fine, side_view.map(|corner| small_end + corner));

    let on_axis = |distance: f64| small_end + Vec2::x() * distance;
    drawing.circle(Pen::Fine, on_axis(END_VIEW_OFFSET), CONE_SMALL_RADIUS);
    drawing.circle(Pen::Fine, on_axis(END_VIEW_OFFSET), CONE_LARGE_RADIUS);
    let axis_end = END_VIEW_OFFSET + CONE_LARGE_RADIUS + AXIS_OVERRUN;
    drawing.line(Pen::Thin, [on_axis(-AXIS_OVERRUN), on_axis(axis_end)]);
}
