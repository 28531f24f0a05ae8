//! Finds a change with which a refused design builds.

use std::time::{Duration, Instant};

use crate::change::Change;
use crate::reader::Reader;
use crate::words::{round_down, short};
use crate::{Design, Input, Kind, Refusal};

/// A refusal must come within moments, so beyond the first few, no change is tried after this long.
const PATIENCE: Duration = Duration::from_millis(800);
const FEWEST_TRIES: usize = 4;
/// How many faults, one behind the other, a remedy may mend.
const MOST_FAULTS: usize = 8;

/// The inputs that decide, with the counts, whether teeth can be cut and will mesh.
const SHAPING: [Input; 15] = {
    use Input::*;
    [
        FaceWidth,
        HelixAngle,
        ShaftAngle,
        SpiralAngle,
        CutterRadius,
        Offset,
        WormDiameter,
        CenterDistance,
        Shift,
        PressureAngle,
        AddendumFactor,
        DedendumFactor,
        RootRadiusFactor,
        Backlash,
        TipRelief,
    ]
};

struct Search<'a> {
    design: &'a Design,
    started: Instant,
    tried: Vec<Change>,
}

impl Search<'_> {
    /// A change that makes the design build. It begins with `so_far`, which has mended the inputs of `mended`.
    fn mend(
        &mut self,
        so_far: &Change,
        refusal: &Refusal,
        mended: &[Option<Input>],
    ) -> Option<Change> {
        let mended = [mended, &[refusal.input]].concat();
        let optional = refusal
            .input
            .filter(|input| *input != Input::Teeth && !Input::SIZES.contains(input));
        for change in refusal
            .changes
            .iter()
            .cloned()
            .chain(optional.map(|input| Change::without([input])))
        {
            if self.tried.len() > FEWEST_TRIES && self.started.elapsed() > PATIENCE {
                return None;
            }
            let change = so_far.clone().and(change).against(self.design);
            let Some(changed) = change
                .applied_to(self.design)
                .filter(|_| !self.tried.contains(&change))
            else {
                continue;
            };
            let Err(next) = changed.build_once() else {
                return Some(change);
            };
            self.tried.push(change.clone());
            // The same input may be at fault in the next part, but teeth that fail again have come no nearer.
            let nearer = next.input != Some(Input::Teeth) || !mended.contains(&next.input);
            if nearer
                && mended.len() < MOST_FAULTS
                && let Some(change) = self.mend(&change, &next, &mended)
            {
                return Some(change);
            }
        }
        None
    }
}

/// The refusal, with a remedy that has been tried if it has any to try and one works.
pub(super) fn find(design: &Design, mut refusal: Refusal) -> Refusal {
    let mut design = design.clone();
    design.settings.remove(&Input::Roll);
    let started = Instant::now();
    let search = |refusal: &Refusal| {
        Search {
            design: &design,
            started,
            tried: vec![Change::default()],
        }
        .mend(&Change::default(), refusal, &[])
    };
    if let Some(last) = refusal.changes.len().checked_sub(1) {
        // The last change is the boldest, and gets its turn even when time has run out.
        let mut boldest = refusal.clone();
        boldest.changes.drain(..last);
        if let Some(change) = search(&refusal).or_else(|| search(&boldest)) {
            refusal.remedy = format!("it works {}", change.as_condition());
        }
    }
    refusal.changes.clear();
    refusal
}

