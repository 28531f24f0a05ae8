//! The space inside a frame, handed out to views one at a time.
//!
//! A free rectangle that cannot grow has each side on the frame, or in line with a side of
//! something that is taken. Only a few things are on a sheet, so all such rectangles are listed,
//! and a view takes the one that is worth most to it. The choice is greedy, and is never revisited.
//! No two rooms overlap, and each is a margin away from the frame and from other rooms, and clear
//! of what is reserved.

use gear_profile::Vec2;

use crate::draft::rect::Rect;

/// Clear space round each view, so that neighbours read as separate. Empirical.
const MARGIN: f64 = 6.0;
/// The least room that is worth a lesser view: in less, its lettering crowds it out. Empirical.
const LEAST_ROOM: Vec2 = Vec2::new(70.0, 52.0);

/// What a mm of height on the sheet is worth to a main view that shares it, against a mm of its own
/// size. So large that height decides: the main view goes to the top, and the others below.
const HEIGHT_WEIGHT: f64 = 1e3;
/// What a mm of an area's width or height is worth. So small that it only decides between areas
/// that would show the view about equally large, in favour of the roomier.
const ROOMINESS_WEIGHT: f64 = 1e-3;

/// Space that neither the main view nor the least room needs is cut in this many parts. The main
/// view has one, so as not to look cramped. The rest lets the lesser views grow. Empirical.
const SURPLUS_PARTS: f64 = 3.0;
/// The most that the main view has of it. Its scale is fixed, so more would be blank. Empirical.
const MOST_PADDING: f64 = 30.0;

/// A room can be split along a side that is a margin longer than this many least rooms. Empirical.
const ROOMS_TO_SPLIT: f64 = 2.4;
/// The share that is split off. Times [`ROOMS_TO_SPLIT`] it is just over one least room.
const SPLIT_SHARE: f64 = 0.42;

/// A frame, and what is taken of it.
pub(super) struct Space {
    frame: Rect,
    taken: Vec<Rect>,
}

impl Space {
    pub fn new(frame: Rect) -> Self {
        Self {
            frame,
            taken: Vec::new(),
        }
    }

    /// Whether the area is inside the frame and clear of all that is taken.
    pub fn is_free(&self, area: &Rect) -> bool {
        let in_frame = self.frame.contains(area.low) && self.frame.contains(area.high);
        in_frame && self.taken.iter().all(|taken| !taken.overlaps(area))
    }

    /// Keeps views out of an area.
    pub fn reserve(&mut self, area: Rect) {
        self.taken.push(area);
    }

    /// Takes room for a main view of this size that has the sheet to itself.
    pub fn take_for_lone_view(&mut self, size: Vec2) -> Option<Rect> {
        let area = self.best_area(size, |area| fit(area, size.x / size.y))?;
        Some(self.take(area))
    }

    /// Takes room for a main view of this size, and leaves what it can for lesser views.
    pub fn take_for_main_view(&mut self, size: Vec2) -> Option<Rect> {
        let worth = |area: &Rect| HEIGHT_WEIGHT * area.high.y + fit(area, size.x / size.y);
        let mut area = self.best_area(size, worth)?;
        // The room that another view would have below or beside it, past the margins of both.
        let spare = area.size() - size.add_scalar(2.0 * MARGIN);
        if spare.y >= LEAST_ROOM.y {
            area.low.y += given_up(spare.y, LEAST_ROOM.y);
        } else if spare.x >= LEAST_ROOM.x {
            area.high.x -= given_up(spare.x, LEAST_ROOM.x);
        }
        Some(self.take(area))
    }

    /// Takes the room in which a lesser view would be largest. `aspect` is its width over height.
    pub fn take_for_extra_view(&mut self, aspect: f64) -> Option<Rect> {
        let area = self.best_area(LEAST_ROOM, |area| fit(area, aspect))?;
        Some(self.take(area))
    }

    fn take(&mut self, area: Rect) -> Rect {
        self.reserve(area.grown(MARGIN));
        area
    }

