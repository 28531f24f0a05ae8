//! Closes the faceted teeth with the faces of the body.

use std::f64::consts::PI;

use gear_profile::{Place, Teeth, Vec2, Vec3, moved};
use gear_solid::{Body, Bore, Contour, Solid};

use super::fill::fill;
use super::{Mesh, Pitch};

pub(super) fn close(mesh: &mut Mesh, solid: &Solid, pitch: &Pitch, tolerance: f64) -> Option<()> {
    let mut builder = Builder {
        mesh,
        teeth: solid.teeth(),
        pitch,
        tolerance,
    };
    let (ends, wall) = match solid.body() {
        Body::Bar { back } => return builder.bar(*back),
        Body::Turned { ends, wall } => (ends, wall),
    };
    let levels = solid.face_levels();
    let walls = wall
        .as_ref()
        .map(|wall| levels.map(|z| builder.ring(wall, z)));
    for (end, circles) in ends.iter().enumerate() {
        builder.end(end, circles, walls.as_ref().map(|walls| &walls[end][..]))?;
    }
    if let Some([start, end]) = &walls {
        builder.tube(end, start, false);
        mesh.faces.resize(mesh.triangles.len(), super::WALL_FACE);
    }
    Some(())
}

/// Rings of corners run by growing angle. Faces between them are built for the far end, and flipped for the near one.
struct Builder<'a> {
    mesh: &'a mut Mesh,
    teeth: &'a Teeth,
    pitch: &'a Pitch,
    tolerance: f64,
}

