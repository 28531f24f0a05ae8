//! Which parts of the fillet and of the flank survive in one section. Undercut is a result of this, not a switch.

use gear_math::solve::{Minimum, lerp, minimum, root};

use super::cutter::{Cutter, FilletCut};
use crate::{Chart, CutError, Place, Side};

/// The shortest undercut that is seen, in modules along the tool. The flank's parameters jump by about this much where
/// it begins, which a spline must be able to bridge.
const SLIGHTEST: f64 = 4e-5;

/// One side of a tooth in one section.
pub(super) struct Profile<'a> {
    cutter: &'a Cutter,
    chart: &'a Chart,
    along: f64,
    module: f64,
    /// The flank's parameter where the tool's rounding begins.
    rounding: f64,
    /// The fillet's parameter at the junction: under 1 where it undercuts the flank.
    pub fillet_end: f64,
    /// The flank's parameter at the junction and at the tip.
    pub flank_span: [f64; 2],
}

impl<'a> Profile<'a> {
    /// Solves the section `along`, whose tip is at the height `tip`.
    pub fn solve(
        cutter: &'a Cutter,
        chart: &'a Chart,
        side: Side,
        (along, tip): (f64, f64),
        module: f64,
    ) -> Result<Self, CutError> {
        let (end, rounding, undercut) = Self::tool_corner(cutter, chart, along, module)?;
        let mut profile = Self {
            cutter,
            chart,
            along,
            module,
            rounding,
            fillet_end: 1.0,
            flank_span: [rounding; 2],
        };
        if undercut {
            profile.undercut(side, end.height, tip)?;
        }
        if profile.flank(profile.flank_span[0])?.height > tip - 0.01 * module {
            return Err(CutError::NoFlank);
        }
        profile.flank_span[1] = profile.climb(profile.flank_span[0], tip)?;
        Ok(profile)
    }

    /// What the end of the tool's flank cuts, its parameter, and whether the flank runs downward from there.
    pub fn tool_corner(
        cutter: &Cutter,
        chart: &Chart,
        along: f64,
        module: f64,
    ) -> Result<(Place, f64, bool), CutError> {
        let FilletCut {
            place: end,
            flank_end: rounding,
        } = cutter
            .fillet(chart, along, 1.0, -module)
            .ok_or(CutError::SurfaceEnds)?;
        let next = cutter
            .flank(chart, along, rounding + SLIGHTEST * module)
            .ok_or(CutError::SurfaceEnds)?;
        Ok((end, rounding, next.height < end.height))
    }

    pub fn flank(&self, u: f64) -> Result<Place, CutError> {
        self.cutter
            .flank(self.chart, self.along, u)
            .ok_or(CutError::SurfaceEnds)
    }

    pub fn fillet(&self, t: f64) -> Result<Place, CutError> {
        let cut = self.cutter.fillet(self.chart, self.along, t, self.rounding);
        cut.map(|cut| cut.place).ok_or(CutError::SurfaceEnds)
    }

    fn height(&self, u: f64) -> Option<f64> {
        self.flank(u).ok().map(|place| place.height)
    }

    /// The flank's parameter at `height`, searching from `from`, which is lower.
    pub fn climb(&self, from: f64, height: f64) -> Result<f64, CutError> {
        let (mut before, mut low, mut step) = (from, from, 0.6 * self.module);
        let mut reached = self.flank(low)?.height;
        for _ in 0..80 {
            let high = match self.height(low + step) {
                Some(next) if next >= height => low + step,
                Some(next) if next > reached => {
                    (before, low, reached) = (low, low + step, next);
                    continue;
                }
                // The flank turns back, as a ring's does at its base circle: the height may lie just before that.
                Some(_) => {
                    let summit = minimum(
                        |u| self.height(u).map_or(f64::INFINITY, |h| -h),
                        before,
                        low + step,
                        30,
                    )
                    .at;
                    low = before;
                    summit
                }
                None => {
                    step /= 2.0;
                    continue;
                }
            };
            return Ok(root(
                |u| Some(self.height(u)? - height),
                low,
                high,
                1e-10 * self.module,
            )?);
        }
        Err(CutError::SurfaceEnds)
    }

    /// The flank begins by running back down to a cusp. It is real only above the place where the fillet crosses it.
    fn undercut(&mut self, side: Side, fillet_top: f64, tip: f64) -> Result<(), CutError> {
        let step = 0.25 * self.module;
        let (mut beyond, mut lowest) = (self.rounding + step, fillet_top);
        while let Some(height) = self.height(beyond).filter(|&height| height < lowest) {
            (beyond, lowest) = (beyond + step, height);
            if beyond > self.rounding + 40.0 * self.module {
                return Err(CutError::SurfaceEnds);
            }
        }
        let from = self.rounding.max(beyond - 2.0 * step);
        let Minimum {
            at: cusp,
            value: bottom,
        } = minimum(
            |u| self.height(u).unwrap_or(f64::INFINITY),
            from,
            beyond,
            24,
        );
        if bottom >= tip {
            return Err(CutError::NoFlank);
        }
        if bottom >= fillet_top {
            return Ok(());
        }
        let top = self.climb(cusp, fillet_top.min(tip))?;
        let fillet_at = |height: f64| match height >= fillet_top {
            true => Some(1.0),
            false => root(
                |t| Some(self.fillet(t).ok()?.height - height),
                0.0,
                1.0,
                1e-10,
            )
            .ok()
            .or(Some(1.0)),
        };
        let overhang = |u| {
            let flank = self.flank(u).ok()?;
            Some(side.sign() * (flank.angle - self.fillet(fillet_at(flank.height)?).ok()?.angle))
        };
        let lost = if fillet_top > tip {
            CutError::NoFlank
        } else {
            CutError::SurfaceEnds
        };
        let junction = match fillet_top - bottom < 1e-5 * self.module && fillet_top < tip {
            // The two curves are within rounding of each other. Near a cusp (t², t³), the tangent at −t crosses at t/2.
            true => lerp(self.rounding, top, 0.75),
            false => root(overhang, cusp, top, 1e-8 * self.module).map_err(|_| lost)?,
        };
        self.fillet_end = fillet_at(self.flank(junction)?.height).ok_or(lost)?;
        self.flank_span[0] = junction;
        Ok(())
    }
}
