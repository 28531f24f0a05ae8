//! Facets keep their tolerance, and are no more than it needs.

use std::f64::consts::TAU;

use xtask::shell::Point;

use crate::support::{assert_near, gears, greatest, shell};

// The standard gear whose flanks are measured.
const MODULE: f64 = 2.0;
const TEETH: f64 = 30.0;
const FACE_WIDTH: f64 = 20.0;
const PRESSURE_ANGLE: f64 = 20_f64.to_radians();

/// The band that is surely flank, in mm from the reference circle: above the fillet, and short of
/// the tip.
const LOWEST_FLANK: f64 = -1.0;
const HIGHEST_FLANK: f64 = 1.6;

/// A point this near to an end face, in mm, may be on that face and not on a flank.
const END_MARGIN: f64 = 1e-3;

/// The exact flanks of that gear, which are involute helicoids. Angles are in radians.
struct Helicoid {
    helix_angle: f64,
    reference_radius: f64,
    base_radius: f64,
    transverse_pressure_angle: f64,
}

fn involute(angle: f64) -> f64 {
    angle.tan() - angle
}

impl Helicoid {
    fn new(helix_angle: f64) -> Self {
        let reference_radius = MODULE * TEETH / 2.0 / helix_angle.cos();
        let transverse_pressure_angle = (PRESSURE_ANGLE.tan() / helix_angle.cos()).atan();
        Self {
            helix_angle,
            reference_radius,
            base_radius: reference_radius * transverse_pressure_angle.cos(),
            transverse_pressure_angle,
        }
    }

    /// Whether a point of the gear's surface is on a flank.
    fn covers(&self, point: &Point) -> bool {
        let height = point.xy().norm() - self.reference_radius;
        let is_between_ends = point.z > END_MARGIN && point.z < FACE_WIDTH - END_MARGIN;
        is_between_ends && height > LOWEST_FLANK && height < HIGHEST_FLANK
    }

    /// How far a point is from the nearest flank, along its normal.
    fn distance(&self, point: Point) -> f64 {
        let pitch = TAU / TEETH;
        let twist = (point.z - FACE_WIDTH / 2.0) * self.helix_angle.tan() / self.reference_radius;
        let from_first_tooth = point.y.atan2(point.x) - twist;
        let from_nearest_tooth = (from_first_tooth + pitch / 2.0).rem_euclid(pitch) - pitch / 2.0;

        let pressure_there = (self.base_radius / point.xy().norm()).acos();
        let half_tooth =
            pitch / 4.0 + involute(self.transverse_pressure_angle) - involute(pressure_there);

        // Helicoids that differ by a turn are parallel, this far apart for each radian.
        let base_helix = (self.helix_angle.sin() * PRESSURE_ANGLE.cos()).asin();
        let per_radian = self.base_radius * base_helix.cos();
        (from_nearest_tooth.abs() - half_tooth).abs() * per_radian
    }
}

/// Where a facet strays most from its surface: the middles of its edges, and its centre.
fn probes([a, b, c]: [Point; 3]) -> [Point; 4] {
    [
        (a + b) / 2.0,
        (b + c) / 2.0,
        (a + c) / 2.0,
        (a + b + c) / 3.0,
    ]
}

fn worst_flank_error(helix_degrees: f64, tolerance: f64) -> f64 {
    let flags = format!("--helix-angle {helix_degrees} --tolerance {tolerance}");
    let gear = gears(&format!("helical -m {MODULE} -z {TEETH} {flags}"));
    let exact = Helicoid::new(helix_degrees.to_radians());
    let facets = shell(&gear, None);
    let errors = facets
        .corners()
        .flat_map(probes)
        .filter(|point| exact.covers(point))
        .map(|point| exact.distance(point));
    greatest(errors)
}

#[test]
fn facets_keep_the_tolerance_and_use_much_of_it_across_decades() {
    /// The share of the tolerance that the worst error must pass. Less wastes facets. Empirical.
    const USED: f64 = 0.3;
    /// On steep teeth the lands, which curve three times as much as the flanks, set the grid.
    const USED_IF_STEEP: f64 = 0.2;

    for (helix, least_share) in [(0.0, USED), (25.0, USED), (70.0, USED_IF_STEEP)] {
        for tolerance in [0.03, 0.003, 0.0003] {
            let worst = worst_flank_error(helix, tolerance);
            assert!(
                worst <= tolerance && worst > least_share * tolerance,
                "{helix}°: {worst} of {tolerance}"
            );
        }
    }
}

fn facet_count(line: &str) -> usize {
    shell(&gears(line), None).triangles.len()
}

#[test]
fn a_narrow_tip_relief_adds_facets_only_where_it_is() {
    /// Spacing the whole flank as finely as the relief would exceed this. Empirical.
    const MOST_GROWTH: usize = 3;

    let ring =
        "ring -m 25 -z 35 --helix-angle 76.4 --addendum-factor 0.422 --dedendum-factor 0.494";
    let plain = facet_count(&format!("{ring} --tip-relief 0"));
    let relieved = facet_count(&format!("{ring} --tip-relief 1"));
    assert!(relieved < MOST_GROWTH * plain, "{relieved} against {plain}");
}

fn facets_per_millimetre(face_width: f64) -> f64 {
    let line = format!("helical -m 25 -z 3 --helix-angle 76.4 -b {face_width} --tolerance 0.1");
    facet_count(&line) as f64 / face_width
}

#[test]
fn a_thread_has_as_many_facets_in_each_millimetre_whatever_its_length() {
    /// As a share. The ends, and rounding to whole rows, count for more on a short one. Empirical.
    const SLACK: f64 = 0.25;

    let short = facets_per_millimetre(100.0);
    // These lengths take two, three and four patches, which meet where the curvature is surveyed
    // and where it is not.
    for face_width in [125.0, 250.0, 400.0] {
        assert_near(facets_per_millimetre(face_width) / short, 1.0, SLACK);
    }
}
