//! From blanks in their places to the solids of a set.

use std::sync::Arc;

use gear_profile::{Corrections, Pose, Teeth, Vec3};
use gear_solid::{Feature, Solid};
use rayon::prelude::*;

use super::{Blank, body};
use crate::change::Change;
use crate::gears::{Part, Set};
use crate::reader::Reader;
use crate::report::{Figures, q};
use crate::words::{round_down, round_up, short};
use crate::{Input, Refusal};

/// The error allowed to a spline in each of its two directions, in modules. The promise is 0.0001 in all.
const ACCURACY: f64 = 2e-5;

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

impl Rig {
    /// A pinion on the origin and its wheel.
    pub fn pair(blanks: [Blank; 2], wheel: Pose, ratio: f64, link: Link) -> Self {
        let turn = std::f64::consts::TAU;
        let station = |blank: usize, placement, rate| Station {
            name: blanks[blank].name.clone(),
            blank,
            placement,
            rate,
        };
        let stations = vec![
            station(0, Pose::identity(), turn),
            station(1, wheel, turn / ratio),
        ];
        Self {
            blanks: blanks.into(),
            stations,
            links: vec![link],
        }
    }

    /// Reads each blank's crowning and tip relief.
    fn corrections(&self, reader: &mut Reader) -> Result<Vec<[f64; 2]>, Refusal> {
        let none = vec![0.0; self.blanks.len()];
        let (crownings, reliefs) = (
            reader.each(Input::Crowning, &none)?,
            reader.each(Input::TipRelief, &none)?,
        );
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
                        Change::of_part(input, depths, index, round_down(0.04 * most, 1)),
                    ));
                }
            }
        }
        Ok(crownings.into_iter().zip(reliefs).map(Into::into).collect())
    }

    /// The tolerance of facets, and the accuracy to which each blank is therefore fitted.
    fn accuracies(&self, reader: &mut Reader) -> Result<Vec<f64>, Refusal> {
        let module = self.blanks[0].form.module();
        let default = (reader
            .noted(Input::Module)
            .map_or(module, |module| module[0])
            / 200.0)
            .min(0.01);
        // On gears many metres across, the default is what a mesh file's single precision can hold.
        let reach = self
            .blanks
            .iter()
            .map(|blank| blank.form.reach())
            .fold(0.0, f64::max);
        let default =
            round_down(default, 6).max(round_up(3.0 * reach * f64::from(f32::EPSILON), 1));
        let tolerance = reader.number(Input::Tolerance, default);
        if tolerance < 1e-5 * module {
            let why = format!(
                "is finer than a hundred-thousandth of the module, {} mm",
                short(1e-5 * module)
            );
            return Err(Refusal::beyond(
                Input::Tolerance,
                tolerance,
                why,
                round_down(default, 1),
            ));
        }
        Ok(self
            .blanks
            .iter()
            .map(|blank| (ACCURACY * blank.form.module()).min(tolerance / 10.0))
            .collect())
    }

    pub fn cut(mut self, reader: &mut Reader) -> Result<Cut, Refusal> {
        let (corrections, accuracies) = (self.corrections(reader)?, self.accuracies(reader)?);
        let fitted: Vec<_> = self
            .blanks
            .par_iter_mut()
            .zip(accuracies)
            .map(|(blank, accuracy)| blank.fit(reader, accuracy))
            .collect();
        let (mut tips, mut teeth): (Vec<f64>, Vec<Teeth>) =
            fitted.into_iter().collect::<Result<_, _>>()?;
        let gave_way = self.engage(reader, &mut teeth)?;
        let mut set = Set::default();
        for (index, [crowning, tip_relief]) in corrections.into_iter().enumerate() {
            // Corrections come last, so that they cannot spare a tip from being shortened: they only remove material.
            if crowning > 0.0 || tip_relief > 0.0 {
                let blank = &mut self.blanks[index];
                let relief_length = (blank.relief_length - blank.form.outline().shortening())
                    .max(0.1 * blank.form.module());
                blank.form.corrections = Corrections {
                    crowning,
                    tip_relief,
                    relief_length,
                };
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
            let bore = body.bore.map(Feature::Bore);
            let features = bore.into_iter().chain(body.hub.map(Feature::Hub)).collect();
            let solid = Solid::gear(teeth, body.carrier, features).map_err(|fault| {
                super::basics::refuse_teeth(reader, format!("the part cannot be made: {fault}"))
            })?;
            let mut figures = Figures::default();
            figures
                .put(q::TEETH, solid.sections()[0].teeth.count)
                .put(q::FACE_WIDTH, solid.sections()[0].teeth.outline.width());
            figures.put(q::VOLUME, solid.volume()).extend(body.figures);
            made.push((Arc::new(solid), body.bore, body.hub, figures));
        }
        let raise = Pose::translation(0.0, 0.0, made[0].0.sections()[0].lift);
        for Station {
            name,
            blank,
            placement,
            rate,
        } in self.stations
        {
            let (solid, bore, hub, figures) = made[blank].clone();
            let placement =
                raise * placement * Pose::translation(0.0, 0.0, -solid.sections()[0].lift);
            set.parts.push(Part {
                name,
                blank,
                solid,
                bore,
                hub,
                placement,
                rate,
                loads: None,
                figures,
            });
        }
        self.links
            .iter_mut()
            .for_each(|link| link.pitch_point.z += made[0].0.sections()[0].lift);
        Ok(Cut {
            set,
            blanks: self.blanks,
            links: self.links,
            interfered,
        })
    }
}
