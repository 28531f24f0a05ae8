//! A hole for a shaft.

use std::f64::consts::TAU;

use gear_profile::Vec2;

use crate::brep::shell::Brep;
use crate::contour::{Contour, Segment};
use crate::error::SolidError;

/// The narrowest keyway, as a share of the diameter. A narrower one is a crack. Empirical.
const NARROWEST_KEYWAY: f64 = 0.005;
/// The widest keyway, as a share of the diameter. At the whole diameter its sides would be tangent
/// to the hole.
const WIDEST_KEYWAY: f64 = 0.99;
/// The least size over a flat, as a share of the diameter. At a half the flat would pass through
/// the axis.
const DEEPEST_FLAT: f64 = 0.51;

/// A hole for a shaft. Flats and keyways face +X, where a tooth stands behind them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Bore {
    /// A plain hole.
    Round {
        /// Its diameter.
        diameter: f64,
    },
    /// With a keyway.
    Keyed {
        /// Of the hole.
        diameter: f64,
        /// Of the keyway; less than the diameter.
        width: f64,
        /// Of the keyway, beyond the hole.
        depth: f64,
    },
    /// With one flat.
    Flatted {
        /// Of the hole.
        diameter: f64,
        /// From the flat to the far side; between the radius and the diameter.
        over_flat: f64,
    },
    /// A regular polygon.
    Polygon {
        /// An even number.
        sides: u32,
        /// Between opposite sides.
        across_flats: f64,
    },
}

/// The other leg of a right triangle whose hypotenuse is the radius of a circle.
fn other_leg(diameter: f64, leg: f64) -> f64 {
    (diameter * diameter / 4.0 - leg * leg).sqrt()
}

/// The point's image in the X axis.
fn mirrored(point: Vec2) -> Vec2 {
    Vec2::new(point.x, -point.y)
}

/// A round hole from `corner`, above the X axis, round the far side to its image below.
fn round_part(diameter: f64, corner: Vec2) -> Vec<Segment> {
    let far_side = Vec2::new(-diameter / 2.0, 0.0);
    vec![
        Segment::arc(Vec2::zeros(), corner, far_side),
        Segment::arc(Vec2::zeros(), far_side, mirrored(corner)),
    ]
}

fn keyed(diameter: f64, width: f64, depth: f64) -> Vec<Segment> {
    let corner = Vec2::new(other_leg(diameter, width / 2.0), width / 2.0);
    let floor = Vec2::new(diameter / 2.0 + depth, width / 2.0);
    let keyway = [mirrored(corner), mirrored(floor), floor, corner];
    let mut segments = round_part(diameter, corner);
    segments.extend(Segment::polyline(&keyway));
    segments
}

fn flatted(diameter: f64, over_flat: f64) -> Vec<Segment> {
    let flat = over_flat - diameter / 2.0;
    let corner = Vec2::new(flat, other_leg(diameter, flat));
    let mut segments = round_part(diameter, corner);
    segments.push(Segment::line(mirrored(corner), corner));
    segments
}

fn polygon(sides: u32, across_flats: f64) -> Vec<Segment> {
    let step = TAU / f64::from(sides);
    let radius = across_flats / 2.0 / (step / 2.0).cos();
    // Half a step on, so that a side faces +X.
    let corner = |index: u32| {
        let (sin, cos) = ((f64::from(index % sides) + 0.5) * step).sin_cos();
        Vec2::new(radius * cos, radius * sin)
    };
    let side = |index| Segment::line(corner(index), corner(index + 1));
    (0..sides).map(side).collect()
}

impl Bore {
    /// The outline, counter-clockwise.
    pub fn contour(self) -> Contour {
        let segments = match self {
            Self::Round { diameter } => return Contour::circle(Vec2::zeros(), diameter / 2.0),
            Self::Keyed {
                diameter,
                width,
                depth,
            } => keyed(diameter, width, depth),
            Self::Flatted {
                diameter,
                over_flat,
            } => flatted(diameter, over_flat),
            Self::Polygon {
                sides,
                across_flats,
            } => polygon(sides, across_flats),
        };
        Contour { segments }
    }

    /// The diameter, or the size across flats.
    pub fn size(self) -> f64 {
        match self {
            Self::Round { diameter }
            | Self::Keyed { diameter, .. }
            | Self::Flatted { diameter, .. } => diameter,
            Self::Polygon { across_flats, .. } => across_flats,
        }
    }

    /// The bore with every wall moved out by half of `allowance`.
    pub fn widened(self, allowance: f64) -> Self {
        let diameter = self.size() + allowance;
        match self {
            Self::Round { .. } => Self::Round { diameter },
            Self::Keyed { width, depth, .. } => Self::Keyed {
                diameter,
                width: width + allowance,
                depth,
            },
            Self::Flatted { over_flat, .. } => Self::Flatted {
                diameter,
                over_flat: over_flat + allowance,
            },
            Self::Polygon { sides, .. } => Self::Polygon {
                sides,
                across_flats: diameter,
            },
        }
    }

    /// Whether its sizes make the shape that they name.
    pub fn is_sound(self) -> bool {
        match self {
            Self::Keyed {
                diameter,
                width,
                depth,
            } => {
                width > NARROWEST_KEYWAY * diameter
                    && width < WIDEST_KEYWAY * diameter
                    && depth > 0.0
            }
            Self::Flatted {
                diameter,
                over_flat,
            } => over_flat > DEEPEST_FLAT * diameter && over_flat < diameter,
            Self::Round { .. } | Self::Polygon { .. } => self.size() > 0.0,
        }
    }

    /// The x of its two walls in the plane y = 0: `[least, greatest]`.
    pub fn walls(self) -> [f64; 2] {
        let radius = self.size() / 2.0;
        match self {
            Self::Keyed { depth, .. } => [-radius, radius + depth],
            Self::Flatted { over_flat, .. } => [-radius, over_flat - radius],
            Self::Round { .. } | Self::Polygon { .. } => [-radius, radius],
        }
    }

    /// The greatest distance of its outline from the axis.
    pub fn reach(self) -> f64 {
        // Its arcs are about the axis, so a corner is as far out as any point.
        let segments = self.contour().segments;
        let distances = segments.iter().map(|segment| segment.start.norm());
        distances.fold(0.0, f64::max)
    }

    /// Pierces the part.
    pub(super) fn cut(self, brep: &mut Brep) -> Result<(), SolidError> {
        if self.is_sound() && brep.pierce(&self.contour()).is_ok() {
            Ok(())
        } else {
            Err(SolidError::NoPlace("bore"))
        }
    }
}
