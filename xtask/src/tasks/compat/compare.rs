//! Finds the differences between what the two commands made of one design.

use serde_json::Value;

use super::answer::{Answer, Built, Stop};
use super::difference::{Difference, NOTHING};
use super::json;

/// Everything that the release gave and the current command does not.
pub fn answers(released: &Answer, current: &Answer) -> Vec<Difference> {
    match (released, current) {
        (Answer::Built(old), Answer::Built(new)) => {
            let mut all = reports(&old.report, &new.report);
            all.extend(json::differences("saved", &old.saved, &new.saved));
            all.extend(mesh_volumes(old, new));
            all
        }
        (Answer::Built(_), Answer::Stopped(new)) if new.status == Stop::REFUSED => {
            vec![Difference::new("refused", "built", describe(new))]
        }
        // A breakdown has another key than a refusal, so that listing the one never excuses it.
        (Answer::Built(_), Answer::Stopped(new)) => {
            vec![Difference::new("status", "built", describe(new))]
        }
        (Answer::Stopped(old), Answer::Built(_)) => {
            vec![Difference::new("accepted", describe(old), "built")]
        }
        (Answer::Stopped(old), Answer::Stopped(new)) if old.status != new.status => {
            vec![Difference::new("status", describe(old), describe(new))]
        }
        (Answer::Stopped(_), Answer::Stopped(_)) => Vec::new(),
    }
}

/// The two reasons, if both commands refuse the design and say why in different words.
pub fn reasons(released: &Answer, current: &Answer) -> Option<Difference> {
    match (released, current) {
        (Answer::Stopped(old), Answer::Stopped(new)) if old.reason() != new.reason() => {
            Some(Difference::new("reason", old.reason(), new.reason()))
        }
        _ => None,
    }
}

/// How the current command's report of the release's saved design differs from that of the flags.
pub fn reopened(from_flags: &Value, from_file: &Result<Value, Stop>) -> Vec<Difference> {
    let from_file = match from_file {
        Ok(report) => report,
        Err(stop) => return vec![Difference::new("unopened", "built", describe(stop))],
    };
    let lost_or_changed = json::differences("reopened", from_flags, from_file);
    if !lost_or_changed.is_empty() {
        return lost_or_changed;
    }
    // One command made both reports, so neither may have a key that the other lacks.
    let gained = json::differences("reopened", from_file, from_flags);
    let turn_round = |gain: Difference| Difference::new(&gain.key, gain.found, gain.expected);
    gained.into_iter().map(turn_round).collect()
}

fn describe(stop: &Stop) -> String {
    match stop.status {
        Some(status) => format!("exit {status} ({})", stop.reason()),
        None => "ended by a signal".to_owned(),
    }
}

/// One warning or note of a report.
#[derive(PartialEq)]
struct Remark {
    /// `warnings.CODE`, or `notes`.
    key: String,
    text: String,
}

/// Compares two reports.
///
/// Warnings and notes are matched by their text and not by their place in the list. Otherwise one
/// that came or went would show as a change to all those after it.
fn reports(released: &Value, current: &Value) -> Vec<Difference> {
    let mut all = json::differences("", &figures(released), &figures(current));
    all.extend(remarks("warnings", &warnings(released), &warnings(current)));
    all.extend(remarks("notes", &notes(released), &notes(current)));
    all
}

/// The report without its remarks. The list of warnings stays, empty, because it must be there.
fn figures(report: &Value) -> Value {
    let mut figures = report.clone();
    if let Some(Value::Array(warnings)) = figures.get_mut("warnings") {
        warnings.clear();
    }
    if let Some(fields) = figures.as_object_mut() {
        fields.remove("notes");
    }
    figures
}

/// The warnings of a report, with the fields that the release gives them.
fn warnings(report: &Value) -> Vec<Remark> {
    let mut warnings = Vec::new();
    for warning in report["warnings"].as_array().into_iter().flatten() {
        let field = |name: &str| warning[name].as_str().unwrap_or(NOTHING);
        warnings.push(Remark {
            key: format!("warnings.{}", field("code")),
            text: format!("{}: {}", field("part"), field("message")),
        });
    }
    warnings
}

fn notes(report: &Value) -> Vec<Remark> {
    let mut notes = Vec::new();
    for note in report["notes"].as_array().into_iter().flatten() {
        notes.push(Remark {
            key: "notes".to_owned(),
            text: note.as_str().unwrap_or(NOTHING).to_owned(),
        });
    }
    notes
}

/// The remarks of one list that were lost or gained, and a change in the order of the others.
fn remarks(list: &str, released: &[Remark], current: &[Remark]) -> Vec<Difference> {
    let (kept_old, lost): (Vec<_>, Vec<_>) = released.iter().partition(|old| current.contains(old));
    let (kept_new, gained): (Vec<_>, Vec<_>) =
        current.iter().partition(|new| released.contains(new));
    let mut all = Vec::new();
    for remark in lost {
        all.push(Difference::new(&remark.key, &remark.text, NOTHING));
    }
    for remark in gained {
        all.push(Difference::new(&remark.key, NOTHING, &remark.text));
    }
    if kept_old != kept_new {
        let key = format!("{list}.order");
        all.push(Difference::new(&key, join(&kept_old), join(&kept_new)));
    }
    all
}

fn join(remarks: &[&Remark]) -> String {
    let texts: Vec<&str> = remarks.iter().map(|remark| remark.text.as_str()).collect();
    texts.join(" | ")
}

/// The parts whose meshes differ in volume by more than faceting can explain.
///
/// A mesh lies within the tolerance of the true surface, so its volume is within the tolerance
/// times the area of the true volume. Two meshes may err to opposite sides, which doubles that.
fn mesh_volumes(released: &Built, current: &Built) -> Vec<Difference> {
    let tolerance = released.saved["tolerance"].as_f64().unwrap_or(0.0);
    let mut all = Vec::new();
    for (part, old) in &released.meshes {
        let key = format!("stl.{part}");
        let allowed = 2.0 * tolerance * old.area;
        match current.meshes.get(part) {
            Some(new) if (new.volume - old.volume).abs() <= allowed => {}
            Some(new) => all.push(Difference::new(&key, old.volume, new.volume)),
            None => all.push(Difference::new(&key, old.volume, NOTHING)),
        }
    }
    all
}
