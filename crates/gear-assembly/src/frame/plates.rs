//! Two equal side plates for a set whose axes are all parallel to Z.

use std::sync::Arc;

use gear_profile::{Pose, Vec2, moved};
use gear_solid::{Contour, Plate, PlateHole, Solid};

pub use super::axes::check_shafts;
use super::axes::{Axis, axes};
use super::envelope::{Levels, journal, module, running_clearance};
use super::rectangle::{self, Disc, Rectangle};
use crate::fault::{Fault, FrameFault, TeethFault};
use crate::model::{Assembly, Shape};
use crate::round::{round_down, round_up, to_figures};
use crate::spec::names;

/// The medium clearance holes of ISO 273, from M2 to M20.
const SCREW_HOLES: [f64; 10] = [2.4, 3.4, 4.5, 5.5, 6.6, 9.0, 11.0, 13.5, 17.5, 22.0];

/// A corner's hole is at least so many modules across, which gives M3 to a module of 1. Empirical.
const SCREW_IN_MODULES: f64 = 2.5;

/// A post's diameter over that of its hole. It covers a hexagonal spacer, or a washer.
const POST_IN_HOLES: f64 = 2.2;

/// The least wall between the holes of two axes, in modules. Empirical.
const WALL_BETWEEN_HOLES: f64 = 0.5;

/// The plate reaches beyond an axis's hole by at least this share of its diameter, which matters
/// where a bearing is larger than its gear. Empirical.
const WALL_ROUND_HOLE: f64 = 0.25;

/// The play of a hub that turns in the plates, on the diameter and in modules. A bore has the
/// allowance for that. Much more would show as backlash. Empirical.
const JOURNAL_PLAY: f64 = 0.1;

/// So many figures drop the noise of that sum from the saved design.
const HOLE_FIGURES: usize = 9;

/// The holes in the corners, which follow those of the axes in a plate's list.
pub const CORNER_HOLES: usize = 4;

fn screw_hole(module: f64) -> f64 {
    let least = SCREW_IN_MODULES * module;
    let standard = SCREW_HOLES.into_iter().find(|&hole| hole >= least);
    standard.unwrap_or_else(|| round_up(least, 2))
}

/// The hole that takes an axis's shaft, or that any hub which is its shaft turns in.
fn usual_hole(assembly: &Assembly, axis: &Axis) -> f64 {
    let play = JOURNAL_PLAY * module(assembly);
    let parts = axis.parts.iter().map(|&part| &assembly.parts[part]);
    let journals = parts.filter_map(journal).map(|hub| hub.diameter + play);
    let hole = journals.fold(axis.shared_diameter(assembly), f64::max);
    to_figures(hole, HOLE_FIGURES)
}

/// The hole at each axis, in the assembly's frame.
fn axis_holes(assembly: &Assembly, axes: &[Axis], given: &[f64]) -> Result<Vec<PlateHole>, Fault> {
    if given.len() > 1 && given.len() != axes.len() {
        return Err(FrameFault::HoleCount {
            given: given.len(),
            axes: axes.len(),
        }
        .into());
    }
    let mut holes = Vec::new();
    for (index, axis) in axes.iter().enumerate() {
        let own = given.get(index).or(given.first()).copied();
        let own = own.filter(|&diameter| diameter > 0.0);
        let diameter = own.unwrap_or_else(|| usual_hole(assembly, axis));
        check_journals(assembly, axis, diameter)?;
        holes.push(PlateHole {
            center: axis.center,
            diameter,
        });
    }
    check_walls(assembly, axes, &holes)?;
    Ok(holes)
}

/// Refuses a hole that is too small for a hub that passes through it.
fn check_journals(assembly: &Assembly, axis: &Axis, hole: f64) -> Result<(), FrameFault> {
    for &part in &axis.parts {
        let part = &assembly.parts[part];
        if let Some(hub) = journal(part).filter(|hub| hub.diameter > hole) {
            return Err(FrameFault::HoleUnderHub {
                part: part.name.clone(),
                hole,
                hub: hub.diameter,
            });
        }
    }
    Ok(())
}

