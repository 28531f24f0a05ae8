//! The triangles of one pitch, refined until each is measured to be within the tolerance.
//!
//! The strips are filled in turn, gap by gap, on a planned grid. A gap that misses is halved on the
//! spot, if that can help: the survey can overlook a narrow bend, such as a tip relief, and a finer
//! grid everywhere would be waste. If a strip still misses, its aim is lowered and the grid planned
//! again. So a pitch that is returned has passed the measurement in every facet, or on a screw in
//! one that is like it.

use gear_math::solve::{lerp, steps_between};
use gear_profile::{End, Lay, Pose, Teeth, Vec3, moved};

use crate::mesh::teeth::labels::{LABELS_OF_A_RUN, label};
use crate::mesh::teeth::spacing::{FORM_PER_MISS, Plan};
use crate::mesh::teeth::strip::{Corner, Gap, Strip};
use crate::mesh::triangles::Label;

/// The measured misses must be within this share of the tolerance, since a triangle's farthest
/// point may lie a little off the places that were measured. Empirical.
const MEASURED_SHARE: f64 = 0.98;
/// A strip that missed lowers its aim in proportion, and by this factor more, so that the next try
/// is likely the last. Empirical.
const OVERSHOOT: f64 = 0.92;
/// But an aim is at most halved in one try: a large miss is local, and tells little of the rest.
const STEEPEST_LOWERING: f64 = 0.5;
/// A pitch that fails on so many grids has a fault that no grid will mend.
const MOST_GRIDS: usize = 24;
/// A gap is halved at most so often, which mends a miss of a thousand times. Beyond that, the
/// stations are at fault.
const MOST_HALVINGS: u32 = 5;
/// The bend of a steep gap's end is found from second differences over so many steps.
const BEND_STEPS: usize = 8;

/// Marks a corner of the next pitch's first rail, until the count of this one's corners is known.
const IN_NEXT: u32 = 1 << 31;

/// The facets of one pitch. A corner's index past the last point is one of the next pitch.
#[derive(Default)]
pub(super) struct Pitch {
    /// The corners. Those of the first rail come first, from the heel to the toe.
    pub points: Vec<Vec3>,
    pub triangles: Vec<[u32; 3]>,
    /// For each triangle, its smooth face, counted from 0.
    pub labels: Vec<Label>,
    /// For each run, its number of cells along the face.
    pub lengthwise: Vec<usize>,
    /// At each [`End`], the outline by growing angle, up to the next pitch's first corner.
    pub outlines: [Vec<u32>; 2],
    /// At each end, the position in that outline at which the last root begins.
    pub root_starts: [usize; 2],
}

/// How much of a pitch there was at some moment.
struct Mark {
    points: usize,
    triangles: usize,
    outlines: [usize; 2],
}

/// A place along the face at which each rail has a corner.
struct Station {
    along: f64,
    /// On a screw: the station at which its run begins, and the motion from there to here.
    screwed_from: Option<(usize, Pose)>,
}

/// The stations of all runs, from the heel to the toe.
fn stations(teeth: &Teeth, plan: &Plan) -> Vec<Station> {
    let mut stations = vec![Station {
        along: teeth.outline.span()[End::Heel],
        screwed_from: None,
    }];
    for (run, &cells) in teeth.curvature().runs.iter().zip(&plan.lengthwise) {
        let [from, to] = run.span;
        let first = stations.len() - 1;
        let is_screw = teeth.is_screw(run.span);
        for along in steps_between(from, to, cells).skip(1) {
            stations.push(Station {
                along,
                screwed_from: is_screw.then(|| (first, teeth.screw(from, along))),
            });
        }
    }
    stations
}

/// A rail that is still to be laid.
struct PendingRail {
    u: f64,
    /// How often the gap before it has been halved.
    halvings: u32,
}

impl Pitch {
    /// Facets within `tolerance`, or None if no grid reaches it.
    pub fn new(teeth: &Teeth, tolerance: f64) -> Option<Self> {
        let allowed = MEASURED_SHARE * tolerance;
        let mut aims = vec![tolerance; teeth.strips.len()];
        for _ in 0..MOST_GRIDS {
            let plan = Plan::new(teeth.curvature(), &aims);
            let mut builder = Builder::new(teeth, &plan, allowed);
            let mut holds = true;
            for (strip, aim) in aims.iter_mut().enumerate() {
                let worst = builder.add_strip(strip, *aim);
                if worst > allowed {
                    *aim *= (OVERSHOOT * allowed / worst).max(STEEPEST_LOWERING);
                    holds = false;
                }
            }
            if holds {
                return Some(builder.finish());
            }
        }
        None
    }

