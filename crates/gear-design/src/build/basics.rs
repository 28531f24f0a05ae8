//! Reads the inputs that every kind has.

use gear_math::{Angle, BasicRack, Hand};
use gear_profile::{CutError, Form};

pub(crate) use super::remedy::refuse_teeth;
use crate::change::Change;
use crate::reader::Reader;
use crate::words::{round_down, short};
use crate::{Input, Kind, Refusal};

pub(crate) use gear_profile::{LEAST_LAND, LEAST_ROUNDING, largest_rounding as largest_radius};

pub(crate) fn angle(reader: &mut Reader, input: Input, default: f64) -> Angle {
    Angle::from_degrees(reader.number(input, default))
}

pub(crate) fn hand(reader: &mut Reader) -> Hand {
    if reader.word(Input::Hand, "right") == "right" {
        Hand::Right
    } else {
        Hand::Left
    }
}

pub(crate) fn hand_name(hand: Hand) -> &'static str {
    if hand == Hand::Right { "right" } else { "left" }
}

/// The module as `--module` means it. `from_normal` and `from_transverse` convert the other two.
pub(crate) fn module(
    reader: &mut Reader,
    from_normal: impl FnOnce(f64) -> f64,
    from_transverse: impl FnOnce(f64) -> f64,
) -> Result<f64, Refusal> {
    let given: Vec<Input> = Input::SIZES
        .into_iter()
        .filter(|&input| reader.has(input))
        .collect();
    let input = match given[..] {
        [] => {
            return Err(Refusal::new(
                Input::Module,
                "the size of the teeth is missing",
                "give --module, such as -m 2, or --diametral-pitch",
            ));
        }
        [input] => input,
        [one, other, ..] => return reader.exclusive(one, other).map(|()| 0.0),
    };
    let value = reader.number(input, 0.0);
    Ok(match input {
        Input::NormalModule => from_normal(value),
        Input::TransverseModule => from_transverse(value),
        Input::DiametralPitch => 25.4 / value,
        _ => value,
    })
}

/// The tooth counts, with the wheel's worked out from any `--ratio`.
pub(crate) fn teeth(reader: &mut Reader) -> Result<Vec<f64>, Refusal> {
    let kind = reader.kind();
    let remedy = || {
        format!(
            "give the counts of {}, such as -z {}",
            kind.counts(),
            kind.example()
                .get(Input::Teeth)
                .unwrap_or_default()
                .join(" ")
        )
    };
    let Some(given) = reader.peek(Input::Teeth) else {
        return Err(Refusal::new(Input::Teeth, "--teeth is missing", remedy()));
    };
    let mut counts = given.to_vec();
    if let Some(&[ratio]) = reader.peek(Input::Ratio) {
        if counts.len() > 1 {
            return Err(Refusal::needs(Input::Ratio, "a single count in --teeth"));
        }
        counts.push((counts[0] * ratio).round());
        if !(1.0..=10_000.0).contains(&counts[1]) {
            let why = format!(
                "gives the wheel {} teeth, outside the limits of 1 to 10000",
                counts[1]
            );
            return Err(Refusal::beyond(
                Input::Ratio,
                ratio,
                why,
                round_down(counts[1].clamp(20.0, 10_000.0) / counts[0], 2),
            ));
        }
        reader.consume(Input::Ratio);
    }
    let (fewest, most) = kind.count_range().into_inner();
    if !(fewest..=most).contains(&counts.len()) {
        let limit = if fewest == most {
            most.to_string()
        } else {
            format!("at most {most}")
        };
        return Err(Refusal::new(
            Input::Teeth,
            format!(
                "{kind} takes {limit} counts in --teeth, not {}",
                counts.len()
            ),
            remedy(),
        ));
    }
    reader.note_numbers(Input::Teeth, counts.iter().copied());
    Ok(counts)
}

/// The pressure angle and the depths. The root radius is left at the default that clears a mate's tips.
pub(crate) fn depths(reader: &mut Reader) -> Result<BasicRack, Refusal> {
    let mut rack = BasicRack::default();
    rack.pressure_angle = angle(reader, Input::PressureAngle, 20.0);
    rack.addendum = reader.number(Input::AddendumFactor, 1.0);
    rack.dedendum = reader.number(Input::DedendumFactor, 1.25);
    if rack.dedendum < rack.addendum + 0.01 {
        let why = format!(
            "leaves no clearance under a mate's tips, at --addendum-factor {}",
            short(rack.addendum)
        );
        let shallower = Change::one(Input::AddendumFactor, round_down(0.8 * rack.dedendum, 2));
        let deeper = round_down(rack.addendum + 0.25, 3);
        return Err(
            Refusal::beyond(Input::DedendumFactor, rack.dedendum, why, deeper).or_try([shallower]),
        );
    }
    Ok(with_clear_radius(rack))
}

/// The standard's 0.38 is its own limit, 0.37995, rounded.
pub(crate) fn with_clear_radius(mut rack: BasicRack) -> BasicRack {
    rack.root_radius = if rack.clear_root_radius() > 0.3799 {
        0.38
    } else {
        round_down(rack.clear_root_radius(), 3)
    };
    rack
}

