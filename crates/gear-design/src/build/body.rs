//! Bores, keys, hubs and rims.

use gear_math::keyway;
use gear_math::solve::steps_between;
use gear_profile::{Body, Bore, Hub, Teeth};

use super::Blank;
use crate::gears::Set;
use crate::input::{Reader, Setting};
use crate::refusal::Change;
use crate::report::{Figures, q};
use crate::warning::Code;
use crate::words::{round_down, round_up, short};
use crate::{Input, Refusal};

/// The thinnest wall, and the smallest feature, in modules.
const LEAST_WALL: f64 = 0.02;

/// What carries a part's teeth.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Carrier {
    Disc,
    Cone,
    Ring,
    Bar,
}

pub(super) struct Fitted {
    pub shape: Body,
    pub bore: Option<Bore>,
    pub hub: Option<Hub>,
    pub figures: Figures,
}

/// One value for each part, of which only those marked in `takes` can use one. Zero means none.
fn values(reader: &Reader, input: Input, takes: &[bool], needed: &str) -> Result<Vec<f64>, Refusal> {
    let mut values = reader.spread(input, takes.len())?.unwrap_or_else(|| vec![0.0; takes.len()]);
    let for_all = reader.peek(input).is_some_and(|given| given.len() == 1) && takes.contains(&true);
    for (value, _) in values.iter_mut().zip(takes).filter(|(value, takes)| !**takes && **value != 0.0) {
        if !for_all {
            let remedy = "give 0 for a part that has none";
            return Err(Refusal::new(input, format!("{input} {} needs {needed}", short(*value)), remedy));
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

/// Each part's bore, without the allowance.
fn bores(reader: &mut Reader, on_shaft: &[bool]) -> Result<Vec<Option<Bore>>, Refusal> {
    let sizes = values(reader, Input::Bore, on_shaft, "a part that sits on a shaft, which a ring or rack does not")?;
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
    let shapes = sizes.iter().zip(given.iter().cycle()).map(shape).collect::<Result<Vec<_>, _>>()?;
    let with = |wanted| shapes.iter().map(|&shape| shape == wanted).collect::<Vec<_>>();
    let mut widths = values(reader, Input::KeyWidth, &with("keyed"), "a --bore with --bore-shape keyed")?;
    let mut depths = values(reader, Input::KeyDepth, &with("keyed"), "a --bore with --bore-shape keyed")?;
    let mut flats = values(reader, Input::Flat, &with("d"), "a --bore with --bore-shape d")?;
    let mut bores = Vec::new();
    for (part, (&diameter, &shape)) in sizes.iter().zip(&shapes).enumerate() {
        let own = |input, values: &[f64], share: f64| {
            Reader::change_one(input, values, part, round_down(share * diameter, 2))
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
                    let change = own(Input::KeyWidth, &widths, 0.3).and(own(Input::KeyDepth, &depths, 0.15));
                    return Err(Refusal::with_change(Input::BoreShape, reason, change));
                }
                if !(0.01 * diameter..=0.9 * diameter).contains(&widths[part]) {
                    let reason = format!(
                        "--key-width {} is outside 0.01 to 0.9 of the bore of {} mm",
                        short(widths[part]),
                        short(diameter)
                    );
                    return Err(Refusal::with_change(Input::KeyWidth, reason, own(Input::KeyWidth, &widths, 0.3)));
                }
                Bore::Keyed { diameter, width: widths[part], depth: depths[part] }
            }
            "d" => {
                flats[part] = or(flats[part], round_down(0.9 * diameter, 9));
                if !(0.55 * diameter..=0.999 * diameter).contains(&flats[part]) {
                    let reason = format!(
                        "--flat {} is outside 0.55 to 0.999 of the bore of {} mm",
                        short(flats[part]),
                        short(diameter)
                    );
                    return Err(Refusal::with_change(Input::Flat, reason, own(Input::Flat, &flats, 0.9)));
                }
                Bore::Flatted { diameter, over_flat: flats[part] }
            }
            "round" => Bore::Round { diameter },
            _ => Bore::Polygon { sides: if shape == "hex" { 6 } else { 4 }, across_flats: diameter },
        }));
    }
    for (input, values) in
        [(Input::Bore, &sizes), (Input::KeyWidth, &widths), (Input::KeyDepth, &depths), (Input::Flat, &flats)]
    {
        note(reader, input, values);
    }
    let alike = sizes.iter().zip(&shapes).all(|(&size, &shape)| size == 0.0 || shape == given[0]);
    if bored {
        reader.note(Input::BoreShape, Setting::Words(if alike { vec![given[0]] } else { shapes }))
    } else {
        reader.consume(Input::BoreShape)
    }
    Ok(bores)
}

fn or(given: f64, default: f64) -> f64 {
    if given > 0.0 { given } else { default }
}

