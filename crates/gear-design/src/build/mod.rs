//! The steps that every kind shares on the way from inputs to solids.

pub(crate) mod basics;
mod blank;
mod body;
mod clearance;
mod remedy;
mod rig;

pub(crate) use blank::Blank;
pub(crate) use body::Carrier;
pub(crate) use rig::{Cut, Link, Rig, Station};

use rayon::prelude::*;

use crate::gears::Set;
use crate::reader::Reader;
use crate::report::Figures;
use crate::{Design, Gears, Input, Refusal, kinds};

impl Design {
    /// Generates the gears, places them in mesh and checks them.
    ///
    /// A refusal's remedy has, wherever one could be found, been tried: the design builds with it.
    pub fn build(&self) -> Result<Gears, Refusal> {
        self.build_once().map_err(|refusal| {
            let line = refusal
                .input
                .and_then(|input| self.lines.get(&input).copied());
            remedy::find(self, refusal).at(line)
        })
    }

    /// The names that its parts will have, without building them.
    pub fn part_names(&self) -> Result<Vec<String>, Refusal> {
        kinds::part_names(&mut Reader::new(self))
    }

    pub(crate) fn build_once(&self) -> Result<Gears, Refusal> {
        let mut reader = Reader::new(self);
        let mut set = kinds::build(&mut reader)?;
        crate::analysis::run(&mut reader, &mut set)?;
        crate::output::read_options(&mut reader, &set)?;
        if reader.switch(Input::Roll) {
            roll(&mut set)?;
        }
        Ok(Gears {
            design: reader.finish()?,
            set,
        })
    }
}

fn roll(set: &mut Set) -> Result<(), Refusal> {
    if set.meshes.is_empty() {
        return Err(Refusal::needs(
            Input::Roll,
            "a mate: a second count in --teeth",
        ));
    }
    let rolls: Vec<_> = set
        .meshes
        .par_iter()
        .map(|mesh| set.engagement(mesh).roll())
        .collect();
    for (mesh, roll) in set.meshes.iter_mut().zip(rolls) {
        mesh.figures.extend(Figures::of_roll(&roll));
        mesh.roll = Some(roll);
    }
    Ok(())
}
