//! Writes a boundary representation as a closed shell.
//!
//! Each of its pieces is drafted once, and the file repeats the draft for every copy.

use std::io;

use gear_solid::{Curve, EdgeUse, Piece, PieceSurface, Surface};

use crate::step::borders::{Sides, borders};
use crate::step::entities::{Entities, Id, List};
use crate::step::file::File;
use crate::step::geometry;
use crate::step::rounds::Rounds;

/// How a file says whether something runs the same way as what it lies on.
fn sense(forward: bool) -> &'static str {
    if forward { ".T." } else { ".F." }
}

/// Whether the normal that the file gives a surface points out of the part.
fn faces_outward(surface: &PieceSurface) -> bool {
    match surface {
        PieceSurface::Simple(Surface::Revolved(revolved)) => geometry::faces_outward(revolved),
        _ => true,
    }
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
struct Writer<'a> {
    sides: &'a mut Sides,
    rounds: Rounds,
    vertices: Ids,
    edges: Ids,
    faces: Vec<Id>,
}

impl Writer<'_> {
    fn write_piece(&mut self, file: &mut File, piece: &Piece) -> io::Result<()> {
        let mut draft = Entities::default();
        for &vertex in &piece.shell.vertices {
            let point = geometry::point(&mut draft, vertex);
            let id = draft.add(format_args!("VERTEX_POINT('',{point})"));
            self.vertices.drafted.push(id);
        }
        let mut surfaces = Vec::new();
        for face in &piece.shell.faces {
            surfaces.push(self.draft_surface(&mut draft, &face.surface));
        }
        self.draft_edges(file, &mut draft, piece, &surfaces)?;
        let mut faces = Vec::new();
        for (face, &surface) in piece.shell.faces.iter().zip(&surfaces) {
            let sense = sense(faces_outward(&face.surface));
            faces.push(self.draft_face(&mut draft, &face.boundaries, surface, sense));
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

    /// `surfaces` are those of the piece's faces.
    fn draft_edges(
        &mut self,
        file: &mut File,
        draft: &mut Entities,
        piece: &Piece,
        surfaces: &[Id],
    ) -> io::Result<()> {
        let borders = borders(piece);
        for (index, edge) in piece.shell.edges.iter().enumerate() {
            let mut curve = self.draft_curve(draft, &edge.curve);
            if let Some(border) = borders.get(&index) {
                let surface = surfaces[border.face];
                let side = self.sides.id(file, border.side)?;
                let on_face = draft.add(format_args!("PCURVE('',{surface},{side})"));
                curve = draft.add(format_args!(
                    "SURFACE_CURVE('',{curve},({on_face}),.CURVE_3D.)"
                ));
            }
            let (from, to) = edge.vertices;
            let from = self.vertices.get(from);
            let to = self.vertices.get(to);
            let id = draft.add(format_args!("EDGE_CURVE('',{from},{to},{curve},.T.)"));
            self.edges.drafted.push(id);
        }
        Ok(())
    }

    fn draft_curve(&self, draft: &mut Entities, curve: &Curve) -> Id {
        match curve {
            Curve::Line(line) => draft.add_geometry(line),
            Curve::Arc(circle) => self.rounds.circle(circle),
            Curve::Spline(spline) => draft.add_curve(spline),
        }
    }

    fn draft_surface(&self, draft: &mut Entities, surface: &PieceSurface) -> Id {
        match surface {
            PieceSurface::Simple(Surface::Plane(plane)) => draft.add_geometry(&plane.geometry),
            PieceSurface::Simple(Surface::Revolved(revolved)) => self.rounds.revolved(revolved),
            PieceSurface::Spline(spline) => draft.add_surface(spline),
        }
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
        surface: Id,
        sense: &str,
    ) -> Id {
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
        draft.add(format_args!("ADVANCED_FACE('',{bounds},{surface},{sense})"))
    }
}

/// Writes the shell with all that it refers to, and returns its id.
pub(super) fn write(file: &mut File, sides: &mut Sides, pieces: &[Piece]) -> io::Result<Id> {
    let mut writer = Writer {
        sides,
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
