//! STEP AP214: named parts, and an assembly for a set.
//!
//! truck-stepio writes the geometry. Its own file wrapper breaks ISO 10303-21 and has no names or assemblies, so the
//! header, the products and the topology are written here.

mod brep;
mod entities;
mod file;
mod geometry;
mod shell;

use std::io::Write;

use gear_profile::Pose;
use gear_solid::Solid;

use crate::{ExportError, Placed};
use brep::Brep;
use entities::{Entities, Id, List, Text};
use file::File;

/// Writes one part as a part, and several as an assembly called `name`.
pub fn write_step(
    out: &mut dyn Write,
    name: &str,
    parts: &[Placed<Solid>],
) -> Result<(), ExportError> {
    parts.iter().try_for_each(|part| Brep::check(part.shape))?;
    // The time stamp is fixed, so that the same input gives the same bytes.
    write!(
        out,
        "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(('Gearwright solid model'),'2;1');\n\
         FILE_NAME({},'2000-01-01T00:00:00',(''),(''),'Gearwright','Gearwright','');\n\
         FILE_SCHEMA(('AUTOMOTIVE_DESIGN {{ 1 0 10303 214 1 1 1 1 }}'));\nENDSEC;\nDATA;\n",
        Text(name)
    )?;
    let mut file = File::new(out);
    let shells = parts
        .iter()
        .map(|part| shell::write(&mut file, &Brep::new(part.shape)))
        .collect::<Result<Vec<_>, _>>()?;
    let mut draft = Entities::default();
    let contexts = Contexts::write(
        &mut draft,
        parts
            .iter()
            .map(|part| part.shape.teeth().accuracy)
            .fold(1e-6, f64::max),
    );
    let mut products = Vec::new();
    for (part, shell) in parts.iter().zip(shells) {
        let solid = draft.add(format_args!(
            "MANIFOLD_SOLID_BREP({},{shell})",
            Text(part.name)
        ));
        products.push(contexts.product(
            &mut draft,
            part.name,
            "ADVANCED_BREP_SHAPE_REPRESENTATION",
            &[solid],
        ));
    }
    if parts.len() > 1 {
        let placements: Vec<Id> = parts
            .iter()
            .map(|part| geometry::placement(&mut draft, &part.pose))
            .collect();
        let assembly = contexts.product(&mut draft, name, "SHAPE_REPRESENTATION", &placements);
        for (number, ((part, product), &placement)) in
            (1..).zip(parts.iter().zip(&products).zip(&placements))
        {
            assembly.uses(&mut draft, (number, part.name), product, placement);
        }
    }
    file.write(&draft)?;
    file.flush()?;
    Ok(out.write_all(b"ENDSEC;\nEND-ISO-10303-21;\n")?)
}

/// What every product refers to.
struct Contexts {
    product: Id,
    definition: Id,
    geometry: Id,
}

struct Product {
    definition: Id,
    representation: Id,
    origin: Id,
}

impl Contexts {
    fn write(draft: &mut Entities, accuracy: f64) -> Self {
        let application = draft
            .add("APPLICATION_CONTEXT('core data for automotive mechanical design processes')");
        draft.add(format_args!(
            "APPLICATION_PROTOCOL_DEFINITION('international standard','automotive_design',2000,{application})"
        ));
        let length = draft.add("(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.))");
        let angle = draft.add("(NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.))");
        let solid_angle = draft.add("(NAMED_UNIT(*) SI_UNIT($,.STERADIAN.) SOLID_ANGLE_UNIT())");
        let uncertainty = draft.add(format_args!(
            "UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE({accuracy:.1E}),{length},'distance_accuracy_value','')"
        ));
        Self {
            product: draft.add(format_args!("PRODUCT_CONTEXT('',{application},'mechanical')")),
            definition: draft.add(format_args!("PRODUCT_DEFINITION_CONTEXT('part definition',{application},'design')")),
            geometry: draft.add(format_args!(
                "(GEOMETRIC_REPRESENTATION_CONTEXT(3) GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT(({uncertainty})) \
                 GLOBAL_UNIT_ASSIGNED_CONTEXT(({length},{angle},{solid_angle})) REPRESENTATION_CONTEXT('','3D'))"
            )),
        }
    }

    fn product(
        &self,
        draft: &mut Entities,
        name: &str,
        representation: &str,
        items: &[Id],
    ) -> Product {
        let (name, origin) = (Text(name), geometry::placement(draft, &Pose::identity()));
        let product = draft.add(format_args!("PRODUCT({name},{name},'',({}))", self.product));
        draft.add(format_args!(
            "PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,({product}))"
        ));
        let formation = draft.add(format_args!(
            "PRODUCT_DEFINITION_FORMATION('','',{product})"
        ));
        let definition = draft.add(format_args!(
            "PRODUCT_DEFINITION('design','',{formation},{})",
            self.definition
        ));
        let shape = draft.add(format_args!("PRODUCT_DEFINITION_SHAPE('','',{definition})"));
        let items = [&[origin], items].concat();
        let representation = draft.add(format_args!(
            "{representation}({name},{},{})",
            List(&items),
            self.geometry
        ));
        draft.add(format_args!(
            "SHAPE_DEFINITION_REPRESENTATION({shape},{representation})"
        ));
        Product {
            definition,
            representation,
            origin,
        }
    }
}

impl Product {
    /// Places `part` in this assembly.
    fn uses(
        &self,
        draft: &mut Entities,
        (number, name): (usize, &str),
        part: &Product,
        placement: Id,
    ) {
        let (name, whole) = (Text(name), self.definition);
        let usage = draft.add(format_args!(
            "NEXT_ASSEMBLY_USAGE_OCCURRENCE('{number}',{name},'',{whole},{},$)",
            part.definition
        ));
        let shape = draft.add(format_args!("PRODUCT_DEFINITION_SHAPE('','',{usage})"));
        let motion = draft.add(format_args!(
            "ITEM_DEFINED_TRANSFORMATION('','',{},{placement})",
            part.origin
        ));
        let relation = draft.add(format_args!(
            "(REPRESENTATION_RELATIONSHIP('','',{},{}) REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION({motion}) \
             SHAPE_REPRESENTATION_RELATIONSHIP())",
            part.representation, self.representation
        ));
        draft.add(format_args!(
            "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION({relation},{shape})"
        ));
    }
}
