//! What the files hold.

use gear_design::Format;
use xtask::shell::Point;
use xtask::trial::bytes;

use crate::support::{Folder, assert_near, figure, gears, shell, text};

/// How far a point of a standard gear's flank, at module 2 with 30 teeth, is from the involute helicoid.
fn off_the_flank(point: Point, helix: f64) -> Option<f64> {
    let (radius, transverse) = (
        30.0 / helix.cos(),
        (20_f64.to_radians().tan() / helix.cos()).atan(),
    );
    let (base, pitch, involute) = (
        radius * transverse.cos(),
        std::f64::consts::TAU / 30.0,
        |angle: f64| angle.tan() - angle,
    );
    let angle = ((point.y.atan2(point.x) - (point.z - 10.0) * helix.tan() / radius + pitch / 2.0)
        .rem_euclid(pitch)
        - pitch / 2.0)
        .abs();
    let half = pitch / 4.0 + involute(transverse) - involute((base / point.xy().norm()).acos());
    let on_flank =
        (point.xy().norm() - radius - 0.3).abs() < 1.3 && point.z > 1e-3 && point.z < 19.999;
    on_flank.then(|| {
        (angle - half).abs() * base * (helix.sin() * 20_f64.to_radians().cos()).asin().cos()
    })
}

#[test]
fn facets_keep_the_tolerance_and_use_much_of_it_across_decades() {
    for (helix, tolerance) in [0.0, 25.0, 70.0]
        .into_iter()
        .flat_map(|helix| [0.03, 0.003, 0.0003].map(|tolerance| (helix, tolerance)))
    {
        let shell = shell(
            &gears(&format!(
                "helical -m 2 -z 30 --helix-angle {helix} --tolerance {tolerance}"
            )),
            None,
        );
        let probes = shell.corners().flat_map(|[a, b, c]| {
            [
                (a + b) / 2.0,
                (b + c) / 2.0,
                (a + c) / 2.0,
                (a + b + c) / 3.0,
            ]
        });
        let worst = probes
            .filter_map(|point| off_the_flank(point, f64::to_radians(helix)))
            .fold(0.0, f64::max);
        // On steep teeth the lands, which curve three times as much as the flanks, set the grid.
        assert!(
            worst <= tolerance && worst > if helix > 60.0 { 0.2 } else { 0.3 } * tolerance,
            "{helix}°: {worst} of {tolerance}"
        );
    }
}

#[test]
fn the_same_input_gives_the_same_bytes() {
    let outputs: String = Format::ALL
        .iter()
        .map(|format| format!(" -o a.{}", format.extension()))
        .collect();
    let [one, other] = [Folder::new(), Folder::new()].map(|folder| {
        folder.ok(&format!(
            "planetary -m 2 -z 18 21 --helix-angle 20 --bore 8{outputs}"
        ));
        folder
            .list("")
            .iter()
            .map(|name| folder.read(name))
            .collect::<Vec<_>>()
    });
    assert!(one == other && one.len() == Format::ALL.len());
}

#[test]
fn step_has_names_an_assembly_and_true_surfaces() {
    let (pair, single) = (
        text(&gears("bevel -m 2 -z 20 30 --bore 8"), Format::Step),
        text(
            &gears("rack -m 2 -z 5 --root-radius-factor 0"),
            Format::Step,
        ),
    );
    let count = |file: &str, entity: &str| file.matches(entity).count();
    assert_eq!(
        [
            count(&pair, "NEXT_ASSEMBLY_USAGE"),
            count(&pair, "PRODUCT('wheel'"),
            count(&pair, "CYLINDRICAL_SURFACE")
        ],
        [2, 1, 2]
    );
    assert_eq!(
        [
            count(&pair, "CONICAL_SURFACE"),
            count(&pair, "B_SPLINE_SURFACE")
        ],
        [8, 4 * 50]
    );
    assert_eq!(
        [
            count(&single, "NEXT_ASSEMBLY_USAGE"),
            count(&single, "B_SPLINE"),
            count(&single, "ADVANCED_FACE")
        ],
        [0, 0, 4 * 5 + 6]
    );
}

