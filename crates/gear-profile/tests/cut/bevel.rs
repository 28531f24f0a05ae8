//! Bevel gears and hypoid pinions.

use std::f64::consts::PI;

use fastrand::Rng;
use gear_math::bevel::{Cones, Trace};
use gear_math::hypoid::Hypoid;
use gear_math::solve::{minimum, root, steps_between};
use gear_math::{Angle, Hand};
use gear_profile::kinds::{Bevel, BevelForm, HypoidPinion};
use gear_profile::{Side, Teeth, Vec2, Vec3, frame, moved};

use crate::{Tool, between, error, hold, turned};

fn bevel(
    teeth: u32,
    pitch_angle: Angle,
    [outer, width]: [f64; 2],
    trace: Trace,
    module: f64,
) -> Bevel {
    Bevel {
        teeth,
        pitch_angle,
        cone_distances: [outer, outer - width],
        form: BevelForm::Octoid,
        trace,
        hand: Hand::Right,
        pressure_angles: [Angle::from_degrees(20.0); 2],
        module,
        addenda: [module, module * (1.0 - width / outer)],
        dedendum: 1.25 * module,
        root_radius: 0.2 * module,
        thickness: 0.5,
    }
}

/// The error of an octoid gear with a straight, skew, spiral or zerol trace, by `round`.
fn crown_cut_error(rng: &mut Rng, round: usize, teeth: u32, delta: Angle) -> f64 {
    let m = between(rng, 0.5, 6.0);
    let (outer, beta) = (
        m * f64::from(teeth) / (2.0 * delta.sin()),
        Angle::from_degrees([0.0, 25.0, 35.0, 0.0][round % 4]),
    );
    let (mean, cutter) = (
        0.86 * outer,
        (round % 4 >= 2).then(|| between(rng, 0.6, 1.2) * outer),
    );
    let gear = bevel(
        teeth,
        delta,
        [outer, 0.28 * outer],
        Trace::new(mean, beta, cutter).unwrap(),
        m * beta.cos(),
    );
    let (alpha, across) = (gear.pressure_angles[0], Vec2::new(beta.sin(), beta.cos()));
    let beside = |p: Vec3| {
        cutter.map_or((p.xy() - Vec2::x() * mean).dot(&across), |r| {
            (p.xy() - Vec2::x() * mean + across * r).norm() - r
        })
    };
    let (root_slope, to_flank) = (gear.dedendum / outer, |p: Vec3| {
        -(beside(p) * alpha.cos() + p.z * alpha.sin())
    });
    let ball = |distance: f64| {
        let radius = gear.root_radius * distance / outer;
        let on_circle = |angle| {
            turned(
                Vec3::new(
                    distance,
                    0.0,
                    radius * root_slope.hypot(1.0) - root_slope * distance,
                ),
                angle,
            )
        };
        root(
            |angle| Some(to_flank(on_circle(angle)) + radius),
            -0.6,
            0.6,
            1e-12,
        )
        .ok()
        .map(|angle| (on_circle(angle), radius))
    };
    let crown = frame(
        Vec3::new(delta.sin(), 0.0, -delta.cos()),
        Vec3::new(delta.cos(), 0.0, delta.sin()),
        Vec3::zeros(),
    )
    .inverse();
    let tool = Tool {
        motion: &|point, turn| {
            turned(
                moved(&crown, turned(point, turn)),
                -(turn + PI / f64::from(2 * teeth)) * delta.sin(),
            )
        },
        reach: (6.0 / f64::from(teeth)).sqrt(),
        flank: &|p| {
            if p.z < -(root_slope - 0.2 * gear.module / outer * (1.0 - alpha.sin())) * p.xy().norm()
            {
                f64::INFINITY
            } else {
                to_flank(p)
            }
        },
        rounding: Some(&|p| {
            let gap = |distance| {
                ball(distance).map_or(f64::INFINITY, |(center, radius)| {
                    (p - center).norm() - radius
                })
            };
            minimum(gap, p.xy().norm() - m, p.xy().norm() + m, 18).value
        }),
    };
    if delta <= Angle::RIGHT {
        return error(&gear.form(), &tool, rng);
    }
    // An internal wheel curves round the crown gear, which therefore touches each point once and overlaps it else.
    error(
        &gear.form(),
        &Tool {
            flank: &|p| -to_flank(p),
            rounding: None,
            ..tool
        },
        rng,
    )
}

#[test]
fn bevel_gears_are_what_the_crown_gear_cuts() {
    hold("bevel gears", 4, 24, |rng, round| {
        let (teeth, shaft) = (
            rng.u32(10..40),
            Angle::from_degrees(between(rng, 50.0, 110.0)),
        );
        crown_cut_error(
            rng,
            round,
            teeth,
            Cones::new(1.0, [f64::from(teeth), 45.0], shaft)
                .unwrap()
                .pitch_angles[0],
        )
    });
}

