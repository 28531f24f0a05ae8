//! Checks that a bore, hub or rim leaves a wall.

use gear_math::solve::steps_between;
use gear_profile::{End, Teeth};
use gear_solid::{Bore, Hub};

use crate::caution::Concern;
use crate::fault::{BodyFault, Breach};
use crate::round::{round_down, round_up};

/// The thinnest wall, and the smallest bore, in modules. The facets of a thinner wall's two sides
/// may cross. Empirical.
const LEAST_WALL: f64 = 0.02;

/// The thinnest rim, in modules. A cone's back stands on only a part of it.
const LEAST_RIM: f64 = 2.0 * LEAST_WALL;

/// Under the roots, a wall of less than this share of a tooth's depth cracks before the tooth
/// does. ISO 6336-3 does not rate thinner rims.
const SOUND_WALL: f64 = 0.5;

/// On a gear too small for a sound wall, a bore is advised that takes this share of the root.
const SMALL_GEAR_BORE: f64 = 0.5;

/// A hub's wall under this share of the bore's reach is thin. Empirical.
const THIN_HUB_WALL: f64 = 0.15;

/// Diameters of a hub over that which its bore reaches: the one advised for a thin wall, which has
/// twice [`THIN_HUB_WALL`], and the usual.
const SOUND_HUB: f64 = 1.3;
const USUAL_HUB: f64 = 1.5;

/// A hub that was too large is advised to end this share of the way from the bore to the roots.
const LARGE_HUB: f64 = 0.9;

/// The default rim, in tooth depths. A cone has the rest of its body behind it, and needs less.
const RING_RIM: f64 = 1.5;
const CONE_RIM: f64 = 1.0;

/// The face is cut into so many cells to find its smallest root, which on a worm wheel is in the
/// middle and on a cone at the toe.
const ROOT_CELLS: usize = 4;

/// The walls of one part, and the concerns about them so far.
pub struct Walls<'a> {
    part: usize,
    name: &'a str,
    teeth: &'a Teeth,
    /// The depth of a tooth: at mid-face, or on a cone at the heel.
    depth: f64,
    pub concerns: Vec<Concern>,
}

impl<'a> Walls<'a> {
    pub fn new(part: usize, name: &'a str, teeth: &'a Teeth) -> Self {
        let along = if teeth.chart.has_flat_ends() {
            teeth.outline.along(0.5)
        } else {
            teeth.outline.span()[End::Heel]
        };
        Self {
            part,
            name,
            teeth,
            depth: teeth.outline.tip(along) - teeth.root_height(along),
            concerns: Vec::new(),
        }
    }

    fn least_root_radius(&self) -> f64 {
        let [heel, toe] = self.teeth.outline.span();
        steps_between(heel, toe, ROOT_CELLS)
            .map(|along| self.teeth.root_point(along).x)
            .fold(f64::INFINITY, f64::min)
    }

    /// `bore` is the `nominal` one with its allowance.
    pub fn check_bore(&mut self, nominal: Bore, bore: Bore) -> Result<(), BodyFault> {
        let least = LEAST_WALL * self.teeth.module;
        if !bore.is_sound() || bore.size() < least {
            return Err(BodyFault::BoreTooSmall {
                part: self.part,
                size: nominal.size(),
                widened: bore.size(),
                works: round_up(self.teeth.module, 1),
            });
        }
        let root = self.least_root_radius();
        let wall = root - bore.reach();
        let sound_reach = (root - SOUND_WALL * self.depth).max(SMALL_GEAR_BORE * root);
        let sound_size = round_down(sound_reach * nominal.size() / bore.reach(), 2);
        if wall < least {
            return Err(BodyFault::BoreReachesRoots {
                part: self.part,
                name: self.name.to_owned(),
                bore: nominal,
                reach: 2.0 * bore.reach(),
                root_diameter: 2.0 * root,
                works: sound_size,
            });
        }
        if wall < SOUND_WALL * self.depth {
            let sound_bore = (sound_size < nominal.size()).then_some(sound_size);
            let concern = Concern::ThinBoreWall { wall, sound_bore };
            self.concerns.push(concern);
        }
        Ok(())
    }

    /// `bore_reach` is the greatest radius of the bore, or zero.
    pub fn check_hub(&mut self, hub: Hub, bore_reach: f64) -> Result<(), BodyFault> {
        // On a cone the hub is at the heel. On a disc both ends are alike.
        let heel = self.teeth.outline.span()[End::Heel];
        let root = self.teeth.root_point(heel).x;
        let least = LEAST_WALL * self.teeth.module;
        let radius = hub.diameter / 2.0;
        let against = |limit: f64| Breach {
            value: hub.diameter,
            limit: 2.0 * limit,
            works: self.hub_that_fits(radius, bore_reach, root),
        };
        if radius > root - least {
            return Err(BodyFault::HubReachesRoots {
                part: self.part,
                name: self.name.to_owned(),
                diameter: against(root),
            });
        }
        if radius < bore_reach + least {
            return Err(BodyFault::HubWithoutWall {
                part: self.part,
                name: self.name.to_owned(),
                diameter: against(bore_reach),
            });
        }
        let wall = radius - bore_reach;
        if wall < THIN_HUB_WALL * bore_reach {
            self.concerns.push(Concern::ThinHubWall {
                wall,
                sound_diameter: round_up(2.0 * SOUND_HUB * bore_reach, 2),
            });
        }
        Ok(())
    }

    /// The diameter of a hub between the radii `bore_reach` and `root`, in place of `radius`.
    fn hub_that_fits(&self, radius: f64, bore_reach: f64, root: f64) -> f64 {
        let module = self.teeth.module;
        if radius > bore_reach + LEAST_WALL * module {
            return round_down(2.0 * (bore_reach + LARGE_HUB * (root - bore_reach)), 3);
        }
        // With no bore to go by, it is a module thick. It ends at most midway to the roots.
        let usual = 2.0 * USUAL_HUB * bore_reach;
        round_up(usual.max(root.min(module)).min(bore_reach + root), 3)
    }

    /// The default rim.
    pub fn sound_rim(&self) -> f64 {
        let depths = if self.teeth.chart.has_flat_ends() {
            RING_RIM
        } else {
            CONE_RIM
        };
        round_up(self.depth * depths, 2)
    }

    pub fn check_rim(&mut self, rim: f64) -> Result<(), BodyFault> {
        let limit = LEAST_RIM * self.teeth.module;
        let sound = self.sound_rim();
        if rim < limit {
            return Err(BodyFault::RimTooThin(Breach {
                value: rim,
                limit,
                works: sound,
            }));
        }
        if rim < SOUND_WALL * self.depth {
            self.concerns.push(Concern::ThinRim { rim, sound });
        }
        Ok(())
    }
}
