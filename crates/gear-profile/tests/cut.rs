//! Holds the fitted surfaces to 0.0001 module against a brute-force simulation of the cut.
//!
//! A point is on a generated surface when its least distance to the tool, over the whole motion, is zero. The tools
//! here are distance functions written apart from the product, and no equation of meshing is used.

use std::f64::consts::PI;

use fastrand::Rng;
use gear_math::bevel::{Cones, Trace};
use gear_math::cylindrical::Gear;
use gear_math::hypoid::Hypoid;
use gear_math::solve::{root, scanned_minimum};
use gear_math::worm::Worm;
use gear_math::{Angle, BasicRack, Hand};
use gear_profile::kinds::{Bevel, BevelForm, Cylindrical, FaceWheel, HypoidPinion, RingCutter, WormForm, WormSet};
use gear_profile::{Form, Pose, Role, Side, Vec2, Vec3, frame, moved};

const PROMISE: f64 = 1e-4;

fn turned(point: Vec3, angle: f64) -> Vec3 {
    Pose::rotation(Vec3::z() * angle).rotation * point
}

fn between(rng: &mut Rng, low: f64, high: f64) -> f64 {
    low + (high - low) * rng.f64()
}

fn involute(base: f64, radius: f64) -> f64 {
    Angle::acos(base / radius).involute()
}

/// The side of a tool that cuts the part's flank ahead, in the tool's own frame.
struct Tool<'a> {
    /// Takes a point of the part to the tool's frame, once the part has turned so far.
    motion: &'a dyn Fn(Vec3, f64) -> Vec3,
    /// How far the part turns to each side of having the point at angle zero.
    reach: f64,
    /// The signed distance to the flank, or infinity beyond the tool's tip.
    flank: &'a dyn Fn(Vec3) -> f64,
    /// The signed distance to the balls that round the tip.
    rounding: Option<&'a dyn Fn(Vec3) -> f64>,
}

/// The largest distance, in modules, of random points of the flank and the fillet from what the tool leaves.
fn error(form: &Form, tool: &Tool, rng: &mut Rng) -> f64 {
    let teeth = form.fit(2e-5 * form.module()).unwrap();
    let strips = [(Role::Flank(Side::Ahead), Some(tool.flank)), (Role::Fillet(Side::Ahead), tool.rounding)];
    let mut worst = 0.0_f64;
    for (role, distance) in strips.into_iter().filter_map(|(role, distance)| Some((role, distance?))) {
        for _ in 0..25 {
            let point =
                teeth.bands[rng.usize(..teeth.bands.len())].patches[teeth.strip(role)].point(rng.f64(), rng.f64());
            let middle = -teeth.chart.angle(point);
            let at =
                |turn| Some(distance((tool.motion)(point, turn))).filter(|d| d.is_finite()).unwrap_or(f64::INFINITY);
            worst = worst.max(scanned_minimum(at, middle - tool.reach, middle + tool.reach, 300, 30).1.abs());
        }
    }
    worst / form.module()
}

fn random_gear(rng: &mut Rng, teeth: f64) -> Gear {
    let mut gear = Gear::new(between(rng, 0.3, 8.0), teeth).unwrap();
    gear.rack.pressure_angle = Angle::from_degrees(between(rng, 15.0, 24.0));
    (gear.rack.root_radius, gear.backlash) = (between(rng, 0.0, 0.12), between(rng, 0.0, 0.1) * gear.module);
    gear
}

