//! Gears that a rack or a pinion cuts.

use std::f64::consts::PI;

use fastrand::Rng;
use gear_math::cylindrical::Gear;
use gear_math::{Angle, Hand};
use gear_profile::kinds::{Cylindrical, FaceWheel, RingCutter};
use gear_profile::{Vec2, Vec3};

use crate::{PROMISE, Tool, between, error, hold, involute, turned};

fn random_gear(rng: &mut Rng, teeth: f64) -> Gear {
    let mut gear = Gear::new(between(rng, 0.3, 8.0), teeth).unwrap();
    gear.rack.pressure_angle = Angle::from_degrees(between(rng, 15.0, 24.0));
    (gear.rack.root_radius, gear.backlash) = (
        between(rng, 0.0, 0.12),
        between(rng, 0.0, 0.1) * gear.module,
    );
    gear
}

/// The error of a rack-cut gear against a rack whose pressure angle is off by `mistake` degrees.
fn rack_cut_error(rng: &mut Rng, mistake: f64) -> f64 {
    let teeth = f64::from(rng.u32(6..90));
    let mut gear = random_gear(rng, teeth);
    (gear.helix_angle, gear.shift) = (
        Angle::from_degrees(between(rng, -20.0, 45.0).max(0.0)),
        between(rng, -0.2, 0.3),
    );
    gear.rack.root_radius *= 2.7;
    let (alpha, beta, radius) = (
        gear.rack.pressure_angle + Angle::from_degrees(mistake),
        gear.helix_angle,
        gear.reference_diameter() / 2.0,
    );
    let (ball, depth) = (gear.rack.root_radius * gear.module, gear.dedendum());
    // The rack's normal section: height above the pitch plane, and distance from the middle of the part's tooth.
    let section = |p: Vec3| {
        Vec2::new(
            p.x - radius,
            p.y * beta.cos() - p.z * beta.sin() - gear.tooth_thickness() / 2.0,
        )
    };
    let center = Vec2::new(
        ball - depth,
        ball / alpha.cos() + (depth - ball) * alpha.tan(),
    );
    let tool = Tool {
        motion: &|point, turn| turned(point, turn) - Vec3::y() * (radius * turn),
        reach: (1.0 - 5.0 * gear.module / radius).max(0.0).acos(),
        flank: &|p| {
            if section(p).x < center.x - ball * alpha.sin() {
                f64::INFINITY
            } else {
                -section(p).dot(&Vec2::new(alpha.sin(), alpha.cos()))
            }
        },
        rounding: Some(&|p| (section(p) - center).norm() - ball),
    };
    error(
        &Cylindrical {
            gear,
            hand: Hand::Right,
            herringbone: false,
            face_width: 9.0 * gear.module,
        }
        .external(),
        &tool,
        rng,
    )
}

#[test]
fn external_gears_are_what_the_rack_cuts() {
    hold("external gears", 1, 60, |rng, _| rack_cut_error(rng, 0.0));
}

#[test]
fn the_simulation_sees_a_twentieth_of_a_degree() {
    assert!(rack_cut_error(&mut Rng::with_seed(1), 0.05) > 3.0 * PROMISE);
}

/// The flank and the rounding of a pinion-shaped cutter whose tooth begins at the angle `start` on its radius.
fn shaper(
    radius: f64,
    alpha: Angle,
    start: f64,
    [tip, ball]: [f64; 2],
) -> (impl Fn(Vec3) -> f64, impl Fn(Vec3) -> f64) {
    let base = radius * alpha.cos();
    let flank_angle = move |r: f64| start + involute(base, r) - alpha.involute();
    let center = turned(
        Vec3::x() * (tip - ball),
        flank_angle(tip - ball) + ball / base,
    )
    .xy();
    let flank = move |p: Vec3| {
        if p.xy().norm() > tip {
            f64::INFINITY
        } else {
            (flank_angle(p.xy().norm()) - p.y.atan2(p.x)) * base
        }
    };
    (flank, move |p: Vec3| (p.xy() - center).norm() - ball)
}

#[test]
fn rings_are_what_the_pinion_cuts() {
    hold("rings", 2, 25, |rng, _| {
        let (teeth, cutter) = (f64::from(rng.u32(70..140)), f64::from(rng.u32(35..55)));
        let gear = random_gear(rng, -teeth);
        let (radius, own) = (gear.module * teeth / 2.0, gear.module * cutter / 2.0);
        let start = (PI / teeth + gear.tooth_thickness() / (2.0 * radius)) * teeth / cutter;
        let (flank, rounding) = shaper(
            own,
            gear.rack.pressure_angle,
            0.0,
            [own + gear.dedendum(), gear.rack.root_radius * gear.module],
        );
        let motion = |point, turn| {
            turned(
                turned(point, turn) - Vec3::x() * (radius - own),
                -turn * teeth / cutter - start,
            )
        };
        let form = Cylindrical {
            gear,
            hand: Hand::Right,
            herringbone: false,
            face_width: 5.0,
        }
        .ring(RingCutter {
            teeth: cutter,
            rolling_diameter: 2.0 * radius,
        });
        error(
            &form,
            &Tool {
                motion: &motion,
                reach: 0.4,
                flank: &flank,
                rounding: Some(&rounding),
            },
            rng,
        )
    });
}

#[test]
fn face_gears_are_what_the_pinion_cuts() {
    hold("face gears", 3, 15, |rng, _| {
        let (count, ratio) = (rng.u32(30..45), rng.u32(4..7));
        let mut pinion = random_gear(rng, f64::from(count));
        pinion.rack.pressure_angle = Angle::from_degrees(between(rng, 20.0, 23.0));
        let (m, own, ratio) = (
            pinion.module,
            pinion.reference_diameter() / 2.0,
            f64::from(ratio),
        );
        let (radii, root_radius) = (
            [own * ratio + 4.0 * m, own * ratio - m],
            pinion.rack.root_radius * m,
        );
        let wheel = FaceWheel {
            pinion,
            form_diameter: 2.0 * own - 1.6 * m,
            teeth: count * ratio as u32,
            root_radius,
            radii,
        };
        let (flank, rounding) = shaper(
            own,
            pinion.rack.pressure_angle,
            pinion.tooth_thickness() / (2.0 * own),
            [own + 1.25 * m, root_radius],
        );
        let motion = |point, turn| {
            Some(turned(point, turn))
                .map(|p| turned(Vec3::new(own - p.z, p.y, p.x), -turn * ratio))
                .unwrap()
        };
        error(
            &wheel.form(),
            &Tool {
                motion: &motion,
                reach: 0.7 / ratio,
                flank: &flank,
                rounding: Some(&rounding),
            },
            rng,
        )
    });
}
