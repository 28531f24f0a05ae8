//! What the cut needs to know of a tool: one flank, as a surface with normals.

use crate::cut::spot::Spot;

/// One flank of a tool, extended as far as its formula goes.
pub(crate) trait Tool: Send + Sync {
    /// The spot, with its normal pointing out of the tool. `None` where the formula ends.
    ///
    /// `u` runs toward the part's tip, roughly in mm from the reference height, and `w` along the
    /// tooth. The flank cuts on the part's angle zero, with no regard to thickness.
    fn at(&self, u: f64, w: f64) -> Option<Spot>;
}

/// A gear's flank parts a tooth from a space, and either of the two can serve as a tool.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shaped {
    /// The tool is the tooth, and cuts a mate. The mate's tip lies toward the gear's root.
    LikeTooth,
    /// The tool is the space, and is sunk into the gear itself.
    LikeSpace,
}
