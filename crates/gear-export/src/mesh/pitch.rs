//! The triangles of one pitch, checked against the surface.

use gear_math::solve::{lerp, steps_between};
use gear_profile::{Role, Teeth, Vec3};

use super::spacing::{Plan, Survey, tangents};

/// Marks a corner that belongs to the next pitch.
const NEXT: u32 = 1 << 31;
const MOST_HALVINGS: u32 = 5;

/// The facets of one pitch. Its first rail comes first among the points.
#[derive(Default)]
pub(super) struct Pitch {
    pub points: Vec<Vec3>,
    pub triangles: Vec<[u32; 3]>,
    pub faces: Vec<u8>,
    /// The number of points on a rail.
    pub stations: usize,
    /// At each end of the face, the outline by growing angle, ending on the next pitch's first point.
    pub ends: [Vec<u32>; 2],
    /// At each end, the position in that outline at which the last root begins.
    pub root_starts: [usize; 2],
}

/// A corner, with its parameters on the strip at hand.
#[derive(Clone, Copy)]
struct Corner {
    index: u32,
    u: f64,
    along: f64,
    point: Vec3,
}

/// One strip while it is being faceted.
struct Strip<'a> {
    teeth: &'a Teeth,
    index: usize,
    /// The largest distance of a facet from the surface so far.
    worst: f64,
}

impl Strip<'_> {
    fn corner(&self, index: u32, u: f64, along: f64) -> Corner {
        let (band, v) = self.teeth.band_at(along);
        Corner {
            index,
            u,
            along,
            point: band.patches[self.index].point(u, v),
        }
    }

    /// The distance of the corners' centre from the surface.
    fn miss(&self, corners: &[Corner]) -> f64 {
        let share = 1.0 / corners.len() as f64;
        let mean = |of: fn(&Corner) -> f64| corners.iter().map(of).sum::<f64>() * share;
        let [point, du, dv] = tangents(self.teeth, self.index, mean(|c| c.u), mean(|c| c.along));
        let center = corners.iter().map(|corner| corner.point).sum::<Vec3>() * share;
        du.cross(&dv)
            .try_normalize(0.0)
            .map_or(0.0, |normal| (center - point).dot(&normal).abs())
    }

    fn measure(&mut self, corners: &[Corner]) {
        self.worst = self.worst.max(self.miss(corners));
    }

    /// Fills the gap between two rails cell by cell, each split by its better diagonal.
    fn grid(&mut self, left: &[Corner], right: &[Corner], out: &mut Vec<[u32; 3]>) {
        self.measure(&[left[0], right[0]]);
        for (left, right) in left.windows(2).zip(right.windows(2)) {
            let [a, b, c, d] = [left[0], right[0], right[1], left[1]];
            let (rising, falling) = (self.miss(&[a, c]), self.miss(&[b, d]));
            let halves = if rising <= falling + 1e-12 {
                [[a, b, c], [a, c, d]]
            } else {
                [[a, b, d], [b, c, d]]
            };
            self.worst = self.worst.max(rising.min(falling));
            [&[c, d][..], &[b, c], &halves[0], &halves[1]]
                .into_iter()
                .for_each(|corners| self.measure(corners));
            out.extend(halves.map(|half| half.map(|corner| corner.index)));
        }
    }

    /// Fills the gap between two rails of steep teeth, with the points that its two ends have between them.
    fn parallelogram(
        &mut self,
        [left, right]: [&[Corner]; 2],
        [near, far]: [&[Corner]; 2],
        out: &mut Vec<[u32; 3]>,
    ) {
        // Whether the sections lead round the axis the same way as the rails decides which corners are the sharp ones.
        let last = left.len() - 1;
        let shear = |u: f64| {
            let [point, du, dv] = tangents(
                self.teeth,
                self.index,
                u,
                (left[0].along + left[last].along) / 2.0,
            );
            point.xy().perp(&du.xy()) / point.xy().perp(&dv.xy())
        };
        let shear = steps_between(left[0].u, right[0].u, 4)
            .map(shear)
            .sum::<f64>()
            / 5.0;
        let reversed = |corners: &[Corner]| corners.iter().rev().copied().collect::<Vec<_>>();
        let (left, right) = match shear > 0.0 {
            true => (
                [left, far, &right[last..]].concat(),
                [&left[..1], near, right].concat(),
            ),
            false => (
                [&right[..1], &reversed(near), left].concat(),
                [right, &reversed(far), &left[last..]].concat(),
            ),
        };
        self.zip(&left, &right, out);
    }

    /// Fills the gap between two chains that start together and end together, keeping level round the axis.
    fn zip(&mut self, left: &[Corner], right: &[Corner], out: &mut Vec<[u32; 3]>) {
        // For each link of a chain, the angle from the start to its middle.
        let [left_angles, right_angles] = [left, right].map(|chain| {
            let links = chain
                .windows(2)
                .map(|link| link[0].point.xy().angle(&link[1].point.xy()));
            links
                .scan(0.0, |sum, angle| {
                    Some(std::mem::replace(sum, *sum + angle) + angle / 2.0)
                })
                .collect::<Vec<f64>>()
        });
        let mut emit = |triangle: [Corner; 3]| {
            [&triangle[..], &triangle[1..], &[triangle[0], triangle[2]]]
                .into_iter()
                .for_each(|part| self.measure(part));
            out.push(triangle.map(|corner| corner.index));
        };
        emit([left[0], right[1], left[1]]);
        let (mut i, mut j) = (1, 1);
        while i + 2 < left.len() || j + 2 < right.len() {
            let on_left =
                j + 2 == right.len() || (i + 2 < left.len() && left_angles[i] < right_angles[j]);
            emit([
                left[i],
                right[j],
                if on_left { left[i + 1] } else { right[j + 1] },
            ]);
            (i, j) = if on_left { (i + 1, j) } else { (i, j + 1) };
        }
        emit([left[i], right[j], right[j + 1]]);
    }
}

