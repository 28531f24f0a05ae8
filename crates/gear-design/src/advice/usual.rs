//! The changes that most often mend teeth which cannot be cut or do not mesh.
//!
//! No one value is to blame for such teeth, so many changes are offered, and the search for a
//! remedy tries them in turn. Users care most for their counts, their pressure angle and their
//! centres, so shifts and depths come first, and those three last. The factors are empirical, from
//! the random designs of the sweep.

use gear_assembly::round::round_down;
use gear_assembly::shifts_against_undercut;
use gear_math::BasicRack;

use super::attempt::Attempt;
use crate::change::Change;
use crate::input::{Input, Kind};

/// The inputs that decide, with the counts, whether teeth can be cut and will mesh.
pub const SHAPING: [Input; 16] = [
    Input::FaceWidth,
    Input::HelixAngle,
    Input::ShaftAngle,
    Input::SpiralAngle,
    Input::CutterRadius,
    Input::Offset,
    Input::WormDiameter,
    Input::LeadAngle,
    Input::CenterDistance,
    Input::Shift,
    Input::PressureAngle,
    Input::AddendumFactor,
    Input::DedendumFactor,
    Input::RootRadiusFactor,
    Input::Backlash,
    Input::TipRelief,
];

/// The inputs of which less is usually easier to make.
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

/// The addendum and dedendum of shallower teeth: with less clearance, the usual stub tooth, and a
/// very short one.
const LESS_CLEARANCE: [f64; 2] = [1.0, 1.15];
pub const STUB: [f64; 2] = [0.8, 1.0];
const SHORT_STUB: [f64; 2] = [0.6, 0.8];

/// What is added to the first free shift, on kinds that have no formula for their undercut.
const CONE_SHIFTS: [f64; 2] = [0.3, -0.3];

/// What is added to every shift beyond its least against undercut, which steepens the line of
/// action.
const FURTHER_SHIFTS: [f64; 3] = [0.0, 0.2, 0.4];

/// What is taken off a ring's shift. It moves the ring's tips out, and steepens the line of action,
/// so that a pinion of nearly the ring's size clears them.
const RING_SHIFTS: [f64; 4] = [0.25, 0.5, 0.75, 1.0];

/// Crossed gears may need a face this much wider to hold their path of contact.
const WIDER: f64 = 2.0;

/// What is left of a face that tapers or wraps, at first and then at last.
pub const NARROWER: f64 = 0.75;
pub const MUCH_NARROWER: f64 = 0.4;

/// Factors that make a trace, or a worm's thread, turn less across the face.
const FLATTER_SPIRAL: f64 = 0.8;
const LARGER_CUTTER: f64 = 1.5;
const THICKER_WORM: f64 = 1.3;

/// A ring is tried with so many teeth more than its pinion, in case they are too near in size.
const RING_SURPLUSES: [f64; 5] = [4.0, 6.0, 8.0, 10.0, 14.0];

/// Its pinion is then tried with so many teeth more, in case it is too small.
const PINION_GAINS: [f64; 4] = [2.0, 4.0, 6.0, 10.0];

/// A ring with this many teeth more than its pinion clears it without any shift.
const ROOMY_RING: f64 = 12.0;

/// Factors on the counts.
const SOME_MORE_TEETH: f64 = 1.25;
const TWICE_THE_TEETH: f64 = 2.0;
const MANY_MORE_TEETH: f64 = 4.0;

/// Shares of the sound bore to try after it, down to none. A smaller bore has another key, or a
/// given one, so its reach does not shrink in proportion.
pub const SMALLER_BORES: [f64; 3] = [0.8, 0.5, 0.0];

/// A centre distance that is to leave the shifts as they are is advised to so many figures.
pub const EXACT_FIGURES: i32 = 9;

/// The standard pressure angle, and the usual one against undercut.
pub const STANDARD_PRESSURE_ANGLE: f64 = 20.0;
pub const HIGH_PRESSURE_ANGLE: f64 = 25.0;

