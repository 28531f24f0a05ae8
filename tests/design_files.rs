//! Design files: saved, reopened, and as people write them.

use std::fs;

use gear_design::{Design, Format, Kind};
use xtask::trial::bytes;

use crate::support::{Folder, assert_near, figure};

/// These files were saved by a release, and every later version must open them whole. Add to them; never edit them.
#[test]
fn designs_saved_in_format_1_still_make_the_same_gears() {
    for kind in Kind::ALL.iter().take(11) {
        let saved = xtask::fixtures::text(&format!("format-1/{kind}.toml"));
        let gears = Design::from_bytes(saved.as_bytes())
            .unwrap()
            .build()
            .unwrap();
        assert!(
            saved
                .lines()
                .filter(|line| !line.starts_with('#'))
                .all(|line| gears.design().to_toml().contains(line)),
            "{kind}"
        );
        for (path, value) in saved
            .lines()
            .filter_map(|line| line.strip_prefix("# ")?.split_once(" = "))
        {
            assert_near(
                figure(&gears, path) / value.parse::<f64>().unwrap(),
                1.0,
                1e-5,
            );
        }
    }
}

#[test]
fn a_saved_design_and_a_report_rebuild_the_same_bytes() {
    let random = (0..60).filter_map(|seed| xtask::design(&xtask::random::design(seed)).ok());
    let solved = [
        "spur --diametral-pitch 12 -z 13 --ratio 3 --center-distance 55.5",
        "bevel --normal-module 2 -z 15 40 --shift balanced --proportions gleason",
    ];
    for gears in random
        .chain(solved.map(|line| xtask::design(line).unwrap()))
        .filter_map(|design| design.build().ok())
    {
        for format in [Format::Toml, Format::Json] {
            let again = Design::from_bytes(&bytes(&gears, format, None).unwrap())
                .and_then(|design| design.build());
            assert_eq!(again.map(|again| again.to_json()), Ok(gears.to_json()));
        }
    }
}

#[test]
fn every_encoding_and_line_ending_reads_the_same() {
    let clean = "# pinhão\nKind = \"Bevel\"\nModule = \"1,5\"\nteeth = [20, 40]\nshaft_angle = \"70°\"\ntitle = \"Redução\"\n";
    let wide = |text: &str, unit: fn(u16) -> [u8; 2]| {
        text.encode_utf16().flat_map(unit).collect::<Vec<u8>>()
    };
    let marked = format!("\u{feff}{}", clean.replace('\n', "\r\n"));
    let narrow: Vec<u8> = clean
        .replace('\n', "\r")
        .chars()
        .map(|letter| letter as u8)
        .collect();
    for variant in [
        marked.clone().into_bytes(),
        wide(&marked, u16::to_le_bytes),
        wide(&marked, u16::to_be_bytes),
        wide(clean, u16::to_le_bytes),
        narrow,
    ] {
        assert_eq!(
            Design::from_bytes(&variant),
            Design::from_bytes(clean.as_bytes())
        );
    }
    assert!(Design::from_bytes(clean.as_bytes()).is_ok());
}

#[test]
fn an_error_points_at_its_line() {
    for (content, words) in [
        (
            "kind = \"spur\"\nmodule = 2\n# baklash = 1\nbaklash = 0.1",
            ["line 4", "did you mean `backlash`"],
        ),
        ("kind = \"spur\"\nmodule = 1,5", ["line 2", "in quotes"]),
        (
            "kind = \"spur\"\nmodule = 1\nteeth = 12\n\nbore = 10",
            ["line 5", "9.5"],
        ),
        (
            "format = 2\nkind = \"spur\"",
            ["line 1", "format 2 is later"],
        ),
        (
            "kind = \"spur\"\nface_width = 1\nFace-Width = 2",
            ["line 3", "twice"],
        ),
        (
            "{\"kind\": \"spur\",\n \"offset\": 5}",
            ["line 2", "offset"],
        ),
        ("{\"kind\": \"spur\",\n \"teeth\": }", ["line 2", "json"]),
        ("knd = \"spur\"", ["line 1", "`kind`"]),
    ] {
        Folder::new()
            .with("a.toml", content)
            .refused("build a.toml -o a.step", &words);
    }
}

#[test]
fn flags_override_a_file_which_is_never_overwritten() {
    let folder = Folder::new();
    folder.ok("spur -m 4 -z 20 40 --torque 5 --factor KA=2 Kv=1.1 -o a.toml");
    let design =
        &folder.report("build a.toml --diametral-pitch 8 --ratio 3 --factor ka=3")["design"];
    assert_eq!(
        (
            design.get("module"),
            &design["teeth"][1],
            design["factor"].to_string()
        ),
        (None, &60.into(), r#"["Kv=1.1","ka=3"]"#.to_owned())
    );
    folder.ok("spur -m 3 -z 12 24 --shift 0.6 -o b.toml");
    let moved = folder.report("build b.toml --center-distance 56.5");
    assert_near(moved["parts"][1]["shift"].as_f64().unwrap(), 0.36, 1e-3);
    fs::create_dir(folder.path("sub")).unwrap();
    folder.refused("build a.toml -m 2 -o sub/../a.toml", &["is the input file"]);
    folder.refused("build missing.toml", &["missing.toml"]);
}
