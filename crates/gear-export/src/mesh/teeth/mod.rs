//! Facets the spline patches of a toothed section.
//!
//! The facets of a pitch make a grid. *Rails* run along the face, and *stations* are the sections
//! across them. All strips share the stations, so no seam is left between them. The grid is chosen
//! from the curvature (`survey`, `spacing`), and then each facet is measured (`strip`) and the grid
//! refined until all hold (`pitch`).

mod pitch;
pub(super) mod row;
pub(super) mod spacing;
mod strip;
pub(super) mod survey;
