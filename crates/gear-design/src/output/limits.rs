//! Refuses a file that would not fit in memory, before the work begins.

use gear_assembly::Part;
use gear_assembly::round::round_up;
use gear_export::estimate_triangles;

use crate::input::Input;
use crate::refusal::Refusal;
use crate::words::short;

/// A mesh of this many triangles takes about a gigabyte in memory, and as much on disk.
const MOST_TRIANGLES: f64 = 2e7;

/// A STEP file of this many faces takes about two gigabytes.
pub const MOST_STEP_FACES: u64 = 500_000;

/// A drawing facets every face and sorts all their edges, so it is refused sooner.
pub const MOST_DRAWN_FACES: u64 = MOST_STEP_FACES / 4;

/// The finest tolerance of a mesh file, in roundings of its single precision, so that rounding the
/// corners takes only a part of it.
const FEWEST_ROUNDINGS: f64 = 2.0;

/// The coarsest tolerance that can be given, in mm.
const COARSEST: f64 = 100.0;

const MILLION: f64 = 1e6;

fn triangles(parts: &[Part], tolerance: f64) -> f64 {
    let of_part = |part: &Part| estimate_triangles(part.solid(), tolerance);
    parts.iter().map(of_part).sum()
}

/// The finest tolerance that single precision holds for these parts.
fn finest_tolerance(parts: &[Part]) -> f64 {
    let reaches = parts.iter().map(|part| part.solid().extent().max());
    FEWEST_ROUNDINGS * reaches.fold(0.0, f64::max) * f64::from(f32::EPSILON)
}

/// Refuses a tolerance for the reason `why`, and doubles it until it would do.
fn too_fine(parts: &[Part], tolerance: f64, why: &str) -> Refusal {
    let mut trial = tolerance.max(finest_tolerance(parts));
    while round_up(trial, 1) <= COARSEST {
        let works = round_up(trial, 1);
        if triangles(parts, works) <= MOST_TRIANGLES {
            return Refusal::beyond(Input::Tolerance, tolerance, why, works);
        }
        trial *= 2.0;
    }
    let reason = format!("--tolerance {} {why}", short(tolerance));
    let remedy = "use a narrower face, or write STEP";
    Refusal::new(Input::Tolerance, reason, remedy)
}

/// Refuses more triangles than memory holds.
pub fn check_triangles(parts: &[Part], tolerance: f64) -> Result<(), Refusal> {
    let count = triangles(parts, tolerance);
    if count > MOST_TRIANGLES {
        let why = format!(
            "needs {:.0} million triangles, and the limit is {:.0} million",
            count / MILLION,
            MOST_TRIANGLES / MILLION
        );
        return Err(too_fine(parts, tolerance, &why));
    }
    Ok(())
}

/// Refuses a mesh file that would be too large, or could not keep its tolerance.
pub fn check_mesh_file(parts: &[Part], tolerance: f64) -> Result<(), Refusal> {
    check_triangles(parts, tolerance)?;
    let finest = finest_tolerance(parts);
    if tolerance < finest {
        let why = format!(
            "is finer than a mesh file's single precision holds at this size, {} mm",
            short(finest)
        );
        return Err(too_fine(parts, tolerance, &why));
    }
    Ok(())
}

/// Refuses parts that have more faces than `most`.
pub fn check_faces(parts: &[Part], most: u64) -> Result<(), Refusal> {
    let count: u64 = parts.iter().map(|part| part.solid().face_count()).sum();
    if count > most {
        return Err(Refusal::new(
            Input::Teeth,
            format!("these gears have {count} faces, and the limit for this file is {most}"),
            "use fewer teeth or a narrower face, or {part} in the file's name",
        ));
    }
    Ok(())
}
