use std::fmt;
use std::ops::RangeInclusive;

/// What is to be made.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Kind {
    /// A spur gear, pair or train.
    Spur,
    /// A helical gear, pair or train.
    Helical,
    /// A herringbone gear, pair or train.
    Herringbone,
    /// An internal gear, alone or with its pinion.
    Ring,
    /// A rack, alone or with its pinion.
    Rack,
    /// A sun, planets and a ring.
    Planetary,
    /// A bevel pair.
    Bevel,
    /// A hypoid pair.
    Hypoid,
    /// A worm and its throated wheel.
    Worm,
    /// A crossed helical pair.
    Crossed,
    /// A face gear and its spur pinion.
    Face,
}

impl Kind {
    /// Every kind.
    pub const ALL: &[Self] = {
        use Kind::*;
        &[
            Spur,
            Helical,
            Herringbone,
            Ring,
            Rack,
            Planetary,
            Bevel,
            Hypoid,
            Worm,
            Crossed,
            Face,
        ]
    };

    /// The name, what it makes, what its tooth counts are, and flags for a first try.
    fn texts(self) -> [&'static str; 4] {
        let train = "one gear, a pair, or a train with idlers";
        match self {
            Self::Spur => ["spur", "Spur gears", train, "-m 2 -z 20 40 -b 10 --bore 8"],
            Self::Helical => [
                "helical",
                "Helical gears",
                train,
                "-m 2 -z 18 45 --helix_angle 20 --bore 10",
            ],
            Self::Herringbone => [
                "herringbone",
                "Herringbone gears",
                train,
                "-m 1.5 -z 17 31 -b 14 --bore 8",
            ],
            Self::Ring => [
                "ring",
                "Internal gears",
                "the ring, or pinion and ring",
                "-m 2 -z 20 60 -b 12 --bore 10",
            ],
            Self::Rack => [
                "rack",
                "Racks",
                "the rack, or pinion and rack",
                "-m 2 -z 20 15 -b 12 --bore 10",
            ],
            Self::Planetary => [
                "planetary",
                "Planetary sets",
                "sun and planet",
                "-m 2 -z 21 18 -b 12 --bore 10",
            ],
            Self::Bevel => [
                "bevel",
                "Straight, skew, spiral and zerol bevel pairs",
                "pinion and wheel",
                "-m 4 -z 16 48 -b 30 --bore 16 30",
            ],
            Self::Hypoid => [
                "hypoid",
                "Hypoid pairs",
                "pinion and wheel",
                "-m 3 -z 11 41 --offset 15 --bore 0 30",
            ],
            Self::Worm => [
                "worm",
                "Worms with throated wheels",
                "starts and wheel",
                "-m 2 -z 2 30 --bore 8 12",
            ],
            Self::Crossed => [
                "crossed",
                "Crossed helical pairs",
                "pinion and wheel",
                "-m 2 -z 15 24 --bore 12",
            ],
            Self::Face => [
                "face",
                "Face gears with their spur pinion",
                "pinion and wheel",
                "-m 2 -z 20 80 --bore 10 25",
            ],
        }
    }

    /// Its name as a command, and in a design file.
    pub fn name(self) -> &'static str {
        self.texts()[0]
    }

    /// What it makes, in a few words.
    pub fn description(self) -> &'static str {
        self.texts()[1]
    }

    /// Whose tooth counts it takes.
    pub(crate) fn counts(self) -> &'static str {
        self.texts()[2]
    }

    /// The flags of a design that works.
    pub(crate) fn example_flags(self) -> &'static str {
        self.texts()[3]
    }

    pub(crate) const fn bit(self) -> u16 {
        1 << self as u16
    }

    /// The fewest and the most tooth counts.
    pub(crate) fn count_range(self) -> RangeInclusive<usize> {
        match self {
            Self::Spur | Self::Helical | Self::Herringbone => 1..=32,
            Self::Ring | Self::Rack => 1..=2,
            _ => 2..=2,
        }
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.name())
    }
}
