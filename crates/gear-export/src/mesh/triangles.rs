//! Indexed triangles, and which of them make one smooth face.

use gear_profile::Vec3;

/// Names a smooth face. Where two faces meet, a drawing shows an edge.
pub(super) type Label = u16;

/// The three sides of a triangle, each from one corner to the next.
pub(crate) fn sides([a, b, c]: [u32; 3]) -> [[u32; 2]; 3] {
    [[a, b], [b, c], [c, a]]
}

/// A closed shell of triangles, counter-clockwise from outside.
#[derive(Clone, Debug, Default)]
pub struct Mesh {
    /// The corners.
    pub vertices: Vec<Vec3>,
    /// Indices of corners.
    pub triangles: Vec<[u32; 3]>,
    /// For each triangle, its face.
    labels: Vec<Label>,
    /// The first label that no face has.
    next_label: Label,
    /// The pairs of faces that run into each other with no corner, as the halves of a cylinder do.
    seams: Vec<[Label; 2]>,
}

impl Mesh {
    /// Whether a drawing shows the edge between two neighbouring triangles, given by index, even
    /// where it is no silhouette.
    pub fn shows_edge(&self, one: usize, other: usize) -> bool {
        let one = self.labels[one];
        let other = self.labels[other];
        one != other && !self.seams.contains(&[one, other]) && !self.seams.contains(&[other, one])
    }

    pub(super) fn point(&self, corner: u32) -> Vec3 {
        self.vertices[corner as usize]
    }

    /// The index that the next corner will get.
    pub(super) fn next_corner(&self) -> u32 {
        self.vertices.len() as u32
    }

    pub(super) fn add_corner(&mut self, point: Vec3) -> u32 {
        self.vertices.push(point);
        self.next_corner() - 1
    }

    /// Makes room for so many more corners and triangles.
    pub(super) fn reserve(&mut self, corners: usize, triangles: usize) {
        self.vertices.reserve(corners);
        self.triangles.reserve(triangles);
        self.labels.reserve(triangles);
    }

    pub(super) fn add_triangle(&mut self, corners: [u32; 3], label: Label) {
        self.triangles.push(corners);
        self.labels.push(label);
    }

    /// Adds triangles, and as many labels.
    pub(super) fn add_triangles(
        &mut self,
        triangles: impl Iterator<Item = [u32; 3]>,
        labels: impl Iterator<Item = Label>,
    ) {
        self.triangles.extend(triangles);
        self.labels.extend(labels);
    }

    /// Sets aside so many labels, and returns the first. None if there are not so many left.
    pub(super) fn new_labels(&mut self, count: usize) -> Option<Label> {
        let first = self.next_label;
        self.next_label = first.checked_add(Label::try_from(count).ok()?)?;
        Some(first)
    }

    pub(super) fn add_seam(&mut self, faces: [Label; 2]) {
        self.seams.push(faces);
    }
}
