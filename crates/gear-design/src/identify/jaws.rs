//! The counts of teeth over which a caliper's jaws rest on the involute flanks.
//!
//! Over too many teeth the jaws ride on the corners of the tips, and over too few on the fillets.
//! Either reading is no span.

use gear_math::cylindrical::Gear;
use gear_math::inspection;

/// How far inside the tip circle the jaws must touch, in modules. Nearer, they meet a worn or
/// chamfered corner; further, a useful count is lost. Empirical.
const TIP_MARGIN: f64 = 0.1;

/// How far outside the start of the involute they must touch, in modules. Cutters differ in the
/// fillet that they leave. Empirical.
const FILLET_MARGIN: f64 = 0.02;

/// How far up an undercut reaches, as a share of how far the rack's flank runs past the base
/// circle, both along the line of action. It is approximate. Empirical.
const UNDERCUT_REACH: f64 = 0.5;

/// The counts of teeth for two spans.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Counts {
    pub fewest: u32,
    pub most: u32,
}

impl Counts {
    /// The fewest and the most teeth over which the jaws touch this gear's flanks, if they do.
    pub fn touching(gear: &Gear) -> Option<Self> {
        let lowest = form_diameter(gear) + 2.0 * FILLET_MARGIN * gear.module;
        let highest = gear.tip_diameter() - 2.0 * TIP_MARGIN * gear.module;
        let mut touching = (1..gear.teeth as u32)
            .map(|count| (count, inspection::span(gear, count).contact_diameter))
            .take_while(|&(_, contact)| contact <= highest)
            .filter(|&(_, contact)| contact >= lowest)
            .map(|(count, _)| count);
        let fewest = touching.next()?;
        let most = touching.last().unwrap_or(fewest);
        Some(Self { fewest, most })
    }

    /// The number of base pitches by which the two spans differ.
    pub fn pitches(self) -> u32 {
        self.most.saturating_sub(self.fewest)
    }

    /// The counts that lie within both. Where none do, it has no [`pitches`](Self::pitches).
    pub fn shared_with(self, other: Self) -> Self {
        Self {
            fewest: self.fewest.max(other.fewest),
            most: self.most.min(other.most),
        }
    }

    /// Whether both counts of the other lie within these.
    pub fn holds(self, other: Self) -> bool {
        self.shared_with(other) == other
    }
}

/// A diameter outside which a rack-cut flank is an involute: √(db² + (2ρ)²), where
/// ρ = r sin αt − (h − x) mn/sin αt is the length of the line of action from the base circle to
/// there, and h the depth of the rack's straight flank. An undercut gear has a negative ρ.
fn form_diameter(gear: &Gear) -> f64 {
    // A maker owes no involute below the reach of a mate's tips, whatever our own rack would cut.
    let flank_depth = gear.rack.form_depth().min(gear.rack.addendum);
    let depth = (flank_depth - gear.shift) * gear.module;
    let sine = gear.transverse_pressure_angle().sin();
    let mut roll = gear.reference_diameter() / 2.0 * sine - depth / sine;
    if roll < 0.0 {
        roll *= -UNDERCUT_REACH;
    }
    gear.base_diameter().hypot(2.0 * roll)
}
