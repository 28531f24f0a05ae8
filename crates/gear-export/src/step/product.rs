//! What makes a shape a named part, and parts an assembly.

use gear_profile::Pose;

use crate::step::entities::{Entities, Id, List, Text};
use crate::step::geometry;

/// What every product refers to.
pub(super) struct Contexts {
    product: Id,
    definition: Id,
    /// Of length, angle and solid angle.
    units: [Id; 3],
    uncertainty: Id,
}

/// A part or an assembly.
pub(super) struct Product {
    definition: Id,
    representation: Id,
    /// The placement of its own frame.
    origin: Id,
}

/// One use of a part in an assembly.
pub(super) struct Occurrence<'a> {
    /// Its place in the assembly's list, from 1.
    pub number: usize,
    pub name: &'a str,
    pub part: &'a Product,
    /// Where the part's own frame lies in the assembly.
    pub placement: Id,
}

impl Contexts {
    /// Lengths are in mm, and points within `accuracy` of each other are the same.
    pub fn draft(draft: &mut Entities, accuracy: f64) -> Self {
        let application = draft
            .add("APPLICATION_CONTEXT('core data for automotive mechanical design processes')");
        draft.add(format_args!(
            "APPLICATION_PROTOCOL_DEFINITION('international standard','automotive_design',\
             2000,{application})"
        ));
        let length = draft.add("(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.))");
        let angle = draft.add("(NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.))");
        let solid_angle = draft.add("(NAMED_UNIT(*) SI_UNIT($,.STERADIAN.) SOLID_ANGLE_UNIT())");
        let uncertainty = draft.add(format_args!(
            "UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE({accuracy:.1E}),{length},\
             'distance_accuracy_value','')"
        ));
        let product = draft.add(format_args!(
            "PRODUCT_CONTEXT('',{application},'mechanical')"
        ));
        let definition = draft.add(format_args!(
            "PRODUCT_DEFINITION_CONTEXT('part definition',{application},'design')"
        ));
        Self {
            product,
            definition,
            units: [length, angle, solid_angle],
            uncertainty,
        }
    }

    /// A new space of coordinates. Each product needs its own, since AP214 places a part only by
    /// relating two different ones.
    fn space(&self, draft: &mut Entities) -> Id {
        draft.add(format_args!(
            "(GEOMETRIC_REPRESENTATION_CONTEXT(3) \
             GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT(({})) \
             GLOBAL_UNIT_ASSIGNED_CONTEXT({}) \
             REPRESENTATION_CONTEXT('','3D'))",
            self.uncertainty,
            List(&self.units)
        ))
    }

    /// A part whose shape is what a shell encloses.
    pub fn part(&self, draft: &mut Entities, name: &str, shell: Id) -> Product {
        let solid = draft.add(format_args!("MANIFOLD_SOLID_BREP({},{shell})", Text(name)));
        self.product(draft, name, "ADVANCED_BREP_SHAPE_REPRESENTATION", &[solid])
    }

    /// An assembly whose parts will stand at these placements.
    pub fn assembly(&self, draft: &mut Entities, name: &str, placements: &[Id]) -> Product {
        self.product(draft, name, "SHAPE_REPRESENTATION", placements)
    }

    /// A product whose shape is a representation, of this entity type, that holds `items`.
    fn product(&self, draft: &mut Entities, name: &str, kind: &str, items: &[Id]) -> Product {
        let name = Text(name);
        let origin = geometry::placement(draft, &Pose::identity());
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
        let items = List(&items);
        let space = self.space(draft);
        let representation = draft.add(format_args!("{kind}({name},{items},{space})"));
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
    /// Places a part in this assembly.
    pub fn uses(&self, draft: &mut Entities, occurrence: Occurrence) {
        let Occurrence {
            number,
            name,
            part,
            placement,
        } = occurrence;
        let usage = draft.add(format_args!(
            "NEXT_ASSEMBLY_USAGE_OCCURRENCE('{number}',{},'',{},{},$)",
            Text(name),
            self.definition,
            part.definition
        ));
        let shape = draft.add(format_args!("PRODUCT_DEFINITION_SHAPE('','',{usage})"));
        let motion = draft.add(format_args!(
            "ITEM_DEFINED_TRANSFORMATION('','',{},{placement})",
            part.origin
        ));
        let relation = draft.add(format_args!(
            "(REPRESENTATION_RELATIONSHIP('','',{},{}) \
             REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION({motion}) \
             SHAPE_REPRESENTATION_RELATIONSHIP())",
            part.representation, self.representation
        ));
        draft.add(format_args!(
            "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION({relation},{shape})"
        ));
    }
}
