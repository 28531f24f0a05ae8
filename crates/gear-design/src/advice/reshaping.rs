//! Changes to the shifts, depths and counts of teeth, as remedies and fixes both try them.

use gear_assembly::round::{round_down, round_up};
use gear_math::BasicRack;

use super::attempt::Attempt;
use super::usual::EXACT_FIGURES;
use crate::change::Change;
use crate::input::{Input, Kind};

/// The inputs that are lengths along or across the teeth, and so grow with them.
const GROW_WITH_TEETH: [Input; 5] = [
    Input::FaceWidth,
    Input::CenterDistance,
    Input::CutterRadius,
    Input::PinDiameter,
    Input::Rim,
];

/// The first choice of ISO 54 in each power of ten.
const STANDARD_MODULES: [f64; 11] = [1.0, 1.25, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0];

/// The least standard module that is no smaller than `module`.
fn standard_module(module: f64) -> f64 {
    let decade = 10_f64.powf(module.log10().floor());
    let mut standard = STANDARD_MODULES.into_iter().map(|step| step * decade);
    round_up(standard.find(|&size| size >= module).unwrap_or(module), 3)
}

impl Attempt<'_> {
    /// All counts grown alike, which keeps the ratio. A worm keeps its starts.
    pub(super) fn more_teeth(self, factor: f64) -> Change {
        let mut counts = self.values(Input::Teeth).to_vec();
        let starts = usize::from(self.kind() == Kind::Worm);
        for count in counts.iter_mut().skip(starts) {
            *count = (*count * factor).ceil();
        }
        Change::list(Input::Teeth, counts)
    }

    /// A planetary set whose sun and planet each gain a tooth for every planet. Its ring gains
    /// three times as many, which keeps the spacing and the need of shifts.
    pub(super) fn larger_planetary(self) -> Option<Change> {
        let gain = self.values(Input::Planets).first()?;
        let counts = self.values(Input::Teeth).iter().zip([1.0, 1.0, 3.0]);
        Some(Change::list(
            Input::Teeth,
            counts.map(|(count, share)| count + share * gain),
        ))
    }

    /// The planet with which a planetary set's sun and ring need the least shift.
    pub(super) fn suited_planet(self) -> Option<Change> {
        let (Kind::Planetary, &[sun, _, ring]) = (self.kind(), self.values(Input::Teeth)) else {
            return None;
        };
        Some(Change::list(
            Input::Teeth,
            [sun, ((ring - sun) / 2.0).floor(), ring],
        ))
    }

    /// The size so many times as large, said in the input that said it before.
    pub(super) fn resized(self, scale: f64) -> Option<Change> {
        let input = self.sizing.input;
        // The gears of a stack may each have a size.
        let sizes = self.values(input).iter();
        let Some(pitch) = self.sizing.pitch else {
            return Some(Change::list(input, sizes.map(|size| size * scale)));
        };
        let pitch = pitch.times(scale.recip());
        if input == Input::DiametralPitch && pitch.of_depths.is_none() {
            return Some(Change::list(input, sizes.map(|size| size * scale.recip())));
        }
        Some(Change::texts(input, vec![pitch.to_string()]))
    }

    /// So many times the teeth, each so many times smaller, which keeps the ratio and the centres.
    pub(super) fn finer_teeth(self, times: f64) -> Option<Change> {
        let more = self.more_teeth(times);
        // A diameter or a distance that says the size makes the teeth finer by itself.
        if self.sizing.known.is_some() {
            return Some(more);
        }
        Some(more.and(self.resized(times.recip())?))
    }

    /// The least factor, from `growth` up, that leaves the size a round one.
    fn round_growth(self, growth: f64) -> Option<f64> {
        if let Some(pitch) = self.sizing.pitch {
            // Pitches are whole numbers, except for the very coarsest.
            let most = pitch.of_diameters / growth;
            let round = if most >= 1.0 {
                most.floor()
            } else {
                round_down(most, 2)
            };
            return Some(pitch.of_diameters / round);
        }
        let input = self.sizing.input;
        let size = *self.values(input).first()?;
        let round = match input {
            Input::Module | Input::NormalModule | Input::TransverseModule => {
                standard_module(size * growth)
            }
            _ => round_up(size * growth, 2),
        };
        Some(round / size)
    }

    /// The same gears at a round size that is at least `growth` times as large.
    pub fn larger_gears(self, growth: f64) -> Option<Change> {
        let scale = self.round_growth(growth)?;
        let mut change = self.resized(scale)?;
        for input in GROW_WITH_TEETH {
            let figures = match input {
                Input::CenterDistance => EXACT_FIGURES,
                _ => 3,
            };
            let scaled = |value: &f64| round_up(value * scale, figures);
            let values = self.values(input);
            if !values.is_empty() {
                change = change.and(Change::list(input, values.iter().map(scaled)));
            }
        }
        Some(change)
    }

    /// The addendum and the dedendum, unless Gleason's proportions or a stub pitch decide them.
    pub(super) fn depths(self) -> Option<BasicRack> {
        let mut rack = BasicRack::default();
        rack.addendum = *self.values(Input::AddendumFactor).first()?;
        rack.dedendum = *self.values(Input::DedendumFactor).first()?;
        Some(rack)
    }

    /// Teeth of this addendum and dedendum, if that makes them shallower.
    pub(super) fn shallower(self, [addendum, dedendum]: [f64; 2]) -> Option<Change> {
        let now = self.depths()?;
        let mut change = Change::default();
        if addendum < now.addendum {
            change = Change::one(Input::AddendumFactor, addendum);
        }
        if dedendum < now.dedendum {
            change = change.and(Change::one(Input::DedendumFactor, dedendum));
        }
        (change != Change::default()).then_some(change)
    }

    /// The shifts that are free, with these amounts added to those of the spec's parts in order.
    ///
    /// A shift that follows from the others, as from a centre distance, takes what is left.
    pub(super) fn shifted_by(self, gains: &[f64]) -> Change {
        let mut shifts = self.values(Input::Shift).to_vec();
        let mut gains = gains;
        match self.kind() {
            // Its one shift is the wheel's.
            Kind::Worm => gains = gains.get(1..).unwrap_or_default(),
            // A ring that is given none follows its planets.
            Kind::Planetary => shifts.truncate(2),
            _ => {}
        }
        if shifts.is_empty() {
            shifts.push(0.0);
        }
        for (shift, gain) in shifts.iter_mut().zip(gains) {
            *shift += gain;
        }
        // One that was solved has many figures, and on its own has no sum to keep.
        if let [only] = &mut shifts[..] {
            *only = round_up(*only, 3);
        }
        Change::list(Input::Shift, shifts)
    }

    /// One part's shift raised by `gain`, and its neighbours' lowered and raised in turn, so that
    /// no axis moves.
    pub(super) fn shifted_in_place(self, part: usize, gain: f64) -> Change {
        // The gears of a stack do not mesh with each other.
        if self.kind() == Kind::Stack {
            return self.shifted_alone(part, gain);
        }
        let alternating = |other: usize| {
            if other.abs_diff(part).is_multiple_of(2) {
                gain
            } else {
                -gain
            }
        };
        let gains: Vec<f64> = (0..self.spec.parts.len()).map(alternating).collect();
        self.shifted_by(&gains)
    }

    /// One part's shift raised by `gain`, which moves its mate away.
    pub(super) fn shifted_alone(self, part: usize, gain: f64) -> Change {
        let mut gains = vec![0.0; self.spec.parts.len()];
        gains[part] = gain;
        self.shifted_by(&gains)
    }
}