    /// How many labels its triangles may have.
    pub fn label_count(&self) -> usize {
        usize::from(LABELS_OF_A_RUN) * self.lengthwise.len()
    }

    fn mark(&self) -> Mark {
        Mark {
            points: self.points.len(),
            triangles: self.triangles.len(),
            outlines: self.outlines.each_ref().map(Vec::len),
        }
    }

    /// Takes back what was added since the mark.
    fn rewind(&mut self, mark: &Mark) {
        self.points.truncate(mark.points);
        self.triangles.truncate(mark.triangles);
        self.labels.truncate(mark.triangles);
        for end in End::BOTH {
            self.outlines[end].truncate(mark.outlines[end]);
        }
    }

    fn add_corner(&mut self, point: Vec3) -> u32 {
        self.points.push(point);
        self.points.len() as u32 - 1
    }

    /// Adds a rail's two ends to the outlines.
    fn extend_outlines(&mut self, rail: &[Corner]) {
        self.outlines[End::Heel].push(rail[0].index);
        self.outlines[End::Toe].push(rail[rail.len() - 1].index);
    }
}

/// A pitch while it is laid on one grid.
struct Builder<'a> {
    teeth: &'a Teeth,
    plan: &'a Plan,
    /// The largest miss that passes.
    allowed: f64,
    stations: Vec<Station>,
    /// The rail that was laid last.
    left: Vec<Corner>,
    pitch: Pitch,
}

impl<'a> Builder<'a> {
    fn new(teeth: &'a Teeth, plan: &'a Plan, allowed: f64) -> Self {
        let mut builder = Self {
            teeth,
            plan,
            allowed,
            stations: stations(teeth, plan),
            left: Vec::new(),
            pitch: Pitch::default(),
        };
        builder.left = builder.add_rail(&mut Strip::new(teeth, 0), 0.0);
        builder.pitch.extend_outlines(&builder.left);
        builder
    }

    /// The pitch, in which the corners marked [`IN_NEXT`] are numbered on from its own.
    fn finish(self) -> Pitch {
        let mut pitch = self.pitch;
        pitch.lengthwise.clone_from(&self.plan.lengthwise);
        let own = pitch.points.len() as u32;
        let triangles = pitch.triangles.iter_mut().flatten();
        for corner in triangles.chain(pitch.outlines.iter_mut().flatten()) {
            if *corner >= IN_NEXT {
                *corner = own + (*corner - IN_NEXT);
            }
        }
        pitch
    }

    /// The corners of a rail. Those of the very last belong to the next pitch, and are not added.
    fn add_rail(&mut self, strip: &mut Strip, u: f64) -> Vec<Corner> {
        let is_last = u == 1.0 && strip.index + 1 == strip.teeth.strips.len();
        let mut rail: Vec<Corner> = Vec::with_capacity(self.stations.len());
        for (number, station) in (0..).zip(&self.stations) {
            let point = match &station.screwed_from {
                Some((first, screw)) => moved(screw, rail[*first].point),
                None => strip.point(u, station.along),
            };
            let index = if is_last {
                IN_NEXT + number
            } else {
                self.pitch.add_corner(point)
            };
            rail.push(Corner {
                index,
                u,
                along: station.along,
                point,
            });
        }
        rail
    }

