//! Reads what only a bevel pair has.

use gear_assembly::spec::{BevelShafts, BevelSpec, FlankForm, Proportions, TraceKind};
use gear_math::{Angle, Hand};

use super::reader::Reader;
use crate::change::Change;
use crate::input::Input;
use crate::refusal::Refusal;
use crate::vocabulary::Choice;

/// Default angles, in degrees.
const USUAL_SHAFTS: f64 = 90.0;
const USUAL_SPIRAL: f64 = 35.0;

/// The ratio that is advised in place of equal counts.
const USUAL_RATIO: f64 = 3.0;

pub fn read(reader: &mut Reader, counts: &[f64]) -> Result<BevelSpec, Refusal> {
    let trace = trace(reader);
    let spiral_angle = spiral_angle(reader, trace)?;
    let shafts = shafts(reader, counts)?;
    if !trace.is_curved() {
        reader.forbid(Input::CutterRadius, "--trace spiral or zerol")?;
    }
    let form = form(reader, trace)?;
    let hand = if trace == TraceKind::Straight {
        reader.forbid(Input::Hand, "a --trace other than straight")?;
        Hand::Right
    } else {
        reader.choice(Input::Hand, Hand::Right)
    };
    Ok(BevelSpec {
        shafts,
        trace,
        spiral_angle,
        cutter_radius: reader.deferred(Input::CutterRadius),
        hand,
        form,
        proportions: reader.choice(Input::Proportions, Proportions::Standard),
    })
}

/// The trace: as given, or as a spiral angle and a cutter imply it.
fn trace(reader: &mut Reader) -> TraceKind {
    let implied = match reader.peek_number(Input::SpiralAngle) {
        Some(0.0) if reader.has(Input::CutterRadius) => TraceKind::Zerol,
        Some(0.0) | None => TraceKind::Straight,
        Some(_) => TraceKind::Spiral,
    };
    reader.choice(Input::Trace, implied)
}

fn spiral_angle(reader: &mut Reader, trace: TraceKind) -> Result<Angle, Refusal> {
    match (trace, reader.peek_number(Input::SpiralAngle)) {
        (TraceKind::Straight | TraceKind::Zerol, None | Some(0.0)) => {
            reader.consume(Input::SpiralAngle);
            Ok(Angle::ZERO)
        }
        (TraceKind::Straight | TraceKind::Zerol, Some(_)) => {
            let name = trace.word();
            let needed = format!("--trace spiral or skew, since {name} teeth have none");
            Err(Refusal::needs(Input::SpiralAngle, needed))
        }
        (TraceKind::Skew, Some(0.0)) => {
            let why = "makes skew teeth straight: it must be above 0";
            Err(Refusal::beyond(Input::SpiralAngle, 0.0, why, USUAL_SPIRAL))
        }
        (TraceKind::Skew | TraceKind::Spiral, _) => {
            Ok(reader.angle(Input::SpiralAngle, USUAL_SPIRAL))
        }
    }
}

fn shafts(reader: &mut Reader, counts: &[f64]) -> Result<BevelShafts, Refusal> {
    reader.exclusive(Input::Crown, Input::ShaftAngle)?;
    reader.exclusive(Input::Crown, Input::Internal)?;
    let is_crown = reader.switch(Input::Crown);
    let is_internal = reader.switch(Input::Internal);
    if let [pinion, wheel] = *counts
        && pinion == wheel
        && (is_crown || is_internal)
    {
        let reason =
            format!("with equal --teeth {pinion} {wheel}, neither gear can be flat or internal");
        let larger = Change::list(Input::Teeth, [pinion, USUAL_RATIO * wheel]);
        return Err(Refusal::with_change(Input::Teeth, reason, larger));
    }
    if is_crown {
        return Ok(BevelShafts::Crown);
    }
    let angle = reader.angle(Input::ShaftAngle, USUAL_SHAFTS);
    Ok(if is_internal {
        BevelShafts::Internal(angle)
    } else {
        BevelShafts::At(angle)
    })
}

fn form(reader: &mut Reader, trace: TraceKind) -> Result<FlankForm, Refusal> {
    let form = reader.choice(Input::Form, FlankForm::Octoid);
    if form == FlankForm::Octoid || trace == TraceKind::Straight {
        return Ok(form);
    }
    let reason = format!(
        "--form {} has straight teeth only, and the trace is {}",
        form.word(),
        trace.word()
    );
    Err(Refusal::new(Input::Form, reason, "use --form octoid"))
}
