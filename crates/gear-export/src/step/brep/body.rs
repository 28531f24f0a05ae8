//! The faces of the body. Full circles, cylinders and cones are split in two, as importers expect.

use gear_profile::{Vec2, Vec3};
use gear_solid::{Body, Contour, Solid};

use super::teeth::Borders;
use super::{Brep, Curve, Loop, Surface, back, reversed};

/// A closed loop about the axis, by growing angle.
struct Ring {
    edges: Loop,
    /// Where it lies in the axial half-plane; for the teeth, their root.
    at: Vec2,
    /// The number of edges in its first half.
    half: usize,
}

impl Brep<'_> {
    pub(super) fn add_body(&mut self, solid: &Solid, borders: &Borders) {
        let teeth = solid.teeth();
        let (ends, wall) = match solid.body() {
            Body::Bar { back } => return self.add_bar(*back, borders),
            Body::Turned { ends, wall } => (ends, wall),
        };
        let levels = solid.face_levels();
        let walls = wall.as_ref().map(|wall| self.add_wall(wall, levels));
        for (end, circles) in ends.iter().enumerate() {
            let at = teeth.root_point(teeth.outline.span()[end]);
            let half = teeth.strips.len() * (self.poses.len() / 2);
            let mut ring = Ring {
                edges: borders.outlines[end].clone(),
                at,
                half,
            };
            for &circle in circles {
                ring = self.add_step(&ring, circle, end == 0);
            }
            let reach = Vec2::new(wall.as_ref().map_or(0.0, Contour::reach), ring.at.y);
            self.add_flat(
                &ring,
                walls.as_ref().map(|walls| &walls[end]),
                reach,
                end == 0,
            );
        }
    }

    /// Adds a face of the far end as it is, or turns it over for the near end.
    fn add_end_face(&mut self, loops: Vec<Loop>, [from, to]: [Vec2; 2], near: bool) {
        match near {
            true => self.face(
                loops.iter().map(|edges| reversed(edges)).collect(),
                Surface::swept(to, from),
            ),
            false => self.face(loops, Surface::swept(from, to)),
        }
    }

    /// The flat face from a ring to another loop at `at`, or to the axis.
    fn add_flat(&mut self, ring: &Ring, to: Option<&Loop>, at: Vec2, near: bool) {
        let mut loops: Vec<Loop> = [ring.edges.clone()]
            .into_iter()
            .chain(to.map(|edges| reversed(edges)))
            .collect();
        if at.x > ring.at.x {
            loops.reverse();
        }
        self.add_end_face(loops, [ring.at, at], near);
    }

    /// Adds a circle, and the plane, cylinder or cone that leads to it from `ring`.
    fn add_step(&mut self, ring: &Ring, at: Vec2, near: bool) -> Ring {
        let flat = matches!(Surface::swept(ring.at, at), Surface::Plane { .. });
        let seams = [0, ring.half].map(|index| self.ends(ring.edges[index]).0);
        let directions = match flat {
            true => [Vec2::x(), -Vec2::x()],
            false => seams.map(|vertex| self.shell.vertices[vertex].xy().normalize()),
        };
        let [a, b] = directions.map(|direction| self.vertex((direction * at.x).push(at.y)));
        let next = Ring {
            edges: vec![
                self.edge(a, b, Curve::Arc(at)),
                self.edge(b, a, Curve::Arc(at)),
            ],
            at,
            half: 1,
        };
        if flat {
            self.add_flat(ring, Some(&next.edges), at, near);
            return next;
        }
        let seams = [
            self.edge(seams[0], a, Curve::Line),
            self.edge(seams[1], b, Curve::Line),
        ];
        for (half, edges) in [&ring.edges[..ring.half], &ring.edges[ring.half..]]
            .into_iter()
            .enumerate()
        {
            let round = [
                edges,
                &[seams[1 - half], back(next.edges[half]), back(seams[half])],
            ]
            .concat();
            self.add_end_face(vec![round], [ring.at, at], near);
        }
        next
    }

    /// Adds the wall of a bore or a ring, and returns its loop at each end.
    fn add_wall(&mut self, wall: &Contour, levels: [f64; 2]) -> [Loop; 2] {
        let count = wall.0.len();
        let corners = levels.map(|z| {
            wall.0
                .iter()
                .map(|segment| self.vertex(segment.start.push(z)))
                .collect::<Vec<_>>()
        });
        let loops = [0, 1].map(|end| {
            let edge = |(i, segment): (usize, &gear_solid::Segment)| {
                let curve = if segment.is_arc {
                    Curve::Arc(Vec2::new(segment.start.norm(), levels[end]))
                } else {
                    Curve::Line
                };
                self.edge(corners[end][i], corners[end][(i + 1) % count], curve)
            };
            wall.0.iter().enumerate().map(edge).collect::<Loop>()
        });
        let seams: Loop = (0..count)
            .map(|i| self.edge(corners[1][i], corners[0][i], Curve::Line))
            .collect();
        for (i, (segment, end, _)) in wall.pieces().enumerate() {
            let normal = (end - segment.start)
                .push(0.0)
                .cross(&(Vec3::z() * (levels[0] - levels[1])))
                .normalize();
            let surface = match segment.is_arc {
                true => Surface::Revolved(
                    [1, 0].map(|end| Vec2::new(segment.start.norm(), levels[end])),
                ),
                false => Surface::Plane {
                    point: segment.start.push(levels[0]),
                    normal,
                },
            };
            self.face(
                vec![vec![
                    loops[1][i],
                    seams[(i + 1) % count],
                    back(loops[0][i]),
                    back(seams[i]),
                ]],
                surface,
            );
        }
        loops
    }

    /// A rack's ends follow its teeth, so that lengths butt together.
    fn add_bar(&mut self, depth: f64, borders: &Borders) {
        // For each end: the edges from the root down to the back at each level, and the edges along the back.
        let [(first_drops, first_backs), (last_drops, last_backs)] = [0, 1].map(|end| {
            let rails = &borders.rails[end];
            let tops: Vec<usize> = [self.ends(rails[0]).0]
                .into_iter()
                .chain(rails.iter().map(|&r| self.ends(r).1))
                .collect();
            let points: Vec<Vec3> = tops.iter().map(|&top| self.shell.vertices[top]).collect();
            let feet: Vec<usize> = points
                .iter()
                .map(|point| self.vertex(Vec3::new(point.x, depth, point.z)))
                .collect();
            let drops: Loop = tops
                .iter()
                .zip(&feet)
                .map(|(&top, &foot)| self.edge(top, foot, Curve::Line))
                .collect();
            let backs: Loop = feet
                .windows(2)
                .map(|pair| self.edge(pair[0], pair[1], Curve::Line))
                .collect();
            for (band, &rail) in rails.iter().enumerate() {
                let round = vec![rail, drops[band + 1], back(backs[band]), back(drops[band])];
                let (point, normal) = (
                    points[band],
                    Vec3::y()
                        .cross(&(points[band + 1] - points[band]))
                        .normalize(),
                );
                match end {
                    0 => self.face(vec![round], Surface::Plane { point, normal }),
                    _ => self.face(
                        vec![reversed(&round)],
                        Surface::Plane {
                            point,
                            normal: -normal,
                        },
                    ),
                }
            }
            (drops, backs)
        });
        let lengths = [0, first_drops.len() - 1].map(|level| {
            let (first, last) = (first_drops[level], last_drops[level]);
            let length = self.edge(self.ends(first).1, self.ends(last).1, Curve::Line);
            let point = self.shell.vertices[self.ends(first).1];
            let round = [
                &borders.outlines[level.min(1)][..],
                &[last, back(length), back(first)],
            ]
            .concat();
            match level {
                0 => self.face(
                    vec![reversed(&round)],
                    Surface::Plane {
                        point,
                        normal: -Vec3::z(),
                    },
                ),
                _ => self.face(
                    vec![round],
                    Surface::Plane {
                        point,
                        normal: Vec3::z(),
                    },
                ),
            }
            length
        });
        let round = [
            &first_backs[..],
            &[lengths[1]],
            &reversed(&last_backs),
            &[back(lengths[0])],
        ]
        .concat();
        self.face(
            vec![round],
            Surface::Plane {
                point: Vec3::y() * depth,
                normal: -Vec3::y(),
            },
        );
    }
}