/// The error of a rack-cut gear against a rack whose pressure angle is off by `mistake` degrees.
fn rack_cut_error(rng: &mut Rng, mistake: f64) -> f64 {
    let teeth = f64::from(rng.u32(6..90));
    let mut gear = random_gear(rng, teeth);
    (gear.helix_angle, gear.shift) = (Angle::from_degrees(between(rng, -20.0, 45.0).max(0.0)), between(rng, -0.2, 0.3));
    gear.rack.root_radius *= 2.7;
    let (alpha, beta, radius) =
        (gear.rack.pressure_angle + Angle::from_degrees(mistake), gear.helix_angle, gear.reference_diameter() / 2.0);
    let (ball, depth) = (gear.rack.root_radius * gear.module, gear.dedendum());
    // The rack's normal section: height above the pitch plane, and distance from the middle of the part's tooth.
    let section = |p: Vec3| Vec2::new(p.x - radius, p.y * beta.cos() - p.z * beta.sin() - gear.tooth_thickness() / 2.0);
    let center = Vec2::new(ball - depth, ball / alpha.cos() + (depth - ball) * alpha.tan());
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
        &Cylindrical { gear, hand: Hand::Right, herringbone: false, face_width: 9.0 * gear.module }.external(),
        &tool,
        rng,
    )
}

#[test]
fn external_gears_are_what_the_rack_cuts() {
    let mut rng = Rng::with_seed(1);
    for round in 0..60 {
        let error = rack_cut_error(&mut rng, 0.0);
        assert!(error < PROMISE, "round {round}: {error:e}");
    }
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
    let center = turned(Vec3::x() * (tip - ball), flank_angle(tip - ball) + ball / base).xy();
    let flank = move |p: Vec3| {
        if p.xy().norm() > tip { f64::INFINITY } else { (flank_angle(p.xy().norm()) - p.y.atan2(p.x)) * base }
    };
    (flank, move |p: Vec3| (p.xy() - center).norm() - ball)
}

#[test]
fn rings_are_what_the_pinion_cuts() {
    let mut rng = Rng::with_seed(2);
    for round in 0..25 {
        let (teeth, cutter) = (f64::from(rng.u32(70..140)), f64::from(rng.u32(35..55)));
        let gear = random_gear(&mut rng, -teeth);
        let (radius, own) = (gear.module * teeth / 2.0, gear.module * cutter / 2.0);
        let start = (PI / teeth + gear.tooth_thickness() / (2.0 * radius)) * teeth / cutter;
        let (flank, rounding) =
            shaper(own, gear.rack.pressure_angle, 0.0, [own + gear.dedendum(), gear.rack.root_radius * gear.module]);
        let motion =
            |point, turn| turned(turned(point, turn) - Vec3::x() * (radius - own), -turn * teeth / cutter - start);
        let form = Cylindrical { gear, hand: Hand::Right, herringbone: false, face_width: 5.0 }
            .ring(RingCutter { teeth: cutter, rolling_diameter: 2.0 * radius });
        let error =
            error(&form, &Tool { motion: &motion, reach: 0.4, flank: &flank, rounding: Some(&rounding) }, &mut rng);
        assert!(error < PROMISE, "round {round}: {error:e}");
    }
}

#[test]
fn face_gears_are_what_the_pinion_cuts() {
    let mut rng = Rng::with_seed(3);
    for round in 0..15 {
        let (count, ratio) = (rng.u32(30..45), rng.u32(4..7));
        let mut pinion = random_gear(&mut rng, f64::from(count));
        pinion.rack.pressure_angle = Angle::from_degrees(between(&mut rng, 20.0, 23.0));
        let (m, own, ratio) = (pinion.module, pinion.reference_diameter() / 2.0, f64::from(ratio));
        let (radii, root_radius) = ([own * ratio + 4.0 * m, own * ratio - m], pinion.rack.root_radius * m);
        let wheel =
            FaceWheel { pinion, form_diameter: 2.0 * own - 1.6 * m, teeth: count * ratio as u32, root_radius, radii };
        let (flank, rounding) = shaper(
            own,
            pinion.rack.pressure_angle,
            pinion.tooth_thickness() / (2.0 * own),
            [own + 1.25 * m, root_radius],
        );
        let motion = |point, turn| {
            Some(turned(point, turn)).map(|p| turned(Vec3::new(own - p.z, p.y, p.x), -turn * ratio)).unwrap()
        };
        let error = error(
            &wheel.form(),
            &Tool { motion: &motion, reach: 0.7 / ratio, flank: &flank, rounding: Some(&rounding) },
            &mut rng,
        );
        assert!(error < PROMISE, "round {round}: {error:e}");
    }
}

