use std::f64::consts::TAU;

use gear_profile::Vec2;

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

/// One piece of a contour, from its start to the start of the next.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Segment {
    /// Where it begins.
    pub start: Vec2,
    /// An arc about the axis of at most half a turn, or else a line.
    pub is_arc: bool,
}

/// A closed counter-clockwise outline about the axis.
#[derive(Clone, Debug, PartialEq)]
pub struct Contour(pub Vec<Segment>);

impl Bore {
    /// The outline.
    pub fn contour(self) -> Contour {
        let line = |x, y| Segment {
            start: Vec2::new(x, y),
            is_arc: false,
        };
        let arc = |x, y| Segment {
            start: Vec2::new(x, y),
            is_arc: true,
        };
        let other_leg = |diameter: f64, leg: f64| (diameter * diameter / 4.0 - leg * leg).sqrt();
        Contour(match self {
            Self::Round { diameter } => vec![arc(diameter / 2.0, 0.0), arc(-diameter / 2.0, 0.0)],
            Self::Keyed {
                diameter,
                width,
                depth,
            } => {
                let (x, y, floor) = (
                    other_leg(diameter, width / 2.0),
                    width / 2.0,
                    diameter / 2.0 + depth,
                );
                vec![
                    arc(x, y),
                    arc(-diameter / 2.0, 0.0),
                    line(x, -y),
                    line(floor, -y),
                    line(floor, y),
                ]
            }
            Self::Flatted {
                diameter,
                over_flat,
            } => {
                let x = over_flat - diameter / 2.0;
                vec![
                    arc(x, other_leg(diameter, x)),
                    arc(-diameter / 2.0, 0.0),
                    line(x, -other_leg(diameter, x)),
                ]
            }
            Self::Polygon {
                sides,
                across_flats,
            } => {
                let step = TAU / f64::from(sides);
                let radius = across_flats / 2.0 / (step / 2.0).cos();
                let corner = |i| ((f64::from(i) + 0.5) * step).sin_cos();
                (0..sides)
                    .map(corner)
                    .map(|(sin, cos)| line(radius * cos, radius * sin))
                    .collect()
            }
        })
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
            } => width > 0.005 * diameter && width < 0.99 * diameter && depth > 0.0,
            Self::Flatted {
                diameter,
                over_flat,
            } => over_flat > 0.51 * diameter && over_flat < diameter,
            _ => self.size() > 0.0,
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
        self.contour().reach()
    }
}

impl Contour {
    /// Each segment with its end, and the angle that it spans about the axis.
    pub fn pieces(&self) -> impl Iterator<Item = (Segment, Vec2, f64)> + '_ {
        self.0.iter().enumerate().map(|(index, &segment)| {
            let end = self.0[(index + 1) % self.0.len()].start;
            (
                segment,
                end,
                segment
                    .start
                    .perp(&end)
                    .abs()
                    .atan2(segment.start.dot(&end)),
            )
        })
    }

    /// The greatest distance from the axis.
    pub fn reach(&self) -> f64 {
        self.0
            .iter()
            .map(|segment| segment.start.norm())
            .fold(0.0, f64::max)
    }

    /// Whether it is a plain circle.
    pub fn is_circle(&self) -> bool {
        self.0.iter().all(|segment| segment.is_arc)
    }

    /// The area inside.
    pub fn area(&self) -> f64 {
        let sector = |(segment, end, angle): (Segment, Vec2, f64)| match segment.is_arc {
            true => end.norm_squared() * angle,
            false => segment.start.perp(&end),
        };
        self.pieces().map(sector).sum::<f64>() / 2.0
    }

    /// The corners of a polygon within `tolerance` of it.
    pub fn polygon(&self, tolerance: f64) -> Vec<Vec2> {
        let corners = |(segment, _, angle): (Segment, Vec2, f64)| {
            let chords = if segment.is_arc {
                Self::chords(segment.start.norm(), angle, tolerance)
            } else {
                1
            };
            (0..chords).map(move |i| {
                nalgebra::Rotation2::new(angle * i as f64 / chords as f64) * segment.start
            })
        };
        self.pieces().flat_map(corners).collect()
    }

    /// How many chords follow an arc within `tolerance`. None spans more than an eighth of a turn.
    pub fn chords(radius: f64, angle: f64, tolerance: f64) -> usize {
        let widest = (2.0 * (1.0 - (tolerance / radius).min(1.0)).acos()).min(TAU / 8.0);
        (angle / widest).ceil().max(1.0) as usize
    }
}