/// Refuses the holes of two axes that leave no wall between them.
fn check_walls(assembly: &Assembly, axes: &[Axis], holes: &[PlateHole]) -> Result<(), FrameFault> {
    let wall = WALL_BETWEEN_HOLES * module(assembly);
    let name = |axis: usize| assembly.parts[axes[axis].parts[0]].name.clone();
    for (index, hole) in holes.iter().enumerate() {
        for (earlier, other) in holes[..index].iter().enumerate() {
            let apart = (hole.center - other.center).norm();
            let mean = (hole.diameter + other.diameter) / 2.0;
            if mean + wall > apart {
                return Err(FrameFault::HolesMeet {
                    parts: [name(earlier), name(index)],
                    apart,
                    needed: mean + wall,
                    works: round_down(apart - wall, 2),
                });
            }
        }
    }
    Ok(())
}

/// What the plates must cover at each axis, and the posts stay out of.
fn discs(assembly: &Assembly, axes: &[Axis], holes: &[PlateHole]) -> Vec<Disc> {
    let clearance = running_clearance(assembly);
    let mut discs = Vec::new();
    for (axis, hole) in axes.iter().zip(holes) {
        let parts = axis.parts.iter().map(|&part| &assembly.parts[part]);
        let radii = parts.map(|part| part.solid().extent().x + clearance);
        discs.push(Disc {
            center: axis.center,
            radius: radii.fold(hole.diameter * (0.5 + WALL_ROUND_HOLE), f64::max),
        });
    }
    discs
}

/// The holes in a rectangle's own frame: those of the axes, and then those of the corners, which
/// lie `inset` from the sides.
fn all_holes(
    rectangle: Rectangle,
    of_axes: &[PlateHole],
    screw: f64,
    inset: f64,
) -> Vec<PlateHole> {
    let to_plate = rectangle.placement.inverse();
    let mut holes = of_axes.to_vec();
    for hole in &mut holes {
        hole.center = moved(&to_plate, hole.center.push(0.0)).xy();
    }
    let corner = (rectangle.size / 2.0).add_scalar(-inset);
    let mirrored = Vec2::new(-corner.x, corner.y);
    let corners: [Vec2; CORNER_HOLES] = [corner, mirrored, -corner, -mirrored];
    holes.extend(corners.map(|center| PlateHole {
        center,
        diameter: screw,
    }));
    holes
}

/// Appends `plate-1` below the gears and `plate-2` above them, and returns the diameter of the hole
/// at each axis. The axes are in the order of the first part on each.
///
/// `holes` has no diameter, one for all axes, or one for each. Without one, or with 0, an axis's
/// hole takes its shaft. A hub that is its part's shaft passes through the plate.
pub fn add(assembly: &mut Assembly, thickness: f64, holes: &[f64]) -> Result<Vec<f64>, Fault> {
    check_shafts(assembly)?;
    let axes = axes(assembly);
    let of_axes = axis_holes(assembly, &axes, holes)?;
    let screw = screw_hole(module(assembly));
    let post = round_up(POST_IN_HOLES * screw / 2.0, 2);
    let rectangle = rectangle::around(&discs(assembly, &axes, &of_axes), post);
    let plate = Plate {
        outline: Contour::rounded_rectangle(rectangle.size, post),
        thickness,
        holes: all_holes(rectangle, &of_axes, screw, post),
    };
    let solid = Solid::of_plate(plate).map_err(|cause| TeethFault::NoSolid {
        part: names::PLATE.to_owned(),
        cause,
    })?;
    let shape = Arc::new(Shape::toothless(names::PLATE, solid));

    let clearance = running_clearance(assembly);
    let gears = Levels::around(assembly.parts.iter().map(Levels::without_journals));
    let undersides = [gears.low - clearance - thickness, gears.high + clearance];
    for (name, z) in names::PLATES.into_iter().zip(undersides) {
        let placement = Pose::translation(0.0, 0.0, z) * rectangle.placement;
        assembly.push_still(name, Arc::clone(&shape), placement);
    }
    Ok(of_axes.iter().map(|hole| hole.diameter).collect())
}