impl Pitch {
    /// Refines the survey's grid until the measured error of every strip is within `tolerance`.
    pub fn new(survey: &Survey, tolerance: f64) -> Option<Self> {
        let mut aims = vec![tolerance; survey.teeth.strips.len()];
        for _ in 0..24 {
            // A triangle's farthest point may lie a little off the places that were measured.
            let allowed = 0.98 * tolerance;
            let (pitch, errors) = Self::from_plan(survey, &survey.plan(&aims), &aims, allowed);
            if errors.iter().all(|&error| error <= allowed) {
                return Some(pitch);
            }
            for (aim, error) in aims
                .iter_mut()
                .zip(errors)
                .filter(|(_, error)| *error > allowed)
            {
                *aim *= (0.92 * allowed / error).max(0.5);
            }
        }
        None
    }

    /// The index in the whole mesh of a corner of this pitch on one tooth.
    pub fn index(&self, teeth: &Teeth, tooth: u32, corner: u32) -> u32 {
        let tooth = tooth + u32::from(corner & NEXT != 0);
        let tooth = if tooth == teeth.count && !teeth.chart.is_rack() {
            0
        } else {
            tooth
        };
        tooth * self.points.len() as u32 + (corner & !NEXT)
    }

    fn add(&mut self, strip: &Strip, u: f64, along: f64) -> Corner {
        let corner = strip.corner(self.points.len() as u32, u, along);
        self.points.push(corner.point);
        corner
    }

    fn lengths(&self) -> [usize; 4] {
        [
            self.points.len(),
            self.triangles.len(),
            self.ends[0].len(),
            self.ends[1].len(),
        ]
    }

    /// Takes back what was added since it had these lengths.
    fn truncate(&mut self, [points, triangles, near, far]: [usize; 4]) {
        self.points.truncate(points);
        self.triangles.truncate(triangles);
        self.faces.truncate(triangles);
        self.ends[0].truncate(near);
        self.ends[1].truncate(far);
    }

