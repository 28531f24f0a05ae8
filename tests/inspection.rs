//! The inspection sizes, measured on the exported facets.

use std::f64::consts::TAU;

use gear_design::Gears;
use xtask::shell::{Point, Shell};

use crate::support::{assert_near, figure, gears, greatest, least, shell};

/// How far the facets may be from the true surface, in mm.
const TOLERANCE: f64 = 0.0002;

/// Twice [`TOLERANCE`], for a size between two flanks, and a little.
const SLACK: f64 = 5e-4;

const FACE_WIDTH: f64 = 12.0;
const MID_FACE: f64 = FACE_WIDTH / 2.0;

/// Every size must allow for backlash, so every gear here has some.
const BACKLASH: f64 = 0.12;

type Triangle = [Point; 3];

/// One finely faceted gear.
struct Specimen {
    gear: Gears,
    shell: Shell,
}

impl Specimen {
    fn new(line: &str) -> Self {
        let flags = format!("-b {FACE_WIDTH} --backlash {BACKLASH} --tolerance {TOLERANCE}");
        let gear = gears(&format!("{line} {flags}"));
        let shell = shell(&gear, None);
        Self { gear, shell }
    }

    /// A size as the report gives it.
    fn size(&self, key: &str) -> f64 {
        figure(&self.gear, &format!("parts.0.{key}"))
    }

    /// The angle from one tooth to the next, in radians.
    fn pitch(&self) -> f64 {
        TAU / self.size("teeth")
    }

    fn triangles_where(&self, keep: impl Fn(&Triangle) -> bool) -> Vec<Triangle> {
        self.shell.corners().filter(keep).collect()
    }
}

fn at_mid_face(radius: f64, angle: f64) -> Point {
    Point::new(radius * angle.cos(), radius * angle.sin(), MID_FACE)
}

fn radius_of(point: &Point) -> f64 {
    point.xy().norm()
}

fn distance_to_segment(point: Point, [from, to]: [Point; 2]) -> f64 {
    let along = to - from;
    let share = (point - from).dot(&along) / along.norm_squared();
    let nearest = from + along * share.clamp(0.0, 1.0);
    (nearest - point).norm()
}

fn distance_to_triangle(point: Point, [a, b, c]: Triangle) -> f64 {
    let normal = (b - a).cross(&(c - a)).normalize();
    let edges = [[a, b], [b, c], [c, a]];
    let is_inside = |[from, to]: [Point; 2]| (to - from).cross(&(point - from)).dot(&normal) >= 0.0;
    if edges.into_iter().all(is_inside) {
        (point - a).dot(&normal).abs()
    } else {
        least(edges.map(|edge| distance_to_segment(point, edge)))
    }
}

/// The distance from a point to the nearest of some triangles.
fn distance(point: Point, triangles: &[Triangle]) -> f64 {
    let to_triangle = |&triangle| distance_to_triangle(point, triangle);
    least(triangles.iter().map(to_triangle))
}

/// Which way a gear's teeth point.
#[derive(Clone, Copy)]
enum Teeth {
    External,
    Internal,
}

impl Teeth {
    /// +1 where the tips lie at a greater radius than the roots, and −1 where at a lesser.
    fn toward_tips(self) -> f64 {
        match self {
            Self::External => 1.0,
            Self::Internal => -1.0,
        }
    }

    /// The angle of a space: on +X in a ring, and half a pitch on in an external gear.
    fn first_space(self, pitch: f64) -> f64 {
        match self {
            Self::External => pitch / 2.0,
            Self::Internal => 0.0,
        }
    }
}

/// The radius of a ball's centre, when it has sunk into the first space until it meets the facets.
fn seat_radius(specimen: &Specimen, teeth: Teeth, ball_diameter: f64) -> f64 {
    /// Only facets this near to the space are tried, in mm, to save time. It is over a pitch.
    const NEIGHBOURHOOD: f64 = 8.0;
    /// At module 2 a ball is in the flanks this far below the reference circle, in mm.
    const TOO_DEEP: f64 = 1.0;
    /// And it is clear of them this far above.
    const CLEAR: f64 = 3.0;
    /// These narrow the 4 mm between the two to far less than the tolerance.
    const BISECTIONS: usize = 30;

    let angle = teeth.first_space(specimen.pitch());
    let reference = specimen.size("reference_diameter") / 2.0;
    let space = at_mid_face(reference, angle);
    let is_near = |corner: &Point| radius_of(&(corner - space)) < NEIGHBOURHOOD;
    let facets = specimen.triangles_where(|triangle| triangle.iter().any(is_near));

    let mut touching = reference - TOO_DEEP * teeth.toward_tips();
    let mut free = reference + CLEAR * teeth.toward_tips();
    for _ in 0..BISECTIONS {
        let middle = (touching + free) / 2.0;
        if distance(at_mid_face(middle, angle), &facets) < ball_diameter / 2.0 {
            touching = middle;
        } else {
            free = middle;
        }
    }
    free
}

