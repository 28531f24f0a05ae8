//! The tables of the drawings, as rows of text.

use gear_assembly::{Family, PartId, Toothed};
use gear_profile::{Member, Roll};

use super::figures::Figures;
use super::quantity::Quantity as Q;
use crate::gears::Gears;

/// A heading, and then rows that each begin with their label.
pub type Rows = Vec<Vec<String>>;

/// The views of a mesh show the first one.
const FIRST_MESH: usize = 0;

/// The rows of a sheet's gear data. Those that no part has are left out.
const PART_ROWS: [Q; 33] = [
    Q::Teeth,
    Q::NormalModule,
    Q::TransverseModule,
    Q::PressureAngle,
    Q::Form,
    Q::Trace,
    Q::HelixAngle,
    Q::SpiralAngle,
    Q::LeadAngle,
    Q::Lead,
    Q::Hand,
    Q::CutterRadius,
    Q::Shift,
    Q::Backlash,
    Q::FaceWidth,
    Q::ReferenceDiameter,
    Q::TipDiameter,
    Q::ThroatDiameter,
    Q::RootDiameter,
    Q::BaseDiameter,
    Q::Length,
    Q::ToothDepth,
    Q::ToothThickness,
    Q::PitchAngle,
    Q::MountingDistance,
    Q::SpanTeeth,
    Q::Span,
    Q::PinDiameter,
    Q::OverPins,
    Q::BetweenPins,
    Q::ChordalThickness,
    Q::ChordalHeight,
    Q::Bore,
];

/// The rows that follow them, of one mesh.
const MESH_ROWS: [Q; 6] = [
    Q::Ratio,
    Q::CenterDistance,
    Q::ShaftAngle,
    Q::ConeDistance,
    Q::WorkingPressureAngle,
    Q::TotalContactRatio,
];

/// More parts than this would make the table too wide, so each then gets a row.
const MOST_COLUMNS: usize = 4;

/// The columns of that table, with their short headings.
const TRAIN_COLUMNS: [(Q, &str); 5] = [
    (Q::Teeth, "Teeth"),
    (Q::NormalModule, "Module"),
    (Q::Shift, "Shift"),
    (Q::TipDiameter, "Tip Ø"),
    (Q::FaceWidth, "Width"),
];

const ENGAGEMENT_ROWS: [Q; 7] = [
    Q::CenterDistance,
    Q::WorkingPressureAngle,
    Q::BasePitch,
    Q::ApproachLength,
    Q::RecessLength,
    Q::ContactRatio,
    Q::OverlapRatio,
];

const TREDGOLD_ROWS: [Q; 6] = [
    Q::ShaftAngle,
    Q::ConeDistance,
    Q::EquivalentTeeth,
    Q::EquivalentDiameters,
    Q::EquivalentContactRatio,
    Q::EquivalentOverlapRatio,
];

const SLIDING_ROWS: [Q; 5] = [
    Q::SpecificSliding,
    Q::TotalSliding,
    Q::SlidingSpeed,
    Q::Friction,
    Q::Efficiency,
];

const FORCE_ROWS: [Q; 4] = [
    Q::TangentialForce,
    Q::RadialForce,
    Q::AxialForce,
    Q::TotalForce,
];

const ROLL_ROWS: [Q; 4] = [
    Q::RollBacklash,
    Q::TransmissionError,
    Q::ContactShare,
    Q::Collides,
];

/// A drawing is in mm, and a degree sign stays with its number. Other units go with the label.
fn label(quantity: Q) -> String {
    let naming = quantity.naming();
    match naming.unit {
        "" | "mm" | "°" => naming.label.to_owned(),
        unit => format!("{} ({unit})", naming.label),
    }
}

fn cell(figures: &Figures, quantity: Q) -> String {
    match figures.cell(quantity) {
        Some(text) if quantity.naming().unit == "°" => text + "°",
        Some(text) => text,
        None => "–".to_owned(),
    }
}

