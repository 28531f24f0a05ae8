//! Samples the curvature of a pitch.
//!
//! The second fundamental form is found by differences, at a few places of each strip. It is an
//! estimate: a bend that lies between those places is not seen.

use std::ops::Range;

use gear_math::solve::{lerp, steps_between};

use crate::fitted::curvature::{Bend, Curvature, Lay, Run, SURVEYED_CELLS};
use crate::fitted::ribbon::Ribbon;
use crate::fitted::teeth::Teeth;

/// A run that curves along the face is surveyed in so many steps. A ruled one needs only its ends,
/// and so does a screw.
const STEPS_ALONG: usize = 4;
/// The surveyed places lie between these shares of a run. At its very ends the parameters may stand
/// still.
const SURVEYED: [f64; 2] = [0.01, 0.99];
/// The step of the differences, as a share of a strip or of a module: short against any bend, and
/// long against rounding.
const DIFFERENCE: f64 = 1e-4;
/// Beyond this tangent of the helix angle, as on a worm, teeth are [`Lay::Steep`]. Empirical.
const STEEP: f64 = 2.0;
/// The share of the face at which the helix is measured: off the middle, where a herringbone turns.
const HELIX_PLACE: f64 = 0.3;

/// Judges the helix by a rail in the middle of the root.
fn lay_of(teeth: &Teeth) -> Lay {
    let root = teeth.strips.len() - 1;
    let rail = teeth
        .tangents(root, 0.5, teeth.outline.along(HELIX_PLACE))
        .along;
    let is_cylindrical = teeth.chart.has_flat_ends() && !teeth.chart.is_rack();
    if is_cylindrical && rail.xy().norm() > STEEP * rail.z.abs() {
        Lay::Steep
    } else {
        Lay::InSections
    }
}

impl Teeth {
    /// Their curvature. It is surveyed when it is first asked for, and kept.
    pub fn curvature(&self) -> &Curvature {
        self.curvature.get_or_init(|| Survey::new(self).curvature())
    }
}

/// One strip at one surveyed place of a run.
struct Station<'a> {
    here: Ribbon<'a>,
    /// A short step farther along the face.
    ahead: Ribbon<'a>,
    step_along: f64,
    /// The length of the run.
    length: f64,
}

/// A survey under way.
struct Survey<'a> {
    teeth: &'a Teeth,
    lay: Lay,
}

impl<'a> Survey<'a> {
    fn new(teeth: &'a Teeth) -> Self {
        let lay = lay_of(teeth);
        Self { teeth, lay }
    }

    fn curvature(&self) -> Curvature {
        let mut runs = Vec::new();
        let mut first = 0;
        for bands in self.teeth.bands.chunk_by(|_, next| !next.creased) {
            runs.push(self.run(first..first + bands.len()));
            first += bands.len();
        }
        let lay = self.lay;
        Curvature { runs, lay }
    }

    fn run(&self, bands: Range<usize>) -> Run {
        let first_band = &self.teeth.bands[bands.start];
        let [from, _] = first_band.span;
        let [_, to] = self.teeth.bands[bands.end - 1].span;
        let span = [from, to];
        let is_ruled = first_band.patches[0].v.degree == 1;
        let is_uniform = is_ruled || self.teeth.is_screw(span);
        let steps = if is_uniform { 1 } else { STEPS_ALONG };
        let [first_share, last_share] = SURVEYED;
        let shares = steps_between(first_share, last_share, steps);
        let mut bends = Vec::new();
        for strip in 0..self.teeth.strips.len() {
            let station = |share| self.station(strip, span, share);
            let stations: Vec<Station> = shares.clone().map(station).collect();
            bends.push(std::array::from_fn(|cell| {
                let u = (cell as f64 + 0.5) / SURVEYED_CELLS as f64;
                stations.iter().map(|at| self.bend(at, u)).collect()
            }));
        }
        Run { bands, span, bends }
    }

    /// A strip at `share` of the way along a run.
    fn station(&self, strip: usize, [from, to]: [f64; 2], share: f64) -> Station<'a> {
        let teeth = self.teeth;
        let length = to - from;
        let along = lerp(from, to, share);
        // The step goes toward the middle of its band, where v is 0.5. Where two bands meet, their
        // tangents differ by enough to look like a sharp bend.
        let (_, v) = teeth.band_at(along);
        let step_along = (DIFFERENCE * length.min(teeth.module)).copysign(0.5 - v);
        Station {
            here: teeth.ribbon(strip, along),
            ahead: teeth.ribbon(strip, along + step_along),
            step_along,
            length,
        }
    }

    fn bend(&self, station: &Station, u: f64) -> Bend {
        let teeth = self.teeth;
        let Station {
            step_along, length, ..
        } = *station;
        let here = station.here.tangents(u);
        let beside = station.here.tangents(u + DIFFERENCE);
        let ahead = station.ahead.tangents(u);

        let normal = here.round.cross(&here.along);
        let normal = normal.try_normalize(0.0).unwrap_or_default();
        let rail_bend = (ahead.along - here.along) * (length * length / step_along);
        let l = normal.dot(&(beside.round - here.round)) / DIFFERENCE;
        let m = normal.dot(&(beside.along - here.along)) * length / DIFFERENCE;
        let n = normal.dot(&rail_bend);

        // A chord square to the rails goes back along them by so much of v for each unit of u.
        let shear = match self.lay {
            Lay::Steep => here.round.dot(&here.along) / here.along.norm_squared() / length,
            Lay::InSections => 0.0,
        };
        // An end cone bends only round the axis, by the sine of the pitch angle over the radius.
        let velocity = teeth.chart.velocity(here.point);
        let round_axis = here.round.dot(&velocity);
        Bend {
            across: l - 2.0 * m * shear + n * shear * shear,
            twist: (m - n * shear).abs(),
            lengthwise: n,
            on_ends: teeth.chart.up.y.abs() * round_axis.powi(2) / velocity.norm().powi(3),
            rail: rail_bend.cross(&here.along).norm() / here.along.norm(),
        }
    }
}