fn hubs(reader: &mut Reader, on_shaft: &[bool]) -> Result<Vec<Option<Hub>>, Refusal> {
    let diameters =
        values(reader, Input::HubDiameter, on_shaft, "a part that sits on a shaft, which a ring or rack does not")?;
    let hubbed: Vec<bool> = diameters.iter().map(|&diameter| diameter > 0.0).collect();
    // One diameter serves only the parts that are given a length.
    let shared = reader.peek(Input::HubDiameter).is_some_and(|given| given.len() == 1);
    let lengths = values(reader, Input::HubLength, &hubbed, "a --hub-diameter")?;
    let any_length = lengths.iter().any(|&length| length > 0.0);
    let mut hubs = Vec::new();
    for (part, (&diameter, &length)) in diameters.iter().zip(&lengths).enumerate() {
        if diameter > 0.0 && length < 1e-3 * diameter && !(shared && any_length && length == 0.0) {
            let change = Reader::change_one(Input::HubLength, &lengths, part, round_down(diameter / 2.0, 1));
            let reason = format!(
                "--hub-diameter {} needs a --hub-length of at least {} mm",
                short(diameter),
                short(1e-3 * diameter)
            );
            return Err(Refusal::with_change(Input::HubLength, reason, change));
        }
        hubs.push((length > 0.0).then_some(Hub { diameter, length }));
    }
    note(reader, Input::HubDiameter, &hubs.iter().map(|hub| hub.map_or(0.0, |hub| hub.diameter)).collect::<Vec<_>>());
    note(reader, Input::HubLength, &lengths);
    Ok(hubs)
}

/// The part whose body is being checked.
struct Host<'a> {
    index: usize,
    name: &'a str,
    teeth: &'a Teeth,
    depth: f64,
}

impl Host<'_> {
    fn change(&self, reader: &Reader, input: Input, value: f64) -> Change {
        Reader::change_one(input, reader.noted(input).unwrap_or_default(), self.index, value)
    }

    fn check_bore(&self, reader: &Reader, set: &mut Set, nominal: Bore, bore: Bore) -> Result<(), Refusal> {
        let ([from, to], module) = (self.teeth.outline.span(), self.teeth.module);
        let root = steps_between(from, to, 4).map(|along| self.teeth.root_point(along).x).fold(f64::INFINITY, f64::min);
        let (size, wall) = (nominal.size(), root - bore.reach());
        if !bore.is_sound() || bore.size() < LEAST_WALL * module {
            let reason =
                format!("--bore {} is too small to make, at {} mm with its allowance", short(size), short(bore.size()));
            let larger = self.change(reader, Input::Bore, round_up(module, 1));
            return Err(
                Refusal::with_change(Input::Bore, reason, larger).or_try([Change::one(Input::BoreAllowance, 0.0)])
            );
        }
        // The size that leaves a sound wall, or half the root where nothing does.
        let sound = round_down((root - 0.5 * self.depth).max(0.5 * root) * size / bore.reach(), 2);
        if wall < LEAST_WALL * module {
            let what = if matches!(bore, Bore::Keyed { .. }) { "the keyway of " } else { "" };
            let reason = format!(
                "{what}--bore {} reaches a diameter of {} mm, and the {}'s roots are at {} mm",
                short(size),
                short(2.0 * bore.reach()),
                self.name,
                short(2.0 * root)
            );
            let smaller = [0.8, 0.5, 0.0].map(|share| self.change(reader, Input::Bore, round_down(share * sound, 2)));
            return Err(
                Refusal::with_change(Input::Bore, reason, self.change(reader, Input::Bore, sound)).or_try(smaller)
            );
        }
        if wall < 0.5 * self.depth {
            let remedy = if sound < size {
                format!("a --bore of {} mm is sound", short(sound))
            } else {
                "use more teeth".to_owned()
            };
            let message =
                format!("the wall between bore and roots is {} mm, under half a tooth's depth; {remedy}", short(wall));
            set.warn(Code::ThinWall, self.name, message);
        }
        Ok(())
    }

    fn check_hub(&self, reader: &Reader, set: &mut Set, hub: Hub, bore: Option<Bore>) -> Result<(), Refusal> {
        // On a cone the hub is at the heel. On a disc both ends are alike.
        let (root, least) = (self.teeth.root_point(self.teeth.outline.span()[0]).x, LEAST_WALL * self.teeth.module);
        let (radius, reach) = (hub.diameter / 2.0, bore.map_or(0.0, Bore::reach));
        let why = match radius {
            _ if radius > root - least => {
                format!("must stay inside the {}'s roots, at {} mm", self.name, short(2.0 * root))
            }
            _ if radius < reach + least => {
                format!("leaves no wall round the {}'s bore, which reaches {} mm", self.name, short(2.0 * reach))
            }
            _ => {
                if radius - reach < 0.15 * reach {
                    let remedy = format!("a --hub-diameter of {} mm is sound", short(round_up(2.6 * reach, 2)));
                    set.warn(
                        Code::ThinWall,
                        self.name,
                        format!("the wall of its hub is {} mm; {remedy}", short(radius - reach)),
                    );
                }
                return Ok(());
            }
        };
        let works = if radius > reach + least {
            round_down(reach + root + 0.8 * (root - reach), 3)
        } else {
            round_up((3.0 * reach).clamp(root.min(least * 50.0), reach + root), 3)
        };
        let reason = format!("--hub-diameter {} {why}", short(hub.diameter));
        Err(Refusal::with_change(Input::HubDiameter, reason, self.change(reader, Input::HubDiameter, works)))
    }

    fn rim(&self, reader: &mut Reader, set: &mut Set, carrier: Carrier) -> Result<f64, Refusal> {
        let sound = round_up(self.depth * if carrier == Carrier::Cone { 1.0 } else { 1.5 }, 2);
        // Both parts of a bevel pair take the first one's default.
        let rim = reader.number(Input::Rim, reader.noted(Input::Rim).map_or(sound, |noted| noted[0]));
        let least = 2.0 * LEAST_WALL * self.teeth.module;
        if rim < least {
            return Err(Refusal::beyond(Input::Rim, rim, format!("is under the limit of {} mm", short(least)), sound));
        }
        if rim < 0.5 * self.depth {
            let message =
                format!("its rim is {} mm, under half a tooth's depth; --rim {} is sound", short(rim), short(sound));
            set.warn(Code::ThinWall, self.name, message);
        }
        Ok(rim)
    }
}

