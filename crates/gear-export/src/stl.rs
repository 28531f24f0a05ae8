use std::io::{BufWriter, Write};

use gear_profile::{Vec3, moved};
use stl_io::{Normal, Triangle, Vertex};

use crate::{ExportError, Mesh, Placed};

/// Writes binary STL, one shell for each part.
pub fn write_stl(out: &mut dyn Write, parts: &[Placed<Mesh>]) -> Result<(), ExportError> {
    // Each vertex is rounded once, so the shells stay closed. Adding zero turns −0 into 0.
    let round = |part: &Placed<Mesh>| -> Vec<[f32; 3]> {
        part.shape
            .vertices
            .iter()
            .map(|&v| moved(&part.pose, v).map(|c| c as f32 + 0.0).into())
            .collect()
    };
    let vertices: Vec<_> = parts.iter().map(round).collect();
    let mut corners = parts.iter().zip(&vertices).flat_map(|(part, vertices)| {
        part.shape
            .triangles
            .iter()
            .map(move |triangle| triangle.map(|index| vertices[index as usize]))
    });
    let count = parts.iter().map(|part| part.shape.triangles.len()).sum();
    let triangles = (0..count).map(|_| {
        let corners = corners.next().unwrap_or_default();
        let [a, b, c] = corners.map(|corner| Vec3::from(corner.map(f64::from)));
        let normal = (b - a)
            .cross(&(c - a))
            .try_normalize(0.0)
            .unwrap_or_default();
        Triangle {
            normal: Normal::new(normal.map(|c| c as f32).into()),
            vertices: corners.map(Vertex::new),
        }
    });
    Ok(stl_io::write_stl(
        &mut BufWriter::with_capacity(1 << 16, out),
        triangles,
    )?)
}
