//! The true surface of one pitch, before it is fitted.

use gear_math::solve::{lerp, steps_between};

use super::profile::Profile;
use super::{Cutter, Outline};
use crate::{Chart, CutError, Position, Role, Side};

/// One side of the teeth.
pub(crate) struct Flank {
    pub cutter: Cutter,
    /// The angle by which what it cuts is turned outward. It sets the thickness, and keeps a pair conjugate.
    pub turn: f64,
}

/// How the sections follow each other along the face.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Sweep {
    /// Each is cut on its own.
    Cut,
    /// The middle one is turned by this angle for each mm.
    Helical(f64),
    /// The middle one is turned by this angle for each mm away from the middle, either way.
    Herringbone(f64),
}

/// Material taken off the flanks, in mm along their normal.
#[derive(Clone, Copy, Debug, Default)]
pub struct Corrections {
    /// At the ends of the face, falling to nothing in the middle.
    pub crowning: f64,
    /// At the tip.
    pub tip_relief: f64,
    /// How far below the tip the relief begins, at mid-face.
    pub relief_length: f64,
}

/// The angle by which a flank stands outside the generated one, by `along` and `height`.
pub(crate) type Departure = Box<dyn Fn(Position) -> f64 + Send + Sync>;

/// Everything that defines the teeth of a part.
pub struct Form {
    pub(crate) chart: Chart,
    pub(crate) count: u32,
    pub(crate) pitch: f64,
    /// The size of the teeth, which scales every tolerance.
    pub(crate) module: f64,
    pub(crate) flanks: [Flank; 2],
    pub(crate) outline: Outline,
    pub(crate) sweep: Sweep,
    /// The angle of the first tooth's centre at the pitch point.
    pub(crate) datum: f64,
    /// How far a flank moves along its normal for one unit of angle, at each end of the face.
    pub(crate) lever: [f64; 2],
    /// The size of the teeth at each end of the face, over their size at mid-face.
    pub(crate) taper: [f64; 2],
    pub(crate) departure: Option<Departure>,
    /// Crowning and tip relief.
    pub corrections: Corrections,
}

impl Form {
    /// Uncorrected teeth of constant size, cut section by section, with a tooth on angle zero.
    pub(crate) fn new(
        chart: Chart,
        count: u32,
        module: f64,
        flanks: [Flank; 2],
        outline: Outline,
        lever: f64,
    ) -> Self {
        Self {
            chart,
            count,
            pitch: std::f64::consts::TAU / f64::from(count),
            module,
            flanks,
            outline,
            sweep: Sweep::Cut,
            datum: 0.0,
            lever: [lever; 2],
            taper: [1.0; 2],
            departure: None,
            corrections: Corrections::default(),
        }
    }

    /// The tips in the axial section.
    pub fn outline(&self) -> &Outline {
        &self.outline
    }

    /// The size of the teeth: their normal module at mid-face.
    pub fn module(&self) -> f64 {
        self.module
    }

    /// About the largest coordinate of the teeth.
    pub fn reach(&self) -> f64 {
        let round = if self.chart.is_rack() {
            self.pitch * f64::from(self.count) / 2.0
        } else {
            self.chart.origin.x
        };
        round + self.outline.width()
    }

    pub(super) fn across(&self, ends: [f64; 2], along: f64) -> f64 {
        lerp(ends[0], ends[1], self.outline.share(along))
    }

    /// The section that is solved for `along`, and the angle by which it is then turned.
    pub(super) fn source(&self, along: f64) -> (f64, f64) {
        match self.sweep {
            Sweep::Cut => (along, 0.0),
            Sweep::Helical(rate) => (0.0, rate * along),
            Sweep::Herringbone(rate) => (0.0, rate * along.abs()),
        }
    }

    /// Sections at which to check the whole face.
    pub(super) fn stations(&self) -> Vec<f64> {
        let cells = if matches!(self.sweep, Sweep::Cut) {
            4
        } else {
            1
        };
        self.outline
            .stretches
            .iter()
            .flat_map(|s| steps_between(s.span[0], s.span[1], cells))
            .collect()
    }

    /// The narrowest flat between two fillets, across the teeth. Negative where the fillets cross.
    pub fn root_land(&self) -> Result<f64, CutError> {
        self.stations()
            .into_iter()
            .try_fold(f64::INFINITY, |least, along| {
                let mut gap = self.pitch;
                for (flank, side) in self.flanks.iter().zip(Side::BOTH) {
                    let root =
                        flank
                            .cutter
                            .fillet(&self.chart, self.source(along).0, 0.0, -self.module);
                    gap -=
                        side.sign() * root.ok_or(CutError::SurfaceEnds)?.place.angle + flank.turn;
                }
                Ok(least.min(gap * self.across(self.lever, along)))
            })
    }

    /// The height at which the working flank begins, on the side that faces ahead.
    pub fn form_height(&self, along: f64) -> Result<f64, CutError> {
        let profile = self.profile(Side::Ahead, self.source(along).0)?;
        Ok(profile.flank(profile.flank_span[0])?.height)
    }

    /// Whether the tool undercuts a flank anywhere on the face.
    pub fn is_undercut(&self) -> Result<bool, CutError> {
        let mut places = self
            .stations()
            .into_iter()
            .flat_map(|along| self.flanks.iter().map(move |flank| (flank, along)));
        places.try_fold(false, |found, (flank, along)| {
            Ok(found
                || Profile::tool_corner(
                    &flank.cutter,
                    &self.chart,
                    self.source(along).0,
                    self.module,
                )?
                .2)
        })
    }

    /// The strips of a pitch in order. A sharp tool leaves no fillet where its corner runs on the rolling line.
    pub(crate) fn strips(&self) -> Result<Vec<Role>, CutError> {
        let along = self.source(self.outline.along(0.5)).0;
        let mut fillet = 0.0_f64;
        for side in Side::BOTH {
            let profile = self.profile(side, along)?;
            let [from, to] = [profile.fillet(0.0)?, profile.fillet(profile.fillet_end)?]
                .map(|p| self.chart.point(p));
            fillet = fillet.max((to - from).norm());
        }
        let [behind, ahead] = Side::BOTH;
        let tooth = [
            Role::Fillet(behind),
            Role::Flank(behind),
            Role::Tip,
            Role::Flank(ahead),
            Role::Fillet(ahead),
        ];
        let tooth = tooth
            .into_iter()
            .filter(|role| fillet > 2e-4 * self.module || !matches!(role, Role::Fillet(_)));
        // A rack begins and ends in the middle of a root.
        Ok(self
            .chart
            .is_rack()
            .then_some(Role::Root)
            .into_iter()
            .chain(tooth)
            .chain([Role::Root])
            .collect())
    }

    pub(super) fn profile(&self, side: Side, along: f64) -> Result<Profile<'_>, CutError> {
        let cutter = &self.flanks[side as usize].cutter;
        Profile::solve(
            cutter,
            &self.chart,
            side,
            (along, self.outline.tip(along)),
            self.module,
        )
    }
}