/// The changes that most often mend teeth which cannot be cut or do not mesh, mildest first.
pub(crate) fn usual(reader: &Reader) -> Vec<Change> {
    let noted = |input| {
        reader
            .noted(input)
            .or(reader.peek(input))
            .map(<[f64]>::to_vec)
            .unwrap_or_default()
    };
    let scaled = |input, share: f64| {
        let given = reader.has(input) && noted(input).iter().any(|&value| value != 0.0);
        given.then(|| {
            Change::list(
                input,
                noted(input)
                    .iter()
                    .map(|value| round_down(value.abs() * share, 2).copysign(*value) + 0.0),
            )
        })
    };
    let standard = |input, value: f64| reader.has(input).then(|| Change::one(input, value));
    let (teeth, kind) = (noted(Input::Teeth), reader.kind());
    // A worm's starts, and the size of a set that must space its planets, scale as a whole.
    let more_teeth = |share: f64| {
        let grown = |(index, &count): (usize, &f64)| {
            if index == 0 && kind == Kind::Worm {
                count
            } else {
                (count * share).ceil()
            }
        };
        Some(Change::list(
            Input::Teeth,
            teeth.iter().enumerate().map(grown),
        ))
    };
    let larger = |input, share: f64| {
        noted(input)
            .first()
            .map(|value| Change::one(input, round_down(value * share, 2)))
    };
    let depths = || {
        let given = reader.has(Input::AddendumFactor) || reader.has(Input::DedendumFactor);
        given.then(|| {
            Change::one(Input::AddendumFactor, 1.0).and(Change::one(Input::DedendumFactor, 1.25))
        })
    };
    let reducible = [
        Input::Shift,
        Input::Backlash,
        Input::Crowning,
        Input::TipRelief,
        Input::RootRadiusFactor,
        Input::Offset,
    ];
    let without = |input| reader.has(input).then(|| Change::without([input]));
    // A ring or worm wheel may have been given first.
    let swapped =
        matches!((kind, &teeth[..]), (Kind::Ring | Kind::Worm, [first, second]) if first > second);
    let mut changes = vec![swapped.then(|| Change::list(Input::Teeth, [teeth[1], teeth[0]]))];
    changes.extend(reducible.map(|input| scaled(input, 0.6)));
    if kind == Kind::Crossed {
        changes.push(larger(Input::FaceWidth, 2.0));
    }
    if matches!(kind, Kind::Bevel | Kind::Hypoid | Kind::Worm | Kind::Face) {
        changes.extend([
            scaled(Input::FaceWidth, 0.75),
            scaled(Input::SpiralAngle, 0.8),
            larger(Input::CutterRadius, 1.5),
        ]);
        changes.extend([
            larger(Input::WormDiameter, 1.3),
            scaled(Input::FaceWidth, 0.4),
        ]);
    }
    changes.extend([
        standard(Input::PressureAngle, 20.0),
        depths(),
        more_teeth(1.25),
    ]);
    changes.extend([Input::FaceWidth, Input::CenterDistance].map(without));
    changes.extend(reducible.map(|input| scaled(input, 0.0)));
    changes.extend([
        Some(Change::one(Input::PressureAngle, 25.0)),
        scaled(Input::HelixAngle, 0.6),
        more_teeth(2.0),
        more_teeth(4.0),
    ]);
    // At last, everything ordinary at once.
    let counts = kind
        .example()
        .settings
        .remove(&Input::Teeth)
        .map(|counts| counts.texts())
        .unwrap_or_default();
    let counts = Change::list(
        Input::Teeth,
        counts.iter().filter_map(|count| count.parse().ok()),
    );
    let plain = SHAPING
        .into_iter()
        .filter(|&input| input != Input::Offset)
        .filter_map(without)
        .fold(Change::default(), Change::and);
    changes.extend(
        [Some(Change::default()), more_teeth(2.0), Some(counts)]
            .map(|teeth| Some(plain.clone().and(teeth?))),
    );
    changes.into_iter().flatten().collect()
}

/// A refusal of teeth that cannot be cut or do not mesh, with the values that decide that.
pub(crate) fn refuse_teeth(reader: &Reader, fault: impl std::fmt::Display) -> Refusal {
    let flag = |input: Input| {
        let values = reader
            .noted(input)
            .filter(|_| input == Input::Teeth || reader.has(input))?;
        Some(format!(
            "{input} {}",
            values
                .iter()
                .map(|&value| short(value))
                .collect::<Vec<_>>()
                .join(" ")
        ))
    };
    let flags = [Input::Teeth]
        .into_iter()
        .chain(SHAPING)
        .filter_map(flag)
        .collect::<Vec<_>>()
        .join(" ");
    Refusal::new(
        Input::Teeth,
        format!("with {flags}, {fault}"),
        "use more teeth, and proportions nearer the defaults",
    )
    .or_try(usual(reader))
}
