//! Finds where the fillet gives way to the flank. Undercut is a result of this, not a switch.
//!
//! Usually the flank rises from the point that the tool's corner cuts, and the fillet joins it
//! there without a crease. But a tool may reach past the singular point of the envelope, which for
//! an involute lies on the base circle. Then the flank first runs down from the corner to a cusp,
//! on a branch that lies in the air, and only then rises. The fillet crosses that rising branch,
//! and has cut away all of it below the crossing.
//!
//! So the cusp is found as the lowest point of the flank, and the crossing above it as the height
//! at which the two curves have the same angle. That uses nothing but points of the curves, and so
//! holds for every tool. It assumes one cusp, and a fillet that rises all the way from the root.
//! It guarantees that the two trimmed curves meet, and that what is left of the flank rises.

use gear_math::solve::{Minimum, lerp, minimum, root};

use crate::cut::curves::Curves;
use crate::error::CutError;
use crate::twos::Side;

/// The stride in `u` with which the flank is followed down to its cusp, in modules. Empirical.
const DESCENDING_STRIDE: f64 = 0.25;

/// A flank that still falls so far from the corner, in modules of `u`, has no cusp on the tooth.
/// Empirical.
const LONGEST_DESCENT: f64 = 40.0;

/// Steps in the search for the cusp, between two strides. They narrow it to 0.000005 module.
const CUSP_STEPS: usize = 24;

/// A cusp less than this below the corner, in modules, leaves the two curves within rounding of
/// each other, so that their crossing cannot be searched for. Empirical.
const SHALLOW_CUSP: f64 = 1e-5;

/// Where the crossing then lies, on the way from the corner through the cusp back to the corner's
/// height. Near a cusp the flank is (s², s³), and the fillet is its tangent at −s. That crosses it
/// again at s/2, which is three quarters of the way from −s to s.
const SHALLOW_CROSSING: f64 = 0.75;

/// The tolerance in `u` of the crossing, in modules: far below the accuracy of the fit.
const CROSSING_TOLERANCE: f64 = 1e-8;

/// The tolerance in `t` of the fillet at a height. It is finer than that of the crossing, whose
/// search sees it as noise.
const FILLET_TOLERANCE: f64 = 1e-10;

/// The point at which the fillet ends and the flank begins, in the parameter of each.
#[derive(Clone, Copy, Debug)]
pub(super) struct Junction {
    /// The fillet's `t`: under 1 where it undercuts the flank.
    pub fillet: f64,
    /// The flank's `u`.
    pub flank: f64,
}

impl Curves<'_> {
    /// The junction on this `side` of a tooth whose tip is at the height `tip`.
    pub fn junction(&self, side: Side, tip: f64) -> Result<Junction, CutError> {
        let at_corner = Junction {
            fillet: 1.0,
            flank: self.corner,
        };
        if !self.is_undercut()? {
            return Ok(at_corner);
        }
        let cusp = self.cusp()?;
        if cusp.value >= tip {
            return Err(CutError::NoFlank);
        }
        // The dip is too slight for the search to have found it.
        if cusp.value >= self.corner_height() {
            return Ok(at_corner);
        }
        let flank = self.crossing(side, cusp, tip)?;
        let fillet = self.fillet_at(self.flank(flank)?.height);
        Ok(Junction { fillet, flank })
    }

    /// The `u` from which the flank rises, whether or not the fillet has cut it away there. It is
    /// found in a small part of the time that the junction of an undercut takes.
    pub fn foot(&self) -> Result<f64, CutError> {
        if self.is_undercut()? {
            Ok(self.cusp()?.at)
        } else {
            Ok(self.corner)
        }
    }

    /// The `u` and the height of the flank's lowest point.
    fn cusp(&self) -> Result<Minimum, CutError> {
        let stride = DESCENDING_STRIDE * self.module;
        let mut beyond = self.corner + stride;
        let mut lowest = self.corner_height();
        while let Some(height) = self.height(beyond)
            && height < lowest
        {
            lowest = height;
            beyond += stride;
            if beyond > self.corner + LONGEST_DESCENT * self.module {
                return Err(CutError::SurfaceEnds);
            }
        }
        // The lowest point met is one stride back, and the cusp may lie to either side of it.
        let before = self.corner.max(beyond - 2.0 * stride);
        let height = |u| self.height(u).unwrap_or(f64::INFINITY);
        Ok(minimum(height, before, beyond, CUSP_STEPS))
    }

    /// The `u` at which the fillet crosses the rising flank.
    fn crossing(&self, side: Side, cusp: Minimum, tip: f64) -> Result<f64, CutError> {
        // It cannot lie above the fillet's top, and is of no use above the tooth's.
        let top = self.climb(cusp.at, self.corner_height().min(tip))?;
        let is_shallow = self.corner_height() - cusp.value < SHALLOW_CUSP * self.module;
        if is_shallow && self.corner_height() < tip {
            return Ok(lerp(self.corner, top, SHALLOW_CROSSING));
        }
        let overhang = |u| self.overhang(side, u);
        match root(overhang, cusp.at, top, CROSSING_TOLERANCE * self.module) {
            Ok(crossing) => Ok(crossing),
            // The search stopped at the tip, and the fillet has taken the flank all the way there.
            Err(_) if self.corner_height() > tip => Err(CutError::NoFlank),
            Err(_) => Err(CutError::SurfaceEnds),
        }
    }

    /// The angle by which the flank at `u` stands outside the fillet at the same height. It is
    /// positive where the flank has been cut away.
    fn overhang(&self, side: Side, u: f64) -> Option<f64> {
        let flank = self.flank(u).ok()?;
        let fillet = self.fillet(self.fillet_at(flank.height)).ok()?;
        Some(side.sign() * (flank.angle - fillet.angle))
    }

    /// The fillet's `t` at a height, or its top if it does not pass that height.
    fn fillet_at(&self, height: f64) -> f64 {
        if height >= self.corner_height() {
            return 1.0;
        }
        let miss = |t| Some(self.fillet(t).ok()?.height - height);
        root(miss, 0.0, 1.0, FILLET_TOLERANCE).unwrap_or(1.0)
    }
}
