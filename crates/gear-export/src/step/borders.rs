//! Says where an edge lies in the parameters of the spline face that it bounds.
//!
//! An importer that is not told searches the surface for each edge, which on a helical tooth is a
//! third of its work. A spline face is the whole unit square, so its edges lie on the same four
//! lines as those of any other, and the file holds each line once.

use std::collections::HashMap;
use std::io;

use gear_solid::{Curve, Piece, PieceSurface};

use crate::step::entities::{Entities, Id};
use crate::step::file::File;

/// The start and the direction of each side of the unit square, in the order of a face's loop.
/// Each runs the way of its edge, which is toward a growing parameter.
const SIDES: [Side; 4] = [
    Side::new("0.,0.", "1.,0."),
    Side::new("1.,0.", "0.,1."),
    Side::new("0.,1.", "1.,0."),
    Side::new("0.,0.", "0.,1."),
];

/// A line in the parameters, with its coordinates as the file has them.
struct Side {
    start: &'static str,
    direction: &'static str,
}

impl Side {
    const fn new(start: &'static str, direction: &'static str) -> Self {
        Self { start, direction }
    }

    fn draft(&self, draft: &mut Entities, context: Id) -> Id {
        let start = draft.add(format_args!("CARTESIAN_POINT('',({}))", self.start));
        let direction = draft.add(format_args!("DIRECTION('',({}))", self.direction));
        let vector = draft.add(format_args!("VECTOR('',{direction},1.)"));
        let line = draft.add(format_args!("LINE('',{start},{vector})"));
        draft.add(format_args!(
            "DEFINITIONAL_REPRESENTATION('',({line}),{context})"
        ))
    }
}

/// The sides of the unit square in one file. They are written when the first is wanted.
#[derive(Default)]
pub(super) struct Sides {
    ids: Vec<Id>,
}

impl Sides {
    /// The side with this index in a face's loop.
    pub fn id(&mut self, file: &mut File, side: usize) -> io::Result<Id> {
        if self.ids.is_empty() {
            self.ids = write_sides(file)?;
        }
        Ok(self.ids[side])
    }
}

/// Writes the sides of the unit square, and returns their ids in the order of a face's loop.
fn write_sides(file: &mut File) -> io::Result<Vec<Id>> {
    let mut draft = Entities::default();
    let context = draft.add(
        "(GEOMETRIC_REPRESENTATION_CONTEXT(2)PARAMETRIC_REPRESENTATION_CONTEXT()\
         REPRESENTATION_CONTEXT('','2D'))",
    );
    let sides = SIDES.map(|side| side.draft(&mut draft, context));
    let written = file.write(&draft)?;
    Ok(sides.map(|side| written.id(side, 0)).to_vec())
}

/// Where an edge lies.
#[derive(Clone, Copy)]
pub(super) struct Border {
    /// The index of the face in its piece.
    pub face: usize,
    /// The index of the edge in that face's loop.
    pub side: usize,
}

/// The borders that are worth writing, by the index of their edge in the piece.
///
/// They are those of spline faces that lie between true surfaces, as a merged flank does. Where
/// splines adjoin, the faces are many and light, and reading the borders takes as long as it saves.
/// A straight edge has its length for a parameter, and so does not follow a side.
pub(super) fn borders(piece: &Piece) -> HashMap<usize, Border> {
    let mut borders = HashMap::new();
    for (face, shape) in piece.shell.faces.iter().enumerate() {
        if !matches!(shape.surface, PieceSurface::Spline(_)) {
            continue;
        }
        for (side, edge_use) in shape.boundaries.iter().flatten().enumerate() {
            let index = edge_use.index - piece.first.edge;
            // An edge past the piece's own is of the next copy, and cannot name this one's face.
            let edge = piece.shell.edges.get(index);
            let is_spline = edge.is_some_and(|edge| matches!(edge.curve, Curve::Spline(_)));
            if !is_spline || borders.insert(index, Border { face, side }).is_some() {
                return HashMap::new();
            }
        }
    }
    borders
}
