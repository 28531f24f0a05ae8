use gear_profile::{End, Teeth, Vec2};

use crate::bore::{Bore, Contour};

/// A boss about the bore.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Hub {
    /// Its diameter.
    pub diameter: f64,
    /// How far it stands out.
    pub length: f64,
}

/// What carries the teeth.
#[derive(Clone, Debug)]
pub enum Body {
    /// A blank of revolution.
    Turned {
        /// For each end of the face, the circles as (radius, z) that lead from the teeth to a last flat face.
        ///
        /// Where the teeth end on a cone, the first circle lies on it.
        ends: [Vec<Vec2>; 2],
        /// What joins those two flat faces: a bore, or the outside of a ring. Without it they reach the axis.
        wall: Option<Contour>,
    },
    /// A rack's bar.
    Bar {
        /// The y of its back.
        back: f64,
    },
}

impl Body {
    /// The body of an external gear with flat ends, with any hub on top.
    pub fn disc(teeth: &Teeth, bore: Option<Bore>, hub: Option<Hub>) -> Self {
        let top = teeth.root_point(teeth.outline.span()[1]).y;
        let hub = hub.map(|hub| [top, top + hub.length].map(|z| Vec2::new(hub.diameter / 2.0, z)));
        Self::Turned {
            ends: [Vec::new(), hub.into_iter().flatten().collect()],
            wall: bore.map(Bore::contour),
        }
    }

    /// The body of a ring, with `rim` behind its roots.
    pub fn ring(teeth: &Teeth, rim: f64) -> Self {
        let outside = Bore::Round {
            diameter: 2.0 * (teeth.root_point(0.0).x + rim),
        };
        Self::Turned {
            ends: [Vec::new(), Vec::new()],
            wall: Some(outside.contour()),
        }
    }

    /// The body of a rack, with `rim` behind its roots.
    pub fn bar(teeth: &Teeth, rim: f64) -> Self {
        Self::Bar {
            back: teeth.root_point(0.0).x - rim,
        }
    }

    /// The body of a bevel or face gear, with a back cone, a front cone and flat faces, and any hub at the back.
    ///
    /// `rim` is the material behind the roots at the heel. The bore must stay inside the roots at the toe, and the hub
    /// inside those at the heel.
    pub fn cone(teeth: &Teeth, rim: f64, bore: Option<Bore>, hub: Option<Hub>) -> Self {
        let up = teeth.chart.up;
        let [heel, toe] = teeth.outline.span().map(|along| teeth.root_point(along));
        let bore_reach = bore.map_or(0.0, Bore::reach);
        // How far an end cone can run inward and leave a flat face around what stands in the middle.
        let room = |root: Vec2, middle: f64| match up.x > 0.0 {
            true => (0.8 * (root.x - middle)).min(0.5 * root.x) / up.x,
            false => f64::INFINITY,
        };
        let front = toe - up * (0.25 * teeth.module_at(End::Toe)).min(room(toe, bore_reach));
        let back = (heel.y - rim * up.y).min(front.y - 0.75 * rim);
        let middle = hub.map_or(bore_reach, |hub| hub.diameter / 2.0);
        // The back cone runs down to the back face unless that would make it too small, or an internal wheel too large.
        let to_back = (heel.y - back) / up.y;
        let depth = room(heel, middle).min(if up.x < 0.0 { rim } else { 2.0 * rim });
        let mut behind = vec![heel - up * to_back];
        if up.x != 0.0 && to_back > 1.02 * depth {
            let corner = heel - up * depth;
            behind = vec![corner, Vec2::new(corner.x, back)];
        }
        behind.extend(
            hub.iter().flat_map(|hub| {
                [back, back - hub.length].map(|z| Vec2::new(hub.diameter / 2.0, z))
            }),
        );
        Self::Turned {
            ends: [behind, vec![front]],
            wall: bore.map(Bore::contour),
        }
    }

    /// The circles of both ends.
    pub fn circles(&self) -> impl Iterator<Item = Vec2> + '_ {
        let ends = match self {
            Self::Turned { ends, .. } => &ends[..],
            Self::Bar { .. } => &[],
        };
        ends.iter().flatten().copied()
    }
}
