//! Every input of every kind moves the output the right way, or is refused.

use gear_design::{Design, Format, Gears, Input, Kind};
use xtask::trial::bytes;

/// What a change must do.
#[derive(Clone, Copy)]
enum Effect {
    /// To a figure of the report. `first` and `last` stand for those parts, and `mesh` for the first mesh.
    Raises(&'static str),
    Lowers(&'static str),
    /// To a file, where no figure has a direction.
    Alters(Format),
}
use Effect::*;

const LOADED: &str = "--torque 10";
const KEYED: &str = "--bore 8 --bore-shape keyed";

/// The flags that an input needs beside it, and the effect of each change. An input may differ between kinds.
fn trial(input: Input, kind: Kind) -> (&'static str, &'static str, Effect) {
    let slanted = if matches!(kind, Kind::Ring | Kind::Rack | Kind::Planetary) {
        "--helix-angle 15"
    } else {
        ""
    };
    let curved = if kind == Kind::Bevel {
        "--trace spiral"
    } else {
        ""
    };
    match input {
        Input::Module | Input::NormalModule | Input::TransverseModule => {
            ("", "3", Raises("first.tip_diameter"))
        }
        Input::DiametralPitch => ("", "16", Lowers("first.tip_diameter")),
        Input::Teeth if kind == Kind::Worm => ("", "1 40", Raises("mesh.ratio")),
        Input::Teeth if kind == Kind::Planetary => ("", "24 27", Raises("last.teeth")),
        Input::Teeth => ("", "24 100", Raises("last.volume")),
        Input::Ratio => (
            "",
            if kind == Kind::Worm { "25" } else { "4.5" },
            Raises("last.teeth"),
        ),
        Input::FaceWidth => ("", "9", Lowers("last.volume")),
        Input::HelixAngle => ("", "50", Raises("first.reference_diameter")),
        Input::Herringbone => (slanted, "true", Lowers("mesh.overlap_ratio")),
        Input::ShaftAngle => ("", "70", Lowers("mesh.shaft_angle")),
        Input::Internal => ("--shaft-angle 40", "true", Raises("last.pitch_angle")),
        Input::Crown => ("", "true", Raises("last.pitch_angle")),
        Input::Offset => ("", "20", Raises("first.mean_diameter")),
        Input::Trace => ("", "spiral", Raises("mesh.overlap_ratio")),
        Input::SpiralAngle => (curved, "25", Lowers("last.outer_spiral_angle")),
        Input::CutterRadius => (curved, "50", Raises("last.outer_spiral_angle")),
        Input::Hand => (
            if kind == Kind::Bevel { curved } else { slanted },
            "left",
            Alters(Format::Stl),
        ),
        Input::WormDiameter => ("", "30", Lowers("first.lead_angle")),
        Input::Planets => (LOADED, "4", Lowers("mesh.forces.0.tangential")),
        Input::CenterDistance => ("", "", Raises("mesh.center_distance")),
        Input::Layout => ("", "30", Raises("last.placement.1.3")),
        Input::Backlash => ("--roll", "0.2", Raises("mesh.roll.backlash")),
        Input::PressureAngle => ("", "22", Lowers("first.tip_thickness")),
        Input::Shift => (
            "",
            "0.35",
            if kind == Kind::Worm {
                Raises("last.tooth_thickness")
            } else {
                Raises("first.tooth_thickness")
            },
        ),
        Input::Form => (
            "",
            if kind == Kind::Worm { "zn" } else { "tredgold" },
            Alters(Format::Stl),
        ),
        Input::Proportions => ("", "gleason", Raises("first.addendum")),
        Input::AddendumFactor => ("", "0.8", Lowers("mesh.contact_ratio")),
        Input::DedendumFactor => ("", "1.35", Lowers("first.root_diameter")),
        Input::RootRadiusFactor => ("", "0.05", Lowers("first.volume")),
        Input::Crowning | Input::TipRelief => ("", "0.02", Lowers("last.volume")),
        Input::Bore => ("", "8", Lowers("first.volume")),
        Input::BoreShape => ("--bore 8", "hex", Lowers("first.volume")),
        Input::KeyWidth | Input::KeyDepth => (KEYED, "2.5", Lowers("first.volume")),
        Input::Flat => ("--bore 8 --bore-shape d", "6", Raises("first.volume")),
        Input::BoreAllowance => (KEYED, "0.2", Lowers("first.volume")),
        Input::HubDiameter => (
            "--hub-diameter 10 --hub-length 5",
            "12",
            Raises("first.volume"),
        ),
        Input::HubLength => (
            "--hub-diameter 10 --hub-length 5",
            "8",
            Raises("first.volume"),
        ),
        Input::Rim => ("", "12", Raises("last.volume")),
        Input::Power => ("--speed 1000 --power 1", "2", Raises("mesh.forces.1.total")),
        Input::Torque => (LOADED, "20", Raises("mesh.forces.1.total")),
        Input::Speed => ("--speed 100", "200", Raises("mesh.sliding_speed")),
        // The planets hold their sun, so its bearings carry nothing either way.
        Input::Direction if kind == Kind::Planetary => (LOADED, "cw", Alters(Format::Json)),
        Input::Direction => (
            "--torque 10 --bearings -20 20",
            "cw",
            Lowers("first.bearings.0.force.0+1"),
        ),
        Input::Friction => ("", "0.1", Lowers("mesh.efficiency")),
        Input::InputMember => ("", "carrier", Lowers("drive.ratio")),
        Input::Fixed => ("", "carrier", Lowers("drive.ratio")),
        Input::Bearings if kind == Kind::Planetary => (
            "--torque 10 --bearings -20 20",
            "-20 80",
            Raises("planet-1.bearings.0.radial"),
        ),
        Input::Bearings => (
            "--torque 10 --bearings -20 20",
            "-20 80",
            Raises("first.bearings.0.radial"),
        ),
        Input::Factor => (LOADED, "Ka=1.5", Raises("first.bending_stress")),
        Input::Roll => ("", "true", Alters(Format::Json)),
        Input::SpanTeeth => ("--span-teeth 0", "", Raises("first.span.length")),
        Input::PinDiameter => ("", "", Raises("first.over_pins.length")),
        Input::Tolerance => ("", "0.03", Alters(Format::Stl)),
        Input::Assembled => ("", "true", Alters(Format::Stl)),
        Input::View => ("", "contact", Alters(Format::Svg)),
        Input::Title => ("", "Gearbox", Alters(Format::Svg)),
        Input::Kerf => ("", "0.2", Alters(Format::Dxf)),
        _ => panic!("{input} has no trial"),
    }
}

fn figure(gears: &Gears, path: &str) -> f64 {
    let names: Vec<&str> = gears.part_names().collect();
    let path = path
        .replace("first", names[0])
        .replace("last", names[names.len() - 1])
        .replace("mesh.", "meshes.0.");
    // The force of a bearing that is tangential to the mesh, which for a rack's pinion is along X.
    let along = if gears.design().kind() == Kind::Rack {
        "0"
    } else {
        "1"
    };
    crate::support::figure(gears, &path.replace("0+1", along))
}

fn check(kind: Kind, input: Input) {
    let counts = match kind {
        Kind::Worm => "2 40",
        Kind::Planetary => "24 24",
        Kind::Hypoid => "20 70 --offset 10",
        _ => "24 96",
    };
    let (beside, value, effect) = trial(input, kind);
    if !input.applies_to(kind) {
        assert_eq!(
            Design::new(kind).set(input, "1").unwrap_err().input(),
            Some(input)
        );
        return;
    }
    let mut design = xtask::design(&format!("{kind} -m 2 -z {counts} {beside}")).unwrap();
    let before = design
        .build()
        .unwrap_or_else(|refusal| panic!("{}: {refusal}", design.to_command()));
    // These are changed a little from what they came out as.
    let value = match input {
        Input::CenterDistance => (figure(&before, "mesh.center_distance") + 0.4).to_string(),
        Input::SpanTeeth => format!(
            "{} 0{}",
            figure(&before, "first.span.teeth") + 1.0,
            if kind == Kind::Planetary { " 0" } else { "" }
        ),
        Input::PinDiameter => (figure(&before, "first.over_pins.diameter") + 0.1).to_string(),
        _ => value.to_owned(),
    };
    design
        .merge(&Design::new(kind).with(input, value).unwrap())
        .unwrap();
    let (after, command) = (
        design
            .build()
            .unwrap_or_else(|refusal| panic!("{}: {refusal}", design.to_command())),
        design.to_command(),
    );
    match effect {
        Raises(path) => assert!(
            figure(&after, path) > figure(&before, path),
            "{command} does not raise {path}"
        ),
        Lowers(path) => assert!(
            figure(&after, path) < figure(&before, path),
            "{command} does not lower {path}"
        ),
        Alters(format) => {
            let [old, new] = [&before, &after].map(|gears| {
                bytes(
                    gears,
                    format,
                    gears.part_names().next().filter(|_| format == Format::Dxf),
                )
                .unwrap()
            });
            assert!(
                old != new,
                "{command} leaves the {} file as it was",
                format.extension()
            );
        }
    }
}

#[test]
fn every_input_of_every_kind_has_its_effect() {
    Kind::ALL
        .iter()
        .for_each(|&kind| Input::ALL.iter().for_each(|&input| check(kind, input)));
}

#[test]
fn an_input_that_would_change_nothing_is_refused() {
    for flags in [
        "ring -z 60 --hand left",
        "ring -z 60 --bore 8",
        "spur -z 20 --layout 30",
        "spur -z 20 --roll",
        "spur -z 20 --torque 3",
        "spur -z 20 --bore-shape hex",
        "spur -z 20 --bore 8 --flat 7",
        "spur -z 20 --bore 8 --key-width 2",
        "spur -z 20 --bore-allowance 0.2",
        "spur -z 20 --hub-length 5",
        "spur -z 20 30 --direction cw",
        "spur -z 20 30 --bearings 1 2",
        "spur -z 20 30 --factor KA=2",
        "spur -z 20 30 --ratio 2",
        "spur -z 20 --assembled",
        "bevel -z 20 30 --hand left",
        "bevel -z 20 30 --cutter-radius 40",
        "bevel -z 20 30 --trace zerol --spiral-angle 10",
        "bevel -z 20 30 --proportions gleason --addendum-factor 1",
        "bevel -z 20 30 --crown --torque 1 --factor Ka=2",
        "rack -z 20 30 --bore 8 8",
        "rack -z 20 --span-teeth 3",
    ] {
        let last = flags
            .rsplit("--")
            .next()
            .and_then(|flag| flag.split(' ').next())
            .unwrap();
        let refusal = xtask::design(&format!("{flags} -m 2"))
            .unwrap()
            .build()
            .map(drop)
            .unwrap_err();
        assert_eq!(
            refusal.input().map(Input::name),
            Some(last),
            "{flags}: {refusal}"
        );
    }
}

#[test]
fn a_rack_and_its_pinion_agree_on_the_module() {
    let set = crate::support::gears("rack --transverse-module 3 -z 20 10 --helix-angle 30");
    for (path, wanted) in [
        ("last.pitch", 3.0),
        ("last.travel", 60.0),
        ("last.length", 30.0),
    ] {
        crate::support::assert_near(figure(&set, path), wanted * std::f64::consts::PI, 1e-9);
    }
}
