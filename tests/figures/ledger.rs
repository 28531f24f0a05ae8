//! Keeps account of which numbers of the reports were checked, and which were wrong.

use std::cell::RefCell;
use std::collections::BTreeSet;

use serde_json::Value;

/// Figures that follow from each other agree to this share of their size. The report rounds to 13
/// figures, and angles to 10⁻¹¹ degree, which differences and tangents magnify.
const ROUNDING: f64 = 1e-7;

/// The account of any number of reports.
#[derive(Default)]
pub struct Ledger {
    /// Keys such as `meshes.forces.*.total`, with no index of a part or mesh.
    seen: RefCell<BTreeSet<String>>,
    checked: RefCell<BTreeSet<String>>,
    wrong: RefCell<Vec<String>>,
}

/// One part, one mesh or the drive of a report. Keys are paths such as `span.length`.
pub struct Figures<'a> {
    object: &'a Value,
    /// The top-level key that it lies under.
    group: &'a str,
    /// How a complaint names it.
    label: String,
    ledger: &'a Ledger,
}

/// The key with each index replaced by `*`.
fn general(key: &str) -> String {
    let mut steps: Vec<&str> = key.split('.').collect();
    for step in &mut steps {
        if step.parse::<usize>().is_ok() {
            *step = "*";
        }
    }
    steps.join(".")
}

impl Ledger {
    /// Enters every number of an object, which then waits for its check.
    pub fn open<'a>(&'a self, group: &'a str, object: &'a Value, label: String) -> Figures<'a> {
        self.enter(group, object);
        Figures {
            object,
            group,
            label,
            ledger: self,
        }
    }

    fn enter(&self, key: &str, value: &Value) {
        match value {
            Value::Number(_) => {
                self.seen.borrow_mut().insert(key.to_owned());
            }
            Value::Array(items) => {
                for item in items {
                    self.enter(&format!("{key}.*"), item);
                }
            }
            Value::Object(fields) => {
                for (name, field) in fields {
                    self.enter(&format!("{key}.{name}"), field);
                }
            }
            _ => {}
        }
    }

    /// The keys of numbers that no check has looked at.
    pub fn unchecked(&self) -> Vec<String> {
        let seen = self.seen.borrow();
        seen.difference(&self.checked.borrow()).cloned().collect()
    }

    /// A complaint for each check that failed.
    pub fn wrong(&self) -> Vec<String> {
        self.wrong.borrow().clone()
    }
}

impl<'a> Figures<'a> {
    /// Null if there is nothing under the key.
    pub fn value(&self, key: &str) -> &'a Value {
        let pointer = format!("/{}", key.replace('.', "/"));
        self.object.pointer(&pointer).unwrap_or(&Value::Null)
    }

    pub fn find(&self, key: &str) -> Option<f64> {
        self.value(key).as_f64()
    }

    pub fn has(&self, key: &str) -> bool {
        self.find(key).is_some()
    }

    /// A number that must be there. Reading it does not count as checking it.
    pub fn get(&self, key: &str) -> f64 {
        self.find(key)
            .unwrap_or_else(|| panic!("{} has no {key}", self.label))
    }

    /// An angle that must be there, in radians.
    pub fn angle(&self, key: &str) -> f64 {
        self.get(key).to_radians()
    }

    /// Records a check that fails if any of these figures is wrong.
    pub fn confirm(&self, keys: &[&str], holds: bool, complaint: &str) {
        for key in keys {
            let key = format!("{}.{}", self.group, general(key));
            self.ledger.checked.borrow_mut().insert(key);
        }
        if !holds {
            let complaint = format!("{}: {} {complaint}", self.label, keys.join(", "));
            self.ledger.wrong.borrow_mut().push(complaint);
        }
    }

    /// Holds a figure, if it is reported, to what was measured.
    pub fn measures(&self, key: &str, measured: f64, slack: f64) {
        if let Some(reported) = self.find(key) {
            let holds = (reported - measured).abs() <= slack;
            let complaint = format!("is {reported}, not {measured} ± {slack}");
            self.confirm(&[key], holds, &complaint);
        }
    }

    /// Holds a figure, if it is reported, to what follows from the others.
    pub fn follows(&self, key: &str, derived: f64) {
        self.measures(key, derived, ROUNDING * derived.abs().max(1.0));
    }
}
