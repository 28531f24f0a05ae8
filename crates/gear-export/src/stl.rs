//! Binary STL: the triangles of all parts, in mm, with no names.

use std::io::{BufWriter, Write};

use gear_profile::{Vec3, moved};
use stl_io::{Normal, Triangle, Vertex};

use crate::error::ExportError;
use crate::mesh::Mesh;
use crate::placed::Placed;

/// A triangle is only 50 bytes, so many are gathered for each write. Empirical.
const BUFFER_BYTES: usize = 1 << 16;

/// A point as STL holds it, in single precision.
type Corner = [f32; 3];

/// Writes binary STL, one shell for each part.
pub fn write_stl(out: &mut dyn Write, parts: &[Placed<Mesh>]) -> Result<(), ExportError> {
    let mut all_corners = parts.iter().flat_map(triangle_corners);
    // The count stands before the triangles, so stl_io wants an iterator that knows its length. A
    // range does, and there are exactly that many triangles to draw from.
    let count = parts.iter().map(|part| part.shape.triangles.len()).sum();
    let triangles = (0..count).map(|_| with_normal(all_corners.next().unwrap_or_default()));
    let mut out = BufWriter::with_capacity(BUFFER_BYTES, out);
    Ok(stl_io::write_stl(&mut out, triangles)?)
}

/// The corners of each of a part's triangles, in the file's frame.
///
/// A reader joins triangles where their corners are the same. Each vertex is moved and rounded only
/// once, so the shell stays closed.
fn triangle_corners(part: &Placed<Mesh>) -> impl Iterator<Item = [Corner; 3]> {
    // Adding zero turns −0 into 0, for readers that compare bytes.
    let rounded = |&vertex| moved(&part.pose, vertex).map(|c| c as f32 + 0.0).into();
    let vertices: Vec<Corner> = part.shape.vertices.iter().map(rounded).collect();
    let triangles = part.shape.triangles.iter();
    triangles.map(move |triangle| triangle.map(|index| vertices[index as usize]))
}

/// The normal is that of the rounded corners, so that a reader who checks it finds it right. It is
/// zero if they have no area.
fn with_normal(corners: [Corner; 3]) -> Triangle {
    let [a, b, c] = corners.map(|corner| Vec3::from(corner.map(f64::from)));
    let across = (b - a).cross(&(c - a));
    let normal = across.try_normalize(0.0).unwrap_or_default();
    Triangle {
        normal: Normal::new(normal.map(|c| c as f32).into()),
        vertices: corners.map(Vertex::new),
    }
}
