//! What the writers are given: the spline patches of one pitch, and the body under them.

mod body;
mod bore;
mod fit;
mod spline;
mod teeth;
mod volume;

pub use body::{Body, Hub};
pub use bore::{Bore, Contour, Segment};
pub use spline::{Basis, Patch, Tangents};
pub use teeth::{Band, Role, Teeth};

/// A whole part in its own frame: the axis is Z and the lowest face lies on z = 0.
#[derive(Clone, Debug)]
pub struct Solid {
    /// The teeth.
    pub teeth: Teeth,
    /// Everything else.
    pub body: Body,
    /// The z to which the origin of the teeth's form was moved. For a bevel gear that is its apex.
    pub lift: f64,
}

impl Solid {
    /// Stands the teeth and their body on z = 0.
    pub fn new(mut teeth: Teeth, mut body: Body) -> Self {
        let ends = teeth.outline.span().map(|along| teeth.root_point(along).y);
        let lift = -body
            .circles()
            .map(|circle| circle.y)
            .chain(ends)
            .fold(f64::INFINITY, f64::min);
        teeth.chart.origin.y += lift;
        let patches = teeth.bands.iter_mut().flat_map(|band| &mut band.patches);
        patches
            .flat_map(|patch| &mut patch.net)
            .for_each(|point| point.z += lift);
        if let Body::Turned { ends, .. } = &mut body {
            ends.iter_mut()
                .flatten()
                .for_each(|circle| circle.y += lift);
        }
        Self { teeth, body, lift }
    }
}
