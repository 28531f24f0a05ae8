//! Cuts the teeth of a set, places them in mesh, and shortens any tips that would be pointed or would collide.

use std::sync::Arc;

use gear_math::solve::boundary;
use gear_profile::{Corrections, CutError, Engagement, Form, Mounted, Pose, Solid, Teeth, Vec3};
use rayon::prelude::*;

use super::basics::refuse_teeth;
use super::body::{self, Carrier};
use crate::gears::{Part, Set};
use crate::input::Reader;
use crate::report::{Figures, q};
use crate::warning::Code;
use crate::words::{round_down, round_up, short};
use crate::{Input, Refusal};

/// The error allowed to a spline in each of its two directions, in modules. The promise is 0.0001 in all.
const ACCURACY: f64 = 2e-5;
/// A tip thinner than this, in modules, is shortened; one thinner than the second earns a warning.
const POINTED: f64 = 0.05;
const THIN: f64 = 0.2;

/// One of the counts, before it is cut.
pub(crate) struct Blank {
    pub name: String,
    pub form: Form,
    pub carrier: Carrier,
    /// How far below the tip one pair of teeth stops carrying alone.
    pub relief_length: f64,
}

/// A part's place in the assembly, with its form's frame.
pub(crate) struct Station {
    pub name: String,
    pub blank: usize,
    pub placement: Pose,
    /// The change of its chart's angle for one turn of the first part.
    pub rate: f64,
}

/// Two stations in mesh. The second is turned to fit the first, unless an earlier link has done that.
pub(crate) struct Link {
    pub stations: [usize; 2],
    pub pitch_point: Vec3,
    pub base_pitch: f64,
    pub backlash: f64,
    /// The number of cells of the face in which to check the tips; 0 if all sections are alike.
    pub sections: usize,
}

/// A set before it is cut.
pub(crate) struct Rig {
    pub blanks: Vec<Blank>,
    pub stations: Vec<Station>,
    pub links: Vec<Link>,
}

/// A set of parts, still without meshes or figures of their kind.
pub(crate) struct Cut {
    pub set: Set,
    pub blanks: Vec<Blank>,
    /// With their pitch points in the finished assembly.
    pub links: Vec<Link>,
    /// Whether any tips had to give way to a mate.
    pub interfered: bool,
}

impl Blank {
    fn uncut(&self, reader: &Reader, fault: CutError) -> Refusal {
        refuse_teeth(reader, format!("the {} cannot be cut: {fault}", self.name))
    }

    /// Blunts any pointed tips, and returns the thinnest tip in modules and the teeth.
    fn fit(&mut self, reader: &Reader, accuracy: f64) -> Result<(f64, Teeth), Refusal> {
        let fitted = self.form.blunt(POINTED).and_then(|thinnest| Ok((thinnest, self.form.fit(accuracy)?)));
        fitted.map_err(|fault| self.uncut(reader, fault))
    }

    fn warn_of_tips(&self, set: &mut Set, thinnest: f64, gave_way_to: Option<&str>) {
        let shortened = short(self.form.outline().shortening());
        if let Some(mate) = gave_way_to {
            let remedy = format!(
                "more teeth or more --shift on the {mate}, or a smaller --root-radius-factor, leaves more of them"
            );
            return set.warn(
                Code::TipShortened,
                &self.name,
                format!("its tips are shortened by {shortened} mm to clear the {mate}; {remedy}"),
            );
        }
        if self.form.outline().shortening() > 0.0 {
            let message = format!(
                "its tips would be pointed, and are shortened by {shortened} mm; less --shift or more teeth keeps them whole"
            );
            set.warn(Code::TipShortened, &self.name, message);
        }
        if thinnest < THIN - 1e-3 {
            let message = format!(
                "its tips are only {thinnest:.2} module thick, under {THIN}; use less --shift or a smaller --addendum-factor"
            );
            set.warn(Code::ThinTip, &self.name, message);
        }
    }
}

impl Rig {
    /// A pinion on the origin and its wheel.
    pub fn pair(blanks: [Blank; 2], wheel: Pose, ratio: f64, link: Link) -> Self {
        let turn = std::f64::consts::TAU;
        let station =
            |blank: usize, placement, rate| Station { name: blanks[blank].name.clone(), blank, placement, rate };
        let stations = vec![station(0, Pose::identity(), turn), station(1, wheel, turn / ratio)];
        Self { blanks: blanks.into(), stations, links: vec![link] }
    }

