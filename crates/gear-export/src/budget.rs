//! What the teeth of a part ask of a tolerance, before any of it goes to chords.

use gear_solid::Brep;

/// The fit may err by its accuracy round the axis and as much again along the face, but seldom by
/// both at one point. This many accuracies are set aside for it. Empirical.
const ERRORS_OF_FIT: f64 = 1.5;

/// How far the part's splines may be from the true teeth.
pub(crate) fn error_of_fit(brep: &Brep) -> f64 {
    let accuracies = brep.sections().iter().map(|section| section.teeth.accuracy);
    ERRORS_OF_FIT * accuracies.fold(0.0, f64::max)
}

/// The smallest module of its teeth; infinite if it has none.
pub(crate) fn finest_module(brep: &Brep) -> f64 {
    let modules = brep.sections().iter().map(|section| section.teeth.module);
    modules.fold(f64::INFINITY, f64::min)
}
