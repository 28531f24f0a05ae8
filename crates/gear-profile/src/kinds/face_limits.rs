//! The radii between which a face gear has usable teeth.
//!
//! Its pressure angle grows with the radius. So the teeth are undercut toward the axis and come to
//! a point away from it. Each limit is found by bisection, on slivers of the true generated tooth.

use gear_math::solve::boundary;

use crate::cut::form::Form;
use crate::kinds::face::FaceWheel;

/// The least tip land at the outer limit, and the least working flank at the inner, in modules.
/// Empirical.
const LEAST_TOOTH: f64 = 0.2;

/// The width of a sliver, in modules: narrow enough to stand for one section.
const SLIVER: f64 = 1e-4;

/// How far the inner limit keeps from the first undercut, in modules. Empirical.
const UNDERCUT_MARGIN: f64 = 0.01;

/// A usable face narrower than this, in modules, counts as none. Empirical.
const LEAST_FACE: f64 = 0.5;

/// Multiples of the reference radius at which a wheel is taken to be free of undercut, and to be
/// pointed. They bound the searches, and are not themselves tried. Empirical.
const NEVER_UNDERCUT: f64 = 1.5;
const ALWAYS_POINTED: f64 = 2.0;

/// Halvings that narrow a limit to under a millionth of the radius.
const LIMIT_HALVINGS: usize = 24;

/// Halvings in the much shorter search between the undercut and the reference radius.
const FLANK_HALVINGS: usize = 16;

/// The radii between which the teeth are usable.
#[derive(Clone, Copy, Debug)]
pub struct UsableFace {
    /// Inside it they are undercut, or have next to no flank.
    pub inner: f64,
    /// Outside it their tips are thin.
    pub outer: f64,
}

impl FaceWheel {
    /// The usable face, whatever `radii` are. `None` if the tips are thin at the inner limit
    /// already, or too little face is left between the limits.
    pub fn usable_face(&self) -> Option<UsableFace> {
        let inner = self.inner_limit();
        let is_thick = |radius| self.has_thick_tip(radius);
        if !is_thick(inner) {
            return None;
        }
        let pointed = ALWAYS_POINTED * self.reference_radius();
        let outer = boundary(is_thick, inner, pointed, LIMIT_HALVINGS);
        (outer - inner > LEAST_FACE * self.pinion.module).then_some(UsableFace { inner, outer })
    }

    fn inner_limit(&self) -> f64 {
        let reference = self.reference_radius();
        // Inside this radius the pinion's involute has no contact at all.
        let base = reference * self.pinion.rack.pressure_angle.cos();
        let is_whole = |radius| self.sliver(radius).is_undercut() == Ok(false);
        let undercut = boundary(is_whole, NEVER_UNDERCUT * reference, base, LIMIT_HALVINGS);
        let inner = undercut + UNDERCUT_MARGIN * self.pinion.module;
        // On a large wheel, the falling tips meet the fillet before the undercut begins.
        let has_flank = |radius| self.has_flank(radius);
        if inner < reference && !has_flank(inner) {
            return boundary(has_flank, reference, inner, FLANK_HALVINGS);
        }
        inner
    }

    fn sliver(&self, radius: f64) -> Form {
        let radii = [radius + SLIVER * self.pinion.module, radius];
        Self { radii, ..*self }.form()
    }

    fn has_thick_tip(&self, radius: f64) -> bool {
        let along = self.reference_radius() - radius;
        let thickness = self.sliver(radius).tip_thickness(along);
        thickness.is_ok_and(|thickness| thickness >= LEAST_TOOTH * self.pinion.module)
    }

    fn has_flank(&self, radius: f64) -> bool {
        let along = self.reference_radius() - radius;
        let form = self.sliver(radius);
        let tip = form.outline().tip(along);
        let least = LEAST_TOOTH * self.pinion.module;
        form.form_height(along)
            .is_ok_and(|height| tip - height >= least)
    }
}
