//! An ISO 5457 sheet: the frame, the title block, a table in the corner, and views in the space that is left.

use gear_profile::Vec2;

use super::{Anchor, Drawing, Pen, Rect, Scale, Text};

/// Landscape A sizes.
const PAPERS: [(&str, f64, f64); 4] = [
    ("A3", 420.0, 297.0),
    ("A2", 594.0, 420.0),
    ("A1", 841.0, 594.0),
    ("A0", 1189.0, 841.0),
];
const SMALL_PAPER: (&str, f64, f64) = ("A4", 297.0, 210.0);
const BLOCK: [f64; 2] = [150.0, 26.0];
/// Clear space round each view.
const MARGIN: f64 = 6.0;
/// The least room that is worth a lesser view.
const LEAST_ROOM: [f64; 2] = [70.0, 52.0];

/// What the title block says.
#[derive(Clone, Copy, Debug)]
pub struct TitleBlock<'a> {
    /// The drawing's title.
    pub title: &'a str,
    /// What this sheet shows.
    pub subject: &'a str,
}

/// The view that sets the sheet's size and scale.
#[derive(Clone, Copy)]
pub struct MainView<'a> {
    /// The size of what it shows, in mm of the part. No scale is tried at which this is wider than
    /// the paper.
    pub extent: f64,
    /// Draws it at a scale.
    pub draw: &'a dyn Fn(Scale) -> Drawing,
}

/// A lesser view, which fits itself to the room that it gets.
#[derive(Clone, Copy)]
pub struct ExtraView<'a> {
    /// The width over the height of the room that suits it best.
    pub aspect: f64,
    /// Draws it to fit a room of this size.
    pub draw: &'a dyn Fn(Vec2) -> Drawing,
}

/// A sheet that is being filled.
pub struct Sheet {
    /// Everything on it.
    pub drawing: Drawing,
    /// The size of the paper.
    pub size: Vec2,
    paper: &'static str,
    frame: Rect,
    taken: Vec<Rect>,
}

