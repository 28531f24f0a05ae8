//! The true surface of one pitch, before it is fitted.

use std::f64::consts::TAU;

use gear_math::solve::steps_between;

use crate::chart::{Chart, Position};
use crate::cut::corrections::Corrections;
use crate::cut::curves::Curves;
use crate::cut::cutter::Cutter;
use crate::cut::outline::{MID_FACE, Outline};
use crate::cut::profile::Profile;
use crate::error::CutError;
use crate::role::Role;
use crate::space::Pose;
use crate::twos::Side;

/// The cells into which each stretch of the face is divided for checking, where the sections
/// differ. They change slowly, so a few are enough. Empirical.
const STATION_CELLS: usize = 4;

/// A fillet no longer than this, in modules, is left out: its face would be a sliver. Empirical.
const LEAST_FILLET: f64 = 2e-4;

/// One side of the teeth.
pub(crate) struct Flank {
    pub cutter: Cutter,
    /// The angle by which what it cuts is turned outward. It sets the thickness, and keeps a pair
    /// conjugate.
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

impl Sweep {
    /// The section that is solved in place of the one at `along`.
    pub fn source(self, along: f64) -> f64 {
        match self {
            Self::Cut => along,
            Self::Helical(_) | Self::Herringbone(_) => 0.0,
        }
    }

    /// The angle by which that section is turned to give the one at `along`.
    pub fn twist(self, along: f64) -> f64 {
        match self {
            Self::Cut => 0.0,
            Self::Helical(rate) => rate * along,
            Self::Herringbone(rate) => rate * along.abs(),
        }
    }

    /// The screw motion that takes the section at one place of the face to that at another.
    pub fn screw(self, chart: &Chart, from: f64, to: f64) -> Pose {
        let advance = chart.forward().y * (to - from);
        let turn = self.twist(to) - self.twist(from);
        Pose::translation(0.0, 0.0, advance) * chart.step(turn)
    }

    /// Whether the sections are copies of one that differ in their angle, as a spur gear's do not.
    pub fn is_twisted(self) -> bool {
        match self {
            Self::Cut => false,
            Self::Helical(rate) | Self::Herringbone(rate) => rate != 0.0,
        }
    }

    /// Whether a length of the face is one section screwed along it, so that its every stretch is
    /// like any other of the same length. The length must not span a herringbone's apex.
    pub fn is_screw(self, span: [f64; 2], outline: &Outline, corrections: &Corrections) -> bool {
        self.is_twisted() && corrections.crowning == 0.0 && !outline.is_chamfered(span)
    }

    /// Whether the sections differ in more than their angle.
    pub fn varies(self) -> bool {
        matches!(self, Self::Cut)
    }
}

/// The angle by which a flank stands outside the generated one.
pub(crate) type Departure = Box<dyn Fn(Position) -> f64 + Send + Sync>;

/// Everything that defines the teeth of a part.
pub struct Form {
    pub(crate) chart: Chart,
    pub(crate) count: u32,
    /// The angle from one tooth to the next.
    pub(crate) pitch: f64,
    /// The size of the teeth, which scales most tolerances.
    pub(crate) module: f64,
    /// For each side.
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
    /// The depths that the outline was turned with.
    pub(crate) end_chamfers: [f64; 2],
    /// The height of the chamfer along both edges of each tip.
    pub(crate) tip_chamfer: f64,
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
            pitch: TAU / f64::from(count),
            module,
            flanks,
            outline,
            sweep: Sweep::Cut,
            datum: 0.0,
            lever: [lever; 2],
            taper: [1.0; 2],
            departure: None,
            corrections: Corrections::default(),
            end_chamfers: [0.0; 2],
            tip_chamfer: 0.0,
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

    /// Turns the teeth so that the first `teeth` of them, by growing angle, are centred on angle
    /// zero.
    pub fn center_on_x(&mut self, teeth: u32) {
        self.datum = -self.pitch * (f64::from(teeth) - 1.0) / 2.0;
    }

    /// About the largest coordinate of the teeth.
    pub fn reach(&self) -> f64 {
        let sideways = if self.chart.is_rack() {
            self.pitch * f64::from(self.count) / 2.0
        } else {
            self.chart.origin.x
        };
        sideways + self.outline.width()
    }

