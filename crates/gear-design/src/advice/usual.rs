//! The changes that most often mend teeth which cannot be cut or do not mesh.
//!
//! No one value is to blame for such teeth, so many changes are offered, and the search for a
//! remedy tries them in turn. They are ordered by how much of the user's design they keep. Their
//! factors are empirical, from the random designs of the sweep.

use gear_assembly::round::round_down;
use gear_math::BasicRack;

use super::attempt::Attempt;
use crate::change::Change;
use crate::input::{Input, Kind};

/// The inputs that decide, with the counts, whether teeth can be cut and will mesh.
pub const SHAPING: [Input; 15] = [
    Input::FaceWidth,
    Input::HelixAngle,
    Input::ShaftAngle,
    Input::SpiralAngle,
    Input::CutterRadius,
    Input::Offset,
    Input::WormDiameter,
    Input::CenterDistance,
    Input::Shift,
    Input::PressureAngle,
    Input::AddendumFactor,
    Input::DedendumFactor,
    Input::RootRadiusFactor,
    Input::Backlash,
    Input::TipRelief,
];

/// The inputs of which less is often easier to make, and which may go down to zero.
const REDUCIBLE: [Input; 6] = [
    Input::Shift,
    Input::Backlash,
    Input::Crowning,
    Input::TipRelief,
    Input::RootRadiusFactor,
    Input::Offset,
];

/// What is left of a value that is reduced.
const REDUCED: f64 = 0.6;

/// Crossed gears may need a face this much wider to hold their path of contact.
const WIDER: f64 = 2.0;

/// What is left of a face that tapers or wraps, at first and then at last.
const NARROWER: f64 = 0.75;
const MUCH_NARROWER: f64 = 0.4;

/// Factors that make a trace, or a worm's thread, turn less across the face.
const FLATTER_SPIRAL: f64 = 0.8;
const LARGER_CUTTER: f64 = 1.5;
const THICKER_WORM: f64 = 1.3;

/// Factors on the counts.
const SOME_MORE_TEETH: f64 = 1.25;
const TWICE_THE_TEETH: f64 = 2.0;
const MANY_MORE_TEETH: f64 = 4.0;

/// The standard pressure angle, and the usual one against undercut.
const STANDARD_PRESSURE_ANGLE: f64 = 20.0;
const HIGH_PRESSURE_ANGLE: f64 = 25.0;

/// Each of these is `None` where it has nothing to change.
impl Attempt<'_> {
    /// An input that was given, with so much of each value left.
    fn reduced(self, input: Input, share: f64) -> Option<Change> {
        let values = self.values(input);
        let can_shrink = self.given.has(input) && values.iter().any(|&value| value != 0.0);
        // Rounded toward zero. Adding zero turns −0 into 0.
        let shrunk = |value: &f64| round_down(value.abs() * share, 2).copysign(*value) + 0.0;
        can_shrink.then(|| Change::list(input, values.iter().map(shrunk)))
    }

    /// An input that was used, given or not, made larger.
    fn enlarged(self, input: Input, factor: f64) -> Option<Change> {
        let value = self.values(input).first()?;
        Some(Change::one(input, round_down(value * factor, 2)))
    }

    fn without(self, input: Input) -> Option<Change> {
        self.given.has(input).then(|| Change::without([input]))
    }

    /// All counts grown alike, which keeps the ratio. A worm keeps its starts.
    fn more_teeth(self, factor: f64) -> Change {
        let mut counts = self.values(Input::Teeth).to_vec();
        let starts = usize::from(self.kind() == Kind::Worm);
        for count in counts.iter_mut().skip(starts) {
            *count = (*count * factor).ceil();
        }
        Change::list(Input::Teeth, counts)
    }

    /// The counts the other way round, where a ring or a worm wheel seems to have been given first.
    fn swapped(self) -> Option<Change> {
        match (self.kind(), self.values(Input::Teeth)) {
            (Kind::Ring | Kind::Worm, &[first, second]) if first > second => {
                Some(Change::list(Input::Teeth, [second, first]))
            }
            _ => None,
        }
    }

    fn standard_pressure_angle(self) -> Option<Change> {
        let standard = Change::one(Input::PressureAngle, STANDARD_PRESSURE_ANGLE);
        self.given.has(Input::PressureAngle).then_some(standard)
    }

    fn standard_depths(self) -> Option<Change> {
        let rack = BasicRack::default();
        let addendum = Change::one(Input::AddendumFactor, rack.addendum);
        let dedendum = Change::one(Input::DedendumFactor, rack.dedendum);
        let given = self.given.has(Input::AddendumFactor) || self.given.has(Input::DedendumFactor);
        given.then(|| addendum.and(dedendum))
    }

    /// The changes to the face, on kinds whose sections differ along it.
    fn of_face(self) -> Vec<Option<Change>> {
        match self.kind() {
            Kind::Crossed => vec![self.enlarged(Input::FaceWidth, WIDER)],
            Kind::Bevel | Kind::Hypoid | Kind::Worm | Kind::Face => vec![
                self.reduced(Input::FaceWidth, NARROWER),
                self.reduced(Input::SpiralAngle, FLATTER_SPIRAL),
                self.enlarged(Input::CutterRadius, LARGER_CUTTER),
                self.enlarged(Input::WormDiameter, THICKER_WORM),
                self.reduced(Input::FaceWidth, MUCH_NARROWER),
            ],
            _ => Vec::new(),
        }
    }

    /// Everything ordinary at once: with the user's counts, with more, and with the example's.
    fn all_ordinary(self) -> [Change; 3] {
        let mut ordinary = Change::default();
        // A hypoid cannot do without its offset.
        for input in SHAPING.into_iter().filter(|&input| input != Input::Offset) {
            ordinary = ordinary.and(self.without(input).unwrap_or_default());
        }
        let example = self.kind().example();
        let example_counts = example.numbers(Input::Teeth).iter().copied();
        let counts = [
            Change::default(),
            self.more_teeth(TWICE_THE_TEETH),
            Change::list(Input::Teeth, example_counts),
        ];
        counts.map(|counts| ordinary.clone().and(counts))
    }
}

/// The changes to try, mildest first.
pub fn changes(attempt: Attempt) -> Vec<Change> {
    let mut changes = vec![attempt.swapped()];
    changes.extend(REDUCIBLE.map(|input| attempt.reduced(input, REDUCED)));
    changes.extend(attempt.of_face());
    changes.extend([
        attempt.standard_pressure_angle(),
        attempt.standard_depths(),
        Some(attempt.more_teeth(SOME_MORE_TEETH)),
        attempt.without(Input::FaceWidth),
        attempt.without(Input::CenterDistance),
    ]);
    changes.extend(REDUCIBLE.map(|input| attempt.reduced(input, 0.0)));
    changes.extend([
        Some(Change::one(Input::PressureAngle, HIGH_PRESSURE_ANGLE)),
        attempt.reduced(Input::HelixAngle, REDUCED),
        Some(attempt.more_teeth(TWICE_THE_TEETH)),
        Some(attempt.more_teeth(MANY_MORE_TEETH)),
    ]);
    changes.extend(attempt.all_ordinary().map(Some));
    changes.into_iter().flatten().collect()
}
