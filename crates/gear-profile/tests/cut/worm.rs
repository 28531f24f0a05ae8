//! Worms of each form, and the wheels that they hob.

use std::f64::consts::PI;

use fastrand::Rng;
use gear_math::solve::{minimum, root};
use gear_math::worm::Worm;
use gear_math::{BasicRack, Hand};
use gear_profile::Vec3;
use gear_profile::kinds::{WormForm, WormSet};

use crate::{Tool, between, error, hold, involute, turned};

fn random_set(rng: &mut Rng, round: usize) -> WormSet {
    let (module, starts) = (between(rng, 0.5, 6.0), f64::from(rng.u32(1..5)));
    let (worm, mut rack) = (
        Worm::new(module, starts, between(rng, 11.0, 16.0) * module).unwrap(),
        BasicRack::default(),
    );
    let form = [WormForm::Axial, WormForm::Normal, WormForm::Involute][round % 3];
    rack.root_radius = 0.25;
    WormSet {
        worm,
        form,
        hand: Hand::Right,
        rack,
        wheel_teeth: rng.u32(24..70),
        shift: between(rng, -0.1, 0.3),
        backlash: 0.0,
    }
}

/// The cosine between the flank's normal and the axis.
fn slant(worm: &Worm) -> f64 {
    worm.pressure_angle.cos() * worm.lead_angle().cos()
}

/// The z of the flank above the space whose middle is on +X, at a radius and an angle.
fn thread(set: &WormSet, r: f64, angle: f64) -> f64 {
    let (worm, radius, advance) = (
        &set.worm,
        set.worm.diameter / 2.0,
        set.worm.lead() / (2.0 * PI),
    );
    let (base, gamma) = (advance / slant(worm).acos().tan(), worm.lead_angle());
    let rise = |r: f64| match set.form {
        WormForm::Axial => r * worm.axial_pressure_angle().tan(),
        WormForm::Involute => advance * involute(base, r),
        WormForm::Normal => {
            let beside =
                |x: f64| PI * worm.normal_module() / 4.0 + (x - radius) * worm.pressure_angle.tan();
            let x = (0..8).fold(r, |x, _| (r * r - (beside(x) * gamma.sin()).powi(2)).sqrt());
            beside(x) * gamma.cos() + advance * (beside(x) * gamma.sin()).atan2(x)
        }
    };
    PI * worm.module / 4.0 + advance * angle + rise(r) - rise(radius)
}

/// The distance to the balls of the root radius that touch that flank, from above it (+1) or below, at a radius.
fn rounding(set: &WormSet, center_radius: f64, side: f64) -> impl Fn(Vec3) -> f64 + use<> {
    let (ball, advance) = (
        set.rack.root_radius * set.worm.module,
        set.worm.lead() / (2.0 * PI),
    );
    let touching = thread(set, center_radius, 0.0);
    let to_flank = |z: f64| {
        let gap = |r: f64, angle| {
            (turned(Vec3::new(r, 0.0, thread(set, r, angle)), angle)
                - Vec3::new(center_radius, 0.0, z))
            .norm()
        };
        let nearest = |r: f64| minimum(|angle| gap(r, angle), -0.2, 0.2, 30).value;
        Some(minimum(nearest, center_radius - ball, center_radius + ball, 30).value - ball)
    };
    let z = root(
        to_flank,
        touching + 0.9 * side * ball,
        touching + 1.5 * side * ball,
        1e-9,
    )
    .unwrap();
    let center =
        move |angle: f64| turned(Vec3::new(center_radius, 0.0, z + advance * angle), angle);
    move |point| minimum(|angle| (point - center(angle)).norm() - ball, -1.2, 1.2, 30).value
}

#[test]
fn worms_have_the_thread_that_their_form_names() {
    hold("worms", 7, 18, |rng, round| {
        let set = random_set(rng, round);
        let (m, advance) = (set.worm.module, set.worm.lead() / (2.0 * PI));
        let fillet = rounding(&set, set.worm.diameter / 2.0 - m, -1.0);
        let tool = Tool {
            motion: &|point, _| {
                let angle = point.y.atan2(point.x);
                Vec3::new(
                    point.xy().norm(),
                    0.0,
                    point.z + PI * m / 2.0 - advance * angle,
                )
            },
            reach: 0.1,
            flank: &|p| (p.z - thread(&set, p.x, 0.0)) * slant(&set.worm),
            // A rack cuts the fillet of a ZI worm, as of any helical gear.
            rounding: (set.form != WormForm::Involute).then_some(&fillet),
        };
        error(&set.worm(0.2 * m).unwrap(), &tool, rng)
    });
}

#[test]
fn worm_wheels_are_what_the_hob_cuts() {
    hold("worm wheels", 5, 18, |rng, round| {
        let set = random_set(rng, round);
        let (m, teeth) = (set.worm.module, f64::from(set.wheel_teeth));
        let (tip, ball, distance) = (
            set.worm.diameter / 2.0 + 1.25 * m,
            0.25 * m,
            set.worm.center_distance(teeth, set.shift),
        );
        let tool = Tool {
            motion: &|point, turn| {
                let p = turned(point, turn);
                Vec3::new(distance - p.x, p.z, p.y - turn * m * teeth / 2.0)
            },
            reach: 0.6,
            flank: &|p| match p.xy().norm() {
                r if r > tip - 0.6 * ball => f64::INFINITY,
                r => (thread(&set, r, p.y.atan2(p.x)) - p.z) * slant(&set.worm),
            },
            rounding: Some(&rounding(&set, tip - ball, 1.0)),
        };
        error(&set.wheel(5.5 * m), &tool, rng)
    });
}
