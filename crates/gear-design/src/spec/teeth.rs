//! Reads what all the teeth share: their size and their proportions.

use gear_assembly::round::round_down;
use gear_assembly::spec::{Arrangement, Proportions, Size, TeethSpec};
use gear_math::BasicRack;

use super::reader::Reader;
use super::shifts;
use crate::change::Change;
use crate::input::Input;
use crate::refusal::Refusal;
use crate::words::short;

const USUAL_PRESSURE_ANGLE: f64 = 20.0;

/// The least clearance under a mate's tips, in modules. At none they would rub its roots. The
/// margin is empirical.
const LEAST_CLEARANCE: f64 = 0.01;

/// The size, which is said in exactly one of four ways.
pub fn size(reader: &mut Reader) -> Result<Size, Refusal> {
    let mut given = Input::SIZES.to_vec();
    given.retain(|&input| reader.has(input));
    let input = match given[..] {
        [input] => input,
        [one, other, ..] => return Err(Refusal::both(one, other)),
        [] => {
            return Err(Refusal::new(
                Input::Module,
                "the size of the teeth is missing",
                "give --module, such as -m 2, or --diametral-pitch",
            ));
        }
    };
    let value = reader.optional(input).unwrap_or_default();
    Ok(match input {
        Input::NormalModule => Size::Normal(value),
        Input::TransverseModule => Size::Transverse(value),
        Input::DiametralPitch => Size::DiametralPitch(value),
        _ => Size::Module(value),
    })
}

pub fn read(
    reader: &mut Reader,
    size: Size,
    arrangement: &Arrangement,
) -> Result<TeethSpec, Refusal> {
    let rack = match arrangement {
        Arrangement::Bevel(bevel) if bevel.proportions == Proportions::Gleason => {
            reader.forbid(Input::AddendumFactor, "--proportions standard")?;
            reader.forbid(Input::DedendumFactor, "--proportions standard")?;
            BasicRack::default()
        }
        _ => depths(reader)?,
    };
    Ok(TeethSpec {
        size,
        pressure_angle: reader.angle(Input::PressureAngle, USUAL_PRESSURE_ANGLE),
        addendum: rack.addendum,
        dedendum: rack.dedendum,
        root_radius: reader.deferred(Input::RootRadiusFactor),
        backlash: reader.number(Input::Backlash, 0.0),
        balanced: shifts::is_balanced(reader),
        center_distance: reader.optional(Input::CenterDistance),
    })
}

/// The standard rack with the addendum and dedendum that were given.
fn depths(reader: &mut Reader) -> Result<BasicRack, Refusal> {
    let standard = BasicRack::default();
    let mut rack = standard;
    rack.addendum = reader.number(Input::AddendumFactor, standard.addendum);
    rack.dedendum = reader.number(Input::DedendumFactor, standard.dedendum);
    if rack.dedendum >= rack.addendum + LEAST_CLEARANCE {
        return Ok(rack);
    }
    let why = format!(
        "leaves no clearance under a mate's tips, at --addendum-factor {}",
        short(rack.addendum)
    );
    // Either depth may be brought to the standard's relation with the other.
    let deeper = round_down(rack.addendum + (standard.dedendum - standard.addendum), 3);
    let shallower = round_down(standard.addendum / standard.dedendum * rack.dedendum, 2);
    let refusal = Refusal::beyond(Input::DedendumFactor, rack.dedendum, why, deeper);
    Err(refusal.or_try([Change::one(Input::AddendumFactor, shallower)]))
}
