//! Completes a saved design with the values that building has settled.

use gear_assembly::spec::Settled;

use super::reader::collapsed;
use crate::design::{Design, Setting};
use crate::input::{Input, Kind};

/// Adds to `filled` all that has been settled.
pub fn record(filled: &mut Design, settled: &Settled) {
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
        if !values.is_empty() {
            let setting = Setting::Numbers(values.to_vec());
            filled.settings.insert(input, setting);
        }
    }
}
