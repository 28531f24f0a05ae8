//! The inputs of a design.

use std::collections::{BTreeSet, HashSet};

use gear_design::{Input, Kind, Refusal};

use crate::released_api::checks::is_small_value;

const _: () = is_small_value::<Input>();
const _: &[Input] = Input::ALL;
const _: fn(Input) -> &'static str = Input::name;
const _: fn(Input) -> Option<char> = Input::short;
const _: fn(Input, Option<Kind>) -> String = Input::help;
const _: fn(Input) -> &'static str = Input::group;
const _: fn(Input) -> &'static str = Input::unit;
const _: fn(Input) -> bool = Input::is_list;
const _: fn(Input) -> bool = Input::is_switch;
const _: fn(Input, Kind) -> bool = Input::applies_to;
const _: fn(Input, Kind) -> bool = Input::is_main;
const _: fn(Input, Kind) -> &'static [&'static str] = Input::choices;

/// Every released input with its name, in the released order.
const INPUTS: &[(Input, &str)] = &[
    (Input::Module, "module"),
    (Input::NormalModule, "normal-module"),
    (Input::TransverseModule, "transverse-module"),
    (Input::DiametralPitch, "diametral-pitch"),
    (Input::Teeth, "teeth"),
    (Input::Ratio, "ratio"),
    (Input::FaceWidth, "face-width"),
    (Input::HelixAngle, "helix-angle"),
    (Input::Herringbone, "herringbone"),
    (Input::ShaftAngle, "shaft-angle"),
    (Input::Internal, "internal"),
    (Input::Crown, "crown"),
    (Input::Offset, "offset"),
    (Input::Trace, "trace"),
    (Input::SpiralAngle, "spiral-angle"),
    (Input::CutterRadius, "cutter-radius"),
    (Input::Hand, "hand"),
    (Input::WormDiameter, "worm-diameter"),
    (Input::Planets, "planets"),
    (Input::CenterDistance, "center-distance"),
    (Input::Layout, "layout"),
    (Input::Backlash, "backlash"),
    (Input::PressureAngle, "pressure-angle"),
    (Input::Shift, "shift"),
    (Input::Form, "form"),
    (Input::Proportions, "proportions"),
    (Input::AddendumFactor, "addendum-factor"),
    (Input::DedendumFactor, "dedendum-factor"),
    (Input::RootRadiusFactor, "root-radius-factor"),
    (Input::Crowning, "crowning"),
    (Input::TipRelief, "tip-relief"),
    (Input::Bore, "bore"),
    (Input::BoreShape, "bore-shape"),
    (Input::KeyWidth, "key-width"),
    (Input::KeyDepth, "key-depth"),
    (Input::Flat, "flat"),
    (Input::BoreAllowance, "bore-allowance"),
    (Input::HubDiameter, "hub-diameter"),
    (Input::HubLength, "hub-length"),
    (Input::Rim, "rim"),
    (Input::Power, "power"),
    (Input::Torque, "torque"),
    (Input::Speed, "speed"),
    (Input::Direction, "direction"),
    (Input::Friction, "friction"),
    (Input::InputMember, "input"),
    (Input::Fixed, "fixed"),
    (Input::Bearings, "bearings"),
    (Input::Factor, "factor"),
    (Input::Roll, "roll"),
    (Input::SpanTeeth, "span-teeth"),
    (Input::PinDiameter, "pin-diameter"),
    (Input::Tolerance, "tolerance"),
    (Input::Assembled, "assembled"),
    (Input::View, "view"),
    (Input::Title, "title"),
    (Input::Kerf, "kerf"),
];

#[test]
fn every_input_keeps_its_name() {
    let all: HashSet<Input> = Input::ALL.iter().copied().collect();
    for &(input, name) in INPUTS {
        assert!(all.contains(&input), "{name}");
        assert_eq!(input.name(), name);
        assert_eq!(input.to_string(), format!("--{name}"));
        assert_eq!(name.parse(), Ok(input));
    }
}

#[test]
fn inputs_keep_their_order() {
    let released: Vec<Input> = INPUTS.iter().map(|&(input, _)| input).collect();
    let sorted: BTreeSet<Input> = released.iter().copied().collect();
    assert_eq!(Vec::from_iter(sorted), released);
}

#[test]
fn a_name_is_read_as_people_write_it() {
    assert_eq!("Centre distance".parse(), Ok(Input::CenterDistance));
    assert_eq!("face_width".parse(), Ok(Input::FaceWidth));
    assert_eq!("z".parse(), Ok(Input::Teeth));
    let refusal: Refusal = "bakclash".parse::<Input>().unwrap_err();
    assert!(refusal.remedy().contains("`backlash`"), "{refusal}");
}

#[test]
fn an_input_describes_itself() {
    assert_eq!(Input::Module.short(), Some('m'));
    assert_eq!(Input::Rim.short(), None);
    assert!(
        Input::Module
            .help(Some(Kind::Worm))
            .contains("axial module")
    );
    assert!(Input::PressureAngle.help(None).contains("Default: 20"));
    assert_eq!(Input::Bore.group(), "Body");
    assert_eq!(Input::Bore.unit(), "mm");
    assert_eq!(Input::Teeth.unit(), "");
    assert!(Input::Teeth.is_list());
    assert!(!Input::Speed.is_list());
    assert!(Input::Roll.is_switch());
    assert!(!Input::Bore.is_switch());
}

#[test]
fn an_input_knows_its_kinds() {
    assert!(Input::Offset.applies_to(Kind::Hypoid));
    assert!(!Input::Offset.applies_to(Kind::Spur));
    assert!(Input::Offset.is_main(Kind::Hypoid));
    assert!(!Input::Crowning.is_main(Kind::Hypoid));
    assert!(
        Input::Form
            .choices(Kind::Worm)
            .starts_with(&["za", "zn", "zi"])
    );
    assert!(Input::Module.choices(Kind::Worm).is_empty());
}