fn bore_figures(figures: &mut Figures, bore: Bore) {
    figures.put(q::BORE, bore.size());
    let shape = match bore {
        Bore::Round { .. } => "round",
        Bore::Polygon { sides, .. } => {
            if sides == 6 {
                "hex"
            } else {
                "square"
            }
        }
        Bore::Keyed { width, depth, .. } => {
            figures.put(q::KEY_WIDTH, width).put(q::KEY_DEPTH, depth);
            "keyed"
        }
        Bore::Flatted { over_flat, .. } => {
            figures.put(q::FLAT, over_flat);
            "d"
        }
    };
    figures.put(q::BORE_SHAPE, shape);
}

/// The body of each blank.
pub(super) fn read(
    reader: &mut Reader,
    set: &mut Set,
    blanks: &[Blank],
    teeth: &[Teeth],
) -> Result<Vec<Fitted>, Refusal> {
    let on_shaft: Vec<bool> =
        blanks.iter().map(|blank| matches!(blank.carrier, Carrier::Disc | Carrier::Cone)).collect();
    let (bores, hubs) = (bores(reader, &on_shaft)?, hubs(reader, &on_shaft)?);
    let allowance = match bores.iter().any(Option::is_some) {
        true => reader.number(Input::BoreAllowance, 0.0),
        false if reader.peek(Input::BoreAllowance).is_some_and(|given| given[0] != 0.0) => {
            return Err(Refusal::needs(Input::BoreAllowance, "a --bore"));
        }
        false => {
            reader.consume(Input::BoreAllowance);
            0.0
        }
    };
    let mut fitted = Vec::new();
    for (index, (blank, teeth)) in blanks.iter().zip(teeth).enumerate() {
        let along = if blank.carrier == Carrier::Cone { teeth.outline.span()[0] } else { teeth.outline.along(0.5) };
        let host = Host { index, name: &blank.name, teeth, depth: teeth.outline.tip(along) - teeth.root_height(along) };
        let (bore, hub, mut figures) =
            (bores[index].map(|bore| bore.widened(allowance)), hubs[index], Figures::default());
        if let Some((nominal, bore)) = bores[index].zip(bore) {
            host.check_bore(reader, set, nominal, bore)?;
            bore_figures(&mut figures, bore);
        }
        if let Some(hub) = hub {
            host.check_hub(reader, set, hub, bore)?;
            figures.put(q::HUB_DIAMETER, hub.diameter).put(q::HUB_LENGTH, hub.length);
        }
        let mut rim = || host.rim(reader, set, blank.carrier).inspect(|&rim| _ = figures.put(q::RIM, rim));
        let shape = match blank.carrier {
            Carrier::Disc => Body::disc(teeth, bore, hub),
            Carrier::Cone => Body::cone(teeth, rim()?, bore, hub),
            Carrier::Ring => Body::ring(teeth, rim()?),
            Carrier::Bar => Body::bar(teeth, rim()?),
        };
        fitted.push(Fitted { shape, bore, hub, figures });
    }
    Ok(fitted)
}