/// Each of these is `None`, or empty, where it has nothing to change.
impl Attempt<'_> {
    /// An input that was given, with so much of each value left.
    pub(super) fn reduced(self, input: Input, share: f64) -> Option<Change> {
        let values = self.values(input);
        let can_shrink = self.given.has(input) && values.iter().any(|&value| value != 0.0);
        // Rounded toward zero.
        let shrunk = |value: &f64| round_down(value.abs() * share, 2).copysign(*value);
        can_shrink.then(|| Change::list(input, values.iter().map(shrunk)))
    }

    /// An input that was used, given or not, made larger.
    pub(super) fn enlarged(self, input: Input, factor: f64) -> Option<Change> {
        let values = self.values(input);
        let larger = |value: &f64| round_down(value * factor, 2);
        (!values.is_empty()).then(|| Change::list(input, values.iter().map(larger)))
    }

    fn without(self, input: Input) -> Option<Change> {
        let is_optional = self.given.has(input) && input != self.sizing.input;
        is_optional.then(|| Change::without([input]))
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

    pub(super) fn standard_pressure_angle(self) -> Option<Change> {
        let standard = Change::one(Input::PressureAngle, STANDARD_PRESSURE_ANGLE);
        self.given.has(Input::PressureAngle).then_some(standard)
    }

    pub(super) fn standard_depths(self) -> Option<Change> {
        let rack = BasicRack::default();
        let addendum = Change::one(Input::AddendumFactor, rack.addendum);
        let dedendum = Change::one(Input::DedendumFactor, rack.dedendum);
        let given = self.given.has(Input::AddendumFactor) || self.given.has(Input::DedendumFactor);
        given.then(|| addendum.and(dedendum))
    }

    /// Shifts that leave the axes where they are, and take one gear out of undercut.
    fn shifts_in_place(self) -> Vec<Change> {
        if matches!(self.kind(), Kind::Bevel | Kind::Hypoid) {
            return CONE_SHIFTS.map(|gain| self.shifted_by(&[gain])).into();
        }
        let mut changes = Vec::new();
        for (part, gain) in self.gains_against_undercut().into_iter().enumerate() {
            // In a long train the first two stand for all.
            if gain > 0.0 && part < 2 {
                changes.push(self.shifted_in_place(part, gain));
            }
        }
        changes
    }

    /// What each part's shift lacks against undercut.
    fn gains_against_undercut(self) -> Vec<f64> {
        let least = shifts_against_undercut(self.spec);
        let given = self.spec.parts.iter().map(|part| part.shift.unwrap_or(0.0));
        let lacking = |(least, given): (Option<f64>, f64)| least.map_or(0.0, |least| least - given);
        let gains = least.into_iter().zip(given).map(lacking);
        gains.map(|gain| gain.max(0.0)).collect()
    }

    /// Shifts that move the axes, unless those are held by a centre distance or by the kind.
    fn shifts_that_move(self) -> Vec<Change> {
        if self.spec.teeth.center_distance.is_some() {
            return Vec::new();
        }
        let gains = self.gains_against_undercut();
        match self.kind() {
            Kind::Bevel | Kind::Hypoid | Kind::Face => Vec::new(),
            Kind::Worm => CONE_SHIFTS.map(|gain| self.shifted_alone(1, gain)).into(),
            Kind::Ring => {
                let ring_shifted = |loss: f64| {
                    let mut gains = gains.clone();
                    let ring = gains.len() - 1;
                    gains[ring] = -gains[0] - loss;
                    self.shifted_by(&gains)
                };
                RING_SHIFTS.map(ring_shifted).into()
            }
            _ => {
                let raised = |further: f64| {
                    let gains: Vec<f64> = gains.iter().map(|gain| gain + further).collect();
                    self.shifted_by(&gains)
                };
                FURTHER_SHIFTS.map(raised).into()
            }
        }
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
                self.reduced(Input::LeadAngle, THICKER_WORM.recip()),
                self.reduced(Input::FaceWidth, MUCH_NARROWER),
            ],
            _ => Vec::new(),
        }
    }

    /// Other counts for a ring and its pinion.
    fn ring_counts(self) -> Vec<Change> {
        let &[pinion, ring] = self.values(Input::Teeth) else {
            return Vec::new();
        };
        // Counts that are the wrong way round are swapped, not grown.
        if self.kind() != Kind::Ring || pinion > ring {
            return Vec::new();
        }
        let roomier = RING_SURPLUSES.map(|surplus| [pinion, ring.max(pinion + surplus)]);
        let larger = PINION_GAINS.map(|gain| [pinion + gain, ring.max(pinion + gain + ROOMY_RING)]);
        let counts = roomier.into_iter().chain(larger);
        counts
            .map(|counts| Change::list(Input::Teeth, counts))
            .collect()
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

    /// The changes that keep the counts, the pressure angle and the centres.
    fn keeping_all(self) -> Vec<Change> {
        let mut changes = Vec::from(REDUCIBLE.map(|input| self.reduced(input, REDUCED)));
        changes.extend(self.shifts_in_place().into_iter().map(Some));
        changes.push(self.standard_depths());
        changes.extend(self.of_face());
        changes.extend([LESS_CLEARANCE, STUB].map(|depths| self.shallower(depths)));
        changes.push(self.without(Input::FaceWidth));
        changes.extend(REDUCIBLE.map(|input| self.reduced(input, 0.0)));
        changes.into_iter().flatten().collect()
    }

    /// The changes that keep the counts and the pressure angle, and move the centres.
    fn moving_centres(self) -> Vec<Change> {
        let shifts = self.shifts_that_move();
        let mut changes = shifts.clone();
        // There are only builds to spare for these where each is quick.
        if self.kind().has_equal_sections() {
            for stub in [STUB, SHORT_STUB].map(|depths| self.shallower(depths)) {
                let with_stub = |shift: &Change| Some(shift.clone().and(stub.clone()?));
                changes.extend(shifts.iter().filter_map(with_stub));
            }
        }
        changes.extend(self.without(Input::CenterDistance));
        changes
    }

    /// The changes to the counts and the pressure angle.
    fn giving_way(self) -> Vec<Change> {
        let mut changes = vec![self.suited_planet(), self.standard_pressure_angle()];
        changes.extend(self.ring_counts().into_iter().map(Some));
        changes.extend([
            Some(self.more_teeth(SOME_MORE_TEETH)),
            Some(Change::one(Input::PressureAngle, HIGH_PRESSURE_ANGLE)),
            self.reduced(Input::HelixAngle, REDUCED),
            Some(self.more_teeth(TWICE_THE_TEETH)),
            Some(self.more_teeth(MANY_MORE_TEETH)),
        ]);
        changes.into_iter().flatten().collect()
    }
}

/// The changes to try, mildest first. `other_counts` are tried before everything is made ordinary.
pub fn changes(attempt: Attempt, other_counts: &[[f64; 2]]) -> Vec<Change> {
    let mut changes = Vec::from_iter(attempt.swapped());
    changes.extend(attempt.keeping_all());
    changes.extend(attempt.moving_centres());
    changes.extend(attempt.giving_way());
    let with_counts = |counts: &[f64; 2]| Change::list(Input::Teeth, *counts);
    changes.extend(other_counts.iter().map(with_counts));
    changes.extend(attempt.all_ordinary());
    changes
}
