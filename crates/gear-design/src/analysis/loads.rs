//! The forces in every mesh, and each part as a free body.

use gear_math::Angle;
use gear_math::forces::{self, Flank};
use gear_profile::{Side, Vec3, moved};

use crate::change::Change;
use crate::gears::{Mesh, Model, Part, Set};
use crate::reader::Reader;
use crate::report::q;
use crate::words::{round_up, short};
use crate::{Input, Kind, Refusal};

/// What acts on a part, in its own frame. Forces are N and points mm.
#[derive(Clone, Debug, Default)]
pub(crate) struct FreeBody {
    /// From its mates, as (point, force).
    pub teeth: Vec<(Vec3, Vec3)>,
    /// From its two bearings, if they are given.
    pub bearings: Vec<(Vec3, Vec3)>,
}

impl FreeBody {
    pub fn resultant(&self) -> Vec3 {
        self.teeth.iter().map(|load| load.1).sum()
    }

    /// The torque of the mates about +Z, in N·m. The shaft applies its negative.
    pub fn torque(&self) -> f64 {
        let moments = || {
            self.teeth
                .iter()
                .map(|(point, force)| point.cross(force).z / 1000.0)
        };
        Some(moments().sum::<f64>())
            .filter(|sum| sum.abs() > 1e-9 * moments().map(f64::abs).sum::<f64>())
            .unwrap_or(0.0)
    }
}

impl Part {
    /// The z of the middle of the face, on the reference surface.
    pub(crate) fn mid_face(&self) -> f64 {
        let teeth = &self.solid.sections()[0].teeth;
        teeth.chart.meridian(teeth.outline.along(0.5), 0.0).y
    }

    /// The tangential, radial and axial parts of a force of its own frame, as the report signs them.
    pub(crate) fn components(&self, (point, force): (Vec3, Vec3)) -> [f64; 3] {
        let tangent = self.solid.sections()[0]
            .teeth
            .chart
            .velocity(point)
            .normalize();
        let clean = |component: f64| {
            if component.abs() < 1e-12 * force.norm() {
                0.0
            } else {
                component
            }
        };
        [
            force.dot(&tangent).abs(),
            -force.dot(&tangent.cross(&Vec3::z())),
            -force.z,
        ]
        .map(clean)
    }
}

/// Where the force on the driver acts and what it is, in the assembly, and the total on the flanks.
fn on_driver(set: &Set, mesh: &Mesh, torque: f64, friction: f64) -> Option<(Vec3, Vec3, f64)> {
    let [driver, driven] = mesh.parts.map(|part| &set.parts[part]);
    let (point, up) = (
        moved(&driver.placement.inverse(), mesh.pitch_point),
        driver.solid.sections()[0].teeth.chart.up,
    );
    let mut flank = Flank::new(
        2.0 * point.xy().norm(),
        mesh.pressure_angles[Side::of(torque) as usize],
    )
    .ok()?;
    (flank.helix_angle, flank.pitch_angle) = (mesh.slant, Angle::from_radians(up.y.atan2(up.x)));
    flank.friction = if matches!(mesh.model, Model::Worm(_)) {
        friction
    } else {
        0.0
    };
    let (parts, outward) = (flank.force(torque), point.xy().normalize().push(0.0));
    let mut force = -Vec3::z().cross(&outward) * parts.tangential.copysign(torque)
        - outward * parts.radial
        - Vec3::z() * parts.axial;
    let total = force.norm();
    if matches!(
        mesh.model,
        Model::Parallel {
            herringbone: true,
            ..
        }
    ) {
        force.z = 0.0;
    }
    let (force, mut point) = (driver.placement * force, mesh.pitch_point);
    // Shifts move the line of action of crossed axes along the driver's axis, to where both parts have the same power.
    let power =
        |point| force.dot(&(driver.mounted().velocity(point) - driven.mounted().velocity(point)));
    if matches!(mesh.model, Model::Generated)
        && mesh
            .figures
            .number(q::CENTER_SHIFT)
            .is_some_and(|shift| shift != 0.0)
    {
        let axis = driver.placement * Vec3::z();
        point += axis * (power(point) / (power(point) - power(point + axis)));
    }
    Some((point, force, total))
}

/// The positions of each part's two bearings, if it has any.
fn bearings(reader: &mut Reader, set: &Set) -> Result<Vec<Option<[f64; 2]>>, Refusal> {
    let Some(given) = reader.peek(Input::Bearings) else {
        return Ok(vec![None; set.parts.len()]);
    };
    reader.take(Input::Bearings);
    let shafts = set.parts.iter().filter(|part| !part.is_rack()).count();
    let counts = set
        .parts
        .iter()
        .filter(|part| !part.is_rack())
        .map(|part| part.blank + 1)
        .max()
        .unwrap_or(0);
    let usual = |count: usize| {
        let half = round_up(set.parts[0].solid.sections()[0].teeth.outline.width(), 1);
        Change::list(Input::Bearings, [-half, half].repeat(count))
    };
    if ![2, 2 * counts, 2 * shafts].contains(&given.len()) {
        let reason = format!(
            "--bearings has {} values, and takes two for each shaft: {}",
            given.len(),
            2 * counts
        );
        return Err(Refusal::with_change(Input::Bearings, reason, usual(counts)));
    }
    if let Some(pair) = given
        .chunks(2)
        .find(|pair| (pair[0] - pair[1]).abs() < 1e-3)
    {
        let reason = format!(
            "two --bearings are both at {} mm, and must be at least 0.001 mm apart",
            short(pair[0])
        );
        return Err(Refusal::with_change(
            Input::Bearings,
            reason,
            usual(given.len() / 2),
        ));
    }
    let of = |(index, part): (usize, &Part)| {
        let pair = if given.len() == 2 {
            0
        } else if given.len() == 2 * shafts {
            index
        } else {
            part.blank
        };
        (!part.is_rack()).then(|| [given[2 * pair], given[2 * pair + 1]])
    };
    Ok(set.parts.iter().enumerate().map(of).collect())
}

