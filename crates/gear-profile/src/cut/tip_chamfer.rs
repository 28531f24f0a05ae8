//! The chamfers along both edges of a tip, in one section.
//!
//! Each rises from the top of its flank to the tip, at 45° to the tooth's centre line in the
//! section square to the tooth. There a tooth is taken as that of its virtual spur gear: a circle
//! of radius r about the axis has the curvature k = cos²β cos δ/r, with the tooth's slant β and the
//! pitch angle δ, and an arc on it is shorter by cos β. A point at the height h and the arc s from
//! the centre line then lies sin(k s)/k beside that line and h − (1 − cos(k s))/k up it. On the
//! chamfer the sum of the two is constant.
//!
//! That is exact for straight teeth on a cylinder and for racks, whose chamfers are planes. For
//! other teeth it assumes that the tip is narrow against the radius. It leaves out the
//! curvature of a worm wheel's throat, which under a steep lead tilts a chamfer by about a degree.

use gear_math::solve::lerp;

use crate::chart::Place;
use crate::cut::form::{Form, Sweep};
use crate::error::CutError;
use crate::twos::Side;

/// The distance between the two sections that give a tooth's slant, as a share of the face. It is
/// short enough for a spiral to be straight, and far above the noise of the solvers.
const SLANT_BASE: f64 = 1e-3;

/// The top of a tooth in one section.
pub(super) struct Crest<'a> {
    form: &'a Form,
    /// Where the flank of each side ends.
    edges: [Place; 2],
    /// The angle of the centre line.
    middle: f64,
    /// How fast that angle changes along the face, in either sense.
    turn_per_mm: f64,
}

/// A circle about the axis, as it appears in the section square to the tooth.
struct Circle {
    /// The arc that one unit of angle makes.
    arm: f64,
    /// Negative in a ring, and zero on a rack or a flat wheel.
    curvature: f64,
}

impl Circle {
    /// How far a point at `angle` from the centre line lies beside that line, less how far the
    /// circle has fallen there: (sin φ + cos φ − 1)/k, with φ = k s.
    fn offset(&self, angle: f64) -> f64 {
        let arc = self.arm * angle;
        if self.curvature == 0.0 {
            return arc;
        }
        let turn = self.curvature * arc;
        // 2 sin²(φ/2) keeps the digits that 1 − cos φ would lose on a nearly flat wheel.
        (turn.sin() - 2.0 * (turn / 2.0).sin().powi(2)) / self.curvature
    }

    /// The inverse of [`Self::offset`]. With q = k · offset, squaring gives sin 2φ = q (2 + q).
    fn angle(&self, offset: f64) -> f64 {
        if self.curvature == 0.0 {
            return offset / self.arm;
        }
        let q = self.curvature * offset;
        (q * (2.0 + q)).asin() / (2.0 * self.curvature * self.arm)
    }
}

impl<'a> Crest<'a> {
    /// The top of a tooth whose flanks end at these `edges`.
    pub fn new(form: &'a Form, edges: [Place; 2]) -> Result<Self, CutError> {
        let [behind, ahead] = edges;
        Ok(Self {
            form,
            edges,
            middle: (behind.angle + ahead.angle) / 2.0,
            turn_per_mm: form.turn_per_mm(behind.along, behind.height)?,
        })
    }

    /// The chamfer on one side, from the flank at `rise` = 0 to the tip at 1.
    pub fn chamfer(&self, side: Side, rise: f64) -> Place {
        let edge = self.edges[side];
        let from_middle = side.sign() * (edge.angle - self.middle);
        let climb = rise * self.form.tip_chamfer;
        let offset = self.circle(edge).offset(from_middle) - climb;
        let raised = Place {
            height: edge.height + climb,
            ..edge
        };
        Place {
            angle: self.middle + side.sign() * self.circle(raised).angle(offset),
            ..raised
        }
    }

    fn circle(&self, through: Place) -> Circle {
        let chart = &self.form.chart;
        let radius = chart.arm(chart.meridian(through.along, through.height));
        let slant_cosine = (radius * self.turn_per_mm).hypot(1.0).recip();
        let curvature = if chart.is_rack() {
            0.0
        } else {
            slant_cosine.powi(2) * chart.up.x / radius
        };
        Circle {
            arm: radius * slant_cosine,
            curvature,
        }
    }
}

impl Form {
    /// How fast the angle of a tooth's middle changes along the face at a height, in either sense.
    fn turn_per_mm(&self, along: f64, height: f64) -> Result<f64, CutError> {
        if let Sweep::Helical(rate) | Sweep::Herringbone(rate) = self.sweep {
            return Ok(rate);
        }
        // A step toward each end stays on the face, and changes smoothly along it as the fit needs.
        let [before, after] = self.outline.span().map(|end| lerp(along, end, SLANT_BASE));
        let turn = self.middle_angle(after, height)? - self.middle_angle(before, height)?;
        Ok(turn / (after - before))
    }

    /// The angle half way between the two generated flanks.
    fn middle_angle(&self, along: f64, height: f64) -> Result<f64, CutError> {
        let mut sum = 0.0;
        for side in Side::BOTH {
            let curves = self.curves(side, along)?;
            let u = curves.climb(curves.foot()?, height)?;
            sum += curves.flank(u)?.angle;
        }
        Ok(sum / 2.0)
    }
}
