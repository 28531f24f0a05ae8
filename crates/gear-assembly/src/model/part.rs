//! Shafts, and the parts that they carry.

use std::f64::consts::TAU;
use std::sync::Arc;

use gear_profile::{Pose, Teeth};
use gear_solid::Solid;

use super::sizes::Sizes;

/// The index of a shaft in its assembly.
pub type ShaftId = usize;

/// The index of a part in its assembly.
pub type PartId = usize;

/// One toothed section of one part.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SectionId {
    /// The part.
    pub part: PartId,
    /// Which of its sections, from the bottom up.
    pub index: usize,
}

/// How a shaft moves for one turn of the first, with any carrier held.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Motion {
    /// By so many radians about its +Z.
    Turning(f64),
    /// By so many mm along its −X, as a rack does.
    Sliding(f64),
}

impl Motion {
    /// Turning so many times.
    pub fn of_turns(turns: f64) -> Self {
        Self::Turning(TAU * turns)
    }

    /// The change of the angle in the chart of its teeth.
    pub fn rate(self) -> f64 {
        match self {
            Self::Turning(rate) | Self::Sliding(rate) => rate,
        }
    }

    /// The number of turns, if it turns.
    pub fn turns(self) -> Option<f64> {
        match self {
            Self::Turning(angle) => Some(angle / TAU),
            Self::Sliding(_) => None,
        }
    }

    /// The travel along +X, if it slides.
    pub fn travel(self) -> Option<f64> {
        match self {
            Self::Turning(_) => None,
            Self::Sliding(distance) => Some(-distance),
        }
    }
}

/// What moves as one body: an axle, or a rack's guide.
#[derive(Clone, Copy, Debug)]
pub struct Shaft {
    /// How it moves.
    pub motion: Motion,
}

/// A part apart from its place. Equal parts, such as planets, share one.
#[derive(Debug)]
pub struct Shape {
    /// What its parts are called together, such as `planet`.
    pub name: String,
    /// Its geometry.
    pub solid: Solid,
    /// The sizes of each of the solid's sections.
    pub sizes: Vec<Sizes>,
    /// For each section that has crowning or tip relief, its teeth without them. They are in the
    /// frame of their form, which lies the section's lift above the solid's.
    pub uncorrected: Vec<Option<Teeth>>,
    /// The material behind the roots of a ring, a rack or a cone.
    pub rim: Option<f64>,
}

impl Shape {
    /// Whether a cut sheet can stand for it, since all its sections are like the one at mid-face.
    pub fn is_flat(&self) -> bool {
        self.sizes.iter().all(Sizes::is_flat)
    }
}

/// A part in its place.
#[derive(Clone, Debug)]
pub struct Part {
    /// Its own name, such as `planet-2`.
    pub name: String,
    /// What it is.
    pub shape: Arc<Shape>,
    /// The shaft that it is fixed to.
    pub shaft: ShaftId,
    /// From its own frame to the assembly's.
    pub placement: Pose,
}

impl Part {
    /// Its geometry, in its own frame.
    pub fn solid(&self) -> &Solid {
        &self.shape.solid
    }

    /// Whether the two share their shape.
    pub fn is_like(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.shape, &other.shape)
    }
}
