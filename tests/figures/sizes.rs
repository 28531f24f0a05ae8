//! The sizes of a part that follow from those measured on its teeth.
//!
//! The formulas are those of `docs/formulas.md`, written here a second time.

use std::f64::consts::PI;

use super::ledger::Figures;
use super::part::Sort;

fn involute(angle: f64) -> f64 {
    angle.tan() - angle
}

/// The pitch and the modules. A hypoid pinion is given its wheel's modules.
fn check_pitch(part: &Figures) {
    let teeth = part.get("teeth");
    let circumference = || PI * part.get("reference_diameter");
    let mut slant = part.slant();
    let length = match part.sort() {
        Sort::Rack => part.get("length"),
        Sort::Worm => {
            slant = part.angle("lead_angle");
            part.follows("lead", circumference() * slant.tan());
            part.get("lead")
        }
        _ => circumference(),
    };
    part.follows("pitch", length / teeth);
    if part.sort() != Sort::HypoidPinion {
        let module = length / (PI * teeth);
        part.follows("transverse_module", module);
        part.follows("normal_module", module * slant.cos());
    }
}

/// The shift and the backlash, which between them decide the thickness.
fn check_shift(part: &Figures) {
    let pressure_angle = part.angle("pressure_angle");
    let mut module = part.get("normal_module");
    let mut shifted_by = part.get("shift") * module;
    match part.sort() {
        Sort::Cone => {
            module = part.get("transverse_module") * part.slant_of_sizes().cos();
            shifted_by = part.get("shift") * module;
        }
        // These two are envelopes, and their thickness has no formula.
        Sort::HypoidPinion | Sort::WormWheel => return,
        _ => {}
    }
    let tight = PI * module / 2.0 + 2.0 * shifted_by * pressure_angle.tan();
    let thinning = tight - part.get("tooth_thickness");
    part.follows("backlash", 2.0 * thinning * pressure_angle.cos());
    let thinned = PI * module / 2.0 - part.get("backlash") / (2.0 * pressure_angle.cos());
    let gain = part.get("tooth_thickness") - thinned;
    part.follows("shift", gain / (2.0 * module * pressure_angle.tan()));
}

/// The count under which the tool's straight flank passes the interference point.
fn check_undercut_limit(part: &Figures) {
    let rounded = part.get("root_radius") * (1.0 - part.angle("pressure_angle").sin());
    let depth = part.get("dedendum") - rounded;
    let radius = depth / part.transverse_pressure_angle().sin().powi(2);
    // Tredgold's radius is longer than the real one by the cosine of the pitch angle.
    let opening = part.find("pitch_angle").unwrap_or(0.0).to_radians().cos();
    let teeth = 2.0 * radius * opening / part.get("transverse_module");
    part.follows("minimum_teeth", teeth.max(0.0));
}

fn check_cone(part: &Figures) {
    let pitch_angle = part.get("pitch_angle");
    let teeth = part.get("teeth");
    part.follows("tip_angle", pitch_angle + part.get("addendum_angle"));
    part.follows("root_angle", pitch_angle - part.get("dedendum_angle"));
    part.follows("virtual_teeth", teeth / pitch_angle.to_radians().cos());
    let mean_module = part.get("mean_diameter") / teeth;
    part.follows("mean_normal_module", mean_module * part.slant().cos());
}

/// The base circle, and the sizes over the involutes that unwind from it.
fn check_involute(part: &Figures) {
    let sense = part.sense();
    let teeth = part.get("teeth");
    let diameter = part.get("reference_diameter");
    let pressure_angle = part.transverse_pressure_angle();
    let base = diameter * pressure_angle.cos();
    part.follows("base_diameter", base);
    let at_tip = (base / part.get("tip_diameter")).acos();
    part.follows("tip_pressure_angle", at_tip.to_degrees());

    let arc = part.get("tooth_thickness") / part.slant().cos();
    let half_angle = arc / diameter + sense * involute(pressure_angle);
    part.follows("base_thickness", base * half_angle);

    let base_slant = part.base_helix_angle().cos();
    if let Some(spanned) = part.find("span.teeth") {
        let spaces = part.get("span.length") / (base * base_slant) - half_angle;
        part.follows("span.teeth", 1.0 + spaces * teeth / PI);
        let across = base * (half_angle + (spanned - 1.0) * PI / teeth);
        part.follows("span.length", across * base_slant);
    }
    if part.has("over_pins.length") {
        check_pins(part, half_angle);
    }
}

/// Pins that are this far apart must touch involutes that start `half_angle` from a tooth's centre.
fn check_pins(part: &Figures, half_angle: f64) {
    let sense = part.sense();
    let teeth = part.get("teeth");
    let base = part.get("base_diameter");
    let between_centers = part.get("over_pins.length") - sense * part.get("over_pins.diameter");
    let apart = (teeth / 2.0).floor() * 2.0 * PI / teeth;
    let center_circle = between_centers / (apart / 2.0).sin();
    let half_space = PI / teeth - half_angle + sense * involute((base / center_circle).acos());
    let pin = base * half_space * part.base_helix_angle().cos();
    part.follows("over_pins.diameter", pin);
    let is_larger = sense * (part.get("over_pins.length") - part.get("root_diameter")) > 0.0;
    part.confirm(&["over_pins.length"], is_larger, "lies under the roots");
}

/// The chord, on the circle that curves as the reference cylinder does in the normal section.
fn check_chord(part: &Figures) {
    let arc = part.get("tooth_thickness");
    let mut chord = arc;
    let mut sag = 0.0;
    if let Some(diameter) = part.find("reference_diameter") {
        let curved = part.sense() * diameter / part.slant().cos().powi(2);
        chord = curved * (arc / curved).sin();
        sag = curved * (1.0 - (arc / curved).cos()) / 2.0;
    }
    part.follows("chordal_thickness", chord);
    part.follows("chordal_height", part.get("addendum") + sag);
}

pub fn check(part: &Figures) {
    check_pitch(part);
    check_shift(part);
    check_undercut_limit(part);
    if part.is_conical() {
        check_cone(part);
    }
    if part.has("base_diameter") {
        check_involute(part);
    }
    if part.has("chordal_thickness") {
        check_chord(part);
    }
}
