//! The promise, checked on one design: it is refused with a reason, or is sound and meshes.

mod files;
mod remedy;
mod rolling;

use std::panic;

use gear_design::{Design, Gears, Input, Kind, Refusal};
use serde_json::Value;

use crate::line;
pub use files::{bytes, is_repeated_planet, report};
pub use remedy::remedied;

/// The one key of the report under which null is meant: a figure that has no bound.
const MAY_BE_UNBOUNDED: &str = "specific_sliding";

/// How a design came out, short of a fault.
#[derive(Debug)]
pub enum Outcome {
    /// It was made, and passed every check.
    Sound(Box<Gears>),
    /// It was refused.
    Refused(Refusal),
}

/// Runs every check on the design of a command line.
///
/// An error is a fault of the product. A panic becomes one too, unless it comes from building a
/// refusal's remedy.
pub fn run(line: &str) -> Result<Outcome, String> {
    let Ok(checked) = panic::catch_unwind(|| check_line(line)) else {
        return Err("it panicked".to_owned());
    };
    let outcome = checked?;
    if let Outcome::Refused(refusal) = &outcome
        && let Some(mended) = remedied(line, refusal)
        && let Err(next) = line::design(&mended).and_then(|design| design.build())
    {
        return Err(format!("`{refusal}` leads to `{next}`"));
    }
    Ok(outcome)
}

fn check_line(line: &str) -> Result<Outcome, String> {
    let mut design = match line::design(line) {
        Ok(design) => design,
        Err(refusal) => return Ok(Outcome::Refused(refusal)),
    };
    let rolled = design.set(Input::Roll, has_a_mesh(&design));
    rolled.map_err(|refusal| refusal.to_string())?;
    match design.build() {
        Ok(gears) => {
            check_gears(&gears)?;
            Ok(Outcome::Sound(Box::new(gears)))
        }
        Err(refusal) => {
            check_refusal(&refusal)?;
            Ok(Outcome::Refused(refusal))
        }
    }
}

fn has_a_mesh(design: &Design) -> bool {
    let counts = design.get(Input::Teeth).unwrap_or_default();
    counts.len() > 1 || design.get(Input::Ratio).is_some() || design.kind() == Kind::Planetary
}

/// Checks that a refusal has a remedy, and that its numbers are finite.
fn check_refusal(refusal: &Refusal) -> Result<(), String> {
    let text = refusal.to_string();
    if refusal.remedy().is_empty() || text.contains("NaN") || text.contains(" inf") {
        return Err(format!("a poor refusal: {text}"));
    }
    Ok(())
}

fn check_gears(gears: &Gears) -> Result<(), String> {
    let report = report(gears);
    // JSON writes a number that is not finite as null. Within a message it is spelt out.
    if has_null(&report) || report.to_string().contains("NaN") {
        return Err("the report has a number that is not finite".to_owned());
    }
    files::check_parts(gears, &report)?;
    rolling::check(gears, &report)?;
    files::check_optional(gears)?;
    files::check_saved(gears)
}

fn has_null(value: &Value) -> bool {
    match value {
        Value::Array(items) => items.iter().any(has_null),
        Value::Object(fields) => {
            let mut bounded = fields.iter().filter(|(key, _)| *key != MAY_BE_UNBOUNDED);
            bounded.any(|(_, value)| has_null(value))
        }
        other => other.is_null(),
    }
}