#[test]
fn a_title_stays_text() {
    let gears = xtask::design("spur -m 2 -z 20 30")
        .unwrap()
        .with(gear_design::Input::Title, "<b>&\"'é")
        .unwrap()
        .build()
        .unwrap();
    assert!(text(&gears, Format::Step).contains(r#"'<b>&"''\X2\00E9\X0\'"#));
    assert!(
        text(&gears, Format::Svg).contains("&lt;b&gt;&amp;")
            && !text(&gears, Format::Svg).contains("<b>")
    );
}

#[test]
fn a_set_lies_apart_unless_it_is_assembled() {
    let right_edge = |flags: &str| {
        shell(&gears(&format!("spur -m 2 -z 20 40 {flags}")), None)
            .points
            .iter()
            .map(|p| p.x)
            .fold(0.0, f64::max)
    };
    assert_near(right_edge("--assembled"), 102.0, 0.1);
    assert_near(right_edge(""), 22.0 + 3.0 + 84.0, 1.0);
}

/// The values that follow a group code in a DXF file.
fn group(dxf: &str, code: &str) -> Vec<f64> {
    let lines: Vec<&str> = dxf.split_once("ENTITIES\n").unwrap().1.lines().collect();
    lines
        .chunks(2)
        .filter(|pair| pair[0] == code)
        .map(|pair| pair[1].parse().unwrap())
        .collect()
}

#[test]
fn the_kerf_moves_every_contour_into_the_waste() {
    for (line, radii, circle) in [
        ("spur -z 20 --bore 8", [17.8, 22.3], 3.7),
        ("ring -z 60 --rim 6", [57.7, 62.2], 68.8),
    ] {
        let dxf = text(&gears(&format!("{line} -m 2 --kerf 0.6")), Format::Dxf);
        let corners: Vec<f64> = group(&dxf, "10")
            .iter()
            .zip(group(&dxf, "20"))
            .map(|(x, y)| x.hypot(y))
            .filter(|&radius| radius > 0.0)
            .collect();
        assert_near(
            corners.iter().copied().fold(f64::MAX, f64::min),
            radii[0],
            0.01,
        );
        assert_near(corners.iter().copied().fold(0.0, f64::max), radii[1], 0.01);
        assert_eq!(group(&dxf, "40"), [circle]);
    }
    let outline = text(
        &gears("spur -m 2 -z 20 --bore 8 --view outline"),
        Format::Svg,
    );
    assert!(
        outline.contains(r#"width="46mm""#)
            && !outline.contains("<text")
            && !outline.contains("<rect"),
        "{outline}"
    );
}

#[test]
fn what_a_view_cannot_show_is_refused_with_those_that_apply() {
    let folder = Folder::new();
    folder.refused(
        "bevel -m 2 -z 20 30 -o a.dxf",
        &["cannot be cut from sheet"],
    );
    folder.refused(
        "worm -m 2 -z 1 30 --view mesh -o a.svg",
        &["sheet or contact"],
    );
    folder.refused(
        "spur -m 2 -z 20 30 --view tredgold -o a.svg",
        &["mesh", "sliding"],
    );
    folder.refused("spur -m 2 -z 20 30 --view forces -o a.svg", &["--torque"]);
    folder.refused("spur -m 1 -z 20 --kerf 2 -o a.dxf", &["kerf 2", "0.8"]);
    folder.refused("spur -m 1 -z 20 --kerf 0.1 -o a.stl", &["kerf", "dxf"]);
}

#[test]
fn every_sheet_is_small_and_every_part_stands_as_the_manual_says() {
    for kind in gear_design::Kind::ALL {
        let gears = kind.example().build().unwrap();
        assert!(bytes(&gears, Format::Svg, None).unwrap().len() < 1 << 20);
        assert_eq!(
            gears.part_names().collect::<Vec<_>>(),
            kind.example().part_names().unwrap()
        );
        assert_eq!(figure(&gears, "parts.0.placement.2.3"), 0.0);
    }
}

#[test]
fn a_narrow_tip_relief_adds_facets_only_where_it_is() {
    let ring =
        "ring -m 25 -z 35 --helix-angle 76.4 --addendum-factor 0.422 --dedendum-factor 0.494";
    let [plain, relieved] = [0, 1].map(|depth| {
        shell(&gears(&format!("{ring} --tip-relief {depth}")), None)
            .triangles
            .len()
    });
    assert!(relieved < 3 * plain, "{relieved} against {plain}");
}

#[test]
fn a_thread_has_as_many_facets_in_each_millimetre_whatever_its_length() {
    let density = |width: u32| {
        let line = format!("helical -m 25 -z 3 --helix-angle 76.4 -b {width} --tolerance 0.1");
        shell(&gears(&line), None).triangles.len() as f64 / f64::from(width)
    };
    // These lengths take two, three and four patches, which meet where the curvature is surveyed and where it is not.
    for width in [125, 250, 400] {
        assert_near(density(width) / density(100), 1.0, 0.25);
    }
}