fn bevel(teeth: u32, pitch_angle: Angle, [outer, width]: [f64; 2], trace: Trace, module: f64) -> Bevel {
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

#[test]
fn bevel_gears_are_what_the_crown_gear_cuts() {
    let mut rng = Rng::with_seed(4);
    for round in 0..24 {
        let (teeth, m) = (rng.u32(10..40), between(&mut rng, 0.5, 6.0));
        let cones =
            Cones::new(m, [f64::from(teeth), 45.0], Angle::from_degrees(between(&mut rng, 50.0, 110.0))).unwrap();
        let (delta, outer, beta) =
            (cones.pitch_angles[0], cones.cone_distance, Angle::from_degrees([0.0, 25.0, 35.0, 0.0][round % 4]));
        let (mean, cutter) = (0.86 * outer, (round % 4 >= 2).then(|| between(&mut rng, 0.6, 1.2) * outer));
        let gear = bevel(teeth, delta, [outer, 0.28 * outer], Trace::new(mean, beta, cutter).unwrap(), m * beta.cos());
        let (alpha, across) = (gear.pressure_angles[0], Vec2::new(beta.sin(), beta.cos()));
        let beside = |p: Vec3| {
            cutter.map_or((p.xy() - Vec2::x() * mean).dot(&across), |r| {
                (p.xy() - Vec2::x() * mean + across * r).norm() - r
            })
        };
        let (root_slope, to_flank) = (gear.dedendum / outer, |p: Vec3| -(beside(p) * alpha.cos() + p.z * alpha.sin()));
        let ball = |distance: f64| {
            let radius = gear.root_radius * distance / outer;
            let on_circle =
                |angle| turned(Vec3::new(distance, 0.0, radius * root_slope.hypot(1.0) - root_slope * distance), angle);
            root(|angle| Some(to_flank(on_circle(angle)) + radius), -0.6, 0.6, 1e-12)
                .ok()
                .map(|angle| (on_circle(angle), radius))
        };
        let crown =
            frame(Vec3::new(delta.sin(), 0.0, -delta.cos()), Vec3::new(delta.cos(), 0.0, delta.sin()), Vec3::zeros())
                .inverse();
        let tool = Tool {
            motion: &|point, turn| {
                turned(moved(&crown, turned(point, turn)), -(turn + PI / f64::from(2 * teeth)) * delta.sin())
            },
            reach: (6.0 / f64::from(teeth)).sqrt(),
            flank: &|p| {
                if p.z < -(root_slope - 0.2 * gear.module / outer * (1.0 - alpha.sin())) * p.xy().norm() {
                    f64::INFINITY
                } else {
                    to_flank(p)
                }
            },
            rounding: Some(&|p| {
                let gap =
                    |distance| ball(distance).map_or(f64::INFINITY, |(center, radius)| (p - center).norm() - radius);
                gear_math::solve::minimum(gap, p.xy().norm() - m, p.xy().norm() + m, 18).1
            }),
        };
        let error = error(&gear.form(), &tool, &mut rng);
        assert!(error < PROMISE, "round {round}: {error:e}");
    }
}

#[test]
fn worm_wheels_are_what_the_hob_cuts() {
    let mut rng = Rng::with_seed(5);
    for round in 0..16 {
        let (m, starts, teeth) = (between(&mut rng, 0.5, 6.0), f64::from(rng.u32(1..5)), rng.u32(24..70));
        let (worm, mut rack) = (Worm::new(m, starts, between(&mut rng, 11.0, 16.0) * m).unwrap(), BasicRack::default());
        let (form, shift) = ([WormForm::Axial, WormForm::Involute][round % 2], between(&mut rng, -0.1, 0.3));
        rack.root_radius = 0.25;
        let set = WormSet { worm, form, hand: Hand::Right, rack, wheel_teeth: teeth, shift, backlash: 0.0 };
        let (radius, advance, slant) =
            (worm.diameter / 2.0, m * starts / 2.0, worm.pressure_angle.cos() * worm.lead_angle().cos());
        let base = advance / slant.acos().tan();
        let rise = |r: f64| match form {
            WormForm::Axial => (r - radius) * worm.axial_pressure_angle().tan(),
            _ => advance * (involute(base, r) - involute(base, radius)),
        };
        let thread = |r: f64, angle: f64| PI * m / 4.0 + advance * angle + rise(r);
        let (tip, ball) = (radius + 1.25 * m, 0.25 * m);
        let center = |angle: f64| turned(Vec3::new(tip - ball, 0.0, thread(tip - ball, angle) + ball / slant), angle);
        let rounding = |p: Vec3| gear_math::solve::minimum(|angle| (p - center(angle)).norm() - ball, -1.2, 1.2, 30).1;
        let distance = worm.center_distance(f64::from(teeth), shift);
        let tool = Tool {
            motion: &|point, turn| {
                Some(turned(point, turn))
                    .map(|p| Vec3::new(distance - p.x, p.z, p.y - turn * m * f64::from(teeth) / 2.0))
                    .unwrap()
            },
            reach: 0.6,
            flank: &|p| {
                if p.xy().norm() > tip - 0.6 * ball {
                    f64::INFINITY
                } else {
                    (thread(p.xy().norm(), p.y.atan2(p.x)) - p.z) * slant
                }
            },
            // Only an involute helicoid is at the same distance from a helix everywhere along the axis.
            rounding: (form == WormForm::Involute).then_some(&rounding),
        };
        let error = error(&set.wheel(5.5 * m), &tool, &mut rng);
        assert!(error < PROMISE, "round {round}: {error:e}");
    }
}

#[test]
fn hypoid_pinions_are_what_the_wheel_cuts() {
    let mut rng = Rng::with_seed(6);
    for round in 0..10 {
        let (teeth, count) = (rng.u32(9..15), rng.u32(40..55));
        let pair =
            Hypoid::new(2.0, [f64::from(teeth), f64::from(count)], between(&mut rng, 0.0, 0.3) * f64::from(count))
                .unwrap();
        let (cones, ratio) = (pair.cones().unwrap(), pair.teeth[0] / pair.teeth[1]);
        let (mean, width) = (cones.mean_cone_distances[1], pair.face_width);
        let trace = Trace::new(mean, cones.spiral_angles[1], Some(pair.cutter_radius)).unwrap();
        let mut wheel =
            bevel(count, cones.pitch_angles[1], [mean + width / 2.0, width], trace, 2.0 * trace.spiral_angle.cos());
        (wheel.addenda, wheel.dedendum, wheel.root_radius) =
            (wheel.addenda.map(|a| 0.7 * a), 1.5 * wheel.module, 0.05 * wheel.module);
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
        let (outer, grown) = (mean + 0.9 * width, (mean + 0.9 * width) / wheel.cone_distances[0]);
        let cone_distances = [outer, 2.0 * mean - outer];
        let addenda = cone_distances.map(|distance| 0.95 * wheel.module * distance / wheel.cone_distances[0]);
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
                turned(moved(&pinion.frame(), turned(point, turn)), (turn + PI / pair.teeth[0]) * ratio)
            },
            reach: 1.3,
            flank: &|p| {
                let place = cutter.chart.locate(p);
                let inside = (0.0..1.0).contains(&cutter.outline.share(place.along))
                    && place.height < cutter.outline.tip(place.along);
                if inside {
                    (place.angle - cutter.angle_at(Side::Ahead, place.along, place.height)) * p.xy().norm() * 0.8
                } else {
                    f64::INFINITY
                }
            },
            rounding: None,
        };
        let error = error(&pinion.form().unwrap(), &tool, &mut rng);
        assert!(error < PROMISE, "round {round}: {error:e}");
    }
}
