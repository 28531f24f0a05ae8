//! The edges and silhouettes of meshes, with hidden lines removed.

use std::collections::HashMap;

use gear_math::solve::boundary;
use gear_profile::{Pose, Vec2, Vec3, moved};

use crate::Mesh;

/// Cells along each side of the grid that finds the triangles over a point.
const GRID: usize = 160;
/// Visibility is sampled this many times across the picture.
const SAMPLES: f64 = 500.0;

/// The triangles that face the viewer, who looks down −Z, sorted into cells.
struct Occluders {
    corners: Vec<[Vec3; 3]>,
    cells: Vec<Vec<u32>>,
    low: Vec2,
    size: f64,
}

impl Occluders {
    fn new(corners: Vec<[Vec3; 3]>) -> Self {
        let points = || corners.iter().flatten().map(|corner| corner.xy());
        let low = points().fold(Vec2::repeat(f64::INFINITY), |low, point| low.inf(&point));
        let size = points().fold(0.0_f64, |size, point| size.max((point - low).max()));
        let mut grid = Self {
            corners: Vec::new(),
            cells: vec![Vec::new(); GRID * GRID],
            low,
            size,
        };
        for (index, triangle) in (0..).zip(&corners) {
            let [a, b, c] = triangle.map(|corner| grid.scaled(corner));
            for row in a.y.min(b.y).min(c.y) as usize..=a.y.max(b.y).max(c.y) as usize {
                // Long thin triangles are common, so each row gets only the cells that its edges span.
                let ends = [(a, b), (b, c), (c, a)].into_iter().filter(|(p, q)| {
                    p.y.min(q.y) <= row as f64 + 1.0 && p.y.max(q.y) >= row as f64
                });
                let at = |(p, q): (Vec2, Vec2), y: f64| {
                    if p.y == q.y {
                        p.x
                    } else {
                        p.x + (q.x - p.x) * ((y - p.y) / (q.y - p.y)).clamp(0.0, 1.0)
                    }
                };
                let xs = ends.flat_map(|edge| [at(edge, row as f64), at(edge, row as f64 + 1.0)]);
                let (first, last) = xs.fold((f64::INFINITY, 0.0_f64), |(first, last), x| {
                    (first.min(x), last.max(x))
                });
                (first as usize..=last as usize)
                    .for_each(|column| grid.cells[row * GRID + column].push(index));
            }
        }
        Self { corners, ..grid }
    }

    fn scaled(&self, point: Vec3) -> Vec2 {
        ((point.xy() - self.low) * (GRID as f64 / self.size))
            .map(|c| c.clamp(0.0, GRID as f64 - 0.5))
    }

    /// Whether no triangle lies more than `margin` in front of the point.
    fn shows(&self, point: Vec3, margin: f64) -> bool {
        let cell = self.scaled(point);
        !self.cells[cell.y as usize * GRID + cell.x as usize]
            .iter()
            .any(|&index| {
                let [a, b, c] = self.corners[index as usize].map(|corner| corner - point);
                let weights = Vec3::new(
                    b.xy().perp(&c.xy()),
                    c.xy().perp(&a.xy()),
                    a.xy().perp(&b.xy()),
                );
                // An edge that lies right under another, as the two ends of a spur tooth do, is hidden by it.
                weights.min() >= -1e-9 * weights.sum()
                    && weights.dot(&Vec3::new(a.z, b.z, c.z)) > margin * weights.sum()
            })
    }
}

/// The edges to draw of one mesh: creases and silhouettes next to a triangle that faces the viewer.
fn edges(mesh: &Mesh, points: &[Vec3], normals: &[Vec3]) -> Vec<[usize; 2]> {
    let sides = (0_u32..)
        .zip(&mesh.triangles)
        .flat_map(|(triangle, corners)| {
            (0..3).map(move |i| {
                (
                    corners[i].min(corners[(i + 1) % 3]),
                    corners[i].max(corners[(i + 1) % 3]),
                    triangle,
                )
            })
        });
    let mut sides: Vec<(u32, u32, u32)> = sides.collect();
    sides.sort_unstable();
    let drawn = |pair: &&[(u32, u32, u32)]| {
        let [one, other] = [pair[0].2 as usize, pair[1].2 as usize];
        let facing = [one, other].map(|triangle| faces_viewer(normals[triangle]));
        facing[0] != facing[1] || (facing[0] && mesh.shows_edge(one, other))
    };
    let ends = sides
        .chunks_exact(2)
        .filter(drawn)
        .map(|pair| [pair[0].0 as usize, pair[0].1 as usize]);
    ends.filter(|&[a, b]| points[a].xy() != points[b].xy())
        .collect()
}

