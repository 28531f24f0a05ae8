//! Cuts and reports any set of gears on parallel axes.

use gear_math::cylindrical::{Gear, Pair};
use gear_math::{Angle, Contact};
use gear_profile::{Pose, Vec3, moved};

use super::involute::{self, Member};
use super::shifts;
use crate::Refusal;
use crate::build::{Link, Rig, Station};
use crate::gears::{Model, Set};
use crate::reader::Reader;
use crate::report::{Figures, q};
use crate::warning::Code;
use crate::words::short;

/// A member on its axis.
pub(super) struct Axle {
    pub name: String,
    pub member: usize,
    pub center: Vec3,
    /// Turns for one turn of the first part; for a rack, mm along −X.
    pub turns: f64,
}

/// Gears on parallel axes, and which of them mesh.
pub(super) struct Layout {
    pub members: Vec<Member>,
    pub axles: Vec<Axle>,
    pub meshes: Vec<[usize; 2]>,
    /// The shift at which the last member would have no play. A planetary ring may be given less.
    pub tight_shift: Option<f64>,
}

/// Shortens the tips of external gears whose shifts move their axes apart, so that each mesh keeps its clearance.
pub(super) fn keep_clearance(reader: &Reader, gears: &mut [Gear]) -> Result<(), Refusal> {
    for index in 1..gears.len() {
        let alteration = shifts::pair(reader, gears[index - 1], gears[index])?.tip_alteration();
        gears[index - 1..=index]
            .iter_mut()
            .for_each(|gear| gear.tip_alteration = gear.tip_alteration.min(alteration));
    }
    Ok(())
}

/// The contact ratios and the two lengths of a plane mesh. Returns the total ratio.
pub(super) fn contact_figures(figures: &mut Figures, contact: &Contact, face_width: f64) -> f64 {
    let (transverse, overlap) = (contact.contact_ratio(), contact.overlap_ratio(face_width));
    figures
        .put(q::APPROACH_LENGTH, contact.approach_length)
        .put(q::RECESS_LENGTH, contact.recess_length);
    figures
        .put(q::CONTACT_RATIO, transverse)
        .put(q::OVERLAP_RATIO, overlap)
        .put(q::TOTAL_CONTACT_RATIO, transverse + overlap);
    figures
        .put(q::WORKING_PRESSURE_ANGLE, contact.pressure_angle)
        .put(q::BASE_PITCH, contact.base_pitch);
    // Overlap cannot make up for flanks that never meet.
    if transverse > 0.1 {
        transverse + overlap
    } else {
        transverse
    }
}

impl Layout {
    /// The pair of a mesh at its working distance, and the play that it has.
    fn pair(&self, reader: &Reader, mesh: [usize; 2]) -> Result<(Pair, f64), Refusal> {
        let [first, mut second] = mesh.map(|axle| *self.members[self.axles[axle].member].gear());
        let mut play = first.backlash;
        if let Some(tight) = self.tight_shift.filter(|_| second.teeth < 0.0) {
            play += 2.0 * (tight - second.shift) * second.module * second.rack.pressure_angle.sin();
            (second.tip_alteration, second.shift) =
                (second.tip_alteration + second.shift - tight, tight);
        }
        Ok((shifts::pair(reader, first, second)?, play))
    }

    fn rig(&self, reader: &Reader) -> Result<Rig, Refusal> {
        let pairs = self
            .meshes
            .iter()
            .map(|&mesh| self.pair(reader, mesh))
            .collect::<Result<Vec<_>, _>>()?;
        let blank = |(index, member): (usize, &Member)| {
            let place = |mesh: &[usize; 2]| {
                mesh.iter()
                    .position(|&axle| self.axles[axle].member == index)
            };
            member.blank(
                self.meshes
                    .iter()
                    .zip(&pairs)
                    .find_map(|(mesh, (pair, _))| Some((pair, place(mesh)?))),
            )
        };
        let station = |axle: &Axle| {
            let turn = if self.members[axle.member].gear().teeth.is_finite() {
                std::f64::consts::TAU
            } else {
                1.0
            };
            let placement = Pose::translation(axle.center.x, axle.center.y, 0.0);
            Station {
                name: axle.name.clone(),
                blank: axle.member,
                placement,
                rate: turn * axle.turns,
            }
        };
        let link = |(&stations, (pair, backlash)): (&[usize; 2], &(Pair, f64))| {
            let ([from, to], [first, second]) =
                (stations.map(|axle| self.axles[axle].center), pair.gears());
            let toward = if second.teeth.is_infinite() {
                -Vec3::y()
            } else {
                (to - from).normalize() * second.teeth.signum()
            };
            let base_pitch = first.base_pitch() * first.base_helix_angle().cos();
            Link {
                stations,
                pitch_point: from + toward * (pair.working_diameters()[0] / 2.0),
                base_pitch,
                backlash: *backlash,
                sections: 0,
            }
        };
        Ok(Rig {
            blanks: self.members.iter().enumerate().map(blank).collect(),
            stations: self.axles.iter().map(station).collect(),
            links: self.meshes.iter().zip(&pairs).map(link).collect(),
        })
    }

