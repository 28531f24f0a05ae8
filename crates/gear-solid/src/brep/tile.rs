//! The vertices, edges and faces of a row of teeth, and how they are numbered.
//!
//! A closed row is one pitch, repeated. Its last rail is the first rail of the next copy, so the
//! tile leaves it out. The end teeth of an open row differ from the rest, so it is laid out whole,
//! as a single copy.

use std::ops::Range;

use gear_profile::{End, Panel, Pose, Role, Teeth, Vec3};
use truck_topology::compress::{CompressedEdge, CompressedFace, CompressedShell};

use crate::brep::geometry::Curve;
use crate::brep::grid::{Column, PieceSurface};
use crate::brep::row::{Row, level_at, pose_of};
use crate::brep::shell::{EdgeUse, back, forward};

/// Faces that are written once and repeated.
///
/// Vertices are numbered through all copies of all the pieces of a part, in order, and so are
/// edges. The shell is the first copy, and refers to both by those numbers. So it may refer to an
/// earlier piece, or to its own next copy. After the last copy comes the first again.
#[derive(Clone, Debug, PartialEq)]
pub struct Piece {
    /// The first copy.
    pub shell: CompressedShell<Vec3, Curve, PieceSurface>,
    /// The motion from the first copy to each.
    pub poses: Vec<Pose>,
    /// The number of its first vertex and of its first edge.
    pub first: Numbers,
    /// Its faces come in groups of so many: those of one band of teeth, or all those of a body.
    pub group: usize,
}

/// A number for vertices and one for edges.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Numbers {
    /// For vertices.
    pub vertex: usize,
    /// For edges.
    pub edge: usize,
}

/// Lays out a row. A *place* counts the columns of all copies from the start of the row, and also
/// names the rail on which that column begins.
pub(super) struct Tile<'a> {
    teeth: &'a Teeth,
    row: Row,
    /// How many pitches are laid out: all of the row's, or a few that stand for them.
    laid: u32,
    /// The columns of one copy.
    columns: Vec<Column<'a>>,
    first: Numbers,
}

fn is_root(panel: &Panel) -> bool {
    panel.role == Role::Root
}

impl<'a> Tile<'a> {
    pub fn new(
        teeth: &'a Teeth,
        panels: &'a [Panel],
        row: Row,
        most_pitches: u32,
        first: Numbers,
    ) -> Self {
        let laid = row.pitches.min(most_pitches);
        let pitches_in_copy = if row.is_closed { 1 } else { laid };
        let mut columns = Vec::new();
        let is_root_last = panels.last().is_some_and(is_root);
        for pitch in 0..pitches_in_copy {
            let own = match panels {
                // A rack's pitch begins and ends with half a root. Between teeth the two are one.
                [first, rest @ ..] if pitch > 0 && is_root(first) && is_root_last => rest,
                _ => panels,
            };
            columns.extend(own.iter().map(|panel| Column { pitch, panel }));
        }
        Self {
            teeth,
            row,
            laid,
            columns,
            first,
        }
    }

    fn copies(&self) -> usize {
        if self.row.is_closed {
            self.laid as usize
        } else {
            1
        }
    }

    /// The rails of one copy.
    fn rails(&self) -> usize {
        self.columns.len() + usize::from(!self.row.is_closed)
    }

    /// The vertices and edges of one copy.
    fn size(&self) -> Numbers {
        let bands = self.teeth.bands.len();
        Numbers {
            vertex: (bands + 1) * self.rails(),
            edge: (bands + 1) * self.columns.len() + bands * self.rails(),
        }
    }

    /// The numbers that follow those of the last copy.
    pub fn next_numbers(&self) -> Numbers {
        Numbers {
            vertex: self.first.vertex + self.copies() * self.size().vertex,
            edge: self.first.edge + self.copies() * self.size().edge,
        }
    }

    /// The place at which a pitch of the row begins. Where fewer are laid out, it is scaled down.
    pub fn place_of(&self, pitch: u32) -> usize {
        let scaled = (u64::from(pitch) * u64::from(self.laid)).div_ceil(self.row.pitches.into());
        if self.row.is_closed {
            scaled as usize * self.columns.len()
        } else {
            let is_earlier = |column: &Column| u64::from(column.pitch) < scaled;
            self.columns.partition_point(is_earlier)
        }
    }