    fn from_plan(survey: &Survey, plan: &Plan, aims: &[f64], allowed: f64) -> (Self, Vec<f64>) {
        let teeth = survey.teeth;
        let runs = survey.runs.iter().zip(&plan.lengthwise);
        let later =
            runs.flat_map(|(run, &cells)| steps_between(run.span[0], run.span[1], cells).skip(1));
        let stations: Vec<f64> = [teeth.outline.span()[0]].into_iter().chain(later).collect();
        let mut pitch = Self {
            stations: stations.len(),
            ..Self::default()
        };
        let (mut left, mut errors) = (Vec::<Corner>::new(), Vec::new());
        for (index, &aim) in aims.iter().enumerate() {
            let mut strip = Strip {
                teeth,
                index,
                worst: 0.0,
            };
            if index == 0 {
                left = stations
                    .iter()
                    .map(|&along| pitch.add(&strip, 0.0, along))
                    .collect();
                pitch.ends = [vec![left[0].index], vec![left[left.len() - 1].index]];
            }
            left.iter_mut().for_each(|corner| corner.u = 0.0);
            left.windows(2).for_each(|edge| strip.measure(edge));
            pitch.root_starts = [0, 1].map(|end| pitch.ends[end].len() - 1);
            // The rails still to come, each with the number of times that its gap has been halved.
            let mut pending: Vec<(f64, u32)> = plan.rails(index)[1..]
                .iter()
                .rev()
                .map(|&u| (u, 0))
                .collect();
            while let Some((u, halvings)) = pending.pop() {
                let (before, worst) = (pitch.lengths(), std::mem::take(&mut strip.worst));
                let right: Vec<Corner> = match u == 1.0 && index + 1 == aims.len() {
                    true => (NEXT..)
                        .zip(&stations)
                        .map(|(i, &along)| strip.corner(i, u, along))
                        .collect(),
                    false => stations
                        .iter()
                        .map(|&along| pitch.add(&strip, u, along))
                        .collect(),
                };
                pitch.gap(
                    &mut strip,
                    [&left, &right],
                    &plan.lengthwise,
                    survey.steep.then_some(aim),
                );
                // The survey can miss a narrow bend, such as a tip relief. A finer grid everywhere would be waste.
                let rails_hold = |strip: &Strip| {
                    left.windows(2)
                        .chain(right.windows(2))
                        .all(|edge| strip.miss(edge) <= aim)
                };
                if strip.worst > allowed && halvings < MOST_HALVINGS && rails_hold(&strip) {
                    pitch.truncate(before);
                    pending.extend([u, (left[0].u + u) / 2.0].map(|u| (u, halvings + 1)));
                    strip.worst = worst;
                    continue;
                }
                strip.worst = strip.worst.max(worst);
                pitch.ends[0].push(right[0].index);
                pitch.ends[1].push(right[right.len() - 1].index);
                left = right;
            }
            errors.push(strip.worst);
        }
        (pitch, errors)
    }

    /// The points between two rails that a section needs. On steep teeth it runs nearly along them.
    fn section(&mut self, strip: &Strip, from: Corner, to: Corner, tolerance: f64) -> Vec<Corner> {
        let points: Vec<Vec3> = steps_between(from.u, to.u, 8)
            .map(|u| strip.corner(0, u, from.along).point)
            .collect();
        let bend = |p: &[Vec3]| {
            (p[0] - p[1] * 2.0 + p[2])
                .cross(&(p[2] - p[0]).normalize())
                .norm()
        };
        let chords = (8.0 * points.windows(3).map(bend).fold(0.0, f64::max) / tolerance)
            .sqrt()
            .ceil()
            .max(1.0) as usize;
        (1..chords)
            .map(|i| {
                self.add(
                    strip,
                    lerp(from.u, to.u, i as f64 / chords as f64),
                    from.along,
                )
            })
            .collect()
    }

    /// Fills the gap between two rails, run by run. Steep teeth need the tolerance for their sections.
    fn gap(
        &mut self,
        strip: &mut Strip,
        [left, right]: [&[Corner]; 2],
        runs: &[usize],
        steep: Option<f64>,
    ) {
        let section = |pitch: &mut Self, strip: &Strip, at: usize| {
            steep.map_or(Vec::new(), |aim| {
                pitch.section(strip, left[at], right[at], aim)
            })
        };
        let (mut first, mut near) = (0, section(self, strip, 0));
        self.ends[0].extend(near.iter().map(|corner| corner.index));
        let on_tip = strip.teeth.strips[strip.index] == Role::Tip;
        for (run, &cells) in (0_u8..).zip(runs) {
            let (rails, far) = (
                [left, right].map(|rail| &rail[first..=first + cells]),
                section(self, strip, first + cells),
            );
            match steep {
                Some(_) => strip.parallelogram(rails, [&near, &far], &mut self.triangles),
                None => strip.grid(rails[0], rails[1], &mut self.triangles),
            }
            // Only the tips of a worm wheel or face gear have a crease; a herringbone's flanks have one too.
            let creased = on_tip != strip.teeth.turns_back();
            self.faces.resize(
                self.triangles.len(),
                u8::from(on_tip) + if creased { 2 * run } else { 0 },
            );
            (first, near) = (first + cells, far);
        }
        self.ends[1].extend(near.iter().map(|corner| corner.index));
    }
}
