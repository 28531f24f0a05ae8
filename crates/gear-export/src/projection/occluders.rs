//! Tells whether a point is hidden, from a grid of the triangles that face the viewer.

use gear_profile::{Vec2, Vec3};

/// The cells along each side of the grid. With fewer, each point is tried against more triangles;
/// with more, each triangle is entered in more cells. Empirical.
const GRID: usize = 160;

/// Coordinates are held to the middle of the last cell, since its far edge would index the next.
const LAST_CELL: f64 = GRID as f64 - 0.5;

/// A point outside a triangle by less than this share of it counts as inside. So an edge that lies
/// right under another, as the two ends of a spur tooth do, is hidden in spite of rounding, and no
/// point is seen through the crack between two triangles.
const ON_THE_EDGE: f64 = 1e-9;

/// The triangles that can hide a point, sorted into the square cells that they cover.
pub(super) struct Occluders {
    triangles: Vec<[Vec3; 3]>,
    /// The indices of the triangles over each cell, row by row.
    cells: Vec<Vec<u32>>,
    square: Square,
    /// How far in front of a point a triangle must lie to hide it.
    least_cover: f64,
}

/// The square that the grid covers.
struct Square {
    low: Vec2,
    size: f64,
}

impl Square {
    fn around(triangles: &[[Vec3; 3]]) -> Self {
        let points = triangles.iter().flatten().map(|corner| corner.xy());
        let mut low = Vec2::repeat(f64::INFINITY);
        let mut high = Vec2::repeat(f64::NEG_INFINITY);
        for point in points {
            low = low.inf(&point);
            high = high.sup(&point);
        }
        let size = (high - low).max();
        Self { low, size }
    }

    /// Where a point is, in cells. The whole parts are its column and its row.
    fn in_cells(&self, point: Vec3) -> Vec2 {
        let scaled = (point.xy() - self.low) * (GRID as f64 / self.size);
        scaled.map(|coordinate| coordinate.clamp(0.0, LAST_CELL))
    }
}

impl Occluders {
    /// From triangles that are counter-clockwise as they are seen.
    pub fn new(triangles: Vec<[Vec3; 3]>, least_cover: f64) -> Self {
        let square = Square::around(&triangles);
        let mut cells = vec![Vec::new(); GRID * GRID];
        for (index, triangle) in (0..).zip(&triangles) {
            let corners @ [a, b, c] = triangle.map(|corner| square.in_cells(corner));
            let bottom = a.y.min(b.y).min(c.y);
            let top = a.y.max(b.y).max(c.y);
            // Long thin triangles are common, whose bounding boxes would cover far too many cells.
            for row in bottom as usize..=top as usize {
                let [left, right] = span_in_row(corners, row);
                for column in left as usize..=right as usize {
                    cells[row * GRID + column].push(index);
                }
            }
        }
        Self {
            triangles,
            cells,
            square,
            least_cover,
        }
    }

    /// The greater of the width and the height of the picture.
    pub fn size(&self) -> f64 {
        self.square.size
    }

    /// Whether the viewer sees a point.
    pub fn shows(&self, point: Vec3) -> bool {
        let place = self.square.in_cells(point);
        let cell = &self.cells[place.y as usize * GRID + place.x as usize];
        let hides = |&index: &u32| self.hides(&self.triangles[index as usize], point);
        !cell.iter().any(hides)
    }

    fn hides(&self, triangle: &[Vec3; 3], point: Vec3) -> bool {
        let [a, b, c] = triangle.map(|corner| corner - point);
        // The point's barycentric coordinates, times twice the area of the triangle as it is seen.
        let weights = Vec3::new(
            b.xy().perp(&c.xy()),
            c.xy().perp(&a.xy()),
            a.xy().perp(&b.xy()),
        );
        let total = weights.sum();
        let is_inside = weights.min() >= -ON_THE_EDGE * total;
        is_inside && weights.dot(&Vec3::new(a.z, b.z, c.z)) > self.least_cover * total
    }
}

/// The least and the greatest x of a triangle within one row of cells that it reaches.
fn span_in_row([a, b, c]: [Vec2; 3], row: usize) -> [f64; 2] {
    let floor = row as f64;
    let ceiling = floor + 1.0;
    let mut left = f64::INFINITY;
    let mut right = 0.0_f64;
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
