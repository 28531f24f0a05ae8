//! The changes that may end each concern, mildest first.
//!
//! As with remedies, those that keep the counts, the pressure angle and the centres come first. A
//! fix only sets flags, so that it can be put in place of the same flags in the same command. The
//! steps and factors are empirical, from the warnings of the sweep.

use gear_assembly::caution::{Concern, Undercut};
use gear_assembly::round::{round_down, round_up};
use gear_assembly::{Assembly, Family, PartId, Sizes};

use super::attempt::Attempt;
use super::usual::{HIGH_PRESSURE_ANGLE, MUCH_NARROWER, NARROWER, SMALLER_BORES, STUB};
use super::{accuracy, room};
use crate::change::Change;
use crate::input::{Input, Kind};

/// What is added to a shift, or taken off it, in turn, where no formula says how much it needs.
const SHIFT_STEPS: [f64; 3] = [0.15, 0.35, 0.7];

/// The shift against undercut that a stub tooth saves: its addendum is that much lower.
const STUB_SAVES: f64 = 0.2;

/// What is left of the addendum, in turn.
const LOWER_TIPS: [f64; 3] = [0.9, 0.75, 0.55];

/// A tool radius, in modules, whose fillet stays out of nearly any mate's way.
const SMALL_ROOT_RADIUS: f64 = 0.1;

/// What is added to the dedendum, in modules, so that a mate's tips pass above the fillet.
const DEEPER_ROOT: f64 = 0.2;

/// The teeth of a rack that holds any usual path of contact.
const LONG_ENOUGH_RACK: f64 = 3.0;

/// Factors on the counts, and on the face.
const MORE_TEETH: [f64; 3] = [1.5, 2.0, 4.0];
const FINER_TEETH: f64 = 3.0;
const WIDER: [f64; 2] = [1.5, 2.5];

/// The sizes of a bore's key or flat, which must stay in proportion to it.
const SHRINK_WITH_BORE: [Input; 3] = [Input::Flat, Input::KeyWidth, Input::KeyDepth];

/// A part of a design that was built.
#[derive(Clone, Copy)]
pub struct Troubled<'a> {
    pub attempt: Attempt<'a>,
    pub assembly: &'a Assembly,
    pub part: PartId,
    /// Which of its gears, if it has several and the trouble is with the teeth of one.
    pub section: Option<usize>,
}