/// The root radius factor: the one given, or else `rack`'s, or the largest that fits.
///
/// `largest` is that largest, and is negative where even a sharp tool does not reach the root.
pub(crate) fn root_radius(
    reader: &mut Reader,
    rack: &BasicRack,
    largest: f64,
) -> Result<f64, Refusal> {
    let alpha = rack.pressure_angle;
    if largest < 0.0 {
        let deepest = rack.dedendum + largest * (1.0 - alpha.sin()) / alpha.sin();
        if deepest < 0.3 {
            return Err(refuse_teeth(reader, "the spaces close far above the root"));
        }
        let reason = format!(
            "at --pressure-angle {} the spaces close before the root: the dedendum is {} modules, and the limit {}",
            short(alpha.degrees()),
            short(rack.dedendum),
            short(deepest)
        );
        let stub = |share: f64| {
            let dedendum = round_down(share * deepest, 2);
            let shallow = Change::one(Input::DedendumFactor, dedendum);
            let addendum = round_down(0.8 * dedendum, 2);
            if addendum < rack.addendum {
                shallow.and(Change::one(Input::AddendumFactor, addendum))
            } else {
                shallow
            }
        };
        let flatter = (1..6).map(|step| {
            Change::one(
                Input::PressureAngle,
                (alpha.degrees() - 2.5 * f64::from(step * step)).floor(),
            )
        });
        let refusal = Refusal::new(
            Input::PressureAngle,
            reason,
            "use a smaller --pressure-angle or --dedendum-factor",
        );
        return Err(refusal
            .or_try([stub(0.97), stub(0.85)])
            .or_try(flatter)
            .or_try(super::remedy::usual(reader)));
    }
    let radius = reader.number(
        Input::RootRadiusFactor,
        rack.root_radius.min(round_down(largest, 3)),
    );
    if radius > largest {
        let why = format!(
            "does not fit between the flanks: the limit is {}",
            short(round_down(largest, 3))
        );
        return Err(Refusal::beyond(
            Input::RootRadiusFactor,
            radius,
            why,
            round_down(largest, 2),
        ));
    }
    if radius < LEAST_ROUNDING && matches!(reader.kind(), Kind::Worm | Kind::Hypoid) {
        let why = format!(
            "is under the limit of {LEAST_ROUNDING}: a sharper tool leaves a fillet that dwindles to nothing"
        );
        return Err(Refusal::beyond(Input::RootRadiusFactor, radius, why, 0.1)
            .or_try(super::remedy::usual(reader)));
    }
    Ok(radius)
}

/// The root radius factor that was given, or else the rack's.
pub(crate) fn wanted_radius(reader: &Reader, rack: &BasicRack) -> f64 {
    reader
        .peek(Input::RootRadiusFactor)
        .map_or(rack.root_radius, |given| given[0])
}

/// The root radius factor of a pair whose teeth are `form(part, factor)`. It must fit the roots of both.
pub(crate) fn pair_root_radius(
    reader: &mut Reader,
    rack: &BasicRack,
    form: impl Fn(usize, f64) -> Result<Form, CutError>,
) -> Result<f64, Refusal> {
    let largest = (0..2).try_fold(wanted_radius(reader, rack), |largest, part| {
        if largest < 0.0 {
            Ok(largest)
        } else {
            largest_radius(largest, |factor| form(part, factor))
        }
    });
    let largest = largest
        .map_err(|fault| refuse_teeth(reader, format!("the roots cannot be cut: {fault}")))?;
    root_radius(reader, rack, largest)
}

/// The backlash of teeth with this normal module. Half of it must leave a good part of each.
pub(crate) fn backlash(reader: &mut Reader, module: f64, rack: &BasicRack) -> Result<f64, Refusal> {
    let most = module * (std::f64::consts::FRAC_PI_2 * rack.pressure_angle.cos()).min(1.5);
    let backlash = reader.number(Input::Backlash, 0.0);
    if backlash > most {
        let why = format!(
            "takes more than half of each tooth: the limit is {} mm",
            short(most)
        );
        return Err(Refusal::beyond(
            Input::Backlash,
            backlash,
            why,
            round_down(0.1 * module, 1),
        ));
    }
    Ok(backlash)
}

/// Refuses a face that is a mere film, or that winds round the axis more often than can be built.
pub(crate) fn check_face(
    widths: &[f64],
    part: usize,
    module: f64,
    lead: f64,
) -> Result<(), Refusal> {
    const MOST_TURNS: f64 = 500.0;
    let (width, least, most) = (widths[part], 0.01 * module, MOST_TURNS * lead);
    let (why, works) = match width {
        _ if width < least => (
            format!("is under a hundredth of the module, {} mm", short(least)),
            module,
        ),
        _ if width > most => (
            format!(
                "winds more than {MOST_TURNS} times round the axis: the limit is {} mm",
                short(most)
            ),
            most,
        ),
        _ => return Ok(()),
    };
    let change = Change::of_part(Input::FaceWidth, widths, part, round_down(works, 2));
    Err(Refusal::with_change(
        Input::FaceWidth,
        format!("--face-width {} {why}", short(width)),
        change,
    ))
}