    /// The free area of at least this size that is worth most.
    fn best_area(&self, least: Vec2, worth: impl Fn(&Rect) -> f64) -> Option<Rect> {
        let score = |area: &Rect| worth(area) + ROOMINESS_WEIGHT * area.size().sum();
        self.free_areas()
            .into_iter()
            .filter(|area| area.size() >= least)
            .max_by(|a, b| score(a).total_cmp(&score(b)))
    }

    /// Every free rectangle between the edges of what is there, less its margin.
    pub fn free_areas(&self) -> Vec<Rect> {
        let all = self.taken.iter().chain([&self.frame]);
        let corners = all.flat_map(|rect| [rect.low, rect.high]);
        let columns = spans(corners.clone().map(|corner| corner.x).collect());
        let rows = spans(corners.map(|corner| corner.y).collect());
        let mut areas = Vec::new();
        for column in &columns {
            for row in &rows {
                let area = Rect::new(column.low, row.low, column.high, row.high).grown(-MARGIN);
                if self.is_free(&area) {
                    areas.push(area);
                }
            }
        }
        areas
    }
}

/// A range of x, or of y.
struct Span {
    low: f64,
    high: f64,
}

/// Every range from one of the edges to another that is more than its two margins.
fn spans(mut edges: Vec<f64>) -> Vec<Span> {
    edges.sort_by(f64::total_cmp);
    edges.dedup();
    let mut spans = Vec::new();
    for &low in &edges {
        for &high in &edges {
            if high - low > 2.0 * MARGIN {
                spans.push(Span { low, high });
            }
        }
    }
    spans
}

/// The height of the largest view in the area whose width over height is `aspect`.
fn fit(area: &Rect, aspect: f64) -> f64 {
    (area.size().x / aspect).min(area.size().y)
}

/// How much of one side of its area the main view gives up, where another view could have `spare`
/// and needs `least`: all that it does not fill, but for some padding.
fn given_up(spare: f64, least: f64) -> f64 {
    let padding = ((spare - least) / SURPLUS_PARTS).min(MOST_PADDING);
    spare + 2.0 * MARGIN - padding
}

/// Gives up the right or else the lower part of a room that is large enough for two lesser views.
pub(super) fn split_off(room: &mut Rect) -> Option<Rect> {
    let needed = (LEAST_ROOM * ROOMS_TO_SPLIT).add_scalar(MARGIN);
    let share = room.size() * SPLIT_SHARE;
    let mut part = *room;
    if room.size().x >= needed.x {
        part.low.x = room.high.x - share.x;
        room.high.x = part.low.x - MARGIN;
    } else if room.size().y >= needed.y {
        part.high.y = room.low.y + share.y;
        room.low.y = part.high.y + MARGIN;
    } else {
        return None;
    }
    Some(part)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_main_view_goes_to_the_top_and_leaves_room_below() {
        let mut space = Space::new(Rect::new(0.0, 0.0, 300.0, 250.0));
        let main = space.take_for_main_view(Vec2::new(200.0, 100.0)).unwrap();
        let extra = space.take_for_extra_view(1.0).unwrap();
        assert_eq!(main.high.y, 250.0 - MARGIN);
        assert!(main.size() >= Vec2::new(200.0, 100.0));
        assert!(extra.size() >= LEAST_ROOM && extra.high.y + MARGIN <= main.low.y);
        assert!(space.take_for_extra_view(1.0).is_none());
    }

    #[test]
    fn a_room_is_split_only_into_two_that_are_worth_having() {
        let mut splits = 0;
        for side in 70..300 {
            let wide = Vec2::new(f64::from(side), LEAST_ROOM.y);
            let tall = Vec2::new(LEAST_ROOM.x, f64::from(side));
            for mut room in [wide, tall].map(Rect::at_origin) {
                if let Some(part) = split_off(&mut room) {
                    assert!(room.size() >= LEAST_ROOM && part.size() >= LEAST_ROOM);
                    assert!(!room.overlaps(&part));
                    splits += 1;
                }
            }
        }
        assert!(splits > 0);
    }
}