fn faces_viewer(normal: Vec3) -> bool {
    normal.z > 1e-7 * normal.norm()
}

/// Joins segments that share their ends into polylines.
fn chained(segments: Vec<[Vec2; 2]>) -> Vec<Vec<Vec2>> {
    let key = |point: Vec2| (point.x.to_bits(), point.y.to_bits());
    let mut at: HashMap<_, Vec<usize>> = HashMap::new();
    for (index, segment) in segments.iter().enumerate() {
        segment
            .iter()
            .for_each(|&end| at.entry(key(end)).or_default().push(index));
    }
    let (mut used, mut lines) = (vec![false; segments.len()], Vec::new());
    for (start, segment) in segments.iter().enumerate() {
        if std::mem::replace(&mut used[start], true) {
            continue;
        }
        let mut line = segment.to_vec();
        for _ in 0..2 {
            while let Some(&next) = at[&key(line[line.len() - 1])]
                .iter()
                .find(|&&next| !used[next])
            {
                used[next] = true;
                line.push(segments[next][usize::from(segments[next][0] == line[line.len() - 1])]);
            }
            line.reverse();
        }
        lines.push(line);
    }
    lines
}

/// The lines that a viewer sees who looks down −Z at the meshes in these poses. `tolerance` is that of the meshes.
pub fn visible_edges(meshes: &[(&Mesh, Pose)], tolerance: f64) -> Vec<Vec<Vec2>> {
    let (mut front, mut lines) = (Vec::new(), Vec::new());
    for (mesh, pose) in meshes {
        let points: Vec<Vec3> = mesh
            .vertices
            .iter()
            .map(|&vertex| moved(pose, vertex))
            .collect();
        let corners = || {
            mesh.triangles
                .iter()
                .map(|triangle| triangle.map(|corner| points[corner as usize]))
        };
        let normals: Vec<Vec3> = corners().map(|[a, b, c]| (b - a).cross(&(c - a))).collect();
        front.extend(
            corners()
                .zip(&normals)
                .filter(|(_, normal)| faces_viewer(**normal))
                .map(|(corners, _)| corners),
        );
        lines.extend(
            edges(mesh, &points, &normals)
                .into_iter()
                .map(|ends| ends.map(|end| points[end])),
        );
    }
    let occluders = Occluders::new(front);
    let mut segments = Vec::new();
    for [from, to] in lines {
        let at = |share: f64| {
            if share == 1.0 {
                to
            } else {
                from + (to - from) * share
            }
        };
        let shows = |share: f64| occluders.shows(at(share), 3.0 * tolerance);
        let steps = ((to - from).xy().norm() * SAMPLES / occluders.size).ceil();
        // Samples are taken between the corners, where an edge's own neighbours cannot be mistaken for cover.
        let (mut before, mut start) = (0.5 / steps, shows(0.5 / steps).then_some(0.0));
        for share in (1..steps as usize).map(|step| (step as f64 + 0.5) / steps) {
            if shows(share) != start.is_some() {
                let change = boundary(|share| shows(share) == start.is_some(), before, share, 4);
                segments.extend(start.map(|start| [at(start).xy(), at(change).xy()]));
                start = start.is_none().then_some(change);
            }
            before = share;
        }
        segments.extend(start.map(|start| [at(start).xy(), to.xy()]));
    }
    // What is left of a silhouette that grazes its own surface is a scatter of specks.
    let length = |line: &Vec<Vec2>| {
        line.windows(2)
            .map(|pair| (pair[1] - pair[0]).norm())
            .sum::<f64>()
    };
    chained(segments)
        .into_iter()
        .filter(|line| length(line) > 8.0 * tolerance)
        .collect()
}
