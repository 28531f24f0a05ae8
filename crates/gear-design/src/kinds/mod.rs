//! From a design's inputs to each kind's blanks, placements and figures.

mod bevel;
mod cone;
mod crossed;
mod face;
mod hypoid;
mod inspection;
mod involute;
mod parallel;
mod planetary;
mod ring;
mod shifts;
mod train;
mod worm;

use gear_math::Angle;

use crate::build::Link;
use crate::build::basics::refuse_teeth;
use crate::gears::{Mesh, Model, Set};
use crate::reader::Reader;
use crate::report::{Figures, q};
use crate::warning::Code;
use crate::words::short;
use crate::{Kind, Refusal};

pub(crate) fn build(reader: &mut Reader) -> Result<Set, Refusal> {
    let mut set = match reader.kind() {
        Kind::Spur | Kind::Helical | Kind::Herringbone => train::build(reader),
        Kind::Ring => ring::build(reader),
        Kind::Rack => train::rack(reader),
        Kind::Planetary => planetary::build(reader),
        Kind::Bevel => bevel::build(reader),
        Kind::Hypoid => hypoid::build(reader),
        Kind::Worm => worm::build(reader),
        Kind::Crossed => crossed::build(reader),
        Kind::Face => face::build(reader),
    }?;
    for part in &mut set.parts {
        match part.is_rack() {
            true => part.figures.put(q::TRAVEL, -part.rate),
            false => part
                .figures
                .put(q::TURNS, part.rate / std::f64::consts::TAU),
        };
    }
    Ok(set)
}

/// The names of the parts, in order.
pub(crate) fn part_names(reader: &mut Reader) -> Result<Vec<String>, Refusal> {
    let count = crate::build::basics::teeth(reader)?.len();
    let last = |names: [&str; 2]| {
        names[2 - count..]
            .iter()
            .map(|&name| name.to_owned())
            .collect()
    };
    Ok(match reader.kind() {
        Kind::Ring => last(["pinion", "ring"]),
        Kind::Rack => last(["pinion", "rack"]),
        Kind::Worm => last(["worm", "wheel"]),
        Kind::Planetary => planetary::names(reader),
        _ => (0..count).map(|index| train::name(index, count)).collect(),
    })
}

impl Link {
    /// The mesh that this link became, with the ratio of its counts.
    fn mesh(&self, set: &Set, pressure_angles: [Angle; 2], slant: Angle, model: Model) -> Mesh {
        let [first, second] = self.stations.map(|part| &set.parts[part]);
        let mut figures = Figures::default();
        if !second.is_rack() {
            figures.put(
                q::RATIO,
                f64::from(second.solid.sections()[0].teeth.count)
                    / f64::from(first.solid.sections()[0].teeth.count),
            );
        }
        let Link {
            stations: parts,
            pitch_point,
            base_pitch,
            ..
        } = *self;
        Mesh {
            parts,
            pitch_point,
            pressure_angles,
            slant,
            base_pitch,
            model,
            roll: None,
            factors: Vec::new(),
            figures,
        }
    }
}

/// Warns of a mesh that will run roughly, and refuses one whose teeth hardly meet.
pub(crate) fn check_contact(
    reader: &Reader,
    set: &mut Set,
    parts: [usize; 2],
    total: f64,
) -> Result<(), Refusal> {
    let [first, second] = parts.map(|part| set.parts[part].name.clone());
    let least = if set.parts[parts[1]].is_ring() {
        1.0
    } else {
        0.5
    };
    if total < least || total.is_nan() {
        return Err(refuse_teeth(
            reader,
            format!(
                "the contact ratio of {first} and {second} is {:.2}, under the limit of {least}",
                total.max(0.0)
            ),
        ));
    }
    if total < 1.2
        && set.parts[parts[0]].blank_is_first(set)
        && set.parts[parts[1]].blank_is_first(set)
    {
        let effect = if total < 1.0 {
            "under 1, so the tips scrape and the motion is uneven"
        } else {
            "under 1.2, so it will run roughly"
        };
        let message = format!(
            "its contact ratio with the {second} is {}, {effect}; more teeth raise it",
            short((total * 100.0).floor() / 100.0)
        );
        set.warn(Code::LowContactRatio, &first, message);
    }
    Ok(())
}
