//! Words for what gears will suffer from.

use gear_assembly::Assembly;
use gear_assembly::caution::{Caution, Concern, Undercut};
use gear_assembly::round::round_up;

use crate::analysis::{Stress, Weakness};
use crate::warning::{Code, Warning};
use crate::words::short;

/// The warning for a caution.
pub fn of_caution(assembly: &Assembly, caution: &Caution) -> Warning {
    let part = &assembly.parts[caution.part].name;
    Warning::new(code(&caution.concern), part, message(&caution.concern))
}

/// The warning for a safety under 1.
pub fn of_weakness(assembly: &Assembly, weakness: &Weakness) -> Warning {
    let stress = match weakness.stress {
        Stress::Bending => "bending",
        Stress::Contact => "contact",
    };
    let message = format!(
        "its {stress} safety is {:.2}, under 1; make the gears about {} times as large, or of a \
         stronger material",
        weakness.safety,
        round_up(weakness.growth(), 3)
    );
    let part = &assembly.parts[weakness.part].name;
    Warning::new(Code::LowSafety, part, message)
}

fn code(concern: &Concern) -> Code {
    match concern {
        Concern::GaveWay { .. } | Concern::Blunted { .. } | Concern::InsideBase { .. } => {
            Code::TipShortened
        }
        Concern::ThinTip { .. } => Code::ThinTip,
        Concern::Undercut(_) => Code::Undercut,
        Concern::Interference { .. } => Code::Interference,
        Concern::LowContactRatio { .. } => Code::LowContactRatio,
        Concern::FewTeeth { .. } => Code::FewTeeth,
        Concern::WideFace { .. } | Concern::WeakToe { .. } => Code::WideFace,
        Concern::ThinBoreWall { .. } | Concern::ThinHubWall { .. } | Concern::ThinRim { .. } => {
            Code::ThinWall
        }
    }
}

/// What is wrong, and the remedy.
fn message(concern: &Concern) -> String {
    match concern {
        Concern::GaveWay { depth, mate } => format!(
            "its tips are shortened by {} mm to clear the {mate}; more teeth or more --shift on \
             the {mate}, or a smaller --root-radius-factor, leaves more of them",
            short(*depth)
        ),
        Concern::Blunted { depth } => format!(
            "its tips would be pointed, and are shortened by {} mm; less --shift or more teeth \
             keeps them whole",
            short(*depth)
        ),
        Concern::InsideBase { depth } => format!(
            "its tips would lie inside its base circle, and are shortened by {} mm; more teeth or \
             a negative --shift keeps them whole",
            short(*depth)
        ),
        Concern::ThinTip { thickness, sound } => format!(
            "its tips are only {thickness:.2} module thick, under {sound}; use less --shift or a \
             smaller --addendum-factor"
        ),
        Concern::Undercut(undercut) => of_undercut(*undercut),
        Concern::Interference { length, mate } => format!(
            "its tips pass the {mate}'s interference point by {} mm, and clear only through \
             undercut; more --shift or teeth on the {mate} cures that",
            short(*length)
        ),
        Concern::LowContactRatio { ratio, sound, mate } => of_contact_ratio(*ratio, *sound, mate),
        Concern::FewTeeth { teeth, sound } => format!(
            "{teeth} teeth are weak and run roughly; use {sound} or more, with a smaller module"
        ),
        Concern::WideFace { width, sound } => format!(
            "a face of {} mm will not carry evenly; keep --face-width to {} mm",
            short(*width),
            short(*sound)
        ),
        Concern::WeakToe { width, sound } => format!(
            "a face of {} mm leaves small, weak teeth at the toe; keep --face-width to {} mm, the \
             lesser of a third of the cone distance and 10 modules",
            short(*width),
            short(*sound)
        ),
        Concern::ThinBoreWall { wall, sound_bore } => of_bore_wall(*wall, *sound_bore),
        Concern::ThinHubWall {
            wall,
            sound_diameter,
        } => format!(
            "the wall of its hub is {} mm; a --hub-diameter of {} mm is sound",
            short(*wall),
            short(*sound_diameter)
        ),
        Concern::ThinRim { rim, sound } => format!(
            "its rim is {} mm, under half a tooth's depth; --rim {} is sound",
            short(*rim),
            short(*sound)
        ),
    }
}

fn of_undercut(undercut: Undercut) -> String {
    let fault = match undercut {
        Undercut::Bevel { is_real: false, .. } => {
            "it has fewer teeth than Tredgold's limit for undercut, though these flanks escape it"
        }
        Undercut::WormWheel { .. } => "its teeth are undercut in the middle of the face",
        _ => "its teeth are undercut",
    };
    let cure = match undercut {
        Undercut::Involute { shift, teeth } => {
            format!("a --shift of {} or {teeth} teeth cures that", short(shift))
        }
        Undercut::Bevel {
            shift: Some(shift), ..
        } => format!("--shift {} cures that", short(shift)),
        Undercut::Bevel { shift: None, .. } => {
            "no --shift cures both gears, so use more teeth or a larger --pressure-angle".to_owned()
        }
        Undercut::HypoidPinion => {
            "more --shift, or a larger --pressure-angle, cures that".to_owned()
        }
        Undercut::HypoidWheel => {
            "less --shift, or a larger --pressure-angle, cures that".to_owned()
        }
        Undercut::WormWheel { shift } => format!("a --shift of {} cures that", short(shift)),
    };
    format!("{fault}; {cure}")
}

fn of_contact_ratio(ratio: f64, sound: f64, mate: &str) -> String {
    let effect = if ratio < 1.0 {
        "under 1, so the tips scrape and the motion is uneven".to_owned()
    } else {
        format!("under {sound}, so it will run roughly")
    };
    // Rounded down, so that it never reads as the limit itself.
    let shown = short((ratio * 100.0).floor() / 100.0);
    format!("its contact ratio with the {mate} is {shown}, {effect}; more teeth raise it")
}

fn of_bore_wall(wall: f64, sound_bore: Option<f64>) -> String {
    let remedy = match sound_bore {
        Some(bore) => format!("a --bore of {} mm is sound", short(bore)),
        None => "use more teeth".to_owned(),
    };
    format!(
        "the wall between bore and roots is {} mm, under half a tooth's depth; {remedy}",
        short(wall)
    )
}
