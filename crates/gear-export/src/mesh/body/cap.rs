//! Covers the end of one tooth and repeats that, so that a face is filled only up to the roots.
//!
//! Otherwise the end face of a large gear would take longer than all its flanks.

use std::ops::Range;

use gear_profile::{End, Vec3, moved};
use gear_solid::{Contour, Surface};

use crate::mesh::body::cover::cover;
use crate::mesh::teeth::row::FacetedRow;
use crate::mesh::triangles::{Label, Mesh};

/// With fewer teeth, the chord under one of them comes near the axis or passes it.
const FEWEST_TEETH: u32 = 4;
/// The rest of the face must stay this many modules below the caps, or slivers would be left
/// between. Empirical.
const CLEARANCE: f64 = 0.1;
/// On a cone a base has at least so many chords. The low triangles on a longer one tilt away from
/// the surface, and a drawing that grazes the cone takes them for a silhouette. Empirical.
const FEWEST_CHORDS_ON_CONE: usize = 4;

/// The triangles on the end of the first tooth, down to a *base* along the root circle.
pub(super) struct Cap<'a> {
    row: &'a FacetedRow<'a>,
    end: End,
    /// The corners that the teeth do not have. First come those inside the base, by falling angle.
    points: Vec<Vec3>,
    /// How many of them lie on the base.
    on_base: u32,
    /// Indices count the tooth's outline, and then `points`.
    triangles: Vec<[u32; 3]>,
}

impl<'a> Cap<'a> {
    /// None unless the base lies in the material, and clear of the `others` among the face's
    /// corners.
    pub fn new(
        mesh: &Mesh,
        row: &'a FacetedRow,
        end: End,
        surface: &Surface,
        mut others: impl Iterator<Item = Vec3>,
        tolerance: f64,
    ) -> Option<Self> {
        let teeth = row.teeth();
        let chart = &teeth.chart;
        let points_at_the_axis = chart.up.x < 0.0;
        // The chord under an internal tooth cuts off its fillets. A rack's pitch begins mid-root.
        if teeth.count < FEWEST_TEETH || points_at_the_axis || chart.is_rack() {
            return None;
        }
        let tooth = &row.outline(end)[..=row.root_start(end)];
        let on_first = |&corner: &u32| mesh.point(row.on_pitch(0, corner));
        let mut outline: Vec<Vec3> = tooth.iter().map(on_first).collect();

        // On a cone the base follows the root circle, so as not to cut under the surface.
        let first_foot = outline[0];
        let angle = first_foot.xy().angle(&outline[tooth.len() - 1].xy());
        let chords = match surface {
            Surface::Plane(_) => 1,
            Surface::Revolved(_) => {
                Contour::chords(first_foot.xy().norm(), angle, tolerance).max(FEWEST_CHORDS_ON_CONE)
            }
        };
        let on_base = |i: usize| moved(&chart.step(angle * i as f64 / chords as f64), first_foot);
        // The base is deepest at the middle of a chord.
        let lowest = chart.position((first_foot + on_base(1)) / 2.0).height;
        let clear_below = lowest - CLEARANCE * teeth.module_at(end);
        if others.any(|point| chart.position(point).height > clear_below) {
            return None;
        }

        let mut points: Vec<Vec3> = (1..chords).rev().map(on_base).collect();
        outline.extend(&points);
        let cover = cover(surface, &outline, &[outline.len()], tolerance)?;
        let on_base = points.len() as u32;
        points.extend(cover.added);
        Some(Self {
            row,
            end,
            points,
            on_base,
            triangles: cover.triangles,
        })
    }

    /// Caps the teeth of some pitches. Returns what is left of their outline for the rest of the
    /// face: the bases and the root lands, by growing angle and with both ends.
    pub fn add(&self, mesh: &mut Mesh, pitches: Range<u32>, label: Label) -> Vec<u32> {
        let row = self.row;
        let outline = row.outline(self.end);
        let root_start = row.root_start(self.end);
        let tooth = &outline[..=root_start];
        let mut left = vec![row.on_pitch(pitches.start, outline[0])];
        for pitch in pitches {
            let first_own = mesh.next_corner();
            let pose = row.pose(pitch);
            for &point in &self.points {
                mesh.add_corner(moved(&pose, point));
            }
            let in_mesh = |index: u32| match tooth.get(index as usize) {
                Some(&corner) => row.on_pitch(pitch, corner),
                None => first_own + index - tooth.len() as u32,
            };
            for triangle in &self.triangles {
                mesh.add_triangle(triangle.map(in_mesh), label);
            }
            left.extend((first_own..first_own + self.on_base).rev());
            let root_land = outline[root_start..].iter();
            left.extend(root_land.map(|&corner| row.on_pitch(pitch, corner)));
        }
        left
    }
}
