//! Faces that cannot be that wide, or that narrow.

use super::breach::Breach;

/// Why the face cannot have this width. `widths` are those of all parts, of which `part` is one.
#[derive(Clone, Debug)]
pub enum FaceFault {
    /// It is a mere film.
    TooNarrow {
        /// Of all parts.
        widths: Vec<f64>,
        /// The one at fault.
        part: usize,
        /// Its width.
        width: Breach,
    },
    /// Its teeth wind round the axis more often than can be built.
    WindsTooFar {
        /// Of all parts.
        widths: Vec<f64>,
        /// The one at fault.
        part: usize,
        /// Its width.
        width: Breach,
        /// The most turns that are built.
        most_turns: f64,
    },
    /// It comes near a cone's apex, where the teeth shrink to nothing.
    ReachesApex {
        /// The width.
        width: Breach,
        /// From the heel to the apex.
        cone_distance: f64,
        /// The share of that which a face may take.
        most_share: f64,
    },
    /// The cutter's arc turns too steep at one end, whatever the spiral angle.
    BeyondCutter {
        /// The width.
        width: f64,
        /// The steepest spiral angle that is cut, in degrees.
        steepest: f64,
        /// The usual width.
        works: f64,
    },
    /// A flat or internal bevel wheel is narrower than its pinion, which would meet its web.
    NarrowerThanPinion {
        /// The wheel's width.
        width: f64,
    },
    /// A face gear is wider than its usable teeth.
    BeyondUsable {
        /// Of the pinion and the wheel.
        widths: [f64; 2],
        /// The radius inside which the teeth are undercut.
        inner: f64,
        /// The radius beyond which their tips are thin.
        outer: f64,
        /// The round width that fits between.
        works: f64,
    },
    /// A worm wheel is wider than its hob can cut.
    BeyondHob {
        /// The worm's length.
        length: f64,
        /// The wheel's width.
        width: Breach,
        /// The share of the worm's diameter that the limit is.
        most_share: f64,
    },
}
