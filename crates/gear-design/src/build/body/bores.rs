//! Reads the bores, with their keyways and flats.

use gear_math::keyway;
use gear_solid::Bore;

use super::{NO_SHAFT, note, values};
use crate::change::Change;
use crate::design::Setting;
use crate::reader::Reader;
use crate::report::{Figures, q};
use crate::words::{round_down, short};
use crate::{Input, Refusal};

/// Each part's bore, without the allowance.
pub(super) fn read(reader: &mut Reader, on_shaft: &[bool]) -> Result<Vec<Option<Bore>>, Refusal> {
    let sizes = values(reader, Input::Bore, on_shaft, NO_SHAFT)?;
    let given = reader.peek_words(Input::BoreShape).unwrap_or(&["round"]);
    Reader::check_length(Input::BoreShape, given.len(), sizes.len())?;
    let bored = sizes.iter().any(|&size| size > 0.0);
    let shape = |(&size, &shape): (&f64, &&'static str)| match size > 0.0 {
        false if shape != "round" && (given.len() > 1 || !bored) => {
            Err(Refusal::needs(Input::BoreShape, "a --bore in that part"))
        }
        false => Ok("round"),
        true => Ok(shape),
    };
    let shapes = sizes
        .iter()
        .zip(given.iter().cycle())
        .map(shape)
        .collect::<Result<Vec<_>, _>>()?;
    let with = |wanted| {
        shapes
            .iter()
            .map(|&shape| shape == wanted)
            .collect::<Vec<_>>()
    };
    let mut widths = values(
        reader,
        Input::KeyWidth,
        &with("keyed"),
        "a --bore with --bore-shape keyed",
    )?;
    let mut depths = values(
        reader,
        Input::KeyDepth,
        &with("keyed"),
        "a --bore with --bore-shape keyed",
    )?;
    let mut flats = values(
        reader,
        Input::Flat,
        &with("d"),
        "a --bore with --bore-shape d",
    )?;
    let mut bores = Vec::new();
    for (part, (&diameter, &shape)) in sizes.iter().zip(&shapes).enumerate() {
        let own = |input, values: &[f64], share: f64| {
            Change::of_part(input, values, part, round_down(share * diameter, 2))
        };
        bores.push((diameter > 0.0).then_some(match shape {
            "keyed" => {
                let (width, depth) = keyway::width_and_depth(diameter).unwrap_or_default();
                (widths[part], depths[part]) = (or(widths[part], width), or(depths[part], depth));
                if widths[part] == 0.0 || depths[part] == 0.0 {
                    let reason = format!(
                        "DIN 6885 has keys for bores from 6 to 500 mm, and none for --bore {}",
                        short(diameter)
                    );
                    let change =
                        own(Input::KeyWidth, &widths, 0.3).and(own(Input::KeyDepth, &depths, 0.15));
                    return Err(Refusal::with_change(Input::BoreShape, reason, change));
                }
                if !(0.01 * diameter..=0.9 * diameter).contains(&widths[part]) {
                    let reason = format!(
                        "--key-width {} is outside 0.01 to 0.9 of the bore of {} mm",
                        short(widths[part]),
                        short(diameter)
                    );
                    return Err(Refusal::with_change(
                        Input::KeyWidth,
                        reason,
                        own(Input::KeyWidth, &widths, 0.3),
                    ));
                }
                Bore::Keyed {
                    diameter,
                    width: widths[part],
                    depth: depths[part],
                }
            }
            "d" => {
                flats[part] = or(flats[part], round_down(0.9 * diameter, 9));
                if !(0.55 * diameter..=0.999 * diameter).contains(&flats[part]) {
                    let reason = format!(
                        "--flat {} is outside 0.55 to 0.999 of the bore of {} mm",
                        short(flats[part]),
                        short(diameter)
                    );
                    return Err(Refusal::with_change(
                        Input::Flat,
                        reason,
                        own(Input::Flat, &flats, 0.9),
                    ));
                }
                Bore::Flatted {
                    diameter,
                    over_flat: flats[part],
                }
            }
            "round" => Bore::Round { diameter },
            _ => Bore::Polygon {
                sides: if shape == "hex" { 6 } else { 4 },
                across_flats: diameter,
            },
        }));
    }
    for (input, values) in [
        (Input::Bore, &sizes),
        (Input::KeyWidth, &widths),
        (Input::KeyDepth, &depths),
        (Input::Flat, &flats),
    ] {
        note(reader, input, values);
    }
    let alike = sizes
        .iter()
        .zip(&shapes)
        .all(|(&size, &shape)| size == 0.0 || shape == given[0]);
    if bored {
        reader.note(
            Input::BoreShape,
            Setting::Words(if alike { vec![given[0]] } else { shapes }),
        )
    } else {
        reader.consume(Input::BoreShape)
    }
    Ok(bores)
}

fn or(given: f64, default: f64) -> f64 {
    if given > 0.0 { given } else { default }
}

/// What is added to every bore, on the diameter.
pub(super) fn allowance(reader: &mut Reader, bores: &[Option<Bore>]) -> Result<f64, Refusal> {
    if bores.iter().any(Option::is_some) {
        return Ok(reader.number(Input::BoreAllowance, 0.0));
    }
    if reader
        .peek(Input::BoreAllowance)
        .is_some_and(|given| given[0] != 0.0)
    {
        return Err(Refusal::needs(Input::BoreAllowance, "a --bore"));
    }
    reader.consume(Input::BoreAllowance);
    Ok(0.0)
}

pub(super) fn report(figures: &mut Figures, bore: Bore) {
    figures.put(q::BORE, bore.size());
    match bore {
        Bore::Round { .. } => figures.put(q::BORE_SHAPE, "round"),
        Bore::Polygon { sides: 6, .. } => figures.put(q::BORE_SHAPE, "hex"),
        Bore::Polygon { .. } => figures.put(q::BORE_SHAPE, "square"),
        Bore::Keyed { width, depth, .. } => figures
            .put(q::BORE_SHAPE, "keyed")
            .put(q::KEY_WIDTH, width)
            .put(q::KEY_DEPTH, depth),
        Bore::Flatted { over_flat, .. } => figures.put(q::BORE_SHAPE, "d").put(q::FLAT, over_flat),
    };
}
