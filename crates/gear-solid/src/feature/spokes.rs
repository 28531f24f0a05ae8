//! Spokes, and the windows between them.
//!
//! A window lies between two circles and two straight sides, and all its corners are rounded. The
//! centre of each rounding is as far from a side as from a circle, which places it in closed form.
//! Where the two sides meet before they reach the boss, one rounding joins them.

use std::f64::consts::{PI, TAU};

use gear_profile::Vec2;

use crate::brep::shell::Brep;
use crate::contour::{Contour, Segment, polar};
use crate::error::SolidError;

/// The radius of the corners is at first this share of a spoke's width, as on a casting, and at
/// most this share of a window's height, which leaves its sides a straight length. Empirical.
const CORNER_PER_WIDTH: f64 = 0.5;
const CORNER_PER_HEIGHT: f64 = 0.3;

/// Corners that do not fit shrink by this factor, so many times at most. By then they have a tenth
/// of their radius, and the window is too small to be worth having.
const SHRINKING: f64 = 0.75;
const MOST_SHRINKINGS: usize = 8;

/// A side or arc of a window that is shorter than this share of the corners' radius is a sliver.
/// Empirical.
const SHORTEST_EDGE: f64 = 0.2;

/// How spokes are to stand.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SpokePlan {
    /// How many there are.
    pub count: u32,
    /// The width of each.
    pub width: f64,
    /// The radius at which the windows begin.
    pub inner: f64,
    /// The radius at which they end.
    pub outer: f64,
    /// Half the angle of a sector's wedge, along whose sides the first and the last spoke lie.
    /// On a whole wheel the first lies on +X.
    pub wedge: Option<f64>,
}

/// Straight spokes of one width.
#[derive(Clone, Debug, PartialEq)]
pub struct Spokes {
    /// How they stand.
    pub plan: SpokePlan,
    /// The radius of the windows' corners.
    pub corner: f64,
    /// The outline of each window, counter-clockwise.
    pub windows: Vec<Contour>,
}

/// A straight side of a window.
#[derive(Clone, Copy)]
struct Side {
    /// Of the ray from the axis that it runs beside.
    angle: f64,
    /// How far it lies from that ray: counter-clockwise of it if positive.
    offset: f64,
}

/// The rounding between a side and a circle.
#[derive(Clone, Copy)]
struct Corner {
    center: Vec2,
    /// Where it touches the side, and the circle.
    on_side: Vec2,
    on_circle: Vec2,
    /// The angle of its centre about the axis, which is not wrapped.
    angle: f64,
    /// How far out along the side it lies.
    distance: f64,
}

impl Side {
    /// The unit normal into the window.
    fn inward(self) -> Vec2 {
        polar(self.offset.signum(), self.angle + PI / 2.0)
    }

    /// The rounding of radius `corner` that touches the circle of radius `circle`, and has its
    /// centre at `reach` from the axis. None if the side passes outside that.
    fn corner(self, corner: f64, circle: f64, reach: f64) -> Option<Corner> {
        let sine = (self.offset + corner.copysign(self.offset)) / reach;
        let angle = self.angle + (sine.abs() < 1.0).then(|| sine.asin())?;
        let center = polar(reach, angle);
        Some(Corner {
            center,
            on_side: center - self.inward() * corner,
            on_circle: polar(circle, angle),
            angle,
            distance: reach * (angle - self.angle).cos(),
        })
    }
}

/// The counter-clockwise arc about the axis from one corner to another, in two halves if it spans
/// over half a turn.
fn arcs_between(from: Corner, to: Corner) -> Vec<Segment> {
    let arc = |start, end| Segment::arc(Vec2::zeros(), start, end);
    if to.angle - from.angle <= PI {
        return vec![arc(from.on_circle, to.on_circle)];
    }
    let middle = polar(from.on_circle.norm(), (from.angle + to.angle) / 2.0);
    vec![arc(from.on_circle, middle), arc(middle, to.on_circle)]
}

/// One window, with corners of one radius.
struct Window<'a> {
    plan: &'a SpokePlan,
    /// Counter-clockwise.
    sides: [Side; 2],
    corner: f64,
}

/// The end of a window toward the boss.
struct Foot {
    /// From the second side to the first.
    segments: Vec<Segment>,
    /// How far out along each side it leaves that.
    distances: [f64; 2],
}

