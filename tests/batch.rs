//! Tables of designs.

use std::io;

use fastrand::Rng;
use gear_design::{Design, Table};
use serde_json::Value;

use crate::support::{BYTE_ORDER_MARK, Folder, REFUSED, assert_contains, latin1, pick, utf16};

const COLUMNS: usize = 5;
const HEADINGS: [&str; COLUMNS] = ["name", "kind", "module", "teeth", "pressure_angle"];

/// Rows with what is awkward in a table: an accent, quotes, a comma, lists and an empty cell.
const ROWS: [[&str; COLUMNS]; 3] = [
    ["pinhão, \"A\"", "spur", "1.5", "20", ""],
    ["b", "helical", "2", "20 40", "14.5°"],
    ["c", "bevel", "0.75", "16:48", "20"],
];

/// What is read from a row.
#[derive(Clone, Debug, PartialEq)]
struct ReadRow {
    line: usize,
    name: String,
    design: Design,
}

/// The rows of a table, of which none may be refused.
fn read(bytes: &[u8]) -> Vec<ReadRow> {
    let mut rows = Vec::new();
    for row in Table::new(bytes).unwrap().unwrap() {
        let row = row.unwrap();
        rows.push(ReadRow {
            line: row.line(),
            name: row.name().unwrap().to_owned(),
            design: row.design().unwrap().clone(),
        });
    }
    rows
}

/// The table as some spreadsheet might save it.
struct Saved {
    bytes: Vec<u8>,
    /// The line that each of [`ROWS`] is on, from 1.
    row_lines: Vec<usize>,
}

impl Saved {
    fn random(rng: &mut Rng) -> Self {
        let separator = pick(rng, &[",", ";", "\t"]);
        let ending = pick(rng, &["\n", "\r\n", "\r"]);
        let mut lines = Vec::new();
        if rng.bool() {
            lines.push("Gears for the mill, revision 2".to_owned());
        }

        let mut row_lines = Vec::new();
        for row in [HEADINGS].into_iter().chain(ROWS) {
            if rng.bool() {
                // A blank row, with or without its empty cells.
                lines.push(separator.repeat(pick(rng, &[0, COLUMNS - 1])));
            }
            lines.push(saved_row(rng, row, separator));
            if row != HEADINGS {
                row_lines.push(lines.len());
            }
        }

        let mut text = lines.join(ending);
        if rng.bool() {
            text += ending;
        }
        Self {
            bytes: in_some_encoding(rng, &text),
            row_lines,
        }
    }
}

fn saved_row(rng: &mut Rng, row: [&str; COLUMNS], separator: &str) -> String {
    let mut cells = Vec::new();
    for (heading, cell) in HEADINGS.into_iter().zip(row) {
        // A design's name is the one cell whose letter case matters.
        let is_name = heading == "name" && row != HEADINGS;
        let mut cell = cell.to_owned();
        if rng.bool() && !is_name {
            cell = format!(" {} ", cell.to_uppercase().replace('.', ","));
        }
        let needs_quotes = cell.contains(separator) || cell.contains('"');
        if needs_quotes || rng.bool() {
            cell = format!("\"{}\"", cell.replace('"', "\"\""));
        }
        cells.push(cell);
    }
    cells.join(separator)
}

fn in_some_encoding(rng: &mut Rng, text: &str) -> Vec<u8> {
    let marked = format!("{BYTE_ORDER_MARK}{text}");
    let encodings = [
        text.as_bytes(),
        marked.as_bytes(),
        &utf16(&marked, u16::to_le_bytes),
        &latin1(text),
    ];
    pick(rng, &encodings).to_vec()
}

#[test]
fn seeded_variants_of_a_table_read_the_same() {
    const VARIANTS: usize = 500;

    // No cell holds a bar, so this table needs no quotes.
    let mut plain = HEADINGS.join("|");
    for row in ROWS {
        plain += &format!("\n{}", row.join("|"));
    }
    let mut wanted = read(plain.as_bytes());
    assert_eq!(wanted.len(), ROWS.len());

    let mut rng = Rng::with_seed(3);
    for _ in 0..VARIANTS {
        let saved = Saved::random(&mut rng);
        for (row, line) in wanted.iter_mut().zip(saved.row_lines) {
            row.line = line;
        }
        let shown = String::from_utf8_lossy(&saved.bytes);
        assert_eq!(read(&saved.bytes), wanted, "{shown}");
    }
}

