//! Binary STL: the triangles of all parts, in mm, with no names.

use std::io::{BufWriter, Write};

use gear_profile::{Vec3, moved};
use stl_io::{Normal, Triangle, Vector, Vertex};

use crate::error::ExportError;
use crate::mesh::Mesh;
use crate::placed::Placed;

/// A triangle is only 50 bytes, so many are gathered for each write. Empirical.
const BUFFER_BYTES: usize = 1 << 16;

/// A point as STL holds it, in single precision.
type Corner = [f32; 3];

/// Stands for a triangle beyond the last, which is never asked for.
const NO_TRIANGLE: Triangle = Triangle {
    normal: Vector([0.0; 3]),
    vertices: [Vector([0.0; 3]); 3],
};

/// Writes binary STL, one shell for each part.
pub fn write_stl(out: &mut dyn Write, parts: &[Placed<Mesh>]) -> Result<(), ExportError> {
    // A reader joins triangles where their corners are the same. Each vertex is moved and rounded
    // only once, so the shell stays closed.
    let vertices: Vec<Vec<Corner>> = parts.iter().map(rounded_vertices).collect();
    let mut triangles = parts.iter().zip(&vertices).flat_map(|(part, vertices)| {
        let triangles = part.shape.triangles.iter();
        triangles.map(move |corners| with_normal(corners, vertices))
    });
    // The count stands before the triangles, so stl_io wants an iterator that knows its length. A
    // range does, and there are exactly that many triangles to draw from.
    let count = parts.iter().map(|part| part.shape.triangles.len()).sum();
    let counted = (0..count).map(|_| triangles.next().unwrap_or(NO_TRIANGLE));
    let mut out = BufWriter::with_capacity(BUFFER_BYTES, out);
    Ok(stl_io::write_stl(&mut out, counted)?)
}

/// A part's vertices, in the file's frame.
fn rounded_vertices(part: &Placed<Mesh>) -> Vec<Corner> {
    // Adding zero turns −0 into 0, for readers that compare bytes.
    let rounded = |&vertex| moved(&part.pose, vertex).map(|c| c as f32 + 0.0).into();
    part.shape.vertices.iter().map(rounded).collect()
}

/// The normal is that of the rounded corners, so that a reader who checks it finds it right. It is
/// zero if they have no area.
#[inline(always)]
fn with_normal(&[a, b, c]: &[u32; 3], vertices: &[Corner]) -> Triangle {
    let [a, b, c] = [
        vertices[a as usize],
        vertices[b as usize],
        vertices[c as usize],
    ];
    let exactly = |[x, y, z]: Corner| Vec3::new(x.into(), y.into(), z.into());
    let across = (exactly(b) - exactly(a)).cross(&(exactly(c) - exactly(a)));
    let normal = across.try_normalize(0.0).unwrap_or_default();
    Triangle {
        normal: Normal::new([normal.x as f32, normal.y as f32, normal.z as f32]),
        vertices: [Vertex::new(a), Vertex::new(b), Vertex::new(c)],
    }
}