    fn mounted<'a>(&self, teeth: &'a [Teeth], station: usize) -> Mounted<'a> {
        let Station { blank, placement, rate, .. } = self.stations[station];
        Mounted { teeth: &teeth[blank], placement, direction: rate.signum() }
    }

    fn engagement<'a>(&self, teeth: &'a [Teeth], link: &Link) -> Engagement<'a> {
        Engagement { members: link.stations.map(|station| self.mounted(teeth, station)), base_pitch: link.base_pitch }
    }

    /// Reads each blank's crowning and tip relief.
    fn corrections(&self, reader: &mut Reader) -> Result<Vec<[f64; 2]>, Refusal> {
        let none = vec![0.0; self.blanks.len()];
        let (crownings, reliefs) = (reader.each(Input::Crowning, &none)?, reader.each(Input::TipRelief, &none)?);
        for (index, blank) in self.blanks.iter().enumerate() {
            let most = 0.25 * blank.form.module();
            for (input, depths) in [(Input::Crowning, &crownings), (Input::TipRelief, &reliefs)] {
                if depths[index] > most {
                    let reason = format!(
                        "{input} {} is more than a quarter of the module, {} mm",
                        short(depths[index]),
                        short(most)
                    );
                    return Err(Refusal::with_change(
                        input,
                        reason,
                        Reader::change_one(input, depths, index, round_down(0.04 * most, 1)),
                    ));
                }
            }
        }
        Ok(crownings.into_iter().zip(reliefs).map(Into::into).collect())
    }

    /// The tolerance of facets, and the accuracy to which each blank is therefore fitted.
    fn accuracies(&self, reader: &mut Reader) -> Result<Vec<f64>, Refusal> {
        let module = self.blanks[0].form.module();
        let default = (reader.noted(Input::Module).map_or(module, |module| module[0]) / 200.0).min(0.01);
        // On gears many metres across, the default is what a mesh file's single precision can hold.
        let reach = self.blanks.iter().map(|blank| blank.form.reach()).fold(0.0, f64::max);
        let default = round_down(default, 6).max(round_up(3.0 * reach * f64::from(f32::EPSILON), 1));
        let tolerance = reader.number(Input::Tolerance, default);
        if tolerance < 1e-5 * module {
            let why = format!("is finer than a hundred-thousandth of the module, {} mm", short(1e-5 * module));
            return Err(Refusal::beyond(Input::Tolerance, tolerance, why, round_down(default, 1)));
        }
        Ok(self.blanks.iter().map(|blank| (ACCURACY * blank.form.module()).min(tolerance / 10.0)).collect())
    }

    /// Which member of a link must have its tips lowered, and by how much. An error if that cannot help.
    fn clash(&self, teeth: &[Teeth], link: &Link) -> Result<Option<(usize, f64)>, usize> {
        let engagement @ Engagement { members, .. } = self.engagement(teeth, link);
        // With the flanks in contact, half the backlash is gone from one side.
        let spare = |shortening| engagement.tip_gaps(shortening, link.sections).map(|gap| gap - link.backlash / 2.0);
        let noise = engagement.noise() / 2.0;
        let blocked = spare([0.0; 2]).map(|spare| spare < -noise);
        if blocked == [false; 2] {
            return Ok(None);
        }
        // A ring gives way first, also to its pinion's tips.
        let ring = members[1].teeth.chart.up.x < 0.0;
        let attempts = [(1, ring, true), (1, blocked[1], false), (0, blocked[0], false)];
        for (member, _, for_both) in attempts.into_iter().filter(|attempt| attempt.1) {
            let own = members[member].teeth;
            let middle = own.outline.along(0.5);
            let clear = |depth: f64| {
                let spare = spare(if member == 0 { [depth, 0.0] } else { [0.0, depth] });
                spare[member] >= -noise && (!for_both || spare[1 - member] >= -noise)
            };
            let most = 0.7 * (own.outline.tip(middle) - own.form_height(middle));
            if clear(most) {
                return Ok(Some((member, boundary(clear, most, 0.0, 9) + 0.003 * own.module)));
            }
        }
        Err(usize::from(blocked[1]))
    }

    /// Tips that had to give way may still cut in between the sections that were followed, so such a pair is rolled.
    fn hidden_clash(&self, teeth: &[Teeth], link: &Link, member: usize, round: u32) -> Option<(usize, f64)> {
        let engagement = self.engagement(teeth, link);
        let blocked = link.sections > 0 && engagement.roll().least_gap < link.backlash / 2.0 - 0.9 * engagement.noise();
        blocked.then(|| (member, 0.02 * f64::from(round * round) * engagement.members[member].teeth.module))
    }

    /// Turns each station into mesh, and shortens tips until all links are clear.
    ///
    /// Returns for each blank the mate that it gave way to, if any.
    fn engage(&mut self, reader: &Reader, teeth: &mut [Teeth]) -> Result<Vec<Option<usize>>, Refusal> {
        let (mut placed, mut checked, mut gave_way) = (vec![0], Vec::new(), vec![None; teeth.len()]);
        for index in 0..self.links.len() {
            let (stations @ [first, second], pitch_point) = (self.links[index].stations, self.links[index].pitch_point);
            if !placed.contains(&second) {
                self.stations[second].placement =
                    self.mounted(teeth, second).meshed_with(&self.mounted(teeth, first), pitch_point);
                placed.push(second);
            }
            let blanks = stations.map(|station| self.stations[station].blank);
            for round in (0..).take_while(|_| !checked.contains(&blanks)) {
                let (link, shortened) =
                    (&self.links[index], blanks.iter().position(|&blank| gave_way[blank].is_some()));
                let clash = self
                    .clash(teeth, link)
                    .map(|clash| clash.or_else(|| self.hidden_clash(teeth, link, shortened?, round)));
                let (member, depth) = match clash {
                    Ok(None) => break,
                    Ok(Some(clash)) if round < 6 => clash,
                    Ok(Some((member, _))) | Err(member) => {
                        let [own, mate] = [member, 1 - member].map(|member| &self.blanks[blanks[member]].name);
                        return Err(refuse_teeth(
                            reader,
                            format!("the {own}'s tips collide with the {mate}'s teeth, however they are shortened"),
                        ));
                    }
                };
                let (own, blank) = (blanks[member], &mut self.blanks[blanks[member]]);
                blank.form.shorten(depth);
                teeth[own] = blank.form.fit(teeth[own].accuracy).map_err(|fault| blank.uncut(reader, fault))?;
                gave_way[own] = Some(blanks[1 - member]);
            }
            checked.push(blanks);
        }
        Ok(gave_way)
    }

    pub fn cut(mut self, reader: &mut Reader) -> Result<Cut, Refusal> {
        let (corrections, accuracies) = (self.corrections(reader)?, self.accuracies(reader)?);
        let fitted: Vec<_> =
            self.blanks.par_iter_mut().zip(accuracies).map(|(blank, accuracy)| blank.fit(reader, accuracy)).collect();
        let (mut tips, mut teeth): (Vec<f64>, Vec<Teeth>) = fitted.into_iter().collect::<Result<_, _>>()?;
        let gave_way = self.engage(reader, &mut teeth)?;
        let mut set = Set::default();
        for (index, [crowning, tip_relief]) in corrections.into_iter().enumerate() {
            // Corrections come last, so that they cannot spare a tip from being shortened: they only remove material.
            if crowning > 0.0 || tip_relief > 0.0 {
                let blank = &mut self.blanks[index];
                let relief_length =
                    (blank.relief_length - blank.form.outline().shortening()).max(0.1 * blank.form.module());
                blank.form.corrections = Corrections { crowning, tip_relief, relief_length };
                (tips[index], teeth[index]) = blank.fit(reader, teeth[index].accuracy)?;
            }
            self.blanks[index].warn_of_tips(
                &mut set,
                tips[index],
                gave_way[index].map(|mate| self.blanks[mate].name.as_str()),
            );
        }
        let interfered = gave_way.iter().any(Option::is_some);
        self.assemble(reader, set, teeth, interfered)
    }

    /// Gives the teeth their bodies, and moves the assembly so that the first part stands in its own frame.
    fn assemble(
        mut self,
        reader: &mut Reader,
        mut set: Set,
        teeth: Vec<Teeth>,
        interfered: bool,
    ) -> Result<Cut, Refusal> {
        let bodies = body::read(reader, &mut set, &self.blanks, &teeth)?;
        let mut made = Vec::new();
        for (teeth, body) in teeth.into_iter().zip(bodies) {
            let (solid, mut figures) = (Solid::new(teeth, body.shape), Figures::default());
            figures.put(q::TEETH, solid.teeth.count).put(q::FACE_WIDTH, solid.teeth.outline.width());
            figures.put(q::VOLUME, solid.volume()).extend(body.figures);
            made.push((Arc::new(solid), body.bore, body.hub, figures));
        }
        let raise = Pose::translation(0.0, 0.0, made[0].0.lift);
        for Station { name, blank, placement, rate } in self.stations {
            let (solid, bore, hub, figures) = made[blank].clone();
            let placement = raise * placement * Pose::translation(0.0, 0.0, -solid.lift);
            set.parts.push(Part { name, blank, solid, bore, hub, placement, rate, loads: None, figures });
        }
        self.links.iter_mut().for_each(|link| link.pitch_point.z += made[0].0.lift);
        Ok(Cut { set, blanks: self.blanks, links: self.links, interfered })
    }
}
