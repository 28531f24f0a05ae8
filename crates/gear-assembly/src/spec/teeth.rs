//! What all the teeth of a set share.

use gear_math::Angle;

/// Exact, by definition.
pub const MM_PER_INCH: f64 = 25.4;

/// The size of the teeth, in the way that it was stated.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Size {
    /// The module that is usual for the kind: the normal one, but the outer transverse one of a
    /// bevel or hypoid wheel, and a worm's axial one.
    Module(f64),
    /// That same module as teeth per inch.
    DiametralPitch(f64),
    /// The normal module.
    Normal(f64),
    /// The transverse module.
    Transverse(f64),
}

impl Size {
    /// The kind's usual module, given how the normal and the transverse one convert to it.
    pub fn module(
        self,
        from_normal: impl FnOnce(f64) -> f64,
        from_transverse: impl FnOnce(f64) -> f64,
    ) -> f64 {
        match self {
            Self::Module(module) => module,
            Self::DiametralPitch(pitch) => MM_PER_INCH / pitch,
            Self::Normal(module) => from_normal(module),
            Self::Transverse(module) => from_transverse(module),
        }
    }
}

/// A length from which the module can be solved.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Length {
    /// The first part's.
    TipDiameter,
    /// The first part's.
    ReferenceDiameter,
    /// The first mesh's.
    CenterDistance,
}

/// The size and proportions of the teeth, and how their shifts are found.
#[derive(Clone, Copy, Debug)]
pub struct TeethSpec {
    /// Their size.
    pub size: Size,
    /// The normal pressure angle.
    pub pressure_angle: Angle,
    /// The basic rack's addendum, in modules. Gleason's proportions bring their own.
    pub addendum: f64,
    /// Its dedendum, likewise.
    pub dedendum: f64,
    /// The radius on the tool's tip, in modules. By default the standard one, or the largest that
    /// fits.
    pub root_radius: Option<f64>,
    /// The normal play of each mesh.
    pub backlash: f64,
    /// Whether the shifts of a pair are solved for equal specific sliding.
    pub balanced: bool,
    /// A distance between the axes of a pair, for which the shifts are solved.
    pub center_distance: Option<f64>,
}
