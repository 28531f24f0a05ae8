//! The path of contact of a plane mesh and the sliding along it, from the tips that were measured.

use std::f64::consts::PI;

use super::axes::Pair;
use super::ledger::Figures;
use super::part::Sort;

/// A cone whose pitch angle has a smaller cosine than this is flat.
const FLAT: f64 = 1e-9;

/// Lengths of path that differ by less than this share are the same but for the report's rounding.
const SAME_LENGTH: f64 = 1e-7;

/// One gear in the transverse plane, or on a cone Tredgold's gear.
#[derive(Clone, Copy)]
struct Circle {
    /// The working radius: negative if internal, and infinite for a rack or a flat wheel.
    radius: f64,
    /// The height of the tips above it.
    height: f64,
}

impl Circle {
    /// Tredgold's gear, so far from a cone's heel.
    fn of_cone(part: &Figures, along: f64) -> Self {
        let (sin, cos) = part.angle("pitch_angle").sin_cos();
        let radius = part.get("reference_diameter") / 2.0 - along * sin;
        Self {
            radius: radius / if cos.abs() < FLAT { 0.0 } else { cos },
            height: part.get("addendum") - along * part.angle("addendum_angle").tan(),
        }
    }

    fn of_cylinder(part: &Figures, radius: f64) -> Self {
        Self {
            radius: part.sense() * radius,
            height: part.sense() * (part.get("tip_diameter") / 2.0 - radius),
        }
    }

    /// From the pitch point to the tips, along the line of action.
    fn reach(self, pressure_angle: f64) -> f64 {
        let (sin, cos) = pressure_angle.sin_cos();
        if self.radius.is_infinite() {
            return self.height / sin;
        }
        let unwound = ((self.radius + self.height).powi(2) - (self.radius * cos).powi(2)).sqrt();
        unwound.copysign(self.radius) - self.radius * sin
    }

    /// The height that the line of action has reached at so far from the pitch point.
    fn height_at(self, reach: f64, pressure_angle: f64) -> f64 {
        let (sin, cos) = pressure_angle.sin_cos();
        if self.radius.is_infinite() {
            return reach * sin;
        }
        let radius = (self.radius + reach * sin).hypot(reach * cos);
        radius.copysign(self.radius) - self.radius
    }
}

/// A mesh in its transverse plane.
struct Plane {
    driver: Circle,
    driven: Circle,
    pressure_angle: f64,
}

impl Plane {
    fn of_cones(pair: &Pair, along: f64) -> Self {
        Self {
            driver: Circle::of_cone(pair.driver, along),
            driven: Circle::of_cone(pair.driven, along),
            pressure_angle: pair.driver.transverse_pressure_angle(),
        }
    }

    fn of_parallel(pair: &Pair) -> Self {
        let radius = pair.pitch_diameter() / 2.0;
        let driven = match pair.mesh.find("ratio") {
            Some(ratio) => Circle::of_cylinder(pair.driven, radius * ratio),
            None => Circle {
                radius: f64::INFINITY,
                height: pair.driven.get("addendum") - (pair.distance() - radius),
            },
        };
        Self {
            driver: Circle::of_cylinder(pair.driver, radius),
            driven,
            pressure_angle: (pair.driver.get("base_diameter") / (2.0 * radius)).acos(),
        }
    }
}

/// Holds a length of path to the tips. Undercut, on the part whose root it runs to, may shorten it.
fn check_length(mesh: &Figures, key: &str, to_tips: f64, met: &Figures) {
    // Tredgold's limit does not say exactly when a cone is undercut, so any cone may be.
    let is_whole = met.find("minimum_teeth").unwrap_or(0.0) <= met.get("teeth");
    if is_whole && !met.is_conical() {
        mesh.follows(key, to_tips);
    } else {
        mesh.follows(key, to_tips.min(mesh.get(key)));
    }
}

/// The width of the face over the pitch of its slant.
fn overlap(pair: &Pair, diameter: f64, width: f64) -> f64 {
    width * pair.driver.slant().tan() * pair.driver.get("teeth") / (PI * diameter)
}

fn check_ratios(pair: &Pair, plane: &Plane, width: f64) {
    let Pair { mesh, driver, .. } = pair;
    let angle = plane.pressure_angle;
    mesh.follows("working_pressure_angle", angle.to_degrees());
    let base_pitch = PI * pair.pitch_diameter() * angle.cos() / driver.get("teeth");
    mesh.follows("base_pitch", base_pitch);
    check_length(mesh, "approach_length", plane.driven.reach(angle), driver);
    check_length(
        mesh,
        "recess_length",
        plane.driver.reach(angle),
        pair.driven,
    );

    let most = match pair.driven.sort() {
        Sort::Rack => pair.driven.get("teeth"),
        _ => f64::INFINITY,
    };
    let transverse = (mesh.get("approach_length") + mesh.get("recess_length")) / base_pitch;
    let diameter = driver.find("mean_diameter");
    let diameter = diameter.unwrap_or(driver.get("reference_diameter"));
    let total = (transverse + overlap(pair, diameter, width)).min(most);
    mesh.follows("contact_ratio", transverse.min(most));
    mesh.follows("total_contact_ratio", total);
    mesh.follows("overlap_ratio", total - transverse.min(most));
}

