//! Sorts triangles into the square cells that they cover, as they are seen.

use gear_profile::{Vec2, Vec3};

use crate::draft::Rect;

/// A square of cells, each with the indices of the triangles over it.
pub(super) struct Grid {
    /// The lower left corner.
    low: Vec2,
    /// The width of a cell.
    pitch: f64,
    /// The cells along each side.
    side: usize,
    /// Row by row.
    cells: Vec<Vec<u32>>,
}

impl Grid {
    /// Empty cells, so many to a side, that cover `area`.
    pub fn new(area: Rect, side: usize) -> Self {
        Self {
            low: area.low,
            pitch: area.size().max() / side as f64,
            side,
            cells: vec![Vec::new(); side * side],
        }
    }

    /// Enters a triangle, which may reach beyond the grid.
    pub fn add(&mut self, index: u32, triangle: &[Vec3; 3]) {
        let corners @ [a, b, c] = triangle.map(|corner| self.in_cells(corner.xy()));
        let bottom = self.whole(a.y.min(b.y).min(c.y));
        let top = self.whole(a.y.max(b.y).max(c.y));
        // Long thin triangles are common, whose bounding boxes would cover far too many cells.
        for row in bottom..=top {
            let [left, right] = span_in_row(corners, row);
            for column in self.whole(left)..=self.whole(right) {
                self.cells[row * self.side + column].push(index);
            }
        }
    }

    /// The cell that holds a point, or else the nearest.
    pub fn cell_at(&self, point: Vec2) -> usize {
        let place = self.in_cells(point);
        self.whole(place.y) * self.side + self.whole(place.x)
    }

    pub fn triangles_in(&self, cell: usize) -> &[u32] {
        &self.cells[cell]
    }

    pub fn area_of(&self, cell: usize) -> Rect {
        let column = cell % self.side;
        let row = cell / self.side;
        let low = self.low + Vec2::new(column as f64, row as f64) * self.pitch;
        Rect {
            low,
            high: low.add_scalar(self.pitch),
        }
    }

    fn in_cells(&self, point: Vec2) -> Vec2 {
        (point - self.low) / self.pitch
    }

    /// The nearest row or column to a coordinate in cells. The cast takes a negative one to zero.
    fn whole(&self, coordinate: f64) -> usize {
        (coordinate as usize).min(self.side - 1)
    }
}

/// The least and the greatest x of a triangle within one row of cells that it reaches.
fn span_in_row([a, b, c]: [Vec2; 3], row: usize) -> [f64; 2] {
    let floor = row as f64;
    let ceiling = floor + 1.0;
    let mut left = f64::INFINITY;
    let mut right = f64::NEG_INFINITY;
    for side @ [from, to] in [[a, b], [b, c], [c, a]] {
        let is_in_row = from.y.min(to.y) <= ceiling && from.y.max(to.y) >= floor;
        if is_in_row {
            for y in [floor, ceiling] {
                let x = x_nearest(side, y);
                left = left.min(x);
                right = right.max(x);
            }
        }
    }
    [left, right]
}

/// The x of the point of a side that is nearest to the level `y`.
fn x_nearest([from, to]: [Vec2; 2], y: f64) -> f64 {
    // Of a level side this gives one end. The next side gives the other.
    if from.y == to.y {
        return from.x;
    }
    let share = ((y - from.y) / (to.y - from.y)).clamp(0.0, 1.0);
    from.x + (to.x - from.x) * share
}
