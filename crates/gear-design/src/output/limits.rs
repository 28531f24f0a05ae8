//! Refuses a file that would not fit in memory, before the work begins.

use gear_assembly::Part;
use gear_assembly::round::round_up;
use gear_export::{estimate_segments, estimate_triangles};
use rayon::prelude::*;

use crate::change::Change;
use crate::input::Input;
use crate::refusal::Refusal;
use crate::words::short;

/// A mesh of this many triangles takes about a gigabyte in memory, and as much on disk.
const MOST_TRIANGLES: f64 = 2e7;

/// A STEP file of this many faces takes about two gigabytes.
pub const MOST_STEP_FACES: u64 = 500_000;

/// A drawing facets every face and sorts all their edges, so it is refused sooner.
pub const MOST_DRAWN_FACES: u64 = MOST_STEP_FACES / 4;

/// An outline of this many lines and arcs takes about 50 MB, which is more than cutting programs
/// open with ease. Any one part has fewer at its usual tolerance.
const MOST_SEGMENTS: u64 = 1_000_000;

/// An advised tolerance gives no more than this many. It has the teeth fitted anew, which may add
/// a third to their arcs. Empirical.
const ADVISED_SEGMENTS: u64 = MOST_SEGMENTS / 3 * 2;

/// The finest tolerance of a mesh file, in roundings of its single precision, so that rounding the
/// corners takes only a part of it.
const FEWEST_ROUNDINGS: f64 = 2.0;

/// The coarsest tolerance that can be given, in mm.
const COARSEST: f64 = 100.0;

const MILLION: f64 = 1e6;

fn triangles(parts: &[Part], tolerance: f64) -> f64 {
    let of_part = |part: &Part| estimate_triangles(part.solid(), tolerance);
    // They are summed in their order, so that the sum does not depend on the threads.
    let counts: Vec<f64> = parts.par_iter().map(of_part).collect();
    counts.iter().sum()
}

/// The finest tolerance that single precision holds for these parts.
fn finest_tolerance(parts: &[Part]) -> f64 {
    let reaches = parts.iter().map(|part| part.solid().extent().max());
    FEWEST_ROUNDINGS * reaches.fold(0.0, f64::max) * f64::from(f32::EPSILON)
}

/// The first round tolerance that `fits`, of those that doubling `finest` leads to.
fn coarser_tolerance(finest: f64, fits: impl Fn(f64) -> bool) -> Option<f64> {
    let mut trial = finest;
    while round_up(trial, 1) <= COARSEST {
        let rounded = round_up(trial, 1);
        if fits(rounded) {
            return Some(rounded);
        }
        trial *= 2.0;
    }
    None
}

/// Refuses the tolerance of facets for the reason `why`.
fn too_fine(parts: &[Part], tolerance: f64, why: &str) -> Refusal {
    let finest = tolerance.max(finest_tolerance(parts));
    let fits = |trial| triangles(parts, trial) <= MOST_TRIANGLES;
    if let Some(works) = coarser_tolerance(finest, fits) {
        return Refusal::beyond(Input::Tolerance, tolerance, why, works);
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

fn segments(parts: &[Part], tolerance: f64) -> u64 {
    let of_part = |part: &Part| estimate_segments(part.solid(), tolerance);
    parts.iter().map(of_part).sum()
}

/// Refuses a cutting outline that would be too large.
pub fn check_segments(parts: &[Part], tolerance: f64) -> Result<(), Refusal> {
    let count = segments(parts, tolerance);
    if count <= MOST_SEGMENTS {
        return Ok(());
    }
    let reason = format!(
        "these outlines have {count} lines and arcs at a tolerance of {} mm, and the limit for \
         one file is {MOST_SEGMENTS}",
        short(tolerance)
    );
    let fits = |trial| segments(parts, trial) <= ADVISED_SEGMENTS;
    Err(match coarser_tolerance(tolerance, fits) {
        Some(works) => {
            let change = Change::one(Input::Tolerance, works);
            Refusal::with_change(Input::Tolerance, reason, change)
        }
        None => Refusal::new(Input::Teeth, reason, "put {part} in the file's name"),
    })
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
