//! The warnings about a rating, with the changes that may end them.

use gear_assembly::fault::Landmark;
use gear_assembly::round::{round_down, round_up};
use gear_assembly::{Assembly, PartId};

use super::attempt::Attempt;
use super::fixes::Troubled;
use crate::analysis::{Rating, Stress, WeakRim, Weakness};
use crate::change::Change;
use crate::design::Setting;
use crate::input::Input;
use crate::warning::{Code, Warning};
use crate::words::{all_of, short};

/// What a fix adds to the size that the formulas call for, in turn. A stress does not fall quite as
/// they say, since a rim, a keyway, the overlap ratio or a load factor changes too.
const MARGINS: [f64; 6] = [1.02, 1.3, 1.6, 2.0, 2.6, 4.0];

/// A face that is over so many times as wide would be out of proportion to its teeth. Empirical.
const MOST_WIDENING: f64 = 2.5;

fn name(assembly: &Assembly, part: PartId) -> &str {
    &assembly.parts[part].name
}

fn safety(weakness: &Weakness) -> String {
    let stress = match weakness.stress {
        Stress::Bending => "bending",
        Stress::Contact => "contact",
    };
    // Rounded down, so that it never reads as 1.
    format!(
        "{stress} safety is {}",
        short(round_down(weakness.safety, 2))
    )
}

/// By what factor each of three things should mend an overload.
pub struct Shortfall {
    /// The face width.
    pub widening: f64,
    /// All sizes.
    pub growth: f64,
    /// The load, which is divided by it.
    pub excess: f64,
}

/// The changes that may let gears bear their load. `stronger` is one of their material.
pub fn for_load(attempt: Attempt, short: &Shortfall, stronger: Option<Change>) -> Vec<Change> {
    let mut changes = Vec::new();
    // A wider face keeps the centres, so it is tried first.
    if short.widening <= MOST_WIDENING {
        let widths = attempt.values(Input::FaceWidth).iter();
        let wider = widths.map(|width| round_up(width * short.widening * MARGINS[0], 2));
        changes.push(Change::list(Input::FaceWidth, wider));
    }
    changes.extend(stronger);
    for margin in MARGINS {
        changes.extend(attempt.larger_gears(short.growth * margin));
    }
    // Where no gears are large enough, there is still the load that these can carry.
    for input in [Input::Torque, Input::Power] {
        if let &[load] = attempt.values(input) {
            let lighter =
                |margin: f64| Change::one(input, round_down(load / short.excess / margin, 2));
            changes.extend(MARGINS.map(lighter));
        }
    }
    changes
}

/// The one warning of an overloaded set. It is given to the part that needs the most.
pub fn of_overload(attempt: Attempt, assembly: &Assembly, rating: &Rating) -> Option<Warning> {
    let mut weaknesses = rating.safeties(assembly);
    weaknesses.retain(|weakness| weakness.safety < 1.0);
    weaknesses.sort_by(|one, other| other.growth().total_cmp(&one.growth()));
    let (worst, others) = weaknesses.split_first()?;
    let mut trouble = format!("its {}, under 1", safety(worst));
    for other in others {
        let whose = if other.part == worst.part {
            "its".to_owned()
        } else {
            format!("the {}'s", name(assembly, other.part))
        };
        trouble += &format!(", and {whose} {}", safety(other));
    }

    let widening = weaknesses
        .iter()
        .map(Weakness::widening)
        .fold(1.0, f64::max);
    let shortfall = Shortfall {
        widening,
        growth: worst.growth(),
        excess: widening,
    };
    let changes = for_load(attempt, &shortfall, None);
    let part = name(assembly, worst.part);
    let direction = "larger gears or a stronger material help";
    Some(Warning::new(Code::LowSafety, part, trouble, direction).or_try(changes))
}

/// The warning of a rim that costs a loaded gear much of its strength.
pub fn of_weak_rim(troubled: Troubled, weak: &WeakRim) -> Warning {
    let effect = match weak.rim.factor {
        Some(factor) => format!("raises their stress by {:.0} %", 100.0 * (factor - 1.0)),
        None => "is too thin for their stress to be rated".to_owned(),
    };
    let thickness = short(weak.rim.thickness);
    let trouble = format!("the wall of {thickness} mm under its roots {effect}");
    let part = &troubled.assembly.parts[weak.part];
    let lacking = weak.rim.stiff - weak.rim.thickness;
    let stiff_rim = Change::one(Input::Rim, round_up(weak.rim.stiff, 2));
    let mut changes = match (weak.rim.toward, part.solid().bore()) {
        // The bore shrinks in proportion to its reach, which must give up what the rim lacks.
        (Landmark::Bore, Some(bore)) => {
            let share = 1.0 - lacking / bore.reach();
            let nominal = bore.size() - troubled.attempt.spec.bore_allowance;
            troubled.smaller_bores(Some(nominal * share.max(0.0)))
        }
        (Landmark::Counterbore, _) => vec![troubled.added(Input::Counterbore, -2.0 * lacking)],
        (Landmark::Holes, _) => {
            let is_ring = troubled
                .assembly
                .sections_of(weak.part)
                .any(|gear| gear.is_ring());
            let away = if is_ring { 2.0 } else { -2.0 };
            let moved = troubled.added(Input::HoleCircle, away * lacking);
            let wider_rim = troubled.added(Input::Rim, lacking);
            let smaller = troubled.added(Input::HoleDiameter, -2.0 * lacking);
            // Holes in a rim have nowhere to go, but a default circle moves with the rim.
            let twice_as_wide = troubled.added(Input::Rim, 2.0 * lacking);
            vec![moved.clone(), moved.and(wider_rim), smaller, twice_as_wide]
        }
        _ => vec![stiff_rim.clone()],
    };
    // The next wall may be too thin as well. More teeth move the roots away from every one.
    if let Some(no_holes) = troubled.without_holes() {
        changes.extend([no_holes.clone(), no_holes.and(stiff_rim)]);
    }
    changes.extend(troubled.for_more_teeth(1.0));
    Warning::new(Code::ThinWall, &part.name, trouble, "a thicker wall helps").or_try(changes)
}

/// The warning of safety factors that rest on load factors which were assumed to be 1.
///
/// Its fix gives them values that are usual for a small industrial drive, to be replaced by the
/// user's own.
pub fn of_assumed(attempt: Attempt, assembly: &Assembly, rating: &Rating) -> Option<Warning> {
    let assumed = rating.assumed_loads();
    if assumed.is_empty() {
        return None;
    }
    let names = all_of(assumed.iter().map(|factor| factor.symbol.name));
    let trouble = format!(
        "the safety factors take {names} to be 1, and can be twice too high without your own \
         values, or at least usual ones"
    );
    let mut factors = match attempt.given.settings.get(&Input::Factor) {
        Some(given @ Setting::Factors(_)) => given.texts(),
        _ => Vec::new(),
    };
    for factor in &assumed {
        factors.push(format!("{}={}", factor.symbol.name, factor.value));
    }
    let direction = "give them with --factor";
    let warning = Warning::new(Code::AssumedFactors, name(assembly, 0), trouble, direction);
    Some(warning.or_try([Change::texts(Input::Factor, factors)]))
}
