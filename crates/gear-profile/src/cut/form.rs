//! The true surface of one pitch, before it is fitted.

use gear_math::solve::{lerp, root, steps_between};

use super::profile::Profile;
use super::{Cutter, Outline};
use crate::{Chart, CutError, Place, Role, Side};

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
pub(crate) type Departure = Box<dyn Fn(f64, f64) -> f64 + Send + Sync>;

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

/// For each strip of a pitch, the places at the parameters asked for.
pub(crate) type Row = Vec<Vec<Place>>;

impl Form {
    /// Uncorrected teeth of constant size, cut section by section, with a tooth on angle zero.
    pub(crate) fn new(chart: Chart, count: u32, module: f64, flanks: [Flank; 2], outline: Outline, lever: f64) -> Self {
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
        let round = if self.chart.straight { self.pitch * f64::from(self.count) / 2.0 } else { self.chart.origin.x };
        round + self.outline.width()
    }

    fn across(&self, ends: [f64; 2], along: f64) -> f64 {
        lerp(ends[0], ends[1], self.outline.share(along))
    }

    /// The section that is solved for `along`, and the angle by which it is then turned.
    fn source(&self, along: f64) -> (f64, f64) {
        match self.sweep {
            Sweep::Cut => (along, 0.0),
            Sweep::Helical(rate) => (0.0, rate * along),
            Sweep::Herringbone(rate) => (0.0, rate * along.abs()),
        }
    }

    /// Sections at which to check the whole face.
    fn stations(&self) -> Vec<f64> {
        let cells = if matches!(self.sweep, Sweep::Cut) { 4 } else { 1 };
        self.outline.stretches.iter().flat_map(|s| steps_between(s.span[0], s.span[1], cells)).collect()
    }

