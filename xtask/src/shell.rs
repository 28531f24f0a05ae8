//! Reads STL as a slicer does, welding only corners that are equal, and checks that it bounds a solid.

use std::collections::HashMap;

/// A point in mm.
pub type Point = nalgebra::Vector3<f64>;

/// A triangle mesh.
#[derive(Clone, Debug, Default)]
pub struct Shell {
    /// The corners.
    pub points: Vec<Point>,
    /// Indices of corners.
    pub triangles: Vec<[usize; 3]>,
}

/// Whether a segment passes through the inside of a triangle.
fn pierces([p, q]: [Point; 2], [a, b, c]: [Point; 3]) -> bool {
    let normal = (b - a).cross(&(c - a)).normalize();
    // Single precision leaves neighbours in one plane this far from it.
    let noise = 4e-7 * (a.amax() + 1e-3);
    let (from, to) = ((p - a).dot(&normal), (q - a).dot(&normal));
    let hit = p + (q - p) * (from / (from - to));
    from.min(to) < -noise
        && from.max(to) > noise
        && [(a, b), (b, c), (c, a)]
            .iter()
            .all(|(s, t)| (t - s).cross(&(hit - s)).dot(&normal) > 0.0)
}

impl Shell {
    /// Reads binary STL.
    pub fn read(bytes: &[u8]) -> Result<Self, String> {
        let mut cursor = std::io::Cursor::new(bytes);
        let (mut shell, mut known) = (Self::default(), HashMap::new());
        for triangle in stl_io::create_stl_reader(&mut cursor).map_err(|error| error.to_string())? {
            shell
                .triangles
                .push(
                    triangle
                        .map_err(|error| error.to_string())?
                        .vertices
                        .map(|corner| {
                            *known.entry(corner.0.map(f32::to_bits)).or_insert_with(|| {
                                shell.points.push(corner.0.map(f64::from).into());
                                shell.points.len() - 1
                            })
                        }),
                );
        }
        Ok(shell)
    }

    /// The corners of every triangle.
    pub fn corners(&self) -> impl Iterator<Item = [Point; 3]> + '_ {
        self.triangles
            .iter()
            .map(|triangle| triangle.map(|corner| self.points[corner]))
    }

    /// The signed volume.
    pub fn volume(&self) -> f64 {
        self.corners()
            .map(|[a, b, c]| a.dot(&b.cross(&c)))
            .sum::<f64>()
            / 6.0
    }

    /// The area.
    pub fn area(&self) -> f64 {
        self.corners()
            .map(|[a, b, c]| (b - a).cross(&(c - a)).norm())
            .sum::<f64>()
            / 2.0
    }

    /// Checks that it is closed, faces outward, and has no empty, folded or crossing triangles.
    pub fn check(&self) -> Result<(), String> {
        let normals: Vec<Point> = self
            .corners()
            .map(|[a, b, c]| (b - a).cross(&(c - a)))
            .collect();
        if let Some(empty) = normals.iter().position(|normal| !normal.norm().is_normal()) {
            return Err(format!(
                "a triangle has no area, at {:?}",
                self.points[self.triangles[empty][0]]
            ));
        }
        let sides = self
            .triangles
            .iter()
            .enumerate()
            .flat_map(|(index, t)| (0..3).map(move |i| (t[i], t[(i + 1) % 3], index)));
        let mut sides: Vec<_> = sides
            .map(|(from, to, index)| (from.min(to), from.max(to), from < to, index))
            .collect();
        sides.sort_unstable();
        for pair in sides.chunk_by(|a, b| (a.0, a.1) == (b.0, b.1)) {
            match *pair {
                [(corner, _, false, one), (.., true, other)]
                    if normals[one].angle(&normals[other]).to_degrees() > 178.0 =>
                {
                    return Err(format!(
                        "two triangles are folded over each other, at {:?}",
                        self.points[corner]
                    ));
                }
                [(.., false, _), (.., true, _)] => {}
                _ => {
                    return Err(format!(
                        "an edge is not run once each way, at {:?}",
                        self.points[pair[0].0]
                    ));
                }
            }
        }
        if self.volume() <= 0.0 {
            return Err("it faces inward".to_owned());
        }
        self.crossing().map_or(Ok(()), |point| {
            Err(format!("it crosses itself, at {point:?}"))
        })
    }

    /// A place where two triangles cross. Of a large mesh, the triangles nearest to its first are searched.
    fn crossing(&self) -> Option<Point> {
        const SEARCHED: usize = 1500;
        let start = self.points[self.triangles.first()?[0]];
        let mut near: Vec<(f64, [usize; 3])> = self
            .triangles
            .iter()
            .map(|&t| {
                (
                    t.iter()
                        .map(|&i| (self.points[i] - start).norm())
                        .fold(f64::MAX, f64::min),
                    t,
                )
            })
            .collect();
        if near.len() > SEARCHED {
            near.select_nth_unstable_by(SEARCHED, |a, b| a.0.total_cmp(&b.0));
            near.truncate(SEARCHED);
        }
        let boxed = |&(_, triangle): &(f64, [usize; 3])| {
            let [a, b, c] = triangle.map(|corner| self.points[corner]);
            (a.inf(&b).inf(&c), a.sup(&b).sup(&c), triangle, [a, b, c])
        };
        let mut boxes: Vec<_> = near.iter().map(boxed).collect();
        boxes.sort_by(|a, b| a.0.y.total_cmp(&b.0.y));
        let through = |edges: &[Point; 3], face: [Point; 3]| {
            (0..3).any(|i| pierces([edges[i], edges[(i + 1) % 3]], face))
        };
        boxes.iter().enumerate().find_map(|(index, one)| {
            let others = boxes[index + 1..]
                .iter()
                .take_while(|other| other.0.y <= one.1.y);
            let mut others = others.filter(|other| {
                other.0 <= one.1
                    && one.0 <= other.1
                    && !other.2.iter().any(|corner| one.2.contains(corner))
            });
            others
                .any(|other| through(&one.3, other.3) || through(&other.3, one.3))
                .then_some(one.3[0])
        })
    }
}
