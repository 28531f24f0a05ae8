//! Closed outlines in a plane, of lines and circular arcs.

use std::f64::consts::TAU;

use gear_profile::Vec2;
use nalgebra::Rotation2;

/// No chord spans more than this, however coarse the tolerance, so that a small hole still looks
/// round.
const WIDEST_CHORD: f64 = TAU / 8.0;

/// How a [`Segment`] bends.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bend {
    /// The centre of its circle.
    pub center: Vec2,
    /// The angle that it spans, counter-clockwise if positive. Less than a whole turn.
    pub sweep: f64,
}

/// A line or an arc.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Segment {
    /// Where it begins.
    pub start: Vec2,
    /// Where it ends.
    pub end: Vec2,
    /// None for a line.
    pub bend: Option<Bend>,
}

/// The angle from one direction to another, between −π and π.
fn angle_between(from: Vec2, to: Vec2) -> f64 {
    from.perp(&to).atan2(from.dot(&to))
}

impl Segment {
    /// A line.
    pub fn line(start: Vec2, end: Vec2) -> Self {
        Self {
            start,
            end,
            bend: None,
        }
    }

    /// The counter-clockwise arc about `center`.
    pub fn arc(center: Vec2, start: Vec2, end: Vec2) -> Self {
        let sweep = angle_between(start - center, end - center).rem_euclid(TAU);
        Self {
            start,
            end,
            bend: Some(Bend { center, sweep }),
        }
    }

    /// The lines from each corner to the next.
    pub fn polyline(corners: &[Vec2]) -> impl Iterator<Item = Self> {
        corners.windows(2).map(|pair| Self::line(pair[0], pair[1]))
    }

    /// The same, run the other way.
    pub fn reversed(self) -> Self {
        let turned_back = |bend: Bend| Bend {
            sweep: -bend.sweep,
            ..bend
        };
        Self {
            start: self.end,
            end: self.start,
            bend: self.bend.map(turned_back),
        }
    }

    /// The point so far along, from 0 to 1.
    pub fn point(&self, share: f64) -> Vec2 {
        match self.bend {
            None => self.start.lerp(&self.end, share),
            Some(Bend { center, sweep }) => {
                center + Rotation2::new(sweep * share) * (self.start - center)
            }
        }
    }

    /// The angle through which an eye at `eye` turns to follow it.
    fn angle_seen_from(&self, eye: Vec2) -> f64 {
        let angle = angle_between(self.start - eye, self.end - eye);
        match self.bend {
            // From inside its circle an arc is seen to run its own way, perhaps by over half a
            // turn.
            Some(Bend { center, sweep })
                if (eye - center).norm() < (self.start - center).norm() =>
            {
                (angle * sweep.signum()).rem_euclid(TAU) * sweep.signum()
            }
            _ => angle,
        }
    }
}

/// A closed outline that does not cross itself.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Contour {
    /// Each begins where the one before it ends.
    pub segments: Vec<Segment>,
}

impl Contour {
    /// A counter-clockwise circle in two halves, which meet on the diameter along X.
    pub fn circle(center: Vec2, radius: f64) -> Self {
        let right = center + Vec2::x() * radius;
        let left = center - Vec2::x() * radius;
        Self {
            segments: vec![
                Segment::arc(center, right, left),
                Segment::arc(center, left, right),
            ],
        }
    }

    /// The same, run the other way from the same start.
    pub fn reversed(&self) -> Self {
        let backward = self.segments.iter().rev();
        Self {
            segments: backward.map(|segment| segment.reversed()).collect(),
        }
    }

    /// The area inside: positive if it runs counter-clockwise.
    pub fn area(&self) -> f64 {
        let mut doubled = 0.0;
        for segment in &self.segments {
            doubled += segment.start.perp(&segment.end);
            // An arc adds what lies between it and its chord.
            if let Some(Bend { center, sweep }) = segment.bend {
                doubled += (segment.start - center).norm_squared() * (sweep - sweep.sin());
            }
        }
        doubled / 2.0
    }

    /// How often it winds counter-clockwise about `point`: 0 outside it, and 1 or −1 inside.
    pub fn winding(&self, point: Vec2) -> i32 {
        let segments = self.segments.iter();
        let angle: f64 = segments.map(|segment| segment.angle_seen_from(point)).sum();
        (angle / TAU).round() as i32
    }

    /// The corners of a polygon within `tolerance` of it.
    pub fn polygon(&self, tolerance: f64) -> Vec<Vec2> {
        let mut corners = Vec::with_capacity(self.segments.len());
        for segment in &self.segments {
            corners.push(segment.start);
            if let Some(Bend { center, sweep }) = segment.bend {
                let chords = Self::chords((segment.start - center).norm(), sweep.abs(), tolerance);
                corners.extend((1..chords).map(|i| segment.point(i as f64 / chords as f64)));
            }
        }
        corners
    }

    /// How many equal chords follow an arc within `tolerance`.
    ///
    /// A chord that spans the angle φ misses its circle by `radius` (1 − cos φ/2).
    pub fn chords(radius: f64, angle: f64, tolerance: f64) -> usize {
        let within_tolerance = 2.0 * (1.0 - (tolerance / radius).min(1.0)).acos();
        (angle / within_tolerance.min(WIDEST_CHORD)).ceil().max(1.0) as usize
    }
}

#[cfg(test)]
mod tests {
    use std::f64::consts::PI;

    use super::*;

    #[test]
    fn a_circle_off_the_axis_knows_its_inside_either_way_round() {
        let center = Vec2::new(5.0, -2.0);
        let circle = Contour::circle(center, 3.0);
        assert!((circle.area() - 9.0 * PI).abs() < 1e-12);
        assert!((circle.reversed().area() + 9.0 * PI).abs() < 1e-12);
        // The first two lie on the chords of both halves.
        for inside in [center, Vec2::new(7.9, -2.0), Vec2::new(5.0, 0.999)] {
            assert_eq!(circle.winding(inside), 1);
            assert_eq!(circle.reversed().winding(inside), -1);
        }
        for outside in [Vec2::new(8.1, -2.0), Vec2::new(5.0, 1.001)] {
            assert_eq!(circle.winding(outside), 0);
        }
    }
}