    /// The narrowest flat between two fillets, as its angle times the lever: about cos α of its
    /// width across the teeth. Negative where the fillets cross.
    pub fn root_land(&self) -> Result<f64, CutError> {
        let mut narrowest = f64::INFINITY;
        for along in self.stations() {
            let source = self.sweep.source(along);
            let mut land = self.pitch;
            for side in Side::BOTH {
                let flank = &self.flanks[side];
                let root = Curves::root(&flank.cutter, &self.chart, source, self.module)?;
                land -= side.sign() * root.angle + flank.turn;
            }
            narrowest = narrowest.min(land * self.lever_at(along));
        }
        Ok(narrowest)
    }

    /// The height at which the working flank begins, on the side that faces ahead.
    pub fn form_height(&self, along: f64) -> Result<f64, CutError> {
        let source = self.sweep.source(along);
        self.profile(Side::Ahead, source)?.form_height()
    }

    /// Whether the tool undercuts a flank anywhere on the face.
    pub fn is_undercut(&self) -> Result<bool, CutError> {
        for along in self.stations() {
            for side in Side::BOTH {
                if self.curves(side, self.sweep.source(along))?.is_undercut()? {
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }

    /// The strips of a pitch in order.
    ///
    /// A sharp tool leaves no fillet where its corner runs on the rolling line.
    pub(crate) fn strips(&self) -> Result<Vec<Role>, CutError> {
        if self.longer_fillet()? > LEAST_FILLET * self.module {
            Ok(self.all_strips())
        } else {
            Ok(self.strips_without_fillets())
        }
    }

    pub(super) fn strips_without_fillets(&self) -> Vec<Role> {
        let mut strips = self.all_strips();
        strips.retain(|role| !role.is_fillet());
        strips
    }

    fn all_strips(&self) -> Vec<Role> {
        let mut strips = Vec::new();
        // A rack begins and ends in the middle of a root.
        if self.chart.is_rack() {
            strips.push(Role::Root);
        }
        strips.extend([
            Role::Fillet(Side::Behind),
            Role::Flank(Side::Behind),
            Role::Chamfer(Side::Behind),
            Role::Tip,
            Role::Chamfer(Side::Ahead),
            Role::Flank(Side::Ahead),
            Role::Fillet(Side::Ahead),
            Role::Root,
        ]);
        if self.tip_chamfer == 0.0 {
            strips.retain(|role| !matches!(role, Role::Chamfer(_)));
        }
        strips
    }

    /// The chord of the longer of the two fillets, at mid-face.
    fn longer_fillet(&self) -> Result<f64, CutError> {
        let along = self.sweep.source(self.outline.along(MID_FACE));
        let mut longer = 0.0_f64;
        for side in Side::BOTH {
            let profile = self.profile(side, along)?;
            let root = self.chart.point(profile.fillet(0.0)?);
            let junction = self.chart.point(profile.fillet(1.0)?);
            longer = longer.max((junction - root).norm());
        }
        Ok(longer)
    }

    pub(super) fn lever_at(&self, along: f64) -> f64 {
        self.outline.blend(self.lever, along)
    }

    pub(super) fn taper_at(&self, along: f64) -> f64 {
        self.outline.blend(self.taper, along)
    }

    /// The lengths of the face over which the teeth are smooth, in order.
    pub(crate) fn lengths(&self) -> Vec<[f64; 2]> {
        // A relief follows the unturned tips, and so bends with them even under a chamfer.
        if self.corrections.tip_relief > 0.0 {
            self.outline.shorter_lengths()
        } else {
            self.outline.lengths()
        }
    }

    /// Sections at which to check the whole face.
    pub(super) fn stations(&self) -> Vec<f64> {
        let cells = if self.sweep.varies() {
            STATION_CELLS
        } else {
            1
        };
        let mut stations = Vec::new();
        for [from, to] in self.lengths() {
            stations.extend(steps_between(from, to, cells));
        }
        stations
    }

    pub(super) fn profile(&self, side: Side, along: f64) -> Result<Profile<'_>, CutError> {
        Profile::trim(self.curves(side, along)?, side, self.outline.tip(along))
    }

    pub(super) fn curves(&self, side: Side, along: f64) -> Result<Curves<'_>, CutError> {
        Curves::new(&self.flanks[side].cutter, &self.chart, along, self.module)
    }
}
