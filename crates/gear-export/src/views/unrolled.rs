//! Teeth in one section, unrolled into the plane of the paper.

use std::f64::consts::PI;

use gear_math::solve::steps_between;
use gear_profile::{Place, Teeth, Vec2};

/// The chords of a circle. Even a whole turn then looks round. Empirical.
const CIRCLE_CHORDS: usize = 120;

/// A gear whose radius is more than so many reaches is backed like a rack. Its edge is nearly
/// straight there, and its centre may be at infinity. Empirical.
const NEARLY_FLAT: f64 = 20.0;

/// How teeth are cut through to show their shape.
#[derive(Clone, Copy)]
pub(super) enum Cutting {
    /// Square to the face: a transverse plane, or a bevel gear's back cone.
    Transverse,
    /// Along the axis of a worm, whose thread then looks like a rack.
    Axial {
        /// How far the thread advances in one radian.
        advance: f64,
    },
}

/// A section of some teeth, at full size and with the tips upward.
#[derive(Clone, Copy)]
pub(super) struct Unrolled<'a> {
    pub teeth: &'a Teeth,
    /// The place that lies at the origin. The section passes through it.
    pub origin: Place,
    pub cutting: Cutting,
}

impl Unrolled<'_> {
    /// Where the point of the section with this angle and height lies.
    pub fn at(&self, angle: f64, height: f64) -> Vec2 {
        let point = match self.cutting {
            Cutting::Axial { advance } => Vec2::new((angle - self.origin.angle) * advance, height),
            Cutting::Transverse => {
                let place = Place {
                    along: self.origin.along,
                    height,
                    angle,
                };
                self.teeth.chart.unrolled(place, self.origin.angle)
            }
        };
        point - Vec2::y() * self.origin.height
    }

    /// The outline of the teeth that lie within `reach` to each side, true to `tolerance`.
    pub fn outline(&self, reach: f64, tolerance: f64) -> Vec<Vec2> {
        let pitch = self.teeth.pitch;
        let one_pitch = self.teeth.section(self.origin.along, tolerance);
        let middle = ((self.origin.angle - one_pitch[0].angle) / pitch).floor() as i32;
        // One more, since the origin may be anywhere in its pitch.
        let to_each_side = (self.spread(reach) / pitch).ceil() as i32 + 1;
        let mut outline = Vec::new();
        for tooth in middle - to_each_side..=middle + to_each_side {
            for place in &one_pitch {
                let angle = place.angle + f64::from(tooth) * pitch;
                if !self.laps_itself(angle) {
                    outline.push(self.at(angle, place.height));
                }
            }
        }
        outline
    }

    /// The points that close an `outline` behind the teeth, so that the material can be filled
    /// in. They are out of sight for a window within `reach`.
    pub fn backing(&self, outline: &[Vec2], reach: f64) -> Vec<Vec2> {
        let chart = &self.teeth.chart;
        // Of the unrolled reference circle; negative for an internal gear.
        let radius = self.reference_radius() / chart.up.x;
        let is_flat = chart.is_rack() || radius.abs() > NEARLY_FLAT * reach;
        if is_flat && let [first, .., last] = outline {
            vec![last - Vec2::y() * reach, first - Vec2::y() * reach]
        } else if radius > 0.0 {
            let center = -Vec2::y() * (radius + self.origin.height);
            vec![center]
        } else {
            // An internal gear is closed by a circle well outside it, run backward.
            let well_outside = 2.0 * reach;
            let mut outside = self.circle(-well_outside, well_outside);
            outside.reverse();
            outside
        }
    }

    /// The circle at a height, as far as `reach` to each side.
    pub fn circle(&self, height: f64, reach: f64) -> Vec<Vec2> {
        let spread = self.spread(reach);
        steps_between(-spread, spread, CIRCLE_CHORDS)
            .map(|angle| self.at(self.origin.angle + angle, height))
            .collect()
    }

    fn reference_radius(&self) -> f64 {
        self.teeth.chart.meridian(self.origin.along, 0.0).x
    }

    /// The angle to each side that spans `reach`, or else half the unrolled circle.
    fn spread(&self, reach: f64) -> f64 {
        let chart = &self.teeth.chart;
        match self.cutting {
            Cutting::Axial { advance } => reach / advance,
            Cutting::Transverse if chart.is_rack() => reach,
            Cutting::Transverse => (reach / self.reference_radius()).min(PI / chart.up.x.abs()),
        }
    }

    /// Whether an angle lies more than half the unrolled circle from the origin.
    fn laps_itself(&self, angle: f64) -> bool {
        let chart = &self.teeth.chart;
        let is_round = matches!(self.cutting, Cutting::Transverse) && !chart.is_rack();
        // Unrolling a cone multiplies its angles by the cosine of its pitch angle.
        is_round && ((angle - self.origin.angle) * chart.up.x).abs() > PI
    }
}