impl Builder<'_> {
    fn point(&self, index: u32) -> Vec3 {
        self.mesh.vertices[index as usize]
    }

    fn ring(&mut self, contour: &Contour, z: f64) -> Vec<u32> {
        self.mesh.add(
            contour
                .polygon(self.tolerance)
                .into_iter()
                .map(|point| point.push(z)),
        )
    }

    /// These corners of the pitch on every tooth.
    fn repeated(&self, corners: &[u32]) -> Vec<u32> {
        let on = |tooth| {
            corners
                .iter()
                .map(move |&corner| self.pitch.index(self.teeth, tooth, corner))
        };
        (0..self.teeth.count).flat_map(on).collect()
    }

    fn outline(&self, end: usize) -> Vec<u32> {
        self.repeated(&self.pitch.ends[end][..self.pitch.ends[end].len() - 1])
    }

    fn strip(&mut self, from: &[u32], to: &[u32], flipped: bool) {
        let quads = from.windows(2).zip(to.windows(2));
        self.mesh.add_triangles(
            quads.flat_map(|(a, b)| [[a[0], a[1], b[1]], [a[0], b[1], b[0]]]),
            flipped,
        );
    }

    fn tube(&mut self, from: &[u32], to: &[u32], flipped: bool) {
        self.strip(
            &[from, &from[..1]].concat(),
            &[to, &to[..1]].concat(),
            flipped,
        );
    }

    /// Triangles that face +Z, in the region bounded by these loops.
    fn filled(&self, loops: &[&[u32]]) -> Option<Vec<[u32; 3]>> {
        let corners = loops.concat();
        let points: Vec<Vec2> = corners
            .iter()
            .map(|&corner| self.point(corner).xy())
            .collect();
        let triangles = fill(
            &points,
            &loops.iter().map(|ring| ring.len()).collect::<Vec<_>>(),
        )?;
        Some(
            triangles
                .into_iter()
                .map(|triangle| triangle.map(|i| corners[i as usize]))
                .collect(),
        )
    }

    /// The flat face from a ring to the next one, or to the axis.
    fn flat(&mut self, from: &[u32], to: Option<&[u32]>, flipped: bool) -> Option<()> {
        let Some(to) = to else {
            let center = self.mesh.add([Vec3::z() * self.point(from[0]).z])[0];
            let fan: Vec<_> = (0..from.len())
                .map(|i| [from[i], from[(i + 1) % from.len()], center])
                .collect();
            let turns_forward =
                |t: &[u32; 3]| self.point(t[0]).xy().perp(&self.point(t[1]).xy()) > 0.0;
            let triangles = if fan.iter().all(turns_forward) {
                fan
            } else {
                self.mesh.vertices.pop();
                self.filled(&[from])?
            };
            self.mesh.add_triangles(triangles, flipped);
            return Some(());
        };
        let outward = self.point(to[0]).xy().norm() > self.point(from[0]).xy().norm();
        let triangles = self.filled(&if outward { [to, from] } else { [from, to] })?;
        self.mesh.add_triangles(triangles, flipped != outward);
        Some(())
    }

    /// One end: from the teeth over its circles to the wall or the axis.
    fn end(&mut self, end: usize, circles: &[Vec2], wall: Option<&[u32]>) -> Option<()> {
        let flipped = end == 0;
        let (mut ring, circles) = match circles {
            [rim, rest @ ..] if !self.teeth.chart.has_flat_ends() => {
                let ring = self.cone(end, *rim)?;
                self.mesh.end_face();
                (ring, rest)
            }
            _ => {
                let hole = wall
                    .into_iter()
                    .flatten()
                    .map(|&corner| self.point(corner).xy().norm());
                (
                    self.caps(
                        end,
                        hole.chain(circles.first().map(|c| c.x)).fold(0.0, f64::max),
                    ),
                    circles,
                )
            }
        };
        for circle in circles {
            let next;
            if (circle.y - self.point(ring[0]).z).abs() < 1e-9 * (1.0 + circle.y.abs()) {
                next = self.ring(
                    &Bore::Round {
                        diameter: 2.0 * circle.x,
                    }
                    .contour(),
                    circle.y,
                );
                self.flat(&ring, Some(&next), flipped)?;
            } else {
                let points: Vec<Vec3> = ring
                    .iter()
                    .map(|&corner| self.point(corner).xy().push(circle.y))
                    .collect();
                next = self.mesh.add(points);
                self.tube(&ring, &next, flipped);
            }
            self.mesh.end_face();
            ring = next;
        }
        self.flat(&ring, wall, flipped)
            .map(|()| self.mesh.end_face())
    }

    /// Covers the flat end of one tooth and repeats that, where the chords under the teeth stay clear of `inside`.
    ///
    /// Returns the ring that is left to fill.
    fn caps(&mut self, end: usize, inside: f64) -> Vec<u32> {
        let (teeth, pitch) = (self.teeth, self.pitch);
        let (corners, root) = (&pitch.ends[end], pitch.root_starts[end]);
        let under_chord = self.point(corners[0]).xy().norm() * (teeth.pitch / 2.0).cos();
        let clear =
            teeth.count >= 4 && teeth.chart.up.x > 0.0 && inside < under_chord - 0.1 * teeth.module;
        let Some(cap) = clear.then(|| self.filled(&[&corners[..=root]])).flatten() else {
            return self.outline(end);
        };
        for tooth in 0..teeth.count {
            self.mesh.add_triangles(
                cap.iter()
                    .map(|t| t.map(|corner| pitch.index(teeth, tooth, corner))),
                end == 0,
            );
        }
        self.repeated(&[&corners[..1], &corners[root..corners.len() - 1]].concat())
    }

    /// Covers the cone from the ends of the teeth down to the circle `rim`, and returns that circle's ring.
    fn cone(&mut self, end: usize, rim: Vec2) -> Option<Vec<u32>> {
        let (teeth, pitch, chart) = (self.teeth, self.pitch, &self.teeth.chart);
        let outline = &pitch.ends[end];
        let mut places: Vec<Place> = Vec::new();
        for &corner in outline {
            let mut place = chart.locate(self.point(pitch.index(teeth, 0, corner)));
            let before = places.last().map_or(place.angle, |before| before.angle);
            place.angle = before + (place.angle - before + PI).rem_euclid(2.0 * PI) - PI;
            places.push(place);
        }
        let start = Place {
            height: (rim - chart.origin).dot(&chart.up),
            ..places[0]
        };
        let chords = Contour::chords(rim.x, teeth.pitch, self.tolerance);
        let on_rim = |i: usize| Place {
            angle: start.angle + teeth.pitch * i as f64 / chords as f64,
            ..start
        };
        places.extend((0..=chords).rev().map(on_rim));
        let border = places.len();
        let wedge = self.wedge(&mut places, start.angle + teeth.pitch / 2.0)?;
        let own: Vec<Vec3> = (0..chords)
            .map(on_rim)
            .chain(places[border..].iter().copied())
            .map(|p| chart.point(p))
            .collect();
        let (first, stride) = (self.mesh.vertices.len() as u32, own.len() as u32);
        for tooth in 0..teeth.count {
            let pose = chart.step(f64::from(tooth) * teeth.pitch);
            self.mesh
                .vertices
                .extend(own.iter().map(|&point| moved(&pose, point)));
            let index = |i: u32| match i as usize {
                i if i < outline.len() => pitch.index(teeth, tooth, outline[i]),
                i if i == outline.len() => first + (tooth + 1) % teeth.count * stride,
                i if i < border => first + tooth * stride + (border - 1 - i) as u32,
                i => first + tooth * stride + (chords + i - border) as u32,
            };
            self.mesh
                .add_triangles(wedge.iter().map(|triangle| triangle.map(index)), end == 1);
        }
        Some(
            (0..teeth.count)
                .flat_map(|tooth| (0..chords as u32).map(move |i| first + tooth * stride + i))
                .collect(),
        )
    }

    /// Fills a loop on an end cone, unrolled into the plane. Adds places until no edge cuts too far under the cone.
    fn wedge(&self, places: &mut Vec<Place>, middle: f64) -> Option<Vec<[u32; 3]>> {
        let (chart, border) = (&self.teeth.chart, places.len());
        let radius = |place: &Place| chart.meridian(place.along, place.height).x;
        let unrolled = |place: &Place| chart.unrolled(*place, middle);
        for _ in 0..20 {
            let triangles = fill(&places.iter().map(unrolled).collect::<Vec<_>>(), &[border])?;
            let sag = |a: &Place, b: &Place| {
                radius(a).max(radius(b)) * chart.up.y * (a.angle - b.angle).powi(2) / 8.0
            };
            let mut added: Vec<Place> = Vec::new();
            for triangle in &triangles {
                // An inner edge is seen once each way; an edge of the loop is left alone.
                let edges = (0..3).map(|i| (triangle[i] as usize, triangle[(i + 1) % 3] as usize));
                let inner = edges.filter(|&(a, b)| {
                    a < b && (b >= border || (b - a != 1 && b - a != border - 1))
                });
                for (a, b) in inner
                    .map(|(a, b)| (places[a], places[b]))
                    .filter(|(a, b)| sag(a, b) > self.tolerance)
                {
                    let center = (unrolled(&a) + unrolled(&b)) / 2.0;
                    let between = chart.locate((chart.point(a) + chart.point(b)) / 2.0);
                    let angle = middle + (between.angle - middle + PI).rem_euclid(2.0 * PI) - PI;
                    let apart = (unrolled(&a) - center).norm() / 2.0;
                    if added
                        .iter()
                        .all(|other| (unrolled(other) - center).norm() > apart)
                    {
                        added.push(Place {
                            angle,
                            height: between.height,
                            along: a.along,
                        });
                    }
                }
            }
            if added.is_empty() {
                return Some(triangles);
            }
            places.extend(added);
        }
        None
    }

    /// A rack's two sides, two ends and back.
    fn bar(&mut self, back: f64) -> Option<()> {
        let stations = self.pitch.stations as u32;
        let rails = [0, self.teeth.count].map(|tooth| tooth * self.pitch.points.len() as u32);
        let [first, last] = rails.map(|start| (start..start + stations).collect::<Vec<_>>());
        let [below_first, below_last] = [&first, &last].map(|rail| {
            let points: Vec<Vec3> = rail
                .iter()
                .map(|&i| Vec3::new(self.point(i).x, back, self.point(i).z))
                .collect();
            self.mesh.add(points)
        });
        for [from, to] in [
            [&last, &below_last],
            [&below_last, &below_first],
            [&below_first, &first],
        ] {
            self.strip(from, to, true);
            self.mesh.end_face();
        }
        for (end, at) in [0, stations as usize - 1].into_iter().enumerate() {
            let triangles = self.filled(&[&[
                self.outline(end),
                vec![last[at], below_last[at], below_first[at]],
            ]
            .concat()])?;
            self.mesh.add_triangles(triangles, end == 0);
            self.mesh.end_face();
        }
        Some(())
    }
}
