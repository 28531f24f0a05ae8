//! Writes a boundary representation as a closed shell.
//!
//! Each of its pieces is drafted once, and the file repeats the draft for every copy.

use std::io;

use gear_solid::{Curve, EdgeUse, Piece, PieceSurface, Surface};

use crate::step::entities::{Entities, Id, List};
use crate::step::file::File;
use crate::step::geometry;
use crate::step::rounds::Rounds;

/// How a file says whether something runs the same way as what it lies on.
fn sense(forward: bool) -> &'static str {
    if forward { ".T." } else { ".F." }
}

/// The ids of the vertices or of the edges, by the numbers that the pieces give them.
#[derive(Default)]
struct Ids {
    /// Of all copies of the earlier pieces.
    written: Vec<Id>,
    /// Of the first copy of the piece at hand.
    drafted: Vec<Id>,
}

impl Ids {
    /// The id for a number. Past the drafted ones come those of the next copy.
    fn get(&self, number: usize) -> Id {
        let Some(own) = number.checked_sub(self.written.len()) else {
            return self.written[number];
        };
        match own.checked_sub(self.drafted.len()) {
            Some(in_next) => self.drafted[in_next].in_next_copy(),
            None => self.drafted[own],
        }
    }

    /// Notes that the draft was written so many times, and what id each copy gave to a drafted one.
    fn settle(&mut self, copies: usize, id_in_copy: impl Fn(Id, usize) -> Id) {
        for copy in 0..copies {
            let ids = self.drafted.iter().map(|&id| id_in_copy(id, copy));
            self.written.extend(ids);
        }
        self.drafted.clear();
    }
}

/// The ids of all that has been written of one shell.
struct Writer {
    rounds: Rounds,
    vertices: Ids,
    edges: Ids,
    faces: Vec<Id>,
}

impl Writer {
    fn write_piece(&mut self, file: &mut File, piece: &Piece) -> io::Result<()> {
        let mut draft = Entities::default();
        for &vertex in &piece.shell.vertices {
            let point = geometry::point(&mut draft, vertex);
            let id = draft.add(format_args!("VERTEX_POINT('',{point})"));
            self.vertices.drafted.push(id);
        }
        for edge in &piece.shell.edges {
            let id = self.draft_edge(&mut draft, edge.vertices, &edge.curve);
            self.edges.drafted.push(id);
        }
        let mut faces = Vec::new();
        for face in &piece.shell.faces {
            faces.push(self.draft_face(&mut draft, &face.boundaries, &face.surface));
        }

        let written = file.repeat(&draft, &piece.poses)?;
        let copies = piece.poses.len();
        self.vertices
            .settle(copies, |id, copy| written.id(id, copy));
        self.edges.settle(copies, |id, copy| written.id(id, copy));
        // The shell lists its faces band by band, each right round the part.
        for group in faces.chunks(piece.group) {
            for copy in 0..copies {
                let ids = group.iter().map(|&id| written.id(id, copy));
                self.faces.extend(ids);
            }
        }
        Ok(())
    }

    fn draft_edge(&self, draft: &mut Entities, (from, to): (usize, usize), curve: &Curve) -> Id {
        let curve = match curve {
            Curve::Line(line) => draft.add_geometry(line),
            Curve::Arc(circle) => self.rounds.circle(circle),
            Curve::Spline(spline) => draft.add_geometry(spline),
        };
        let from = self.vertices.get(from);
        let to = self.vertices.get(to);
        draft.add(format_args!("EDGE_CURVE('',{from},{to},{curve},.T.)"))
    }

    fn draft_loop(&self, draft: &mut Entities, edges: &[EdgeUse]) -> Id {
        let mut uses = Vec::with_capacity(edges.len());
        for edge in edges {
            let id = self.edges.get(edge.index);
            let sense = sense(edge.orientation);
            uses.push(draft.add(format_args!("ORIENTED_EDGE('',*,*,{id},{sense})")));
        }
        draft.add(format_args!("EDGE_LOOP('',{})", List(&uses)))
    }

    fn draft_face(
        &self,
        draft: &mut Entities,
        loops: &[Vec<EdgeUse>],
        surface: &PieceSurface,
    ) -> Id {
        let mut same_sense = true;
        let surface = match surface {
            PieceSurface::Simple(Surface::Plane(plane)) => draft.add_geometry(&plane.geometry),
            PieceSurface::Simple(Surface::Revolved(revolved)) => {
                same_sense = geometry::faces_outward(revolved);
                self.rounds.revolved(revolved)
            }
            PieceSurface::Spline(spline) => draft.add_geometry(spline),
        };
        let mut bounds = Vec::new();
        for edges in loops {
            let round = self.draft_loop(draft, edges);
            let kind = if bounds.is_empty() {
                "FACE_OUTER_BOUND"
            } else {
                "FACE_BOUND"
            };
            bounds.push(draft.add(format_args!("{kind}('',{round},.T.)")));
        }
        let bounds = List(&bounds);
        let sense = sense(same_sense);
        draft.add(format_args!("ADVANCED_FACE('',{bounds},{surface},{sense})"))
    }
}

/// Writes the shell with all that it refers to, and returns its id.
pub(super) fn write(file: &mut File, pieces: &[Piece]) -> io::Result<Id> {
    let mut writer = Writer {
        rounds: Rounds::write(file, pieces)?,
        vertices: Ids::default(),
        edges: Ids::default(),
        faces: Vec::new(),
    };
    for piece in pieces {
        writer.write_piece(file, piece)?;
    }
    let mut draft = Entities::default();
    let shell = draft.add(format_args!("CLOSED_SHELL('',{})", List(&writer.faces)));
    Ok(file.write(&draft)?.id(shell, 0))
}
