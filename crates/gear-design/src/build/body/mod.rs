//! Bores, keys, hubs and rims.

mod bores;
mod walls;

use gear_profile::Teeth;
use gear_solid::{Bore, Hub};

use super::Blank;
use crate::change::Change;
use crate::gears::Set;
use crate::reader::Reader;
use crate::report::{Figures, q};
use crate::words::{round_down, short};
use crate::{Input, Refusal};
use walls::Host;

const NO_SHAFT: &str = "a part that sits on a shaft, which a ring or rack does not";

/// What carries a part's teeth.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Carrier {
    Disc,
    Cone,
    Ring,
    Bar,
}

pub(super) struct Fitted {
    pub carrier: gear_solid::Carrier,
    pub bore: Option<Bore>,
    pub hub: Option<Hub>,
    pub figures: Figures,
}

/// One value for each part, of which only those marked in `takes` can use one. Zero means none.
fn values(
    reader: &Reader,
    input: Input,
    takes: &[bool],
    needed: &str,
) -> Result<Vec<f64>, Refusal> {
    let mut values = reader
        .spread(input, takes.len())?
        .unwrap_or_else(|| vec![0.0; takes.len()]);
    let for_all = reader.peek(input).is_some_and(|given| given.len() == 1) && takes.contains(&true);
    for (value, _) in values
        .iter_mut()
        .zip(takes)
        .filter(|(value, takes)| !**takes && **value != 0.0)
    {
        if !for_all {
            let remedy = "give 0 for a part that has none";
            return Err(Refusal::new(
                input,
                format!("{input} {} needs {needed}", short(*value)),
                remedy,
            ));
        }
        *value = 0.0;
    }
    Ok(values)
}

/// Notes the values, unless all are zero.
fn note(reader: &mut Reader, input: Input, values: &[f64]) {
    if values.iter().any(|&value| value != 0.0) {
        reader.note_numbers(input, values.iter().copied())
    } else {
        reader.consume(input)
    }
}

fn hubs(reader: &mut Reader, on_shaft: &[bool]) -> Result<Vec<Option<Hub>>, Refusal> {
    let diameters = values(reader, Input::HubDiameter, on_shaft, NO_SHAFT)?;
    let hubbed: Vec<bool> = diameters.iter().map(|&diameter| diameter > 0.0).collect();
    // One diameter serves only the parts that are given a length.
    let shared = reader
        .peek(Input::HubDiameter)
        .is_some_and(|given| given.len() == 1);
    let lengths = values(reader, Input::HubLength, &hubbed, "a --hub-diameter")?;
    let any_length = lengths.iter().any(|&length| length > 0.0);
    let mut hubs = Vec::new();
    for (part, (&diameter, &length)) in diameters.iter().zip(&lengths).enumerate() {
        if diameter > 0.0 && length < 1e-3 * diameter && !(shared && any_length && length == 0.0) {
            let change = Change::of_part(
                Input::HubLength,
                &lengths,
                part,
                round_down(diameter / 2.0, 1),
            );
            let reason = format!(
                "--hub-diameter {} needs a --hub-length of at least {} mm",
                short(diameter),
                short(1e-3 * diameter)
            );
            return Err(Refusal::with_change(Input::HubLength, reason, change));
        }
        hubs.push((length > 0.0).then_some(Hub { diameter, length }));
    }
    note(
        reader,
        Input::HubDiameter,
        &hubs
            .iter()
            .map(|hub| hub.map_or(0.0, |hub| hub.diameter))
            .collect::<Vec<_>>(),
    );
    note(reader, Input::HubLength, &lengths);
    Ok(hubs)
}

/// The body of each blank.
pub(super) fn read(
    reader: &mut Reader,
    set: &mut Set,
    blanks: &[Blank],
    teeth: &[Teeth],
) -> Result<Vec<Fitted>, Refusal> {
    let on_shaft: Vec<bool> = blanks
        .iter()
        .map(|blank| matches!(blank.carrier, Carrier::Disc | Carrier::Cone))
        .collect();
    let (bores, hubs) = (bores::read(reader, &on_shaft)?, hubs(reader, &on_shaft)?);
    let allowance = bores::allowance(reader, &bores)?;
    let mut fitted = Vec::new();
    for (index, (blank, teeth)) in blanks.iter().zip(teeth).enumerate() {
        let along = if blank.carrier == Carrier::Cone {
            teeth.outline.span()[0]
        } else {
            teeth.outline.along(0.5)
        };
        let host = Host {
            index,
            name: &blank.name,
            teeth,
            depth: teeth.outline.tip(along) - teeth.root_height(along),
        };
        let (bore, hub, mut figures) = (
            bores[index].map(|bore| bore.widened(allowance)),
            hubs[index],
            Figures::default(),
        );
        if let Some((nominal, bore)) = bores[index].zip(bore) {
            host.check_bore(reader, set, nominal, bore)?;
            bores::report(&mut figures, bore);
        }
        if let Some(hub) = hub {
            host.check_hub(reader, set, hub, bore)?;
            figures
                .put(q::HUB_DIAMETER, hub.diameter)
                .put(q::HUB_LENGTH, hub.length);
        }
        let mut rim = || {
            host.rim(reader, set, blank.carrier)
                .inspect(|&rim| _ = figures.put(q::RIM, rim))
        };
        let carrier = match blank.carrier {
            Carrier::Disc => gear_solid::Carrier::Disc,
            Carrier::Cone => gear_solid::Carrier::Cone { rim: rim()? },
            Carrier::Ring => gear_solid::Carrier::Ring { rim: rim()? },
            Carrier::Bar => gear_solid::Carrier::Bar { rim: rim()? },
        };
        fitted.push(Fitted {
            carrier,
            bore,
            hub,
            figures,
        });
    }
    Ok(fitted)
}
