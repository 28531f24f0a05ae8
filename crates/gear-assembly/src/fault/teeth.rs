//! Teeth that cannot be cut or do not mesh.

use gear_profile::CutError;
use gear_solid::SolidError;

/// Why teeth cannot be cut or do not mesh. Parts are given by name.
#[derive(Clone, Debug)]
pub enum TeethFault {
    /// A formula has no solution.
    Formula(gear_math::Error),
    /// The flanks of a space meet so high that no useful depth is left.
    SpacesCloseHigh,
    /// No radius on the tool cuts the roots of both parts.
    RootsUncut(CutError),
    /// A part cannot be generated.
    Uncut {
        /// The part.
        part: String,
        /// Why not.
        cause: CutError,
    },
    /// A part's teeth and body make no solid.
    NoSolid {
        /// The part.
        part: String,
        /// Why not.
        cause: SolidError,
    },
    /// Tips collide however they are shortened.
    TipsCollide {
        /// Whose they are.
        part: String,
        /// What they meet.
        mate: String,
    },
    /// The roots come down to the axis.
    NoCore {
        /// The part.
        part: String,
        /// Its root diameter.
        root_diameter: f64,
    },
    /// A cone has only one tooth. Its end cones are two faces each, which part between two teeth.
    LoneTooth {
        /// The part.
        part: String,
    },
    /// The teeth hardly meet.
    LowContactRatio {
        /// The driver and the driven.
        parts: [String; 2],
        /// Their total contact ratio.
        ratio: f64,
        /// The least that is made.
        least: f64,
    },
    /// The shifts would bring the base circles together.
    BaseCirclesMeet,
    /// A face gear's tips are pointed wherever its teeth are not undercut.
    NoUsableFace,
    /// The pinion, made longer to cut a face gear's roots, is pointed.
    ShaperPointed,
    /// ISO 23509 finds no pitch cones for a hypoid pair.
    NoPitchCones,
    /// A ring's teeth would lie inside its base circle.
    RingInsideBase,
    /// No pinion generates a ring's flanks.
    NoRingCutter,
    /// Every pinion that could is pointed before it reaches the ring's root.
    RingCutterPointed,
    /// A ring has no more teeth than its pinion.
    RingTooSmall,
    /// A pinion's teeth do not leave its ring's on the far side.
    RingTrapsPinion,
    /// A worm has more starts than its wheel has teeth.
    TooManyStarts,
}

impl TeethFault {
    pub(crate) fn uncut(part: &str, cause: CutError) -> Self {
        Self::Uncut {
            part: part.to_owned(),
            cause,
        }
    }
}
