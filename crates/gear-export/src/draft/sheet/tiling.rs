//! Diagrams that have no scale, set out in rows and magnified until they fill a room.

use gear_profile::Vec2;

use crate::draft::drawing::Drawing;
use crate::draft::rect::Rect;

/// Kept clear round each diagram before it is magnified, so that neighbours read as separate.
const PADDING: f64 = 3.0;

/// Diagrams that belong together, each drawn about the same origin.
pub struct Tiles {
    drawings: Vec<Drawing>,
    /// What holds any one of them, and its padding. Each gets as much, so that they line up.
    bounds: Rect,
}

/// One way to set them out.
#[derive(Clone, Copy)]
pub(super) struct Tiling<'a> {
    tiles: &'a Tiles,
    room: Rect,
    columns: usize,
}

impl Tiles {
    /// In the order of reading.
    pub fn new(drawings: Vec<Drawing>) -> Self {
        let corners = drawings.iter().flat_map(|tile| tile.bounds().corners());
        let bounds = Rect::around(corners).grown(PADDING);
        Self { drawings, bounds }
    }

    /// The ways to set them out in a room: one for each count of columns.
    pub(super) fn tilings(&self, room: Rect) -> impl Iterator<Item = Tiling<'_>> {
        (1..=self.drawings.len()).map(move |columns| Tiling {
            tiles: self,
            room,
            columns,
        })
    }
}

impl Tiling<'_> {
    /// The share of the room that each diagram has.
    fn cell(&self) -> Vec2 {
        let rows = self.tiles.drawings.len().div_ceil(self.columns);
        let counts = Vec2::new(self.columns as f64, rows as f64);
        self.room.size().component_div(&counts)
    }

    /// The factor at which a diagram just fits its share.
    pub fn magnification(&self) -> f64 {
        self.cell().component_div(&self.tiles.bounds.size()).min()
    }

    pub fn room(&self) -> Rect {
        self.room
    }

    pub fn draw(&self, drawing: &mut Drawing) {
        let factor = self.magnification();
        let cell = self.cell();
        let center = self.tiles.bounds.center() * factor;
        for (row, tiles) in self.tiles.drawings.chunks(self.columns).enumerate() {
            let y = self.room.high.y - (row as f64 + 0.5) * cell.y;
            for (column, tile) in tiles.iter().enumerate() {
                let x = self.room.low.x + (column as f64 + 0.5) * cell.x;
                drawing.add(tile.clone().magnified(factor), Vec2::new(x, y) - center);
            }
        }
    }
}
