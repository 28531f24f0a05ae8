//! A part's surface as indexed triangles.

/// A closed shell of triangles that share their corners, in a part's own frame.
#[derive(Clone, Debug, PartialEq)]
pub struct Triangles {
    vertices: Vec<[f64; 3]>,
    indices: Vec<[u32; 3]>,
}

impl Triangles {
    pub(super) fn new(mesh: gear_export::Mesh) -> Self {
        Self {
            vertices: mesh.vertices.into_iter().map(Into::into).collect(),
            indices: mesh.triangles,
        }
    }

    /// The corners.
    pub fn vertices(&self) -> &[[f64; 3]] {
        &self.vertices
    }

    /// Each triangle's three corners, counter-clockwise from outside.
    pub fn indices(&self) -> &[[u32; 3]] {
        &self.indices
    }
}
