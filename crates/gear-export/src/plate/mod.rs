//! Lays parts out on a printer's bed or a sheet of stock, in the positive quadrant.
//!
//! Each part takes a `stance`, and is from then on a flat `piece`. Small pieces may `nest` in the
//! `opening` of a large one. The rest are packed into a `strip`, and the `layout` is the best of
//! several widths.

mod layout;
mod nest;
mod opening;
mod piece;
mod stance;
mod strip;

use gear_assembly::{Part, PartId};
use gear_profile::{Pose, Vec2};
use gear_solid::Solid;

use crate::budget;
use crate::facets::facets;
use layout::Layout;
use opening::opening;
use piece::Piece;
use stance::Stance;

/// With no bed to centre them on, parts lie this far from the X and Y axes, in mm, so that no
/// rounding takes a corner below zero.
const MARGIN: f64 = 1.0;

/// Parts are judged by facets of this tolerance, in modules: the coarsest that there are, and so
/// the quickest. It is fixed, so that a file's own tolerance does not move its parts.
const ROUGH_TOLERANCE: f64 = 0.05;

/// A layout may pass its bed by this many mm, which is the noise of arithmetic on an exact fit.
const FIT_SLACK: f64 = 1e-6;

/// Parts that do not fit on their bed.
#[derive(Clone, Copy, Debug)]
pub struct Overflow {
    /// The bed that was given.
    pub bed: Vec2,
    /// A bed on which they do fit, in whole mm where it is larger than the one given.
    pub larger_bed: Vec2,
    /// The first part that would not fit even alone.
    pub too_large: Option<PartId>,
}

/// Places outlines near square, with at least `extra` mm more than the usual gap between them.
///
/// They are only moved. None is turned over, which would mirror it, and none lies inside another,
/// where it would drop out with the waste.
pub fn on_sheet(solids: &[&Solid], extra: f64) -> Vec<Pose> {
    let mut stances = Vec::new();
    let mut pieces = Vec::new();
    for solid in solids {
        let stance = Stance::upright(solid);
        let mut piece = Piece::new(stance.footprint);
        piece.radius += extra / 2.0;
        stances.push(stance);
        pieces.push(piece);
    }
    let layout = Layout::near_square(&pieces);
    poses(&stances, &layout, Vec2::repeat(MARGIN))
}

/// Places parts for printing, each on the face that needs least support: in the middle of a `bed`
/// that reaches from the origin to this x and y, or else near square.
pub fn on_bed(parts: &[Part], bed: Option<Vec2>) -> Result<Vec<Pose>, Overflow> {
    let (stances, pieces) = stand(parts);
    let Some(bed) = bed else {
        let layout = Layout::near_square(&pieces);
        return Ok(poses(&stances, &layout, Vec2::repeat(MARGIN)));
    };
    let layout = Layout::for_bed(&pieces, bed);
    if fits(&layout, bed) {
        return Ok(poses(&stances, &layout, (bed - layout.size()) / 2.0));
    }
    let fits_alone = |piece: &Piece| fits(&Layout::for_bed(&[*piece], bed), bed);
    Err(Overflow {
        bed,
        larger_bed: bed.zip_map(&layout.size(), lengthened),
        too_large: pieces.iter().position(|piece| !fits_alone(piece)),
    })
}

fn fits(layout: &Layout, bed: Vec2) -> bool {
    (layout.size() - bed).max() <= FIT_SLACK
}

/// A side of a bed, made long enough for what is `needed`.
fn lengthened(side: f64, needed: f64) -> f64 {
    let needed = needed - FIT_SLACK;
    if needed <= side { side } else { needed.ceil() }
}

/// The best stance of each part, and the piece that it then is.
fn stand(parts: &[Part]) -> (Vec<Stance>, Vec<Piece>) {
    let modules = parts
        .iter()
        .map(|part| budget::finest_module(part.solid().brep()));
    let tolerance = ROUGH_TOLERANCE * modules.fold(f64::INFINITY, f64::min);
    // Walls too thin for such rough facets need not stop the file, whose own are finer. The parts
    // then stay upright, with nothing inside them.
    let meshes = facets(parts, tolerance).unwrap_or_default();

    let mut stances = Vec::new();
    let mut pieces = Vec::new();
    for (index, part) in parts.iter().enumerate() {
        let mesh = meshes.get(index);
        let stance = match mesh {
            Some(mesh) => Stance::best(part.solid(), mesh),
            None => Stance::upright(part.solid()),
        };
        let mut piece = Piece::new(stance.footprint);
        if let Some(mesh) = mesh
            && stance.footprint.is_round()
        {
            // The true surface may lie nearer to the axis than its facets.
            piece.opening = (opening(mesh) - tolerance).max(0.0);
        }
        stances.push(stance);
        pieces.push(piece);
    }
    (stances, pieces)
}

/// From each part's own frame to its place, when the layout's least x and y are at `corner`.
fn poses(stances: &[Stance], layout: &Layout, corner: Vec2) -> Vec<Pose> {
    let places = layout.poses(corner).into_iter().zip(stances);
    places
        .map(|(place, stance)| place * stance.centred())
        .collect()
}
