//! Completes a saved design with the values that building has settled.

use gear_assembly::spec::Settled;

use super::reader::collapsed;
use crate::design::{Design, Setting};
use crate::input::{Input, Kind, Sort};

/// Adds to `filled` all that has been settled in building the design that was `given`.
///
/// A default may lie beyond its input's limits, as the cutter radius of a huge gear does, and a
/// file that held it would be refused. That input is saved as it was given, or not at all, so the
/// same default is found again.
pub fn record(filled: &mut Design, given: &Design, settled: &Settled) {
    // A single width would mean only the wheel's in these two kinds.
    let widths = match filled.kind() {
        Kind::Worm | Kind::Hypoid => &settled.face_widths,
        _ => collapsed(&settled.face_widths),
    };
    let inputs = [
        (Input::FaceWidth, widths),
        (Input::Shift, settled.shifts.as_slice()),
        (Input::RootRadiusFactor, settled.root_radius.as_slice()),
        (Input::CutterRadius, settled.cutter_radius.as_slice()),
        (Input::WormDiameter, settled.worm_diameter.as_slice()),
        (Input::Rim, settled.rim.as_slice()),
        (Input::Tolerance, settled.tolerance.as_slice()),
    ];
    for (input, values) in inputs {
        if values.is_empty() {
            continue;
        }
        let setting = if are_within_limits(input, values) {
            Some(Setting::Numbers(values.to_vec()))
        } else {
            given.settings.get(&input).cloned()
        };
        if let Some(setting) = setting {
            filled.settings.insert(input, setting);
        }
    }
}

fn are_within_limits(input: Input, values: &[f64]) -> bool {
    let Sort::Number(quantity) = input.sort() else {
        return false;
    };
    let limits = quantity.least..=quantity.most;
    values.iter().all(|value| limits.contains(value))
}
