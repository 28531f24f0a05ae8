//! Repeats the facets of a pitch, and finds their corners for the body.

use std::ops::Range;

use gear_profile::{End, Pose, Teeth, moved};
use gear_solid::{Border, Junction, Row, pose_of};

use crate::mesh::teeth::pitch::Pitch;
use crate::mesh::triangles::Mesh;

/// The facets of a toothed section, in a mesh.
pub(in crate::mesh) struct FacetedRow<'a> {
    teeth: &'a Teeth,
    row: Row,
    pitch: Pitch,
    /// Its corners in the mesh.
    pub corners: Range<u32>,
}

impl<'a> FacetedRow<'a> {
    /// Adds the row to the mesh. None if no grid reaches the tolerance.
    pub fn add(mesh: &mut Mesh, row: Row, teeth: &'a Teeth, tolerance: f64) -> Option<Self> {
        let pitch = Pitch::new(teeth, tolerance)?;
        let first_label = mesh.new_labels(pitch.label_count())?;
        let first = mesh.next_corner();
        let mut faceted = Self {
            teeth,
            row,
            pitch,
            corners: first..first,
        };
        faceted.reserve(mesh);
        for pitch in 0..row.pitches {
            let pose = faceted.pose(pitch);
            let points = faceted.pitch.points.iter();
            mesh.vertices.extend(points.map(|&at| moved(&pose, at)));
        }
        if !row.is_closed {
            // An open row ends on the first rail of one pitch more.
            let pose = faceted.pose(row.pitches);
            let toe = faceted.station(teeth.bands.len());
            let rail = faceted.pitch.points[..=toe as usize].iter();
            mesh.vertices.extend(rail.map(|&at| moved(&pose, at)));
        }
        faceted.corners.end = mesh.next_corner();
        for pitch in 0..row.pitches {
            let in_mesh = |corner: u32| faceted.on_pitch(pitch, corner);
            let triangles = faceted.pitch.triangles.iter();
            mesh.add_triangles(
                triangles.map(|&[a, b, c]| [in_mesh(a), in_mesh(b), in_mesh(c)]),
                faceted.pitch.labels.iter().map(|label| first_label + label),
            );
        }
        Some(faceted)
    }

    /// Makes room for the teeth and what they bring to the body, so that a large mesh is not copied
    /// as it grows. Each corner of an outline brings about one triangle to its end face; twice that
    /// leaves room for cones and for the rest of the body.
    fn reserve(&self, mesh: &mut Mesh) {
        let on_outlines: usize = self.pitch.outlines.iter().map(Vec::len).sum();
        let pitches = self.row.pitches as usize + 1;
        mesh.reserve(
            pitches * (self.pitch.points.len() + on_outlines),
            pitches * (self.pitch.triangles.len() + 2 * on_outlines),
        );
    }

    pub fn teeth(&self) -> &'a Teeth {
        self.teeth
    }

    /// The motion from the first pitch to another.
    pub fn pose(&self, pitch: u32) -> Pose {
        pose_of(self.teeth(), pitch)
    }

    /// The mesh's index of a corner of [`Self::outline`] or of the grid, on some pitch.
    pub fn on_pitch(&self, pitch: u32, corner: u32) -> u32 {
        let index = self.corners.start + pitch * self.pitch.points.len() as u32 + corner;
        // Past the last pitch of a closed row comes its first.
        if index < self.corners.end {
            index
        } else {
            index - (self.corners.end - self.corners.start)
        }
    }

    /// The outline of a pitch at one end, by growing angle, up to the next pitch's first corner.
    pub fn outline(&self, end: End) -> &[u32] {
        &self.pitch.outlines[end]
    }

    /// The position in that outline at which the tooth ends and the root land begins.
    pub fn root_start(&self, end: End) -> usize {
        self.pitch.root_starts[end]
    }

    /// The corner of the first rail on a level between bands, which is an end or a crease.
    fn station(&self, level: usize) -> u32 {
        let runs = self
            .teeth
            .curvature()
            .runs
            .iter()
            .zip(&self.pitch.lengthwise);
        let below = runs.filter(|(run, _)| run.bands.end <= level);
        below.map(|(_, &cells)| cells as u32).sum()
    }

    /// The mesh's index of a vertex of the body that lies on the teeth.
    pub fn junction(&self, junction: Junction) -> u32 {
        self.on_pitch(junction.pitch, self.station(junction.level))
    }

    /// The corners along a border, in its own direction and with both its ends.
    pub fn border(&self, border: &Border) -> Vec<u32> {
        match border {
            Border::Outline { end, pitches, .. } => {
                let outline = self.outline(*end);
                let mut corners = vec![self.on_pitch(pitches.start, outline[0])];
                for pitch in pitches.clone() {
                    corners.extend(outline[1..].iter().map(|&at| self.on_pitch(pitch, at)));
                }
                corners
            }
            Border::Rail { pitch, bands, .. } => {
                let stations = self.station(bands.start)..=self.station(bands.end);
                stations.map(|at| self.on_pitch(*pitch, at)).collect()
            }
        }
    }
}
