//! Tells whether a point is hidden, from a grid of the triangles that face the viewer.
//!
//! The triangles of a large gear crowd into the few cells along its rim. Such a cell gets a grid of
//! its own when it is first looked into, so that a point is still tried against only a few.

use std::cell::OnceCell;

use gear_profile::{Vec2, Vec3};

use super::grid::Grid;
use crate::draft::Rect;

/// The cells along each side of the grid. With fewer, each point is tried against more triangles;
/// with more, each triangle is entered in more cells. Empirical.
const GRID: usize = 160;

/// A cell with more triangles than this gets a grid of its own. With fewer, making that would take
/// longer than trying them all. Empirical.
const CROWDED: usize = 128;

/// That grid has a cell for every so many triangles. The same trade as [`GRID`]. Empirical.
const TRIANGLES_PER_CELL: usize = 4;

/// A point outside a triangle by less than this share of it counts as inside. So an edge that lies
/// right under another, as the two ends of a spur tooth do, is hidden in spite of rounding, and no
/// point is seen through the crack between two triangles.
const ON_THE_EDGE: f64 = 1e-9;

/// The triangles that can hide a point.
pub(super) struct Occluders {
    triangles: Vec<[Vec3; 3]>,
    size: f64,
    grid: Grid,
    /// For each cell of the grid, its own grid if it has needed one.
    finer: Vec<OnceCell<Box<Grid>>>,
    /// How far in front of a point a triangle must lie to hide it.
    least_cover: f64,
}

impl Occluders {
    /// From triangles that are counter-clockwise as they are seen.
    pub fn new(triangles: Vec<[Vec3; 3]>, least_cover: f64) -> Self {
        let area = Rect::around(triangles.iter().flatten().map(|corner| corner.xy()));
        let mut grid = Grid::new(area, GRID);
        for (index, triangle) in (0..).zip(&triangles) {
            grid.add(index, triangle);
        }
        Self {
            triangles,
            size: area.size().max(),
            grid,
            finer: (0..GRID * GRID).map(|_| OnceCell::new()).collect(),
            least_cover,
        }
    }

    /// The greater of the width and the height of the picture.
    pub fn size(&self) -> f64 {
        self.size
    }

    /// Whether the viewer sees a point.
    pub fn shows(&self, point: Vec3) -> bool {
        let least_height = point.z + self.least_cover;
        !self.heights_at(point.xy()).any(|z| z > least_height)
    }

    /// Whether the viewer sees nothing at all at a place in the picture.
    pub fn is_blank(&self, place: Vec2) -> bool {
        self.heights_at(place).next().is_none()
    }

    /// The z of each triangle that covers a place in the picture.
    fn heights_at(&self, place: Vec2) -> impl Iterator<Item = f64> {
        let candidates = self.candidates(place).iter();
        candidates.filter_map(move |&index| height_at(&self.triangles[index as usize], place))
    }

    /// The indices of the triangles that may cover a place.
    pub fn candidates(&self, place: Vec2) -> &[u32] {
        let cell = self.grid.cell_at(place);
        let in_cell = self.grid.triangles_in(cell);
        if in_cell.len() <= CROWDED {
            return in_cell;
        }
        let finer = self.finer[cell].get_or_init(|| Box::new(self.grid_within(cell)));
        finer.triangles_in(finer.cell_at(place))
    }

    fn grid_within(&self, cell: usize) -> Grid {
        let in_cell = self.grid.triangles_in(cell);
        let side = (in_cell.len() / TRIANGLES_PER_CELL).isqrt();
        let mut grid = Grid::new(self.grid.area_of(cell), side);
        for &index in in_cell {
            grid.add(index, &self.triangles[index as usize]);
        }
        grid
    }
}

/// The z of a triangle at a place in the picture, if it covers that place.
fn height_at(triangle: &[Vec3; 3], place: Vec2) -> Option<f64> {
    let [a, b, c] = triangle.map(|corner| corner.xy() - place);
    // The place's barycentric coordinates, times twice the area of the triangle as it is seen.
    let weights = Vec3::new(b.perp(&c), c.perp(&a), a.perp(&b));
    let total = weights.sum();
    let is_inside = weights.min() >= -ON_THE_EDGE * total;
    is_inside.then(|| weights.dot(&Vec3::from(triangle.map(|corner| corner.z))) / total)
}
