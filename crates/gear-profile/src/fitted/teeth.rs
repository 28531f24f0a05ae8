//! The fitted teeth of a part, and the points and heights that can be read straight from them.

use std::f64::consts::TAU;
use std::sync::OnceLock;

use crate::chart::Chart;
use crate::cut::corrections::Corrections;
use crate::cut::form::{Form, Sweep};
use crate::cut::outline::Outline;
use crate::fitted::band::Band;
use crate::fitted::curvature::Curvature;
use crate::fitted::patch::Tangents;
use crate::role::Role;
use crate::space::{Pose, Vec2, Vec3};
use crate::twos::{End, Side};

/// How far inside a flank's borders its normal is taken, as a share of the flank. At the very
/// border the parameter may stand still, as it does at the cusp of an involute.
const INSIDE_BORDER: f64 = 1e-4;

/// The teeth of a part: the patches of one pitch, and how they repeat.
#[derive(Clone, Debug)]
pub struct Teeth {
    /// Their coordinates.
    pub chart: Chart,
    /// How many there are.
    pub count: u32,
    /// The angle from one to the next.
    pub pitch: f64,
    /// Their size.
    pub module: f64,
    /// The accuracy to which they were fitted.
    pub accuracy: f64,
    /// The strips of a pitch, in the order of growing angle. The last is a root.
    pub strips: Vec<Role>,
    /// The face from end to end.
    pub bands: Vec<Band>,
    /// The tips in the axial section.
    pub outline: Outline,
    /// What has been taken off the flanks on purpose.
    pub corrections: Corrections,
    end_chamfers: [f64; 2],
    tip_chamfer: f64,
    pub(super) sweep: Sweep,
    /// How far a flank moves along its normal for one unit of angle, at each end of the face.
    pub(crate) lever: [f64; 2],
    /// The angle of the first tooth's centre at the pitch point.
    pub(crate) datum: f64,
    /// The size of the teeth at each end of the face, over their size at mid-face.
    pub(crate) taper: [f64; 2],
    /// Kept once it is known, since one file may have the teeth faceted or sized several times.
    pub(super) curvature: OnceLock<Curvature>,
}

impl Teeth {
    pub(super) fn new(form: &Form, strips: Vec<Role>, bands: Vec<Band>, accuracy: f64) -> Self {
        Self {
            chart: form.chart,
            count: form.count,
            pitch: form.pitch,
            module: form.module,
            accuracy,
            strips,
            bands,
            outline: form.outline.clone(),
            corrections: form.corrections,
            end_chamfers: form.end_chamfers,
            tip_chamfer: form.tip_chamfer,
            sweep: form.sweep,
            lever: form.lever,
            datum: form.datum,
            taper: form.taper,
            curvature: OnceLock::new(),
        }
    }

    /// The module at one end of the face. It differs from `module` where the teeth taper.
    pub fn module_at(&self, end: End) -> f64 {
        self.module * self.taper[end]
    }

    /// The depth of the chamfer that is turned off the tips, at the heel and at the toe.
    pub fn end_chamfers(&self) -> [f64; 2] {
        self.end_chamfers
    }

    /// The height of the chamfer along both edges of each tip.
    pub fn tip_chamfer(&self) -> f64 {
        self.tip_chamfer
    }

    /// `angle`, changed by whole turns to lie nearest to `near`.
    pub fn unwrapped(&self, angle: f64, near: f64) -> f64 {
        if self.chart.is_rack() {
            angle
        } else {
            angle - TAU * ((angle - near) / TAU).round()
        }
    }

    /// Whether the helix turns back at mid-face.
    pub fn turns_back(&self) -> bool {
        matches!(self.sweep, Sweep::Herringbone(_))
    }

    /// Whether the teeth are one section screwed along this smooth length of the face. What holds
    /// in one place of it then holds in all.
    pub fn is_screw(&self, span: [f64; 2]) -> bool {
        self.sweep.is_screw(span, &self.outline, &self.corrections)
    }

    /// On a screw, the motion that takes the section at one place of the face to that at another.
    pub fn screw(&self, from: f64, to: f64) -> Pose {
        self.sweep.screw(&self.chart, from, to)
    }

    /// The band that holds `along`, and its `v` there. Beyond the face, the nearer end is taken.
    pub fn band_at(&self, along: f64) -> (&Band, f64) {
        let ends_before = |band: &Band| band.span[End::Toe] < along;
        let passed = self.bands.partition_point(ends_before);
        let band = &self.bands[passed.min(self.bands.len() - 1)];
        let [from, to] = band.span;
        (band, ((along - from) / (to - from)).clamp(0.0, 1.0))
    }

    /// A strip's point, and its derivatives by `u` and by the distance along the face.
    pub fn tangents(&self, strip: usize, u: f64, along: f64) -> Tangents {
        let (band, v) = self.band_at(along);
        let [from, to] = band.span;
        let mut tangents = band.patches[strip].tangents_at(u, v);
        tangents.along /= to - from;
        tangents
    }

    /// The index of the last strip with this role; for a missing fillet, of its flank.
    pub fn strip(&self, role: Role) -> usize {
        role.index_in(&self.strips)
    }

    /// A point of the first tooth's flank, from the fillet at `rise` = 0 to its top at 1.
    pub fn flank_point(&self, side: Side, along: f64, rise: f64) -> Vec3 {
        let (band, v) = self.band_at(along);
        band.patches[self.strip(Role::Flank(side))].point(side.upward(rise), v)
    }

    /// The unit outward normal there.
    pub fn flank_normal(&self, side: Side, along: f64, rise: f64) -> Vec3 {
        let (band, v) = self.band_at(along);
        let flank = &band.patches[self.strip(Role::Flank(side))];
        let u = side.upward(rise).clamp(INSIDE_BORDER, 1.0 - INSIDE_BORDER);
        flank.tangents_at(u, v).outward().normalize()
    }

    /// The root in the axial half-plane.
    pub fn root_point(&self, along: f64) -> Vec2 {
        self.chart.meridian(along, self.root_height(along))
    }

    /// The tip in the axial half-plane, as any turned chamfer leaves it.
    pub fn tip_point(&self, along: f64) -> Vec2 {
        self.chart.meridian(along, self.outline.turned_tip(along))
    }

    /// Where the tip would be without a turned chamfer. Sizes are given to this point.
    pub fn unturned_tip_point(&self, along: f64) -> Vec2 {
        self.chart.meridian(along, self.outline.tip(along))
    }

    /// The height at which the flanks end, below any chamfers.
    pub fn flank_top(&self, along: f64) -> f64 {
        self.outline.turned_tip(along) - self.tip_chamfer
    }

    /// The height of the root.
    pub fn root_height(&self, along: f64) -> f64 {
        let (band, v) = self.band_at(along);
        let root = &band.patches[self.strips.len() - 1];
        // A clamped spline begins on its first control point.
        let border = root.section_control(0, &root.v.weights(v));
        self.chart.position(border).height
    }

    /// The height above which both flanks are working surface.
    pub fn form_height(&self, along: f64) -> f64 {
        let junctions = Side::BOTH.map(|side| self.flank_point(side, along, 0.0));
        let [behind, ahead] = junctions.map(|point| self.chart.position(point).height);
        behind.max(ahead)
    }
}
