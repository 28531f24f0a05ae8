//! Turns a sheet of an `.xlsx` or `.ods` workbook into CSV, so that one reader serves every table.
//!
//! Each row of the sheet becomes the line of the same number, so messages name the right row.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{self, BufReader, BufWriter, Read, Seek, Write};
use std::path::Path;

use calamine::{Data, Dimensions, Ods, Reader, SheetType, SheetVisible, Sheets, Xlsx};

use crate::batch::sheet_text::{has_decimal_comma, text_of};
use crate::failure::Failure;
use crate::terminal;

/// How a ZIP archive begins. Workbooks of both sorts are such archives.
const ZIP_SIGNATURE: &[u8] = b"PK\x03\x04";

/// How a compound file begins: an `.xls` workbook, or an `.xlsx` one with a password.
const COMPOUND_SIGNATURE: &[u8] = b"\xd0\xcf\x11\xe0";

/// The limit on a workbook, in MB. Its sheet is held in memory, where it takes some fifty times as
/// much as in the compressed file. Empirical.
const LARGEST_MEGABYTES: u64 = 16;

/// The rows and columns of the largest sheet that Excel and LibreOffice make. A cell beyond them
/// shows a damaged file, and would be padded with separators without end.
const MOST_ROWS: u32 = 1 << 20;
const MOST_COLUMNS: u32 = 1 << 14;

type Workbook<'a> = Sheets<BufReader<&'a File>>;

/// Where a cell is, counted from 0. Places sort in the order of reading.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Place {
    row: u32,
    column: u32,
}

impl From<(u32, u32)> for Place {
    fn from((row, column): (u32, u32)) -> Self {
        Self { row, column }
    }
}

/// The cells of a sheet that are not empty.
type Cells = BTreeMap<Place, Data>;

/// The file as a table of text: itself, or a sheet of it if it is a workbook.
pub fn as_text(mut file: File, path: &Path, sheet: Option<&str>) -> Result<File, Failure> {
    let refused = |fault: String| Failure::Refused(format!("{} {fault}", path.display()));
    let signature = signature(&mut file).map_err(|error| Failure::reading(path, &error))?;
    if signature == COMPOUND_SIGNATURE {
        let fault = "is an .xls workbook, or has a password; save it as plain .xlsx, .ods or CSV";
        return Err(refused(fault.to_owned()));
    }
    if signature != ZIP_SIGNATURE {
        return match sheet {
            Some(_) => Err(refused("is no workbook; leave out --sheet".to_owned())),
            None => Ok(file),
        };
    }
    let mut workbook = open(&file).map_err(refused)?;
    let cells = match sheet {
        Some(name) => named_sheet(&mut workbook, name),
        None => first_sheet(&mut workbook),
    };
    write_csv(&cells.map_err(refused)?).map_err(|error| Failure::io("copy the sheet", &error))
}

fn signature(file: &mut File) -> io::Result<Vec<u8>> {
    let mut start = Vec::new();
    file.rewind()?;
    let length = ZIP_SIGNATURE.len() as u64;
    file.take(length).read_to_end(&mut start)?;
    Ok(start)
}

/// Opens a workbook by its content, whatever its name. Here and below, an error is worded to follow
/// that name.
fn open(file: &File) -> Result<Workbook<'_>, String> {
    let bytes = file.metadata().map_err(damaged)?.len();
    if bytes > LARGEST_MEGABYTES * 1024 * 1024 {
        return Err(format!(
            "is over the limit of {LARGEST_MEGABYTES} MB for a workbook; save the sheet as CSV"
        ));
    }
    if let Ok(ods) = Ods::new(BufReader::new(file)) {
        return Ok(Sheets::Ods(ods));
    }
    let xlsx = Xlsx::new(BufReader::new(file)).map_err(damaged)?;
    Ok(Sheets::Xlsx(xlsx))
}

fn damaged(error: impl std::fmt::Display) -> String {
    format!("cannot be read as an .xlsx or .ods workbook ({error}); save it again, or as CSV")
}

fn named_sheet(workbook: &mut Workbook, wanted: &str) -> Result<Cells, String> {
    let names = workbook.sheet_names();
    let is_wanted = |name: &&String| name.to_lowercase() == wanted.to_lowercase();
    match names.iter().find(is_wanted) {
        Some(name) => read_cells(workbook, name),
        None => Err(format!(
            "has no sheet {wanted:?}; give --sheet one of {names:?}"
        )),
    }
}

