//! The gear data tables.

use gear_export::draft::{Drawing, table};

use crate::gears::{Mesh, Part, Set};
use crate::report::Figures;
use crate::report::q::{self, Quantity};

const PART_ROWS: [Quantity; 33] = {
    use q::*;
    [
        TEETH,
        NORMAL_MODULE,
        TRANSVERSE_MODULE,
        PRESSURE_ANGLE,
        FORM,
        TRACE,
        HELIX_ANGLE,
        SPIRAL_ANGLE,
        LEAD_ANGLE,
        LEAD,
        HAND,
        CUTTER_RADIUS,
        SHIFT,
        BACKLASH,
        FACE_WIDTH,
        REFERENCE_DIAMETER,
        TIP_DIAMETER,
        THROAT_DIAMETER,
        ROOT_DIAMETER,
        BASE_DIAMETER,
        LENGTH,
        TOOTH_DEPTH,
        TOOTH_THICKNESS,
        PITCH_ANGLE,
        MOUNTING_DISTANCE,
        SPAN_TEETH,
        SPAN,
        PIN_DIAMETER,
        OVER_PINS,
        BETWEEN_PINS,
        CHORDAL_THICKNESS,
        CHORDAL_HEIGHT,
        BORE,
    ]
};
const MESH_ROWS: [Quantity; 6] = [
    q::RATIO,
    q::CENTER_DISTANCE,
    q::SHAFT_ANGLE,
    q::CONE_DISTANCE,
    q::WORKING_PRESSURE_ANGLE,
    q::TOTAL_CONTACT_RATIO,
];
/// A longer train gets a row for each part, with these columns.
const MOST_COLUMNS: usize = 4;
const TRAIN_COLUMNS: [(Quantity, &str); 5] = [
    (q::TEETH, "Teeth"),
    (q::NORMAL_MODULE, "Module"),
    (q::SHIFT, "Shift"),
    (q::TIP_DIAMETER, "Tip Ø"),
    (q::FACE_WIDTH, "Width"),
];

fn cell(figures: &Figures, quantity: Quantity) -> String {
    let naming = quantity.naming();
    figures.get(quantity).map_or("–".to_owned(), |figure| {
        figure.text(naming.decimals) + if naming.unit == "°" { "°" } else { "" }
    })
}

/// A row for each quantity that any of the columns has. Units other than mm go with the label.
fn rows(quantities: &[Quantity], columns: &[&Figures]) -> Vec<Vec<String>> {
    let present = quantities.iter().filter(|&&quantity| {
        columns
            .iter()
            .any(|figures| figures.get(quantity).is_some())
    });
    let row = |&quantity: &Quantity| {
        let naming = quantity.naming();
        let label = if ["", "mm", "°"].contains(&naming.unit) {
            naming.label.to_owned()
        } else {
            format!("{} ({})", naming.label, naming.unit)
        };
        [label]
            .into_iter()
            .chain(columns.iter().map(|figures| cell(figures, quantity)))
            .collect()
    };
    present.map(row).collect()
}

/// The data of these parts, and of the mesh that they are in.
pub(super) fn gear_data(set: &Set, parts: &[Part]) -> Drawing {
    let shown: Vec<&Part> = parts
        .iter()
        .filter(|part| parts.len() == 1 || part.blank_is_first(set))
        .collect();
    if shown.len() > MOST_COLUMNS {
        let heading = ["Gear data"]
            .into_iter()
            .chain(TRAIN_COLUMNS.map(|column| column.1))
            .map(String::from)
            .collect();
        let row = |part: &&Part| {
            [part.name.clone()]
                .into_iter()
                .chain(TRAIN_COLUMNS.map(|column| cell(&part.figures, column.0)))
                .collect()
        };
        return table(
            &[heading]
                .into_iter()
                .chain(shown.iter().map(row))
                .collect::<Vec<_>>(),
        );
    }
    let heading = ["Gear data".to_owned()]
        .into_iter()
        .chain(shown.iter().map(|part| part.name.clone()))
        .collect();
    let mut all = [
        vec![heading],
        rows(
            &PART_ROWS,
            &shown.iter().map(|part| &part.figures).collect::<Vec<_>>(),
        ),
    ]
    .concat();
    if let Some(mesh) = set.meshes.iter().find(|mesh| {
        mesh.parts
            .iter()
            .any(|&part| set.parts[part].name == shown[0].name)
    }) {
        let mate = mesh
            .parts
            .into_iter()
            .map(|part| &set.parts[part])
            .find(|part| part.name != shown[0].name);
        if let Some(mate) = mate.filter(|_| shown.len() != 2) {
            let count = mate.solid.sections()[0].teeth.count;
            let count = if mate.figures.get(q::LEAD).is_some() {
                format!("{count}-start")
            } else {
                format!("{count} teeth")
            };
            all.push(vec![
                format!("Mate of the {}", shown[0].name),
                format!("{}, {count}", mate.name),
            ]);
        }
        all.extend(rows(&MESH_ROWS, &[&mesh.figures]));
    }
    table(&all)
}

/// Some figures of one mesh.
pub(super) fn mesh_data(
    set: &Set,
    mesh: &Mesh,
    figures: &Figures,
    quantities: &[Quantity],
) -> Drawing {
    let heading = vec![
        "Mesh".to_owned(),
        mesh.parts
            .map(|part| set.parts[part].name.as_str())
            .join(" / "),
    ];
    table(&[vec![heading], rows(quantities, &[figures])].concat())
}
