//! One ring or row of teeth.

use std::fmt;

use gear_assembly::Toothed;
use gear_math::{Angle, Hand};

/// One ring or row of teeth on a [`Part`](crate::Part).
///
/// Its sizes are those at mid-face, but on a bevel, hypoid or face gear those at the outer end.
#[derive(Clone, Copy)]
pub struct Section<'a>(Toothed<'a>);

impl<'a> Section<'a> {
    pub(super) fn new(gear: Toothed<'a>) -> Self {
        Self(gear)
    }

    /// The number of teeth, or of a worm's starts.
    pub fn teeth(&self) -> u32 {
        self.0.teeth.count
    }

    /// The normal module.
    pub fn normal_module(&self) -> f64 {
        self.0.sizes.normal_module
    }

    /// The transverse module; of a worm, the axial one.
    pub fn transverse_module(&self) -> f64 {
        self.0.sizes.transverse_module
    }

    /// The normal pressure angle.
    pub fn pressure_angle(&self) -> Angle {
        self.0.sizes.pressure_angle
    }

    /// The slant of the teeth: on a cone the mean spiral angle, and on a worm the complement of its
    /// lead angle.
    pub fn helix_angle(&self) -> Angle {
        self.0.sizes.slant()
    }

    /// The hand, unless the teeth are straight.
    pub fn hand(&self) -> Option<Hand> {
        self.0.sizes.hand
    }

    /// The profile shift, in modules.
    pub fn shift(&self) -> f64 {
        self.0.sizes.shift
    }

    /// The face width, or a worm's length.
    pub fn face_width(&self) -> f64 {
        self.0.face_width()
    }

    /// The reference diameter, which a rack lacks.
    pub fn reference_diameter(&self) -> Option<f64> {
        self.0.sizes.reference_diameter
    }

    /// The tip diameter, which a rack lacks.
    pub fn tip_diameter(&self) -> Option<f64> {
        self.0.sizes.tip_diameter
    }

    /// The root diameter, which a rack and a face gear lack.
    pub fn root_diameter(&self) -> Option<f64> {
        self.0.sizes.root_diameter
    }
}

/// Shows what tells it from others, and not its splines.
impl fmt::Debug for Section<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_struct("Section")
            .field("part", &self.0.part.name)
            .field("teeth", &self.teeth())
            .finish_non_exhaustive()
    }
}