impl Troubled<'_> {
    /// Its place in a list that has a value for each different part, or for each section of those.
    fn index(self) -> usize {
        let different = self.assembly.different_parts();
        let earlier = different.take_while(|&part| part != self.part);
        let Some(section) = self.section else {
            return earlier.count();
        };
        let sections = earlier.flat_map(|part| self.assembly.sections_of(part));
        sections.count() + section
    }

    /// The place in such a list of the mate that has this name.
    fn index_of(self, name: &str) -> Option<usize> {
        let is_named = |part: PartId| self.assembly.parts[part].shape.name == name;
        self.assembly.different_parts().position(is_named)
    }

    fn sizes(&self) -> impl Iterator<Item = &Sizes> {
        let parts = self.assembly.different_parts();
        parts.flat_map(|part| &self.assembly.parts[part].shape.sizes)
    }

    /// Its value of an input that has one for all parts or one for each, unless that is none or 0.
    fn value(self, input: Input) -> Option<f64> {
        let value = match self.attempt.values(input) {
            [shared] => shared,
            each => each.get(self.index())?,
        };
        (*value != 0.0).then_some(*value)
    }

    /// So much of its value of an input, if it has one.
    fn scaled(self, input: Input, share: f64) -> Change {
        let scaled = |value| {
            self.attempt
                .change_part(input, self.index(), round_down(share * value, 3))
        };
        self.value(input).map(scaled).unwrap_or_default()
    }

    /// Its value of an input, if it has one, changed by at least so much.
    pub fn added(self, input: Input, amount: f64) -> Change {
        let round = if amount > 0.0 { round_up } else { round_down };
        let changed = |value| {
            self.attempt
                .change_part(input, self.index(), round(value + amount, 3))
        };
        self.value(input).map(changed).unwrap_or_default()
    }

    /// The change that leaves it no holes along its axis, if it has any.
    pub fn without_holes(self) -> Option<Change> {
        self.value(Input::Holes)?;
        Some(room::zeroed(self.attempt, self.index(), Input::Holes))
    }

    /// The changes that may end this concern.
    pub fn changes(self, concern: &Concern) -> Vec<Change> {
        let attempt = self.attempt;
        let mut changes = match concern {
            Concern::Undercut(undercut) => self.against_undercut(*undercut),
            Concern::Interference { mate, .. } => self.for_mate(mate),
            Concern::GaveWay { mate, .. } => self.against_collision(mate),
            Concern::Blunted { .. } | Concern::ThinTip { .. } | Concern::InsideBase { .. } => {
                self.for_thicker_tips()
            }
            Concern::LowContactRatio { .. } => self.for_more_contact(),
            Concern::FewTeeth { teeth, sound } => return self.for_more_teeth(sound / teeth),
            Concern::WideFace { sound, .. } if self.section.is_some() => {
                return vec![attempt.change_part(Input::FaceWidth, self.index(), *sound)];
            }
            Concern::WideFace { sound, .. } | Concern::WeakToe { sound, .. } => {
                let widths = attempt.values(Input::FaceWidth).iter();
                let narrower = widths.map(|width| width.min(*sound));
                return vec![Change::list(Input::FaceWidth, narrower)];
            }
            Concern::SpanNeedsFace { needed, .. } => {
                let wider = round_up(*needed, 2);
                return vec![attempt.change_part(Input::FaceWidth, self.index(), wider)];
            }
            Concern::OutsideStandard { size, helices } => {
                return accuracy::changes(attempt, self.index(), size, *helices);
            }
            Concern::ThinBoreWall { sound_bore, .. } => self.smaller_bores(*sound_bore),
            Concern::ThinHubWall { sound_diameter, .. } => {
                let hub = attempt.change_part(Input::HubDiameter, self.index(), *sound_diameter);
                [vec![hub], self.smaller_bores(None)].concat()
            }
            Concern::ThinWall { tries, .. } => return room::changes(attempt, self.index(), tries),
            Concern::ThinRim { sound, .. } => return vec![Change::one(Input::Rim, *sound)],
        };
        changes.extend(self.for_more_teeth(1.0));
        changes
    }

    /// Counts that are at least so many times as large. A centre distance needs finer teeth.
    pub fn for_more_teeth(self, least: f64) -> Vec<Change> {
        let attempt = self.attempt;
        let mut factors = Vec::from_iter((least > 1.0).then_some(least));
        factors.extend(MORE_TEETH.map(|factor| factor * least.ceil()));
        // Only whole multiples keep a centre distance, or a planetary set's even spacing.
        if attempt.given.has(Input::CenterDistance) || attempt.kind() == Kind::Planetary {
            factors = factors.into_iter().map(f64::ceil).collect();
            factors.dedup();
        }
        let change = |factor| {
            if attempt.given.has(Input::CenterDistance) {
                attempt.finer_teeth(factor)
            } else {
                Some(attempt.more_teeth(factor))
            }
        };
        let mut changes = Vec::from_iter(attempt.larger_planetary());
        // One gear of a stack can grow alone, unless it then crosses its neighbour.
        if self.section.is_some()
            && let Some(count) = self.value(Input::Teeth)
        {
            let grown = |factor: &f64| (count * factor).ceil();
            let counts = factors.iter().map(grown);
            changes
                .extend(counts.map(|count| attempt.change_part(Input::Teeth, self.index(), count)));
        }
        changes.extend(factors.into_iter().filter_map(change));
        // A cutter, a face or an offset that was given suits only gears of the same size.
        changes.extend(attempt.finer_teeth(FINER_TEETH * least.ceil()));
        changes
    }

    /// What each involute gear's shift lacks against undercut.
    fn lacking_shifts(self) -> Vec<f64> {
        let lacking = |sizes: &Sizes| match &sizes.family {
            Family::Involute(involute) => Some(involute.shift_against_undercut()? - sizes.shift),
            _ => None,
        };
        let lacking = self.sizes().map(|sizes| lacking(sizes).unwrap_or(0.0));
        lacking.map(|gain| gain.max(0.0)).collect()
    }

    /// Shifts that give this part the `gain` that it lacks: first with no axis moved, unless a mate
    /// has no shift to give, and last on stub teeth, which need less.
    fn involute_shifts(self, gain: f64) -> Vec<Change> {
        let attempt = self.attempt;
        let lacking = self.lacking_shifts();
        let in_place = |gain| attempt.shifted_in_place(self.index(), gain);
        let mut changes = vec![in_place(gain), attempt.shifted_by(&lacking)];
        if lacking.iter().filter(|&&gain| gain > 0.0).count() > 1 {
            changes.reverse();
        }
        changes.push(in_place(gain + SHIFT_STEPS[0]));
        if let Some(stub) = attempt.shallower(STUB) {
            changes.push(in_place((gain - STUB_SAVES).max(0.0)).and(stub));
        }
        changes
    }

    fn against_undercut(self, undercut: Undercut) -> Vec<Change> {
        let attempt = self.attempt;
        let own_shift = self.sizes().nth(self.index()).map(|sizes| sizes.shift);
        let own_shift = own_shift.unwrap_or_default();
        let stepped = |sense: f64| SHIFT_STEPS.map(|step| attempt.shifted_by(&[sense * step]));
        let mut changes = match undercut {
            Undercut::Involute { shift } => self.involute_shifts(shift - own_shift),
            Undercut::Bevel { shift, .. } => {
                // Without a shift that meets Tredgold's limit, one may still clear the real flanks.
                let sense = if self.index() == 0 { 1.0 } else { -1.0 };
                let solved = shift.map(|shift| Change::one(Input::Shift, shift));
                solved.into_iter().chain(stepped(sense)).collect()
            }
            Undercut::HypoidPinion => stepped(1.0).into(),
            Undercut::HypoidWheel => stepped(-1.0).into(),
            Undercut::WormWheel { shift } => vec![self.worm_wheel_at(shift, own_shift)],
        };
        changes.extend(attempt.shallower(STUB));
        changes.push(attempt.change_part(Input::PressureAngle, self.index(), HIGH_PRESSURE_ANGLE));
        changes
    }

    /// A worm wheel's new shift, and the centre distance that goes with it if one was given.
    fn worm_wheel_at(self, shift: f64, old_shift: f64) -> Change {
        let change = Change::one(Input::Shift, shift);
        let module = self.sizes().next().map(|worm| worm.transverse_module);
        match (self.attempt.spec.teeth.center_distance, module) {
            (Some(distance), Some(module)) => {
                let moved = distance + (shift - old_shift) * module;
                change.and(Change::one(Input::CenterDistance, moved))
            }
            _ => change,
        }
    }

    /// More shift on a mate, which takes its root out of this part's way.
    fn for_mate(self, mate: &str) -> Vec<Change> {
        let Some(mate) = self.index_of(mate) else {
            return Vec::new();
        };
        let mut changes = Vec::new();
        for step in SHIFT_STEPS {
            changes.push(self.attempt.shifted_in_place(mate, step));
            changes.push(self.attempt.shifted_alone(mate, step));
        }
        changes
    }

    fn lower_tips(self) -> Vec<Change> {
        let Some(rack) = self.attempt.depths() else {
            return Vec::new();
        };
        let lower =
            |share| Change::one(Input::AddendumFactor, round_down(share * rack.addendum, 2));
        LOWER_TIPS.map(lower).into()
    }

    fn against_collision(self, mate: &str) -> Vec<Change> {
        let mut changes = vec![Change::one(Input::RootRadiusFactor, SMALL_ROOT_RADIUS)];
        if let Some(rack) = self.attempt.depths() {
            let deeper = rack.dedendum + DEEPER_ROOT;
            changes.push(Change::one(Input::DedendumFactor, deeper));
        }
        changes.extend(self.for_mate(mate));
        changes.extend(self.lower_tips());
        changes
    }

    fn for_thicker_tips(self) -> Vec<Change> {
        let attempt = self.attempt;
        let less_shift = |step: f64| attempt.shifted_in_place(self.index(), -step);
        let mut changes = Vec::new();
        // A face wheel's tips are thinnest at the outer end of its face.
        if attempt.kind() == Kind::Face && self.index() == 1 {
            changes.extend(
                [NARROWER, MUCH_NARROWER].map(|share| self.scaled(Input::FaceWidth, share)),
            );
        }
        changes.extend(SHIFT_STEPS.map(less_shift));
        changes.extend(self.lower_tips());
        changes.extend(attempt.reduced(Input::Shift, 0.0));
        changes.extend(attempt.reduced(Input::Backlash, 0.5));
        changes.extend(attempt.standard_pressure_angle());
        changes
    }

    /// More teeth on a rack that has too few for the path of contact.
    fn longer_rack(self) -> Option<Change> {
        match (self.attempt.kind(), self.attempt.values(Input::Teeth)) {
            (Kind::Rack, &[pinion, rack]) if rack < LONG_ENOUGH_RACK => {
                Some(Change::list(Input::Teeth, [pinion, LONG_ENOUGH_RACK]))
            }
            _ => None,
        }
    }

    fn for_more_contact(self) -> Vec<Change> {
        let attempt = self.attempt;
        let mut changes = vec![
            self.longer_rack(),
            attempt.reduced(Input::TipChamfer, 0.5),
            attempt.reduced(Input::TipChamfer, 0.2),
            attempt.reduced(Input::Chamfer, 0.5),
            attempt.standard_depths(),
            attempt.reduced(Input::Shift, 0.5),
            attempt.reduced(Input::Shift, 0.0),
            attempt.reduced(Input::TipRelief, 0.0),
        ];
        // Only slanted teeth gain contact from a wider face.
        if self.sizes().any(|sizes| sizes.hand.is_some()) {
            changes.extend(WIDER.map(|factor| attempt.enlarged(Input::FaceWidth, factor)));
        }
        changes.push(attempt.standard_pressure_angle());
        changes.into_iter().flatten().collect()
    }

    /// This part's bore at the `sound` size, if one is known, and then smaller.
    pub fn smaller_bores(self, sound: Option<f64>) -> Vec<Change> {
        let Some(size) = self.value(Input::Bore) else {
            return Vec::new();
        };
        let sound_share = sound.unwrap_or(size) / size;
        let with_bore = |share: f64| {
            let bore = round_down(share * sound_share * size, 2);
            let mut change = self.attempt.change_part(Input::Bore, self.index(), bore);
            for input in SHRINK_WITH_BORE {
                change = change.and(self.scaled(input, bore / size));
            }
            change
        };
        let shares = [1.0].into_iter().chain(SMALLER_BORES);
        shares.map(with_bore).collect()
    }
}
