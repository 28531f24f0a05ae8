//! The report as JSON.

use serde_json::{Map, Value, json};

use super::{Figure, Figures};
use crate::Gears;

/// Thirteen figures keep all that was computed, without the noise of the last bits.
fn number(value: f64) -> Value {
    json!(format!("{value:.12e}").parse::<f64>().unwrap_or(value))
}

fn insert(into: &mut Value, path: &[&str], figure: &Figure) {
    match (path, figure) {
        ([], Figure::Number(value)) => *into = number(*value),
        ([], Figure::Count(count)) => *into = json!(count),
        ([], Figure::Word(word)) => *into = json!(word),
        ([], Figure::Flag(flag)) => *into = json!(flag),
        ([], Figure::Numbers(values)) => {
            *into = values.iter().map(|&value| number(value)).collect()
        }
        ([], Figure::Absent) => {}
        (["*", rest @ ..], Figure::Numbers(values)) => {
            values.iter().enumerate().for_each(|(index, &value)| {
                insert(item(into, index), rest, &Figure::Number(value))
            });
        }
        ([step, rest @ ..], _) => match step.parse() {
            Ok(index) => insert(item(into, index), rest, figure),
            Err(_) => insert(&mut into[*step], rest, figure),
        },
    }
}

/// An item of a list, which grows to hold it.
fn item(list: &mut Value, index: usize) -> &mut Value {
    let mut items = list.as_array_mut().map(std::mem::take).unwrap_or_default();
    items.resize(items.len().max(index + 1), Value::Null);
    *list = Value::Array(items);
    &mut list[index]
}

fn with_figures(mut object: Value, figures: &Figures) -> Value {
    for (quantity, figure) in figures.iter() {
        insert(
            &mut object,
            &quantity.naming().key.split('.').collect::<Vec<_>>(),
            figure,
        );
    }
    object
}

impl Gears {
    pub(crate) fn report(&self) -> Value {
        let set = &self.set;
        let parts = set.parts.iter().map(|part| {
            let matrix = part
                .placement
                .to_homogeneous()
                .map(|cell| if cell.abs() < 1e-13 { 0.0 } else { cell });
            let rows: Vec<Vec<f64>> = matrix
                .row_iter()
                .map(|row| row.iter().copied().collect())
                .collect();
            let mut object = with_figures(json!({ "name": part.name }), &part.figures);
            object["placement"] = json!(rows);
            object
        });
        let meshes = set.meshes.iter().map(|mesh| {
            let mut object = with_figures(
                json!({ "parts": mesh.parts.map(|part| &set.parts[part].name) }),
                &mesh.figures,
            );
            for factor in &mesh.factors {
                object["factors"][&factor.name] =
                    json!({ "value": number(factor.value), "source": factor.source });
            }
            object
        });
        let warnings = set
            .warnings
            .iter()
            .map(|w| json!({ "code": w.code(), "part": w.part(), "message": w.message() }));
        let mut report = json!({
            "format": crate::design::FORMAT,
            "kind": self.design.kind().name(),
            "design": self.design.to_value(),
            "parts": parts.collect::<Value>(),
            "meshes": meshes.collect::<Value>(),
            "warnings": warnings.collect::<Value>(),
        });
        if set.drive.iter().next().is_some() {
            report["drive"] = with_figures(Value::Object(Map::new()), &set.drive);
        }
        if !set.notes.is_empty() {
            report["notes"] = json!(set.notes);
        }
        report
    }

    /// The report as JSON on one line.
    pub fn to_json(&self) -> String {
        self.report().to_string()
    }

    /// A number from the report, such as `pinion.tip_diameter`, `meshes.0.contact_ratio` or `drive.ratio`.
    ///
    /// The path begins with a part's name or a top-level key of the report.
    pub fn figure(&self, path: &str) -> Option<f64> {
        let (head, rest) = path.split_once('.').unwrap_or((path, ""));
        let head = self
            .part_names()
            .position(|name| name == head)
            .map_or(head.to_owned(), |index| format!("parts/{index}"));
        self.report()
            .pointer(format!("/{head}/{}", rest.replace('.', "/")).trim_end_matches('/'))?
            .as_f64()
    }
}