impl Window<'_> {
    /// The two roundings on a circle, unless they would pass each other.
    fn corners(&self, circle: f64, reach: f64) -> Option<[Corner; 2]> {
        let [first, second] = self
            .sides
            .map(|side| side.corner(self.corner, circle, reach));
        let corners = [first?, second?];
        let [first, second] = corners;
        (first.angle < second.angle).then_some(corners)
    }

    fn is_sliver(&self, length: f64) -> bool {
        length < SHORTEST_EDGE * self.corner
    }

    /// Two roundings and an arc of the boss, or one rounding where the sides meet before that.
    fn foot(&self) -> Option<Foot> {
        let inner = self.plan.inner;
        let Some([first, second]) = self.corners(inner, inner + self.corner) else {
            return self.pointed_foot();
        };
        if self.is_sliver(inner * (second.angle - first.angle)) {
            return None;
        }
        let on_boss = arcs_between(first, second).into_iter().rev();
        let mut segments = vec![Segment::arc(
            second.center,
            second.on_side,
            second.on_circle,
        )];
        segments.extend(on_boss.map(Segment::reversed));
        segments.push(Segment::arc(first.center, first.on_circle, first.on_side));
        Some(Foot {
            segments,
            distances: [first.distance, second.distance],
        })
    }

    fn pointed_foot(&self) -> Option<Foot> {
        let [first, second] = self.sides;
        let opening = second.angle - first.angle;
        if opening >= PI {
            return None;
        }
        // The centre lies so far from the two rays.
        let [near, far] = self.sides.map(|side| side.offset.abs() + self.corner);
        let distance = |own: f64, other: f64| (other + own * opening.cos()) / opening.sin();
        let distances = [distance(near, far), distance(far, near)];
        let [along_first, _] = distances;
        let center = polar(along_first, first.angle) + first.inward() * near;
        if center.norm() < self.plan.inner + self.corner {
            return None;
        }
        let [to, from] = self.sides.map(|side| center - side.inward() * self.corner);
        Some(Foot {
            segments: vec![Segment::arc(center, from, to)],
            distances,
        })
    }

    /// None if the corners do not fit.
    fn outline(&self) -> Option<Contour> {
        let outer = self.plan.outer;
        let [first, second] = self.corners(outer, outer - self.corner)?;
        let foot = self.foot()?;
        let [first_start, second_start] = foot.distances;
        let lengths = [
            outer * (second.angle - first.angle),
            first.distance - first_start,
            second.distance - second_start,
        ];
        if lengths.into_iter().any(|length| self.is_sliver(length)) {
            return None;
        }
        let mut segments = vec![
            Segment::line(foot.segments.last()?.end, first.on_side),
            Segment::arc(first.center, first.on_side, first.on_circle),
        ];
        segments.extend(arcs_between(first, second));
        segments.push(Segment::arc(
            second.center,
            second.on_circle,
            second.on_side,
        ));
        segments.push(Segment::line(second.on_side, foot.segments.first()?.start));
        segments.extend(foot.segments);
        Some(Contour { segments })
    }
}

impl SpokePlan {
    /// How many windows there are.
    pub fn window_count(&self) -> u32 {
        match self.wedge {
            Some(_) => self.count.saturating_sub(1),
            None => self.count,
        }
    }

    /// The angle from one spoke to the next.
    pub fn spacing(&self) -> f64 {
        let whole = self.wedge.map_or(TAU, |half| 2.0 * half);
        whole / f64::from(self.window_count())
    }

    /// The side of the spoke with this index that faces the way of `sign`.
    fn side(&self, spoke: u32, sign: f64) -> Side {
        // A spoke along a wedge's side lies wholly to one side of its ray.
        let is_at_edge = self.wedge.is_some() && (spoke == 0 || spoke + 1 == self.count);
        let share = if is_at_edge { 1.0 } else { 0.5 };
        Side {
            angle: self.spacing() * f64::from(spoke) - self.wedge.unwrap_or(0.0),
            offset: sign * share * self.width,
        }
    }

    fn windows(&self, corner: f64) -> Option<Vec<Contour>> {
        let window = |spoke| Window {
            plan: self,
            sides: [self.side(spoke, 1.0), self.side(spoke + 1, -1.0)],
            corner,
        };
        let spokes = 0..self.window_count();
        spokes.map(|spoke| window(spoke).outline()).collect()
    }

    /// The spokes, with the largest corners that fit. None if they leave no window.
    pub fn spokes(self) -> Option<Spokes> {
        let height = self.outer - self.inner;
        let mut corner = (CORNER_PER_WIDTH * self.width).min(CORNER_PER_HEIGHT * height);
        if corner <= 0.0 || self.window_count() == 0 {
            return None;
        }
        for _ in 0..=MOST_SHRINKINGS {
            if let Some(windows) = self.windows(corner) {
                return Some(Spokes {
                    plan: self,
                    corner,
                    windows,
                });
            }
            corner *= SHRINKING;
        }
        None
    }
}

impl Spokes {
    /// How far a point is from the nearest window: negative inside one.
    ///
    /// That is the window between the same two spokes or, since those at the sides of a sector are
    /// narrower, one next to it.
    pub fn clearance(&self, point: Vec2) -> f64 {
        let count = self.windows.len() as i64;
        let from_first_spoke = point.y.atan2(point.x) + self.plan.wedge.unwrap_or(0.0);
        let mut own = (from_first_spoke / self.plan.spacing()).floor() as i64;
        if self.plan.wedge.is_some() {
            own = own.clamp(0, count - 1);
        }
        let window = |index: i64| &self.windows[index.rem_euclid(count) as usize];
        let clearances = (own - 1..=own + 1).map(|index| window(index).clearance(point));
        clearances.fold(f64::INFINITY, f64::min)
    }

    /// Pierces the part.
    pub(super) fn cut(&self, brep: &mut Brep) -> Result<(), SolidError> {
        for window in &self.windows {
            brep.pierce(window)
                .map_err(|_| SolidError::NoPlace("spokes"))?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_clearance_is_that_of_the_nearest_of_all_windows() {
        for wedge in [None, Some(1.2), Some(3.0)] {
            let plan = SpokePlan {
                count: 7,
                width: 4.0,
                inner: 20.0,
                outer: 60.0,
                wedge,
            };
            let spokes = plan.spokes().unwrap();
            for step in 0..400 {
                let point = polar(0.2 * f64::from(step), f64::from(step));
                let each = spokes.windows.iter().map(|window| window.clearance(point));
                let nearest = each.fold(f64::INFINITY, f64::min);
                assert!((spokes.clearance(point) - nearest).abs() < 1e-9, "{point}");
            }
        }
    }
}
