//! Reads the size of the teeth, which is said in exactly one of several ways.

use std::f64::consts::PI;

use gear_assembly::spec::{Length, Size};

use super::reader::Reader;
use crate::design::{Pitch, Setting};
use crate::input::Input;
use crate::refusal::Refusal;

/// The module of a spec until the true one has been solved.
const UNSOLVED: Size = Size::Module(1.0);

/// The size, and how it was said.
#[derive(Clone, Copy, Debug)]
pub struct Sizing {
    /// The input that said it.
    pub input: Input,
    pub size: Size,
    /// Where it was said in teeth per inch.
    pub pitch: Option<Pitch>,
    /// The length, and its value, from which the module is still to be solved.
    pub known: Option<(Length, f64)>,
}

impl Sizing {
    /// The share of the usual depth that the teeth of a stub pitch have.
    pub fn stub_share(&self) -> Option<f64> {
        let pitch = self.pitch?;
        Some(pitch.of_diameters / pitch.of_depths?)
    }
}

/// The one input that says the size.
fn input_of_size(reader: &Reader) -> Result<Input, Refusal> {
    let mut given = Input::SIZES.to_vec();
    given.retain(|&input| reader.has(input));
    match given[..] {
        [input] => Ok(input),
        [one, other, ..] => Err(Refusal::both(one, other)),
        [] if reader.has(Input::CenterDistance) => Ok(Input::CenterDistance),
        [] => Err(Refusal::new(
            Input::Module,
            "the size of the teeth is missing",
            "give --module, such as -m 2, or --diametral-pitch, --circular-pitch or --tip-diameter",
        )),
    }
}

/// The pitch that an input holds, noted as the diametral pitch whichever input that is.
fn pitch(reader: &mut Reader, input: Input) -> Option<Pitch> {
    let pitch = match reader.peek_setting(input)? {
        Setting::Pitch(pitch) => *pitch,
        _ if input == Input::DiametralPitch => Pitch::whole_depth(reader.peek_number(input)?),
        _ => return None,
    };
    reader.consume(input);
    reader.note(Input::DiametralPitch, Setting::of_pitch(pitch));
    Some(pitch)
}

pub fn read(reader: &mut Reader) -> Result<Sizing, Refusal> {
    let input = input_of_size(reader)?;
    let mut sizing = Sizing {
        input,
        size: UNSOLVED,
        pitch: pitch(reader, input),
        known: None,
    };
    if let Some(pitch) = sizing.pitch {
        sizing.size = Size::DiametralPitch(pitch.of_diameters);
        return Ok(sizing);
    }
    let value = reader.optional(input).unwrap_or_default();
    match input {
        Input::NormalModule => sizing.size = Size::Normal(value),
        Input::TransverseModule => sizing.size = Size::Transverse(value),
        Input::CircularPitch => sizing.size = Size::Module(value / PI),
        Input::CenterDistance => sizing.known = Some((Length::CenterDistance, value)),
        Input::ReferenceDiameter => {
            reader.exclusive(Input::WormDiameter, input)?;
            sizing.known = Some((Length::ReferenceDiameter, value));
        }
        Input::TipDiameter => {
            // The shifts that a centre distance solves would undo any change of the module.
            reader.exclusive(input, Input::CenterDistance)?;
            sizing.known = Some((Length::TipDiameter, value));
        }
        _ => sizing.size = Size::Module(value),
    }
    Ok(sizing)
}