impl Sheet {
    fn blank(
        (paper, width, height): (&'static str, f64, f64),
        table: Option<&Drawing>,
    ) -> Option<Self> {
        let frame = Rect::new(20.0, 10.0, width - 10.0, height - 10.0);
        let block = Rect::new(
            frame.high.x - BLOCK[0],
            frame.low.y,
            frame.high.x,
            frame.low.y + BLOCK[1],
        );
        let mut sheet = Self {
            drawing: Drawing::default(),
            size: Vec2::new(width, height),
            paper,
            frame,
            taken: vec![block],
        };
        if let Some(table) = table {
            let area = Rect {
                low: frame.high - table.bounds().size(),
                high: frame.high,
            };
            if area.overlaps(&block) || !frame.contains(area.low) {
                return None;
            }
            sheet.drawing.add_centered(table.clone(), &area);
            sheet.taken.push(area);
        }
        Some(sheet)
    }

    /// Every free rectangle between the edges of what is there, less its margin.
    fn free_areas(&self) -> Vec<Rect> {
        let edges = |axis: usize| {
            let mut edges: Vec<f64> = self
                .taken
                .iter()
                .chain([&self.frame])
                .flat_map(|rect| [rect.low[axis], rect.high[axis]])
                .collect();
            edges.sort_by(f64::total_cmp);
            edges.dedup();
            let spans = edges
                .iter()
                .flat_map(|&low| edges.iter().map(move |&high| [low, high]));
            spans
                .filter(|[low, high]| high - low > 2.0 * MARGIN)
                .collect::<Vec<_>>()
        };
        let (xs, ys) = (edges(0), edges(1));
        let all = xs.iter().flat_map(|x| {
            ys.iter()
                .map(|y| Rect::new(x[0], y[0], x[1], y[1]).grown(-MARGIN))
        });
        all.filter(|area| self.taken.iter().all(|taken| !taken.overlaps(area)))
            .collect()
    }

    /// Takes the free area that best holds a view of this shape. A main view has a `size`, and leaves what it can
    /// if it `shares` the sheet.
    fn take(&mut self, aspect: f64, size: Option<Vec2>, shares: bool) -> Option<Rect> {
        let least = size.unwrap_or(Vec2::from(LEAST_ROOM));
        let height = |area: &Rect| if shares { 1e3 * area.high.y } else { 0.0 };
        let worth = |area: &Rect| {
            height(area) + (area.size().x / aspect).min(area.size().y) + 1e-3 * area.size().sum()
        };
        let area = self
            .free_areas()
            .into_iter()
            .filter(|area| area.size() >= least)
            .max_by(|a, b| worth(a).total_cmp(&worth(b)))?;
        // What is left below or beside the view stays free if another view could use it.
        let spare = area.size() - least.add_scalar(2.0 * MARGIN);
        let mut kept = area;
        if shares && spare.y >= LEAST_ROOM[1] {
            kept.low.y += spare.y + 2.0 * MARGIN - ((spare.y - LEAST_ROOM[1]) / 3.0).min(30.0);
        } else if shares && spare.x >= LEAST_ROOM[0] {
            kept.high.x -= spare.x + 2.0 * MARGIN - ((spare.x - LEAST_ROOM[0]) / 3.0).min(30.0);
        }
        self.taken.push(kept.grown(MARGIN));
        Some(kept)
    }

    /// The smallest sheet that holds the table, `main` at the largest scale that fits, and room for the `extras`.
    pub fn lay_out(
        table: Option<Drawing>,
        main: MainView,
        extras: &[ExtraView],
    ) -> Option<(Self, Scale)> {
        let rooms = |paper, view: &Drawing| {
            let (mut sheet, size) = (Self::blank(paper, table.as_ref())?, view.bounds().size());
            let area = sheet.take(size.x / size.y, Some(size), !extras.is_empty())?;
            let mut rooms: Vec<Rect> = Vec::new();
            for extra in extras {
                let room = sheet
                    .take(extra.aspect, None, false)
                    .or_else(|| split_off(rooms.last_mut()?))?;
                rooms.push(room);
            }
            Some((sheet, area, rooms))
        };
        let (scale, view, laid_out) = PAPERS.into_iter().find_map(|paper| {
            Scale::up_to(paper.1 / main.extent)
                .take(6)
                .find_map(|scale| {
                    let view = (main.draw)(scale);
                    rooms(paper, &view).map(|laid_out| (scale, view, laid_out))
                })
        })?;
        // A lone view that fits the small sheet just as large goes there.
        let (mut sheet, area, rooms) = extras
            .is_empty()
            .then(|| rooms(SMALL_PAPER, &view))
            .flatten()
            .unwrap_or(laid_out);
        sheet.drawing.add_centered(view, &area);
        extras
            .iter()
            .zip(rooms)
            .for_each(|(extra, room)| sheet.drawing.add_centered((extra.draw)(room.size()), &room));
        Some((sheet, scale))
    }

    /// The frame, inside which all lettering must stay.
    pub fn frame(&self) -> Rect {
        self.frame
    }

    /// Draws the frame and the title block. A diagram has no scale.
    pub fn finish(&mut self, block: TitleBlock, scale: Option<Scale>) {
        let (drawing, area) = (&mut self.drawing, self.taken[0]);
        drawing.polygon(Pen::Frame, self.frame.corners());
        drawing.polygon(Pen::Frame, area.corners());
        for direction in [Vec2::x(), -Vec2::x(), Vec2::y(), -Vec2::y()] {
            let edge = self.size / 2.0
                + direction.component_mul(
                    &(self.size / 2.0
                        - Vec2::new(if direction.x < 0.0 { 20.0 } else { 10.0 }, 10.0)),
                );
            drawing.line(Pen::Frame, [edge, edge + direction * 6.0]);
        }
        let scale = scale.map_or("–".to_owned(), |scale| scale.to_string());
        let fields = [
            ("Shows", block.subject, 54.0),
            ("Scale", &scale, 22.0),
            ("Units", "mm", 13.0),
            ("Size", self.paper, 12.0),
            ("Made with", "Gearwright", 27.0),
        ];
        let mut corner = area.low;
        drawing.line(
            Pen::Thin,
            [
                corner + Vec2::y() * 10.0,
                corner + Vec2::new(BLOCK[0], 10.0),
            ],
        );
        for (label, value, width) in fields {
            drawing.text(
                Text::new(corner + Vec2::new(1.5, 7.2), label)
                    .sized(2.0)
                    .anchored(Anchor::Start),
            );
            let text = Text::new(corner + Vec2::new(1.5, 2.2), value)
                .sized(3.5)
                .anchored(Anchor::Start);
            let shrink = ((width - 3.0) / text.width()).min(1.0);
            drawing.text(text.sized(3.5 * shrink));
            corner.x += width;
            drawing.line(Pen::Thin, [corner, corner + Vec2::y() * 10.0]);
        }
        first_angle_symbol(drawing, corner + Vec2::new(3.5, 5.0));
        // The title takes the largest size at which its lines fit.
        let title = |size: f64| {
            Text::new(Vec2::zeros(), block.title)
                .sized(size)
                .bold()
                .anchored(Anchor::Start)
        };
        let lines = |size: f64| title(size).wrapped(BLOCK[0] - 6.0);
        let size = [6.0, 5.0, 4.0, 3.2, 2.6]
            .into_iter()
            .find(|&size| lines(size).len() as f64 * 1.3 * size <= 14.5)
            .unwrap_or(2.0);
        let top = area.low.y + 18.0 + 0.65 * size * lines(size).len() as f64;
        for (index, words) in lines(size).into_iter().enumerate() {
            drawing.text(Text {
                at: Vec2::new(area.low.x + 3.0, top - size * (1.0 + 1.3 * index as f64)),
                words,
                ..title(size)
            });
        }
    }
}

/// Gives up the right or the lower part of a room that is large enough for two views.
fn split_off(room: &mut Rect) -> Option<Rect> {
    let axis = (0..2).find(|&axis| room.size()[axis] >= 2.4 * LEAST_ROOM[axis] + MARGIN)?;
    let (mut rest, share) = (*room, 0.42 * room.size()[axis]);
    match axis {
        0 => (rest.low.x, room.high.x) = (room.high.x - share, room.high.x - share - MARGIN),
        _ => (rest.high.y, room.low.y) = (room.low.y + share, room.low.y + share + MARGIN),
    }
    Some(rest)
}

fn first_angle_symbol(drawing: &mut Drawing, left: Vec2) {
    drawing.polygon(
        Pen::Fine,
        [(0.0, -1.5), (6.0, -3.0), (6.0, 3.0), (0.0, 1.5)].map(|(x, y)| left + Vec2::new(x, y)),
    );
    [1.5, 3.0]
        .into_iter()
        .for_each(|radius| drawing.circle(Pen::Fine, left + Vec2::x() * 12.0, radius));
    drawing.line(Pen::Thin, [left - Vec2::x(), left + Vec2::x() * 16.0]);
}
