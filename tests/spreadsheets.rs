//! Tables as people head them and as spreadsheets mangle them: nothing may be misread in silence.

use gear_design::{Kind, Row, Table, TableOptions};

use crate::support::{assert_contains, latin1};

/// The rows of a table, which are spur gears unless they say otherwise.
fn rows(table: impl AsRef<[u8]>) -> Vec<Row> {
    let options = TableOptions::default().with_kind(Kind::Spur);
    let table = Table::with_options(table.as_ref(), &options).unwrap();
    table.unwrap().map(Result::unwrap).collect()
}

/// For each row, its design as flags or else its refusal.
fn outcomes(table: &str) -> Vec<String> {
    let outcome = |row: &Row| match row.design() {
        Ok(design) => design.to_command().replace("gear spur ", ""),
        Err(refusal) => format!("line {}: {refusal}", row.line()),
    };
    rows(table).iter().map(outcome).collect()
}

fn doubts(table: impl AsRef<[u8]>) -> Vec<String> {
    let rows = rows(table);
    let doubts = rows.iter().flat_map(Row::doubts);
    doubts.map(str::to_owned).collect()
}

#[test]
fn everyday_headings_and_units_give_their_values() {
    for (table, meant) in [
        ("Modul,Number of teeth,Qty\n2,20,3", "-m 2 -z 20"),
        ("Module (m),No. of Teeth,Price ($)\n2,20,9", "-m 2 -z 20"),
        ("z2,z1,D.P.\n40,20,16", "--diametral-pitch 16 -z 20 40"),
        ("z1,z2,PA\n20,,14.5", "-z 20 --pressure-angle 14.5"),
        ("Type,Gear teeth\nSpur gear,20", "-z 20"),
        (
            "Pinion teeth,Gear teeth,x2\n20,40,1",
            "-z 20 40 --shift 0 1",
        ),
        ("z,bore1 (in),bore2\n20 40,1/4,9", "-z 20 40 --bore 6.35 9"),
        ("z,Pinion bore,Wheel bore\n20 40,8,", "-z 20 40 --bore 8 0"),
        ("z,bore_in\n20 40,1/4 1/2", "-z 20 40 --bore 6.35 12.7"),
        ("z,Bore in\n20 40,\"1, 2\"", "-z 20 40 --bore 25.4 50.8"),
        ("z,bore [in]\n20 40,1;9mm", "-z 20 40 --bore 25.4 9"),
        ("z,Bore in cm\n20,1", "-z 20 --bore 10"),
        ("z,ｂｏｒｅ （in）\n20,1", "-z 20 --bore 25.4"),
        ("z,Speed (1/min)\n20,900", "-z 20 --speed 900"),
        ("m,z,b\n[mm],-,in\n2,20,0.5", "-m 2 -z 20 -b 12.7"),
        ("Project,Mill,Date,2026\nm,z\n2,20", "-m 2 -z 20"),
        ("teeth\n20,40", "-z 20 40"),
    ] {
        assert_eq!(outcomes(table), [meant], "{table}");
        assert_eq!(doubts(table), [""; 0], "{table}");
    }
}

#[test]
fn the_plainest_heading_gives_the_name() {
    let rows = rows("Part no.,Name,Part,z\n17,idler,A,20");
    assert_eq!(rows[0].name(), Some("idler"));
}

#[test]
fn a_header_that_would_be_misread_is_refused() {
    for (table, cause) in [
        ("kind,teeth,z2\nspur,20,40", "same thing twice"),
        ("kind,z,shift (mm)\nspur,20,1", "pure number"),
        ("kind,z,b (mm)\n,,in\nspur,20,1", "line 2"),
        ("spur,2,20\nkind,m,z\nspur,2,30", "above the header"),
        ("kind,z,Pitch\nspur,20,1", "--skip-column \"Pitch\""),
    ] {
        let refusal = Table::new(table.as_bytes()).unwrap().err().unwrap();
        assert_contains(&refusal.to_string(), cause);
    }
}

#[test]
fn a_stray_quote_costs_only_its_own_row() {
    for (notes, refused_lines) in [
        (["\"big one", "ok", "ok"], vec![2]),
        (["\"big one", "ok", "\"ok\""], vec![2]),
        (["\"big one", "ok", "for 1/4\""], vec![2]),
        (["big", "\"", "\""], vec![3, 4]),
        (["\"two\nlines, 8, 10\"", " \"a, b\"", "1/4\""], vec![]),
    ] {
        let table = notes.map(|note| format!("a,2,20,{note}\n")).concat();
        let rows = rows(format!("name,m,z,notes\n{table}"));
        assert_eq!(rows.len(), notes.len(), "{table}");
        let refused = rows.iter().filter(|row| row.design().is_err());
        let lines: Vec<usize> = refused.map(Row::line).collect();
        assert_eq!(lines, refused_lines, "{table}");
    }
}

#[test]
fn a_row_that_would_be_misread_is_refused_with_its_cause() {
    for (table, cause) in [
        ("z,m,bore,b\n20,\",30,\"", "ditto"),
        ("name,z\n\"\"\"\",20", "ditto"),
        ("m,z\n2,12/24/2026", "date"),
        ("m,z\n2,2026-12-24 00:00:00", "date"),
        ("m,z\n2,24-Dec", "date"),
        ("m,z\n2,20:40:00", "time"),
        ("m,z\n2,8:40:00 PM", "time"),
        ("m;z\n01.Mai;20", "date"),
        ("m;z\n01.05.26;20", "date"),
        ("speed;z;m\n1.450;20;2\n900;20;2,5", "1450"),
        ("z,b (mm)\n20 40,10/12", "10/12"),
        ("z,b1,b2\n20 40,10,", "part 2"),
        ("z1,z2\n,40", "part 1"),
        ("z1,z2\n20 30,40", "several values"),
        ("name,kind,z\n#12,spru,20", "spru"),
        ("m,z\n#REF!,20", "not a number"),
        ("m,z\n,many", "not a number"),
    ] {
        let outcome = &outcomes(table)[0];
        assert_contains(outcome, "line 2");
        assert_contains(outcome, cause);
    }
}

#[test]
fn what_has_a_likelier_reading_is_read_with_a_doubt() {
    for (table, doubt) in [
        ("m,z\n2,12/24/26", "date"),
        ("z;speed\n20;1.450", "1450"),
        ("z,bore (in)\n20 40,1 1/4", "one length"),
        ("kind,z\nhelical,20", "its own kind"),
        ("name,z\npinhão,20\ncône,20", "Windows-1252"),
    ] {
        let [only] = doubts(latin1(table)).try_into().unwrap();
        assert_contains(&only, doubt);
    }
}

#[test]
fn what_is_clear_raises_no_doubt() {
    for table in [
        "m,z\n2,20/40/60",
        "m,z\n2,12:24:36",
        "m;z;b\n1.125;20;8,5",
        "m;z;bore\n1.5;20;6.350",
        "z,bore (in)\n20,1 1/4",
        "z,PA,notes\n20,20°,cône",
    ] {
        let [row] = rows(latin1(table)).try_into().unwrap();
        assert!(row.design().is_ok(), "{table}");
        assert_eq!(row.doubts().next(), None, "{table}");
    }
}

#[test]
fn comments_totals_and_repeated_headers_are_no_rows() {
    let table = "```csv\nname,z,qty\n# rev 2, 2026\na,20,3\nname,z,qty\nb,30,1\nTotal:,,4\n```";
    assert_eq!(outcomes(table), ["-z 20", "-z 30"]);
}
