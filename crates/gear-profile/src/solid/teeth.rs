use gear_math::solve::{boundary, lerp, steps_between};

use crate::cut::form::Sweep;
use crate::{Chart, Corrections, CutError, Form, Outline, Patch, Place, Role, Side, Vec2, Vec3};

/// One length of the face.
#[derive(Clone, Debug)]
pub struct Band {
    /// Where it begins and ends. Its patches' `v` is linear in between.
    pub span: [f64; 2],
    /// False if it carries on smoothly from the band before.
    pub creased: bool,
    /// Whether the tips lie on a plane, cylinder or cone.
    pub straight_tip: bool,
    /// Whether the roots do.
    pub straight_root: bool,
    /// One for each strip.
    pub patches: Vec<Patch>,
}

impl Band {
    /// Whether a strip with this role lies on a plane, cylinder or cone about the axis.
    pub fn is_conical(&self, role: Role) -> bool {
        (role == Role::Tip && self.straight_tip) || (role == Role::Root && self.straight_root)
    }
}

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
    herringbone: bool,
    corrections: Corrections,
    /// How far a flank moves along its normal for one unit of angle, at each end of the face.
    pub(crate) lever: [f64; 2],
    pub(crate) datum: f64,
    pub(crate) taper: [f64; 2],
}

impl Teeth {
    pub(super) fn new(
        form: &Form,
        strips: Vec<Role>,
        bands: Vec<Band>,
        accuracy: f64,
    ) -> Result<Self, CutError> {
        let Form {
            chart,
            count,
            pitch,
            module,
            datum,
            taper,
            corrections,
            lever,
            ..
        } = *form;
        let (outline, herringbone) = (
            form.outline.clone(),
            matches!(form.sweep, Sweep::Herringbone(_)),
        );
        let teeth = Self {
            chart,
            count,
            pitch,
            module,
            accuracy,
            strips,
            bands,
            outline,
            herringbone,
            corrections,
            lever,
            datum,
            taper,
        };
        let smooth = |band: &&Band| !band.creased;
        let alike = teeth.bands.iter().filter(smooth).count() > 8;
        // The many bands of a long worm differ only by their crowning, which is greatest at the ends.
        for (index, band) in teeth.bands.iter().enumerate() {
            if !alike || index == 0 || index + 1 == teeth.bands.len() {
                let sections = 2 * band.patches[0].v.size() - 3;
                steps_between(band.span[0], band.span[1], sections)
                    .try_for_each(|along| teeth.check(along))?;
            }
        }
        Ok(teeth)
    }

    /// Checks that a section does not cross itself.
    fn check(&self, along: f64) -> Result<(), CutError> {
        let (band, v) = self.band_at(along);
        for (patch, role) in band.patches.iter().zip(&self.strips) {
            let Some(side) = role.side() else {
                let [point, round, _] = patch.tangents(0.5, v);
                if round.dot(&self.chart.velocity(point)) <= 0.0 {
                    return Err(if *role == Role::Tip {
                        CutError::Severed
                    } else {
                        CutError::SpacesClose
                    });
                }
                continue;
            };
            let heights: Vec<f64> = steps_between(0.0, 1.0, 10)
                .map(|u| self.chart.level(patch.point(u, v)).1)
                .collect();
            if heights
                .windows(2)
                .any(|pair| side.sign() * (pair[1] - pair[0]) > 2.0 * self.accuracy)
            {
                return Err(CutError::SurfaceEnds);
            }
        }
        // Thickness is followed down from the tip, since an angle alone does not tell a whole pitch from none.
        let (root, tip) = (self.root_height(along), self.outline.tip(along));
        let arm = self.chart.arm(self.root_point(along));
        let mut thickness = 0.0;
        for height in steps_between(tip, root, 14) {
            let [behind, ahead] = Side::BOTH.map(|side| self.angle_at(side, along, height));
            thickness = self.unwrapped(ahead - behind, thickness);
            if arm <= 0.0 || (height < tip && thickness * arm < 0.02 * self.module) {
                return Err(CutError::Severed);
            }
            if thickness >= self.pitch {
                return Err(CutError::SpacesClose);
            }
        }
        Ok(())
    }

    /// `angle`, changed by whole turns to lie nearest to `near`.
    pub fn unwrapped(&self, angle: f64, near: f64) -> f64 {
        let turn = std::f64::consts::TAU;
        if self.chart.is_rack() {
            angle
        } else {
            angle - turn * ((angle - near) / turn).round()
        }
    }

    /// Whether the helix turns back at mid-face.
    pub fn turns_back(&self) -> bool {
        self.herringbone
    }

    /// One pitch of the section at `along` as a polyline within `tolerance`, from a root to the next, by growing angle.
    ///
    /// The last point, which begins the next pitch, is included.
    pub fn section(&self, along: f64, tolerance: f64) -> Vec<Place> {
        let (band, v) = self.band_at(along);
        let mut places = vec![self.chart.locate(band.patches[0].point(0.0, v))];
        for patch in &band.patches {
            // Each chord is made as long as it may be. No chord spans more than an eighth of a turn.
            let fits = |from: f64, to: f64| {
                let [a, b] = [from, to].map(|u| patch.point(u, v));
                let miss = |share| {
                    (patch.point(lerp(from, to, share), v) - a)
                        .cross(&(b - a))
                        .norm()
                        / (b - a).norm()
                };
                [0.25, 0.5, 0.75]
                    .into_iter()
                    .all(|share| miss(share) <= 0.92 * tolerance || (b - a).norm() < tolerance)
                    && (self.chart.is_rack() || a.xy().angle(&b.xy()) < 0.8)
            };
            let mut from = 0.0;
            while from < 1.0 {
                let longest = if fits(from, 1.0) {
                    1.0
                } else {
                    boundary(|to| fits(from, to), from + 1e-4 * (1.0 - from), 1.0, 12)
                };
                // The last two chords share what is left.
                from = if longest < 1.0 {
                    longest.min((from + 1.0) / 2.0)
                } else {
                    1.0
                };
                let place = self.chart.locate(patch.point(from, v));
                places.push(Place {
                    angle: self.unwrapped(place.angle, places[places.len() - 1].angle),
                    ..place
                });
            }
        }
        places
    }

