//! Refuses a file that would not fit in memory, before the work begins.

use crate::gears::Part;
use crate::words::{round_up, short};
use crate::{Input, Refusal};

/// A mesh of this many triangles takes about a gigabyte in memory, and as much on disk.
const MOST_TRIANGLES: f64 = 2e7;
/// A STEP file of this many faces takes about two gigabytes. A drawing is refused at a quarter of it.
pub(super) const MOST_FACES: f64 = 5e5;

pub(super) fn check_facets(parts: &[Part], tolerance: f64) -> Result<(), Refusal> {
    let triangles = |tolerance| {
        parts
            .iter()
            .map(|part| gear_export::estimate_triangles(&part.solid, tolerance))
            .sum::<f64>()
    };
    let reach = parts
        .iter()
        .map(|part| part.solid.extent().max())
        .fold(0.0, f64::max);
    let finest = 2.0 * reach * f64::from(f32::EPSILON);
    let count = triangles(tolerance);
    let why = match count {
        _ if count > MOST_TRIANGLES => {
            format!(
                "needs {:.0} million triangles, and the limit is {:.0} million",
                count / 1e6,
                MOST_TRIANGLES / 1e6
            )
        }
        _ if tolerance < finest => {
            format!(
                "is finer than a mesh file's single precision holds at this size, {} mm",
                short(finest)
            )
        }
        _ => return Ok(()),
    };
    let mut coarser = (0..40)
        .map(|step| round_up(tolerance.max(finest) * 2_f64.powi(step), 1))
        .take_while(|&coarser| coarser <= 100.0);
    Err(
        match coarser.find(|&coarser| triangles(coarser) <= MOST_TRIANGLES) {
            Some(works) => Refusal::beyond(Input::Tolerance, tolerance, why, works),
            None => Refusal::new(
                Input::Tolerance,
                format!("--tolerance {} {why}", short(tolerance)),
                "use a narrower face, or write STEP",
            ),
        },
    )
}

pub(super) fn check_faces(parts: &[Part], most: f64) -> Result<(), Refusal> {
    let count: f64 = parts
        .iter()
        .map(|part| part.solid.face_count() as f64)
        .sum();
    let reason =
        || format!("these gears have {count} faces, and the limit for this file is {most}");
    if count <= most {
        Ok(())
    } else {
        Err(Refusal::new(
            Input::Teeth,
            reason(),
            "use fewer teeth or a narrower face, or {part} in the file's name",
        ))
    }
}
