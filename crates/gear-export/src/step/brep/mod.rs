//! The topology of a solid, built directly and without booleans.
//!
//! Every loop runs counter-clockwise about its face's outward normal, and a face's outer loop comes first.

mod body;
mod teeth;

use gear_profile::{Basis, Patch, Pose, Vec2, Vec3};
use gear_solid::Solid;
use truck_topology::compress::{
    CompressedEdge, CompressedEdgeIndex, CompressedFace, CompressedShell,
};

use crate::ExportError;

/// A border row of a patch's control net. As an edge it lies exactly on the patch.
#[derive(Clone, Copy)]
pub(super) enum Border<'a> {
    /// Along the face, at this row.
    Rail(&'a Patch, usize),
    /// Round the axis, at this column.
    Profile(&'a Patch, usize),
}

impl<'a> Border<'a> {
    pub fn basis(self) -> &'a Basis {
        match self {
            Self::Rail(patch, _) => &patch.v,
            Self::Profile(patch, _) => &patch.u,
        }
    }

    pub fn controls(self) -> impl Iterator<Item = Vec3> + 'a {
        (0..self.basis().size()).map(move |k| match self {
            Self::Rail(patch, row) => patch.control(row, k),
            Self::Profile(patch, column) => patch.control(k, column),
        })
    }
}

#[derive(Clone, Copy)]
pub(super) enum Curve<'a> {
    Line,
    /// Counter-clockwise about Z, through this point of the axial half-plane.
    Arc(Vec2),
    Spline {
        border: Border<'a>,
        tooth: usize,
    },
}

#[derive(Clone, Copy)]
pub(super) enum Surface<'a> {
    Plane {
        point: Vec3,
        normal: Vec3,
    },
    /// A line of the axial half-plane, with the outside on its right.
    Revolved([Vec2; 2]),
    Spline {
        patch: &'a Patch,
        tooth: usize,
    },
}

impl Surface<'_> {
    /// The plane, cylinder or cone that a line of the axial half-plane sweeps, with the outside on its right.
    fn swept(from: Vec2, to: Vec2) -> Self {
        match (to.y - from.y).abs() < 1e-7 {
            true => Self::Plane {
                point: Vec3::z() * from.y,
                normal: Vec3::z() * (from.x - to.x).signum(),
            },
            false => Self::Revolved([from, to]),
        }
    }
}

type Loop = Vec<CompressedEdgeIndex>;

fn reversed(edges: &[CompressedEdgeIndex]) -> Loop {
    edges.iter().rev().map(|&edge| back(edge)).collect()
}

fn back(edge: CompressedEdgeIndex) -> CompressedEdgeIndex {
    CompressedEdgeIndex {
        orientation: !edge.orientation,
        ..edge
    }
}

/// Which tooth a vertex, edge or face belongs to, and the index of its like on the first tooth.
#[derive(Clone, Copy)]
pub(super) struct Origin {
    pub tooth: usize,
    pub first: usize,
}

pub(super) struct Brep<'a> {
    pub shell: CompressedShell<Vec3, Curve<'a>, Surface<'a>>,
    /// The motion from the first tooth to each tooth.
    pub poses: Vec<Pose>,
    /// For the vertices, the edges and the faces. The body has none, nor has a rack, whose end teeth differ.
    pub origins: [Vec<Option<Origin>>; 3],
}

impl<'a> Brep<'a> {
    pub fn new(solid: &'a Solid) -> Self {
        Self::with_teeth(solid, solid.teeth().count)
    }

    fn with_teeth(solid: &'a Solid, count: u32) -> Self {
        let teeth = solid.teeth();
        let poses = (0..count)
            .map(|tooth| teeth.chart.step(f64::from(tooth) * teeth.pitch))
            .collect();
        let mut brep = Self {
            shell: CompressedShell {
                vertices: vec![],
                edges: vec![],
                faces: vec![],
            },
            poses,
            origins: Default::default(),
        };
        let borders = brep.add_teeth(teeth);
        // The teeth add everything in rounds of one for each strip of each tooth.
        let (strips, round) = (teeth.strips.len(), teeth.strips.len() * count as usize);
        let origin = |index: usize| Origin {
            tooth: index % round / strips,
            first: index - index % round + index % strips,
        };
        let repeated = brep
            .sizes()
            .map(|size| if teeth.chart.is_rack() { 0 } else { size });
        brep.add_body(solid, &borders);
        brep.origins = [0, 1, 2].map(|sort| {
            (0..brep.sizes()[sort])
                .map(|index| (index < repeated[sort]).then(|| origin(index)))
                .collect()
        });
        brep
    }

    fn sizes(&self) -> [usize; 3] {
        [
            self.shell.vertices.len(),
            self.shell.edges.len(),
            self.shell.faces.len(),
        ]
    }

    fn vertex(&mut self, point: Vec3) -> usize {
        self.shell.vertices.push(point);
        self.shell.vertices.len() - 1
    }

    fn edge(&mut self, from: usize, to: usize, curve: Curve<'a>) -> CompressedEdgeIndex {
        self.shell.edges.push(CompressedEdge {
            vertices: (from, to),
            curve,
        });
        CompressedEdgeIndex {
            index: self.shell.edges.len() - 1,
            orientation: true,
        }
    }

    /// The vertices at which an edge that was added forward begins and ends.
    fn ends(&self, edge: CompressedEdgeIndex) -> (usize, usize) {
        self.shell.edges[edge.index].vertices
    }

    fn face(&mut self, boundaries: Vec<Loop>, surface: Surface<'a>) {
        self.shell.faces.push(CompressedFace {
            boundaries,
            orientation: true,
            surface,
        });
    }

    /// Has truck confirm that the shell is closed and consistently oriented. A NaN would be written without complaint.
    ///
    /// The topology repeats, so three teeth show all of it.
    pub fn check(solid: &Solid) -> Result<(), ExportError> {
        let CompressedShell {
            vertices,
            edges,
            faces,
        } = &Brep::with_teeth(solid, solid.teeth().count.min(3)).shell;
        let bare = |face: &CompressedFace<_>| CompressedFace {
            boundaries: face.boundaries.clone(),
            orientation: true,
            surface: (),
        };
        let topology = CompressedShell {
            vertices: vec![(); vertices.len()],
            edges: edges
                .iter()
                .map(|edge| CompressedEdge {
                    vertices: edge.vertices,
                    curve: (),
                })
                .collect(),
            faces: faces.iter().map(bare).collect(),
        };
        let condition =
            truck_topology::Shell::extract(topology).map(|shell| shell.shell_condition());
        let closed = condition == Ok(truck_topology::shell::ShellCondition::Closed);
        let finite = vertices.iter().all(|point| point.sum().is_finite());
        (closed && finite)
            .then_some(())
            .ok_or(ExportError::Invalid("the shell is not closed"))
    }
}