fn check_sliding(pair: &Pair, plane: &Plane) {
    let mesh = pair.mesh;
    let (sin, cos) = plane.pressure_angle.sin_cos();
    let approach = mesh.get("approach_length");
    let recess = mesh.get("recess_length");
    let ends = [
        (approach, plane.driver, plane.driven),
        (recess, plane.driven, plane.driver),
    ];
    for (index, (length, own, mate)) in ends.into_iter().enumerate() {
        let key = format!("specific_sliding.{index}");
        let rolling = sin - length / own.radius;
        if let Some(reported) = mesh.find(&key) {
            mesh.confirm(&[&key], rolling > 0.0, "lies past its pole");
            // Near the pole the figure magnifies rounding, so the length is derived from it.
            let ratio = 1.0 - reported;
            let derived = sin * (ratio - 1.0) / (ratio / own.radius + 1.0 / mate.radius);
            let is_same = (derived - length).abs() < SAME_LENGTH * length.abs();
            mesh.confirm(&[&key], is_same, "is that of another length");
        } else {
            mesh.confirm(&[&key], rolling < SAME_LENGTH, "has a bound");
        }
    }
    let curvature = plane.driver.radius.recip() + plane.driven.radius.recip();
    let total = curvature * (approach * approach.abs() + recess * recess.abs()) / (2.0 * cos);
    mesh.follows("sliding_ratio", curvature * approach.max(recess));
    mesh.follows("total_sliding", total);
    let path = (approach + recess) * pair.driver.base_helix_angle().cos();
    mesh.follows("efficiency", 1.0 - mesh.get("friction") * total / path);
}

/// The wheel's addendum that reaches the pinion's interference point. A cone's is at the heel.
fn check_largest_addendum(pair: &Pair, plane: &Plane) {
    let angle = plane.pressure_angle;
    let reach = plane.driver.radius * angle.sin();
    let height = plane.driven.height_at(reach, angle);
    let addendum = match pair.mesh.find("cone_distance") {
        Some(outer) => height * outer / pair.mesh.get("mean_cone_distance"),
        None => height - plane.driven.height + pair.driven.get("addendum"),
    };
    pair.mesh.follows("maximum_addendum", addendum);
}

/// A part's working circle, and the tip diameter that reaches its mate's base circle.
fn check_working(part: &Figures, own: Circle, mate: Circle, pressure_angle: f64) {
    part.follows("working_diameter", 2.0 * own.radius.abs());
    let height = own.height_at(mate.radius * pressure_angle.sin(), pressure_angle);
    part.follows("critical_tip_diameter", 2.0 * (own.radius + height).abs());
}

/// Tredgold's pair at the outer end.
fn check_equivalent(pair: &Pair, width: f64) {
    let Pair { mesh, driver, .. } = pair;
    let outer = Plane::of_cones(pair, 0.0);
    let module = driver.get("transverse_module");
    let mut path = 0.0;
    for (index, circle) in [outer.driver, outer.driven].into_iter().enumerate() {
        let diameter = 2.0 * circle.radius;
        mesh.follows(&format!("equivalent.reference_diameters.{index}"), diameter);
        mesh.follows(&format!("equivalent.teeth.{index}"), diameter / module);
        path += circle.reach(outer.pressure_angle);
    }
    let transverse = path / (PI * module * outer.pressure_angle.cos());
    let overlap = overlap(pair, driver.get("reference_diameter"), width);
    mesh.follows("equivalent.contact_ratio", transverse);
    mesh.follows("equivalent.overlap_ratio", overlap);
    mesh.follows("equivalent.total_contact_ratio", transverse + overlap);
}

/// `width` is that over which the teeth overlap. A part's working circle is that of its first mesh,
/// so of the drivers only the `first` part's is checked.
pub fn check(pair: &Pair, width: f64, first: &Figures) {
    let plane = if pair.is_parallel() {
        Plane::of_parallel(pair)
    } else {
        check_equivalent(pair, width);
        Plane::of_cones(pair, width / 2.0)
    };
    check_ratios(pair, &plane, width);
    check_sliding(pair, &plane);
    check_largest_addendum(pair, &plane);
    let angle = plane.pressure_angle;
    check_working(pair.driven, plane.driven, plane.driver, angle);
    if pair.driver.value("name") == first.value("name") {
        check_working(pair.driver, plane.driver, plane.driven, angle);
    }
}
