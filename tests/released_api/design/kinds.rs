//! The kinds of gear, and the formats of file.

use std::collections::HashSet;

use gear_design::{Design, Format, Kind, Refusal};

use crate::released_api::checks::{is_eq, is_small_value};

const _: () = is_small_value::<Kind>();
const _: &[Kind] = Kind::ALL;
const _: fn(Kind) -> &'static str = Kind::name;
const _: fn(Kind) -> &'static str = Kind::description;
const _: fn(Kind) -> Design = Kind::example;

const KINDS: [(Kind, &str); 11] = [
    (Kind::Spur, "spur"),
    (Kind::Helical, "helical"),
    (Kind::Herringbone, "herringbone"),
    (Kind::Ring, "ring"),
    (Kind::Rack, "rack"),
    (Kind::Planetary, "planetary"),
    (Kind::Bevel, "bevel"),
    (Kind::Hypoid, "hypoid"),
    (Kind::Worm, "worm"),
    (Kind::Crossed, "crossed"),
    (Kind::Face, "face"),
];

#[test]
fn every_kind_keeps_its_name() {
    let all: HashSet<Kind> = Kind::ALL.iter().copied().collect();
    for (kind, name) in KINDS {
        assert!(all.contains(&kind), "{name}");
        assert_eq!(kind.name(), name);
        assert_eq!(kind.to_string(), name);
        assert_eq!(name.to_uppercase().parse(), Ok(kind));
        assert_eq!(kind.example().kind(), kind);
    }
    assert_eq!(Kind::Spur.description(), "Spur gears");
}

#[test]
fn an_unknown_kind_is_refused_with_the_nearest() {
    let refusal: Refusal = "bevell".parse::<Kind>().unwrap_err();
    assert!(refusal.remedy().contains("`bevel`"), "{refusal}");
}

const _: () = is_small_value::<Format>();
const _: () = is_eq::<Format>();
const _: &[Format] = Format::ALL;
const _: fn(Format) -> &'static str = Format::extension;
const _: fn(&str) -> Result<Format, Refusal> = Format::of_file;

const FORMATS: [(Format, &str); 7] = [
    (Format::Step, "step"),
    (Format::Stl, "stl"),
    (Format::ThreeMf, "3mf"),
    (Format::Dxf, "dxf"),
    (Format::Svg, "svg"),
    (Format::Json, "json"),
    (Format::Toml, "toml"),
];

#[test]
fn every_format_keeps_its_extension() {
    for (format, extension) in FORMATS {
        assert!(Format::ALL.contains(&format), "{extension}");
        assert_eq!(format.extension(), extension);
        assert_eq!(Format::of_file(&format!("gear.{extension}")), Ok(format));
    }
    assert_eq!(Format::of_file("GEAR.STP"), Ok(Format::Step));
    assert!(Format::of_file("gear").is_err());
}
