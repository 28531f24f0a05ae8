//! The blank of a part.

use gear_profile::{End, Vec2};

use crate::section::Section;

/// One stop on the way round a [`Profile`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Stage {
    /// A circle about the axis, as (radius, z).
    Corner(Vec2),
    /// The section with this index, from its heel to its toe.
    Teeth(usize),
}

/// How the two ends of a [`Profile`] are joined.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Closure {
    /// A flat face runs from each to the axis.
    Axis,
    /// A flat face leads from the last stage back to the first, as round a ring.
    Loop,
}

/// The outline of a body of revolution in the axial half-plane, with the outside on its right.
///
/// So it runs upward on the outside of a part. Straight lines join its stages, and sweep planes,
/// cylinders and cones. It must not cross itself. The line next to teeth must lie in the plane or
/// on the cone on which they end.
#[derive(Clone, Debug, PartialEq)]
pub struct Profile {
    /// In order.
    pub stages: Vec<Stage>,
    /// What joins the last to the first.
    pub closure: Closure,
}

/// What carries the toothed sections.
#[derive(Clone, Debug, PartialEq)]
pub enum Body {
    /// A body of revolution. Its profile names each section once, in order.
    Turned(Profile),
    /// The bar behind the one section of a rack.
    Bar {
        /// The y of its back.
        back: f64,
    },
}

/// A part without its features.
#[derive(Clone, Debug)]
pub struct Blank {
    /// Any number of toothed sections, from the bottom up.
    pub sections: Vec<Section>,
    /// What carries them.
    pub body: Body,
}

impl Stage {
    /// Where the profile enters the stage (at the heel) or leaves it (at the toe). For teeth that
    /// is their root.
    pub(crate) fn point(self, sections: &[Section], end: End) -> Option<Vec2> {
        match self {
            Self::Corner(corner) => Some(corner),
            Self::Teeth(index) => Some(sections.get(index)?.root(end)),
        }
    }
}

impl Blank {
    /// Moves it along Z until its lowest face lies on z = 0.
    pub(crate) fn stand(&mut self) {
        let mut corners = Vec::new();
        if let Body::Turned(profile) = &mut self.body {
            for stage in &mut profile.stages {
                if let Stage::Corner(corner) = stage {
                    corners.push(corner);
                }
            }
        }
        let sections = self.sections.iter();
        let roots = sections.flat_map(|section| End::BOTH.map(|end| section.root(end).y));
        let levels = corners.iter().map(|corner| corner.y).chain(roots);
        let lift = -levels.fold(f64::INFINITY, f64::min);
        for corner in corners {
            corner.y += lift;
        }
        for section in &mut self.sections {
            section.raise(lift);
        }
    }
}