    /// The band that holds `along`, and its `v` there.
    pub fn band_at(&self, along: f64) -> (&Band, f64) {
        let band = &self.bands[self
            .bands
            .partition_point(|band| band.span[1] < along)
            .min(self.bands.len() - 1)];
        (
            band,
            ((along - band.span[0]) / (band.span[1] - band.span[0])).clamp(0.0, 1.0),
        )
    }

    /// The index of the last strip with this role; for a missing fillet, of its flank.
    pub fn strip(&self, role: Role) -> usize {
        let found = self.strips.iter().rposition(|&strip| strip == role);
        found
            .or_else(|| {
                self.strips
                    .iter()
                    .position(|strip| strip.side() == role.side())
            })
            .unwrap_or(0)
    }

    /// A point of the first tooth's flank, from the fillet at `rise` = 0 to the tip at 1.
    pub fn flank_point(&self, side: Side, along: f64, rise: f64) -> Vec3 {
        let (band, v) = self.band_at(along);
        band.patches[self.strip(Role::Flank(side))].point(
            if side == Side::Behind {
                rise
            } else {
                1.0 - rise
            },
            v,
        )
    }

    /// The unit outward normal there.
    pub fn flank_normal(&self, side: Side, along: f64, rise: f64) -> Vec3 {
        let (band, v) = self.band_at(along);
        // The parameters may stand still at the very border.
        let u = if side == Side::Behind {
            rise
        } else {
            1.0 - rise
        }
        .clamp(1e-4, 1.0 - 1e-4);
        let [_, du, dv] = band.patches[self.strip(Role::Flank(side))].tangents(u, v);
        du.cross(&dv).normalize()
    }

    /// The root in the axial half-plane.
    pub fn root_point(&self, along: f64) -> Vec2 {
        self.chart.meridian(along, self.root_height(along))
    }

    /// The tip in the axial half-plane.
    pub fn tip_point(&self, along: f64) -> Vec2 {
        self.chart.meridian(along, self.outline.tip(along))
    }

    /// The height of the root.
    pub fn root_height(&self, along: f64) -> f64 {
        let (band, v) = self.band_at(along);
        let root = &band.patches[self.strips.len() - 1];
        self.chart.level(root.row(0, &root.v.weights(v))).1
    }

    /// The height above which both flanks are working surface.
    pub fn form_height(&self, along: f64) -> f64 {
        let [behind, ahead] =
            Side::BOTH.map(|side| self.chart.level(self.flank_point(side, along, 0.0)).1);
        behind.max(ahead)
    }

    /// The point of one side of the first tooth at a height, which is held between root and tip.
    pub fn point_at(&self, side: Side, along: f64, height: f64) -> Vec3 {
        let (band, v) = self.band_at(along);
        let weights = band.patches[0].v.weights(v);
        let borders = |patch: &Patch| [0, patch.u.size() - 1].map(|row| patch.row(row, &weights));
        let misses = |borders: [Vec3; 2]| borders.map(|point| self.chart.level(point).1 - height);
        let mut patch = &band.patches[self.strip(Role::Flank(side))];
        let mut ends = misses(borders(patch));
        if ends[side as usize] > 0.0 {
            patch = &band.patches[self.strip(Role::Fillet(side))];
            ends = misses(borders(patch));
        }
        if ends[0] * ends[1] >= 0.0 {
            return borders(patch)[usize::from(ends[1].abs() < ends[0].abs())];
        }
        patch.crossing(&weights, ends, |point, tangent| {
            let meridian = self.chart.unturned(point);
            let outward = if self.chart.is_rack() {
                tangent.y
            } else {
                point.xy().dot(&tangent.xy()) / meridian.x
            };
            (
                (meridian - self.chart.origin).dot(&self.chart.up) - height,
                Vec2::new(outward, tangent.z).dot(&self.chart.up),
            )
        })
    }

    /// At least the depth that crowning and tip relief have taken off the flanks at a point.
    pub(crate) fn correction(&self, point: Vec3) -> f64 {
        let ((along, height), corrections) = (self.chart.level(point), &self.corrections);
        let relieved = 1.0
            - (self.outline.tip(along) - height)
                / (corrections.relief_length * self.taper[0].max(self.taper[1]));
        corrections.crowning * (2.0 * self.outline.share(along) - 1.0).powi(2)
            + corrections.tip_relief
                * if relieved > 0.0 {
                    relieved.min(1.0)
                } else {
                    0.0
                }
    }

    /// The angle of that point. A circle about the axis crosses each side of a tooth once, undercut included.
    pub fn angle_at(&self, side: Side, along: f64, height: f64) -> f64 {
        self.chart.angle(self.point_at(side, along, height))
    }
}