    /// The chords of a rail. Of those on a screw, which are alike, there is only the first.
    fn distinct_chords<'r>(&self, rail: &'r [Corner]) -> impl Iterator<Item = &'r [Corner]> {
        let is_distinct = |&start: &usize| match self.stations[start + 1].screwed_from {
            Some((first, _)) => start == first,
            None => true,
        };
        let starts = (0..rail.len() - 1).filter(is_distinct);
        starts.map(|start| &rail[start..start + 2])
    }

    /// Fills a strip whose grid was planned for the tolerance `aim`, and returns its largest miss.
    fn add_strip(&mut self, index: usize, aim: f64) -> f64 {
        let mut strip = Strip::new(self.teeth, index);
        // The last rail of the strip before is this one's first.
        for corner in &mut self.left {
            corner.u = 0.0;
        }
        for chord in self.distinct_chords(&self.left) {
            strip.measure(chord);
        }
        let mut worst = strip.worst;
        // What the last strip, a root, writes here is what stays.
        self.pitch.root_starts = End::BOTH.map(|end| self.pitch.outlines[end].len() - 1);

        let planned = self.plan.rails(index).into_iter().rev();
        let mut pending: Vec<_> = planned.map(|u| PendingRail { u, halvings: 0 }).collect();
        while let Some(PendingRail { u, halvings }) = pending.pop() {
            let mark = self.pitch.mark();
            strip.worst = 0.0;
            let right = self.add_rail(&mut strip, u);
            self.add_gap(&mut strip, &right, aim);
            let misses = strip.worst > self.allowed;
            // A narrower gap cannot help if the chords of the rails themselves miss.
            let mut holds = |rail| {
                self.distinct_chords(rail)
                    .all(|chord| strip.miss(chord) <= aim)
            };
            if misses && halvings < MOST_HALVINGS && holds(&self.left) && holds(&right) {
                self.pitch.rewind(&mark);
                let halvings = halvings + 1;
                let middle = (self.left[0].u + u) / 2.0;
                pending.extend([u, middle].map(|u| PendingRail { u, halvings }));
            } else {
                worst = worst.max(strip.worst);
                self.pitch.extend_outlines(&right);
                self.left = right;
            }
        }
        worst
    }

    /// Fills the gap between the last rail and `right`, run by run.
    fn add_gap(&mut self, strip: &mut Strip, right: &[Corner], aim: f64) {
        let mut first = 0;
        let mut near = self.add_section(strip, self.left[0], right[0], aim);
        self.pitch.outlines[End::Heel].extend(near.iter().map(|corner| corner.index));
        for (run, &cells) in (0..).zip(&self.plan.lengthwise) {
            let last = first + cells;
            let far = self.add_section(strip, self.left[last], right[last], aim);
            let gap = Gap {
                left: &self.left[first..=last],
                right: &right[first..=last],
                near: &near,
                far: &far,
                is_screw: self.stations[last].screwed_from.is_some(),
            };
            let triangles = &mut self.pitch.triangles;
            match self.teeth.curvature().lay {
                Lay::InSections => strip.fill_in_sections(&gap, triangles),
                Lay::Steep => strip.fill_steep(&gap, triangles),
            }
            let label = label(self.teeth, strip.index, run);
            self.pitch.labels.resize(triangles.len(), label);
            first = last;
            near = far;
        }
        self.pitch.outlines[End::Toe].extend(near.iter().map(|corner| corner.index));
    }

    /// Adds the corners that a section needs between two rails. Only on steep teeth does it need
    /// any: there it runs nearly along the rails, and bends as they do.
    fn add_section(
        &mut self,
        strip: &mut Strip,
        from: Corner,
        to: Corner,
        aim: f64,
    ) -> Vec<Corner> {
        if self.teeth.curvature().lay == Lay::InSections {
            return Vec::new();
        }
        let samples = steps_between(from.u, to.u, BEND_STEPS);
        let samples: Vec<Vec3> = samples.map(|u| strip.point(u, from.along)).collect();
        let mut bend = 0.0_f64;
        for three in samples.windows(3) {
            let second_difference = three[0] - three[1] * 2.0 + three[2];
            let direction = (three[2] - three[0]).normalize();
            bend = bend.max(second_difference.cross(&direction).norm());
        }
        // That is the form of a chord over one step, and it grows as the square of the length.
        let one_chord_miss = bend * (BEND_STEPS * BEND_STEPS) as f64 / FORM_PER_MISS;
        let chords = (one_chord_miss / aim).sqrt().ceil().max(1.0) as usize;
        let parameters = (1..chords).map(|i| lerp(from.u, to.u, i as f64 / chords as f64));
        let corner_at = |u| {
            let point = strip.point(u, from.along);
            let index = self.pitch.add_corner(point);
            Corner {
                index,
                u,
                point,
                ..from
            }
        };
        parameters.map(corner_at).collect()
    }
}
