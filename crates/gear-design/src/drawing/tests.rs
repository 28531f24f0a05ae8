use gear_export::draft::Rect;

use crate::{Design, Input, Kind};

/// Seeded designs of every kind, from a few teeth to hundreds and from watch sizes to mill sizes.
fn designs() -> impl Iterator<Item = Design> {
    let mut rng = fastrand::Rng::with_seed(7);
    let titles = [
        "<b>&\"'".to_owned(),
        "W".repeat(200),
        "Antriebsritzel für die zweite Stufe ".repeat(5),
        "歯車".repeat(60),
    ];
    (0..110).filter_map(move |index| {
        let kind = Kind::ALL[index % Kind::ALL.len()];
        let (module, pinion) = (
            [0.1, 1.0, 2.5, 40.0][rng.usize(..4)],
            [6, 12, 21, 45][rng.usize(..4)],
        );
        let teeth = match kind {
            Kind::Worm => vec![rng.u32(1..4), pinion + 20],
            Kind::Ring if rng.bool() => vec![300],
            Kind::Spur | Kind::Rack if rng.bool() => vec![pinion],
            Kind::Helical => (0..rng.u32(1..8)).map(|gear| pinion + 5 * gear).collect(),
            _ => vec![pinion, pinion * rng.u32(1..6) + 3],
        };
        let paired = teeth.len() > 1;
        let mut design = Design::new(kind)
            .with(Input::Module, module)
            .ok()?
            .with(Input::Teeth, teeth)
            .ok()?;
        design
            .set(Input::Title, titles[index % titles.len()].as_str())
            .ok()?;
        let root = module * f64::from(pinion.min(if kind == Kind::Worm { 9 } else { 99 })) / 2.0;
        let optional = [
            (Input::Offset, 4.0 * module),
            (Input::ShaftAngle, f64::from(rng.u32(30..140))),
        ];
        optional
            .into_iter()
            .for_each(|(input, value)| _ = design.set(input, value));
        if paired {
            design = design
                .with(Input::Torque, 10_f64.powi(rng.i32(-2..5)))
                .ok()?
                .with(Input::Bearings, [-20.0, 3.0])
                .ok()?;
        }
        if rng.bool() && (paired || kind == Kind::Spur) {
            design = design
                .with(Input::Bore, 0.3 * root)
                .ok()?
                .with(Input::BoreShape, ["d", "hex", "round"][index % 3])
                .ok()?;
            design = design
                .with(Input::HubDiameter, 0.7 * root)
                .ok()?
                .with(Input::HubLength, 3.0 * module)
                .ok()?;
        }
        Some(design)
    })
}

#[test]
fn lettering_never_overlaps_or_leaves_the_frame() {
    let mut sheets = 0;
    for gears in designs().filter_map(|design| design.build().ok()) {
        let (all, command) = (&gears.set.parts[..], gears.design.to_command());
        let views = gears
            .views()
            .into_iter()
            .filter(|&view| view != "outline")
            .map(|view| (view, all));
        for (view, parts) in views.chain(all.chunks(1).take(2).map(|part| ("sheet", part))) {
            let sheet = gears
                .sheet(view, parts)
                .unwrap_or_else(|error| panic!("{view} of {command}: {error}"));
            let (frame, boxes) = (
                sheet.frame(),
                sheet.drawing.text_boxes().collect::<Vec<Rect>>(),
            );
            for (index, one) in boxes.iter().enumerate() {
                assert!(
                    frame.contains(one.low) && frame.contains(one.high),
                    "{view} of {command}: {one:?} leaves the frame"
                );
                assert!(
                    !boxes[..index].iter().any(|other| other.overlaps(one)),
                    "{view} of {command}: {one:?} overlaps"
                );
            }
            sheets += 1;
        }
    }
    assert!(sheets > 300, "only {sheets} sheets were drawn");
}
