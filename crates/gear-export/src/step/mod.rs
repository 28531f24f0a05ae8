//! STEP AP214: named parts, and an assembly for a set.
//!
//! truck-stepio writes the geometry. Its own file wrapper breaks ISO 10303-21 and has no names or
//! assemblies, so the header, the products and the topology are written here.

mod borders;
mod catalogue;
mod entities;
mod file;
mod geometry;
mod product;
mod rounds;
mod shell;

pub use catalogue::Instance;

use std::io::{self, Write};

use crate::error::ExportError;
use borders::Sides;
use catalogue::Catalogue;
use entities::{Entities, Id, Text};
use file::File;
use product::{Contexts, Occurrence};

/// Writes one part as a part, and several as an assembly called `name`. Equal parts are written
/// once, as instances of one product.
pub fn write_step(out: &mut dyn Write, name: &str, parts: &[Instance]) -> Result<(), ExportError> {
    let catalogue = Catalogue::new(parts)?;
    write_header(out, name)?;
    let mut file = File::new(out);
    let mut sides = Sides::default();
    let mut shells = Vec::new();
    for model in &catalogue.models {
        shells.push(shell::write(&mut file, &mut sides, &model.pieces)?);
    }
    file.write(&draft_products(name, &catalogue, &shells))?;
    file.flush()?;
    Ok(out.write_all(b"ENDSEC;\nEND-ISO-10303-21;\n")?)
}

/// The time stamp is fixed, so that the same input gives the same bytes.
fn write_header(out: &mut dyn Write, name: &str) -> io::Result<()> {
    write!(
        out,
        "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(('Gearwright solid model'),'2;1');\n\
         FILE_NAME({},'2000-01-01T00:00:00',(''),(''),'Gearwright','Gearwright','');\n\
         FILE_SCHEMA(('AUTOMOTIVE_DESIGN {{ 1 0 10303 214 1 1 1 1 }}'));\nENDSEC;\nDATA;\n",
        Text(name)
    )
}

/// A product for each model's shell and, if there are several parts, their assembly.
fn draft_products(name: &str, catalogue: &Catalogue, shells: &[Id]) -> Entities {
    let mut draft = Entities::default();
    let contexts = Contexts::draft(&mut draft, catalogue.accuracy());
    let mut products = Vec::new();
    for (model, &shell) in catalogue.models.iter().zip(shells) {
        products.push(contexts.part(&mut draft, &model.name(), shell));
    }
    if catalogue.entries.len() > 1 {
        let mut placements = Vec::new();
        for entry in &catalogue.entries {
            placements.push(geometry::placement(&mut draft, &entry.part.pose));
        }
        let assembly = contexts.assembly(&mut draft, name, &placements);
        for (index, entry) in catalogue.entries.iter().enumerate() {
            let occurrence = Occurrence {
                number: index + 1,
                name: entry.part.name,
                part: &products[entry.model],
                placement: placements[index],
            };
            assembly.uses(&mut draft, occurrence);
        }
    }
    draft
}
