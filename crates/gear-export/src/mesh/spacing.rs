//! Chooses the grid of a pitch from the curvature of its patches.
//!
//! The grid has rails, which run along the face, and stations across them. A chord (du, dv) misses a surface by an
//! eighth of its second fundamental form, L du² + 2 M du dv + N dv².

use gear_math::solve::{lerp, steps_between};
use gear_profile::{Teeth, Vec3};

const CELLS: usize = 12;
/// Beyond this tangent of the helix angle, as on a worm, triangles are laid square to the rails and not in sections.
const STEEP: f64 = 2.0;

/// A smooth length of the face.
pub(super) struct Run {
    pub span: [f64; 2],
    /// For each strip and each cell across it, the bends at a few places along the run.
    bends: Vec<Vec<Vec<Bend>>>,
}

/// The second fundamental form, with `v` going from 0 to 1 over the run.
#[derive(Clone, Copy)]
struct Bend {
    across: f64,
    twist: f64,
    lengthwise: f64,
    /// What the cones on which the teeth end add to `across`.
    on_ends: f64,
    /// The rail's whole curvature, also within the surface.
    rail: f64,
}

/// The curvature of a pitch.
pub(super) struct Survey<'a> {
    pub teeth: &'a Teeth,
    pub runs: Vec<Run>,
    pub steep: bool,
}

/// A grid.
pub(super) struct Plan {
    /// For each run, its number of cells along the face.
    pub lengthwise: Vec<usize>,
    /// For each strip, how many gaps between rails each of its surveyed cells needs.
    loads: Vec<[f64; CELLS]>,
    pub triangles: f64,
}

/// A strip's point and its derivatives by `u` and by `along`.
pub(super) fn tangents(teeth: &Teeth, strip: usize, u: f64, along: f64) -> [Vec3; 3] {
    let (band, v) = teeth.band_at(along);
    let [point, du, dv] = band.patches[strip].tangents(u, v);
    [point, du, dv / (band.span[1] - band.span[0])]
}

impl<'a> Survey<'a> {
    pub fn new(teeth: &'a Teeth) -> Self {
        let slope = tangents(teeth, teeth.strips.len() - 1, 0.5, teeth.outline.along(0.3))[2];
        let steep = teeth.chart.has_flat_ends()
            && !teeth.chart.is_rack()
            && slope.xy().norm() > STEEP * slope.z.abs();
        let mut survey = Self {
            teeth,
            runs: Vec::new(),
            steep,
        };
        for bands in teeth.bands.chunk_by(|_, next| !next.creased) {
            let span = [bands[0].span[0], bands[bands.len() - 1].span[1]];
            let places = if bands[0].patches[0].v.degree == 1 {
                1
            } else {
                4
            };
            let cell = |strip, cell| {
                let u = (cell as f64 + 0.5) / CELLS as f64;
                steps_between(0.01, 0.99, places)
                    .map(|share| survey.bend(strip, u, span, share))
                    .collect()
            };
            let bends = (0..teeth.strips.len())
                .map(|strip| (0..CELLS).map(|c| cell(strip, c)).collect())
                .collect();
            survey.runs.push(Run { span, bends });
        }
        survey
    }

    fn bend(&self, strip: usize, u: f64, span: [f64; 2], share: f64) -> Bend {
        let (chart, length, along) = (
            &self.teeth.chart,
            span[1] - span[0],
            lerp(span[0], span[1], share),
        );
        // The step stays inside one band: where two meet, their tangents differ by enough to look like a sharp bend.
        let inward = 0.5 - self.teeth.band_at(along).1;
        let (step_u, step_along) = (
            1e-4,
            (1e-4 * length.min(self.teeth.module)).copysign(inward),
        );
        let [point, du, dv] = tangents(self.teeth, strip, u, along);
        let [_, du_beside, dv_beside] = tangents(self.teeth, strip, u + step_u, along);
        let dvv = (tangents(self.teeth, strip, u, along + step_along)[2] - dv)
            * (length * length / step_along);
        let normal = du.cross(&dv).try_normalize(0.0).unwrap_or_default();
        let (l, m, n) = (
            normal.dot(&(du_beside - du)) / step_u,
            normal.dot(&(dv_beside - dv)) * length / step_u,
            normal.dot(&dvv),
        );
        let shear = if self.steep {
            du.dot(&dv) / dv.norm_squared() / length
        } else {
            0.0
        };
        let velocity = chart.velocity(point);
        Bend {
            across: l - 2.0 * m * shear + n * shear * shear,
            twist: (m - n * shear).abs(),
            lengthwise: n,
            on_ends: chart.up.y.abs() * du.dot(&velocity).powi(2) / velocity.norm().powi(3),
            rail: dvv.cross(&dv).norm() / dv.norm(),
        }
    }