fn row(label: &str, cells: impl IntoIterator<Item = String>) -> Vec<String> {
    [label.to_owned()].into_iter().chain(cells).collect()
}

/// A row for each quantity that any of the columns has.
fn rows(quantities: &[Q], columns: &[Figures]) -> Rows {
    let mut rows = Vec::new();
    for &quantity in quantities {
        if columns.iter().any(|column| column.cell(quantity).is_some()) {
            let cells = columns.iter().map(|column| cell(column, quantity));
            rows.push(row(&label(quantity), cells));
        }
    }
    rows
}

/// A mate's name and count.
fn describe_mate(mate: &Toothed) -> String {
    let name = &mate.part.name;
    let count = mate.teeth.count;
    match mate.sizes.family {
        Family::Worm { .. } => format!("{name}, {count}-start"),
        _ => format!("{name}, {count} teeth"),
    }
}

impl Gears {
    fn part_name(&self, part: PartId) -> String {
        self.assembly.parts[part].name.clone()
    }

    /// The data of these parts, and of the first mesh that the first of them is in.
    pub(crate) fn gear_table(&self, parts: &[PartId]) -> Rows {
        if parts.len() > MOST_COLUMNS {
            return self.train_table(parts);
        }
        let columns: Vec<Figures> = parts.iter().map(|&part| self.part_figures(part)).collect();
        let names = parts.iter().map(|&part| self.part_name(part));
        let mut table = vec![row("Gear data", names)];
        table.extend(rows(&PART_ROWS, &columns));
        if let Some(&first) = parts.first()
            && let Some((mesh, mate)) = self.first_mesh_of(first)
        {
            // Of a pair, the other column is the mate.
            if parts.len() != 2 {
                let label = format!("Mate of the {}", self.part_name(first));
                table.push(row(&label, [describe_mate(&mate)]));
            }
            table.extend(rows(&MESH_ROWS, &[self.mesh_figures(mesh)]));
        }
        table
    }

    /// The index of the first mesh that a part is in, and its mate there.
    fn first_mesh_of(&self, part: PartId) -> Option<(usize, Toothed<'_>)> {
        for (index, mesh) in self.assembly.meshes.iter().enumerate() {
            for member in Member::BOTH {
                if mesh.members[member].part == part {
                    return Some((index, self.assembly.members(mesh)[member.mate()]));
                }
            }
        }
        None
    }

    fn train_table(&self, parts: &[PartId]) -> Rows {
        let headings = TRAIN_COLUMNS.map(|(_, heading)| heading.to_owned());
        let mut table = vec![row("Gear data", headings)];
        for &part in parts {
            let figures = self.part_figures(part);
            let cells = TRAIN_COLUMNS.map(|(quantity, _)| cell(&figures, quantity));
            table.push(row(&self.part_name(part), cells));
        }
        table
    }

    fn mesh_table(&self, quantities: &[Q], figures: Figures) -> Rows {
        let members = self.assembly.meshes[FIRST_MESH].members;
        let names = members.map(|id| self.part_name(id.part));
        let mut table = vec![row("Mesh", [names.join(" / ")])];
        table.extend(rows(quantities, &[figures]));
        table
    }

    pub(crate) fn engagement_table(&self) -> Rows {
        self.mesh_table(&ENGAGEMENT_ROWS, self.mesh_figures(FIRST_MESH))
    }

    pub(crate) fn tredgold_table(&self) -> Rows {
        self.mesh_table(&TREDGOLD_ROWS, self.mesh_figures(FIRST_MESH))
    }

    pub(crate) fn sliding_table(&self) -> Rows {
        self.mesh_table(&SLIDING_ROWS, self.mesh_figures(FIRST_MESH))
    }

    pub(crate) fn force_table(&self) -> Rows {
        self.mesh_table(&FORCE_ROWS, self.mesh_figures(FIRST_MESH))
    }

    pub(crate) fn roll_table(&self, roll: &Roll) -> Rows {
        let mut figures = Figures::default();
        figures.add_roll(roll);
        self.mesh_table(&ROLL_ROWS, figures)
    }
}