/// No damage may cause a panic.
#[test]
fn seeded_damage_is_read_or_refused() {
    const TABLES: usize = 3000;
    const DAMAGED_BYTES: usize = 3;
    /// Shows that the damage lets the reader get past the headings. Empirical.
    const FEWEST_GOOD_ROWS: usize = 1000;

    let mut rng = Rng::with_seed(4);
    let mut good_rows = 0;
    for _ in 0..TABLES {
        let mut bytes = Saved::random(&mut rng).bytes;
        for _ in 0..DAMAGED_BYTES {
            let noise = rng.u8(..);
            *rng.choice(&mut bytes).unwrap() = noise;
        }
        let Ok(table) = Table::new(bytes.as_slice()).unwrap() else {
            continue;
        };
        good_rows += table.flatten().filter(|row| row.design().is_ok()).count();
    }
    assert!(good_rows > FEWEST_GOOD_ROWS, "only {good_rows} were read");
}

#[test]
fn a_unit_in_a_heading_applies_to_its_column_and_remarks_are_passed_over() {
    let rows = read(b"name,kind,bore (in),Remarks\na,spur,0.25 1,spare");
    assert_eq!(rows[0].design.to_command(), "gear spur --bore 6.35 25.4");
}

#[test]
fn a_bad_row_is_reported_and_the_others_are_built() {
    let table = concat!(
        "name,kind,m,z\n",
        "a,spur,2,20\n",
        "\n",
        // Half a tooth.
        "b,spur,2,20.5\n",
        // A name that must neither leave the folder nor be filled in as a pattern.
        "../../c{part},bevel,2,20 30\n",
        // A decimal comma that makes one cell too many.
        "d,spur,1,5,20\n",
    );
    let folder = Folder::new().with("t.csv", table);
    let ran = folder.run("batch t.csv -o out/{name}-{part}.stl --json");
    assert_eq!(ran.status, REFUSED);
    assert_contains(&ran.err, "line 4 (b): --teeth 20.5");
    assert_contains(&ran.err, "line 6 (d): cell 5");

    let files = [
        "___.._c{part}-pinion.stl",
        "___.._c{part}-wheel.stl",
        "a-gear.stl",
    ];
    assert_eq!(folder.list("out"), files);

    let reports: Vec<&str> = ran.out.lines().collect();
    assert_eq!(reports.len(), 2, "one for each good row");
    let first: Value = serde_json::from_str(reports[0]).unwrap();
    assert_eq!(first["name"], "a");
}

#[test]
fn clashing_files_are_refused_before_any_is_written() {
    // `a/b` and `a:b` give the same file name, and `t` gives the table's own.
    let table = "name,kind,m,z\na/b,spur,2,20\nt,spur,2,21\na:b,spur,2,22\n";
    let folder = Folder::new().with("t.json", table);
    folder.refused("batch t.json -o {name}.stl", &["lines 2 and 4", "a_b.stl"]);
    folder.refused(
        "batch t.json -o {name}.json",
        &["line 3", "overwrite the table"],
    );
}

#[test]
fn a_misspelt_heading_is_refused_with_the_nearest_input() {
    let folder = Folder::new().with("t.csv", "kind,moduel,teeth\nspur,2,20");
    folder.refused(
        "batch t.csv",
        &["line 1", "did you mean `module`", "--skip-column"],
    );
}

#[test]
fn flags_give_the_kind_and_skip_a_column() {
    let folder = Folder::new().with("t.csv", "m,z,Shelf (old)\n2,20,B4");
    folder.refused("batch t.csv --skip-column shelf", &["--kind spur"]);
    folder.refused(
        "batch t.csv --kind spur",
        &["--skip-column \"shelf (old)\""],
    );
    folder.refused("batch t.csv --skip-column bin", &["`bin` is no heading"]);
    let report = folder.report("batch t.csv --kind Helical --skip-column 'Shelf (old)'");
    assert_eq!(report["kind"], "helical");
}

#[test]
fn one_output_given_twice_is_not_blamed_on_two_rows() {
    let folder = Folder::new().with("t.csv", "name,kind,m,z\na,spur,2,20");
    let line = "batch t.csv -o {name}.json -o {name}.json";
    folder.refused(line, &["a.json of line 2 is named twice"]);
}

#[test]
fn a_closed_pipe_loses_neither_files_nor_the_exit_status() {
    /// More than are built at a time.
    const GOOD_ROWS: usize = 70;

    let table = format!("kind,m,z\n{}spur,2,0", "spur,2,20\n".repeat(GOOD_ROWS));
    let folder = Folder::new().with("t.csv", table);
    let (reader, writer) = io::pipe().unwrap();
    drop(reader);
    let mut command = folder.command("batch t.csv --json -o out/{name}.toml");
    let output = command.stdout(writer).output().unwrap();
    assert_eq!(output.status.code(), REFUSED);
    assert_eq!(folder.list("out").len(), GOOD_ROWS);
}