#[test]
fn balls_seat_where_the_size_over_pins_says() {
    /// A flank that is off by the tolerance moves the ball about three times as far.
    const BALL_SLACK: f64 = 3.0 * SLACK;

    for (line, teeth) in [
        ("spur -m 2 -z 24 --shift 0.3", Teeth::External),
        ("spur -m 2 -z 17", Teeth::External),
        ("helical -m 2 -z 21 --helix-angle 25", Teeth::External),
        ("ring -m 2 -z 60", Teeth::Internal),
        ("ring -m 2 -z 51 --helix-angle 20", Teeth::Internal),
    ] {
        let specimen = Specimen::new(line);
        let ball = specimen.size("over_pins.diameter");
        let radius = seat_radius(&specimen, teeth, ball);

        // The second ball sits as deep, in the space that is most nearly opposite.
        let apart = (specimen.size("teeth") / 2.0).floor() * specimen.pitch();
        let between_centers = (at_mid_face(radius, 0.0) - at_mid_face(radius, apart)).norm();
        let reading = between_centers + teeth.toward_tips() * ball;
        assert_near(reading, specimen.size("over_pins.length"), BALL_SLACK);
    }
}

/// What two parallel anvils read over the reported number of teeth, from the one on +X onward.
fn span_reading(specimen: &Specimen) -> f64 {
    let spanned = specimen.size("span.teeth");
    let middle = specimen.pitch() * (spanned - 1.0) / 2.0;
    let half_width = specimen.pitch() * spanned / 2.0;

    // The anvils close along the tangent at the middle, tilted by the base helix angle.
    let helix = specimen.size("helix_angle").to_radians();
    let pressure = specimen.size("pressure_angle").to_radians();
    let base_helix = (helix.sin() * pressure.cos()).asin();
    let tangent = Point::new(-middle.sin(), middle.cos(), 0.0);
    let closing = tangent * base_helix.cos() - Point::z() * base_helix.sin();

    let twist_per_mm = helix.tan() / (specimen.size("reference_diameter") / 2.0);
    let base_radius = specimen.size("base_diameter") / 2.0;
    let mut reaches = Vec::new();
    for point in &specimen.shell.points {
        let angle_at_mid_face = point.y.atan2(point.x) - (point.z - MID_FACE) * twist_per_mm;
        let is_spanned = (angle_at_mid_face - middle).abs() < half_width;
        if is_spanned && radius_of(point) > base_radius {
            reaches.push(point.dot(&closing));
        }
    }
    greatest(reaches.iter().copied()) - least(reaches)
}

#[test]
fn parallel_anvils_read_the_span() {
    for line in [
        "spur -m 2 -z 24 --shift 0.4",
        "spur -m 2 -z 13",
        "helical -m 2 -z 31 --helix-angle 15",
    ] {
        let specimen = Specimen::new(line);
        assert_near(span_reading(&specimen), specimen.size("span.length"), SLACK);
    }
}

#[test]
fn a_tooth_caliper_reads_the_chord() {
    for line in ["spur -m 2 -z 14 --shift 0.3", "spur -m 3 -z 40"] {
        let specimen = Specimen::new(line);
        // Set to the reported height and thickness, a jaw's corner must lie on the flank.
        let jaw_corner = Point::new(
            specimen.size("tip_diameter") / 2.0 - specimen.size("chordal_height"),
            specimen.size("chordal_thickness") / 2.0,
            MID_FACE,
        );
        let facets: Vec<Triangle> = specimen.shell.corners().collect();
        assert_near(distance(jaw_corner, &facets), 0.0, SLACK);
    }
}

/// The gear that is corrected. Its radii are 27.5 at the root, 30 for reference and 32 at the tip.
const PLAIN_GEAR: &str = "spur -m 2 -z 30";

fn is_below_tip(point: &Point) -> bool {
    const JUST_BELOW_TIP: f64 = 31.999;
    radius_of(point) < JUST_BELOW_TIP
}

/// Whether a facet is on the sides of the tooth on +X or of its spaces: on no end face and no tip.
fn is_beside_first_tooth(triangle: &Triangle) -> bool {
    const INSIDE_ROOTS: f64 = 25.0;
    /// In mm from the tooth's centre line. The middle of a space is at about 3.
    const PAST_SPACE: f64 = 4.0;

    let [first, ..] = triangle;
    let is_level = triangle.iter().all(|corner| corner.z == first.z);
    let is_near = first.x > INSIDE_ROOTS && first.y.abs() < PAST_SPACE;
    is_near && !is_level && triangle.iter().any(is_below_tip)
}

/// Whether a point is on a flank of the tooth on +X.
fn is_on_first_flank(point: &Point) -> bool {
    const ABOVE_FILLET: f64 = 29.0;
    /// In mm from the tooth's centre line.
    const MIDDLE_OF_SPACE: f64 = 3.0;
    point.x > ABOVE_FILLET && point.y.abs() < MIDDLE_OF_SPACE && is_below_tip(point)
}

/// Checks that a correction moves the flank by `depth` at most, and that it takes material off.
fn check_correction(flag: &str, depth: f64, slack: f64) {
    let plain = Specimen::new(PLAIN_GEAR);
    let plain_tooth = plain.triangles_where(is_beside_first_tooth);
    let corrected = Specimen::new(&format!("{PLAIN_GEAR} {flag} {depth}"));

    let flank = corrected.shell.points.iter().copied();
    let depths = flank
        .filter(is_on_first_flank)
        .map(|point| distance(point, &plain_tooth));
    assert_near(greatest(depths), depth, slack);
    assert!(corrected.size("volume") < plain.size("volume"));
}

#[test]
fn crowning_takes_off_its_depth() {
    check_correction("--crowning", 0.03, SLACK);
}

#[test]
fn tip_relief_takes_off_its_depth() {
    const DEPTH: f64 = 0.02;
    /// The full depth is at the tip itself, above the last corner that is measured. Empirical.
    const SHORTFALL: f64 = 0.15;
    check_correction("--tip-relief", DEPTH, SHORTFALL * DEPTH);
}
