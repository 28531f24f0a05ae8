//! Measures teeth on a part's triangles, knowing nothing of how they were made.
//!
//! Every measurement follows one circle about the axis, or on a rack one line along it. The
//! triangles are sliced by the circle's plane, and the places where it enters and leaves the solid
//! give the count of the teeth, their arc and their position. It assumes a closed shell that faces
//! outward, and a circle that meets nothing but teeth.

use std::f64::consts::TAU;

use gear_design::Triangles;
use xtask::shell::Point;

/// A point of the axial half-plane.
#[derive(Clone, Copy, Debug)]
pub struct Place {
    /// The radius; on a rack, y.
    pub out: f64,
    pub z: f64,
}

/// What a circle finds. Angles are radians, and on a rack mm along −X.
#[derive(Clone, Copy, Debug)]
pub struct Passed {
    /// None in the air, and none in the solid under the roots.
    pub teeth: usize,
    /// Half the angle across one tooth.
    pub half_angle: f64,
    /// The angle of some tooth's centre.
    pub center: f64,
}

/// A piece of a slice's outline, with the solid on its left.
pub struct Segment {
    pub from: Point,
    pub to: Point,
}

/// One part's surface.
pub struct Specimen {
    triangles: Triangles,
    pub is_rack: bool,
    /// How far the triangles may be from the true surface.
    pub tolerance: f64,
}

impl Specimen {
    pub fn new(triangles: Triangles, is_rack: bool, tolerance: f64) -> Self {
        Self {
            triangles,
            is_rack,
            tolerance,
        }
    }

    /// The corners, which lie on the true surface.
    pub fn corners(&self) -> impl Iterator<Item = Point> + '_ {
        self.triangles.vertices().iter().map(|&xyz| xyz.into())
    }

    /// The outline in the plane at this height. A corner in that plane counts as below it.
    pub fn slice(&self, z: f64) -> Vec<Segment> {
        let vertices = self.triangles.vertices();
        let is_above = |corner: u32| matches!(vertices[corner as usize], [_, _, own] if own > z);
        let crossing = |below: u32, above: u32| {
            let below = Point::from(vertices[below as usize]);
            let above = Point::from(vertices[above as usize]);
            below.lerp(&above, (z - below.z) / (above.z - below.z))
        };
        let mut segments = Vec::new();
        for &[a, b, c] in self.triangles.indices() {
            if is_above(a) == is_above(b) && is_above(b) == is_above(c) {
                continue;
            }
            let mut from = Point::zeros();
            let mut to = Point::zeros();
            for [start, end] in [[a, b], [b, c], [c, a]] {
                if is_above(start) && !is_above(end) {
                    from = crossing(end, start);
                } else if is_above(end) && !is_above(start) {
                    to = crossing(start, end);
                }
            }
            segments.push(Segment { from, to });
        }
        segments
    }

    fn out(&self, point: Point) -> f64 {
        if self.is_rack {
            point.y
        } else {
            point.xy().norm()
        }
    }

    /// The length of one unit of angle.
    pub fn arm(&self, place: Place) -> f64 {
        if self.is_rack { 1.0 } else { place.out }
    }

    /// The angle at which a segment, with one end on each side of a circle, crosses it.
    fn crossing(&self, segment: &Segment, out: f64) -> f64 {
        let Segment { from, to } = *segment;
        if self.is_rack {
            return -from.lerp(&to, (out - from.y) / (to.y - from.y)).x;
        }
        let direction = (to - from).xy().normalize();
        let nearest = from.xy() - direction * from.xy().dot(&direction);
        let half_chord = (out * out - nearest.norm_squared()).max(0.0).sqrt();
        let point = nearest + direction * half_chord.copysign(self.out(to) - self.out(from));
        point.y.atan2(point.x)
    }

    /// Follows the circle through a place.
    pub fn pass(&self, place: Place) -> Passed {
        let mut teeth = 0;
        let mut solid = 0.0;
        let mut entry = f64::NAN;
        for segment in self.slice(place.z) {
            let starts_outside = self.out(segment.from) > place.out;
            let ends_outside = self.out(segment.to) > place.out;
            if ends_outside && !starts_outside {
                entry = self.crossing(&segment, place.out);
                solid -= entry;
                teeth += 1;
            } else if starts_outside && !ends_outside {
                solid += self.crossing(&segment, place.out);
            }
        }
        if !self.is_rack {
            // A tooth may lie across the angle at which a turn starts again.
            solid = solid.rem_euclid(TAU);
        }
        let half_angle = solid / (2.0 * teeth as f64);
        Passed {
            teeth,
            half_angle,
            center: entry + half_angle,
        }
    }

    /// The enclosed volume, and the most by which the tolerance lets it be off.
    pub fn volume(&self) -> [f64; 2] {
        let vertices = self.triangles.vertices();
        let mut volume = 0.0;
        let mut area = 0.0;
        for triangle in self.triangles.indices() {
            let [a, b, c] = triangle.map(|corner| Point::from(vertices[corner as usize]));
            let normal = (b - a).cross(&(c - a));
            volume += a.dot(&normal) / 6.0;
            area += normal.norm() / 2.0;
        }
        [volume, area * self.tolerance]
    }
}
