//! The facets of several parts at once.

use std::sync::Arc;

use gear_assembly::Part;
use rayon::prelude::*;

use crate::error::ExportError;
use crate::mesh::Mesh;

/// A mesh for each part, in its own frame and within `tolerance` of its true surface.
///
/// Parts of one shape share a mesh, and different shapes are faceted in parallel.
pub fn facets(parts: &[Part], tolerance: f64) -> Result<Vec<Arc<Mesh>>, ExportError> {
    let mut distinct: Vec<&Part> = Vec::new();
    let mut shape_of_part = Vec::new();
    for part in parts {
        let known = distinct.iter().position(|other| other.is_like(part));
        shape_of_part.push(known.unwrap_or(distinct.len()));
        if known.is_none() {
            distinct.push(part);
        }
    }
    let meshes: Vec<Arc<Mesh>> = distinct
        .par_iter()
        .map(|part| Mesh::new(part.solid(), tolerance).map(Arc::new))
        .collect::<Result<_, _>>()?;
    let mesh_of = |shape: usize| Arc::clone(&meshes[shape]);
    Ok(shape_of_part.into_iter().map(mesh_of).collect())
}
