//! Finds a change with which a refused design builds.

use std::time::{Duration, Instant};

use crate::input::{Reader, Setting};
use crate::refusal::Change;
use crate::words::{round_down, short};
use crate::{Design, Input, Kind, Refusal};

/// A refusal must come within moments, so no change is begun after this long.
const PATIENCE: Duration = Duration::from_millis(900);

pub(super) fn find(design: &Design, mut refusal: Refusal) -> Refusal {
    let works = |change: &Change| {
        let mut changed = design.clone();
        changed.settings.remove(&Input::Roll);
        change.0.iter().all(|(input, values)| {
            if *input == Input::Teeth {
                changed.settings.remove(&Input::Ratio);
            }
            let same = changed.settings.get(input) == Some(&Setting::Numbers(values.clone()));
            (!same || change.0.len() > 1) && changed.set(*input, values.clone()).is_ok()
        }) && changed.build_once().is_ok()
    };
    let (started, changes) = (Instant::now(), std::mem::take(&mut refusal.changes));
    if let Some(change) = changes.into_iter().take_while(|_| started.elapsed() < PATIENCE).find(works) {
        refusal.remedy = format!("it works with {change}");
    }
    refusal
}

/// The changes that most often mend teeth which cannot be cut or do not mesh, mildest first.
pub(crate) fn usual(reader: &Reader) -> Vec<Change> {
    let noted = |input| reader.noted(input).or(reader.peek(input)).map(<[f64]>::to_vec).unwrap_or_default();
    let scaled = |input, share: f64| {
        let given = reader.has(input) && noted(input).iter().any(|&value| value != 0.0);
        given.then(|| {
            Change::list(
                input,
                noted(input).iter().map(|value| round_down(value.abs() * share, 2).copysign(*value) + 0.0),
            )
        })
    };
    let standard = |input, value: f64| reader.has(input).then(|| Change::one(input, value));
    let (teeth, kind) = (noted(Input::Teeth), reader.kind());
    // A worm's starts, and the size of a set that must space its planets, scale as a whole.
    let more_teeth = |share: f64| {
        let grown = |(index, &count): (usize, &f64)| {
            if index == 0 && kind == Kind::Worm { count } else { (count * share).ceil() }
        };
        Some(Change::list(Input::Teeth, teeth.iter().enumerate().map(grown)))
    };
    let larger = |input, share: f64| noted(input).first().map(|value| Change::one(input, round_down(value * share, 2)));
    let depths = || {
        let given = reader.has(Input::AddendumFactor) || reader.has(Input::DedendumFactor);
        given.then(|| Change::one(Input::AddendumFactor, 1.0).and(Change::one(Input::DedendumFactor, 1.25)))
    };
    let reducible =
        [Input::Shift, Input::Backlash, Input::Crowning, Input::TipRelief, Input::RootRadiusFactor, Input::Offset];
    let mut changes: Vec<Option<Change>> = reducible.map(|input| scaled(input, 0.6)).into();
    if matches!(kind, Kind::Bevel | Kind::Hypoid | Kind::Worm | Kind::Face) {
        changes.extend([
            scaled(Input::FaceWidth, 0.75),
            scaled(Input::SpiralAngle, 0.8),
            larger(Input::CutterRadius, 1.5),
        ]);
        changes.extend([larger(Input::WormDiameter, 1.3), scaled(Input::FaceWidth, 0.4)]);
    }
    changes.extend([standard(Input::PressureAngle, 20.0), depths(), more_teeth(1.25)]);
    changes.extend(reducible.map(|input| scaled(input, 0.0)));
    changes.extend([
        Some(Change::one(Input::PressureAngle, 25.0)),
        scaled(Input::HelixAngle, 0.6),
        more_teeth(2.0),
        more_teeth(4.0),
    ]);
    // At last, everything ordinary at once.
    let together = |first: Option<Change>| {
        let zeroed = reducible.into_iter().filter_map(|input| scaled(input, 0.0));
        zeroed.chain([standard(Input::PressureAngle, 20.0), depths(), first].into_iter().flatten()).reduce(Change::and)
    };
    changes.extend([together(None), together(more_teeth(3.0))]);
    changes.into_iter().flatten().collect()
}

/// A refusal of teeth that cannot be cut or do not mesh, with the values that decide that.
pub(crate) fn refuse_teeth(reader: &Reader, fault: impl std::fmt::Display) -> Refusal {
    use Input::*;
    let deciding =
        [Teeth, Shift, PressureAngle, AddendumFactor, DedendumFactor, Backlash, Offset, WormDiameter, CutterRadius];
    let flag = |input: Input| {
        let values = reader.noted(input).filter(|_| input == Teeth || reader.has(input))?;
        Some(format!("{input} {}", values.iter().map(|&value| short(value)).collect::<Vec<_>>().join(" ")))
    };
    let flags = deciding.into_iter().filter_map(flag).collect::<Vec<_>>().join(" ");
    Refusal::new(Teeth, format!("with {flags}, {fault}"), "use more teeth, and proportions nearer the defaults")
        .or_try(usual(reader))
}