    /// The widest gap between rails, up to a whole strip, whose chords stay within `limit` / 8.
    fn widest(&self, bend: &Bend, dv: f64, limit: f64) -> f64 {
        let (a, b, c) = (
            bend.across,
            2.0 * bend.twist * dv,
            bend.lengthwise * dv * dv,
        );
        // In a grid the better diagonal can be chosen. On steep teeth both occur.
        let diagonal =
            |du: f64| ((a * du * du + c).abs() + if self.steep { b * du } else { -b * du }).abs();
        let mut du = (limit / a.abs().max(bend.on_ends)).sqrt().min(4.0);
        while diagonal(du) > limit && du > 1e-7 {
            du *= 0.92;
        }
        du
    }

    /// The grid with the fewest triangles that keeps each strip within its own tolerance.
    pub fn plan(&self, tolerances: &[f64]) -> Plan {
        let limits: Vec<f64> = tolerances
            .iter()
            .map(|tolerance| 8.0 * 0.93 * tolerance)
            .collect();
        let fewest = |run: &Run| {
            let strips = run.bends.iter().zip(&limits);
            let need = |bend: &Bend, limit: f64| {
                (bend.lengthwise.abs().max(0.25 * bend.rail) / (0.95 * limit)).sqrt()
            };
            strips
                .flat_map(|(cells, &limit)| {
                    cells.iter().flatten().map(move |bend| need(bend, limit))
                })
                .fold(0.0, f64::max)
        };
        let fewest: Vec<f64> = self.runs.iter().map(fewest).collect();
        let with = |growth: f64, extra: usize| {
            let lengthwise: Vec<usize> = fewest
                .iter()
                .map(|n| ((n * growth).ceil() as usize).max(1) + extra)
                .collect();
            let load = |strip: usize, cell: usize| {
                let runs = self.runs.iter().zip(&lengthwise);
                let widths = runs.flat_map(|(run, &count)| {
                    run.bends[strip][cell].iter().map(move |bend| (bend, count))
                });
                let width = widths
                    .map(|(bend, count)| self.widest(bend, 1.0 / count as f64, limits[strip]));
                1.0 / (CELLS as f64 * width.fold(f64::INFINITY, f64::min))
            };
            let loads: Vec<[f64; CELLS]> = (0..limits.len())
                .map(|s| std::array::from_fn(|cell| load(s, cell)))
                .collect();
            let gaps: f64 = loads
                .iter()
                .map(|loads| loads.iter().sum::<f64>().ceil())
                .sum();
            Plan {
                triangles: gaps * (2.0 * lengthwise.iter().sum::<usize>() as f64 + 2.0),
                lengthwise,
                loads,
            }
        };
        let mut best = with(1.0, 0);
        for (growth, extra) in [(1.15, 0), (1.15, 1), (1.4, 1), (1.7, 2), (2.2, 4), (3.0, 8)] {
            let plan = with(growth, extra);
            if plan.triangles < best.triangles {
                best = plan;
            } else if plan.triangles > 1.2 * best.triangles {
                break;
            }
        }
        best
    }
}

impl Plan {
    /// The parameters of a strip's rails, from 0 to 1.
    pub fn rails(&self, strip: usize) -> Vec<f64> {
        let loads = &self.loads[strip];
        let total: f64 = loads.iter().sum();
        let at = |mut wanted: f64| {
            let mut cells = 0.0;
            for load in loads {
                cells += (wanted / load).clamp(0.0, 1.0);
                wanted -= load;
            }
            cells / CELLS as f64
        };
        let gaps = total.ceil().max(1.0) as usize;
        (0..gaps)
            .map(|gap| at(total * gap as f64 / gaps as f64))
            .chain([1.0])
            .collect()
    }
}
