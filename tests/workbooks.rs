//! Batches from `.xlsx` and `.ods` workbooks, which are written here as their least XML.

use std::io::{Cursor, Write};

use serde_json::Value;
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::support::{Folder, REFUSED, assert_contains};

/// A file within a workbook.
struct Member<'a> {
    name: &'a str,
    text: &'a str,
}

fn member<'a>(name: &'a str, text: &'a str) -> Member<'a> {
    Member { name, text }
}

fn archive(members: &[Member]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for member in members {
        let options = SimpleFileOptions::default();
        zip.start_file(member.name, options).unwrap();
        zip.write_all(member.text.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// The sheet `Gears` has its header on row 2, a module merged down rows 3 and 4, and then a date,
/// a time and a formula without its result. The sheet `Spares` has one good row.
fn xlsx() -> Vec<u8> {
    const PACKAGE: &str = r#"<Relationships><Relationship Id="a" Target="xl/workbook.xml" Type=
        "http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument"/>
        </Relationships>"#;
    const WORKBOOK: &str = r#"<workbook><sheets><sheet name="Gears" sheetId="1" r:id="a"/>
        <sheet name="Spares" sheetId="2" r:id="b"/></sheets></workbook>"#;
    const RELATIONSHIPS: &str = r#"<Relationships>
        <Relationship Id="a" Target="worksheets/a.xml"
        Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet"/>
        <Relationship Id="b" Target="worksheets/b.xml"
        Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet"/>
        </Relationships>"#;
    // The built-in formats 16 and 20 are d-mmm and h:mm.
    const STYLES: &str = r#"<styleSheet><cellXfs>
        <xf numFmtId="0"/><xf numFmtId="16"/><xf numFmtId="20"/></cellXfs></styleSheet>"#;
    const GEARS: &str = r#"<worksheet><sheetData>
        <row r="2"><c r="B2" t="str"><v>m</v></c><c r="C2" t="str"><v>z</v></c>
            <c r="D2" t="str"><v>bore</v></c></row>
        <row r="3"><c r="B3"><v>2</v></c><c r="C3"><v>20.000000000000004</v></c>
            <c r="D3"><v>9.525</v></c></row>
        <row r="4"><c r="C4"><v>30</v></c><c r="D4" t="str"><v>8,5</v></c></row>
        <row r="5"><c r="B5"><v>2</v></c><c r="C5" s="1"><v>46380</v></c></row>
        <row r="6"><c r="B6"><v>2</v></c><c r="C6" s="2"><v>0.8611111111111112</v></c></row>
        <row r="7"><c r="B7"><v>2</v></c><c r="C7"><v>20</v></c><c r="D7"><f>D3</f></c></row>
        </sheetData><mergeCells><mergeCell ref="B3:B4"/></mergeCells></worksheet>"#;
    const SPARES: &str = r#"<worksheet><sheetData>
        <row r="1"><c r="A1" t="str"><v>m</v></c><c r="B1" t="str"><v>z</v></c></row>
        <row r="2"><c r="A2"><v>1</v></c><c r="B2"><v>31</v></c></row></sheetData></worksheet>"#;
    archive(&[
        member("_rels/.rels", PACKAGE),
        member("xl/workbook.xml", WORKBOOK),
        member("xl/_rels/workbook.xml.rels", RELATIONSHIPS),
        member("xl/styles.xml", STYLES),
        member("xl/worksheets/a.xml", GEARS),
        member("xl/worksheets/b.xml", SPARES),
    ])
}

/// An empty row, the header, a good row, a date and a time.
fn ods() -> Vec<u8> {
    let cell = |sort: &str, attribute: &str, value: &str| {
        let attributes = format!(r#"office:value-type="{sort}" office:{attribute}="{value}""#);
        format!("<table:table-cell {attributes}></table:table-cell>")
    };
    let text = |value| cell("string", "string-value", value);
    let module = cell("float", "value", "1.5");
    let rows = [
        "<table:table-cell/>".to_owned(),
        text("Modul") + &text("z"),
        module.clone() + &text("20 40"),
        module.clone() + &cell("date", "date-value", "2026-12-24"),
        module + &cell("time", "time-value", "PT20H40M00S"),
    ];
    let rows = rows.map(|cells| format!("<table:table-row>{cells}</table:table-row>"));
    let content = format!(
        r#"<office:document-content><table:table table:name="Gears">{}</table:table>
        </office:document-content>"#,
        rows.concat()
    );
    archive(&[
        member("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
        member("META-INF/manifest.xml", "<manifest:manifest/>"),
        member("content.xml", &content),
    ])
}

/// The design in each line of JSON.
fn designs(reports: &str) -> Vec<Value> {
    let design = |line| serde_json::from_str::<Value>(line).unwrap()["design"].take();
    reports.lines().map(design).collect()
}

#[test]
fn an_xlsx_sheet_is_read_and_its_dates_are_refused_by_row() {
    let folder = Folder::new().with("t.xlsx", xlsx());
    let ran = folder.run("batch t.xlsx --kind spur --json");
    assert_eq!(ran.status, REFUSED);
    assert_contains(&ran.err, "line 5: --teeth `2026-12-24` is a date");
    assert_contains(&ran.err, "line 6: --teeth `20:40:00` is a date or a time");
    assert_contains(&ran.err, "line 7: --bore `=d3`");
    assert_contains(&ran.err, "Spares");

    let [first, second] = designs(&ran.out).try_into().unwrap();
    assert_eq!(first["bore"], 9.525);
    assert_eq!(second["bore"], 8.5);
    assert_eq!(second["module"], first["module"]);
}

#[test]
fn a_sheet_is_chosen_by_its_name() {
    let folder = Folder::new().with("t.xlsx", xlsx());
    let report = folder.report("batch t.xlsx --kind spur --sheet spares");
    assert_eq!(report["parts"][0]["teeth"], 31);
    folder.refused("batch t.xlsx --sheet other", &["gears", "spares"]);
}

#[test]
fn an_ods_sheet_is_read_and_its_dates_are_refused_by_row() {
    let folder = Folder::new().with("t.ods", ods());
    let ran = folder.run("batch t.ods --kind spur --json");
    assert_contains(&ran.err, "line 4: --teeth `2026-12-24` is a date");
    assert_contains(&ran.err, "line 5: --teeth `PT20H40M00S` is a date");
    let [only] = designs(&ran.out).try_into().unwrap();
    assert_eq!(only["module"], 1.5);
}

#[test]
fn a_workbook_that_is_cut_short_is_refused() {
    let whole = xlsx();
    let folder = Folder::new().with("t.xlsx", &whole[..whole.len() / 2]);
    folder.refused("batch t.xlsx", &["cannot be read as an .xlsx"]);
}
