//! Cutting outlines as files: their version, their arcs, and the advice when they are refused.

use gear_design::Format;

use crate::support::{Folder, assert_contains, gears, text};

/// The flag and value with which the refusal of a design's DXF ends.
fn advice(line: &str) -> String {
    let refusal = gears(line).check(Format::Dxf, None).unwrap_err();
    let remedy = refusal.remedy();
    remedy.strip_prefix("try ").expect(remedy).to_owned()
}

#[test]
fn a_dxf_has_a_version_that_knows_its_units() {
    let dxf = text(&gears("spur -m 1 -z 20"), Format::Dxf);
    assert_contains(&dxf, "$ACADVER\n1\nAC1015\n");
    assert_contains(&dxf, "$INSUNITS\n70\n4\n");
}

#[test]
fn an_svg_outline_has_an_arc_for_each_tip() {
    let svg = text(&gears("spur -m 2 -z 20 --view outline"), Format::Svg);
    assert_eq!(svg.matches(" A22 22 0 0 0 ").count(), 20);
}

#[test]
fn the_kerf_that_is_advised_works_for_every_part() {
    for design in [
        "spur -m 1 -z 20",
        // The second part has the lower limit.
        "spur -m 2 -z 20 40 --bore 6 2",
        // Neither limit is known until it is tried.
        "spur -m 2 -z 20 --bore 10 --bore-shape keyed --key-width 0.3",
        "ring -m 1 -z 40 --pressure-angle 28",
    ] {
        let kerf = advice(&format!("{design} --kerf 50"));
        assert_ne!(kerf, "--kerf 0");
        let advised = gears(&format!("{design} {kerf}"));
        assert!(advised.check(Format::Dxf, None).is_ok(), "{design} {kerf}");
    }
}

#[test]
fn an_outline_that_is_too_large_is_refused_with_a_tolerance_that_works() {
    let design = format!("spur -m 1 --view outline -z {}", "9000 ".repeat(7));
    let too_fine = format!("{design} --tolerance 0.00001");
    assert!(gears(&too_fine).check(Format::Svg, None).is_err());
    let advised = gears(&format!("{design} {}", advice(&too_fine)));
    assert!(advised.check(Format::Dxf, None).is_ok());
}

#[test]
fn arcs_that_all_but_touch_do_not_get_a_narrow_kerf_refused() {
    for line in [
        "rack -m 1 -z 18 2 --tip-relief 0.02 --kerf 0.1",
        "spur -m 1 -z 1000 --kerf 0.003",
        "ring -m 1 -z 60 --tolerance 0.00002 --kerf 0.003",
    ] {
        assert!(gears(line).check(Format::Dxf, None).is_ok(), "{line}");
    }
}

#[test]
fn a_kerf_on_a_drawing_is_refused_with_the_view_that_takes_it() {
    let line = "spur -m 2 -z 20 --kerf 0.1 -o gear.svg";
    let folder = Folder::new();
    folder.refused(line, &["add --view outline or -o name.dxf"]);
    folder.ok(&format!("{line} --view outline"));
}
