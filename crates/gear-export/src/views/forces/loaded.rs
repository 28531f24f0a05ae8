//! A gear under load, as both of its diagrams see it.

use gear_assembly::{Components, FreeBody, Load, Toothed};
use gear_profile::{Vec2, Vec3};

/// The radius of every gear on the paper. It is more than an arrow's length, so that the arrow of
/// the shaft's force stays inside.
pub(super) const RADIUS: f64 = 17.0;

/// The y of a rack's back. Its teeth are where the top of a gear would be.
pub(super) const BAR_BOTTOM: f64 = RADIUS - 20.0;

/// A gear with more loads than this is a sun or a ring, which its planets all load alike. An
/// idler or a planet has this many, and they differ.
const MOST_DIFFERENT_LOADS: usize = 2;

/// A gear and what acts on it, turned about its axis so that the first load is on top.
pub(super) struct Loaded<'a> {
    pub gear: Toothed<'a>,
    pub body: &'a FreeBody,
    /// The size of the first load, by which others are judged negligible.
    pub first_force: f64,
    /// The direction in the part's frame that is upward in the diagrams.
    up: Vec2,
}

impl<'a> Loaded<'a> {
    /// `None` if nothing acts on the teeth.
    pub fn new(gear: Toothed<'a>, body: &'a FreeBody) -> Option<Self> {
        let first = body.teeth.first()?;
        let up = if gear.is_rack() {
            Vec2::y()
        } else {
            first.point.xy().try_normalize(0.0)?
        };
        Some(Self {
            gear,
            body,
            first_force: first.force.norm(),
            up,
        })
    }

    /// A vector of the part's frame, in that of the end view.
    pub fn turned(&self, vector: Vec3) -> Vec2 {
        Vec2::new(vector.xy().perp(&self.up), vector.xy().dot(&self.up))
    }

    /// The unit direction in the end view from the middle to where a load acts.
    pub fn toward(&self, load: &Load) -> Vec2 {
        if self.gear.is_rack() {
            Vec2::y()
        } else {
            self.turned(load.point).normalize()
        }
    }

    pub fn components(&self, load: &Load) -> Components {
        load.components(&self.gear.teeth.chart)
    }

    /// The loads on the teeth that are labelled.
    pub fn labelled(&self) -> &'a [Load] {
        let loads = &self.body.teeth[..];
        if loads.len() > MOST_DIFFERENT_LOADS {
            &loads[..1]
        } else {
            loads
        }
    }

    /// The rest, which repeat the first.
    pub fn repeats(&self) -> &'a [Load] {
        &self.body.teeth[self.labelled().len()..]
    }
}
