//! Where the two parts of a mesh stand, held to their placements.

use std::f64::consts::PI;

use super::ledger::Figures;
use super::part::Sort;

/// The row and column of a placement's y, along which a rack lies under its pinion.
const PLACED_Y: &str = "placement.1.3";

/// A mesh with its two parts.
pub struct Pair<'a> {
    pub mesh: &'a Figures<'a>,
    pub driver: &'a Figures<'a>,
    pub driven: &'a Figures<'a>,
}

/// The z of a part's axis that is nearest to its mate's axis, which must not be parallel.
fn nearest_z(part: &Figures, mate: &Figures) -> f64 {
    let across = part.axis().cross(&mate.axis());
    let between = mate.on_axis(0.0) - part.on_axis(0.0);
    between.cross(&mate.axis()).dot(&across) / across.norm_squared()
}

impl Pair<'_> {
    pub fn is_parallel(&self) -> bool {
        !self.mesh.has("shaft_angle")
    }

    /// From the placements alone.
    pub fn distance(&self) -> f64 {
        let between = self.driven.on_axis(0.0) - self.driver.on_axis(0.0);
        if self.driven.sort() == Sort::Rack {
            -self.driven.get(PLACED_Y)
        } else if self.is_parallel() {
            between.xy().norm()
        } else {
            let across = self.driver.axis().cross(&self.driven.axis());
            between.dot(&across.normalize()).abs()
        }
    }

    /// The driver's diameter at the pitch point, where the force acts.
    pub fn pitch_diameter(&self) -> f64 {
        let Self { driver, driven, .. } = self;
        let reference = driver.get("reference_diameter");
        match driven.sort() {
            Sort::Cone => driver.get("mean_diameter"),
            Sort::WormWheel => 2.0 * self.distance() - driven.get("reference_diameter"),
            Sort::FaceWheel => {
                let middle = driven.get("tip_diameter") - driven.get("face_width");
                middle / self.mesh.get("ratio")
            }
            Sort::External | Sort::Ring if self.is_parallel() => {
                2.0 * self.distance() / (self.mesh.get("ratio") + driven.sense())
            }
            _ => reference,
        }
    }

    fn check_distance(&self) {
        let Self { driver, driven, .. } = self;
        self.mesh.follows("center_distance", self.distance());
        let radius = |part: &Figures| part.find("reference_diameter").unwrap_or(0.0) / 2.0;
        let unshifted = radius(driven) + driven.sense() * radius(driver);
        let module = match driver.sort() {
            Sort::Worm => driver.get("transverse_module"),
            _ => driver.get("normal_module"),
        };
        let shift = (self.distance() - unshifted) / module;
        self.mesh.follows("center_shift", shift);
        if driven.sort() == Sort::WormWheel {
            driven.follows("shift", shift);
        }
    }

    fn check_cones(&self) {
        let Self { driver, driven, .. } = self;
        driver.follows("mounting_distance", nearest_z(driver, driven));
        driven.follows("mounting_distance", nearest_z(driven, driver));

        let opening = 2.0 * driven.angle("pitch_angle").sin();
        let outer = driven.get("reference_diameter") / opening;
        let mean = driven.get("mean_diameter") / opening;
        self.mesh.follows("cone_distance", outer);
        self.mesh.follows("mean_cone_distance", mean);
        let to_mean = driver.get("face_width") * driver.angle("pitch_angle").sin();
        driver.follows("mean_diameter", driver.get("reference_diameter") - to_mean);

        // The trace is the arc that has both of the spiral angles which were measured.
        let moment = |distance: f64, key| distance * driven.angle(key).sin();
        let bend = moment(outer, "outer_spiral_angle") - moment(mean, "spiral_angle");
        driven.follows(
            "cutter_radius",
            (outer * outer - mean * mean) / (2.0 * bend),
        );

        if let Some(tilt) = self.mesh.find("limit_pressure_angle") {
            let nominal = driven.get("pressure_angle");
            self.mesh.follows("drive_pressure_angle", nominal + tilt);
            self.mesh.follows("coast_pressure_angle", nominal - tilt);
        }
    }

    pub fn check_axes(&self) {
        let Self { driver, driven, .. } = self;
        let ratio = driven.get("teeth") / driver.get("teeth");
        self.mesh.follows("ratio", ratio);
        let between = driver.axis().angle(&driven.axis());
        self.mesh.follows("shaft_angle", between.to_degrees());
        self.check_distance();
        if driver.is_conical() {
            self.check_cones();
        }
        if driven.sort() == Sort::FaceWheel {
            driven.follows("mounting_distance", nearest_z(driven, driver));
        }

        let turns = driver.get("turns");
        driven.follows("travel", turns * PI * self.pitch_diameter());
        if let Some(reported) = driven.find("turns") {
            // Whether it turns the right way on other axes is for the rolling check to show.
            let sign = if self.is_parallel() {
                -driven.sense() * turns.signum()
            } else {
                reported.signum()
            };
            driven.follows("turns", sign * turns.abs() / ratio);
        }
    }
}
