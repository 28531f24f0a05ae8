//! The faces of the teeth: a grid of strips round the axis and bands along the face.

use gear_profile::{Band, Patch, Teeth, Vec3, moved};

use super::{Border, Brep, Curve, Loop, Surface, back};

/// Where the teeth meet the body.
pub(super) struct Borders {
    /// At each end of the face, by growing angle.
    pub outlines: [Loop; 2],
    /// A rack's first and last rail, along the face.
    pub rails: [Loop; 2],
}

fn is_straight(border: Border, precision: f64) -> bool {
    let points: Vec<Vec3> = border.controls().collect();
    let direction = (points[points.len() - 1] - points[0]).normalize();
    points
        .iter()
        .all(|point| (point - points[0]).cross(&direction).norm() < precision)
}

/// The normal of a patch that is a plane, as a rack's flanks are.
fn plane_normal(patch: &Patch, precision: f64) -> Option<Vec3> {
    let [point, du, dv] = patch.tangents(0.5, 0.5);
    Some(du.cross(&dv).normalize()).filter(|normal| {
        patch
            .net
            .iter()
            .all(|p| (p - point).dot(normal).abs() < precision)
    })
}

impl<'a> Brep<'a> {
    pub(super) fn add_teeth(&mut self, teeth: &'a Teeth) -> Borders {
        let (chart, precision) = (&teeth.chart, 1e-7 * teeth.module);
        let (strips, count) = (teeth.strips.len(), self.poses.len());
        // On a rack, the two halves of a root between teeth are one face.
        let merged = |&(tooth, strip): &(usize, usize)| chart.is_rack() && tooth > 0 && strip == 0;
        let all = (0..count).flat_map(|tooth| (0..strips).map(move |strip| (tooth, strip)));
        let columns: Vec<(usize, usize)> = all.filter(|column| !merged(column)).collect();
        // A rail is the first row of a strip. Beside a land that row is shared with the side before it.
        let rail = |band: &'a Band, index: usize| match columns.get(index) {
            Some(&(tooth, strip)) => (tooth, strip, Border::Rail(&band.patches[strip], 0)),
            None => (
                count - 1,
                strips - 1,
                Border::Rail(
                    &band.patches[strips - 1],
                    band.patches[strips - 1].u.size() - 1,
                ),
            ),
        };
        let rail_count = columns.len() + usize::from(chart.is_rack());

        let section = |brep: &mut Self, band: &'a Band, last: bool| {
            let column = if last {
                band.patches[0].v.size() - 1
            } else {
                0
            };
            let corner = |index| {
                let (tooth, _, rail) = rail(band, index);
                brep.vertex(moved(
                    &brep.poses[tooth],
                    rail.controls().nth(column).unwrap_or_default(),
                ))
            };
            let corners: Vec<usize> = (0..rail_count).map(corner).collect();
            let straight: Vec<bool> = band
                .patches
                .iter()
                .map(|p| is_straight(Border::Profile(p, column), precision))
                .collect();
            let edge = |(index, &(tooth, strip)): (usize, &(usize, usize))| {
                let patch = &band.patches[strip];
                let curve = match teeth.strips[strip].side() {
                    None if !chart.is_rack() => {
                        Curve::Arc(chart.unturned(patch.control(0, column)))
                    }
                    _ if straight[strip] => Curve::Line,
                    _ => Curve::Spline {
                        border: Border::Profile(patch, column),
                        tooth,
                    },
                };
                brep.edge(corners[index], corners[(index + 1) % rail_count], curve)
            };
            let edges: Loop = columns.iter().enumerate().map(edge).collect();
            (corners, edges)
        };

        let mut below = section(self, &teeth.bands[0], false);
        let mut borders = Borders {
            outlines: [below.1.clone(), Vec::new()],
            rails: [Vec::new(), Vec::new()],
        };
        for band in &teeth.bands {
            let above = section(self, band, true);
            let straight: Vec<bool> = band
                .patches
                .iter()
                .map(|patch| is_straight(Border::Rail(patch, 0), precision))
                .collect();
            let edge = |index| {
                let (tooth, strip, border) = rail(band, index);
                let is_line = straight[strip] || index == columns.len();
                self.edge(
                    below.0[index],
                    above.0[index],
                    if is_line {
                        Curve::Line
                    } else {
                        Curve::Spline { border, tooth }
                    },
                )
            };
            let rails: Loop = (0..rail_count).map(edge).collect();
            let normals: Vec<Option<Vec3>> = band
                .patches
                .iter()
                .map(|patch| plane_normal(patch, precision))
                .collect();
            for (index, &(tooth, strip)) in columns.iter().enumerate() {
                let (patch, pose) = (&band.patches[strip], self.poses[tooth]);
                let surface = match normals[strip] {
                    _ if band.is_conical(teeth.strips[strip]) && !chart.is_rack() => {
                        Surface::swept(
                            chart.unturned(patch.net[0]),
                            chart.unturned(patch.net[patch.v.size() - 1]),
                        )
                    }
                    Some(normal) => Surface::Plane {
                        point: moved(&pose, patch.net[0]),
                        normal: pose.rotation * normal,
                    },
                    None => Surface::Spline { patch, tooth },
                };
                let round = vec![
                    below.1[index],
                    rails[(index + 1) % rail_count],
                    back(above.1[index]),
                    back(rails[index]),
                ];
                self.face(vec![round], surface);
            }
            borders.rails[0].push(rails[0]);
            borders.rails[1].push(rails[rail_count - 1]);
            below = above;
        }
        borders.outlines[1] = below.1;
        borders
    }
}
