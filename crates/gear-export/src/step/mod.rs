//! STEP AP214: named parts, and an assembly for a set.
//!
//! truck-stepio writes the geometry. Its own file wrapper breaks ISO 10303-21 and has no names or
//! assemblies, so the header, the products and the topology are written here.

mod entities;
mod file;
mod geometry;
mod product;
mod rounds;
mod shell;

use std::io::{self, Write};

use gear_solid::{Brep, Solid};

use crate::error::ExportError;
use crate::placed::Placed;
use entities::{Entities, Id, Text};
use file::File;
use product::{Contexts, Occurrence};

/// The finest accuracy that a file declares, in mm: ten times the rounding of its coordinates.
const FINEST_ACCURACY: f64 = 1e-6;

/// Writes one part as a part, and several as an assembly called `name`.
pub fn write_step(
    out: &mut dyn Write,
    name: &str,
    parts: &[Placed<Solid>],
) -> Result<(), ExportError> {
    let mut boundaries = Vec::new();
    for part in parts {
        boundaries.push(Placed {
            name: part.name,
            shape: part.shape.brep(),
            pose: part.pose,
        });
    }
    write_boundaries(out, name, &boundaries)
}

pub(crate) fn write_boundaries(
    out: &mut dyn Write,
    name: &str,
    parts: &[Placed<Brep>],
) -> Result<(), ExportError> {
    if !parts.iter().all(|part| part.shape.is_closed()) {
        return Err(ExportError::Invalid("the shell is not closed"));
    }
    write_header(out, name)?;
    let mut file = File::new(out);
    let mut shells = Vec::new();
    for part in parts {
        shells.push(shell::write(&mut file, part.shape)?);
    }
    file.write(&draft_products(name, parts, &shells))?;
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

/// A product for each part's shell and, if there are several, their assembly.
fn draft_products(name: &str, parts: &[Placed<Brep>], shells: &[Id]) -> Entities {
    let sections = parts.iter().flat_map(|part| part.shape.sections());
    let accuracies = sections.map(|section| section.teeth.accuracy);
    let mut draft = Entities::default();
    let contexts = Contexts::draft(&mut draft, accuracies.fold(FINEST_ACCURACY, f64::max));
    let mut products = Vec::new();
    for (part, &shell) in parts.iter().zip(shells) {
        products.push(contexts.part(&mut draft, part.name, shell));
    }
    if parts.len() > 1 {
        let mut placements = Vec::new();
        for part in parts {
            placements.push(geometry::placement(&mut draft, &part.pose));
        }
        let assembly = contexts.assembly(&mut draft, name, &placements);
        for (index, part) in parts.iter().enumerate() {
            let occurrence = Occurrence {
                number: index + 1,
                name: part.name,
                part: &products[index],
                placement: placements[index],
            };
            assembly.uses(&mut draft, occurrence);
        }
    }
    draft
}