/// The first sheet that is shown and has cells. The user is told of any other.
fn first_sheet(workbook: &mut Workbook) -> Result<Cells, String> {
    let mut first = None;
    let mut other_names = Vec::new();
    for sheet in workbook.sheets_metadata().to_vec() {
        if sheet.typ != SheetType::WorkSheet || sheet.visible != SheetVisible::Visible {
            continue;
        }
        let cells = read_cells(workbook, &sheet.name)?;
        if cells.is_empty() {
            continue;
        }
        if first.is_none() {
            first = Some((sheet.name, cells));
        } else {
            other_names.push(sheet.name);
        }
    }
    let (name, cells) = first.ok_or("has no sheet with cells; add a header and the designs")?;
    if !other_names.is_empty() {
        terminal::warning(format_args!(
            "only the sheet {name:?} is read, and not {other_names:?}; choose one with --sheet"
        ));
    }
    Ok(cells)
}

fn read_cells(workbook: &mut Workbook, name: &str) -> Result<Cells, String> {
    let cells = match workbook {
        Sheets::Xlsx(xlsx) => xlsx_cells(xlsx, name).map_err(damaged)?,
        other => plain_cells(other, name).map_err(damaged)?,
    };
    let is_beyond = |place: &Place| place.row >= MOST_ROWS || place.column >= MOST_COLUMNS;
    if cells.keys().any(is_beyond) {
        return Err(damaged("a cell lies outside the sheet"));
    }
    Ok(cells)
}

fn plain_cells(workbook: &mut Workbook, name: &str) -> Result<Cells, calamine::Error> {
    let range = workbook.worksheet_range(name)?;
    let corner = Place::from(range.start().unwrap_or_default());
    let mut cells = Cells::new();
    for (row, column, value) in range.used_cells() {
        let place = Place {
            row: corner.row + row as u32,
            column: corner.column + column as u32,
        };
        cells.insert(place, value.clone());
    }
    Ok(cells)
}

fn xlsx_cells(xlsx: &mut Xlsx<BufReader<&File>>, name: &str) -> Result<Cells, calamine::Error> {
    let merged_areas = xlsx.merge_cells_by_sheet_name(name)?;
    let mut reader = xlsx.worksheet_cells_reader(name)?;
    let mut cells = Cells::new();
    while let Some(cell) = reader.next_cell_with_formula()? {
        let value = match (Data::from(cell.value), cell.formula) {
            (Data::Empty, None) => continue,
            // A script may save a formula without its result. As text it is refused, where an
            // empty cell would be taken for the default.
            (Data::Empty, Some(formula)) => Data::String(format!("={formula}")),
            (value, _) => value,
        };
        cells.insert(cell.pos.into(), value);
    }
    for area in merged_areas {
        fill_down(&mut cells, area);
    }
    Ok(cells)
}

/// Gives the value of a merged cell to each row that it spans. The file has it in the first alone.
fn fill_down(cells: &mut Cells, area: Dimensions) {
    let top = Place::from(area.start);
    let bottom = Place::from(area.end);
    let Some(value) = cells.get(&top).cloned() else {
        return;
    };
    let start_of_row = |row| Place { row, column: 0 };
    for row in top.row..=bottom.row.min(MOST_ROWS) {
        // A row with no cell of its own is only the lower half of a tall one.
        let mut own_cells = cells.range(start_of_row(row)..start_of_row(row + 1));
        if own_cells.next().is_some() {
            cells.insert(Place { row, ..top }, value.clone());
        }
    }
}

fn write_csv(cells: &Cells) -> io::Result<File> {
    let among_decimal_commas = cells.values().any(has_decimal_comma);
    let mut csv = BufWriter::new(tempfile::tempfile()?);
    let mut at = Place { row: 0, column: 0 };
    for (&place, value) in cells {
        if place.row > at.row {
            csv.write_all(&b"\n".repeat((place.row - at.row) as usize))?;
            at.column = 0;
        }
        csv.write_all(&b",".repeat((place.column - at.column) as usize))?;
        let text = text_of(value, among_decimal_commas);
        write!(csv, "\"{}\"", text.replace('"', "\"\""))?;
        at = place;
    }
    Ok(csv.into_inner()?)
}