/// Passes `torque`, which is applied to the first part, through every mesh.
pub(super) fn solve(
    reader: &mut Reader,
    set: &mut Set,
    torque: f64,
    friction: f64,
) -> Result<(), Refusal> {
    let mut bodies = vec![FreeBody::default(); set.parts.len()];
    let branches = set.meshes.iter().filter(|mesh| mesh.parts[0] == 0).count() as f64;
    for index in 0..set.meshes.len() {
        let (mesh, parts) = (&set.meshes[index], set.meshes[index].parts);
        // Planets share the load equally. An idler passes on what it has received.
        let driving = if parts[0] == 0 {
            torque / branches
        } else {
            bodies[parts[0]].torque()
        };
        let Some((point, force, total)) = on_driver(set, mesh, driving, friction) else {
            continue;
        };
        let [first, second] = [(parts[0], 1.0), (parts[1], -1.0)].map(|(part, sign)| {
            let own = set.parts[part].placement.inverse();
            let load = (moved(&own, point), own * force * sign);
            bodies[part].teeth.push(load);
            set.parts[part].components(load)
        });
        let spiral =
            matches!(reader.kind(), Kind::Bevel | Kind::Hypoid) && mesh.slant != Angle::ZERO;
        let pinion = if set.parts[0].solid.sections()[0].teeth.count
            <= set.parts[1].solid.sections()[0].teeth.count
        {
            first
        } else {
            second
        };
        let figures = &mut set.meshes[index].figures;
        for (axis, quantity) in [q::TANGENTIAL_FORCE, q::RADIAL_FORCE, q::AXIAL_FORCE]
            .into_iter()
            .enumerate()
        {
            figures.put(quantity, [first[axis], second[axis]]);
        }
        figures
            .put(q::TOTAL_FORCE, [total; 2])
            .put(q::PULLED_INTO_MESH, spiral.then_some(pinion[2] < 0.0));
        if spiral && pinion[2] < 0.0 {
            let remedy = "Its bearings must hold it back without end play. The other hand or direction pushes it out, which is safer.";
            set.notes
                .push(format!("The thrust pulls the pinion into mesh. {remedy}"));
        }
    }
    let positions = bearings(reader, set)?;
    for ((part, mut body), positions) in set.parts.iter_mut().zip(bodies).zip(positions) {
        let (resultant, middle) = (body.resultant(), part.mid_face());
        let largest = body
            .teeth
            .iter()
            .map(|load| load.1.norm())
            .fold(0.0, f64::max);
        let clean = |force: f64| {
            if force.abs() < 1e-9 * largest {
                0.0
            } else {
                force
            }
        };
        if !part.is_rack() {
            part.figures
                .put(q::TORQUE, body.torque().abs())
                .put(q::SHAFT_LOAD, clean(resultant.xy().norm()));
        }
        part.figures.put(q::THRUST, clean(-resultant.z));
        let loads: Vec<([f64; 3], [f64; 3])> = body
            .teeth
            .iter()
            .map(|&(point, force)| (point.into(), force.into()))
            .collect();
        if let Some((positions, Ok(reactions))) = positions.map(|at| {
            (
                at,
                forces::bearing_reactions(&loads, at.map(|z| z + middle)),
            )
        }) {
            let keys = [
                [
                    q::FIRST_BEARING_POSITION,
                    q::FIRST_BEARING_RADIAL,
                    q::FIRST_BEARING_FORCE,
                ],
                [
                    q::SECOND_BEARING_POSITION,
                    q::SECOND_BEARING_RADIAL,
                    q::SECOND_BEARING_FORCE,
                ],
            ];
            for ((position, force), keys) in positions
                .into_iter()
                .zip(reactions.map(|force| force.map(clean)))
                .zip(keys)
            {
                part.figures
                    .put(keys[0], position)
                    .put(keys[1], force[0].hypot(force[1]))
                    .put(keys[2], force);
                body.bearings
                    .push((Vec3::z() * (position + middle), force.into()));
            }
        }
        part.loads = Some(body);
    }
    if reader.kind() == Kind::Planetary {
        let on_pin = |part: &Part| {
            Some(
                moved(&part.placement, Vec3::zeros())
                    .cross(&(part.placement * part.loads.as_ref()?.resultant()))
                    .z,
            )
        };
        set.drive.put(
            q::CARRIER_TORQUE,
            set.parts.iter().filter_map(on_pin).sum::<f64>().abs() / 1000.0,
        );
    }
    Ok(())
}