#[test]
fn internal_bevel_flanks_are_the_crown_gears_envelope() {
    hold("internal bevel wheels", 8, 12, |rng, round| {
        let (teeth, delta) = (
            rng.u32(55..110),
            Angle::from_degrees(between(rng, 95.0, 135.0)),
        );
        crown_cut_error(rng, round, teeth, delta)
    });
}

/// The distance to the balls that touch both the cutting wheel's flank and its lengthened tip cone.
fn wheel_rounding(cutter: &Teeth, pinion: &HypoidPinion) -> impl Fn(Vec3) -> f64 + use<> {
    const BALLS: usize = 1000;
    let (chart, [outer, _], mean) = (
        cutter.chart,
        pinion.wheel.cone_distances,
        pinion.cones.mean_cone_distances[1],
    );
    let (slope, taper) = (
        pinion.wheel.addenda[0] / outer + pinion.clearance / mean,
        pinion.root_radius / outer,
    );
    let radius = move |center: Vec3| taper * (mean - chart.level(center).0);
    let center = |along: f64| {
        let inside = |rise: f64| {
            let (point, normal) = (
                cutter.flank_point(Side::Ahead, along, rise),
                cutter.flank_normal(Side::Ahead, along, rise),
            );
            (0..6).fold(point, |center, _| point - normal * radius(center))
        };
        let below_tip = |rise: f64| {
            let (along, height) = chart.level(inside(rise));
            Some((slope * (mean - along) - height) / slope.hypot(1.0) - radius(inside(rise)))
        };
        inside(root(below_tip, 0.3, 1.0, 1e-10).unwrap())
    };
    let [from, to] = cutter.outline.span();
    let centers: Vec<Vec3> = steps_between(from, to, BALLS).map(center).collect();
    move |point| {
        let gap = |place: f64| {
            let index = (place as usize).min(BALLS - 1);
            let center = centers[index].lerp(&centers[index + 1], place - index as f64);
            (point - center).norm() - radius(center)
        };
        minimum(gap, 0.0, BALLS as f64, 30).value
    }
}

#[test]
fn hypoid_pinions_are_what_the_wheel_cuts() {
    hold("hypoid pinions", 6, 10, |rng, _| {
        let (teeth, count) = (rng.u32(9..15), rng.u32(40..55));
        let pair = Hypoid::new(
            2.0,
            [f64::from(teeth), f64::from(count)],
            between(rng, 0.0, 0.3) * f64::from(count),
        )
        .unwrap();
        let (cones, ratio) = (pair.cones().unwrap(), pair.teeth[0] / pair.teeth[1]);
        let (mean, width) = (cones.mean_cone_distances[1], pair.face_width);
        let trace = Trace::new(mean, cones.spiral_angles[1], Some(pair.cutter_radius)).unwrap();
        let mut wheel = bevel(
            count,
            cones.pitch_angles[1],
            [mean + width / 2.0, width],
            trace,
            2.0 * trace.spiral_angle.cos(),
        );
        (wheel.addenda, wheel.dedendum, wheel.root_radius) = (
            wheel.addenda.map(|a| 0.7 * a),
            1.5 * wheel.module,
            0.05 * wheel.module,
        );
        let pinion = HypoidPinion {
            wheel,
            cones,
            teeth,
            face_width: 0.8 * width,
            clearance: 0.2 * wheel.module,
            root_radius: 0.2,
            thickness: 0.5,
        };
        // The cutting wheel is the real one made wider and taller. That it is right is the test above.
        let (outer, grown) = (
            mean + 0.9 * width,
            (mean + 0.9 * width) / wheel.cone_distances[0],
        );
        let cone_distances = [outer, 2.0 * mean - outer];
        let addenda =
            cone_distances.map(|distance| 0.95 * wheel.module * distance / wheel.cone_distances[0]);
        let cutter = Bevel {
            cone_distances,
            addenda,
            dedendum: 1.1 * wheel.dedendum * grown,
            thickness: 0.5,
            root_radius: 0.0,
            ..wheel
        };
        let cutter = cutter.form().fit(2e-6).unwrap();
        let tool = Tool {
            motion: &|point, turn| {
                turned(
                    moved(&pinion.frame(), turned(point, turn)),
                    (turn + PI / pair.teeth[0]) * ratio,
                )
            },
            reach: 1.3,
            flank: &|p| {
                let place = cutter.chart.locate(p);
                let inside = (0.0..1.0).contains(&cutter.outline.share(place.along))
                    && place.height < cutter.outline.tip(place.along);
                if inside {
                    (place.angle - cutter.angle_at(Side::Ahead, place.along, place.height))
                        * p.xy().norm()
                        * 0.8
                } else {
                    f64::INFINITY
                }
            },
            rounding: Some(&wheel_rounding(&cutter, &pinion)),
        };
        error(&pinion.form().unwrap(), &tool, rng)
    });
}
