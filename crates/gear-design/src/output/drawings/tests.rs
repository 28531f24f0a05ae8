//! Lettering stays legible on the sheets of many different designs.

use fastrand::Rng;
use gear_assembly::PartId;
use gear_export::draft::Rect;

use crate::design::Design;
use crate::gears::Gears;
use crate::input::{Input, Kind};
use crate::refusal::Refusal;
use crate::vocabulary::{Choice, ViewKind};

/// Ten of each kind.
const DESIGNS: usize = 110;

/// Some designs are refused. With fewer sheets than this, the test would have lost its breadth.
const FEWEST_SHEETS: usize = 300;

/// From watch sizes to mill sizes, and from a few teeth to many.
const MODULES: [f64; 4] = [0.1, 1.0, 2.5, 40.0];
const PINIONS: [u32; 4] = [6, 12, 21, 45];

/// A worm is about as thick as a pinion of so many teeth.
const WORM_AS_PINION: u32 = 9;

/// Markup, one long word, many words, and wide letters.
fn title(index: usize) -> String {
    match index % 4 {
        0 => "<b>&\"'".to_owned(),
        1 => "W".repeat(200),
        2 => "Antriebsritzel für die zweite Stufe ".repeat(5),
        _ => "歯車".repeat(60),
    }
}

/// Counts that make lone gears, pairs and trains.
fn counts(rng: &mut Rng, kind: Kind, pinion: u32) -> Vec<u32> {
    match kind {
        Kind::Worm => vec![rng.u32(1..4), pinion + 20],
        Kind::Ring if rng.bool() => vec![300],
        Kind::Spur | Kind::Rack if rng.bool() => vec![pinion],
        Kind::Helical => (0..rng.u32(1..8)).map(|gear| pinion + 5 * gear).collect(),
        _ => vec![pinion, pinion * rng.u32(1..6) + 3],
    }
}

/// A design with a title, a load if it is a set, and often a bore and a hub.
fn design(rng: &mut Rng, index: usize) -> Result<Design, Refusal> {
    let kind = Kind::ALL[index % Kind::ALL.len()];
    let module = MODULES[rng.usize(..MODULES.len())];
    let pinion = PINIONS[rng.usize(..PINIONS.len())];
    let counts = counts(rng, kind, pinion);
    let is_set = counts.len() > 1;
    let mut design = Design::new(kind)
        .with(Input::Module, module)?
        .with(Input::Teeth, counts)?
        .with(Input::Title, title(index))?;
    let where_they_apply = [
        (Input::Offset, 4.0 * module),
        (Input::ShaftAngle, f64::from(rng.u32(30..140))),
    ];
    for (input, value) in where_they_apply {
        if input.applies_to(kind) {
            design.set(input, value)?;
        }
    }
    if is_set {
        design.set(Input::Torque, 10_f64.powi(rng.i32(-2..5)))?;
        design.set(Input::Bearings, [-20.0, 3.0])?;
    }
    if rng.bool() && (is_set || kind == Kind::Spur) {
        let thinnest = match kind {
            Kind::Worm => pinion.min(WORM_AS_PINION),
            _ => pinion,
        };
        let radius = module * f64::from(thinnest) / 2.0;
        design.set(Input::Bore, 0.3 * radius)?;
        design.set(Input::BoreShape, ["d", "hex", "round"][index % 3])?;
        design.set(Input::HubDiameter, 0.7 * radius)?;
        design.set(Input::HubLength, 3.0 * module)?;
    }
    Ok(design)
}

fn assert_legible(gears: &Gears, view: ViewKind, part: Option<PartId>) {
    let what = format!("{view:?} of {}", gears.design.to_command());
    let sheet = match gears.sheet(view, part) {
        Ok(sheet) => sheet,
        Err(error) => panic!("{what}: {error}"),
    };
    let frame = sheet.frame();
    let boxes: Vec<Rect> = sheet.drawing.text_boxes().collect();
    for (index, one) in boxes.iter().enumerate() {
        let is_inside = frame.contains(one.low) && frame.contains(one.high);
        assert!(is_inside, "{what}: {one:?} leaves the frame");
        let overlaps = boxes[..index].iter().any(|other| other.overlaps(one));
        assert!(!overlaps, "{what}: {one:?} overlaps");
    }
}

#[test]
fn lettering_never_overlaps_or_leaves_the_frame() {
    let mut rng = Rng::with_seed(7);
    let mut sheets = 0;
    for index in 0..DESIGNS {
        let Ok(gears) = design(&mut rng, index).and_then(|design| design.build_once()) else {
            continue;
        };
        let parts = gears.assembly.parts.len();
        for part in 0..parts.min(2) {
            assert_legible(&gears, ViewKind::Sheet, Some(part));
            sheets += 1;
        }
        for &view in ViewKind::ALL {
            if parts > 1 && view != ViewKind::Outline && gears.has_view(view) {
                assert_legible(&gears, view, None);
                sheets += 1;
            }
        }
    }
    assert!(sheets > FEWEST_SHEETS, "only {sheets} sheets were drawn");
}
