//! The limits that every face has.

use crate::fault::{Breach, FaceFault};
use crate::round::round_down;
use crate::spec::{Settled, Spec};

/// The usual face width, in modules.
pub const USUAL_WIDTH: f64 = 10.0;

/// A face may exceed the sound width by this factor, so that the same width typed to four figures
/// earns no caution.
pub const WIDTH_SLACK: f64 = 1.001;

/// The narrowest face, in modules. A narrower one is a film and no gear. Empirical.
const NARROWEST: f64 = 0.01;

/// The most turns of a tooth round its axis. Each half turn is a band of faces of its own.
/// Empirical.
const MOST_TURNS: f64 = 500.0;

/// Settles each part's width: the one given, or else its default.
pub fn settle(spec: &Spec, defaults: &[f64], settled: &mut Settled) -> Vec<f64> {
    let parts = spec.parts.iter().zip(defaults);
    let widths = parts.map(|(part, &default)| part.face_width.unwrap_or(default));
    settled.face_widths = widths.collect();
    settled.face_widths.clone()
}

/// [`settle`] for a pair.
pub fn settle_pair(spec: &Spec, defaults: [f64; 2], settled: &mut Settled) -> [f64; 2] {
    let widths = settle(spec, &defaults, settled);
    std::array::from_fn(|part| widths[part])
}

/// Refuses a face that is a mere film.
pub fn check_not_film(widths: &[f64], part: usize, module: f64) -> Result<(), FaceFault> {
    let limit = NARROWEST * module;
    if widths[part] < limit {
        return Err(FaceFault::TooNarrow {
            widths: widths.to_vec(),
            part,
            width: Breach {
                value: widths[part],
                limit,
                works: round_down(module, 2),
            },
        });
    }
    Ok(())
}

/// Refuses a face whose teeth, with this lead, wind round the axis more often than can be built.
pub fn check_turns(widths: &[f64], part: usize, lead: f64) -> Result<(), FaceFault> {
    let limit = MOST_TURNS * lead;
    if widths[part] > limit {
        return Err(FaceFault::WindsTooFar {
            widths: widths.to_vec(),
            part,
            width: Breach {
                value: widths[part],
                limit,
                works: round_down(limit, 2),
            },
            most_turns: MOST_TURNS,
        });
    }
    Ok(())
}
