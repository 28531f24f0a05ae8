//! Which parts a file holds, and where they stand in it.

use gear_assembly::{Assembly, Part, PartId};
use gear_export::{Placed, on_sheet};
use gear_profile::Pose;
use gear_solid::Solid;

use crate::refusal::Refusal;
use crate::words::{either, quoted};

/// A whole set, or one of its parts.
#[derive(Clone, Copy)]
pub struct Selection<'a> {
    pub parts: &'a [Part],
    /// Which part it is, if it is just one. A lone gear is always that.
    pub single: Option<PartId>,
}

impl<'a> Selection<'a> {
    /// The part with this name, or all of them.
    pub fn new(assembly: &'a Assembly, name: Option<&str>) -> Result<Self, Refusal> {
        let all = assembly.parts.as_slice();
        let Some(name) = name else {
            return Ok(Self {
                parts: all,
                single: (all.len() == 1).then_some(0),
            });
        };
        let Some(index) = all.iter().position(|part| part.name == name) else {
            let reason = format!("there is no part {}", quoted(name));
            let remedy = format!("use {}", either(all.iter().map(|part| &part.name)));
            return Err(Refusal::new(None, reason, remedy));
        };
        Ok(Self {
            parts: &all[index..=index],
            single: Some(index),
        })
    }

    pub fn solids(self) -> Vec<&'a Solid> {
        self.parts.iter().map(Part::solid).collect()
    }

    /// The parts in mesh. A single one stands in its own frame.
    pub fn in_mesh(self) -> Vec<Pose> {
        match self.single {
            Some(_) => vec![Pose::identity()],
            None => self.parts.iter().map(|part| part.placement).collect(),
        }
    }

    /// The parts' outlines laid out for cutting, with `extra` mm more than the usual gap. A single
    /// one stands in its own frame.
    pub fn apart(self, extra: f64) -> Vec<Pose> {
        match self.single {
            Some(_) => vec![Pose::identity()],
            None => on_sheet(&self.solids(), extra),
        }
    }

    /// Each part's name with its shape and its pose.
    pub fn placed<T>(
        self,
        shapes: impl IntoIterator<Item = &'a T>,
        poses: Vec<Pose>,
    ) -> Vec<Placed<'a, T>> {
        let mut placed = Vec::new();
        for ((part, shape), pose) in self.parts.iter().zip(shapes).zip(poses) {
            let name = &part.name;
            placed.push(Placed { name, shape, pose });
        }
        placed
    }
}