    pub fn build(mut self, reader: &mut Reader) -> Result<Set, Refusal> {
        let mut cut = self.rig(reader)?.cut(reader)?;
        involute::report(reader, &mut cut, &mut self.members)?;
        let mut set = cut.set;
        for link in &cut.links {
            self.report_mesh(reader, &mut set, link)?;
        }
        Ok(set)
    }

    fn report_mesh(&self, reader: &Reader, set: &mut Set, link: &Link) -> Result<(), Refusal> {
        let (pair, _) = self.pair(reader, link.stations)?;
        let members = link
            .stations
            .map(|axle| &self.members[self.axles[axle].member]);
        let (heights, diameters, critical) = (
            pair.working_heights(),
            pair.working_diameters(),
            pair.critical_tip_diameters(),
        );
        let form = |i: usize| {
            members[i].is_undercut().then(|| {
                set.parts[link.stations[i]].solid.sections()[0]
                    .teeth
                    .form_height(0.0)
                    - heights[i]
            })
        };
        let whole = pair.contact();
        let (contact, herringbone) = (
            whole.above_forms([0, 1].map(form)),
            members[0].shape.herringbone,
        );
        // On the working cylinder the helix is steeper than on the reference one.
        let first = members[0].gear();
        let slant =
            Angle::atan(first.helix_angle.tan() * diameters[0] / first.reference_diameter());
        let normal = Angle::atan(pair.working_pressure_angle().tan() * slant.cos());
        let mut mesh = link.mesh(
            set,
            [normal; 2],
            slant * members[0].shape.hand.sign(),
            Model::Parallel {
                pair,
                contact,
                herringbone,
            },
        );
        let [from, to] = link
            .stations
            .map(|part| moved(&set.parts[part].placement, Vec3::zeros()).xy());
        let distance = if diameters[1].is_finite() {
            (to - from).norm()
        } else {
            from.y - to.y
        };
        mesh.figures.put(q::CENTER_DISTANCE, distance).put(
            q::CENTER_SHIFT,
            pair.center_shift() * pair.gears()[1].teeth.signum() + 0.0,
        );
        mesh.figures.put(
            q::MESH_BACKLASH,
            (link.backlash != first.backlash).then_some(link.backlash),
        );
        let width = members[0].shape.face_width.min(members[1].shape.face_width);
        let total = contact_figures(
            &mut mesh.figures,
            &contact,
            if herringbone { width / 2.0 } else { width },
        );
        super::check_contact(reader, set, link.stations, total)?;
        for (i, member) in members.into_iter().enumerate() {
            let (gear, part) = (member.gear(), &mut set.parts[link.stations[i]]);
            // A pinion's tips cannot reach a ring's base circle.
            let critical = Some(critical[i]).filter(|_| pair.gears()[1 - i].teeth > 0.0);
            if part.figures.number(q::WORKING_DIAMETER).is_none() {
                part.figures
                    .put(q::WORKING_DIAMETER, diameters[i].abs())
                    .put(q::WORKING_THICKNESS, gear.thickness_at(diameters[i]));
                part.figures.put(q::CRITICAL_TIP_DIAMETER, critical);
            }
            let reach = [whole.recess_length, whole.approach_length][i]
                - diameters[1 - i] / 2.0 * contact.pressure_angle.sin();
            if critical.is_some()
                && reach > 1e-9
                && link
                    .stations
                    .iter()
                    .all(|&p| set.parts[p].blank_is_first(set))
            {
                let (name, mate) = (
                    set.parts[link.stations[i]].name.clone(),
                    &members[1 - i].name,
                );
                let message = format!(
                    "its tips pass the {mate}'s interference point by {} mm, and clear only through undercut; more --shift or teeth on the {mate} cures that",
                    short(reach)
                );
                set.warn(Code::Interference, &name, message);
            }
        }
        set.meshes.push(mesh);
        Ok(())
    }
}
