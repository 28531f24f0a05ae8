//! The ratio of the whole set, and the speed of every part.

use std::f64::consts::TAU;

use gear_math::forces;
use gear_math::planetary::{self, Member};

use crate::gears::{Model, Set};
use crate::reader::Reader;
use crate::report::q;
use crate::{Input, Kind, Refusal};

/// How the first part runs. Signs are about its own +Z.
pub(super) struct Running {
    /// Its speed against any carrier.
    pub speed: Option<f64>,
    /// The torque that is applied to it.
    pub torque: Option<f64>,
    /// The sign of that torque, also where its size is unknown.
    pub sense: f64,
}

/// For a turn of the input: the turns of the first part and of the carrier, the first part's share of the torque, and
/// the ratio.
struct Gearing {
    first: f64,
    carrier: f64,
    torque: f64,
    ratio: f64,
}

fn planetary_gearing(reader: &mut Reader, set: &Set) -> Result<Gearing, Refusal> {
    let given = |input| reader.peek_words(input).map(|words| words[0]);
    let (input, fixed) = (given(Input::InputMember), given(Input::Fixed));
    let input = reader.word(
        Input::InputMember,
        if fixed == Some("sun") {
            "ring"
        } else {
            input.unwrap_or("sun")
        },
    );
    let fixed = reader.word(Input::Fixed, if input == "ring" { "sun" } else { "ring" });
    let members = [
        ("sun", Member::Sun),
        ("ring", Member::Ring),
        ("carrier", Member::Carrier),
    ];
    let others: Vec<_> = members
        .into_iter()
        .filter(|(name, _)| ![input, fixed].contains(name))
        .collect();
    let [(_, output)] = others[..] else {
        return Err(Refusal::new(
            Input::Fixed,
            format!("the {input} cannot be both --input and --fixed"),
            format!("try --fixed {}", others[0].0),
        ));
    };
    let input = members
        .into_iter()
        .find(|member| member.0 == input)
        .map_or(Member::Sun, |member| member.1);
    let [sun, ring] =
        [0, set.parts.len() - 1].map(|part| set.parts[part].solid.sections()[0].teeth.count);
    let ratio = planetary::ratio(sun, ring, input, output);
    let turns = |member| {
        if member == input {
            1.0
        } else if member == output {
            1.0 / ratio
        } else {
            0.0
        }
    };
    let torque = planetary::weight(sun, ring, Member::Sun) / planetary::weight(sun, ring, input);
    Ok(Gearing {
        first: turns(Member::Sun),
        carrier: turns(Member::Carrier),
        torque,
        ratio,
    })
}

pub(super) fn read(reader: &mut Reader, set: &mut Set) -> Result<Running, Refusal> {
    reader.exclusive(Input::Power, Input::Torque)?;
    let speed = reader.optional(Input::Speed);
    let torque = match (reader.optional(Input::Power), speed) {
        (Some(_), None) => {
            return Err(Refusal::new(
                Input::Power,
                "--power needs --speed",
                "add it, such as --speed 1450, or give --torque instead",
            ));
        }
        (Some(power), Some(speed)) => Some(forces::torque(power, speed)),
        (None, _) => reader.optional(Input::Torque),
    };
    // Only a hypoid's two flanks differ, so that its direction matters at rest.
    let mut sense = 1.0;
    if speed.is_none() && torque.is_none() && reader.kind() != Kind::Hypoid {
        reader.forbid(Input::Direction, "--speed or --torque")?;
    } else if reader.word(Input::Direction, "ccw") == "cw" {
        sense = -1.0;
    }
    let last = &set.parts[set.parts.len() - 1];
    let (ends_in_rack, last_rate) = (last.is_rack(), last.rate);
    let gearing = match reader.kind() {
        Kind::Planetary => planetary_gearing(reader, set)?,
        _ => Gearing {
            first: 1.0,
            carrier: 0.0,
            torque: 1.0,
            ratio: TAU / last_rate,
        },
    };
    if ends_in_rack {
        set.drive.put(
            q::OUTPUT_FORCE,
            torque.map(|torque| 1000.0 * torque * gearing.ratio.abs()),
        );
    } else {
        let signed = matches!(set.meshes[0].model, Model::Parallel { .. });
        set.drive.put(
            q::DRIVE_RATIO,
            if signed {
                gearing.ratio
            } else {
                gearing.ratio.abs()
            },
        );
        set.drive.put(
            q::OUTPUT_SPEED,
            speed.map(|speed| speed / gearing.ratio.abs()),
        );
        set.drive.put(
            q::OUTPUT_TORQUE,
            torque.map(|torque| torque * gearing.ratio.abs()),
        );
    }
    let relative = gearing.first - gearing.carrier;
    for part in set
        .parts
        .iter_mut()
        .filter(|_| speed.is_some() || torque.is_some())
    {
        let turns = Some(gearing.carrier + relative * part.rate / TAU)
            .filter(|turns| turns.abs() > 1e-12)
            .unwrap_or(0.0);
        match part.is_rack() {
            true => part.figures.put(
                q::LINEAR_SPEED,
                speed.map(|speed| speed * part.rate.abs() / 60_000.0),
            ),
            false => {
                let direction = if turns == 0.0 {
                    "held"
                } else if turns * sense > 0.0 {
                    "ccw"
                } else {
                    "cw"
                };
                part.figures
                    .put(q::SPEED, speed.map(|speed| speed * turns.abs()))
                    .put(q::DIRECTION, direction)
            }
        };
    }
    if reader.kind() == Kind::Planetary {
        set.drive.put(
            q::CARRIER_SPEED,
            speed.map(|speed| speed * gearing.carrier.abs()),
        );
    }
    let torque = torque.map(|torque| torque * sense * gearing.torque);
    Ok(Running {
        speed: speed.map(|speed| speed * sense * relative),
        torque,
        sense: sense * gearing.torque.signum(),
    })
}