    /// The narrowest flat between two fillets, across the teeth. Negative where the fillets cross.
    pub fn root_land(&self) -> Result<f64, CutError> {
        self.stations().into_iter().try_fold(f64::INFINITY, |least, along| {
            let mut gap = self.pitch;
            for (flank, side) in self.flanks.iter().zip(Side::BOTH) {
                let root = flank.cutter.fillet(&self.chart, self.source(along).0, 0.0, -self.module);
                gap -= side.sign() * root.ok_or(CutError::SurfaceEnds)?.0.angle + flank.turn;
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
        let mut places =
            self.stations().into_iter().flat_map(|along| self.flanks.iter().map(move |flank| (flank, along)));
        places.try_fold(false, |found, (flank, along)| {
            Ok(found || Profile::tool_corner(&flank.cutter, &self.chart, self.source(along).0, self.module)?.2)
        })
    }

    /// The strips of a pitch in order. A sharp tool leaves no fillet where its corner runs on the rolling line.
    pub(crate) fn strips(&self) -> Result<Vec<Role>, CutError> {
        let along = self.source(self.outline.along(0.5)).0;
        let mut fillet = 0.0_f64;
        for side in Side::BOTH {
            let profile = self.profile(side, along)?;
            let [from, to] = [profile.fillet(0.0)?, profile.fillet(profile.fillet_end)?].map(|p| self.chart.point(p));
            fillet = fillet.max((to - from).norm());
        }
        let [behind, ahead] = Side::BOTH;
        let tooth = [Role::Fillet(behind), Role::Flank(behind), Role::Tip, Role::Flank(ahead), Role::Fillet(ahead)];
        let tooth = tooth.into_iter().filter(|role| fillet > 2e-4 * self.module || !matches!(role, Role::Fillet(_)));
        // A rack begins and ends in the middle of a root.
        Ok(self.chart.straight.then_some(Role::Root).into_iter().chain(tooth).chain([Role::Root]).collect())
    }

    fn profile(&self, side: Side, along: f64) -> Result<Profile<'_>, CutError> {
        let cutter = &self.flanks[side as usize].cutter;
        Profile::solve(cutter, &self.chart, side, (along, self.outline.tip(along)), self.module)
    }

    /// One row for each of `alongs`, with each strip sampled at its `parameters` from 0 to 1.
    pub(crate) fn sample(
        &self,
        strips: &[Role],
        parameters: &[Vec<f64>],
        alongs: &[f64],
    ) -> Result<Vec<Row>, CutError> {
        let mut solved: Option<(f64, Row)> = None;
        let mut rows = Vec::with_capacity(alongs.len());
        for &along in alongs {
            let (source, twist) = self.source(along);
            let mut row = match &solved {
                Some((section, row)) if *section == source => row.clone(),
                _ => solved.insert((source, self.sides(strips, parameters, source)?)).1.clone(),
            };
            let crowning = self.corrections.crowning * (2.0 * self.outline.share(along) - 1.0).powi(2);
            for (places, role) in row.iter_mut().zip(strips) {
                let inward = role.side().map_or(0.0, Side::sign) * crowning / self.across(self.lever, along);
                places
                    .iter_mut()
                    .for_each(|p| *p = Place { along, angle: p.angle + self.datum + twist - inward, ..*p });
            }
            self.add_lands(strips, parameters, &mut row);
            rows.push(row);
        }
        Ok(rows)
    }

    /// The fillets and flanks of one section, with the lands left empty.
    fn sides(&self, strips: &[Role], parameters: &[Vec<f64>], along: f64) -> Result<Row, CutError> {
        let mut row = vec![Vec::new(); strips.len()];
        for side in Side::BOTH {
            let mut profile = self.profile(side, along)?;
            if !strips.contains(&Role::Fillet(side)) {
                let below = profile.flank_span[0] - 1e-3 * self.module;
                profile.flank_span[0] =
                    profile.climb(below, profile.fillet(0.0)?.height).unwrap_or(profile.flank_span[0]);
            }
            let [low, high] = profile.flank_span;
            let (relief, relief_from) = self.relief(&profile, along)?;
            let junction = profile.flank(low)?.height;
            let departure = |height| self.departure.as_ref().map_or(0.0, |departure| departure(along, height));
            for (index, role) in strips.iter().enumerate().filter(|(_, role)| role.side() == Some(side)) {
                let at = |&parameter: &f64| {
                    let rise = if side == Side::Behind { parameter } else { 1.0 - parameter };
                    let (place, outward) = if matches!(role, Role::Fillet(_)) {
                        let place = profile.fillet(rise * profile.fillet_end)?;
                        // The flank's departure dies away down the fillet, without a crease at the junction.
                        let (edge, step) = (departure(junction), 0.02 * self.module);
                        let slope = (departure(junction + step) - edge) / step;
                        (place, (edge + slope * (place.height - junction)) * rise * rise * (3.0 - 2.0 * rise))
                    } else {
                        let u = lerp(low, high, rise);
                        let (place, relieved) = (profile.flank(u)?, (u - relief_from).max(0.0) / (high - relief_from));
                        (place, departure(place.height) - relief * relieved * relieved)
                    };
                    let angle = place.angle + side.sign() * (self.flanks[side as usize].turn + outward);
                    Ok(Place { angle, ..place })
                };
                row[index] = parameters[index].iter().map(at).collect::<Result<_, CutError>>()?;
            }
        }
        Ok(row)
    }

    /// The angle of the relief at the tip, and the flank's parameter where it begins.
    fn relief(&self, profile: &Profile, along: f64) -> Result<(f64, f64), CutError> {
        let low = profile.flank_span[0];
        let height = self.outline.tip(along) - self.corrections.relief_length * self.across(self.taper, along);
        let whole = self.corrections.tip_relief == 0.0 || profile.flank(low)?.height >= height;
        let from = if whole { low } else { profile.climb(low, height)? };
        Ok((self.corrections.tip_relief / self.across(self.lever, along), from))
    }

    /// Each land is an arc from the strip before it to the strip after it.
    fn add_lands(&self, strips: &[Role], parameters: &[Vec<f64>], row: &mut Row) {
        let last = |places: &[Place]| places[places.len() - 1];
        let (first_side, last_side) = (usize::from(self.chart.straight), strips.len() - 2);
        let (start, end) = (row[first_side][0], last(&row[last_side]));
        let middle = (end.angle + start.angle + self.pitch) / 2.0;
        for (index, role) in strips.iter().enumerate() {
            let (from, to) = match role {
                Role::Tip => (last(&row[index - 1]), row[index + 1][0].angle),
                Role::Root if index == 0 => (Place { angle: middle - self.pitch, ..start }, start.angle),
                Role::Root => (end, if self.chart.straight { middle } else { start.angle + self.pitch }),
                _ => continue,
            };
            row[index] = parameters[index].iter().map(|&t| Place { angle: lerp(from.angle, to, t), ..from }).collect();
        }
    }

    /// The thickness of the tip, square to the tooth, at each of `alongs`. Negative where the flanks cross below it.
    pub fn tip_thicknesses(&self, alongs: &[f64]) -> Result<Vec<f64>, CutError> {
        let strips = [Role::Flank(Side::Behind), Role::Tip, Role::Flank(Side::Ahead), Role::Root];
        let strips: Vec<_> = self.chart.straight.then_some(Role::Root).into_iter().chain(strips).collect();
        let (tip, step) = (strips.len() - 3, 1e-3 * self.outline.width());
        // A second section beside each one gives the direction of the tooth.
        let inward = |along: f64| if self.outline.share(along) > 0.5 { along - step } else { along + step };
        let sections: Vec<_> = alongs.iter().flat_map(|&along| [along, inward(along)]).collect();
        let rows = self.sample(&strips, &vec![vec![0.0, 1.0]; strips.len()], &sections)?;
        let thickness = |pair: &[Row]| {
            let (land, beside) = (&pair[0][tip], &pair[1][tip]);
            let arm = self.chart.arm(self.chart.meridian(land[0].along, land[0].height));
            let slant = (beside[0].angle + beside[1].angle - land[0].angle - land[1].angle) / (2.0 * step);
            arm * (land[1].angle - land[0].angle) / (arm * slant).hypot(1.0)
        };
        Ok(rows.chunks(2).map(thickness).collect())
    }

    /// For each station, its share of the face and its tip's thickness in local modules.
    fn relative_tips(&self) -> Result<Vec<(f64, f64)>, CutError> {
        let stations = self.stations();
        let relative =
            |(&along, tip)| (self.outline.share(along), tip / (self.module * self.across(self.taper, along)));
        Ok(stations.iter().zip(self.tip_thicknesses(&stations)?).map(relative).collect())
    }

    /// Lowers the tips until none is thinner than `least` modules, and returns the thinnest that is left.
    pub fn blunt(&mut self, least: f64) -> Result<f64, CutError> {
        let thinnest = |tips: &[(f64, f64)]| tips.iter().map(|tip| tip.1).fold(f64::INFINITY, f64::min);
        let tips = self.relative_tips()?;
        let worst = least - thinnest(&tips);
        if worst <= 0.0 {
            return Ok(thinnest(&tips));
        }
        // Each end is lowered in proportion to what its half of the face lacks.
        let lack = |end: usize| {
            let half = tips.iter().filter(|(share, _)| (share - end as f64).abs() <= 0.51);
            half.map(|(_, tip)| least - tip).fold(0.1 * worst, f64::max) * self.module * self.taper[end]
        };
        let shape = if matches!(self.sweep, Sweep::Cut) { [lack(0), lack(1)] } else { [worst * self.module; 2] };
        let before = self.outline.lowered;
        let mut surplus = |scale: f64| {
            self.outline.lowered = [0, 1].map(|end| before[end] + scale * shape[end]);
            self.relative_tips().ok().map(|tips| thinnest(&tips) - least)
        };
        let mut scales = (0..16).map(|step| 0.5 * 1.4_f64.powi(step));
        let enough = scales.find(|&scale| surplus(scale).is_some_and(|s| s >= 0.0)).ok_or(CutError::NoFlank)?;
        let scale = root(&mut surplus, 0.0, enough, 1e-5)?;
        Ok(least + surplus(scale).ok_or(CutError::NoFlank)?)
    }

    /// Lowers the tips by `depth` at mid-face, and in proportion to the size of the teeth elsewhere.
    pub fn shorten(&mut self, depth: f64) {
        self.outline.lowered = [0, 1].map(|end| self.outline.lowered[end] + depth * self.taper[end]);
    }
}
