//! The released kinds, and the families that share flags.
//!
//! The library could answer these questions, but its answers grow with each new kind and flag, and
//! the released designs must stay as they are.

use gear_design::Kind;

/// The kinds to pick from. Bevels come three times, because they have the most variants.
pub const WEIGHTED: &[Kind] = &[
    Kind::Spur,
    Kind::Helical,
    Kind::Herringbone,
    Kind::Ring,
    Kind::Rack,
    Kind::Planetary,
    Kind::Bevel,
    Kind::Hypoid,
    Kind::Worm,
    Kind::Crossed,
    Kind::Face,
    Kind::Bevel,
    Kind::Bevel,
];

/// Whether its teeth may be straight, helical or herringbone, as the flags say.
pub fn has_any_slant(kind: Kind) -> bool {
    matches!(kind, Kind::Ring | Kind::Rack | Kind::Planetary)
}

/// Whether its axes are parallel.
pub fn is_parallel(kind: Kind) -> bool {
    matches!(kind, Kind::Spur | Kind::Helical | Kind::Herringbone) || has_any_slant(kind)
}

/// Whether it has an involute gear on a cylinder, which can be spanned and cut from sheet.
pub fn has_cylindrical_gear(kind: Kind) -> bool {
    is_parallel(kind) || matches!(kind, Kind::Crossed | Kind::Face)
}

/// Whether a plane pair stands for its mesh, so that it can be rated and its sliding balanced.
pub fn has_plane_mesh(kind: Kind) -> bool {
    is_parallel(kind) || kind == Kind::Bevel
}

/// Whether shifts can move its axes apart.
pub fn takes_center_distance(kind: Kind) -> bool {
    is_parallel(kind) || matches!(kind, Kind::Worm | Kind::Crossed)
}

/// Whether one of its parts has a rim behind its teeth.
pub fn takes_rim(kind: Kind) -> bool {
    matches!(
        kind,
        Kind::Ring | Kind::Rack | Kind::Planetary | Kind::Bevel | Kind::Hypoid | Kind::Face
    )
}

/// Whether its second count can be given as a ratio to the first.
pub fn takes_ratio(kind: Kind) -> bool {
    !matches!(kind, Kind::Rack | Kind::Planetary)
}
