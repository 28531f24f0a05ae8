//! The inspection sizes, measured on the exported facets.

use std::f64::consts::TAU;

use gear_design::Gears;
use xtask::shell::{Point, Shell};

use crate::support::{assert_near, figure, gears, shell};

/// Twice the facets' tolerance, and a little.
const SLACK: f64 = 5e-4;

fn measured(line: &str) -> (Gears, Shell, impl Fn(&str) -> f64) {
    let made = gears(&format!("{line} -b 12 --backlash 0.12 --tolerance 0.0002"));
    let (copy, name) = (made.clone(), made.part_names().next().unwrap().to_owned());
    (made.clone(), shell(&made, None), move |key: &str| {
        figure(&copy, &format!("{name}.{key}"))
    })
}

fn at(radius: f64, angle: f64) -> Point {
    Point::new(radius * angle.cos(), radius * angle.sin(), 6.0)
}

/// The distance from a point to the nearest of some triangles.
fn distance(triangles: &[[Point; 3]], point: Point) -> f64 {
    let to_edge = |a: Point, b: Point| {
        (a + (b - a) * ((point - a).dot(&(b - a)) / (b - a).norm_squared()).clamp(0.0, 1.0) - point)
            .norm()
    };
    let to_triangle = |&[a, b, c]: &[Point; 3]| {
        let (normal, edges) = (
            (b - a).cross(&(c - a)).normalize(),
            [(a, b), (b, c), (c, a)],
        );
        let over = edges
            .iter()
            .all(|(p, q)| (q - p).cross(&(point - p)).dot(&normal) >= 0.0);
        if over {
            (point - a).dot(&normal).abs()
        } else {
            edges
                .iter()
                .map(|&(p, q)| to_edge(p, q))
                .fold(f64::MAX, f64::min)
        }
    };
    triangles.iter().map(to_triangle).fold(f64::MAX, f64::min)
}

#[test]
fn balls_seat_where_the_size_over_pins_says() {
    for line in [
        "spur -m 2 -z 24 --shift 0.3",
        "spur -m 2 -z 17",
        "helical -m 2 -z 21 --helix-angle 25",
        "ring -m 2 -z 60",
        "ring -m 2 -z 51 --helix-angle 20",
    ] {
        let (_, shell, size) = measured(line);
        let (ball, teeth, inward) = (
            size("over_pins.diameter"),
            size("teeth"),
            if line.starts_with("ring") { -1.0 } else { 1.0 },
        );
        // A space is on +X in a ring, and half a pitch on in an external gear.
        let first = if inward < 0.0 { 0.0 } else { TAU / teeth / 2.0 };
        let start = size("reference_diameter") / 2.0;
        let near: Vec<_> = shell
            .corners()
            .filter(|corners| {
                corners
                    .iter()
                    .any(|corner| (corner - at(start, first)).xy().norm() < 8.0)
            })
            .collect();
        let (mut seated, mut free) = (start - inward, start + 3.0 * inward);
        for _ in 0..30 {
            let middle = (seated + free) / 2.0;
            *if distance(&near, at(middle, first)) < ball / 2.0 {
                &mut seated
            } else {
                &mut free
            } = middle;
        }
        let opposite = first + TAU * (teeth / 2.0).floor() / teeth;
        // A flank that is off by the tolerance moves the ball about three times as far.
        assert_near(
            (at(free, first) - at(free, opposite)).norm() + inward * ball,
            size("over_pins.length"),
            3.0 * SLACK,
        );
    }
}

#[test]
fn parallel_anvils_read_the_span() {
    for line in [
        "spur -m 2 -z 24 --shift 0.4",
        "spur -m 2 -z 13",
        "helical -m 2 -z 31 --helix-angle 15",
    ] {
        let (_, shell, size) = measured(line);
        let (pitch, spanned, helix) = (
            TAU / size("teeth"),
            size("span.teeth"),
            size("helix_angle").to_radians(),
        );
        let (middle, slant) = (
            pitch * (spanned - 1.0) / 2.0,
            (helix.sin() * 20_f64.to_radians().cos()).asin(),
        );
        let normal = Point::new(
            -middle.sin() * slant.cos(),
            middle.cos() * slant.cos(),
            -slant.sin(),
        );
        let lean = helix.tan() / (size("reference_diameter") / 2.0);
        let on_spanned_teeth = |p: &&Point| {
            (p.y.atan2(p.x) - (p.z - 6.0) * lean - middle).abs() < pitch * spanned / 2.0
                && p.xy().norm() > size("base_diameter") / 2.0
        };
        let reach = |sign: f64| {
            shell
                .points
                .iter()
                .filter(on_spanned_teeth)
                .map(|point| sign * point.dot(&normal))
                .fold(f64::MIN, f64::max)
        };
        assert_near(reach(1.0) + reach(-1.0), size("span.length"), SLACK);
    }
}

#[test]
fn a_tooth_caliper_reads_the_chord() {
    for line in ["spur -m 2 -z 14 --shift 0.3", "spur -m 3 -z 40"] {
        let (_, shell, size) = measured(line);
        let corner = Point::new(
            size("tip_diameter") / 2.0 - size("chordal_height"),
            size("chordal_thickness") / 2.0,
            6.0,
        );
        assert_near(
            distance(&shell.corners().collect::<Vec<_>>(), corner),
            0.0,
            SLACK,
        );
    }
}

#[test]
fn corrections_take_off_their_depth_and_add_nothing() {
    let (_, plain, size) = measured("spur -m 2 -z 30");
    let is_side = |t: &[Point; 3]| {
        t.iter().any(|corner| corner.z != t[0].z)
            && t.iter().any(|corner| corner.xy().norm() < 31.999)
    };
    let tooth: Vec<_> = plain
        .corners()
        .filter(|t| is_side(t) && t[0].x > 25.0 && t[0].y.abs() < 4.0)
        .collect();
    for (flag, depth) in [("--crowning", 0.03), ("--tip-relief", 0.02)] {
        let (made, corrected, _) = measured(&format!("spur -m 2 -z 30 {flag} {depth}"));
        let on_flank = |p: &&Point| p.x > 29.0 && p.y.abs() < 3.0 && p.xy().norm() < 31.999;
        let deepest = corrected
            .points
            .iter()
            .filter(on_flank)
            .map(|&point| distance(&tooth, point))
            .fold(0.0, f64::max);
        assert_near(
            deepest,
            depth,
            if flag == "--crowning" {
                SLACK
            } else {
                0.15 * depth
            },
        );
        assert!(figure(&made, "gear.volume") < size("volume"));
    }
}
