//! Built gears, their warnings and their files.

use std::io;

use gear_design::{Design, Format, Gears, Input, Refusal, Warning, WriteError};

use super::designs::spur_pair;
use crate::released_api::checks::{assert_close, is_eq, is_error, is_plain_data};

type Written = Result<(), WriteError>;

const _: () = is_plain_data::<Gears>();
const _: fn(&Gears) -> &Design = Gears::design;
const _: fn(&Gears) -> &[Warning] = Gears::warnings;
const _: fn(&Gears, &str) -> Option<f64> = Gears::figure;
const _: fn(&Gears) -> String = Gears::to_json;
const _: fn(&Gears) -> String = Gears::data_sheet;
const _: fn(&Gears) -> Vec<&'static str> = Gears::views;
const _: fn(&Gears, Format, Option<&str>) -> Result<(), Refusal> = Gears::check;
const _: fn(&Gears, Format, Option<&str>, io::Sink) -> Written = Gears::write;

/// The names of the parts, with the traits that the released iterator has.
fn part_names(gears: &Gears) -> impl ExactSizeIterator<Item = &str> + Clone + Send + Sync {
    gears.part_names()
}

#[test]
fn gears_give_their_parts_and_figures() {
    let gears = spur_pair().build().unwrap();
    assert_eq!(Vec::from_iter(part_names(&gears)), ["pinion", "wheel"]);
    assert_eq!(gears.figure("wheel.tip_diameter"), Some(84.0));
    assert_eq!(gears.figure("parts.0.teeth"), Some(20.0));
    assert_eq!(gears.figure("drive.ratio"), Some(-2.0));
    assert_eq!(gears.figure("wheel.no_such_figure"), None);
    assert_close(gears.figure("meshes.0.contact_ratio").unwrap(), 1.635186);
}

#[test]
fn gears_describe_themselves() {
    let gears = spur_pair().build().unwrap();
    assert_eq!(gears.design().get(Input::PressureAngle).unwrap(), ["20"]);
    assert!(gears.data_sheet().starts_with("Spur pair"));
    assert!(gears.views().contains(&"mesh"));
    assert!(!gears.views().contains(&"tredgold"));

    let report = gears.to_json();
    assert_eq!(report.lines().count(), 1);
    assert_eq!(
        Design::from_bytes(report.as_bytes()).as_ref(),
        Ok(gears.design())
    );
}

#[test]
fn every_format_is_written_to_any_writer() {
    let gears = spur_pair().build().unwrap();
    for (format, mark) in [
        (Format::Step, "ISO-10303-21;"),
        (Format::ThreeMf, "3D/3dmodel.model"),
        (Format::Dxf, "ENTITIES"),
        (Format::Svg, "<svg"),
        (Format::Json, "\"parts\""),
        (Format::Toml, "kind = \"spur\""),
    ] {
        let mut file: Vec<u8> = Vec::new();
        assert_eq!(gears.check(format, None), Ok(()));
        gears.write(format, None, &mut file).unwrap();
        assert!(String::from_utf8_lossy(&file).contains(mark), "{format:?}");
    }
}

#[test]
fn one_part_is_written_as_binary_stl() {
    const HEADER_BYTES: usize = 80;
    const TRIANGLE_BYTES: usize = 50;
    let gears = spur_pair().build().unwrap();
    let mut file: Vec<u8> = Vec::new();
    gears.write(Format::Stl, Some("pinion"), &mut file).unwrap();
    let (count, triangles) = file[HEADER_BYTES..].split_first_chunk().unwrap();
    assert!(!triangles.is_empty());
    assert_eq!(
        triangles.len(),
        TRIANGLE_BYTES * u32::from_le_bytes(*count) as usize
    );
}

const _: () = is_error::<WriteError>();
const _: fn(Refusal) -> WriteError = WriteError::Refused;
const _: fn(io::Error) -> WriteError = WriteError::Io;

#[test]
fn an_unknown_part_is_refused() {
    let gears = spur_pair().build().unwrap();
    let refusal = gears.check(Format::Stl, Some("idler")).unwrap_err();
    let error = gears
        .write(Format::Stl, Some("idler"), io::sink())
        .unwrap_err();
    assert_eq!(error.to_string(), refusal.to_string());
    assert!(matches!(error, WriteError::Refused(written) if written == refusal));
    assert!(matches!(WriteError::from(refusal), WriteError::Refused(_)));
}

#[test]
fn a_full_destination_is_an_io_error() {
    let gears = spur_pair().build().unwrap();
    let no_room: &mut [u8] = &mut [];
    let error = gears.write(Format::Toml, None, no_room).unwrap_err();
    assert!(matches!(error, WriteError::Io(cause) if cause.kind() == io::ErrorKind::WriteZero));
    let converted = WriteError::from(io::Error::other("no disk"));
    assert_eq!(converted.to_string(), "no disk");
}

const _: () = is_plain_data::<Warning>();
const _: () = is_eq::<Warning>();
const _: fn(&Warning) -> &'static str = Warning::code;
const _: fn(&Warning) -> &str = Warning::part;
const _: fn(&Warning) -> &str = Warning::message;

#[test]
fn a_warning_has_a_code_a_part_and_a_message() {
    let gears = spur_pair()
        .with(Input::Teeth, [12, 40])
        .unwrap()
        .build()
        .unwrap();
    let mut warnings = gears.warnings().iter();
    let undercut = warnings
        .find(|warning| warning.code() == "undercut")
        .unwrap();
    assert_eq!(undercut.part(), "pinion");
    assert!(undercut.message().contains("undercut"), "{undercut}");
    assert_eq!(
        undercut.to_string(),
        format!("pinion: {}", undercut.message())
    );
}