    /// The column at a place of the first copy, or the one that would follow its last.
    fn column(&self, place: usize) -> Column<'a> {
        let after_last = Column {
            pitch: if self.row.is_closed { 1 } else { self.laid },
            ..self.columns[0]
        };
        self.columns.get(place).copied().unwrap_or(after_last)
    }

    /// The copy that owns the rail at a place.
    fn copy_at(&self, place: usize) -> usize {
        place / self.rails() % self.copies()
    }

    /// The number of a vertex. Those of a copy come level by level.
    pub fn vertex(&self, place: usize, level: usize) -> usize {
        let copy = self.first.vertex + self.copy_at(place) * self.size().vertex;
        copy + level * self.rails() + place % self.rails()
    }

    /// The number of the edge that starts at a place, given where its like starts at place 0.
    fn edge(&self, place: usize, offset: usize) -> EdgeUse {
        let copy = self.first.edge + self.copy_at(place) * self.size().edge;
        forward(copy + offset + place % self.rails())
    }

    /// How many edges of a copy come before those that a band adds. First are the heel's profiles;
    /// then each band adds the profiles above it, and its rails.
    fn edges_before(&self, band: usize) -> usize {
        self.columns.len() + band * (self.columns.len() + self.rails())
    }

    /// The edge across a column, on a level.
    fn profile(&self, place: usize, level: usize) -> EdgeUse {
        let band_below = level.checked_sub(1);
        self.edge(place, band_below.map_or(0, |band| self.edges_before(band)))
    }

    /// The edge along a rail, over a band.
    pub fn rail(&self, place: usize, band: usize) -> EdgeUse {
        self.edge(place, self.edges_before(band) + self.columns.len())
    }

    /// The edges of some pitches at one end of the face, by growing angle.
    pub fn outline(&self, end: End, pitches: &Range<u32>) -> Vec<EdgeUse> {
        let level = level_at(self.teeth, end);
        let places = self.place_of(pitches.start)..self.place_of(pitches.end);
        places.map(|place| self.profile(place, level)).collect()
    }

    fn profiles(&self, level: usize) -> impl Iterator<Item = CompressedEdge<Curve>> {
        let columns = self.columns.iter().enumerate();
        columns.map(move |(place, column)| CompressedEdge {
            vertices: (self.vertex(place, level), self.vertex(place + 1, level)),
            curve: column.profile(self.teeth, level, self.column(place + 1)),
        })
    }

    fn face(&self, place: usize, band: usize) -> CompressedFace<PieceSurface> {
        let round = vec![
            self.profile(place, band),
            self.rail(place + 1, band),
            back(self.profile(place, band + 1)),
            back(self.rail(place, band)),
        ];
        CompressedFace {
            boundaries: vec![round],
            orientation: true,
            surface: self.columns[place].surface(self.teeth, band),
        }
    }

    /// The first copy with its geometry, in the order of its numbers.
    pub fn piece(&self) -> Piece {
        let teeth = self.teeth;
        let mut vertices = Vec::with_capacity(self.size().vertex);
        for level in 0..=teeth.bands.len() {
            let places = 0..self.rails();
            vertices.extend(places.map(|place| self.column(place).corner(teeth, level)));
        }
        let mut edges = Vec::with_capacity(self.size().edge);
        let mut faces = Vec::new();
        edges.extend(self.profiles(0));
        for band in 0..teeth.bands.len() {
            edges.extend(self.profiles(band + 1));
            edges.extend((0..self.rails()).map(|place| CompressedEdge {
                vertices: (self.vertex(place, band), self.vertex(place, band + 1)),
                curve: self.column(place).rail(teeth, band),
            }));
            faces.extend((0..self.columns.len()).map(|place| self.face(place, band)));
        }
        let copies = 0..self.copies() as u32;
        Piece {
            shell: CompressedShell {
                vertices,
                edges,
                faces,
            },
            poses: copies.map(|copy| pose_of(teeth, copy)).collect(),
            first: self.first,
            group: self.columns.len(),
        }
    }
}
