//! Facets a solid: one pitch as a grid, repeated, and the faces of the body around it.

mod body;
mod fill;
mod pitch;
mod spacing;

use gear_profile::{Vec3, moved};
use gear_solid::Solid;

use crate::ExportError;
use pitch::Pitch;
use spacing::Survey;

/// Coarser facets than this share of the module would no longer look like teeth.
const COARSEST: f64 = 0.05;

/// A closed shell of triangles, counter-clockwise from outside.
#[derive(Clone, Debug, Default)]
pub struct Mesh {
    /// The corners.
    pub vertices: Vec<Vec3>,
    /// Indices of corners.
    pub triangles: Vec<[u32; 3]>,
    /// For each triangle, its smooth face. Where two faces meet, a drawing shows an edge.
    faces: Vec<u8>,
}

/// The faces of the teeth are numbered below this, and those of the body from here.
const FIRST_BODY_FACE: u8 = 128;
/// The wall of a bore or ring, which may have corners of its own.
const WALL_FACE: u8 = u8::MAX;
/// Two facets of a wall that meet at more than this angle, in radians, make a corner.
const CORNER: f64 = 0.55;

/// What is left of `tolerance` for the facets, after the splines and single precision have had their share.
fn budget(solid: &Solid, tolerance: f64) -> f64 {
    let rounding = solid.extent().max() * f64::from(f32::EPSILON) / 2.0;
    (tolerance - 1.5 * solid.teeth().accuracy - rounding)
        .clamp(tolerance / 4.0, tolerance)
        .min(COARSEST * solid.teeth().module)
}

/// About how many triangles [`Mesh::new`] would make. It takes the same short time whatever the answer.
pub fn estimate_triangles(solid: &Solid, tolerance: f64) -> f64 {
    let survey = Survey::new(solid.teeth());
    survey
        .plan(&vec![budget(solid, tolerance); solid.teeth().strips.len()])
        .triangles
        * f64::from(solid.teeth().count)
}

impl Mesh {
    /// Facets that stay within `tolerance` of the true surface.
    pub fn new(solid: &Solid, tolerance: f64) -> Result<Self, ExportError> {
        let survey = Survey::new(solid.teeth());
        // Chords may cross where a wall or a tooth's neck is thinner than the tolerance. Finer ones will not.
        let finer = (0..6).map(|halvings| budget(solid, tolerance) / f64::from(1 << halvings));
        finer
            .filter_map(|tolerance| {
                Self::attempt(solid, &Pitch::new(&survey, tolerance)?, tolerance)
            })
            .next()
            .ok_or(ExportError::Invalid("the part could not be faceted"))
    }

    /// Whether a drawing shows the edge between two neighbouring triangles, given by index, even
    /// where it is no silhouette.
    pub fn shows_edge(&self, one: usize, other: usize) -> bool {
        let normal = |triangle: usize| {
            let [a, b, c] = self.triangles[triangle].map(|corner| self.vertices[corner as usize]);
            (b - a).cross(&(c - a))
        };
        self.faces[one] != self.faces[other]
            || (self.faces[one] == WALL_FACE && normal(one).angle(&normal(other)) > CORNER)
    }

    fn attempt(solid: &Solid, pitch: &Pitch, tolerance: f64) -> Option<Self> {
        let teeth = solid.teeth();
        let mut mesh = Self::default();
        mesh.vertices
            .reserve(pitch.points.len() * (teeth.count as usize + 1));
        mesh.triangles.reserve(
            (pitch.triangles.len() + 2 * pitch.ends[0].len() + 8) * (teeth.count as usize + 1),
        );
        for tooth in 0..teeth.count {
            let pose = teeth.chart.step(f64::from(tooth) * teeth.pitch);
            mesh.vertices
                .extend(pitch.points.iter().map(|&point| moved(&pose, point)));
            mesh.triangles.extend(
                pitch
                    .triangles
                    .iter()
                    .map(|corners| corners.map(|i| pitch.index(teeth, tooth, i))),
            );
            mesh.faces.extend(&pitch.faces);
        }
        if teeth.chart.is_rack() {
            let pose = teeth.chart.step(f64::from(teeth.count) * teeth.pitch);
            mesh.vertices.extend(
                pitch.points[..pitch.stations]
                    .iter()
                    .map(|&point| moved(&pose, point)),
            );
        }
        body::close(&mut mesh, solid, pitch, tolerance)?;
        Some(mesh)
    }

    /// Adds corners, and returns their indices.
    fn add(&mut self, points: impl IntoIterator<Item = Vec3>) -> Vec<u32> {
        let first = self.vertices.len() as u32;
        self.vertices.extend(points);
        (first..self.vertices.len() as u32).collect()
    }

    /// Makes one face of the triangles that were added since the last.
    fn end_face(&mut self) {
        let last = self.faces.last().map_or(0, |&last| last + 1);
        self.faces
            .resize(self.triangles.len(), last.max(FIRST_BODY_FACE));
    }

    fn add_triangles(&mut self, triangles: impl IntoIterator<Item = [u32; 3]>, flipped: bool) {
        self.triangles.extend(
            triangles
                .into_iter()
                .map(|[a, b, c]| if flipped { [a, c, b] } else { [a, b, c] }),
        );
    }
}
