//! The shifts that keep a rack from cutting into the flanks, for whoever gives advice.

use crate::common::involute::{Template, curing_shift};
use crate::model::{Cutter, InvoluteSizes};
use crate::spec::{Arrangement, Helix, Spec};

impl InvoluteSizes {
    /// The least round shift with which it is not undercut. Only an external gear can be.
    pub fn shift_against_undercut(&self) -> Option<f64> {
        matches!(self.cutter, Cutter::Rack).then(|| curing_shift(&self.gear))
    }
}

/// How many of a spec's parts, from the first, are external gears of one helix angle, and that
/// helix.
fn external_gears(spec: &Spec) -> (usize, Helix) {
    let parts = spec.parts.len();
    match spec.arrangement {
        Arrangement::Train { helix, .. } => (parts, helix),
        Arrangement::Ring(helix)
        | Arrangement::Rack(helix)
        | Arrangement::Planetary { helix, .. }
        | Arrangement::Crossed { helix, .. } => (parts - 1, helix),
        Arrangement::Face => (1, Helix::NONE),
        Arrangement::Bevel(_) | Arrangement::Hypoid(_) | Arrangement::Worm(_) => (0, Helix::NONE),
    }
}

/// For each of a spec's parts, the least round shift against undercut, where a formula gives one.
///
/// It needs no assembly, so it also serves a spec that cannot be built.
pub fn shifts_against_undercut(spec: &Spec) -> Vec<Option<f64>> {
    let mut shifts = vec![None; spec.parts.len()];
    let (count, helix) = external_gears(spec);
    if let Ok(template) = Template::new(spec, helix) {
        for (shift, part) in shifts.iter_mut().zip(&spec.parts).take(count) {
            *shift = Some(curing_shift(&template.with(part.count(), 0.0)));
        }
    }
    shifts
}
