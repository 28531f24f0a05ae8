//! Tables of designs.

use fastrand::Rng;
use gear_design::{Design, Table};

use crate::support::Folder;

const ROWS: [[&str; 5]; 4] = [
    ["name", "kind", "module", "teeth", "pressure_angle"],
    ["pinhão, \"A\"", "spur", "1.5", "20", ""],
    ["b", "helical", "2", "20 40", "14.5°"],
    ["c", "bevel", "0.75", "16:48", "20"],
];

fn read(bytes: &[u8]) -> Vec<(usize, String, Design)> {
    let rows = Table::new(bytes).unwrap().unwrap().map(Result::unwrap);
    rows.map(|row| {
        (
            row.line(),
            row.name().unwrap().to_owned(),
            row.design().unwrap().clone(),
        )
    })
    .collect()
}

/// The table as some spreadsheet might save it, and the line of each row.
fn saved(rng: &mut Rng) -> (Vec<u8>, Vec<usize>) {
    let (separator, ending) = (
        [",", ";", "\t"][rng.usize(..3)],
        ["\n", "\r\n", "\r"][rng.usize(..3)],
    );
    let (mut lines, mut numbers) = (Vec::new(), Vec::new());
    lines.extend(
        rng.bool()
            .then(|| "Gears for the mill, revision 2".to_owned()),
    );
    for (index, row) in ROWS.iter().enumerate() {
        lines.extend(rng.bool().then(|| separator.repeat(rng.usize(..2) * 4)));
        let cell = |(column, cell): (usize, &&str)| {
            let cell = if rng.bool() && (index == 0 || column > 0) {
                format!(" {} ", cell.to_uppercase().replace('.', ","))
            } else {
                cell.to_string()
            };
            if cell.contains(separator) || cell.contains('"') || rng.bool() {
                format!("\"{}\"", cell.replace('"', "\"\""))
            } else {
                cell
            }
        };
        lines.push(
            row.iter()
                .enumerate()
                .map(cell)
                .collect::<Vec<_>>()
                .join(separator),
        );
        numbers.extend((index > 0).then_some(lines.len()));
    }
    let text = lines.join(ending) + if rng.bool() { ending } else { "" };
    let bytes = match rng.u8(..4) {
        0 => text.into_bytes(),
        1 => format!("\u{feff}{text}").into_bytes(),
        2 => format!("\u{feff}{text}")
            .encode_utf16()
            .flat_map(u16::to_le_bytes)
            .collect(),
        _ => text.chars().map(|letter| letter as u8).collect(),
    };
    (bytes, numbers)
}

#[test]
fn seeded_variants_of_a_table_read_the_same() {
    let (mut rng, clean) = (
        Rng::with_seed(3),
        read(ROWS.map(|row| row.join("|")).join("\n").as_bytes()),
    );
    for _ in 0..500 {
        let (bytes, lines) = saved(&mut rng);
        let wanted: Vec<_> = clean
            .iter()
            .cloned()
            .zip(lines)
            .map(|((_, name, design), line)| (line, name, design))
            .collect();
        assert_eq!(read(&bytes), wanted, "{}", String::from_utf8_lossy(&bytes));
    }
}

#[test]
fn seeded_damage_is_read_or_refused() {
    let (mut rng, mut rows) = (Rng::with_seed(4), 0);
    for _ in 0..3000 {
        let mut bytes = saved(&mut rng).0;
        (0..3).for_each(|_| *rng.choice(&mut bytes).unwrap() = rng.u8(..));
        if let Ok(table) = Table::new(&bytes[..]).unwrap() {
            rows += table
                .filter(|row| row.as_ref().is_ok_and(|row| row.design().is_ok()))
                .count();
        }
    }
    assert!(rows > 1000);
}

#[test]
fn a_unit_in_a_heading_applies_to_its_column_and_remarks_are_passed_over() {
    assert_eq!(
        read(b"name,kind,bore (in),Remarks\na,spur,0.25 1,spare")[0]
            .2
            .to_command(),
        "gear spur --bore 6.35 25.4"
    );
}

#[test]
fn a_bad_row_is_reported_and_the_others_are_built() {
    let folder = Folder::new().with(
        "t.csv",
        "name,kind,m,z\na,spur,2,20\n\nb,spur,2,20.5\n../../c{part},bevel,2,20 30\nd,spur,1,5,20\n",
    );
    let ran = folder.run("batch t.csv -o out/{name}-{part}.stl --json");
    assert_eq!((ran.status, ran.out.lines().count()), (Some(2), 2));
    assert!(
        ran.err.contains("line 4 (b): --teeth 20.5") && ran.err.contains("line 6 (d): cell 5"),
        "{}",
        ran.err
    );
    assert_eq!(
        folder.list("out"),
        [
            "___.._c{part}-pinion.stl",
            "___.._c{part}-wheel.stl",
            "a-gear.stl"
        ]
    );
    assert_eq!(
        serde_json::from_str::<serde_json::Value>(ran.out.lines().next().unwrap()).unwrap()["name"],
        "a"
    );
}

#[test]
fn clashing_files_are_refused_before_any_is_written() {
    let folder = Folder::new().with(
        "t.json",
        "name,kind,m,z\na/b,spur,2,20\nt,spur,2,21\na:b,spur,2,22\n",
    );
    folder.refused("batch t.json -o {name}.stl", &["lines 2 and 4", "a_b.stl"]);
    folder.refused(
        "batch t.json -o {name}.json",
        &["line 3", "overwrite the table"],
    );
    Folder::new()
        .with("t.csv", "kind,modul,teeth\nspur,2,20")
        .refused("batch t.csv", &["line 1", "did you mean `module`"]);
}
