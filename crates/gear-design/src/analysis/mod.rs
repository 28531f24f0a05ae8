//! How the gears will run: speeds, sliding, forces and strength.

mod drive;
mod factors;
mod loads;
mod quality;
mod strength;

pub(crate) use factors::Factor;
pub(crate) use loads::FreeBody;

use crate::gears::Set;
use crate::reader::Reader;
use crate::{Input, Refusal};

pub(crate) fn run(reader: &mut Reader, set: &mut Set) -> Result<(), Refusal> {
    use Input::*;
    if set.meshes.is_empty() {
        let inputs = [Power, Torque, Speed, Direction, Friction, Bearings, Factor];
        return inputs
            .into_iter()
            .try_for_each(|input| reader.forbid(input, "a mate: a second count in --teeth"));
    }
    let running = drive::read(reader, set)?;
    let friction = quality::report(reader, set, &running)?;
    let Some(torque) = running.torque else {
        return [Bearings, Factor].into_iter().try_for_each(|input| {
            reader.forbid(input, "a load: --torque, or --power and --speed")
        });
    };
    loads::solve(reader, set, torque, friction)?;
    strength::rate(reader, set)
}
