//! Sliding, efficiency and the limits of interference.

use std::f64::consts::TAU;

use gear_math::cylindrical::Pair;
use gear_math::{Contact, sliding, worm};
use gear_profile::{Meeting, Side, Vec3};

use super::drive::Running;
use crate::gears::{Model, Set};
use crate::reader::Reader;
use crate::report::{Figures, q};
use crate::{Input, Refusal};

/// `cone` scales the virtual pair's count and addendum to those of the real one at its heel.
fn plane(
    figures: &mut Figures,
    (pair, contact): (&Pair, &Contact),
    friction: f64,
    cone: [f64; 2],
) -> f64 {
    let [pinion, wheel] = pair.gears();
    figures
        .put(q::SPECIFIC_SLIDING, sliding::worst_specific(contact))
        .put(q::TOTAL_SLIDING, sliding::total(contact));
    figures.put(q::EFFICIENCY, sliding::efficiency(contact, friction));
    if pinion.teeth > 0.0 && pinion.teeth.is_finite() {
        let fewest = sliding::minimum_pinion_teeth(
            wheel.teeth,
            wheel.addendum() / wheel.transverse_module(),
            pinion.transverse_pressure_angle(),
        );
        figures.put(
            q::MINIMUM_PINION_TEETH,
            Some(fewest * cone[0]).filter(|&fewest| fewest >= 0.0),
        );
        figures.put(
            q::MAXIMUM_ADDENDUM,
            (sliding::maximum_addendum(contact) + pair.working_heights()[1]) * cone[1],
        );
    }
    sliding::speed(contact, contact.approach_length.max(contact.recess_length))
}

/// The power that leaves over the power that enters, with the load spread evenly over the points of contact.
fn efficiency(meetings: &[Meeting], friction: f64) -> f64 {
    let force = |m: &Meeting| {
        let drag = (m.velocities[0] - m.velocities[1])
            .try_normalize(1e-12)
            .unwrap_or_default()
            * friction;
        // The velocities are those of a growing phase, whichever flank drives.
        drag + m.normal * m.normal.dot(&m.velocities[0]).signum()
    };
    let power = |part: usize| {
        meetings
            .iter()
            .map(|m| force(m).dot(&m.velocities[part]))
            .sum::<f64>()
    };
    power(1) / power(0)
}

/// The coefficient of friction: as given, from a worm's sliding speed, or the default.
fn friction(reader: &mut Reader, set: &Set, running: &Running) -> f64 {
    match (&set.meshes[0].model, running.speed) {
        (Model::Worm(gear), Some(speed)) if !reader.has(Input::Friction) => {
            worm::friction(gear.sliding_speed(speed.abs()))
        }
        _ => reader.number(Input::Friction, 0.05),
    }
}

/// Adds the figures to every mesh, and returns the coefficient of friction.
pub(super) fn report(
    reader: &mut Reader,
    set: &mut Set,
    running: &Running,
) -> Result<f64, Refusal> {
    let friction = friction(reader, set, running);
    for index in 0..set.meshes.len() {
        let (mesh, mut figures) = (&set.meshes[index], Figures::default());
        let (engagement, [driver, driven]) = (
            set.engagement(mesh),
            mesh.parts.map(|part| &set.parts[part]),
        );
        let pitch_speed = engagement.members[0].velocity(mesh.pitch_point).norm();
        let generated = mesh.plane().is_none().then(|| {
            engagement.meetings(
                Side::of(running.sense),
                reader.noted(Input::Backlash).map_or(0.0, |b| b[0]),
            )
        });
        let meetings = generated.as_deref().unwrap_or_default();
        let sliding = match &mesh.model {
            Model::Parallel { pair, contact, .. } => {
                plane(&mut figures, (pair, contact), friction, [1.0; 2])
            }
            Model::Bevel {
                cones,
                pair,
                contact,
                ..
            } => {
                let outward = cones.cone_distance
                    / mesh
                        .figures
                        .number(q::MEAN_CONE_DISTANCE)
                        .unwrap_or(cones.cone_distance);
                plane(
                    &mut figures,
                    (pair, contact),
                    friction,
                    [cones.pitch_angles[0].cos(), outward],
                )
            }
            Model::Worm(gear) => {
                let back = gear.back_driving_efficiency(friction);
                figures
                    .put(q::EFFICIENCY, gear.efficiency(friction))
                    .put(q::BACK_DRIVING_EFFICIENCY, back)
                    .put(q::SELF_LOCKING, back <= 0.0);
                gear.diameter / (2.0 * mesh.pitch_point.x * gear.lead_angle().cos())
            }
            Model::Generated => {
                let back = efficiency(meetings, -friction).recip();
                figures
                    .put(q::EFFICIENCY, efficiency(meetings, friction))
                    .put(q::BACK_DRIVING_EFFICIENCY, back)
                    .put(q::SELF_LOCKING, back <= 0.0);
                meetings
                    .iter()
                    .map(|m| (m.velocities[0] - m.velocities[1]).norm())
                    .fold(0.0, f64::max)
                    / pitch_speed
            }
        };
        figures
            .put(q::FRICTION, friction)
            .put(q::SLIDING_RATIO, sliding);
        if let Some(speed) = running.speed {
            let spin = |part: &crate::gears::Part| {
                if part.is_rack() {
                    Vec3::zeros()
                } else {
                    part.placement * Vec3::z() * (part.rate / TAU * speed)
                }
            };
            let pitches_a_second =
                (speed * driver.rate / driver.solid.sections()[0].teeth.pitch).abs() / 60.0;
            figures.put(q::RELATIVE_SPEED, (spin(driver) - spin(driven)).norm());
            figures.put(
                q::SLIDING_SPEED,
                sliding * pitch_speed * pitches_a_second / 1000.0,
            );
        }
        if generated.is_some() {
            let phases = || meetings.iter().map(|meeting| meeting.phase);
            let ratio = (phases().fold(f64::NEG_INFINITY, f64::max)
                - phases().fold(f64::INFINITY, f64::min))
            .max(0.0);
            figures
                .put(q::CONTACT_RATIO, ratio)
                .put(q::TOTAL_CONTACT_RATIO, ratio);
            crate::kinds::check_contact(reader, set, [0, 1], ratio)?;
        }
        if figures
            .number(q::EFFICIENCY)
            .is_none_or(|efficiency| efficiency <= 0.0)
        {
            return Err(Refusal::beyond(
                Input::Friction,
                friction,
                "jams the mesh: its efficiency must stay above 0",
                crate::words::round_down(friction / 4.0, 1),
            ));
        }
        set.meshes[index].figures.extend(figures);
    }
    Ok(friction)
}
